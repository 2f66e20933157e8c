// Writes a graph of Coq terms as text. Each `let` stands at the lowest node that all its uses pass through, or else
// inside the binder that it needs. Coq's stack holds only some thousands of levels, and a `let` is one, so a term that
// nests deeper is cut into definitions.
#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "formats/coq/code.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {

class Printer {
 public:
  explicit Printer(Code& code) : code_(code), group_frames_(code.groups_.size()) {}

  Printed print(Expr root, const std::string& owner) {
    Printed printed;
    lay_out(root);
    if (nesting_ <= kMostNesting) {
      write(root, false, printed.term);
    } else {
      write_in_section(root, owner, printed);
    }
    printed.nesting = nesting_;
    return printed;
  }

 private:
  using Kind = Code::Kind;
  using Node = Code::Node;
  using Binder = Code::Binder;

  static constexpr std::size_t kMostNesting = 1500;
  static constexpr std::size_t kMostNestingInDefinition = 500;

  struct Layout {
    std::uint32_t uses = 0;
    Expr dominator = 0;
    Expr shortcut = 0;  // a dominator further up, chosen so that any other is a logarithmic number of jumps away
    std::uint32_t depth = 0;
    std::uint32_t lets = 0;  // how many may stand here
    bool is_definition = false;
    std::size_t nesting = 0;
    std::size_t frame = 0;  // while it is being spelt out
    std::string name;
  };
  struct Frame {
    std::string lets;
    std::vector<Expr> named;
  };

  [[nodiscard]] bool is_long(Expr expr) const {
    return code_.nodes_[expr].kind != Kind::name && code_.nodes_[expr].length > kLongestRepeated;
  }
  [[nodiscard]] bool is_shared(Expr expr) const { return layouts_[expr].uses > 1 && is_long(expr); }

  // From the root down, since parts are older than their whole. One entry past the root stands for the file.
  template <class Visit>
  void find_dominators(Expr root, Visit visit) {
    for (Layout& layout : layouts_) layout.uses = 0;
    layouts_[root].uses = 1;
    layouts_[root].dominator = layouts_[root + 1].shortcut = root + 1;
    for (Expr expr = root + 1; expr-- > 0;) {
      if (layouts_[expr].uses == 0) continue;
      visit(expr, layouts_[expr]);
      add_shortcut(layouts_[expr]);
      for (const Expr part : code_.nodes_[expr].parts) count_use(part, expr);
    }
  }

  void add_shortcut(Layout& layout) {
    const Layout& above = layouts_[layout.dominator];
    const Layout& further = layouts_[above.shortcut];
    const bool are_equally_long = above.depth - further.depth == further.depth - layouts_[further.shortcut].depth;
    layout.shortcut = are_equally_long ? further.shortcut : layout.dominator;
    layout.depth = above.depth + 1;
  }

  void count_use(Expr part, Expr whole) {
    Layout& layout = layouts_[part];
    if (layout.uses++ == 0) layout.dominator = whole;
    if (!is_long(part)) return;
    while (layout.dominator != whole) {
      const Expr higher = std::max(layout.dominator, whole);
      Expr& lower = layout.dominator < whole ? layout.dominator : whole;
      lower = layouts_[lower].shortcut <= higher ? layouts_[lower].shortcut : layouts_[lower].dominator;
    }
  }

  // With `declared`, the groups that are section variables, it also chooses the definitions.
  void lay_out(Expr root, const std::vector<Group>* declared = nullptr) {
    layouts_.assign(root + 2, {});
    find_dominators(root,
                    [&](Expr expr, const Layout& own) { layouts_[own.dominator].lets += is_shared(expr) ? 1U : 0U; });
    nesting_ = 0;
    find_dominators(root, [&](Expr expr, Layout& layout) {
      layout.nesting = layouts_[layout.dominator].nesting + layouts_[layout.dominator].lets + 1;
      layout.is_definition = declared != nullptr && expr != root && is_long(expr) &&
                             (layout.dominator > root || layout.nesting > kMostNestingInDefinition) &&
                             std::ranges::includes(*declared, code_.nodes_[expr].free);
      if (layout.is_definition) {
        layout.dominator = root + 1;
        layout.nesting = 0;
      }
      if (is_long(expr)) nesting_ = std::max(nesting_, layout.nesting);
    });
  }

  // The variables that the root binds become those of a section. Coq keeps just the ones that a definition mentions.
  void write_in_section(Expr root, const std::string& owner, Printed& printed) {
    std::string& out = printed.commands = "Section Modulo_steps.\n";
    std::vector<Group> declared;
    std::string mentions;
    for (; code_.nodes_[root].kind == Kind::function; root = code_.nodes_[root].parts.back()) {
      declared.push_back(code_.nodes_[root].group);
      for (const Binder& binder : code_.groups_[declared.back()]) {
        const std::string& name = code_.nodes_[binder.variable].name;
        out += "Variable " + name + " : ";
        lay_out(binder.type);
        write(binder.type, false, out);
        out += ".\n";
        mentions += "let _ := " + name + " in ";
      }
    }
    std::ranges::sort(declared);
    lay_out(root, &declared);
    const auto start_definition = [&] {
      printed.defined.push_back(code_.identifiers_.fresh(fmt::format("{}_part{}", owner, printed.defined.size() + 1)));
      out += "Definition " + printed.defined.back() + " := ";
      return printed.defined.back();
    };
    for (Expr expr = 0; expr < root; ++expr) {
      if (!layouts_[expr].is_definition) continue;
      layouts_[expr].name = start_definition();
      spell_out(expr, out);
      out += ".\n";
    }
    printed.term = start_definition();
    out += mentions;
    write(root, false, out);
    out += ".\nEnd Modulo_steps.\n\n";
  }

  template <class Write>
  void in_frame(std::size_t& number, std::string& out, Write write_inside) {
    const std::size_t outer = std::exchange(number, frames_.size());
    const std::size_t start = out.size();
    frames_.emplace_back();
    platform::deep(write_inside);
    out.insert(start, frames_.back().lets);
    for (const Expr expr : frames_.back().named) layouts_[expr].name.clear();
    frames_.pop_back();
    number = outer;
  }

  void write(Expr expr, bool is_argument, std::string& out) {
    const Node& node = code_.nodes_[expr];
    if (node.kind == Kind::name) {
      out += is_argument && node.name.starts_with('@') ? "(" + node.name + ")" : node.name;
    } else if (layouts_[expr].is_definition || is_shared(expr)) {
      if (layouts_[expr].name.empty()) define(expr);
      out += layouts_[expr].name;
    } else {
      if (is_argument) out += '(';
      spell_out(expr, out);
      if (is_argument) out += ')';
    }
  }

  void define(Expr expr) {
    std::string text;
    spell_out(expr, text);
    Layout& layout = layouts_[expr];
    std::size_t frame = layouts_[layout.dominator].frame;
    for (const Group group : code_.nodes_[expr].free) frame = std::max(frame, group_frames_[group]);
    layout.name = code_.identifiers_.fresh("e" + std::to_string(++defined_));
    frames_[frame].lets += "\n    let " + layout.name + " := " + text + " in ";
    frames_[frame].named.push_back(expr);
  }

  void spell_out(Expr expr, std::string& out) {
    const Node& node = code_.nodes_[expr];
    in_frame(layouts_[expr].frame, out,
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
  std::vector<Layout> layouts_;
  std::vector<std::size_t> group_frames_;
  std::vector<Frame> frames_;
  std::size_t defined_ = 0;
  std::size_t nesting_ = 0;
};

Printed Code::print(Expr root, const std::string& owner) {
  return Printer(*this).print(root, owner);
}

}  // namespace modulo::coq
