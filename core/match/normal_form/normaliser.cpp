#include "match/normal_form/normaliser.hpp"

#include <algorithm>

#include "match/normal_form/prefetch.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::match {

Normaliser::Normaliser(Signature signature, Store& store) : signature_(std::move(signature)), store_(store) {
  position_id(Position());
}

PositionId Normaliser::position_id(const Position& position) {
  const auto index_of = [&](const Position& wanted) {
    return static_cast<PositionId>(std::ranges::find(positions_, wanted, &KnownPosition::position) -
                                   positions_.begin());
  };
  const PositionId id = index_of(position);
  if (id < positions_.size()) return id;
  Position flipped;
  for (const Directed relation : position.relations()) flipped.add(relation.flip());
  positions_.push_back({position, signature_.equivalence_at(position), index_of(flipped)});
  return id;
}

Laws Normaliser::laws(const Symbol* op, PositionId position) const {
  return signature_.laws(op, positions_[position].equivalence);
}

bool Normaliser::is_finer(PositionId left, PositionId right) const {
  const auto coarseness = [&](PositionId id) {
    return std::pair(positions_[id].equivalence != equality(), positions_[id].position.relations().size());
  };
  return coarseness(left) < coarseness(right);
}

HeadId Normaliser::head_at(const Symbol* symbol, PositionId position) {
  if (symbol->kind == Symbol::Kind::variable) return store_.head_for(symbol, {}, positions_[position].view);
  return store_.head_for(symbol, symbol->parameters.size() == 2 ? laws(symbol, position) : Laws(), 0);
}

PositionId Normaliser::argument_position(const Term& term, PositionId position, std::size_t index) {
  if (signature_.propers(term.symbol()).empty()) return 0;
  return position_id(signature_.argument_position(positions_[position].position, term, index));
}

PositionId Normaliser::argument_position(Id node, PositionId position, std::size_t index) {
  if (signature_.propers(store_.head_of(node).symbol).empty()) return 0;
  return argument_position(store_.term(node), position, index);
}

Id Normaliser::normalise(const Term& term, PositionId position) {
  if (term.arguments().empty()) {
    if (term.has_numerals()) return normalise_numeral(term, position);
    return store_.intern(head_at(term.symbol(), position), term.sort(), {});
  }
  // Small terms are quicker to redo than to remember.
  constexpr std::uint32_t kSmall = 3;
  if (term.size() <= kSmall) return normalise_application(term, position);
  const std::pair key(term.identity(), positions_[position].view);
  store_.budget().spend();
  if (const auto found = done_.find(key); found != done_.end()) return found->second.second;
  const Id id = platform::deep([&] { return normalise_application(term, position); });
  store_.budget().spend(8 + term.arguments().size());
  done_.try_emplace(key, term, id);
  return id;
}

Id Normaliser::normalise_numeral(const Term& leaf, PositionId position) {
  const Symbol* symbol = leaf.symbol();
  const HeadId sum = head_at(symbol->of, position);
  const Head plus = store_.head(sum);
  if (plus.theory == Theory::bag && (plus.laws.idem || plus.laws.unit == symbol->one)) {
    return store_.intern(head_at(symbol->one, position), leaf.sort(), {});
  }
  const Id id = store_.numeral(symbol, leaf.sort(), leaf.value(), plus.counts_ones);
  return plus.counts_ones ? store_.combine(sum, leaf.sort(), {&id, 1}) : id;
}

bool Normaliser::lacks_one_argument(Id function) const {
  std::size_t given = 0;
  for (; store_.head_of(function).symbol->form == Symbol::Form::call; ++given) function = store_.arguments(function)[0];
  store_.budget().spend(given / 4);
  const Symbol* head = store_.head_of(function).symbol;
  return head->form == Symbol::Form::curried && head->of->parameters.size() == given + 1;
}

Id Normaliser::normalise_application(const Term& term, PositionId position) {
  if (is_call(term)) {
    const Id function = normalise(term.arguments()[0], 0);
    if (lacks_one_argument(function))
      return normalise(saturated(call(store_.term(function), term.arguments()[1])), position);
  }
  const HeadId head = head_at(term.symbol(), position);
  const Laws laws = store_.head(head).laws;
  if (!laws.assoc && term.arguments().size() > term.symbol()->parameters.size())
    return normalise(unfold(term), position);
  if (!laws.any()) {
    boost::container::small_vector<Id, 4> arguments;
    for (const Term& argument : term.arguments()) {
      arguments.push_back(normalise(argument, argument_position(term, position, arguments.size())));
    }
    return store_.intern(head, term.sort(), {arguments.data(), arguments.size()});
  }

  const PositionId inside = argument_position(term, position, 0);
  Ids operands;
  if (laws.assoc) {
    gather_operands(term, inside, operands);
  } else {
    operands = {normalise(term.arguments()[0], inside), normalise(term.arguments()[1], inside)};
  }
  const Id id = store_.combine(head, term.sort(), operands);
  // An operand that is left alone now stands where the application stood.
  const bool collapsed = store_.node(id).head != head || std::ranges::find(operands, id) != operands.end();
  return collapsed && inside != position ? renormalise(id, position) : id;
}

// Flattening before normalising keeps a long nested sum from being sorted at every level.
void Normaliser::gather_operands(const Term& term, PositionId position, Ids& operands) {
  store_.budget().spend();
  const std::span<const Term> arguments = term.arguments();
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    prefetch_in_batches(arguments, i, [&](const Term& next) {
      if (next.arguments().empty()) platform::prefetch(&store_.head(head_at(next.symbol(), position)));
    });
    const Term& argument = arguments[i];
    if (argument.symbol() == term.symbol()) {
      platform::deep([&] { gather_operands(argument, position, operands); });
    } else {
      operands.push_back(normalise(argument, position));
    }
  }
  require_operand_count(operands.size());
}

}  // namespace modulo::match
