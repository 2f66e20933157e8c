#include "tactics/simplify/balanced_terms.hpp"

#include <algorithm>
#include <cstdint>

#include "platform/stack.hpp"
#include "term/numeral.hpp"

namespace modulo::tactics {
namespace {

// Up to this size, one shape for equal terms saves more than sharing with the term before.
constexpr std::uint32_t kSmallTerm = 16;

void gather_operands(const Symbol* op, const Term& term, std::vector<Term>& operands) {
  if (term.symbol() != op) return operands.push_back(term);
  require_operand_count(operands.size());
  for (const Term& part : term.arguments()) platform::deep([&] { gather_operands(op, part, operands); });
}

std::size_t levels_of(const Term& pattern) {
  std::size_t below = 0;
  for (const Term& argument : pattern.arguments()) {
    if (argument.has_variables()) below = std::max(below, 1 + platform::deep([&] { return levels_of(argument); }));
  }
  return below;
}

bool outweighs(const Term& one, const Term& other) {
  return one.size() > kSmallTerm && one.size() / 3 > other.size();
}

}  // namespace

Laws Shapes::laws_of(const Term& term) const {
  return matcher_.signature().laws(term.symbol(), sameness_.at(term.sort()));
}

bool Shapes::is_sum(const Term& term) const {
  return laws_of(term).assoc && term.symbol()->is_homogeneous();
}

Term Shapes::normal(const Term& term) {
  if (const auto found = normal_.find(term); found != normal_.end()) return found->second;
  return normal_[term] = matcher_.normalise(term, sameness_.position(term.sort()));
}

Term Shapes::tidy(const Term& term) {
  if (term.size() <= kSmallTerm) return normal(term);
  if (is_plus(term.symbol())) {
    // Ones that add up to a numeral must not pile up as a tree.
    if (Term sum = normal(term); sum.has_numerals() && sum.size() <= kSmallTerm) return sum;
  }
  if (is_sum(term)) return balanced(term, {&term, 1});
  if (const auto found = tidy_.find(term); found != tidy_.end()) return found->second;
  std::vector<Term> arguments;
  for (const Term& argument : term.arguments()) arguments.push_back(platform::deep([&] { return tidy(argument); }));
  const bool is_same = std::ranges::equal(arguments, term.arguments(), {}, &Term::identity, &Term::identity);
  const Term made = is_same ? term : Term::apply(term.symbol(), term.sort(), arguments);
  tidy_.emplace(made, made);
  return tidy_[term] = made;
}

Term Shapes::balanced(const Term& sum, std::span<const Term> parts) {
  if (parts.size() > 1) {
    const std::size_t middle = (parts.size() + 1) / 2;
    const Term left = balanced(sum, parts.first(middle));
    return join(sum, left, balanced(sum, parts.subspan(middle)));
  }
  const Term& part = parts.front();
  if (part.symbol() != sum.symbol()) return tidy(part);
  if (const auto found = balanced_.find(part); found != balanced_.end()) return found->second;
  return balanced_[part] = platform::deep([&] { return balanced(sum, part.arguments()); });
}

Term Shapes::pair(const Term& sum, const Term& left, const Term& right) {
  const Term made = Term::apply(sum.symbol(), sum.sort(), {left, right});
  return balanced_.emplace(made, made).first->second;
}

// Concatenates trees that are balanced by weight. The lighter goes down the near edge of the heavier.
Term Shapes::join(const Term& sum, const Term& left, const Term& right) {
  const Symbol* unit = laws_of(sum).unit;
  if (left.symbol() == unit || right.symbol() == unit) return left.symbol() == unit ? right : left;
  const auto is_fork = [&](const Term& term) { return term.symbol() == sum.symbol() && term.arguments().size() == 2; };
  const std::size_t near = left.size() > right.size() ? 1 : 0;
  const std::size_t far = 1 - near;
  const Term& heavy = near == 1 ? left : right;
  const Term& light = near == 1 ? right : left;
  if (!is_fork(heavy) || !outweighs(heavy, light)) return pair(sum, left, right);

  const auto fork = [&](const Term& outer, const Term& inner) {
    return near == 1 ? pair(sum, outer, inner) : pair(sum, inner, outer);
  };
  const Term& stays = heavy.arguments()[far];
  const Term& edge = heavy.arguments()[near];
  const Term grown = platform::deep([&] { return near == 1 ? join(sum, edge, light) : join(sum, light, edge); });
  if (!is_fork(grown) || !outweighs(grown, stays)) return fork(stays, grown);
  const Term& middle = grown.arguments()[far];
  const Term& end = grown.arguments()[near];
  if (!is_fork(middle) || middle.size() / 2 < end.size()) return fork(fork(stays, middle), end);
  return fork(fork(stays, middle.arguments()[far]), fork(middle.arguments()[near], end));
}

Term Shapes::value_in(const Term& redex, const Term& pattern, const Term& value) {
  Term wanted = matcher_.normalise(value, sameness_.position(value.sort()));
  if (wanted.size() <= kSmallTerm) return wanted;
  const Term found = find(redex, wanted, levels_of(pattern));
  return found ? found : tidy(wanted);
}

Term Shapes::find(const Term& term, const Term& wanted, std::size_t levels) {
  if (term.size() < wanted.size()) return {};
  if (term.symbol() == wanted.symbol() && normal(term) == wanted) return term;
  if (levels == 0) return {};
  std::vector<Term> operands;
  if (!is_sum(term)) {
    operands.assign(term.arguments().begin(), term.arguments().end());
  } else {
    gather_operands(term.symbol(), term, operands);
    if (const std::vector<bool> kept =
            wanted.symbol() == term.symbol() ? choose(operands, wanted) : std::vector<bool>();
        !kept.empty()) {
      auto next = kept.begin();
      return prune(term, term, next);
    }
  }
  for (const Term& operand : operands) {
    if (Term found = platform::deep([&] { return find(operand, wanted, levels - 1); })) return found;
  }
  return {};
}

// Which of the operands make up the wanted sum. Empty if none do.
std::vector<bool> Shapes::choose(std::span<const Term> operands, const Term& wanted) {
  const Laws laws = laws_of(wanted);
  const std::span<const Term> parts = wanted.arguments();
  std::vector<bool> kept(operands.size());
  if (laws.comm) {
    boost::unordered_flat_map<Term, std::size_t, std::hash<Term>> missing;
    for (const Term& part : parts) ++missing[part];
    for (std::size_t i = 0; i < operands.size(); ++i) {
      std::size_t& count = missing[normal(operands[i])];
      kept[i] = count > 0;
      if (count > 0) --count;
    }
  } else {
    std::vector<Term> word;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < operands.size(); ++i) {
      if (normal(operands[i]).symbol() == laws.unit) continue;
      word.push_back(normal(operands[i]));
      places.push_back(i);
    }
    const auto run = std::ranges::search(word, parts);
    for (auto at = run.begin(); at != run.end(); ++at) kept[places[static_cast<std::size_t>(at - word.begin())]] = true;
  }
  return static_cast<std::size_t>(std::count(kept.begin(), kept.end(), true)) == parts.size() ? kept
                                                                                              : std::vector<bool>();
}

// No term if nothing of the part is kept.
Term Shapes::prune(const Term& sum, const Term& part, std::vector<bool>::const_iterator& is_kept) {
  if (part.symbol() != sum.symbol()) return *is_kept++ ? part : Term();
  std::vector<Term> rest;
  for (const Term& argument : part.arguments()) {
    if (Term kept = platform::deep([&] { return prune(sum, argument, is_kept); })) rest.push_back(kept);
  }
  if (std::ranges::equal(rest, part.arguments(), {}, &Term::identity, &Term::identity)) return part;
  if (rest.size() < 2) return rest.empty() ? Term() : rest.front();
  return Term::apply(sum.symbol(), sum.sort(), rest);
}

}  // namespace modulo::tactics
