#include "term/term.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <memory>
#include <stdexcept>

#include "platform/stack.hpp"
#include "term/hash.hpp"

namespace modulo {
namespace {

// Below this size, walking a shared node again is cheaper than remembering it.
constexpr std::uint32_t kWorthRemembering = 16;

bool fits(const Symbol& symbol, Sort sort, std::span<const Sort> arguments) {
  SortSubstitution values;
  return match_sort(symbol.result, sort, values) &&
         std::ranges::equal(symbol.parameters, arguments,
                            [&](Sort parameter, Sort argument) { return match_sort(parameter, argument, values); });
}

// Folds the arguments of a flat application the way it nests. `join` gets each inner application's sort.
template <class Value, class Get, class Join>
Value fold_flat(const Symbol& op, Sort sort, std::size_t count, Get get, Join join) {
  const bool rightwards = op.fixity.kind != Fixity::Kind::infixr;
  Value folded = get(rightwards ? 0 : count - 1);
  for (std::size_t done = 1; done < count; ++done) {
    const Value next = get(rightwards ? done : count - 1 - done);
    const Sort known = done + 1 == count ? sort : Sort();
    folded = rightwards ? join(folded, next, known) : join(next, folded, known);
  }
  return folded;
}

Sort inner_sort(const Symbol& op, Sort left, Sort right, Sort known, Sort whole) {
  if (known) return known;
  const Sort determined = result_sort(op, left, right);
  return determined ? determined : whole;
}

bool is_well_sorted(const Symbol& symbol, Sort sort, std::span<const Term> arguments) {
  if (!sort || !std::ranges::all_of(arguments, &Term::operator bool)) return false;
  if (symbol.kind != Symbol::Kind::declared) return arguments.empty();
  if (symbol.form == Symbol::Form::numeral || (symbol.form == Symbol::Form::call && arguments.size() != 2))
    return false;
  if (symbol.is_homogeneous()) {
    return arguments.size() >= 2 && instantiates(symbol.result, sort) &&
           std::ranges::all_of(arguments, [&](const Term& argument) { return argument.sort() == sort; });
  }
  if (symbol.parameters.size() == 2 && arguments.size() > 2) {
    bool all_fit = true;
    fold_flat<Sort>(
        symbol, sort, arguments.size(), [&](std::size_t i) { return arguments[i].sort(); },
        [&](Sort left, Sort right, Sort known) {
          const Sort result = inner_sort(symbol, left, right, known, sort);
          all_fit = all_fit && fits(symbol, result, std::initializer_list<Sort>{left, right});
          return result;
        });
    return all_fit;
  }
  if (symbol.sort_variables == 0) {
    return sort == symbol.result && std::ranges::equal(symbol.parameters, arguments, {}, {}, &Term::sort);
  }
  boost::container::small_vector<Sort, 4> sorts;
  for (const Term& argument : arguments) sorts.push_back(argument.sort());
  return fits(symbol, sort, {sorts.data(), sorts.size()});
}

using SeenPairs = boost::unordered_flat_set<std::pair<const void*, const void*>>;

bool same_nodes(const Term& left, const Term& right, SeenPairs& seen) {
  if (left.identity() == right.identity()) return true;
  if (left.hash() != right.hash() || left.symbol() != right.symbol() || left.sort() != right.sort()) return false;
  if (left.is_numeral()) return left.value() == right.value();
  // A pair that was seen is equal, or the comparison would have ended.
  if (left.size() > kWorthRemembering && !seen.emplace(left.identity(), right.identity()).second) return true;
  return std::ranges::equal(left.arguments(), right.arguments(), [&](const Term& one, const Term& other) {
    return platform::deep([&] { return same_nodes(one, other, seen); });
  });
}

// Rebuilds a term. `replace` gives a node's replacement, or nothing to have it rebuilt at `new_sort`.
template <class Replace, class NewSort>
class Rebuilder {
 public:
  Rebuilder(Replace replace, NewSort new_sort) : replace_(replace), new_sort_(new_sort) {}

  Term operator()(const Term& term) {
    if (Term replaced = replace_(term)) return replaced;
    if (term.is_numeral()) return Term::numeral(term.symbol(), new_sort_(term.sort()), term.value());
    const bool remember = term.size() > kWorthRemembering;
    if (remember) {
      if (const auto found = done_.find(term.identity()); found != done_.end()) return found->second;
    }
    boost::container::small_vector<Term, 4> arguments;
    for (const Term& argument : term.arguments()) {
      arguments.push_back(platform::deep([&] { return (*this)(argument); }));
    }
    Term rebuilt = Term::apply(term.symbol(), new_sort_(term.sort()), std::span(arguments.data(), arguments.size()));
    if (remember) done_.emplace(term.identity(), rebuilt);
    return rebuilt;
  }

 private:
  Replace replace_;
  NewSort new_sort_;
  boost::unordered_flat_map<const void*, Term> done_;
};

Term of_sort(Term value, Sort sort) {
  if (value && value.sort() != sort) {
    throw std::invalid_argument("a term of sort " + to_string(value.sort()) + " in place of one of " + to_string(sort));
  }
  return value;
}

}  // namespace

Term Term::apply(const Symbol* symbol, Sort sort, std::span<const Term> arguments) {
  if (!is_well_sorted(*symbol, sort, arguments)) throw std::invalid_argument("an ill-sorted use of " + symbol->name);
  return make(symbol, sort, arguments, 0);
}

Term Term::numeral(const Symbol* symbol, Sort sort, Natural value) {
  if (symbol->form != Symbol::Form::numeral || value < 2 || !instantiates(symbol->of->result, sort) ||
      !instantiates(symbol->one->result, sort)) {
    throw std::invalid_argument("an ill-formed numeral");
  }
  const std::size_t hash = value.hash();
  Term term = make(symbol, sort, {}, sizeof(Natural));
  term.node_->hash = mix_hash(term.hash(), hash);
  std::construct_at(term.node_->value(), std::move(value));
  return term;
}

Term Term::make(const Symbol* symbol, Sort sort, std::span<const Term> arguments, std::size_t extra_bytes) {
  std::uint32_t flags =
      (symbol->kind == Symbol::Kind::variable ? kVariables : 0) | (symbol->kind == Symbol::Kind::hole ? kHole : 0) |
      (symbol->form == Symbol::Form::numeral ? kNumerals : 0) | (symbol->form == Symbol::Form::call ? kCalls : 0) |
      (symbol->kind == Symbol::Kind::local || sort.has_fixed() ? kLocals : 0) |
      (sort.has_variables() ? kSortVariables : 0);
  std::uint64_t size = 1;
  std::size_t hash = mix_hash(symbol->hash, sort.hash());
  for (const Term& argument : arguments) {
    flags |= argument.node_->flags;
    size += argument.size();
    hash = mix_hash(hash, argument.hash());
  }
  Term term;
  term.node_ = new (::operator new(sizeof(Node) + arguments.size_bytes() + extra_bytes))
      Node{1,
           static_cast<std::uint32_t>(arguments.size()),
           static_cast<std::uint32_t>(std::min<std::uint64_t>(size, UINT32_MAX)),
           flags,
           hash,
           symbol,
           sort};
  std::uninitialized_copy(arguments.begin(), arguments.end(), term.node_->arguments());
  return term;
}

Term Term::variable(std::uint32_t index, std::string_view name, Sort sort) {
  return apply(leaf_symbol(Symbol::Kind::variable, name, index), sort);
}

Term Term::local(std::uint32_t index, std::string_view name, Sort sort) {
  return apply(leaf_symbol(Symbol::Kind::local, name, index), sort);
}

Term Term::hole(Sort sort) {
  static const Symbol* const symbol = leaf_symbol(Symbol::Kind::hole, "_", 0);
  return apply(symbol, sort);
}

void Term::destroy(Node* node) {
  boost::container::small_vector<Node*, 16> dead{node};
  while (!dead.empty()) {
    node = dead.back();
    dead.pop_back();
    for (const Term& argument : std::span(node->arguments(), node->arity)) {
      if (argument.node_->references.fetch_sub(1, std::memory_order_acq_rel) == 1) dead.push_back(argument.node_);
    }
    if (node->symbol->form == Symbol::Form::numeral) std::destroy_at(node->value());
    ::operator delete(node);
  }
}

bool operator==(const Term& left, const Term& right) {
  if (left.node_ == right.node_) return true;
  if (!left || !right || left.hash() != right.hash()) return false;
  SeenPairs seen;
  return same_nodes(left, right, seen);
}

Term unfold(const Term& term) {
  const Symbol* op = term.symbol();
  if (term.arguments().size() == op->parameters.size()) return term;
  return fold_flat<Term>(
      *op, term.sort(), term.arguments().size(), [&](std::size_t i) { return term.arguments()[i]; },
      [&](const Term& left, const Term& right, Sort known) {
        return Term::apply(op, inner_sort(*op, left.sort(), right.sort(), known, term.sort()), {left, right});
      });
}

Term Substitution::value_of(const Term& variable) const {
  const std::uint32_t index = variable.symbol()->index;
  return index < terms.size() ? terms[index] : Term();
}

bool Substitution::bind(const Term& variable, Term value) {
  SortSubstitution extended = sorts;
  if (!match_sort(variable.sort(), value.sort(), extended)) return false;
  sorts = std::move(extended);
  const std::uint32_t index = variable.symbol()->index;
  if (index >= terms.size()) terms.resize(index + 1);
  terms[index] = std::move(value);
  return true;
}

Term substitute(const Term& term, const Substitution& values) {
  const auto new_sort = [&](Sort sort) { return substitute(sort, values.sorts); };
  const auto replace = [&](const Term& node) {
    if (node.is_ground()) return node;
    return node.is_variable() ? of_sort(values.value_of(node), new_sort(node.sort())) : Term();
  };
  return Rebuilder(replace, new_sort)(term);
}

Term plug(const Term& context, const Term& filling) {
  const auto replace = [&](const Term& node) {
    if (!node.has_hole()) return node;
    return node.is_hole() ? of_sort(filling, node.sort()) : Term();
  };
  return Rebuilder(replace, std::identity())(context);
}

Term replace_subterms(const Term& term, const std::function<Term(const Term&)>& replacement) {
  return Rebuilder([&](const Term& node) { return of_sort(replacement(node), node.sort()); }, std::identity())(term);
}

void for_each_subterm(const Term& term, const std::function<bool(const Term&)>& visit) {
  boost::unordered_flat_set<const void*> seen;
  std::vector<const Term*> waiting{&term};
  while (!waiting.empty()) {
    const Term& next = *waiting.back();
    waiting.pop_back();
    if (!seen.insert(next.identity()).second || !visit(next)) continue;
    for (std::size_t i = next.arguments().size(); i-- > 0;) waiting.push_back(&next.arguments()[i]);
  }
}

std::vector<Term> variables_of(const Term& term) {
  std::vector<Term> variables;
  if (!term.has_variables()) return variables;
  boost::unordered_flat_set<const Symbol*> seen;
  for_each_subterm(term, [&](const Term& node) {
    if (node.is_variable() && seen.insert(node.symbol()).second) variables.push_back(node);
    return node.has_variables();
  });
  return variables;
}

}  // namespace modulo
