#include "syntax/walk.hpp"

#include <type_traits>
#include <utility>

#include "platform/stack.hpp"

namespace modulo::syntax {
namespace {

// Each item and step is taken apart by a structured binding, so that a new field cannot be overlooked.
class Walker {
 public:
  Walker(const Tree& tree, const Visitor& visitor) : tree_(tree), visitor_(visitor) {}

  template <class Bare>
    requires std::is_empty_v<Bare>
  void operator()(const Bare& /*bare*/) {}

  void operator()(const ImportItem& /*item*/) {}

  void operator()(const SortItem& item) {
    const auto& [name, parameters] = item;
    declare(Kind::sort, name);
  }

  void operator()(const TheoryItem& item) {
    const auto& [name] = item;
    declare(Kind::theory, name);
  }

  void operator()(const SortsOfTheoryItem& item) {
    const auto& [sorts, theory] = item;
    for (const auto& [name, parameters] : sorts) {
      const Span whole = sorts.size() == 1 ? tree_.span : name.span;
      const Offset detail = std::min(std::max(name.span.end, sorts.back().name.span.end), tree_.span.end);
      call(visitor_.declaration, DeclaredName{Kind::sort, name, whole, {detail, tree_.span.end}});
    }
    mention(theory.name, Role::theory);
  }

  void operator()(const TheoryInstanceItem& item) {
    const auto& [theory, sorts, renamings, by] = item;
    mention(theory.name, Role::theory);
    for (const NodeId target : sorts) sort(target);
    for (const auto& [from, to, span] : renamings) {
      phrase(span);
      part(from);
      part(to);
    }
    for (const Name& name : by) fact(name);
  }

  void operator()(const ConstItem& item) {
    const auto& [names, of_sort] = item;
    for (const Name& name : names) {
      const Span whole = names.size() == 1 ? tree_.span : name.span;
      call(visitor_.declaration, DeclaredName{Kind::constant, name, whole, {names.back().span.end, tree_.span.end}});
    }
    sort(of_sort);
  }

  void operator()(const OpItem& item) {
    const auto& [name, signature, fixity, fixity_span, laws] = item;
    declare(Kind::op, name);
    part(signature);
    phrase(fixity_span);
    part(laws);
  }

  void operator()(const DataItem& item) {
    const auto& [name, parameters, constructors, successor] = item;
    declare(Kind::sort, name);
    for (const auto& [constructor, sorts, fixity, fixity_span, span] : constructors) {
      const Kind kind = sorts.empty() ? Kind::constant : Kind::op;
      call(visitor_.declaration, DeclaredName{kind, constructor, span, {constructor.span.end, span.end}});
      for (const NodeId parameter : sorts) sort(parameter);
      phrase(fixity_span);
    }
    if (!successor) return;
    call(visitor_.declaration, DeclaredName{Kind::op, successor->plus, successor->span});
    call(visitor_.declaration, DeclaredName{Kind::constant, successor->one, successor->one.span});
  }

  void operator()(const DefineItem& item) {
    const auto& [name, signature, fixity, fixity_span, head, equations, is_short, parameters, body] = item;
    const Kind kind = signature.parameters.empty() && parameters.empty() ? Kind::constant : Kind::op;
    call(visitor_.declaration,
         DeclaredName{kind, name, tree_.span, {name.span.end, std::max(name.span.end, head.end)}});
    for (const Binder& parameter : parameters) {
      call(visitor_.binder, parameter, Span{parameter.name.span.end, tree_.span.end});
      sort(parameter.sort);
    }
    part(signature);
    phrase(fixity_span);
    subject(body);
    for (const EquationSyntax& equation : equations) {
      phrase(equation.span);
      call(visitor_.equation, equation);
      call(visitor_.pattern, equation.left, equation.span);
      subject(equation.right);
    }
  }

  void operator()(const RelationItem& item) {
    const auto& [name, of_sort, kind, over, strict] = item;
    declare(Kind::relation, name);
    sort(of_sort);
    mention(over, Role::relation);
    mention(strict, Role::relation);
  }

  void operator()(const ProperItem& item) {
    const auto& [op, arguments, result, by] = item;
    part(op);
    for (const RelationUse& argument : arguments) mention(argument.name, Role::relation);
    mention(result.name, Role::relation);
    for (const Name& name : by) fact(name);
  }

  void operator()(const InstanceItem& item) {
    const auto& [op, laws, relation, by] = item;
    part(op);
    part(laws);
    mention(relation, Role::relation);
    for (const Name& name : by) fact(name);
  }

  void operator()(const FactItem& item) {
    const auto& [name, statement, hints, proof] = item;
    const Kind kind = tree_.kind == ItemKind::axiom ? Kind::axiom : Kind::theorem;
    call(visitor_.declaration, DeclaredName{kind, name, tree_.span, span_of(statement), statement});
    if (hints) part(*hints);
    if (proof) block(proof->span, proof->steps);
  }

  void operator()(const RulesItem& item) {
    const auto& [name, facts] = item;
    declare(Kind::rules, name);
    for (const FactUse& use : facts) part(use);
  }

  void operator()(const ShowItem& item) {
    const auto& [kind, subject, relation, binders, pattern, use, units, limit, facts] = item;
    const Offset end = pattern != kNone ? tree_.nodes[pattern].span.end : tree_.span.end;
    for (const Binder& binder : binders) {
      call(visitor_.binder, binder, Span{binder.name.span.end, end});
      sort(binder.sort);
    }
    term(pattern);
    part(use);
    term(subject);
    mention(relation, Role::relation);
    for (const FactUse& listed : facts) part(listed);
  }

  void operator()(const FactRequest& step) {
    const auto& [use, target, at, subst, units] = step;
    part(use);
    part(target);
  }

  void operator()(const NormaliseStep& step) {
    const auto& [target] = step;
    part(target);
  }

  void operator()(const TransitivityStep& step) {
    const auto& [middle] = step;
    term(middle);
  }

  void operator()(const CalcStep& step) {
    const auto& [first, lines] = step;
    term(first);
    NodeId previous = first;
    for (const auto& [relation, next, hints, span] : lines) {
      phrase(span);
      call(visitor_.calc_line, ClaimSyntax{std::exchange(previous, next), relation, next});
      term(next);
      if (hints) part(*hints);
    }
  }

  void operator()(const HaveStep& step) {
    const auto& [name, statement, hints] = step;
    call(visitor_.declaration,
         DeclaredName{Kind::hypothesis, name, step_, span_of(statement), statement, !hints, blocks_.back()});
    if (hints) part(*hints);
  }

  void operator()(const SimplifyStep& step) {
    const auto& [facts, target, units] = step;
    for (const FactUse& use : facts) part(use);
    part(target);
  }

  void operator()(const InductionStep& step) {
    subject(step.variable);
    split(step);
  }

  void operator()(const CasesStep& step) {
    if (step.name) {
      call(visitor_.declaration, DeclaredName{Kind::hypothesis, step.name, step.head, {}, kNone, false, step_});
    }
    subject(step.term);
    split(step);
  }

  void operator()(const ExtensionalityStep& step) {
    const auto& [variables] = step;
    for (const Name& name : variables) call(visitor_.binder, Binder{name}, Span{name.span.end, blocks_.back().end});
  }

 private:
  using Kind = DeclaredName::Kind;

  // A step that holds steps passes them here.
  void block(Span span, const std::vector<Step>& steps) {
    call(visitor_.block, span);
    blocks_.push_back(span);
    const Span outer = step_;
    for (const Step& step : steps) {
      step_ = step.span;
      call(visitor_.step, step, blocks_.size());
      platform::deep([&] { std::visit(*this, step.form); });
    }
    step_ = outer;
    blocks_.pop_back();
  }

  void split(const SplitSyntax& step) {
    const auto& [hints, cases, head, end] = step;
    phrase(head);
    if (hints) part(*hints);
    for (const auto& [pattern, is_default, own_hints, steps, broken, keyword, own_head, span] : cases) {
      phrase(own_head);
      if (pattern != kNone && !is_default) call(visitor_.pattern, pattern, span);
      if (own_hints) part(*own_hints);
      block(span, steps);
    }
  }

  void subject(NodeId id) {
    if (id != kNone) call(visitor_.subject, id);
  }

  void part(const SignatureSyntax& signature) {
    phrase(signature.span);
    for (const NodeId parameter : signature.parameters) sort(parameter);
    sort(signature.result);
  }

  void part(const LawsSyntax& laws) {
    phrase(laws.span);
    mention(laws.unit, Role::op);
  }

  void part(const OperatorUse& use) {
    const Token* token = tree_.token_at(use.name.span.begin);
    mention(use.name, token != nullptr && token->role == Role::relation ? Role::relation : Role::op);
    if (use.signature) part(*use.signature);
  }

  void part(const Hints& hints) {
    phrase(hints.span);
    for (const FactUse& use : hints.facts) part(use);
  }

  void part(const Target& target) {
    phrase(target.span);
    fact(target.hypothesis);
  }

  void part(const FactUse& use) {
    if (use.name) call(visitor_.fact, use);
  }

  void fact(const Name& name) { part(FactUse{.name = name, .span = name.span}); }

  void declare(Kind kind, const Name& name) {
    call(visitor_.declaration, DeclaredName{kind, name, tree_.span, {name.span.end, tree_.span.end}});
  }

  void mention(const Name& name, Role role) {
    if (name) call(visitor_.name, name, role);
  }

  void term(NodeId id) {
    if (id != kNone) call(visitor_.term, id);
  }

  void sort(NodeId id) {
    if (id != kNone) call(visitor_.sort, id);
  }

  void phrase(Span span) {
    if (!span.empty()) call(visitor_.phrase, span);
  }

  [[nodiscard]] Span span_of(StatementId id) const { return id != kNone ? tree_.statements[id].span : Span(); }

  static void call(const auto& hook, const auto&... arguments) {
    if (hook) hook(arguments...);
  }

  const Tree& tree_;
  const Visitor& visitor_;
  std::vector<Span> blocks_;
  Span step_;
};

}  // namespace

void walk(const Tree& tree, const Visitor& visitor) {
  std::visit(Walker(tree, visitor), tree.item);
}

StatementId statement_named_at(const Tree& tree, Span name) {
  StatementId found = kNone;
  if (name.empty()) return found;
  for (const StatementSyntax& statement : tree.statements) {
    for (const PremiseSyntax& premise : statement.premises) {
      if (premise.name.span == name) return premise.statement;
    }
  }
  walk(tree, {.declaration = [&](const DeclaredName& declared) {
         if (declared.name.span == name) found = declared.statement;
       }});
  return found;
}

}  // namespace modulo::syntax
