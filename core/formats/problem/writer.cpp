#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/problem/cursor.hpp"
#include "formats/problem/problem.hpp"
#include "formats/problem/spellings.hpp"
#include "ide/format/format.hpp"
#include "platform/stack.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::formats {
namespace {

constexpr std::size_t kListWidth = 90;

// Zero for a function that is written before its arguments.
int infix_precedence(const Function& function) {
  constexpr int kSum = 50;
  constexpr int kProduct = 60;
  if (function.arity != 2) return 0;
  if (function.name == "+" || function.name == "-") return kSum;
  return function.name == "*" || function.name == "/" ? kProduct : 0;
}

class ScriptWriter {
 public:
  ScriptWriter(const Problem& problem, const Location& start) : problem_(problem), start_(start) {
    std::vector<std::string> originals;
    originals.reserve(problem.functions.size());
    for (const Function& function : problem.functions) {
      if (infix_precedence(function) == 0) originals.push_back(function.name);
    }
    const std::vector<std::string> names = functions_.name_all(originals);
    auto next = names.begin();
    for (const Function& function : problem.functions) {
      function_names_.push_back(infix_precedence(function) == 0 ? *next++ : function.name);
    }
  }

  std::string script() && {
    write_comments(problem_.heading);
    put("\nsort U\n");
    write_constants();
    for (FunctionId id = 0; id < problem_.functions.size(); ++id) {
      if (problem_.functions[id].arity > 0) write_operator(id);
    }
    write_facts();
    put("\n");
    write_comments(problem_.closing);
    return std::move(text_);
  }

 private:
  void put(std::string_view piece) {
    text_ += piece;
    if (text_.size() > syntax::kMaxFileSize) throw Refusal(start_, "the script would be too long to check");
  }

  void write_comment(std::string_view comment) {
    put("# ");
    for (std::size_t offset = 0; offset < comment.size();) {
      const syntax::Character character = syntax::character_at(comment, offset);
      const bool is_unsafe =
          character.kind == syntax::CharClass::invalid || character.kind == syntax::CharClass::line_end;
      put(is_unsafe ? " " : comment.substr(offset, character.length));
      offset += character.length;
    }
    put("\n");
  }

  void write_comments(const Comments& comments) {
    for (const std::string& comment : comments) write_comment(comment);
  }

  void note_renaming(const std::string& original, const std::string& name) {
    if (name != original) write_comment("Originally " + cited(original) + ".");
  }

  void write_constants() {
    std::string line;
    const auto flush = [&] {
      if (!line.empty()) put("const" + std::exchange(line, "") + " : U\n");
    };
    for (FunctionId id = 0; id < problem_.functions.size(); ++id) {
      const Function& function = problem_.functions[id];
      if (function.arity > 0) continue;
      const std::string& name = function_names_[id];
      const bool alone = name != function.name || !function.comments.empty();
      if (alone || line.size() + name.size() > kListWidth) flush();
      write_comments(function.comments);
      note_renaming(function.name, name);
      line += " " + name;
      if (alone) flush();
    }
    flush();
  }

  void write_operator(FunctionId id) {
    const Function& function = problem_.functions[id];
    write_comments(function.comments);
    note_renaming(function.name, function_names_[id]);
    put("op " + function_names_[id] + " : U");
    for (std::size_t argument = 1; argument < function.arity; ++argument) put(", U");
    put(" -> U");
    if (const int precedence = infix_precedence(function)) put("  infixl " + std::to_string(precedence));
    if (function.assoc || function.comm || function.unit) put(" ");
    if (function.assoc) put(" assoc");
    if (function.comm) put(" comm");
    if (function.unit) put(" unit " + function_names_[*function.unit]);
    put("\n");
  }

  void write_facts() {
    std::vector<std::string> originals;
    originals.reserve(problem_.axioms.size() + problem_.goals.size());
    for (const Fact& axiom : problem_.axioms) originals.push_back(axiom.name);
    for (const Fact& goal : problem_.goals) originals.push_back(goal.name);
    const std::vector<std::string> names = facts_.name_all(originals);
    auto next = names.begin();
    put("\n");
    for (const Fact& axiom : problem_.axioms) write_fact("axiom ", *next++, axiom);
    if (problem_.axioms_are_rules && !names.empty()) write_rule_list(facts_.name("trs"), names);
    for (const Fact& goal : problem_.goals) {
      put("\n");
      write_fact("theorem ", *next++, goal);
    }
  }

  void write_rule_list(const std::string& name, const std::vector<std::string>& rules) {
    std::size_t line_start = text_.size();
    put("\nrules " + name + ": " + rules.front());
    for (std::size_t index = 1; index < rules.size(); ++index) {
      const bool wraps = text_.size() - line_start > kListWidth;
      if (wraps) line_start = text_.size();
      put((wraps ? ",\n  " : ", ") + rules[index]);
    }
    put("\n");
  }

  void write_fact(const std::string& word, const std::string& name, const Fact& fact) {
    write_comments(fact.comments);
    note_renaming(fact.name, name);
    put(word + name + ": ");
    Spellings variables(&functions_);
    write_claim(problem_.claims[fact.claim], 0, variables);
    put("\n");
  }

  struct Binders {
    std::set<VariableId> variables;
    bool need_sort = false;  // `x = y` alone would be a claim about every sort
  };

  void collect(TermId id, VariableId from, VariableId to, Binders& binders) const {
    const Expression& term = problem_.terms[id];
    if (term.least_variable >= to) return;
    if (!term.head && term.least_variable >= from) binders.variables.insert(term.least_variable);
    for (const TermId argument : term.arguments) platform::deep([&] { collect(argument, from, to, binders); });
  }

  void collect(const Claim& claim, VariableId from, VariableId to, Binders& binders) const {
    collect(claim.left, from, to, binders);
    collect(claim.right, from, to, binders);
    binders.need_sort |= !problem_.terms[claim.left].head && !problem_.terms[claim.right].head;
    for (const ClaimId id : claim.premises) {
      const Claim& premise = problem_.claims[id];
      platform::deep([&] { collect(premise, from, std::min(to, premise.binds_from), binders); });
    }
  }

  void write_binders(const Binders& binders, Spellings& variables) {
    if (binders.variables.empty()) return;
    put("forall");
    for (const VariableId variable : binders.variables) {
      put(" " + variable_names_[variable].emplace_back(variables.name(problem_.variables[variable])));
    }
    put(binders.need_sort ? " : U, " : ", ");
  }

  void write_claim(const Claim& claim, VariableId binds_from, Spellings& variables) {
    Binders binders;
    collect(claim, binds_from, kNoVariable, binders);
    write_binders(binders, variables);
    std::size_t position = 0;
    for (const ClaimId id : claim.premises) {
      const Claim& premise = problem_.claims[id];
      // A premise without a name is `h1`, `h2` and so on, and would hide a fact of that name.
      const std::string usual = "h" + std::to_string(++position);
      const bool is_named = premise.binds_from != kNoVariable || facts_.has(usual);
      if (is_named) put("(" + (facts_.has(usual) ? Spellings(&facts_).name(usual) : usual) + ": ");
      platform::deep([&] { write_claim(premise, premise.binds_from, variables); });
      put(is_named ? ") => " : " => ");
    }
    write_term(claim.left, 0);
    put(" = ");
    write_term(claim.right, 0);
    for (const VariableId variable : binders.variables) variable_names_[variable].pop_back();
  }

  void write_term(TermId id, int least_precedence) {
    const Expression& term = problem_.terms[id];
    if (!term.head) {
      put(variable_names_.at(term.least_variable).back());
      return;
    }
    const std::string& name = function_names_[*term.head];
    const auto write_argument = [&](std::size_t index, int precedence) {
      platform::deep([&] { write_term(term.arguments[index], precedence); });
    };
    if (const int precedence = infix_precedence(problem_.functions[*term.head])) {
      if (precedence < least_precedence) put("(");
      write_argument(0, precedence);
      put(" " + name + " ");
      write_argument(1, precedence + 1);
      if (precedence < least_precedence) put(")");
      return;
    }
    put(name);
    for (std::size_t index = 0; index < term.arguments.size(); ++index) {
      put(index == 0 ? "(" : ", ");
      write_argument(index, 0);
    }
    if (!term.arguments.empty()) put(")");
  }

  const Problem& problem_;
  const Location& start_;
  Spellings functions_;
  Spellings facts_;
  std::vector<std::string> function_names_;
  // Innermost last. A subformula that `<=>` repeats can bind one variable both in a premise and around it.
  std::map<VariableId, std::vector<std::string>> variable_names_;
  std::string text_;
};

}  // namespace

std::string write_script(const Problem& problem, const Location& start) {
  return ide::format_script(ScriptWriter(problem, start).script());
}

}  // namespace modulo::formats
