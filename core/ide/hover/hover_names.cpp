#include "ide/hover/hover_names.hpp"

#include "check/items/declared.hpp"
#include "check/origin.hpp"
#include "check/scope/loader.hpp"
#include "ide/hover/hover_copies.hpp"
#include "ide/hover/hover_theories.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/grammar/items.hpp"
#include "syntax/print/printer.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/walk.hpp"

#include <fmt/format.h>
#include <utility>

namespace modulo::ide {
namespace {

std::string clipped(std::string_view text) {
  if (text.size() <= syntax::kBriefPrintedSize) return std::string(text);
  return std::string(text.substr(0, syntax::character_start(text, syntax::kBriefPrintedSize))) + "…";
}

std::string laws_in_words(const Laws& laws, const Laws& known) {
  std::vector<std::string> words;
  if (laws.assoc && !known.assoc) words.emplace_back("associative");
  if (laws.comm && !known.comm) words.emplace_back("commutative");
  if (laws.idem && !known.idem) words.emplace_back("idempotent");
  if (laws.unit != nullptr && known.unit == nullptr) words.push_back("unit " + laws.unit->name);
  return join(words, ", ");
}

void describe_laws(const Signature& signature, const Symbol* op, Markup& out) {
  if (op->parameters.size() == 2) {
    const Laws always = signature.laws(op);
    std::vector<std::string> sentences;
    if (always.any()) sentences.push_back("Laws: " + laws_in_words(always, {}) + ".");
    for (const Relation* relation : signature.relations_with_laws(op)) {
      const std::string more = laws_in_words(signature.laws(op, relation), always);
      if (!more.empty()) sentences.push_back("Laws up to " + relation->name + ": " + more + ".");
    }
    out.paragraph(sentences.empty() ? "No laws." : join(sentences, " "));
  }
  std::vector<std::string> propers;
  for (const Proper& proper : signature.propers(op)) {
    propers.push_back("proper " + op->name + " : " + relations_text(proper));
  }
  out.code(join(propers, "\n"));
}

// As steps use them: split until none overlap. If operators are given, only theirs.
std::string equations_text(const ItemContext& context, const std::string& name,
                           std::span<const Symbol* const> operators) {
  const check::Scope& scope = context.item().scope_after();
  std::string text;
  for (const check::Declaration* named : scope.overloads(check::Namespace::fact, name)) {
    const FactPtr& fact = named->entity->fact;
    if (!fact || text.size() > syntax::kBriefPrintedSize) continue;
    if (operators.empty() ? fact->original != nullptr : std::ranges::count(operators, fact->defines) == 0) continue;
    text += (text.empty() ? "" : "\n") + syntax::brief(fact->statement.conclusion, &context.scope().notation());
  }
  return clipped(text);
}

bool has_copies(const ItemContext& context, const Fact& fact) {
  return std::ranges::any_of(context.scope().overloads(check::Namespace::fact, fact.name),
                             [](const check::Declaration* one) { return one->entity->is_copy(); });
}

// A fact and its copies may differ in nothing but their sorts.
std::string statement_with_sorts(const Statement& statement, const syntax::Notation& notation) {
  std::vector<std::string> groups;
  std::string names;
  for (std::size_t i = 0; i < statement.variables.size(); ++i) {
    const Term& variable = statement.variables[i];
    names += variable.symbol()->name + " ";
    if (i + 1 == statement.variables.size() || statement.variables[i + 1].sort() != variable.sort())
      groups.push_back(std::exchange(names, "") + ": " + to_string(variable.sort()));
  }
  const std::string body = syntax::brief(Statement{{}, statement.premises, statement.conclusion}, &notation);
  if (groups.empty()) return body;
  return clipped("forall " + (groups.size() == 1 ? groups.front() : "(" + join(groups, ") (") + ")") + ", " + body);
}

// Of `written`, or of a copy of it.
std::string declaration_text(const ItemContext& context, const check::Entity& entity,
                             const check::Declaration& written) {
  const std::string_view source = written.item.of(written.source->text());
  const std::string keyword(syntax::next_token(source, 0).span.of(source));
  const bool is_copy = &entity != written.entity;
  if (entity.symbol != nullptr && is_copy) {
    const std::string equations = equations_text(context, entity.name, {&entity.symbol, 1});
    return syntax::declaration_text(*entity.symbol) + (equations.empty() ? "" : "\n" + equations);
  }
  if (entity.symbol != nullptr) {
    // A constructor is shown among the others, and a defined operator with its equations.
    const check::Item& home = check::home_of(context.item(), written);
    const auto* definition = std::get_if<syntax::DefineItem>(&home.tree().item);
    if (definition != nullptr && !definition->is_short) return clipped(source);
    const bool has_more = definition != nullptr || home.kind() == syntax::ItemKind::data;
    return syntax::declaration_text(*entity.symbol) + (has_more ? "\n" + clipped(source) : "");
  }
  if (entity.relation != nullptr && is_copy)
    return "relation " + entity.name + " : " + to_string(entity.relation->sort);
  if (!entity.fact) return clipped(source);
  const syntax::Notation& notation = context.scope().notation();
  const Statement& statement = entity.fact->statement;
  return keyword + " " + entity.name + ": " +
         (has_copies(context, *entity.fact) ? statement_with_sorts(statement, notation)
                                            : syntax::brief(statement, &notation));
}

// All that the name stands for where it is written, or in each case if it is in the hints of a split.
std::vector<FactPtr> hypotheses_at(const ItemContext& context, const check::Reference& reference) {
  const check::StepRecord* step = context.record_at(reference.span.begin);
  if (step == nullptr) return {reference.fact};
  const std::string& name = reference.fact->name;
  std::vector<FactPtr> found;
  for (const check::CaseRecord& one : step->cases) {
    if (one.kind == check::CaseRecord::Kind::hinted)
      std::ranges::move(one.proof.start->hypotheses.all_named(name), std::back_inserter(found));
  }
  if (step->cases.empty() && first_goal(step->before) != nullptr)
    found = first_goal(step->before)->hypotheses.all_named(name);
  return std::ranges::find(found, reference.fact) != found.end() ? found : std::vector{reference.fact};
}

// `in_use` are those of a name's facts that matter here, if that is known.
void describe_declaration(const ItemContext& context, const check::Declaration& declaration, Markup& out,
                          const std::vector<FactPtr>& in_use = {}) {
  const check::Declaration* first = in_use.empty() ? nullptr : context.scope().declaration_of(*in_use.front());
  const check::Declaration& shown = first != nullptr ? *first : declaration;
  const check::Declaration& written = check::written_declaration(context.item(), shown);
  const check::Entity& entity = *shown.entity;
  std::vector<std::string> lines;
  std::vector<const Symbol*> defined;
  for (const FactPtr& fact : in_use) {
    const check::Declaration* own = context.scope().declaration_of(*fact);
    if (fact->defines != nullptr) defined.push_back(fact->defines);
    if (fact->defines == nullptr && own != nullptr) lines.push_back(declaration_text(context, *own->entity, written));
  }
  if (entity.fact && entity.fact->defines != nullptr) lines = {equations_text(context, entity.name, defined)};
  if (lines.empty()) lines = {declaration_text(context, entity, written)};
  out.code(lines.size() == 1 ? lines.front() : clipped(join(lines, "\n")));
  describe_comment(written.comment.of(written.source->text()), out);
  if (entity.symbol != nullptr) describe_laws(context.item().scope_after().signature(), entity.symbol, out);
  if (entity.relation != nullptr && entity.relation->strict_of != nullptr) {
    out.paragraph(fmt::format("A strict order: it implies {0}, and a chain of {0} with one {1} gives {1}.",
                              entity.relation->strict_of->name, entity.name));
  }
  if (in_use.size() <= 1 || !defined.empty()) describe_copying(context, shown, out);
  describe_file(context, written.source->file(), out);
}

std::string variable_text(const Term& variable) {
  return variable.symbol()->name + " : " + to_string(variable.sort());
}

// Where a premise or `have` names it, a hypothesis is not yet a fact of any goal.
const Statement* statement_named_at(const ItemContext& context, Span name) {
  const syntax::StatementId id = syntax::statement_named_at(context.tree(), name);
  return id != syntax::kNone ? context.notes().statements[id].get() : nullptr;
}

void describe_hypothesis(const ItemContext& context, const check::Reference& reference, Markup& out) {
  std::vector<std::string> lines;
  const auto add = [&](const Statement& statement) {
    lines.push_back(std::string(context.text_of(reference.span)) + ": " +
                    syntax::brief(statement, &context.scope().notation()));
  };
  if (reference.fact) {
    for (const FactPtr& fact : hypotheses_at(context, reference)) add(fact->statement);
  } else if (const Statement* statement = statement_named_at(context, reference.binder)) {
    add(*statement);
  }
  out.code(lines.size() == 1 ? lines.front() : clipped(join(lines, "\n")));
  const bool is_inductive = reference.fact && reference.fact->induction_depth != 0;
  out.paragraph(!is_inductive       ? "A hypothesis."
                : lines.size() == 1 ? "The induction hypothesis."
                                    : "The induction hypotheses.");
}

}  // namespace

void describe_symbol(const ItemContext& context, const Symbol* symbol, Markup& out) {
  if (const check::Declaration* declaration = context.item().scope_after().declaration_of(symbol)) {
    describe_declaration(context, *declaration, out);
  }
}

void describe_reference(ItemContext& context, const check::Reference& reference, Markup& out) {
  using enum check::Reference::Kind;
  switch (reference.kind) {
    case global:
      if (reference.declaration != nullptr) {
        describe_declaration(context, *reference.declaration, out,
                             reference.fact && has_copies(context, *reference.fact) ? facts_in_use(context, reference)
                                                                                    : std::vector<FactPtr>());
      }
      return;
    case variable:
      if (reference.variable) out.code(variable_text(reference.variable));
      out.paragraph(reference.variable && !reference.variable.is_variable() ? "A variable, fixed in this proof."
                                                                            : "A bound variable.");
      return;
    case fact_variable:
      if (reference.variable) out.code(variable_text(reference.variable));
      if (reference.fact) out.paragraph("A variable of " + reference.fact->name + ".");
      return;
    case theory:
      if (reference.theory != nullptr) describe_theory(context, *reference.theory, out);
      return;
    case sort_variable:
      return;
    case hypothesis:
      return describe_hypothesis(context, reference, out);
  }
}

void describe_file(const ItemContext& context, const std::string& file, Markup& out) {
  if (file == context.item().snapshot().file()) return;
  const auto library = check::library_name(file);
  out.paragraph(library ? "From the library " + std::string(*library) + "."
                        : "From " + file.substr(file.find_last_of('/') + 1) + ".");
}

void describe_comment(std::string_view comment, Markup& out) {
  out.paragraph(clipped(syntax::comment_text(comment)));
}

void describe_heading(const check::Snapshot& file, Markup& out) {
  const Offset end = file.items().empty() ? syntax::length_of(file.text()) : file.items().front().span().begin;
  const Offset cut = syntax::character_start(file.text(), std::min<std::size_t>(end, syntax::kBriefPrintedSize));
  out.paragraph(syntax::comment_text(Span{0, cut}.of(file.text())));
}

}  // namespace modulo::ide
