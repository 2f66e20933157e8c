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
};

// An entity and where it stands in this version of its file.
struct Declaration {
  const Entity* entity = nullptr;
  const Source* source = nullptr;
  Span item;
  Span comment;          // for syntax::comment_text
  bool is_weak = false;  // the library has gained it since format 1, so it gives way to other declarations

  [[nodiscard]] Span name_span() const { return entity->span.shifted(item.begin); }
};

class Environment;
struct Footprint;
struct Vocabulary;

// A view of a few words, safe to use from any thread. It and all that it returns by pointer or reference live as long
// as the Snapshot, except for what is interned or shared. Names are in NFC.
class Scope {
 public:
  Scope() = default;  // to be assigned

  [[nodiscard]] const Signature& signature() const;
  [[nodiscard]] const syntax::Notation& notation() const;
  // For text that must read back here: it annotates where a sort would be lost.
  [[nodiscard]] syntax::PrintOptions print_options() const;

  // In order of declaring. `=` has no declaration.
  [[nodiscard]] std::span<const Declaration> all(Namespace space) const;
  // The earliest of that name, or null.
  [[nodiscard]] const Declaration* find(Namespace space, std::string_view name) const;
  // The overloads of a symbol or relation, one after another. Null after the last.
  [[nodiscard]] const Declaration* next_overload(const Declaration& declaration) const;
  [[nodiscard]] std::vector<const Declaration*> overloads(Namespace space, std::string_view name) const;

  // Null for locals, variables, `=`, hypotheses, and what is not visible here.
  [[nodiscard]] const Declaration* declaration_of(const Symbol* symbol) const;
  [[nodiscard]] const Declaration* declaration_of(const Relation* relation) const;
  [[nodiscard]] const Declaration* declaration_of(const Fact& fact) const;

  // Null for a rule list too.
  [[nodiscard]] FactPtr find_fact(std::string_view name) const;
  // Axioms and theorems, in order.
  [[nodiscard]] std::vector<FactPtr> facts() const;

  // The same view, for one thread, which notes in `footprint` what is asked of it: see footprint.hpp.
  [[nodiscard]] Scope recording(Footprint& footprint) const;
  [[nodiscard]] Footprint* footprint() const { return footprint_; }

 private:
  friend class Environment;

  const Environment* environment_ = nullptr;
  const Vocabulary* vocabulary_ = nullptr;
  std::array<std::uint32_t, 4> sizes_{};  // by Namespace
  Footprint* footprint_ = nullptr;
};

}  // namespace modulo::check
