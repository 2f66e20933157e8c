// The general search behind `simplify`: one rewrite at a time, through the matcher, under any relation. Not trusted.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <optional>
#include <span>
#include <vector>

#include "tactics/premises.hpp"

namespace modulo::tactics {

struct Derivation;

struct Reduction {
  Application application;
  std::vector<Derivation> premises;  // for those that did not close at once
  bool backwards = false;
  Term context;
  Term result;
};

struct Derivation {
  Claim claim;
  std::vector<Reduction> left;
  std::vector<Reduction> right;
  Claim simplified;
  FactPtr hypothesis;  // for a premise: what gives `simplified`, unless reflexivity does
};

class Simplifier {
 public:
  Simplifier(match::Matcher& matcher, const Goal& goal, std::span<const Use> rules)
      : matcher_(matcher), goal_(goal), rules_(rules) {}

  Term simplify(const Term& term, const Position& position, std::vector<Reduction>& reductions);
  Derivation simplify(const Claim& claim);

 private:
  // These take a normal form.
  std::optional<Reduction> reduce(const Term& term, const Position& position);
  std::optional<Reduction> reduce_argument(const Term& term, const Position& position);
  std::optional<Reduction> pick_branch(const Term& conditional, const Position& position);
  std::optional<Reduction> reduce_root(const Use& rule, const Term& term, const Position& position,
                                       match::Units units = match::Units::visible);
  bool is_undone(const Term& term, const Term& result, const Position& position);
  bool close_premises(Reduction& reduction);

  match::Matcher& matcher_;
  const Goal& goal_;
  std::span<const Use> rules_;
  boost::unordered_flat_map<const void*, std::vector<Position>> irreducible_;  // by identity in the matcher
  std::vector<Claim> open_premises_;
  bool tries_units_ = true;
};

}  // namespace modulo::tactics
