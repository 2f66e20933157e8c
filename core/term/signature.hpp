// The laws, morphisms and data types in force at one point of a script, and what they mean for each position of a term.
// The kernel trusts this file: a Signature refuses every declaration that would make normalising unsound.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "term/data_type.hpp"
#include "term/statement.hpp"

namespace modulo {

struct Laws {
  bool assoc = false;
  bool comm = false;
  bool idem = false;
  const Symbol* unit = nullptr;

  [[nodiscard]] bool any() const { return assoc || comm || unit != nullptr; }
  bool operator==(const Laws&) const = default;
};

struct Proper {
  const Symbol* op = nullptr;
  std::vector<Directed> arguments;
  Directed result;
  // The operator's parameters and then its result, where this holds. Left empty, it is wherever the relations allow;
  // the Signature narrows it to that in any case.
  std::vector<Sort> sorts;

  bool operator==(const Proper&) const = default;
};

// The relations up to which a subterm may be replaced: `s` may become `t` if `s R t` for one of them.
class Position {
 public:
  Position() = default;  // `=` alone
  // The left side of a goal with this relation, or with it flipped the right side. A strict order gives its preorder,
  // and a relation with no laws gives `=`.
  explicit Position(Directed relation) { add(relation); }

  [[nodiscard]] bool allows(Directed relation) const;
  // Closed under implication, but without `=`.
  [[nodiscard]] const std::vector<Directed>& relations() const { return relations_; }
  void add(Directed relation);

  friend bool operator==(const Position& left, const Position& right);

 private:
  std::vector<Directed> relations_;
};

// A cheap value: copies share their contents, and a declaration changes only the copy that it is made on.
class Signature {
 public:
  // Each throws LawError and changes nothing if the declaration cannot stand. Repeating one is harmless.
  void declare(const Relation* relation);  // their order decides which equivalence a position takes
  void declare(const Symbol* op, const Laws& laws, const Relation* relation = equality());
  void declare(const Proper& proper);
  // Throws DataError. The sort and its constructors must be new: nothing else may have been assumed of them.
  void declare(const DataType& data);

  // A weaker signature, in which these operators have no laws.
  [[nodiscard]] Signature without_laws(std::span<const Symbol* const> operators) const;

  // Of an instance of a data sort, or else null. It lasts as long as this signature.
  [[nodiscard]] const DataType* data_type(Sort sort) const;
  // Of the natural numbers, only `0` is one.
  [[nodiscard]] bool is_constructor(const Symbol* symbol) const;

  // The earliest-declared equivalence of a position, or `=`.
  [[nodiscard]] const Relation* equivalence_at(const Position& position) const;
  // Those of `=` included.
  [[nodiscard]] Laws laws(const Symbol* op, const Relation* equivalence = equality()) const;
  [[nodiscard]] Laws laws(const Symbol* op, const Position& position) const {
    return laws(op, equivalence_at(position));
  }
  // The equivalences, `=` among them, for which laws of `op` were declared.
  [[nodiscard]] std::vector<const Relation*> relations_with_laws(const Symbol* op) const;
  [[nodiscard]] const std::vector<Proper>& propers(const Symbol* op) const;

  // The position of argument `index` of an application that stands at `position`. `sorts` are those of its arguments
  // and then its own. The operands of an associative operator all stand where its first argument does.
  [[nodiscard]] Position argument_position(const Position& position, const Symbol* op, std::span<const Sort> sorts,
                                           std::size_t index) const;
  // The same for a term. If it holds extra arguments, its operator must be associative at `position`: else `unfold` it.
  [[nodiscard]] Position argument_position(const Position& position, const Term& term, std::size_t index) const;

  // Whether the same declarations were made, in the same order. Immediate for copies, and for most that differ.
  friend bool operator==(const Signature& left, const Signature& right);
  [[nodiscard]] std::size_t hash() const;

 private:
  struct Entry;
  struct Branch;
  struct Change;
  struct History;
  struct Key;

  [[nodiscard]] const Entry& entry(const Key& key) const;
  void set_entry(const Key& key, Entry changed);
  void remember(Change change, std::size_t change_hash);

  std::shared_ptr<const Branch> entries_;
  std::shared_ptr<const std::vector<const Relation*>> equivalences_;
  std::shared_ptr<const History> history_;
};

// Laws of an operator for a relation, or else a `proper`.
struct LawDeclaration {
  const Symbol* op = nullptr;
  Laws laws;
  const Relation* relation = equality();
  std::optional<Proper> proper;

  void add_to(Signature& signature) const;
  bool operator==(const LawDeclaration&) const = default;
};

}  // namespace modulo
