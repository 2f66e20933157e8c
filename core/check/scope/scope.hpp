// What is visible at one point of a script, imports included.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/diagnostic.hpp"
#include "syntax/grammar/notation.hpp"
#include "syntax/print/printer.hpp"
#include "term/signature.hpp"

namespace modulo::check {

// With the lists that it names written out.
struct RuleList {
  struct Rule {
    FactPtr fact;
    bool backwards = false;

    bool operator==(const Rule&) const = default;
  };

  std::vector<Rule> rules;
  std::shared_ptr<const RuleList> written;  // of a copy, which holds only the copied rules: the list as it was written

  [[nodiscard]] const RuleList& root() const { return written ? *written : *this; }
};

// A name that an item introduces. Just one of its meanings is set, which `space` narrows down.
struct Entity {
  Namespace space = Namespace::symbol;
  std::string name;
  Span span;  // of the name, from the start of the item
  Sort sort;  // with variables as its arguments: List('a)
  const Symbol* symbol = nullptr;
  const Relation* relation = nullptr;
  FactPtr fact;
  std::shared_ptr<const RuleList> rules;
  bool is_defined = false;  // a symbol of `define`, even if that has an error
  bool is_weak = false;     // a copy of something weak, and so weak however it arrives

  // Whether it is a fact or a rule list that an instance of a theory made.
  [[nodiscard]] bool is_copy() const { return (fact && fact->original) || (rules && rules->written); }
};

// An entity and where it stands in this version of its file.
struct Declaration {
  const Entity* entity = nullptr;
  const Source* source = nullptr;
  Span item;
  Span comment;  // for syntax::comment_text
  // An import of the library gives it, and did not in format 1. It is hidden by whatever clashes with it, and a reading
  // without it is preferred.
  bool is_weak = false;
  bool is_indirect = false;  // of a module that came only with another, so that a reading prefers other weak names

  [[nodiscard]] Span name_span() const { return entity->span.shifted(item.begin); }
};

class Environment;
class Item;
struct Footprint;
struct Theory;
struct Vocabulary;

// A `theory` block that has ended.
struct TheoryBlock {
  const Theory* theory = nullptr;
  bool is_weak = false;  // the library's, which loses to a script's of that name
};

// A view of a few words, safe to use from any thread. It and all that it returns by pointer or reference live as long
// as the Snapshot, except for what is interned or shared. Names are in NFC.
class Scope {
 public:
  Scope() = default;  // to be assigned

  [[nodiscard]] const Signature& signature() const;
  [[nodiscard]] const syntax::Notation& notation() const;
  // Of what is declared here.
  [[nodiscard]] modulo::Origin origin() const;
  // For text that must read back here: it annotates where a sort would be lost.
  [[nodiscard]] syntax::PrintOptions print_options() const;

  // In order of declaring, with the weak ones that are hidden. `=` has no declaration.
  [[nodiscard]] std::span<const Declaration> all(Namespace space) const;
  // For one of `all`. The functions below pass over those that are not.
  [[nodiscard]] bool is_visible(const Declaration& declaration) const;
  // The earliest of that name, or null.
  [[nodiscard]] const Declaration* find(Namespace space, std::string_view name) const;
  // The overloads of a symbol or relation, or the equations of one spelling, one after another. Null after the last.
  [[nodiscard]] const Declaration* next_overload(const Declaration& declaration) const;
  [[nodiscard]] std::vector<const Declaration*> overloads(Namespace space, std::string_view name) const;

  // Null for locals, variables, `=`, hypotheses, and what is not visible here.
  [[nodiscard]] const Declaration* declaration_of(const Symbol* symbol) const;
  [[nodiscard]] const Declaration* declaration_of(const Relation* relation) const;
  [[nodiscard]] const Declaration* declaration_of(const Fact& fact) const;

  // With those that are hidden.
  [[nodiscard]] std::vector<const Declaration*> ever_named(Namespace space, std::string_view name) const;
  // The first of that name. Null for a rule list too.
  [[nodiscard]] FactPtr find_fact(std::string_view name) const;
  // Axioms, theorems and the equations of definitions, in order.
  [[nodiscard]] std::vector<FactPtr> facts() const;
  // The items that added a sort, a symbol, a relation or a law, in order, whether or not their names are hidden.
  [[nodiscard]] std::span<const Item* const> vocabulary_items() const;
  // In order. Files and modules are theories too, but are not listed.
  [[nodiscard]] std::span<const TheoryBlock> theories() const;

  // The same view, in which a script of format 1 also sees the library's copies of the facts that it knows.
  [[nodiscard]] Scope with_all_copies() const;
  // The facts or rule lists that a name stands for in a step, originals before their copies.
  [[nodiscard]] std::vector<const Entity*> meanings(std::string_view fact_name) const;

  // The same view, for one thread, which notes in `footprint` what is asked of it: see footprint.hpp.
  [[nodiscard]] Scope recording(Footprint& footprint) const;
  [[nodiscard]] Scope unrecorded() const;
  [[nodiscard]] Footprint* footprint() const { return footprint_; }

 private:
  friend class Environment;

  // The first that is visible, from this place in a chain of overloads on.
  [[nodiscard]] const Declaration* visible_from(Namespace space, std::uint32_t index) const;

  const Environment* environment_ = nullptr;
  const Vocabulary* vocabulary_ = nullptr;
  std::array<std::uint32_t, 4> sizes_{};  // by Namespace
  std::uint32_t time_ = 0;                // how many declarations there have been in all
  std::uint32_t theories_ = 0;
  bool has_all_copies_ = false;
  Footprint* footprint_ = nullptr;
};

}  // namespace modulo::check
