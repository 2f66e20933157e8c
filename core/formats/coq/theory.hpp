// What the Coq file has declared so far, and under which names.
#pragma once

#include <functional>
#include <map>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "formats/coq/identifiers.hpp"
#include "formats/coq/notations.hpp"
#include "kernel/rules/theorem.hpp"
#include "term/law_statements.hpp"
#include "term/morphism.hpp"

namespace modulo::coq {

// A proof cannot be written. The message completes "it is left out, because …".
class Unexportable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// In Coq it takes its sort variables, in the order of `sort_variables_of`, then its variables, then its premises.
struct Lemma {
  std::string name;
  Statement statement;
};

// An operator or a relation. Its sort variables are implicit arguments, in the order of their numbers.
struct Constant {
  std::string name;
  Notation notation;
};

// A sort with parameters, whatever its arguments are.
using SortKey = std::pair<std::string, Origin>;
inline SortKey key_of(Sort sort) {
  return {sort.name(), sort.origin()};
}

// How a data sort is taken apart. Coq's schemes take the sort's arguments first.
struct Schemes {
  std::string induction;
  std::string recursion;
  std::string cancellation;  // of the natural numbers' `+`
};

// What a proof may rest on: a fact, a law of an operator, a property of a relation, or a `proper`.
using LawKey = std::tuple<const Symbol*, const Relation*, Law>;
using PropertyKey = std::pair<const Relation*, Property>;
using ProperKey = std::tuple<const Symbol*, std::vector<std::pair<const Relation*, bool>>, std::vector<Sort>>;
using LemmaKey = std::variant<const Fact*, LawKey, PropertyKey, ProperKey>;

// Its sorts must be filled in, as those in a signature are.
inline ProperKey key_of(const Proper& proper) {
  std::vector<std::pair<const Relation*, bool>> relations{{proper.result.relation(), proper.result.is_flipped()}};
  for (const Directed argument : proper.arguments) relations.emplace_back(argument.relation(), argument.is_flipped());
  return {proper.op, std::move(relations), proper.sorts};
}

// How to write a proof that was made in a theory, so that it proves the copy in an instance. A proof that stands where
// it was made has an empty morphism.
struct Reading {
  Morphism morphism;
  // One that states the image, perhaps at more general sorts. Null if there is none.
  std::function<const Lemma*(const LemmaKey&)> lemma;
};

// The maps are only searched, so the order of addresses does not matter.
struct Theory {
  Identifiers identifiers;
  std::map<SortKey, std::string> sorts;
  std::map<SortKey, Schemes> schemes;
  std::map<const Symbol*, Constant> symbols;
  std::map<const Relation*, Constant> relations;
  std::map<LemmaKey, Lemma> lemmas;
  std::string extensionality;  // the name that it takes, if some proof needs it

  [[nodiscard]] const Lemma* lemma(const LemmaKey& key) const {
    const auto found = lemmas.find(key);
    return found != lemmas.end() ? &found->second : nullptr;
  }
};

}  // namespace modulo::coq
