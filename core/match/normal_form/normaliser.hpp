// Turns terms into the store's normal forms. This is where relations are resolved: each position gives each operator
// its laws.
#pragma once

#include <deque>

#include "match/normal_form/store.hpp"

namespace modulo::match {

using PositionId = std::uint32_t;

class Normaliser {
 public:
  Normaliser(Signature signature, Store& store);

  Id normalise(const Term& term, PositionId position);
  // A normal form of another position, brought to this one.
  Id renormalise(Id id, PositionId position) { return normalise(store_.term(id), position); }

  PositionId position_id(const Position& position);
  [[nodiscard]] const Position& position(PositionId id) const { return positions_[id].position; }
  [[nodiscard]] Laws laws(const Symbol* op, PositionId position) const;
  PositionId argument_position(Id node, PositionId position, std::size_t index);
  // Whether terms that are equal at `left` are, as far as can be told, also equal at `right`, but not the converse.
  [[nodiscard]] bool is_finer(PositionId left, PositionId right) const;

  [[nodiscard]] const Signature& signature() const { return signature_; }
  [[nodiscard]] Store& store() const { return store_; }

 private:
  struct KnownPosition {
    Position position;
    const Relation* equivalence;
    PositionId view;  // a position and its flip have the same normal forms, and share this
  };

  HeadId head_at(const Symbol* symbol, PositionId position);
  PositionId argument_position(const Term& term, PositionId position, std::size_t index);
  Id normalise_numeral(const Term& leaf, PositionId position);
  [[nodiscard]] bool lacks_one_argument(Id function) const;
  Id normalise_application(const Term& term, PositionId position);
  void gather_operands(const Term& term, PositionId position, Ids& operands);

  Signature signature_;
  Store& store_;
  std::deque<KnownPosition> positions_;
  // The term is kept so that its identity is not given to another.
  boost::unordered_flat_map<std::pair<const void*, PositionId>, std::pair<Term, Id>> done_;
};

}  // namespace modulo::match
