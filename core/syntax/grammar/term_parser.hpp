// Terms and sorts. Operators wait on an explicit stack until their operands are read, so terms need no recursion.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <string_view>
#include <vector>

#include "syntax/grammar/reader.hpp"

namespace modulo::syntax {

class TermParser {
 public:
  // Words that end a term outside brackets, even if an operator is spelled the same.
  using Stops = std::initializer_list<std::string_view>;

  explicit TermParser(Reader& reader);
  TermParser(const TermParser&) = delete;
  TermParser& operator=(const TermParser&) = delete;
  ~TermParser();

  NodeId term(Stops stops = {});
  NodeId sort();

  [[nodiscard]] bool at_relation() const;
  // A variable named `if` takes that word away from the grammar, for the rest of the item.
  void note_variable(std::string_view name) { binds_if_ = binds_if_ || name == "if"; }

 private:
  // An operator or bracket whose operands, from `base` on, are still being read.
  struct Pending {
    Node::Kind kind;
    std::uint32_t spelling;
    Fixity fixity;  // none for a bracket, a call, or a conditional before its `else`
    Span head;
    std::size_t base;
  };
  struct Spellings;

  void read_operand();
  [[nodiscard]] bool at_section() const;
  void read_section(Span bracket);
  // Takes a comma, `then` or `else` that continues the innermost bracket.
  bool read_separator();
  void reread_conditional_as_call();
  // Reads up to where an operand must follow, or else to the end of the term, and says which.
  bool read_operators(Stops stops);
  void read_infix(Fixity fixity);
  void read_closing();
  [[nodiscard]] bool has_pending_operator() const;

  void open(Node::Kind kind, std::uint32_t spelling, Fixity fixity, Span head);
  void close();
  void add_node(Node::Kind kind, std::uint32_t spelling, Span head, std::size_t base);
  void read_sort(std::size_t depth);
  void read_function_sort(std::size_t depth);
  NodeId pop_operand();
  std::uint32_t intern(std::string_view spelling);

  Reader& reader_;
  Tree& tree_;
  std::vector<Pending> pending_;
  std::vector<NodeId> operands_;
  std::size_t brackets_ = 0;
  std::size_t nesting_ = 0;
  bool binds_if_ = false;
  std::unique_ptr<Spellings> spellings_;
};

}  // namespace modulo::syntax
