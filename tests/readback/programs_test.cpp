// Random terms with numerals, lists, conditionals and functions are printed, and then read back.
#include <doctest/doctest.h>

#include <random>
#include <string>
#include <vector>

#include "check/checker.hpp"
#include "check/elaborate/elaborator.hpp"
#include "scale.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/print/printer.hpp"
#include "term/function.hpp"
#include "term/numeral.hpp"

namespace modulo::readback {
namespace {

constexpr const char* kPrograms = R"(
import list
import bool
sort V
const 0 1 v : V
const 3 100 : V
const any : 'a
const same : ('a -> 'a)
op + : V, V -> V infixl 50 assoc comm unit 0
op ° : ('b -> 'c), ('a -> 'b) -> ('a -> 'c) infixr 65 assoc
op every : ('a -> 'b), List('a) -> List('b)
op front : List('a) -> 'a
op ¬ : Nat -> Nat prefix 55
op ‼ : Nat -> Nat postfix 52
op mod : Nat, Nat -> Nat infix 60
op cast : V -> Nat
op cast : V -> V
)";

class ProgramGenerator {
 public:
  ProgramGenerator(const check::Scope& scope, unsigned seed) : scope_(scope), random_(seed) {
    for (const char* name : {"0", "1", "v", "same", "+", "°", "every", "front", "¬", "‼", "mod", "cast", "nil",
                             "::", "++", "if", "true", "max"}) {
      const auto overloads = scope.overloads(check::Namespace::symbol, name);
      REQUIRE_MESSAGE(!overloads.empty(), name);
      for (const check::Declaration* one : overloads) symbols_.push_back(one->entity->symbol);
    }
  }

  Sort sort(int depth = 2) {
    const auto named = [&](const char* name) { return scope_.find(check::Namespace::sort, name)->entity->sort; };
    switch (random_() % (depth > 0 ? 6 : 4)) {
      case 0:
        return named("V");
      case 1:
        return named("Bool");
      case 4:
        return named("List").with_arguments(std::vector{sort(depth - 1)});
      case 5: {
        const Sort from = sort(0);
        return function_sort(from, sort(depth - 1));
      }
      default:
        return named("Nat");
    }
  }

  Term term(Sort wanted, int depth) {
    if (depth > 0 && random_() % 8 == 0) {
      const Sort from = sort(0);
      const Term function = term(function_sort(from, wanted), depth - 1);
      return call(function, term(from, depth - 1));
    }
    for (int attempt = 0; attempt < 40; ++attempt) {
      if (Term found = application(symbols_[random_() % symbols_.size()], wanted, depth)) return found;
    }
    return Term::apply(scope_.find(check::Namespace::symbol, "any")->entity->symbol, wanted);
  }

 private:
  Term application(const Symbol* symbol, Sort wanted, int depth) {
    const std::span<const Sort> parameters = symbol->parameters;
    const std::size_t count = depth == 0           ? 0
                              : random_() % 3 == 0 ? random_() % (parameters.size() + 1)
                                                   : parameters.size();
    SortSubstitution values(symbol->sort_variables);
    if (!match_sort(function_sort(parameters.subspan(count), symbol->result), wanted, values)) return {};
    for (Sort& value : values) value = value ? value : sort(0);
    if (is_plus(symbol) && count == 2 && random_() % 2 == 0) {
      return numeral(symbol, one_of(wanted), wanted, random_() % 2 == 0 ? 2 + (random_() % 4) : 98 + (random_() % 4));
    }
    std::vector<Term> arguments;
    for (const Sort parameter : parameters.first(count))
      arguments.push_back(term(substitute(parameter, values), depth - 1));
    if (count < parameters.size()) return partial_application(symbol, wanted, arguments);
    while (is_plus(symbol) && random_() % 3 != 0) {
      arguments.push_back(random_() % 2 == 0 ? Term::apply(one_of(wanted), wanted) : term(wanted, depth - 1));
    }
    return Term::apply(symbol, wanted, arguments);
  }

  [[nodiscard]] const Symbol* one_of(Sort sort) const {
    for (const Symbol* symbol : symbols_) {
      if (is_one(symbol) && symbol->result == sort) return symbol;
    }
    return nullptr;
  }

  const check::Scope& scope_;
  std::mt19937 random_;
  std::vector<const Symbol*> symbols_;
};

// Every node and sort, up to the brackets of a sum, the place of its ones, and the saturation of calls.
std::string meaning(const Term& written, Natural* ones = nullptr) {
  const Term term =
      saturated(written.arguments().size() > 2 && written.symbol()->parameters.size() == 2 ? unfold(written) : written);
  const bool is_sum = is_plus(term.symbol()) || term.is_numeral() || is_one(term.symbol());
  if (is_sum && ones == nullptr) {
    Natural count;
    const std::string others = meaning(term, &count);
    return "{" + to_string(term.sort()) + others + to_string(count) + "}";
  }
  if (is_sum && term.arguments().empty()) *ones += term.is_numeral() ? term.value() : 1;
  std::string text = is_sum ? "" : term.symbol()->name + ":" + to_string(term.sort());
  for (const Term& argument : term.arguments()) text += meaning(argument, is_sum ? ones : nullptr);
  return is_sum ? text : "[" + text + "]";
}

void check_reads_back(const std::string& script, const std::string& some_text_holds) {
  const check::SnapshotPtr snapshot = check::check_text(script);
  const check::Scope& scope = snapshot->scope();
  std::size_t holding = 0;
  for (unsigned seed = 0; seed < scaled(2000U); ++seed) {
    ProgramGenerator generator(scope, seed);
    const Term term = generator.term(generator.sort(), 3);
    syntax::PrintOptions options = scope.print_options();
    options.record_ranges = seed % 2 == 0;
    const syntax::Printed printed = syntax::print(term, options);
    INFO(printed.text);
    const auto [tree, root] = syntax::parse_term(printed.text, scope.notation());
    REQUIRE(root != syntax::kNone);
    Budget budget;
    REQUIRE(meaning(check::Elaborator(scope, tree, budget).term(root)) == meaning(term));
    for (const syntax::SubtermRange& range : printed.ranges) {
      if (range.parent != UINT32_MAX) REQUIRE(printed.ranges[range.parent].span.contains(range.span));
    }
    if (printed.text.find(some_text_holds) != std::string::npos) ++holding;
  }
  CHECK(holding > 0);
}

TEST_CASE("numerals, lists, conditionals and functions read back") {
  check_reads_back(kPrograms, "[]");
}

TEST_CASE("they do so where the script has taken their spellings") {
  check_reads_back(std::string(kPrograms) + "op [ : V -> V prefix 90\n", " :: ");
  check_reads_back(std::string(kPrograms) + "const [] [[ : V\n", "nil");
}

}  // namespace
}  // namespace modulo::readback
