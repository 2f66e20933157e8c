#include "ide/completion/completion_theories.hpp"

#include <algorithm>

#include "check/theories/theory.hpp"
#include "ide/completion/completion_entities.hpp"
#include "ide/context/theory_blocks.hpp"
#include "library/library.hpp"
#include "syntax/grammar/items.hpp"

namespace modulo::ide {

std::vector<Completion> library_completions() {
  std::vector<Completion> found;
  for (const library::Script& script : library::scripts()) {
    const std::string_view heading = script.text.substr(0, script.text.find("\n\n"));
    found.push_back({Completion::Kind::library, std::string(script.name), "built-in library"});
    if (heading.starts_with('#')) found.back().documentation.paragraph(syntax::comment_text(heading));
  }
  return found;
}

std::vector<Completion> theory_completions(const check::Scope& scope) {
  std::vector<Completion> found;
  const auto is_new = [&](const std::string& name) {
    return std::ranges::find(found, name, &Completion::label) == found.end();
  };
  const auto blocks = scope.theories();
  for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) {
    const check::Theory& theory = *block->theory;
    if (block->is_weak || !is_new(theory.name)) continue;
    found.push_back({Completion::Kind::library, theory.name, "theory"});
    found.back().documentation.paragraph(syntax::comment_text(theory.opening->comment().of(theory.file->text())));
  }
  for (Completion& library : library_completions()) {
    library.detail = "built-in theory";
    if (check::is_library_theory(library.label) && is_new(library.label)) found.push_back(std::move(library));
  }
  for (const check::TheoryBlock& block : blocks) {
    if (is_new(block.theory->name)) found.push_back({Completion::Kind::library, block.theory->name, "built-in theory"});
  }
  return found;
}

std::vector<Completion> parameter_completions(const check::Item& item, const syntax::TheoryName& name) {
  const check::Theory* theory =
      item.theory() != nullptr ? item.theory() : check::find_block(item.scope(), name.name.text);
  if (theory == nullptr) return {};
  std::vector<Completion> found;
  for (const kernel::TheoryStep& step : theory->steps) {
    const Symbol* symbol = step.definition ? step.definition->op : step.symbol;
    if (symbol == nullptr && step.relation == nullptr) continue;
    const check::Entity entity{.symbol = symbol, .relation = step.relation};
    found.push_back({kind_of(entity), symbol != nullptr ? symbol->name : step.relation->name, detail_of(entity)});
  }
  return found;
}

bool lacks_end_of_theory(const check::Snapshot& snapshot, syntax::Offset offset) {
  const std::vector<WrittenBlock> blocks = theory_blocks(snapshot);
  const auto later =
      std::ranges::partition_point(blocks, [&](const WrittenBlock& block) { return block.span.begin < offset; });
  return later != blocks.begin() && !std::prev(later)->is_ended;
}

}  // namespace modulo::ide
