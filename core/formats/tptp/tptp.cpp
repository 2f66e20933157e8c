// The top level of a TPTP problem: includes, and what each role makes of a formula.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/import.hpp"
#include "formats/tptp/tptp_formula.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::formats {
namespace {

constexpr auto kAssertingRoles = std::to_array<std::string_view>(
    {"axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "plain"});

class TptpReader {
 public:
  explicit TptpReader(const Includer& includer) : includer_(includer) {}

  Problem problem(const Input& input) && {
    read_file(input);
    note_alternatives();
    adopt_laws(problem_);
    return std::move(problem_);
  }

 private:
  // The names that an include asks for, and whether each has been met.
  using Selection = std::map<std::string, bool>;
  struct OpenFile {
    std::string file;
    std::optional<Selection> selection;
  };

  void read_file(const Input& input, std::optional<Selection> selection = {}) {
    open_.push_back({input.file, std::move(selection)});
    TptpLexer lexer(input);
    if (open_.size() == 1) problem_.heading = lexer.take_comments();
    while (lexer.kind() != TptpLexer::Kind::end) {
      const Location location = lexer.location();
      const std::string word = lexer.take(TptpLexer::Kind::word, "`cnf`, `fof` or `include`");
      lexer.expect("(");
      if (word == "include") {
        read_include(lexer, location);
      } else {
        read_annotated(lexer, word, location);
      }
    }
    if (open_.size() == 1) std::ranges::move(lexer.take_comments(), std::back_inserter(problem_.closing));
  }

  // Gives the comments before the item, inside it, and on its last line.
  static Comments read_end(TptpLexer& lexer) {
    lexer.expect(")");
    const std::size_t line = lexer.line();
    lexer.expect(".");
    return lexer.take_comments(line);
  }

  static std::string read_name(TptpLexer& lexer) {
    return lexer.take(lexer.kind() == TptpLexer::Kind::number ? lexer.kind() : TptpLexer::Kind::word,
                      "the name of a formula");
  }

  static std::optional<Selection> read_selection(TptpLexer& lexer) {
    if (!lexer.accept(",") || lexer.accept("*")) return std::nullopt;
    Selection selection;
    lexer.expect("[");
    do {
      selection[read_name(lexer)] = false;
    } while (lexer.accept(","));
    lexer.expect("]");
    return selection;
  }

  void read_include(TptpLexer& lexer, const Location& location) {
    const std::string name = lexer.take(TptpLexer::Kind::word, "a file name in single quotes");
    std::optional<Selection> selection = read_selection(lexer);
    if (lexer.at(",")) lexer.refuse("an `include` into a name space cannot be imported");
    read_end(lexer);
    const auto refusal = [&](const std::string& why) {
      return Refusal(location, "cannot include " + cited(name) + ": " + why);
    };
    if (!includer_) throw refusal("there are no files to include here");
    if (open_.size() > kMaxIncludeDepth) throw refusal(fmt::format("includes nest over {} deep", kMaxIncludeDepth));
    if (++includes_ > kMaxIncludes) throw refusal(fmt::format("there are over {} includes", kMaxIncludes));
    const Input input = includer_(location, name);
    if (std::ranges::find(open_, input.file, &OpenFile::file) != open_.end()) throw refusal("it includes itself");
    included_bytes_ += input.bytes.size();
    if (included_bytes_ > syntax::kMaxFileSize) throw refusal("the included files are too long");
    read_file(input, std::move(selection));
    for (const auto& [wanted, met] : open_.back().selection.value_or(Selection())) {
      if (!met) throw refusal("it has no formula named " + cited(wanted));
    }
    open_.pop_back();
  }

  // A formula must pass the selection of each include on the way to it.
  bool select(const std::string& name) {
    for (std::size_t level = open_.size(); level-- > 0;) {
      std::optional<Selection>& selection = open_[level].selection;
      if (!selection) continue;
      if (!selection->contains(name)) return false;
      (*selection)[name] = true;
    }
    return true;
  }

  void read_annotated(TptpLexer& lexer, const std::string& language, const Location& location) {
    Fact fact{.name = read_name(lexer)};
    if (!select(fact.name)) {
      lexer.skip_to_close();
      read_end(lexer);
      return;
    }
    if (language != "cnf" && language != "fof") {
      throw Refusal(location, cited(language) + " cannot be imported; only `cnf` and `fof` can");
    }
    lexer.expect(",");
    const std::string role = lexer.take(TptpLexer::Kind::word, "a role");
    if (lexer.at("-")) lexer.refuse("a role with a subrole cannot be imported");
    if (role != "conjecture" && role != "negated_conjecture" &&
        std::ranges::find(kAssertingRoles, role) == kAssertingRoles.end()) {
      throw Refusal(location, "the role " + cited(role) + " is neither an assumption nor a conjecture");
    }
    lexer.expect(",");
    const Formulas formulas = FormulaParser(lexer, problem_, functions_, language == "cnf").parse();
    if (lexer.accept(",")) lexer.skip_to_close();
    fact.comments = read_end(lexer);
    add_clauses(clausifier_.clauses(formulas, location), role, std::move(fact), location);
  }

  void add_clauses(const std::vector<Clause>& clauses, const std::string& role, Fact fact, const Location& location) {
    if (clauses.empty()) problem_.closing.push_back(cited(fact.name) + " is left out, as it is trivially true.");
    const auto add = [&](std::vector<Fact>& facts, ClaimId claim) {
      name_bytes_ += fact.name.size();
      if (name_bytes_ > syntax::kMaxFileSize) throw Refusal(location, "the script would be too long to check");
      facts.push_back({fact.name, claim, std::exchange(fact.comments, {})});
    };
    for (const Clause& clause : clauses) {
      if (role == "conjecture") {
        add(problem_.goals, clausifier_.claim_of(clause));
        alternative_of_goal_.push_back(0);
      } else if (role == "negated_conjecture" && clause.conclusions.empty()) {
        check_goals(clause, location);
        ++denials_;
        for (const ClaimId goal : clause.premises) add(problem_.goals, goal);
        alternative_of_goal_.resize(problem_.goals.size(), denials_);
      } else {
        if (role == "negated_conjecture") fact.comments.emplace_back("An assumption of the conjecture.");
        add(problem_.axioms, clausifier_.claim_of(clause));
      }
    }
  }

  // A clause without a conclusion is refuted by proving its premises, for some values of its variables.
  void check_goals(const Clause& denial, const Location& location) const {
    if (denial.premises.empty()) throw Refusal(location, "this negated conjecture is false, which leaves no goal");
    for (const ClaimId id : denial.premises) {
      const Claim& goal = problem_.claims[id];
      if (goal.least_variable >= goal.binds_from) continue;
      throw Refusal(location,
                    fmt::format("this negated conjecture asks whether some {} exists, which a theorem cannot say",
                                cited(problem_.variables[goal.least_variable])));
    }
  }

  // The conjectures together are one way to solve the problem, and each denial is another.
  void note_alternatives() {
    const bool has_conjecture = std::ranges::find(alternative_of_goal_, 0U) != alternative_of_goal_.end();
    const std::size_t count = denials_ + (has_conjecture ? 1 : 0);
    if (count < 2) return;
    for (std::size_t goal = 0; goal < problem_.goals.size(); ++goal) {
      const std::size_t number = alternative_of_goal_[goal] + (has_conjecture ? 1 : 0);
      problem_.goals[goal].comments.push_back(
          fmt::format("Alternative {} of {}: the problem needs only one, and the others may be false.", number, count));
    }
  }

  const Includer& includer_;
  Problem problem_;
  Clausifier clausifier_{problem_};
  FunctionTable functions_;
  std::vector<OpenFile> open_;
  std::vector<std::size_t> alternative_of_goal_;
  std::size_t denials_ = 0;
  std::size_t includes_ = 0;
  std::size_t included_bytes_ = 0;
  std::size_t name_bytes_ = 0;
};

}  // namespace

std::string import_tptp(const Input& input, const Includer& includer) {
  return write_script(TptpReader(includer).problem(input), {input.file});
}

}  // namespace modulo::formats
