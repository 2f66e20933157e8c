// Normal forms, matches and instances modulo the laws. Nothing here is trusted: the kernel confirms what it proposes.
//
// Every search is lazy: it calls a visitor for each solution, in an order that depends on the terms alone, until the
// visitor returns false. Visitors may call back into the same Matcher. Any call may throw LimitError or Cancelled.
// Variables of a subject count as constants. Every term that comes out is in normal form.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::match {

// Whether a variable may take a unit that then disappears from the pattern.
enum class Units : std::uint8_t {
  visible,
  successors,  // only the `n` of an argument such as `n + 1`, as the equations of a definition need
  any,
};

struct Equation {
  Term pattern;
  Term subject;
  Position position;
};

// A fact's conclusion, in the direction in which it is used.
struct Rule {
  Term from;
  Directed relation;
  Term to;
  // Substituted before matching. Its values may hold sort variables that it leaves unbound; matching then binds them.
  Substitution given;
};

Rule forwards(const Claim& claim, Substitution given = {});
Rule backwards(const Claim& claim, Substitution given = {});

// Where a redex stands in the normal form of the subject.
struct RedexPath {
  std::vector<std::uint32_t> path;      // argument numbers, from the root down to a node
  std::vector<std::uint32_t> operands;  // which of its arguments the redex takes; none if it is the whole node
  bool is_joined = false;               // the redex is a unit that is joined to that node
};

struct Instance {
  std::size_t occurrence = 0;  // of its context, from 1
  std::size_t choice = 0;      // among that context's substitutions, from 1
  Term context;
  Position position;          // of the hole
  Substitution substitution;  // with `given`; variables that occur only in `to` stay unbound
  Term redex;
  Term result;  // the whole subject, rewritten; it holds any unbound variables
  RedexPath place;
};

// The places where a rule is tried, in the order in which they are numbered.
enum class Places : std::uint8_t {
  shown,   // subterms, parts of sums and stretches of products
  joined,  // units joined to a node: only with Units::any, or if the pattern is itself a unit
};

struct Search {
  Units units = Units::visible;
  Places places = Places::shown;
  // For Places::joined: operators of the fact besides those of its two sides, such as its premises'.
  std::vector<const Symbol*> more_operators;
};

// An operator that does not carry down a relation that a rule needs.
struct Obstacle {
  const Symbol* op = nullptr;  // null if the relation is not allowed even at the root
  std::size_t argument = 0;    // from 0
};

class Matcher {
 public:
  // One thread at a time. It keeps every term that it meets until it is destroyed.
  Matcher(Signature signature, Budget& budget);
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;
  ~Matcher();

  [[nodiscard]] const Signature& signature() const;
  [[nodiscard]] Budget& budget() const;

  // Equal normal forms from one Matcher share their `identity`. Variables and holes are allowed.
  Term normalise(const Term& term, const Position& position);
  bool equal(const Term& left, const Term& right, const Position& position);

  // These return false if the visitor stopped them.

  // Matches all the equations at their roots, with one substitution that extends `given`.
  bool match(std::span<const Equation> equations, const Substitution& given, Units units,
             const std::function<bool(const Substitution&)>& visit);
  // The instances at positions that allow the rule's relation.
  bool instances(const Rule& rule, const Term& subject, const Position& position, const Search& search,
                 const std::function<bool(const Instance&)>& visit);

  // Runs `search`, during which a variable takes only about `width` of the least and of the greatest shares of a large
  // numeral. Gives the most shares that were passed over at once, so 0 if every solution was seen.
  std::uint64_t sampling_numerals(std::uint32_t width, const std::function<void()>& search);

  // Why an instance that would exist if every position allowed the rule's relation does not.
  std::optional<Obstacle> obstacle(const Rule& rule, const Term& subject, const Position& position, Units units);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace modulo::match
