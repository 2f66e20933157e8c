// Patterns, in the equations of a definition and after `case`. Their sorts are known, so nothing is inferred: a sort's
// data type says what each name means.
#pragma once

#include <deque>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "check/elaborate/readings.hpp"

namespace modulo::check {

class PatternReader {
 public:
  struct Variable {
    syntax::Name name;  // its text is empty for `_`
    Term term;
  };

  explicit PatternReader(const TypingContext& context) : context_(context), tree_(context.tree) {}

  // Throws ItemError or LimitError.
  Term read(syntax::NodeId id, Sort sort);
  // A new variable that is named `_`.
  Term unnamed(Sort sort, Span span);

  // Numbered as they were met.
  [[nodiscard]] const std::deque<Variable>& variables() const { return variables_; }

 private:
  Term read_node(syntax::NodeId id, Sort sort);
  Term read_name(const syntax::Node& node, Sort sort);
  Term read_number(const syntax::Node& node, const DataType& data);
  Term read_sum(syntax::NodeId id, const DataType& data);
  Term read_chain(syntax::NodeId id, Sort sort);
  Term read_list(const syntax::Node& node, Sort sort);
  Term read_annotation(syntax::NodeId id, Sort sort);

  struct Constructor {
    const Symbol* symbol;
    std::vector<Sort> fields;
  };
  // Throws unless the sort has one of this name that takes so many arguments.
  [[nodiscard]] Constructor constructor(const std::string& name, std::size_t arity, Sort sort, Span span) const;
  [[noreturn]] void fail_constructor(const std::string& name, Sort sort, Span span) const;
  void note(Span span, const Symbol* symbol) const;

  const TypingContext& context_;
  const syntax::Tree& tree_;
  std::deque<Variable> variables_;
  std::set<std::string> names_;  // those written
};

// Throws if the annotation is Haskell's `(x:xs)`.
void refuse_single_colon(const Scope& scope, const syntax::Tree& tree, syntax::NodeId annotation);

// "`nil` and `x :: xs`", for messages.
std::string list_cases(const DataType& data, const Scope& scope);

}  // namespace modulo::check
