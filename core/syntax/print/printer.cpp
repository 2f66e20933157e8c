#include "syntax/print/printer.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <ranges>
#include <set>
#include <utility>

#include "platform/stack.hpp"
#include "syntax/grammar/keywords.hpp"
#include "syntax/print/annotations.hpp"
#include "syntax/print/literals.hpp"
#include "syntax/print/page.hpp"
#include "syntax/text/characters.hpp"
#include "term/function.hpp"

namespace modulo::syntax {
namespace {

// The operators on either side of a term, which may compete for its operands. No fixity means a bracket or an end.
struct Neighbours {
  Fixity left;
  Fixity right;
};

bool loses_operands(Fixity fixity, Neighbours around) {
  using enum Fixity::Kind;
  if (fixity.kind == none) return false;
  const bool loses_left =
      fixity.kind != prefix && around.left.kind != none && grouping(around.left, fixity) != Grouping::right;
  const bool loses_right =
      fixity.kind != postfix && around.right.kind != none && grouping(fixity, around.right) != Grouping::left;
  return loses_left || loses_right;
}

// Where a subterm stands in the ranges.
struct Place {
  std::uint32_t parent = kNoRange;
  std::uint32_t argument = 0;
};

class Printer : public Page {
 public:
  Printer(const PrintOptions& options, Annotations annotations)
      : Page(options), literals_(options.notation), annotations_(std::move(annotations)) {}

  void term(const Term& term, Neighbours around = {}, std::uint32_t parent = kNoRange, std::uint32_t argument = 0) {
    if (is_full()) return;
    if (const std::optional<std::string> digits = literals_.numeral(term))
      return numeral(*digits, {&term, 1}, {parent, argument});
    const bool is_list = literals_.is_list(term);
    const std::string* sort = is_list ? list_annotation(term) : annotation(visited_);
    ++visited_;
    const bool is_bracketed = sort != nullptr || (!is_list && needs_parentheses(term, around));
    if (is_bracketed) separator("(");
    const std::uint32_t range = open_range(parent, argument);
    if (is_list) {
      platform::deep([&] { list(term, range); });
    } else if (term.arguments().empty()) {
      leaf(term);
    } else {
      platform::deep([&] { application(term, is_bracketed ? Neighbours{} : around, range); });
    }
    close_range(range);
    if (sort != nullptr) separator(" : " + *sort);
    if (is_bracketed) separator(")");
  }

  void claim(const Claim& claim) {
    const std::uint32_t range = open_range(kNoRange, 0);
    term(claim.left, {}, range, 0);
    spaced(claim.relation->name);
    term(claim.right, {}, range, 1);
    close_range(range);
  }

  void statement(const Statement& statement) {
    binders(statement.variables);
    for (std::size_t index = 0; index < statement.premises.size() && !is_full(); ++index) {
      const Premise& premise = statement.premises[index];
      const std::string default_name = "h" + std::to_string(index + 1);
      const std::string& name = premise.name.empty() ? default_name : premise.name;
      const bool is_named = name != default_name || !premise.statement.is_claim();
      if (is_named) separator("(" + name + ": ");
      platform::deep([&] { this->statement(premise.statement); });
      separator(is_named ? ") => " : " => ");
    }
    claim(statement.conclusion);
    for (const Term& variable : statement.variables) {
      if (const auto binder = bound_.extract(variable.symbol()->index)) taken_.erase(binder.mapped());
    }
  }

  // Keeps the binders of `statement` from hiding anything that it mentions.
  void reserve_names(const Statement& statement) {
    std::set<const Symbol*> binders;
    collect_binders(statement, binders);
    if (binders.empty()) return;
    for_each_term(statement, [&](const Term& side) {
      for_each_subterm(side, [&](const Term& subterm) {
        if (!binders.contains(subterm.symbol())) taken_.insert(subterm.symbol()->name);
        return true;
      });
    });
  }

 private:
  [[nodiscard]] const std::string* annotation(std::size_t place) const { return annotation_in(place, 1); }

  // The first among so many places from `place` on.
  [[nodiscard]] const std::string* annotation_in(std::size_t place, std::size_t count) const {
    const auto found = annotations_.terms.lower_bound(place);
    return found == annotations_.terms.end() || found->first - place >= count ? nullptr : &found->second;
  }

  [[nodiscard]] std::string_view name_of(const Term& leaf) const {
    if (leaf.is_hole()) return "_";
    const auto binder = leaf.is_variable() ? bound_.find(leaf.symbol()->index) : bound_.end();
    return binder != bound_.end() ? binder->second : leaf.symbol()->name;
  }

  // A call binds tighter than any operator.
  static constexpr Fixity kCall{Fixity::Kind::postfix, 101};

  // The operator that a chain of calls gives all its arguments, if it is written with a fixity.
  [[nodiscard]] const Symbol* saturated_operator(const Term& term, std::size_t place) const {
    const Term* function = &term;
    std::size_t count = 0;
    for (; is_call(*function) && count < 3; function = function->arguments().data()) ++count;
    const Symbol* op = function->symbol()->form == Symbol::Form::curried ? function->symbol()->of : nullptr;
    if (count == 0 || op == nullptr || op->parameters.size() != count || op->fixity == Fixity{}) return nullptr;
    return annotation_in(place, count) == nullptr ? op : nullptr;
  }

  // `visited_` is past the term's own place.
  [[nodiscard]] bool needs_parentheses(const Term& term, Neighbours around) const {
    if (literals_.is_conditional(term.symbol())) return around.left != Fixity{} || around.right != Fixity{};
    const Symbol* op = saturated_operator(term, visited_);
    return loses_operands((op != nullptr ? op : term.symbol())->fixity, around);
  }

  void leaf(const Term& term) {
    const Symbol* symbol = term.symbol();
    if (symbol->form != Symbol::Form::curried) return word(name_of(term));
    const bool is_section = symbol->of->fixity != Fixity{} || literals_.is_conditional(symbol->of);
    if (is_section) separator("(");
    word(symbol->name);
    if (is_section) separator(")");
  }

  // One numeral for these adjacent operands, each of which gets it as its range.
  void numeral(const std::string& digits, std::span<const Term> operands, Place place) {
    std::size_t count = 0;
    for (const Term& operand : operands) count += operand.size();
    const std::string* sort = annotation_in(visited_, count);
    visited_ += count;
    if (sort != nullptr) separator("(");
    const std::uint32_t range = open_range(place.parent, place.argument);
    digits_ = digits;
    word(digits_);
    close_range(range);
    for (std::uint32_t index = 1; index < operands.size(); ++index) copy_range(range, place.argument + index);
    if (sort != nullptr) separator(" : " + *sort + ")");
  }

  // Every tail of a list has its sort.
  [[nodiscard]] const std::string* list_annotation(const Term& list) const {
    std::size_t place = visited_;
    for (const Term* rest = &list; !annotations_.terms.empty(); rest = &rest->arguments()[1]) {
      if (const std::string* sort = annotation(place)) return sort;
      if (rest->arguments().empty()) break;
      place += 1 + std::size_t{rest->arguments()[0].size()};
    }
    return nullptr;
  }

  // Each tail has a range, from its first element on.
  void list(const Term& whole, std::uint32_t range) {
    word("[");
    std::vector<std::uint32_t> tails;
    for (const Term* rest = &whole; !rest->arguments().empty() && !is_full(); ++visited_) {
      term(rest->arguments()[0], {}, range, 0);
      rest = &rest->arguments()[1];
      if (!rest->arguments().empty()) separator(", ");
      range = tails.emplace_back(open_range(range, 1));
    }
    std::ranges::for_each(tails | std::views::reverse, [&](std::uint32_t tail) { close_range(tail); });
    word("]");
  }

  void conditional(std::span<const Term> arguments, std::uint32_t range) {
    constexpr std::array kWords{"if ", " then ", " else "};
    for (std::uint32_t index = 0; index < kWords.size(); ++index) {
      separator(kWords.at(index));
      term(arguments[index], {}, range, index);
    }
  }

  // `f(a)(b)` is printed as `f(a, b)`, and `(+)(a)(b)` as `a + b`.
  void calls(const Term& outermost, Neighbours around, std::uint32_t range) {
    const Symbol* op = saturated_operator(outermost, visited_);
    std::vector<std::pair<const Term*, std::uint32_t>> links{{&outermost, range}};
    const auto function = [&]() -> const Term& { return links.back().first->arguments()[0]; };
    while (is_call(function()) && annotation(visited_) == nullptr &&
           saturated_operator(function(), visited_ + 1) == nullptr) {
      ++visited_;
      links.emplace_back(&function(), open_range(links.back().second, 0));
    }
    const Symbol* head = function().symbol();
    const auto argument = [&](Neighbours beside) {
      term(links.back().first->arguments()[1], beside, links.back().second, 1);
      if (links.size() > 1) close_range(links.back().second);
      links.pop_back();
    };
    if (op != nullptr) {
      ++visited_;
      close_range(open_range(links.back().second, 0));
      return operation(*op, around, argument);
    }

    term(function(), {{}, kCall}, links.back().second, 0);
    // Further arguments of an associative operator would be read as its operands.
    const std::size_t first_call = head->form == Symbol::Form::curried ? head->of->parameters.size() : 0;
    for (std::size_t done = 0; !links.empty() && !is_full(); ++done) {
      separator(done == 0 ? "(" : done == first_call ? ")(" : ", ");
      argument({});
    }
    for (; links.size() > 1; links.pop_back()) close_range(links.back().second);
    separator(")");
  }

  // An operator with a fixity. `operand` prints the next one.
  void operation(const Symbol& op, Neighbours around, const auto& operand) {
    const bool is_word = starts_with_letter(op.name);
    if (op.fixity.kind != Fixity::Kind::prefix) operand(Neighbours{around.left, op.fixity});
    if (is_infix(op.fixity) || (is_word && op.fixity.kind == Fixity::Kind::postfix)) separator(" ");
    word(op.name);
    if (op.fixity.kind == Fixity::Kind::postfix) return;
    if (is_infix(op.fixity) || is_word) separator(" ");
    operand(Neighbours{op.fixity, around.right});
  }

  void application(const Term& node, Neighbours around, std::uint32_t range) {
    const Symbol& symbol = *node.symbol();
    const std::span<const Term> arguments = node.arguments();
    if (is_call(node)) {
      calls(node, around, range);
    } else if (literals_.is_conditional(&symbol)) {
      conditional(arguments, range);
    } else if (is_infix(symbol.fixity)) {
      chain(node, around, range);
    } else if (symbol.fixity != Fixity{}) {
      operation(symbol, around, [&](Neighbours beside) { term(arguments[0], beside, range, 0); });
    } else {
      word(symbol.name);
      separator("(");
      further_operands(node, operand(node, 0, {}, range), arguments.size(), ", ", {}, range);
      separator(")");
    }
  }

  // Prints the operand at `index`, or the numeral that it starts, and returns the index after that.
  std::size_t operand(const Term& node, std::size_t index, Neighbours around, std::uint32_t range) {
    const auto argument = static_cast<std::uint32_t>(index);
    const Literals::Run run = literals_.run_of_ones(node, index);
    if (run.length == 0) {
      term(node.arguments()[index], around, range, argument);
      return index + 1;
    }
    numeral(run.digits, node.arguments().subspan(index, run.length), {range, argument});
    return index + run.length;
  }

  void chain(const Term& node, Neighbours around, std::uint32_t range) {
    const Fixity fixity = node.symbol()->fixity;
    const std::span<const Term> operands = node.arguments();
    const auto last = static_cast<std::uint32_t>(operands.size() - 1);
    // An operator that groups to neither side has its nesting spelled out.
    const bool is_nested = fixity.kind == Fixity::Kind::infix && last > 1;
    if (is_nested) {
      separator(std::string(last - 1, '('));
      term(operands[0], {{}, fixity}, range, 0);
      for (std::uint32_t index = 1; index < last && !is_full(); ++index) {
        spaced(node.symbol()->name);
        term(operands[index], {fixity, {}}, range, index);
        separator(")");
      }
    } else {
      const std::size_t second = operand(node, 0, {around.left, fixity}, range);
      if (further_operands(node, second, last, " " + node.symbol()->name + " ", {fixity, fixity}, range) > last) return;
    }
    spaced(node.symbol()->name);
    term(operands[last], {fixity, around.right}, range, last);
  }

  // Those from `index` up to `end`, each after `glue`. Returns where it stopped, which a numeral can put past `end`.
  // A separator must come next.
  std::size_t further_operands(const Term& node, std::size_t index, std::size_t end, std::string_view glue,
                               Neighbours around, std::uint32_t range) {
    const std::span<const Term> operands = node.arguments().first(end);
    const bool is_plain = !options().record_ranges && annotations_.terms.empty();
    while (index < end && !is_full()) {
      if (is_plain && is_named_leaf(operands[index])) {
        index += leaves(operands.subspan(index), glue);
        continue;
      }
      const Term& printed = operands[index];
      const std::size_t begin = size();
      separator(glue);
      index = operand(node, index, around, range);
      const std::size_t length = size() - begin;
      for (; is_plain && index < end && operands[index].identity() == printed.identity() && !is_full(); ++index)
        repeat(begin, length);
    }
    return index;
  }

  static void collect_binders(const Statement& statement, std::set<const Symbol*>& found) {
    for (const Term& variable : statement.variables) found.insert(variable.symbol());
    for (const Premise& premise : statement.premises)
      platform::deep([&] { collect_binders(premise.statement, found); });
  }

  [[nodiscard]] bool can_bind(const std::string& name) const {
    const Usage* usage = options().notation != nullptr ? options().notation->find(name) : nullptr;
    return !taken_.contains(name) && !is_reserved(name) && (usage == nullptr || usage->prefix == Fixity{});
  }

  // forall x y,    forall x y : S,    forall (x y : S) z,
  void binders(const std::vector<Term>& variables) {
    if (variables.empty()) return;
    std::vector<std::pair<std::string, std::string>> groups;  // names, and their sort if it is written
    for (const Term& variable : variables) {
      std::string name = variable.symbol()->name;
      while (!can_bind(name)) name += '\'';
      taken_.insert(name);
      bound_[variable.symbol()->index] = name;
      const std::string& sort = annotations_.binders[variable.symbol()->index];
      if (!groups.empty() && groups.back().second == sort) {
        groups.back().first += " " + name;
      } else {
        groups.emplace_back(name, sort);
      }
    }
    separator("forall");
    for (const auto& [names, sort] : groups) {
      const bool is_bracketed = !sort.empty() && groups.size() > 1;
      separator((is_bracketed ? " (" : " ") + names);
      if (!sort.empty()) separator(" : " + sort);
      if (is_bracketed) separator(")");
    }
    separator(", ");
  }

  Literals literals_;
  Annotations annotations_;
  std::size_t visited_ = 0;
  std::string digits_;  // of the latest numeral, which the page may still look at
  std::map<std::uint32_t, std::string> bound_;
  std::set<std::string> taken_;
};

}  // namespace

const SubtermRange* Printed::range_at(std::span<const std::uint32_t> path) const {
  if (ranges.empty()) return nullptr;
  std::uint32_t current = 0;
  for (const std::uint32_t argument : path) {
    const std::uint32_t end = ranges[current].next;
    ++current;
    while (current < end && ranges[current].argument != argument) current = ranges[current].next;
    if (current >= end) return nullptr;
  }
  return &ranges[current];
}

Printed print(const Term& written, const PrintOptions& options) {
  const Term term = OnesSpeller(options).spell(written);
  Printer printer(options, needed_annotations(term, options));
  printer.term(term);
  return std::move(printer).finish();
}

Printed print(const Claim& claim, const PrintOptions& options) {
  return print(Statement{{}, {}, claim}, options);
}

Printed print(const Statement& written, const PrintOptions& options) {
  const std::optional<Statement> spelt = OnesSpeller(options).spell(written);
  const Statement& statement = spelt ? *spelt : written;
  Printer printer(options, needed_annotations(statement, options));
  printer.reserve_names(statement);
  printer.statement(statement);
  return std::move(printer).finish();
}

}  // namespace modulo::syntax
