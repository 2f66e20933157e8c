// The sorts, terms and statements inside one proof, as Coq terms that leave nothing to infer.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "formats/coq/code.hpp"
#include "formats/coq/theory.hpp"

namespace modulo::coq {

template <class Value>
using TermMap = boost::unordered_flat_map<Term, Value, std::hash<Term>>;

// The sorts of the arguments, then that of the term.
std::vector<Sort> sorts_at(const Term& term);

// A lemma as a term whose type is this statement.
struct Available {
  Expr proof = 0;
  Statement statement;
};

// It takes the sorts and terms of a certificate, and writes their images under a reading.
class Terms {
 public:
  Terms(const Theory& theory, Reading reading)
      : theory_(theory), reading_(std::move(reading)), code_(theory.identifiers) {}
  explicit Terms(const Theory& theory)
      : Terms(theory, {{}, [&theory](const LemmaKey& key) { return theory.lemma(key); }}) {}

  [[nodiscard]] const Theory& theory() const { return theory_; }
  Code& code() { return code_; }

  // The same term with nothing held flat, with small numerals spelt out, and with one node for equal subterms.
  // All below want such terms.
  Term nested(const Term& term);
  Term apply(const Symbol* symbol, Sort sort, std::span<const Term> arguments);
  Term join(const Symbol* op, const Term& left, const Term& right);
  Term with_argument(const Term& term, std::size_t index, const Term& argument);

  // Locals and fixed sorts must be bound before they are used.
  void bind(Group group, const Term& local);
  void bind(Group group, Sort fixed);
  // A variable or a hole is a group of its own.
  Group group_of(const Term& variable);
  // One that no statement has.
  Term fresh_variable(std::string_view name, Sort sort);

  Expr of(Sort sort);
  Expr of(const Term& term);
  Expr of(const Statement& statement);  // its terms need not be nested
  Expr relation(const Relation* relation, Sort sort);
  Expr head(const Term& term);
  // The same with another constant, which has the sort variables of the head.
  Expr head(const Term& term, const Constant& constant);
  // Null if the file has no such lemma. `stated` gives its statement as the certificate has it.
  const Available* find(const LemmaKey& key, const std::function<Statement()>& stated);
  // A term of the type `wanted`, which is the image of `stated`. Nothing may have been written yet.
  Expr proof_of_image(const Statement& stated, const Statement& wanted, const std::function<Expr()>& prove_stated);
  // The lemma where its conclusion relates this sort, applied to values for its first variables.
  Expr use(const Available& lemma, Sort sort, std::span<const Term> values = {});

 private:
  Expr of_numeral(const Term& leaf);
  [[nodiscard]] Sort in_target(Sort sort) const { return image(reading_.morphism, sort, shared_); }
  Expr of_target(Sort sort);
  // Binds a new fixed sort for each.
  SortSubstitution bind_fixed(Group group, std::span<const Sort> variables);
  Expr adapted(const Lemma& lemma, const Statement& stated);
  // `sorts` are those of the constant's declaration, and `actual` the sorts whose images are their instances.
  Expr instance(const Constant& constant, std::span<const Sort> sorts, std::span<const Sort> actual);

  const Theory& theory_;
  Reading reading_;
  std::vector<Sort> shared_;  // the values of the variables that the images of sorts share
  Code code_;
  std::map<LemmaKey, std::optional<Available>> available_;
  boost::unordered_flat_map<const void*, std::pair<Term, Term>> nested_;  // the first keeps its address in use
  boost::unordered_flat_map<Sort, Expr> sorts_;
  TermMap<Term> interned_;
  TermMap<Expr> written_;
  TermMap<Group> groups_;
  std::uint32_t last_fresh_index_ = std::numeric_limits<std::uint32_t>::max();
};

}  // namespace modulo::coq
