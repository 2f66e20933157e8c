// What the Coq file has declared so far, and under which names.
#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "formats/coq/identifiers.hpp"
#include "formats/coq/notations.hpp"
#include "kernel/rules/theorem.hpp"
#include "term/law_statements.hpp"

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

enum class RelationLaw : std::uint8_t { refl, sym, trans, over };

// The maps are only searched, so the order of addresses does not matter.
struct Theory {
  Identifiers identifiers;
  std::map<SortKey, std::string> sorts;
  std::map<SortKey, Schemes> schemes;
  std::map<const Symbol*, Constant> symbols;
  std::map<const Relation*, Constant> relations;
  std::map<std::pair<const Relation*, RelationLaw>, Lemma> relation_laws;
  std::map<std::tuple<const Symbol*, const Relation*, Law>, Lemma> laws;
  std::map<const Symbol*, std::vector<std::pair<Proper, Lemma>>> propers;
  std::map<const Fact*, std::string> facts;
  std::string extensionality;  // the name that it takes, if some proof needs it
};

}  // namespace modulo::coq
