// Random terms, under random notations, are printed and then read by the real parser and elaborator.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "check/checker.hpp"
#include "check/elaborate/elaborator.hpp"
#include "scale.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/print/printer.hpp"

namespace modulo::readback {
namespace {

// Few characters and few precedences, so that symbols often fuse and precedences often tie.
std::string script_of_fixities(std::mt19937& random) {
  const std::vector<std::string> characters{"-", "+", "'", "⁻"};
  const std::vector<std::string> fixities{"infixl", "infixr", "infix", "prefix", "postfix", "prefix", "postfix", ""};
  std::string script = "sort T\nconst a x 0 ∅ : T\nop f : T, T -> T assoc\n";
  for (int count = 0; count < 14; ++count) {
    std::string spelling = random() % 6 == 0 ? "op" + std::to_string(count) : "";
    while (spelling.empty() || (spelling[0] != 'o' && random() % 2 == 0))
      spelling += characters[random() % characters.size()];
    const std::string& fixity = fixities[random() % fixities.size()];
    if (fixity.empty()) {
      script += random() % 2 == 0 ? "const " + spelling + " : T\n" : "op " + spelling + " : T -> T\n";
    } else {
      script += "op " + spelling + (fixity[0] == 'i' ? " : T, T -> T " : " : T -> T ") + fixity;
      script += " " + std::to_string(1 + (random() % 3)) + "\n";
    }
  }
  return script;
}

constexpr const char* kScriptOfSorts = R"(
sort N
sort V
sort L('a)
sort H('a, 'b)
const 0 a : N
const 0 : V
const nil : L('a)
const id : H('a, 'a)
const any : 'a
op + : N, N -> N infixl 50 assoc
op + : V, V -> V infixl 50 assoc
op * : N, V -> V infixl 60
op * : V, V -> N infixl 60
op * : V, N -> V infixl 60
op cast : V -> N
op cast : V -> V
op ++ : L('a), L('a) -> L('a) infixr 55 assoc
op :: : 'a, L('a) -> L('a) infixr 55
op ; : H('a, 'b), H('b, 'c) -> H('a, 'c) infixl 40 assoc
op size : L('a) -> N
op run : H('a, 'b), 'a -> 'b
)";

class Generator {
 public:
  Generator(const check::Scope& scope, std::mt19937& random) : scope_(scope), random_(random) {}

  Sort sort(int depth = 1) {
    if (sort_variables_ > 0 && random_() % 4 == 0) return Sort::variable(random_() % sort_variables_);
    const Sort general = pick(check::Namespace::sort).sort;
    if (depth == 0 && general.has_variables()) return sort(0);
    std::vector<Sort> arguments(general.arguments().size());
    for (Sort& argument : arguments) argument = sort(depth - 1);
    return Sort::named(general.name(), arguments);
  }

  Term term(Sort wanted, int depth) {
    for (const Term& variable : variables_) {
      if (variable.sort() == wanted && random_() % 4 == 0) return variable;
    }
    for (;;) {
      const Symbol* symbol = pick(check::Namespace::symbol).symbol;
      SortSubstitution values(symbol->sort_variables);
      if ((depth == 0 && !symbol->parameters.empty()) || !match_sort(symbol->result, wanted, values)) continue;
      for (Sort& value : values) value = value ? value : sort();
      std::vector<Term> arguments;
      for (const Sort parameter : symbol->parameters)
        arguments.push_back(term(substitute(parameter, values), depth - 1));
      const bool can_chain = syntax::is_infix(symbol->fixity) || scope_.signature().laws(symbol).assoc;
      while (can_chain && symbol->is_homogeneous() && random_() % 3 == 0) arguments.push_back(term(wanted, depth - 1));
      return Term::apply(symbol, wanted, arguments);
    }
  }

  // Its binders are named like each other and like constants, and its sort variables all alike.
  Statement statement(std::uint32_t sort_variables) {
    sort_variables_ = sort_variables;
    for (std::uint32_t index = 0; index < 3; ++index) {
      const char* name = random_() % 2 == 0 ? "a" : "x";
      variables_.push_back(Term::variable(index, name, sort()));
    }
    return {variables_, {{"e", {{}, {}, claim()}}}, claim()};
  }

 private:
  Claim claim() {
    const Sort shared = sort();
    return {term(shared, 2), equality(), term(shared, 2)};
  }

  const check::Entity& pick(check::Namespace space) {
    const auto all = scope_.all(space);
    return *all[random_() % all.size()].entity;
  }

  const check::Scope& scope_;
  std::mt19937& random_;
  std::vector<Term> variables_;
  std::uint32_t sort_variables_ = 0;
};

// Spells out every node and sort, without the printer. Chains are nested, and sort variables numbered as they come.
class Describer {
 public:
  std::string describe(const Term& written) {
    const Term term = written.arguments().size() > 2 ? unfold(written) : written;
    const Symbol& symbol = *term.symbol();
    std::string text =
        term.is_variable() ? "#" + std::to_string(symbol.index) : symbol.name + " " + syntax::to_string(symbol.fixity);
    text += describe(term.sort());
    for (const Term& argument : term.arguments()) text += describe(argument);
    return "[" + text + "]";
  }

 private:
  std::string describe(Sort sort) {
    if (sort.kind() != Sort::Kind::named)
      return "?" + std::to_string(numbers_.emplace(sort, numbers_.size()).first->second);
    std::string text = sort.name();
    for (const Sort argument : sort.arguments()) text += describe(argument);
    return "<" + text + ">";
  }

  std::map<Sort, std::size_t> numbers_;
};

std::string described(const Statement& statement) {
  Describer describer;
  std::string text;
  for_each_term(statement, [&](const Term& term) { text += describer.describe(term); });
  return text;
}

std::string read_term(const check::Scope& scope, const std::string& text) {
  const auto [tree, root] = syntax::parse_term(text, scope.notation());
  if (root == syntax::kNone) return tree.diagnostics.at(0).message;
  Budget budget;
  return Describer().describe(check::Elaborator(scope, tree, budget).term(root));
}

void check_statement_reads_back(const check::Scope& scope, const Statement& statement) {
  const std::string text = syntax::print(statement, scope.print_options()).text;
  INFO(text);
  const auto [tree, root] = syntax::parse_statement(text, scope.notation());
  REQUIRE(root != syntax::kNone);
  Budget budget;
  REQUIRE(described(check::Elaborator(scope, tree, budget).statement(root)) == described(statement));
}

TEST_CASE("terms read back under any fixities, and would not without any of their parentheses") {
  std::size_t parentheses = 0;
  for (unsigned seed = 0; seed < scaled(150U); ++seed) {
    std::mt19937 random(seed);
    const std::string script = script_of_fixities(random);
    INFO(script);
    const check::SnapshotPtr snapshot = check::check_text(script);
    const check::Scope& scope = snapshot->scope();
    for (int round = 0; round < 20; ++round) {
      const Term term = Generator(scope, random).term(Sort::named("T"), 4);
      const std::string expected = Describer().describe(term);
      const std::string text = syntax::print(term, scope.print_options()).text;
      INFO(text);
      REQUIRE(read_term(scope, text) == expected);
      const syntax::Tree tree = syntax::parse_term(text, scope.notation()).tree;
      for (const syntax::Node& node : tree.nodes) {
        if (node.kind != syntax::Node::Kind::parentheses) continue;
        std::string bare = text;
        bare[node.span.begin] = bare[node.span.end - 1] = ' ';
        REQUIRE(read_term(scope, bare) != expected);
        ++parentheses;
      }
    }
    check_statement_reads_back(scope, Generator(scope, random).statement(0));
  }
  CHECK(parentheses > least_yield(1000U));
}

TEST_CASE("polymorphic and overloaded terms and statements read back at the same sorts") {
  const check::SnapshotPtr snapshot = check::check_text(kScriptOfSorts);
  const check::Scope& scope = snapshot->scope();
  REQUIRE(scope.all(check::Namespace::symbol).size() == 18);
  for (unsigned seed = 0; seed < scaled(1000U); ++seed) {
    std::mt19937 random(seed);
    Generator generator(scope, random);
    const Term term = generator.term(generator.sort(), 3);
    const std::string text = syntax::print(term, scope.print_options()).text;
    INFO(text);
    REQUIRE(read_term(scope, text) == Describer().describe(term));
    check_statement_reads_back(scope, generator.statement(seed % 3));
  }
}

}  // namespace
}  // namespace modulo::readback
