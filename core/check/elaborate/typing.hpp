// The work behind one call of the Elaborator. Terms are first drafted, which collects what their sorts must satisfy;
// `solve` then settles the overloads; and last the terms are built. Each pass is a loop over the nodes.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "check/elaborate/inference.hpp"
#include "check/scope/lookup.hpp"
#include "check/semantic_info.hpp"
#include "tactics/goal.hpp"

namespace modulo::check {

// `function` on each argument in turn. An operator that gets all its arguments is applied to them.
Term call_on(Term function, std::span<const Term> arguments);

class Typing {
 public:
  struct Draft {
    syntax::NodeId root = syntax::kNone;
    std::size_t first_node = 0;  // in `reading_of_node_`
    Type type;
  };
  // The sort that a written `'a` stands for, and the one for a sort that stays open.
  using ReadVariable = std::function<Sort(const syntax::Node&)>;
  using Invent = std::function<Sort()>;

  // Which readings are open. With none of these set, they are those of format 1.
  struct Latitude {
    bool weak_names = false;
    bool functions = false;        // partial application, and calls of values
    bool variables_first = false;  // `f(x)` calls the variable `f`, even if there is such an operator
    bool any_numerals = false;     // a numeral may have any sort, which shows where one is out of place
  };

  // What an attempt came across, which tells whether more latitude could help.
  struct Findings {
    bool has_reading = false;  // so what went wrong is no lack of one
    bool skipped_weak_name = false;
    bool skipped_variable = false;
    bool called_variable = false;
    bool has_numerals = false;
  };

  Typing(const Scope& scope, const syntax::Tree& tree, Budget& budget, const tactics::Goal* goal, Notes* notes,
         Latitude latitude);

  [[nodiscard]] const Findings& findings() const { return findings_; }
  // Makes an operator visible that is not in scope yet. It must outlive this.
  void define(const Declaration& own) { own_ = &own; }

  [[nodiscard]] Inference& inference() { return inference_; }
  // With `flexible`, the variables that it returns may be instantiated; otherwise they stand for themselves.
  void read_sorts_with(ReadVariable read_variable, bool flexible = false);

  // Returns the number of the first new variable.
  std::size_t bind(std::span<const syntax::Binder> binders);
  // The variable of a pattern. The name must outlive this.
  void bind(const syntax::Name& name, const Term& variable);
  void unbind(std::span<const syntax::Binder> binders);
  Draft draft(syntax::NodeId root);
  Type written_sort(syntax::NodeId id);
  // For a term that stands as a claim. Returns a number for `truth`.
  std::size_t claim_true(const Draft& draft);
  // Returns a number for `relation`.
  std::size_t relate(const syntax::Name& relation, Type type);
  // `describe` gets the two sorts as text.
  template <class Describe>
  void expect(Span span, Type actual, Type expected, Describe describe) {
    if (inference_.unify(actual, expected)) return;
    report_unknown_name();
    const std::string actual_text = text_of(actual);
    fail(span, describe(actual_text, text_of(expected)));
  }

  void solve();
  // Gives each polymorphic symbol whose sort is still open the sort that it has in the goal.
  void borrow_sorts_from_goal();

  Term build(const Draft& draft, const Invent& invent);
  Term variable(std::size_t number, const Invent& invent);
  Term truth(std::size_t number, const Invent& invent);
  [[nodiscard]] const Relation* relation(std::size_t number) const;

 private:
  // The declarations that one spelling may mean, written in one way with so many arguments.
  struct Candidates {
    std::vector<const Declaration*> declarations;
    std::vector<Overload> overloads;
    std::vector<std::vector<Sort>> adapted;  // the parameters of those that are given more or fewer arguments
    std::vector<const Symbol*> sums;         // for a numeral, whose declarations are of `1`: the `+` of each
    bool is_chain = false;                   // the arguments are to be taken two at a time
    bool is_homogeneous = true;
  };
  // One use of a symbol or relation. A chain has one for each link, unless they must all be alike.
  struct Application {
    const Declaration* declaration = nullptr;  // null for `=`, and for an overloaded name until `solve`
    Type type;
    const Symbol* sum = nullptr;  // of a numeral
  };
  struct Choice {
    std::size_t application;
    const Candidates* candidates;
    Span span;
  };
  struct Reading {
    enum class Kind : std::uint8_t { none, variable, local, application, links, list, numeral };

    Type type;
    Kind kind = Kind::none;
    std::uint32_t index = 0;  // of the variable, the local or the first application
  };
  struct Variable {
    const syntax::Name* name;
    Type type;
    std::optional<std::size_t> hidden;  // the variable that had this name before
    Term term;
  };
  struct Operand {
    Type type;
    Span span;
  };
  struct Missing {
    Namespace space;
    std::string name;
    Span span;
    std::vector<Type> types;  // the arguments', then the result's
    std::vector<std::string_view> nearby;
  };
  template <class Value>
  using ByName = boost::unordered_flat_map<std::string_view, Value, std::hash<std::string_view>>;

  // Whether a term is long and has few names. Its equal parts are then read once and shared, which speeds all later
  // work.
  [[nodiscard]] bool is_repetitive(syntax::NodeId root) const;
  void prefetch_names(syntax::NodeId first) const;
  Reading read(syntax::NodeId id, std::span<const Operand> operands);
  std::optional<Reading> read_variable(const std::string& name) const;
  Reading read_application(syntax::NodeId id, std::span<const Operand> operands);
  Reading read_chain(syntax::NodeId id, const Candidates& candidates, std::span<const Operand> operands);
  Reading read_list(const syntax::Node& node, std::span<const Operand> operands);
  Reading read_numeral(const syntax::Node& node);
  std::optional<Reading> read_variable_call(const syntax::Node& node, std::span<const Operand> operands);
  Type call(Operand function, std::span<const Operand> arguments);

  // Those that the latitude lets a name stand for.
  std::vector<const Declaration*> visible(Namespace space, std::string_view name);
  const Candidates& candidates_for(const syntax::Node& node);
  void add_candidate(Candidates& candidates, const Declaration& declaration, std::uint32_t count) const;
  // For what the syntax names: `nil` and `::` in a list, `true` in a claim, and `if`. There may be none.
  const Candidates& implied(std::string_view name, bool (*is_meant)(const Symbol*));
  const Candidates& numerals();
  Type apply(const Candidates& candidates, Span span, std::span<const Operand> operands);
  Type apply(const Declaration& declaration, const Overload& overload, std::span<const Operand> operands);
  void prefer_own_sorts();
  void find_misplaced_numeral();
  void note_missing(Namespace space, const std::string& name, Span span, std::span<const Operand> operands, Type type);

  void prefetch_symbols(std::size_t application) const;
  Term build_list(const Reading& reading, std::span<const Term> elements, const Invent& invent);
  Term build_numeral(const Application& application, const std::string& digits, const Invent& invent);
  Term build_application(const Reading& reading, std::vector<Term>& arguments, const Invent& invent);
  Term build_node(const syntax::Node& node, const Reading& reading, std::vector<Term>& arguments, const Invent& invent);
  Term build_links(const Reading& reading, std::vector<Term>& operands, const Invent& invent);
  void note_node(syntax::NodeId id, const Reading& reading, const Term& term);
  void note_use(Span span, const Declaration* declaration);
  [[nodiscard]] bool is_associative(const Symbol* op) const;
  static bool is_written_as(syntax::Node::Kind kind, Fixity fixity);
  static std::uint64_t cost_of(const Declaration& declaration);
  static bool nests_right(const Declaration& declaration);
  // Also notes it in the footprint.
  [[nodiscard]] const Symbol* symbol_of(const Application& application) const;

  std::string text_of(Type type);
  void report_unknown_name();
  [[noreturn]] void fail(Span span, std::string message);
  [[noreturn]] void fail_arity(const syntax::Node& node);
  [[noreturn]] void fail_choice(const Inference::Impasse& impasse);

  const Scope& scope_;
  const syntax::Tree& tree_;
  Budget& budget_;
  const tactics::Goal* goal_;
  Notes* notes_;
  Latitude latitude_;
  Findings findings_;
  const Declaration* own_ = nullptr;
  Inference inference_;
  ReadVariable read_variable_;
  bool is_flexible_ = false;
  std::vector<std::optional<Type>> flexible_sorts_;
  SortVariables shown_sorts_;  // for messages

  ByName<std::size_t> bound_;
  ByName<std::size_t> locals_;
  std::vector<Variable> variables_;
  std::vector<Reading> readings_;
  std::vector<std::uint32_t> reading_of_node_;
  std::vector<Application> applications_;
  std::vector<Choice> choices_;  // by the number of their use in `inference_`
  std::vector<std::pair<std::size_t, Span>> relations_;
  std::map<std::tuple<std::string_view, syntax::Node::Kind, std::uint32_t>, Candidates> candidates_;
  std::map<std::string_view, Candidates> implied_;
  std::optional<Candidates> numerals_;
  std::vector<std::pair<const syntax::Node*, Type>> free_numerals_;
  std::vector<std::vector<Type>> own_calls_;  // the arguments' types, then the result's
  std::optional<Missing> missing_;            // the first; reading goes on, to learn its sorts
};

}  // namespace modulo::check
