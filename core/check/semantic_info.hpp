// What the parts of an item mean: the one model behind hover, colours, navigation and rename. Checking does not keep
// it, so it is worked out on demand.
#pragma once

#include <cstdint>
#include <memory>
#include <stop_token>
#include <vector>

#include "check/scope/scope.hpp"
#include "syntax/tree.hpp"

namespace modulo::check {

// One occurrence of a name, where it is introduced or where it is used. Spans count from the start of the item.
struct Reference {
  enum class Kind : std::uint8_t {
    global,         // `declaration`, or `binder` for the item's own name in text that the parser skipped
    variable,       // bound, or a local constant of a proof: `binder`
    hypothesis,     // `binder`, which for h1, h2, … is the whole premise
    fact_variable,  // the x of `with x := …`: `variable`, of `declaration` or of a hypothesis (then also `binder`)
    sort_variable,  // `binder` is its first use in the item
    theory,         // `theory`, unless it is unknown or its block has no `end`
  };

  Span span;
  Kind kind = Kind::global;
  const Declaration* declaration = nullptr;
  Span binder;    // the name where this item introduces it; equal to `span` there
  Term variable;  // for both kinds of variable; empty if its sort could not be inferred
  FactPtr fact;   // for a fact, a hypothesis inside a proof, or the owner of a fact_variable
  const Theory* theory = nullptr;
};

struct Notes {
  // By syntax::NodeId. Empty for a sort, and for a node of a term that has an error.
  std::vector<Term> terms;
  // By syntax::StatementId. Null for one that has an error.
  std::vector<std::shared_ptr<const Statement>> statements;
  // In the order of the text. Names are resolved even around errors, overloads as far as they can be.
  std::vector<Reference> references;

  // The one that holds `offset`, or null.
  [[nodiscard]] const Reference* reference_at(Offset offset) const;
};

class Item;

// Inside a proof this uses the goals of its steps, if the item has been run and they were kept. Throws only Cancelled.
Notes annotate(const Item& item, const std::stop_token& stop = {});

}  // namespace modulo::check
