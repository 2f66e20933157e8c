#include "coq/code.hpp"

#include <algorithm>

#include "kernel/vocabulary.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {
namespace {

// A term that is no longer than this is repeated. Each `let` slows down all of Coq's later look-ups.
constexpr std::size_t kLongestRepeated = 60;

}  // namespace

// Each `let` stands at the lowest node that all its uses pass through, or else inside the binder that it needs. Were
// they all at the top, some thousands of them would overflow Coq's stack.
class Code::Printer {
 public:
  explicit Printer(Code& code) : code_(code), notes_(code.nodes_.size()), group_frames_(code.groups_.size()) {}

  std::string print(Expr root) {
    notes_[root].uses = 1;
    for (Expr expr = root + 1; expr-- > 0;) {  // parts are older than their whole
      if (notes_[expr].uses == 0) continue;
      for (const Expr part : code_.nodes_[expr].parts) note_use(part, expr);
    }
    std::string text;
    write(root, false, text);
    return text;
  }

 private:
  struct Note {
    std::uint32_t uses = 0;
    Expr dominator = 0;
    std::size_t frame = 0;  // while it is being spelt out
    std::string name;
  };
  struct Frame {
    std::string lets;
    std::vector<Expr> named;
  };

  void note_use(Expr part, Expr whole) {
    Note& note = notes_[part];
    if (note.uses++ == 0) note.dominator = whole;
    if (code_.nodes_[part].length <= kLongestRepeated) return;
    while (note.dominator != whole) {
      Expr& lower = note.dominator < whole ? note.dominator : whole;
      lower = notes_[lower].dominator;
    }
  }

  template <class Write>
  void in_frame(std::size_t& number, std::string& out, Write write_inside) {
    const std::size_t outer = std::exchange(number, frames_.size());
    const std::size_t start = out.size();
    frames_.emplace_back();
    platform::deep(write_inside);
    out.insert(start, frames_.back().lets);
    for (const Expr expr : frames_.back().named) notes_[expr].name.clear();
    frames_.pop_back();
    number = outer;
  }

  void write(Expr expr, bool is_argument, std::string& out) {
    const Node& node = code_.nodes_[expr];
    if (node.kind == Kind::name) {
      out += is_argument && node.name.starts_with('@') ? "(" + node.name + ")" : node.name;
    } else if (notes_[expr].uses > 1 && node.length > kLongestRepeated) {
      if (notes_[expr].name.empty()) define(expr);
      out += notes_[expr].name;
    } else {
      if (is_argument) out += '(';
      spell_out(expr, out);
      if (is_argument) out += ')';
    }
  }

  void define(Expr expr) {
    std::string text;
    spell_out(expr, text);
    Note& note = notes_[expr];
    std::size_t frame = notes_[note.dominator].frame;
    for (const Group group : code_.nodes_[expr].free) frame = std::max(frame, group_frames_[group]);
    note.name = code_.names_.fresh("e" + std::to_string(++defined_));
    frames_[frame].lets += "\n    let " + note.name + " := " + text + " in ";
    frames_[frame].named.push_back(expr);
  }

  void spell_out(Expr expr, std::string& out) {
    const Node& node = code_.nodes_[expr];
    in_frame(notes_[expr].frame, out,
             [&] { node.kind == Kind::application ? write_application(node, out) : write_binder(node, out); });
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
    in_frame(group_frames_[node.group], out, [&] { write(node.parts.back(), false, out); });
  }

  Code& code_;
  std::vector<Note> notes_;
  std::vector<std::size_t> group_frames_;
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
