// A small theory with one operator for each combination of laws, and terms over it that share no code with the product.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace modulo::oracle {

struct Operator {
  std::string name;
  int arity = 0;
  bool assoc = false;
  bool comm = false;
  bool idem = false;
  std::string unit;
};

const std::vector<Operator>& operators();
// A variable or the hole counts as a constant without laws.
const Operator& operator_named(const std::string& name);

// Variables are X, Y and Z; the hole is _.
struct Tree {
  explicit Tree(std::string head_name = "_", std::vector<Tree> operands = {});

  [[nodiscard]] bool is_variable() const { return head >= "X" && head <= "Z"; }
  friend bool operator==(const Tree& left, const Tree& right) { return left.text == right.text; }
  friend bool operator<(const Tree& left, const Tree& right) { return left.text < right.text; }

  std::string head;
  std::vector<Tree> arguments;
  std::string text;  // in prefix notation, as Maude reads and writes it
};

using Values = std::map<std::string, Tree>;

Tree parse(std::string_view text);
// The normal form of an application whose operands are normal.
Tree join(const Operator& op, const std::vector<Tree>& operands);
Tree normal(const Tree& tree);
// Replaces leaves by name.
Tree replace(const Tree& tree, const Values& values);
bool mentions(const Tree& tree, const std::string& head);
std::string describe(const Values& values);

}  // namespace modulo::oracle
