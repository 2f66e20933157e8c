// The item is elaborated once more, noting what each name means. Names that this does not reach, because they stand
// outside terms or near an error, are then resolved by their spelling and by where they stand.
#include "check/semantic_info.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "check/elaborate/elaborator.hpp"
#include "check/incremental/snapshot.hpp"
#include "check/items/declared.hpp"
#include "check/local_scope.hpp"
#include "check/renamed_parameters.hpp"
#include "check/steps/result.hpp"
#include "check/theories/theory.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::check {

using syntax::kNone;
using syntax::Name;
using syntax::Role;

namespace {

class Annotator {
 public:
  Annotator(const Item& item, Budget& budget) : item_(item), tree_(item.tree()), budget_(budget), locals_(item) {
    notes_.terms.resize(tree_.nodes.size());
    notes_.statements.resize(tree_.statements.size());
  }

  Notes run() && {
    notes_.references = renamed_parameters(item_);
    note_declarations();
    syntax::walk(tree_, {.declaration = [&](const syntax::DeclaredName& declared) { note_statement(declared); },
                         .equation = [&](const syntax::EquationSyntax& equation) { note_equation(equation); },
                         .step =
                             [&](const syntax::Step& step, std::size_t /*depth*/) {
                               note_split(step);
                               note_arguments(step);
                             },
                         .term = [&](syntax::NodeId id) { note_term(id); },
                         .calc_line = [&](const syntax::ClaimSyntax& line) { note_relation(line.relation); },
                         .fact = [&](const syntax::FactUse& use) { note_use(use); },
                         .name = [&](const Name& name, Role role) { note_mention(name, role); }});
    if (const auto* query = std::get_if<syntax::ShowItem>(&tree_.item)) note_query(*query);
    if (const auto* definition = std::get_if<syntax::DefineItem>(&tree_.item)) note_abbreviation(*definition);
    note_other_tokens();
    return std::move(notes_);
  }

 private:
  // The hints of a split are read in the case with the most hypotheses, so that `ih` is among them.
  static const tactics::Goal* goal_in_cases(const StepRecord& step, Offset offset) {
    const tactics::Goal* goal = nullptr;
    for (const CaseRecord& one : step.cases) {
      if (one.kind == CaseRecord::Kind::omitted || !one.proof.start || !one.span.contains(offset)) continue;
      if (goal == nullptr || one.proof.start->hypotheses.size() >= goal->hypotheses.size())
        goal = one.proof.start.get();
    }
    return goal;
  }

  // The goal under which the text at `offset` is read. Steps that did not run get the last that there was.
  [[nodiscard]] const tactics::Goal* goal_at(Offset offset) const {
    const std::span<const StepRecord> ran = steps_at(item_.proof(), offset);
    const auto has_begun = [&](const auto& record) { return record.span.begin <= offset; };
    for (auto step = std::ranges::partition_point(ran, has_begun); step != ran.begin();) {
      if ((--step)->before.goals.empty()) continue;
      if (const tactics::Goal* inner = goal_in_cases(*step, offset)) return inner;
      const auto later = std::ranges::partition_point(step->lines, has_begun);
      const bool is_in_line = later != step->lines.begin() && std::prev(later)->span.contains(offset);
      return is_in_line ? std::prev(later)->goal.get() : step->before.goals.front().get();
    }
    return nullptr;
  }

  void attempt(const tactics::Goal* goal, const std::function<void(const Elaborator&)>& action) {
    try {
      action(Elaborator(item_.scope(), tree_, budget_, goal, &notes_));
    } catch (...) {
      current_failure({});  // the check has reported it; this only passes on a cancellation
    }
  }

  void note_declarations() {
    const Scope& scope = item_.scope_after();
    const auto choose = [&](const auto* meaning) {
      const Declaration* found = meaning != nullptr ? scope.declaration_of(meaning) : nullptr;
      if (found != nullptr && found->entity != item_.declared().entities.data()) chosen_.push_back(found);
    };
    for (const Entity& entity : item_.declared().entities) {
      if (entity.fact && entity.fact->defines != nullptr) continue;                // it is named by its operator
      if (item_.declared().instance && entity.space != Namespace::sort) continue;  // a copy is not written
      const std::vector<const Declaration*> named = scope.ever_named(entity.space, entity.name);
      const Declaration* own = *std::ranges::find(named, &entity, &Declaration::entity);
      notes_.references.push_back({.span = entity.span, .declaration = own, .fact = entity.fact});
      if (entity.relation == nullptr) continue;
      choose(entity.relation->over);
      choose(entity.relation->strict_of);
    }
    const std::optional<LawDeclaration>& law = item_.declared().law;
    if (!law) return;
    choose(law->op);
    choose(law->laws.unit);
    if (!law->proper) return choose(law->relation);
    for (const Directed& argument : law->proper->arguments) choose(argument.relation());
    choose(law->proper->result.relation());
  }

  void note_mention(const Name& name, Role role) {
    const auto found = std::ranges::find_if(chosen_, [&](const Declaration* one) {
      return one->entity->name == name.text && (one->entity->relation != nullptr) == (role == Role::relation);
    });
    if (found == chosen_.end()) return;
    notes_.references.push_back({.span = name.span, .declaration = *found});
    chosen_.erase(found);
  }

  void note_query(const syntax::ShowItem& query) {
    if (query.term == kNone) return;
    attempt(nullptr, [&](const Elaborator& elaborator) {
      if (query.pattern != kNone) {
        std::ignore = elaborator.match_problem(query);
      } else {
        std::ignore = elaborator.subject(query.term, query.relation);
      }
    });
  }

  void note_equation(const syntax::EquationSyntax& equation) {
    if (item_.declared().entities.empty()) return;
    attempt(nullptr, [&](const Elaborator& elaborator) {
      std::ignore = elaborator.equation(equation, item_.declared().entities.front().symbol);
    });
  }

  void note_abbreviation(const syntax::DefineItem& definition) {
    if (definition.body == kNone) return;
    attempt(nullptr, [&](const Elaborator& elaborator) { std::ignore = elaborator.abbreviation(definition); });
  }

  // The variables of `extensionality` get their sorts from the goal that it leaves.
  void note_arguments(const syntax::Step& step) {
    const auto* written = std::get_if<syntax::ExtensionalityStep>(&step.form);
    if (written == nullptr) return;
    const std::span<const StepRecord> ran = steps_at(item_.proof(), step.span.begin);
    const auto record = std::ranges::find(ran, step.span, &StepRecord::span);
    if (record == ran.end() || record->failed || record->after.goals.empty()) return;
    for (const Name& name : written->variables) {
      for (const Term& local : record->after.goals.front()->locals) {
        if (local.symbol()->name != name.text) continue;
        notes_.references.push_back({name.span, Reference::Kind::variable, nullptr, name.span, local});
      }
    }
  }

  void note_split(const syntax::Step& step) {
    const auto* induction = std::get_if<syntax::InductionStep>(&step.form);
    const auto* cases = std::get_if<syntax::CasesStep>(&step.form);
    const syntax::NodeId subject = induction != nullptr ? induction->variable : cases != nullptr ? cases->term : kNone;
    const tactics::Goal* goal = subject != kNone ? goal_at(step.span.begin) : nullptr;
    if (goal == nullptr) return;
    Term term;
    attempt(goal, [&](const Elaborator& elaborator) { term = elaborator.term(subject); });
    if (!term || item_.scope().signature().data_type(term.sort()) == nullptr) return;
    for (const syntax::CaseSyntax& one : step.split()->cases) {
      if (one.pattern == kNone || one.is_default) continue;
      attempt(goal,
              [&](const Elaborator& elaborator) { std::ignore = elaborator.case_pattern(one.pattern, term.sort()); });
    }
  }

  void note_statement(const syntax::DeclaredName& declared) {
    if (declared.statement == kNone) return;
    attempt(goal_at(declared.whole.begin),
            [&](const Elaborator& elaborator) { std::ignore = elaborator.statement(declared.statement); });
  }

  void note_term(syntax::NodeId id) {
    const tactics::Goal* goal = goal_at(tree_.nodes[id].span.begin);
    if (goal == nullptr) return;
    attempt(goal, [&](const Elaborator& elaborator) { std::ignore = elaborator.term(id, goal->claim.left.sort()); });
  }

  void note_relation(const Name& name) {
    const tactics::Goal* goal = goal_at(name.span.begin);
    if (goal == nullptr) return;
    attempt(goal,
            [&](const Elaborator& elaborator) { std::ignore = elaborator.relation(name, goal->claim.left.sort()); });
  }

  void note_use(const syntax::FactUse& use) {
    const tactics::Goal* goal = goal_at(use.span.begin);
    FactPtr fact;
    if (goal != nullptr)
      attempt(goal, [&](const Elaborator& elaborator) { fact = elaborator.facts(use.name).front(); });
    std::optional<Reference> owner = resolve_fact(use.name);
    if (fact && fact->is_hypothesis)
      owner = {use.name.span, Reference::Kind::hypothesis, nullptr, owner ? owner->binder : Span(), {}, fact};
    if (!owner) return;
    notes_.references.push_back(*owner);
    if (!owner->fact || use.bindings.empty()) return;
    // Without a goal, a proof's variables would be taken for constants.
    if (goal != nullptr || !locals_.has_variables()) {
      // Of several facts of one name, the bindings are about those that have their variables.
      attempt(goal, [&](const Elaborator& elaborator) { owner->fact = elaborator.use(use).fact; });
    }
    for (const auto& [name, value] : use.bindings) {
      for (const Term& variable : owner->fact->statement.variables) {
        if (variable.symbol()->name != name.text) continue;
        notes_.references.push_back(
            {name.span, Reference::Kind::fact_variable, owner->declaration, owner->binder, variable, owner->fact});
      }
    }
  }

  [[nodiscard]] std::optional<Reference> resolve_fact(const Name& name) const {
    if (const std::optional<Span> binder = locals_.hypothesis(name)) {
      return Reference{.span = name.span, .kind = Reference::Kind::hypothesis, .binder = *binder};
    }
    return resolve_global(Namespace::fact, name);
  }

  [[nodiscard]] std::optional<Reference> resolve_global(Namespace space, const Name& name) const {
    // These may mention what they declare or bring in.
    const bool is_recursive =
        item_.kind() == syntax::ItemKind::data || item_.kind() == syntax::ItemKind::define || item_.taken_in();
    const Declaration* found = (is_recursive ? item_.scope_after() : item_.scope()).find(space, name.text);
    if (found == nullptr) return std::nullopt;
    return Reference{.span = name.span, .declaration = found, .fact = found->entity->fact};
  }

  [[nodiscard]] std::optional<Reference> resolve_symbol(const Name& name, Role role) const {
    std::optional<Reference> reference = resolve_global(Namespace::symbol, name);
    if (!reference) return reference;
    for (const Declaration* overload : item_.scope().overloads(Namespace::symbol, name.text)) {
      const Fixity fixity = overload->entity->symbol->fixity;
      if ((role == Role::prefix) == (fixity.kind == Fixity::Kind::prefix) &&
          (role == Role::infix) == syntax::is_infix(fixity)) {
        reference->declaration = overload;
        break;
      }
    }
    return reference;
  }

  [[nodiscard]] Name name_of(const syntax::Token& token) const {
    return {syntax::to_nfc(token.span.of(item_.text())), token.span};
  }

  // The parser gave up before this token, so only its spelling and the word before it are left to go by.
  [[nodiscard]] std::optional<Reference> resolve_skipped(const syntax::Token& token, const Name& name) const {
    if (const auto found = introduced_.find(name.text); found != introduced_.end()) {
      const syntax::Token& binder = *found->second;
      Reference reference{.span = name.span, .binder = binder.span};
      if (binder.role == Role::variable) reference.kind = Reference::Kind::variable;
      if (binder.role == Role::fact && &binder != &tree_.tokens[1]) reference.kind = Reference::Kind::hypothesis;
      return reference;
    }
    const std::string_view before = &token != tree_.tokens.data() ? (&token - 1)->span.of(item_.text()) : "";
    const syntax::Keyword* keyword = syntax::find_keyword(before);
    const bool expects_fact = before == "<-" || (keyword != nullptr && keyword->takes_fact());
    for (const Namespace space :
         {expects_fact ? Namespace::fact : Namespace::symbol, Namespace::relation, Namespace::sort, Namespace::fact}) {
      if (std::optional<Reference> reference = resolve_global(space, name)) return reference;
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Reference> resolve(const syntax::Token& token) const {
    const bool is_word = token.kind == syntax::TokenKind::name || token.kind == syntax::TokenKind::symbol;
    if (item_.kind() == syntax::ItemKind::import) return std::nullopt;
    if (token.role == Role::theory) {
      const Theory* theory =
          item_.theory() != nullptr || token.declares ? item_.theory() : find_block(item_.scope(), name_of(token).text);
      return Reference{.span = token.span, .kind = Reference::Kind::theory, .theory = theory};
    }
    if (!is_word && token.kind != syntax::TokenKind::sort_variable) return std::nullopt;
    const Name name = name_of(token);
    if (!is_word) {
      return Reference{name.span, Reference::Kind::sort_variable, nullptr, introduced_.at(name.text)->span};
    }
    if (token.role == Role::operand || (token.role == Role::variable && token.declares)) {
      // A variable may be called too, but an operator of its name is tried first.
      const bool is_call = &token != &tree_.tokens.back() && (&token + 1)->kind == syntax::TokenKind::open &&
                           !token.declares && resolve_global(Namespace::symbol, name);
      if (const std::optional<Span> binder = is_call ? std::nullopt : locals_.variable(name)) {
        return Reference{.span = name.span, .kind = Reference::Kind::variable, .binder = *binder};
      }
    }
    // A declaration that has no reference was refused, and is no use of the one with which it clashes.
    if (token.declares && (token.role != Role::fact || !locals_.hypothesis(name))) return std::nullopt;
    switch (token.role) {
      case Role::none:
        return resolve_skipped(token, name);
      case Role::sort:
        return resolve_global(Namespace::sort, name);
      case Role::relation:
        return resolve_global(Namespace::relation,
                              {std::string(item_.scope().notation().relation_meant_by(name.text)), name.span});
      case Role::fact:
        return resolve_fact(name);
      case Role::operand:
      case Role::prefix:
      case Role::infix:
      case Role::postfix:
      case Role::op:
        return resolve_symbol(name, token.role);
      default:
        return std::nullopt;
    }
  }

  void note_other_tokens() {
    std::vector<Reference> noted = std::exchange(notes_.references, {});
    std::stable_sort(noted.begin(), noted.end(),
                     [](const Reference& a, const Reference& b) { return a.span.begin < b.span.begin; });
    auto next = noted.begin();
    for (const syntax::Token& token : tree_.tokens) {
      if (token.kind == syntax::TokenKind::sort_variable) {
        introduced_.try_emplace(name_of(token).text, &token);
      } else if (token.declares) {
        introduced_[name_of(token).text] = &token;
      }
      while (next != noted.end() && next->span.begin < token.span.begin) ++next;
      if (next == noted.end() || next->span.begin >= token.span.end) {
        if (std::optional<Reference> reference = resolve(token)) notes_.references.push_back(std::move(*reference));
        continue;
      }
      if (next->kind == Reference::Kind::variable && next->binder.empty()) {
        // A local may have been renamed to keep it apart from others: then no binder has its name.
        next->binder = locals_.variable(name_of(token)).value_or(Span());
      }
      // A definition's calls of itself were read before it had a declaration.
      if (next->kind == Reference::Kind::global && next->declaration == nullptr && !notes_.references.empty() &&
          next->binder == notes_.references.front().span) {
        *next = {.span = next->span, .declaration = notes_.references.front().declaration};
      }
      notes_.references.push_back(std::move(*next++));
    }
  }

  const Item& item_;
  const syntax::Tree& tree_;
  Budget& budget_;
  Notes notes_;
  LocalScope locals_;
  std::vector<const Declaration*> chosen_;  // the overloads that the item's check took, in the order of the text
  // By spelling: the latest token so far that declares a name, or the first use of a sort variable.
  std::map<std::string, const syntax::Token*> introduced_;
};

}  // namespace

const Reference* Notes::reference_at(Offset offset) const {
  const auto after = std::partition_point(references.begin(), references.end(),
                                          [&](const Reference& reference) { return reference.span.begin <= offset; });
  return after != references.begin() && std::prev(after)->span.contains(offset) ? &*std::prev(after) : nullptr;
}

Notes annotate(const Item& item, const std::stop_token& stop) {
  Budget budget(item.snapshot().options().budget, stop);
  return Annotator(item, budget).run();
}

}  // namespace modulo::check
