// Coq terms as a graph in which equal terms are one node. In print, a node that is used twice gets a `let`.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/coq/identifiers.hpp"

namespace modulo::coq {

using Expr = std::uint32_t;
// Variables that are bound together. Their types must not mention each other.
using Group = std::uint32_t;

// A term that is no longer than this is repeated. Each `let` slows down all of Coq's later look-ups.
inline constexpr std::size_t kLongestRepeated = 60;

struct Printed {
  std::string commands;              // must come before the term
  std::vector<std::string> defined;  // the global names that they take
  std::string term;
  std::size_t nesting = 0;  // the deepest, in brackets and `let`s
  bool needs_extensionality = false;
};

class Code {
 public:
  explicit Code(const Identifiers& globals) : identifiers_(&globals) {}

  Expr global(const std::string& name);
  Expr apply(Expr function, std::vector<Expr> arguments);
  Expr call(const std::string& name, std::vector<Expr> arguments) { return apply(global(name), std::move(arguments)); }

  [[nodiscard]] bool mentions(const std::string& global) const { return globals_.contains(global); }

  Group group();
  Expr variable(Group group, std::string_view spelling, Expr type);
  // Both give the body itself if the group is empty.
  Expr function(Group group, Expr body) { return bind(Kind::function, group, body); }
  Expr forall(Group group, Expr body) { return bind(Kind::forall, group, body); }

  // Every variable in it must be bound. Parts that would nest too deeply become definitions, named after `owner`.
  Printed print(Expr root, const std::string& owner);

 private:
  friend class Printer;
  enum class Kind : std::uint8_t { name, application, function, forall };

  struct Node {
    Kind kind = Kind::name;
    std::string name;
    std::vector<Expr> parts;  // a function and its arguments, or the types of a group and then a body
    Group group = 0;
    std::vector<Group> free;  // in increasing order
    std::size_t length = 0;   // roughly, in print; it stops growing
  };
  struct Binder {
    Expr variable;
    Expr type;
  };

  Expr add(Node node);
  Expr bind(Kind kind, Group group, Expr body);

  Identifiers identifiers_;
  std::vector<Node> nodes_;
  std::vector<std::vector<Binder>> groups_;
  boost::unordered_flat_map<std::string, Expr> globals_;
  boost::unordered_flat_map<std::vector<Expr>, Expr> compounds_;  // by parts, and then the group and the kind
};

}  // namespace modulo::coq
