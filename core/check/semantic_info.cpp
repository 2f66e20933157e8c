// The item is elaborated once more, taking notes. Names that this does not reach, because they stand outside terms or
// near an error, are then resolved by their spelling and by where they stand.
#include "check/semantic_info.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "check/elaborate/elaborator.hpp"
#include "check/incremental/snapshot.hpp"
#include "check/items/declared.hpp"
#include "check/steps/result.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::check {

using syntax::kNone;
using syntax::Name;
using syntax::Role;

namespace {

// A variable or hypothesis that the item introduces, and the text in which its name can mean it.
struct Introduction {
  Span binder;
  Span reach;
};

class Annotator {
 public:
  Annotator(const Item& item, Budget& budget) : item_(item), tree_(item.tree()), budget_(budget) {
    notes_.terms.resize(tree_.nodes.size());
    notes_.statements.resize(tree_.statements.size());
  }

  Notes run() && {
    note_declarations();
    if (const auto* fact = std::get_if<syntax::FactItem>(&tree_.item)) note_fact(*fact);
    if (const auto* query = std::get_if<syntax::ShowItem>(&tree_.item)) note_query(*query);
    note_other_tokens();
    return std::move(notes_);
  }

 private:
  using Bindings = std::multimap<std::string, Introduction, std::less<>>;

  void attempt(const std::function<void(const Elaborator&)>& action) {
    try {
      action(Elaborator(item_.scope(), tree_, budget_, goal_, &notes_));
    } catch (...) {
      current_failure({});  // the check has reported it; this only passes on a cancellation
    }
  }

  void note_global(const Name& name, const Declaration* declaration) {
    if (name && declaration != nullptr) notes_.references.push_back({.span = name.span, .declaration = declaration});
  }

  void note_declarations() {
    const Scope& scope = item_.scope_after();
    const Declared& declared = item_.declared();
    for (const Entity& entity : declared.entities) {
      const Declaration* own = scope.find(entity.space, entity.name);
      while (own->entity != &entity) own = scope.next_overload(*own);
      notes_.references.push_back({.span = entity.span, .declaration = own, .fact = entity.fact});
      const auto* written = std::get_if<syntax::RelationItem>(&tree_.item);
      if (written != nullptr && entity.relation->over != nullptr)
        note_global(written->over, scope.declaration_of(entity.relation->over));
    }
    if (!declared.law) return;
    const LawDeclaration& law = *declared.law;
    const Declaration* unit = law.laws.unit != nullptr ? scope.declaration_of(law.laws.unit) : nullptr;
    if (const auto* op = std::get_if<syntax::OpItem>(&tree_.item)) note_global(op->laws.unit, unit);
    if (const auto* instance = std::get_if<syntax::InstanceItem>(&tree_.item)) {
      note_global(instance->op.name, scope.declaration_of(law.op));
      note_global(instance->laws.unit, unit);
      note_global(instance->relation, scope.declaration_of(law.relation));
    }
    if (const auto* proper = std::get_if<syntax::ProperItem>(&tree_.item); proper != nullptr && law.proper) {
      note_global(proper->op.name, scope.declaration_of(law.op));
      for (std::size_t i = 0; i < proper->arguments.size(); ++i) {
        note_global(proper->arguments[i].name, scope.declaration_of(law.proper->arguments[i].relation()));
      }
      note_global(proper->result.name, scope.declaration_of(law.proper->result.relation()));
    }
  }

  void note_query(const syntax::ShowItem& query) {
    const Span pattern = query.pattern != kNone ? tree_.nodes[query.pattern].span : tree_.span;
    for (const syntax::Binder& binder : query.binders) introduce(variables_, binder.name, pattern.end);
    if (query.fact.name) note_use(query.fact);
    if (query.term == kNone) return;
    attempt([&](const Elaborator& elaborator) {
      if (query.pattern != kNone) {
        std::ignore = elaborator.match_problem(query);
      } else {
        std::ignore = elaborator.subject(query.term, query.relation);
      }
    });
  }

  static void introduce(Bindings& bindings, const Name& name, Offset end) {
    if (name) bindings.emplace(name.text, Introduction{name.span, {name.span.end, end}});
  }

  // `end` is that of its proof. The names that its premises bind end with them.
  void introduce(syntax::StatementId id, Offset end) {
    for (std::vector waiting{std::pair(id, end)}; !waiting.empty();) {
      const auto [next, reach] = waiting.back();
      waiting.pop_back();
      for (const syntax::Binder& binder : tree_.statements[next].binders) introduce(variables_, binder.name, reach);
      for (const syntax::PremiseSyntax& premise : tree_.statements[next].premises) {
        introduce(hypotheses_, premise.name, reach);
        if (premise.statement != kNone) waiting.emplace_back(premise.statement, premise.span.end);
      }
    }
  }

  void note_statement(syntax::StatementId id, Offset end) {
    if (id == kNone) return;
    introduce(id, end);
    attempt([&](const Elaborator& elaborator) { std::ignore = elaborator.statement(id); });
  }

  void note_fact(const syntax::FactItem& fact) {
    note_statement(fact.statement, tree_.span.end);
    if (fact.statement == kNone) introduce_from_tokens();
    const ProofResult* result = item_.proof();
    const ProofRecord* record = result != nullptr && result->record ? &*result->record : nullptr;
    if (record != nullptr) goal_ = record->start.get();
    if (fact.hints) note_hints(*fact.hints);
    if (!fact.proof) return;
    const std::span<const StepRecord> ran =
        record != nullptr ? std::span(record->steps) : std::span<const StepRecord>();
    for (std::size_t i = 0; i < fact.proof->steps.size(); ++i) {
      // Steps that did not run are read with the last goal that there was.
      if (i < ran.size() && !ran[i].before.goals.empty()) goal_ = ran[i].before.goals.front().get();
      const syntax::Step& step = fact.proof->steps[i];
      if (step.kind == syntax::StepKind::have) {
        note_have(step, ran.subspan(std::min(i, ran.size())));
      } else {
        note_step(step);
      }
    }
  }

  // For a statement that could not be read whole.
  void introduce_from_tokens() {
    for (const syntax::Token& token : tree_.tokens) {
      if (!token.declares || &token == &tree_.tokens[1]) continue;
      if (token.role == Role::variable) introduce(variables_, name_of(token), tree_.span.end);
      if (token.role == Role::fact) introduce(hypotheses_, name_of(token), tree_.span.end);
    }
  }

  // `ran` starts with this step, if it ran.
  void note_have(const syntax::Step& step, std::span<const StepRecord> ran) {
    Offset end = step.span.end;
    if (!step.hints) {
      const auto closing = std::find_if(ran.begin(), ran.end(), [&](const StepRecord& later) {
        return !later.failed && later.after.count <= ran.front().before.count;
      });
      end = closing != ran.end() ? closing->span.end : tree_.span.end;
    }
    note_statement(step.statement, end);
    if (step.name)
      hypotheses_.emplace(step.name.text,
                          Introduction{step.name.span, {end < tree_.span.end ? end : step.span.end, tree_.span.end}});
    if (!step.hints) return;
    const tactics::Goal* outer = goal_;
    if (!ran.empty() && !ran.front().lines.empty() && ran.front().lines.front().goal)
      goal_ = ran.front().lines.front().goal.get();
    note_hints(*step.hints);
    goal_ = outer;
  }

  void note_step(const syntax::Step& step) {
    if (step.fact.name) note_use(step.fact);
    if (step.place.hypothesis) note_use({.name = step.place.hypothesis});
    for (const syntax::FactUse& use : step.facts) note_use(use);
    const auto note_term = [&](syntax::NodeId id) {
      if (id == kNone || goal_ == nullptr) return;
      attempt([&](const Elaborator& elaborator) { std::ignore = elaborator.term(id, goal_->claim.left.sort()); });
    };
    note_term(step.term);
    for (const syntax::CalcLine& line : step.lines) {
      note_term(line.term);
      if (line.hints) note_hints(*line.hints);
      if (goal_ == nullptr) continue;
      attempt([&](const Elaborator& elaborator) {
        std::ignore = elaborator.relation(line.relation, goal_->claim.left.sort());
      });
    }
  }

  void note_hints(const syntax::Hints& hints) {
    for (const syntax::FactUse& use : hints.facts) note_use(use);
  }

  void note_use(const syntax::FactUse& use) {
    FactPtr fact;
    attempt([&](const Elaborator& elaborator) { fact = elaborator.fact(use.name); });
    std::optional<Reference> owner = resolve_fact(use.name);
    if (!owner && fact) owner = {.span = use.name.span, .kind = Reference::Kind::hypothesis};
    if (!owner) return;
    if (fact && fact->is_hypothesis)
      owner = {use.name.span, Reference::Kind::hypothesis, nullptr, owner->binder, {}, fact};
    notes_.references.push_back(*owner);
    if (!owner->fact || use.bindings.empty()) return;
    bool is_whole = true;
    for (const auto& [name, value] : use.bindings) {
      is_whole = is_whole && value != kNone;
      for (const Term& variable : owner->fact->statement.variables) {
        if (variable.symbol()->name != name.text) continue;
        notes_.references.push_back(
            {name.span, Reference::Kind::fact_variable, owner->declaration, owner->binder, variable, owner->fact});
      }
    }
    // Without a goal, a proof's variables would be taken for constants.
    if (is_whole && (goal_ != nullptr || variables_.empty())) {
      attempt([&](const Elaborator& elaborator) { std::ignore = elaborator.use(use); });
    }
  }

  // The innermost that reaches the name, or that it is.
  static std::optional<Span> binder_of(const Bindings& bindings, const Name& name) {
    std::optional<Span> found;
    for (auto [next, end] = bindings.equal_range(name.text); next != end; ++next) {
      const Introduction& binding = next->second;
      if (binding.binder == name.span) return name.span;
      if (binding.reach.contains(name.span) && (!found || found->begin < binding.binder.begin)) found = binding.binder;
    }
    return found;
  }

  [[nodiscard]] std::optional<Reference> resolve_fact(const Name& name) const {
    if (const std::optional<Span> binder = binder_of(hypotheses_, name)) {
      return Reference{.span = name.span, .kind = Reference::Kind::hypothesis, .binder = *binder};
    }
    return resolve_global(Namespace::fact, name);
  }

  [[nodiscard]] std::optional<Reference> resolve_global(Namespace space, const Name& name) const {
    const Declaration* found = item_.scope().find(space, name.text);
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

  [[nodiscard]] std::optional<Reference> resolve(const syntax::Token& token) const {
    const Name name = name_of(token);
    if (token.role == Role::operand || (token.role == Role::variable && token.declares)) {
      const bool is_call =
          &token != &tree_.tokens.back() && (&token + 1)->kind == syntax::TokenKind::open && !token.declares;
      if (const std::optional<Span> binder = is_call ? std::nullopt : binder_of(variables_, name)) {
        return Reference{.span = name.span, .kind = Reference::Kind::variable, .binder = *binder};
      }
    }
    // A declaration that has no note was refused, and is no use of the one with which it clashes.
    if (token.declares && (token.role != Role::fact || !binder_of(hypotheses_, name))) return std::nullopt;
    switch (token.role) {
      case Role::sort:
        return resolve_global(Namespace::sort, name);
      case Role::relation:
        return resolve_global(Namespace::relation, name);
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
      while (next != noted.end() && next->span.begin < token.span.begin) ++next;
      if (next == noted.end() || next->span.begin >= token.span.end) {
        if (std::optional<Reference> reference = resolve(token)) notes_.references.push_back(std::move(*reference));
        continue;
      }
      if (next->kind == Reference::Kind::variable && next->binder.empty()) {
        // A local may have been renamed to keep it apart from others: then no binder has its name.
        next->binder = binder_of(variables_, name_of(token)).value_or(Span());
      }
      notes_.references.push_back(std::move(*next++));
    }
  }

  const Item& item_;
  const syntax::Tree& tree_;
  Budget& budget_;
  Notes notes_;
  const tactics::Goal* goal_ = nullptr;
  Bindings variables_;
  Bindings hypotheses_;
};

}  // namespace

const Reference* Notes::reference_at(Offset offset) const {
  const auto after = std::partition_point(references.begin(), references.end(),
                                          [&](const Reference& reference) { return reference.span.begin <= offset; });
  return after != references.begin() && std::prev(after)->span.touches(offset) ? &*std::prev(after) : nullptr;
}

Notes annotate(const Item& item, Budget& budget) {
  return Annotator(item, budget).run();
}

}  // namespace modulo::check
