// The left sides of a list of rules, in the form in which the engine matches them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "match/problem.hpp"
#include "rewrite/sums.hpp"

namespace modulo::rewrite {

struct Rule {
  std::string_view name;
  const Statement* statement;
  bool backwards;

  [[nodiscard]] const Term& from() const {
    return backwards ? statement->conclusion.right : statement->conclusion.left;
  }
  [[nodiscard]] const Term& to() const { return backwards ? statement->conclusion.left : statement->conclusion.right; }
};

// A rule's left side after some variables have been given units. No other unit vanishes when it is matched.
struct Pattern {
  std::size_t rule;
  Term term;  // in normal form
  HeadId head;
  Substitution units;
  std::vector<std::pair<std::uint32_t, const Symbol*>> forbidden;  // values that variables may not take
  // Whether the redex may be part of a longer sum or product, with operands before it or after it. That is needless
  // next to a variable that occurs once, which takes them.
  bool is_open_before = false;
  bool is_open_after = false;
  bool is_syntactic = false;  // free heads and distinct variables alone
};

// What the engine's parts share.
struct Workspace {
  explicit Workspace(Heap& terms) : heap(terms), store(terms.budget()), normaliser(terms.signature(), store) {}

  match::Id normalise(const Term& term) { return normaliser.normalise(term, normaliser.position_id({})); }
  HeadId head_of(const Term& term) { return heap.head_for(term.symbol(), term.sort()); }
  // `values` are those of `variables`.
  Ref build(const Term& term, std::span<const Term> variables = {}, const Ref* values = nullptr);

  Heap& heap;
  match::Store store;
  match::Normaliser normaliser;
};

// Whether the heap knows all the laws of the term's operators.
bool has_plain_laws(const Signature& signature, const Term& term);

// In the order of the rules. Nothing if one of them needs the general search: it has premises or sort variables, its
// relation is not `=`, or its left side is a variable, lacks one, or holds a polymorphic operator.
std::optional<std::vector<Pattern>> patterns_of(std::span<const Rule> rules, Workspace& workspace);

// The variables that stand for the operands before and after a redex.
Term operands_before(const Statement& statement, Sort sort);
Term operands_after(const Statement& statement, Sort sort);
// The term with those variables beside it, under the pattern's operator.
Term extended(const Term& term, const Pattern& pattern, const Statement& statement, bool before, bool after);

}  // namespace modulo::rewrite
