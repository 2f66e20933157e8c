#include "coq/code.hpp"

#include <algorithm>

#include "kernel/vocabulary.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {
namespace {

// A term that is no longer than this is repeated. Each `let` slows down all of Coq's later look-ups.
constexpr std::size_t kLongestRepeated = 60;

}  // namespace

// Each `let` stands just inside the innermost binder that it needs, so that all its users see it.
class Code::Printer {
 public:
  explicit Printer(Code& code)
      : code_(code), uses_(code.nodes_.size()), names_(code.nodes_.size()), depths_(code.groups_.size()) {}

  std::string print(Expr root) {
    uses_[root] = 1;
    for (Expr expr = root + 1; expr-- > 0;) {  // parts are older than their whole
      if (uses_[expr] == 0) continue;
      for (const Expr part : code_.nodes_[expr].parts) ++uses_[part];
    }
    return in_frame(root);
  }

 private:
  struct Frame {
    std::string lets;
    std::vector<Expr> named;
  };

  std::string in_frame(Expr body) {
    frames_.emplace_back();
    std::string text;
    write(body, false, text);
    text.insert(0, frames_.back().lets);
    for (const Expr expr : frames_.back().named) names_[expr].clear();
    frames_.pop_back();
    return text;
  }

  void write(Expr expr, bool is_argument, std::string& out) {
    const Node& node = code_.nodes_[expr];
    if (node.kind == Kind::name) {
      out += is_argument && node.name.starts_with('@') ? "(" + node.name + ")" : node.name;
    } else if (uses_[expr] > 1 && node.length > kLongestRepeated) {
      if (names_[expr].empty()) define(expr);
      out += names_[expr];
    } else {
      if (is_argument) out += '(';
      spell_out(node, out);
      if (is_argument) out += ')';
    }
  }

  void define(Expr expr) {
    std::string text;
    spell_out(code_.nodes_[expr], text);
    std::size_t depth = 0;
    for (const Group group : code_.nodes_[expr].free) depth = std::max(depth, depths_[group]);
    names_[expr] = code_.names_.fresh("e" + std::to_string(++defined_));
    frames_[depth].lets += "\n    let " + names_[expr] + " := " + text + " in ";
    frames_[depth].named.push_back(expr);
  }

  void spell_out(const Node& node, std::string& out) {
    platform::deep([&] { node.kind == Kind::application ? write_application(node, out) : write_binder(node, out); });
  }

  void write_application(const Node& node, std::string& out) {
    write(node.parts.front(), code_.nodes_[node.parts.front()].kind != Kind::name, out);
    for (std::size_t i = 1; i < node.parts.size(); ++i) {
      out += ' ';
      write(node.parts[i], true, out);
    }
  }

  void write_binder(const Node& node, std::string& out) {
    out += node.kind == Kind::function ? "fun" : "forall";
    for (const Binder& binder : code_.groups_[node.group]) {
      out += " (" + code_.nodes_[binder.variable].name + " : ";
      write(binder.type, false, out);
      out += ')';
    }
    out += node.kind == Kind::function ? " => " : ", ";
    const std::size_t outer = std::exchange(depths_[node.group], frames_.size());
    out += in_frame(node.parts.back());
    depths_[node.group] = outer;
  }

  Code& code_;
  std::vector<std::uint32_t> uses_;
  std::vector<std::string> names_;
  std::vector<std::size_t> depths_;  // of each group's frame
  std::vector<Frame> frames_;
  std::size_t defined_ = 0;
};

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
  const Expr made = add({.name = names_.fresh(spelling), .free = {group}});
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

std::string Code::print(Expr root) {
  return Printer(*this).print(root);
}

}  // namespace modulo::coq
