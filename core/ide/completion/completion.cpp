#include "ide/completion/completion.hpp"

#include <algorithm>
#include <cctype>
#include <iterator>
#include <optional>
#include <string_view>
#include <unordered_set>
#include <utility>

#include "check/scope/definitions.hpp"
#include "check/scope/loader.hpp"
#include "check/scope/semirings.hpp"
#include "ide/completion/completion_cases.hpp"
#include "ide/completion/completion_entities.hpp"
#include "ide/completion/completion_facts.hpp"
#include "ide/completion/completion_gap.hpp"
#include "ide/completion/completion_theories.hpp"
#include "ide/completion/completion_word.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMaxDetailSize = 300;
constexpr std::size_t kMaxVariablesTried = 32;

// As editors filter: the letters in order, in either case.
bool has_letters_of(std::string_view label, std::string_view typed) {
  const auto folded = [](char letter) { return std::tolower(static_cast<unsigned char>(letter)); };
  std::size_t found = 0;
  for (const char letter : label) {
    if (found < typed.size() && folded(letter) == folded(typed[found])) ++found;
  }
  return found == typed.size();
}

bool follows_its_operand(const Symbol& symbol) {
  return syntax::is_infix(symbol.fixity) || symbol.fixity.kind == Fixity::Kind::postfix;
}

// Descriptions are written last, and only for those that are shown.
struct Proposal {
  Completion completion;
  const check::Declaration* declaration = nullptr;
  FactPtr fact;
};

class Completer {
 public:
  Completer(const check::Snapshot& snapshot, std::stop_token stop) : snapshot_(snapshot), stop_(std::move(stop)) {}

  void propose(syntax::Span word, bool unasked) {
    const check::Item* item = word.begin == 0 ? nullptr : snapshot_.item_at(word.begin - 1);
    if (item == nullptr) {
      if (!unasked) add_item_words();
      return;
    }
    // A definition may call itself.
    scope_ = item->kind() == syntax::ItemKind::define ? &item->scope_after() : &item->scope();
    const Gap gap(*item, word, stop_);
    // After a backslash the editor is spelling a symbol.
    if (gap.earlier().back().span.end == gap.token().span.begin && gap.text_of(gap.earlier().back()).ends_with('\\') &&
        gap.earlier().back().role == syntax::Role::none) {
      return;
    }
    if (item->kind() == syntax::ItemKind::import && gap.earlier().size() == 1) return add_each(library_completions());
    if (gap.follows("case") && gap.is_in_proof()) return add_cases(*item, word);
    if (gap.token().declares || (unasked && gap.token().role != Role::fact && gap.token().role != Role::theory)) return;
    add_names(gap);
    add_words(gap);
  }

  Completions finish(syntax::Span word, std::string_view typed) && {
    Completions result{.word = word, .is_whole = proposals_.size() <= kMaxCompletions};
    if (!result.is_whole) narrow(syntax::to_nfc(typed));
    for (Proposal& proposal : proposals_) {
      describe(proposal);
      result.ranked.push_back(std::move(proposal.completion));
    }
    return result;
  }

 private:
  using Kind = Completion::Kind;
  using Role = syntax::Role;

  void narrow(std::string_view typed) {
    std::erase_if(proposals_, [&](const Proposal& next) { return !has_letters_of(next.completion.label, typed); });
    if (proposals_.size() <= kMaxCompletions) return;
    std::stable_partition(proposals_.begin(), proposals_.end(),
                          [&](const Proposal& next) { return next.completion.label.starts_with(typed); });
    proposals_.resize(kMaxCompletions);
  }

  void add_names(const Gap& gap) {
    switch (gap.token().role) {
      case Role::fact:
        return add_facts(gap);
      case Role::operand:
        return gap.follows("induction") ? add_induction_variables(gap) : add_operands(gap);
      case Role::variable:
        return add_fact_variables(gap);
      case Role::sort:
        if (const auto* data = std::get_if<syntax::DataItem>(&gap.tree().item))
          add(Kind::sort, data->name.text, "this data type");
        return add_all(check::Namespace::sort);
      case Role::relation:
        return add_relations();
      case Role::op:
        return add_operators(gap);
      case Role::theory:
        return add_each(theory_completions(*scope_));
      default:
        if (gap.is_after_error() && !gap.token().starts_line) add_operands(gap);
    }
  }

  // The grammar takes some words where they can only be an error.
  static bool makes_sense(const Gap& gap, std::string_view word) {
    if (word == "qed" || word == "case" || word == "end") return gap.token().starts_line && gap.is_in_proof();
    if (word == "proof") return gap.token().starts_line || gap.ends_statement();
    const auto* op = std::get_if<syntax::OpItem>(&gap.tree().item);
    if (op == nullptr) return true;
    return op->signature.parameters.size() == (word == "prefix" || word == "postfix" ? 1U : 2U);
  }

  void add_words(const Gap& gap) {
    const bool starts_line = gap.token().starts_line;
    const bool may_start_item = starts_line && gap.token().role == Role::none && !gap.is_in_proof();
    // Only a theorem is likely to go on over a line end.
    const bool is_theorem = gap.item().kind() == syntax::ItemKind::theorem;
    if (may_start_item && !is_theorem) add_item_words();
    for (const syntax::Keyword& keyword : syntax::keywords()) {
      if (keyword.help.empty() || keyword.role == syntax::Keyword::Role::item) continue;
      if (makes_sense(gap, keyword.word) && gap.takes(keyword.word, Role::keyword)) add_word(keyword);
    }
    if (may_start_item && lacks_end_of_theory(snapshot_, gap.item().span().begin + gap.token().span.begin))
      add_word(*syntax::find_keyword("end"));
    if (gap.token().role != Role::none) return;
    if (may_start_item && is_theorem) add_item_words();
    if (!starts_line && gap.is_after_operand()) add_symbols(follows_its_operand);
    if (gap.takes("=", Role::relation)) add_relations();
  }

  void add_item_words() {
    for (const syntax::Keyword& keyword : syntax::keywords()) {
      if (keyword.role == syntax::Keyword::Role::item) add_word(keyword);
    }
  }

  void add_word(const syntax::Keyword& keyword) {
    add(Kind::keyword, keyword.word, std::string(keyword.usage)).documentation.paragraph(std::string(keyword.help));
  }

  void add_each(std::vector<Completion> completions) {
    for (Completion& completion : completions) proposals_.push_back({std::move(completion)});
  }

  // In an `instance`, a theory or an operator comes first, and `with` renames the theory's parameters.
  void add_operators(const Gap& gap) {
    if (const auto* instance = std::get_if<syntax::TheoryInstanceItem>(&gap.tree().item)) {
      if (!gap.follows(":=")) return add_each(parameter_completions(gap.item(), instance->theory));
      add_all(check::Namespace::symbol);
      return add_relations();
    }
    const bool is_instance = gap.item().kind() == syntax::ItemKind::instance;
    add_symbols([&](const Symbol& symbol) {
      if (gap.follows("unit")) return symbol.parameters.empty();
      return is_instance ? symbol.parameters.size() == 2 : !symbol.parameters.empty();
    });
    if (gap.follows("instance")) add_each(theory_completions(*scope_));
  }

  void add_relations() {
    add(Kind::relation, "=", "equality modulo the laws");
    add_all(check::Namespace::relation);
  }

  void add_all(check::Namespace space) {
    for (const check::Declaration& declaration : scope_->all(space)) {
      if (scope_->is_visible(declaration)) add(declaration);
    }
  }

  template <class Wanted>
  void add_symbols(const Wanted& wanted) {
    for (const check::Declaration& declaration : scope_->all(check::Namespace::symbol)) {
      if (scope_->is_visible(declaration) && wanted(*declaration.entity->symbol)) add(declaration);
    }
  }

  void add_cases(const check::Item& item, syntax::Span word) {
    for (const std::string& pattern : cases_left(item, word, stop_)) add(Kind::constant, pattern, "case");
  }

  void add_induction_variables(const Gap& gap) {
    const GapMeaning meaning = gap.meaning();
    if (!meaning.goal) return;
    for (const Term& local : meaning.goal->locals) {
      if (scope_->signature().data_type(local.sort()) != nullptr)
        add(Kind::variable, local.symbol()->name, to_string(local.sort()));
    }
  }

  // Those of the expected sort first; in each half, variables before what is declared.
  void add_operands(const Gap& gap) {
    const GapMeaning meaning = gap.meaning();
    const std::vector<Variable> variables = variables_at(gap, meaning);
    std::unordered_set<std::string_view> hidden;
    for (const Variable& variable : variables) hidden.insert(variable.name);
    for (const bool fits : {true, false}) {
      for (const Variable& variable : variables) {
        if (variable.fits == fits) add(Kind::variable, variable.name, variable.detail);
      }
      add_symbols([&](const Symbol& symbol) {
        return !follows_its_operand(symbol) && !(symbol.parameters.empty() && hidden.contains(symbol.name)) &&
               may_have_sort(symbol.result, meaning.expected) == fits;
      });
    }
  }

  struct Variable {
    std::string name;
    std::string detail;
    bool fits = true;
  };

  static std::vector<Variable> variables_at(const Gap& gap, const GapMeaning& meaning) {
    std::vector<Variable> variables;
    std::unordered_set<std::string> seen;
    // Inside a proof the goal has all of them, but for those of a `have` that is being written.
    const syntax::Offset first = !meaning.goal ? 0 : gap.step() != nullptr ? gap.step()->span.begin : UINT32_MAX;
    for (const syntax::Token& token : gap.earlier()) {
      if (token.role != Role::variable || !token.declares || token.span.begin < first) continue;
      std::string name = syntax::to_nfc(gap.text_of(token));
      if (!seen.insert(name).second) continue;
      const bool is_tried = meaning.expected && !meaning.goal && variables.size() < kMaxVariablesTried;
      const bool fits = !is_tried || !gap.is_ill_sorted(name);
      variables.push_back({std::move(name), "bound variable", fits});
    }
    for (std::string& name : gap.pattern_variables()) {
      if (seen.insert(name).second) variables.push_back({std::move(name), "variable of the pattern"});
    }
    if (!meaning.goal) return variables;
    for (const Term& local : meaning.goal->locals) {
      if (!seen.insert(local.symbol()->name).second) continue;
      variables.push_back(
          {local.symbol()->name, to_string(local.sort()), may_have_sort(local.sort(), meaning.expected)});
    }
    return variables;
  }

  // After `with`: the variables of the last fact named that have no value yet.
  void add_fact_variables(const Gap& gap) {
    std::unordered_set<std::string> given;
    auto token = gap.earlier().rbegin();
    for (; token != gap.earlier().rend(); ++token) {
      if (token->role == Role::variable) given.insert(syntax::to_nfc(gap.text_of(*token)));
      if (token->role == Role::fact && gap.text_of(*std::next(token)) != "in") break;
    }
    if (token == gap.earlier().rend()) return;
    const std::string name = syntax::to_nfc(gap.text_of(*token));
    for (const FactPtr& fact : facts_for(gap.meaning().goal)) {
      if (fact->name != name) continue;
      for (const Term& variable : fact->statement.variables) {
        if (given.insert(variable.symbol()->name).second) {
          add(Kind::variable, variable.symbol()->name, to_string(variable.sort()));
        }
      }
    }
  }

  // Hypotheses, and then the latest facts first, as those are the most likely to be wanted.
  [[nodiscard]] std::vector<FactPtr> facts_for(const check::GoalPtr& goal) const {
    std::vector<FactPtr> facts = scope_->facts();
    std::reverse(facts.begin(), facts.end());
    return goal ? usable_facts(*goal, facts) : facts;
  }

  void add_facts(const Gap& gap) {
    const GapMeaning meaning = gap.meaning();
    const std::vector<FactPtr> facts = facts_for(meaning.goal);
    if (gap.follows("in")) {
      for (const FactPtr& fact : facts) {
        if (fact->is_hypothesis && fact->statement.is_claim()) add(fact);
      }
      return;
    }
    const auto keyword = std::find_if(gap.earlier().rbegin(), gap.earlier().rend(), [&](const syntax::Token& token) {
      return token.role == Role::keyword && gap.text_of(token) != "with";
    });
    const std::string_view word = keyword != gap.earlier().rend() ? gap.text_of(*keyword) : "";
    const bool prefers_lists = word == "simplify" || word == "rules" || gap.item().kind() == syntax::ItemKind::show;
    const bool takes_one = word == "rewrite" || word == "apply" || word == "instances" ||
                           gap.item().kind() == syntax::ItemKind::instance ||
                           gap.item().kind() == syntax::ItemKind::proper;
    if (prefers_lists && !takes_one) add_rule_lists();
    std::unordered_set<std::string> listed;  // a name may stand for several facts
    if (meaning.is_reached) {
      for (FactFit& fit : fitting_facts(*scope_, *meaning.goal, facts, purpose_of(gap, word), stop_)) {
        if (listed.insert(fit.fact->name).second) add(fit.fact).remark = std::move(fit.remark);
      }
    }
    // It is read as the name of a fact.
    if (gap.follows("by") && !takes_one && !check::semirings_in(*scope_).empty() &&
        scope_->find(check::Namespace::fact, syntax::AlgebraStep::kWord) == nullptr)
      add_word(*syntax::find_keyword(syntax::AlgebraStep::kWord));
    // The hints of a split see the hypotheses that it makes.
    if (const syntax::Step* step = gap.step(); step != nullptr && step->split() != nullptr) {
      const auto* cases = std::get_if<syntax::CasesStep>(&step->form);
      const std::string_view name = cases == nullptr ? "ih" : cases->name ? std::string_view(cases->name.text) : "this";
      if (listed.emplace(name).second) add(Kind::hypothesis, name, "the hypothesis of each case");
    }
    for (const FactPtr& fact : facts) {
      if (!fact->original && listed.insert(fact->name).second) add(fact);
    }
    if (!prefers_lists && !takes_one) add_rule_lists();
  }

  static FactPurpose purpose_of(const Gap& gap, std::string_view word) {
    if (word == "apply") return FactPurpose::apply;
    if (word == "by") return FactPurpose::hint;
    return gap.follows("<-") || gap.follows("←") ? FactPurpose::rewrite_backwards : FactPurpose::rewrite;
  }

  void add_rule_lists() {
    for (const check::Declaration& declaration : scope_->all(check::Namespace::fact)) {
      if (declaration.entity->rules && !declaration.entity->is_copy() && scope_->is_visible(declaration) &&
          !check::is_arithmetic_list(declaration))
        add(declaration);
    }
    if (scope_->find(check::Namespace::fact, check::kDefinitions) == nullptr &&
        !check::all_definitions(*scope_).empty())
      add(Kind::rules, check::kDefinitions, "the equations of all definitions");
  }

  Completion& add(Kind kind, std::string_view label, std::string detail = {}) {
    return proposals_.emplace_back(Proposal{{kind, std::string(label), std::move(detail)}}).completion;
  }

  Completion& add(const FactPtr& fact) {
    Completion& added = add(fact->is_hypothesis ? Kind::hypothesis : Kind::fact, fact->name);
    proposals_.back().fact = fact;
    proposals_.back().declaration = scope_->declaration_of(*fact);
    return added;
  }

  void add(const check::Declaration& declaration) {
    add(kind_of(*declaration.entity), declaration.entity->name);
    proposals_.back().declaration = &declaration;
  }

  void describe(Proposal& proposal) const {
    Completion& completion = proposal.completion;
    const check::Declaration* declaration = proposal.declaration;
    if (proposal.fact) {
      completion.detail =
          syntax::print(proposal.fact->statement, {.notation = &scope_->notation(), .max_size = kMaxDetailSize}).text;
    } else if (declaration != nullptr) {
      completion.detail = detail_of(*declaration->entity);
    }
    if (declaration == nullptr) return;
    const check::Source& source = *declaration->source;
    completion.documentation.paragraph(syntax::comment_text(declaration->comment.of(source.text())));
    if (source.file() != snapshot_.file()) {
      completion.documentation.paragraph("From " + check::short_file_name(source.file()) + ".");
    }
  }

  const check::Snapshot& snapshot_;
  std::stop_token stop_;
  const check::Scope* scope_ = nullptr;
  std::vector<Proposal> proposals_;
};

}  // namespace

Completions complete(const check::Snapshot& snapshot, syntax::Offset cursor, bool unasked,
                     const std::stop_token& stop) {
  const std::optional<syntax::Span> word = word_to_complete(snapshot, cursor);
  if (!word) return {.word = {cursor, cursor}};
  Completer completer(snapshot, stop);
  completer.propose(*word, unasked);
  return std::move(completer).finish(*word, syntax::Span{word->begin, cursor}.of(snapshot.text()));
}

}  // namespace modulo::ide
