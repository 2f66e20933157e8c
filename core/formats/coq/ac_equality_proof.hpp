// Proves what the kernel's normaliser only decides: that two terms are equal modulo the laws.
//
// It follows kernel/normaliser.cpp, but the normal form of a class is the first tidy member that it meets. So the parts
// of a term that a step leaves alone mostly need no proof. Under `=` it first compares the two from the root down, and
// does not enter what they share.
#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "formats/coq/operand_alignment.hpp"
#include "formats/coq/proof_combinators.hpp"

namespace modulo::coq {

class Joints {
 public:
  explicit Joints(Moves& moves) : moves_(moves), terms_(moves.terms()) {}

  // Adds moves that lead from one to the other, with relations that the position allows.
  void connect(const Term& from, const Term& to, const Position& position, std::vector<Move>& path);

 private:
  // An operator may carry an equivalence to a mere preorder, so the way back needs a proof of its own.
  struct Bridge {
    Move there;
    Move back;
  };
  // A position may allow unrelated relations, so one bridge is not always enough.
  struct Route {
    Term end;
    std::vector<Bridge> bridges;
  };
  struct Place {
    Position position;
    TermMap<Route> routes;
    TermMap<Term> normal_forms;  // by their operands, in order if the operator is commutative
  };

  void connect_by_normal_forms(const Term& from, const Term& to, Place& place, std::vector<Move>& path);

  // These are for `=`, and for terms that differ.
  Move equate(const Term& from, const Term& to);
  [[nodiscard]] bool has_only_equality_below(const Term& term) const;
  void equate_arguments(const Term& from, const Term& to, std::vector<Move>& path);
  void equate_products(const Term& product, const Term& from, const Term& to, std::vector<Move>& path);
  // For each piece that is not matched, a term that both sides can turn it into.
  std::array<std::vector<Term>, 2> common_forms(const Cuts& cuts, const Laws& laws);
  std::optional<Move> replace(const Term& term, std::span<const Piece>& pieces, std::span<const Term>& forms);

  Place& place_of(const Position& position);
  Route normalise(const Term& term, Place& place);
  Route normalise_operands(const Term& term, Place& place, bool is_associative);
  void apply_associative_laws(Route& route, const Laws& laws, Place& place);
  void apply_binary_laws(Route& route, const Laws& laws, Place& place);
  void move_up(Route& route, Place& place);
  Term class_of(const Term& term, std::vector<Term> operands, bool is_commutative);

  void extend(Route& route, const Move& there, const Move& back);
  void extend(Route& route, const Move& symmetric) { extend(route, symmetric, moves_.reversed(symmetric)); }

  Moves& moves_;
  Terms& terms_;
  std::deque<Place> places_;
  std::map<std::pair<Expr, Expr>, Move> equations_;
};

}  // namespace modulo::coq
