#include "ide/hover/hover_theories.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

#include "check/items/declared.hpp"
#include "check/scope/loader.hpp"
#include "check/steps/phrasing.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"
#include "ide/hover/hover_names.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/print/printer.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostLinesOfTheory = 40;

std::string law_text(const LawDeclaration& law) {
  if (law.proper) return fmt::format("proper {} : {}", law.op->name, relations_text(*law.proper));
  return fmt::format("instance {} : {}{}", law.op->name, laws_text(law.laws),
                     law.relation == equality() ? "" : " for " + law.relation->name);
}

std::string relation_text(const Relation& relation) {
  std::string text = fmt::format("relation {} : {}", relation.name, to_string(relation.sort));
  if (relation.kind != Relation::Kind::plain)
    text += relation.kind == Relation::Kind::preorder ? " preorder" : " equivalence";
  if (relation.over != nullptr && relation.over != equality()) text += " over " + relation.over->name;
  return relation.strict_of != nullptr ? text + " strict " + relation.strict_of->name : text;
}

// Empty unless the step is a parameter or an assumption.
std::string step_line(const kernel::TheoryStep& step, const syntax::Notation& notation) {
  using enum kernel::TheoryStep::Kind;
  switch (step.kind) {
    case sort:
      return "sort " + to_string(step.sort);
    case symbol:
      return syntax::declaration_text(*step.symbol);
    case relation:
      return relation_text(*step.relation);
    case axiom:
      return fmt::format("axiom {}: {}", step.fact->name, syntax::brief(step.fact->statement, &notation));
    case assumed_law:
      return step.law ? law_text(*step.law) : "";
    default:
      return {};
  }
}

std::string images_text(const check::Theory& theory, const Morphism& morphism) {
  std::vector<std::string> images;
  for (const auto& [parameter, image] : morphism.sorts)
    images.push_back(to_string(parameter) + " := " + to_string(image));
  const auto add_image = [&](const auto& all, const auto* parameter) {
    const auto image = all.find(parameter);
    if (image != all.end() && image->second->name != parameter->name)
      images.push_back(parameter->name + " := " + image->second->name);
  };
  for (const kernel::TheoryStep& step : theory.steps) {
    add_image(morphism.symbols, step.definition ? step.definition->op : step.symbol);
    add_image(morphism.relations, step.relation);
  }
  return join(images, ", ");
}

}  // namespace

void describe_theory(const ItemContext& context, const check::Theory& theory, Markup& out) {
  std::vector<std::string> lines{"theory " + theory.name};
  std::size_t theorems = 0;
  for (const kernel::TheoryStep& step : theory.steps) {
    if (step.kind == kernel::TheoryStep::Kind::theorem) ++theorems;
    if (lines.size() > kMostLinesOfTheory) continue;
    if (const std::string line = step_line(step, theory.file->scope().notation()); !line.empty())
      lines.push_back("  " + line);
  }
  if (lines.size() > kMostLinesOfTheory) lines.back() = "  …";
  out.code(join(lines, "\n"));
  if (theory.opening != nullptr && !theory.opening->comment().empty()) {
    describe_comment(theory.opening->comment().of(theory.file->text()), out);
  } else if (theory.opening == nullptr || check::library_name(theory.file->file()) == theory.name) {
    describe_heading(*theory.file, out);
  }
  out.paragraph("It has " + check::counted(theorems, "theorem") + ".");
  if (const auto& instance = context.item().declared().instance) {
    out.paragraph("In this instance:");
    out.code(images_text(theory, instance->morphism));
  }
  describe_file(context, theory.file->file(), out);
}

}  // namespace modulo::ide
