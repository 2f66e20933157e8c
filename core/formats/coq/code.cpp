#include "formats/coq/code.hpp"

#include <algorithm>

#include "kernel/rules/vocabulary.hpp"

namespace modulo::coq {

Expr Code::add(Node node) {
  if (node.kind != Kind::name) {
    std::vector<Expr> key = node.parts;
    key.insert(key.end(), {node.group, static_cast<Expr>(node.kind)});
    const auto [found, is_new] = compounds_.emplace(std::move(key), static_cast<Expr>(nodes_.size()));
    if (!is_new) return found->second;
  }
  node.length = node.name.size() + 1;
  for (const Expr part : node.parts) {
    kernel::unite(node.free, nodes_[part].free);
    node.length = std::min(node.length + nodes_[part].length, kLongestRepeated + 1);
  }
  if (node.kind == Kind::function || node.kind == Kind::forall) std::erase(node.free, node.group);
  nodes_.push_back(std::move(node));
  return static_cast<Expr>(nodes_.size() - 1);
}

Expr Code::global(const std::string& name) {
  if (const auto found = globals_.find(name); found != globals_.end()) return found->second;
  return globals_[name] = add({.name = name});
}

Expr Code::apply(Expr function, std::vector<Expr> arguments) {
  if (arguments.empty()) return function;
  arguments.insert(arguments.begin(), function);
  return add({.kind = Kind::application, .parts = std::move(arguments)});
}

Group Code::group() {
  groups_.emplace_back();
  return static_cast<Group>(groups_.size() - 1);
}

Expr Code::variable(Group group, std::string_view spelling, Expr type) {
  const Expr made = add({.name = identifiers_.fresh(spelling), .free = {group}});
  groups_[group].push_back({made, type});
  return made;
}

Expr Code::bind(Kind kind, Group group, Expr body) {
  if (groups_[group].empty()) return body;
  Node node{.kind = kind, .group = group};
  for (const Binder& binder : groups_[group]) node.parts.push_back(binder.type);
  node.parts.push_back(body);
  return add(std::move(node));
}

}  // namespace modulo::coq
