#include "check/theories/blocks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "library/library.hpp"
#include "syntax/recovery/suggest.hpp"

namespace modulo::check {

using syntax::backquoted;

bool OpenBlocks::is_ended(const Item& opening) const {
  const std::span<const Item> later(&opening + 1, file_.items().data() + file_.items().size());
  // A later `theory` line reports this block in its own error.
  return std::ranges::any_of(later, [](const Item& item) {
    return item.kind() == syntax::ItemKind::end || item.kind() == syntax::ItemKind::theory;
  });
}

std::optional<Diagnostic> OpenBlocks::open(const Item& item, const syntax::Tree& tree) {
  const auto* written = std::get_if<syntax::TheoryItem>(&tree.item);
  const syntax::Name name = written != nullptr ? written->name : syntax::Name();
  const auto is_rival = [&](const TheoryBlock& block) { return !block.is_weak && block.theory->name == name.text; };
  const std::span<const TheoryBlock> earlier = item.scope().theories();
  const auto rival = std::ranges::find_if(earlier, is_rival);
  const bool is_taken = !name || rival != earlier.end();
  blocks_.push_back({&item, name.text, is_taken});

  if (blocks_.size() > 1) {
    return Diagnostic(tree.keyword, Code::syntax,
                      fmt::format("theories do not nest, and {} has no `end` above this line\n  to build on a theory, "
                                  "end it, and write `sort S : NAME` in the next",
                                  backquoted(blocks_[blocks_.size() - 2].name)));
  }
  if (rival != earlier.end()) {
    Diagnostic diagnostic(name.span, Code::duplicate, "there is already a theory named " + backquoted(name.text));
    diagnostic.related = related_to(*rival->theory, "the earlier declaration");
    return diagnostic;
  }
  if (name && !is_ended(item))
    return Diagnostic(name.span, Code::syntax, "the theory " + backquoted(name.text) + " has no `end`");
  return std::nullopt;
}

std::shared_ptr<const Theory> OpenBlocks::close(const Item& item, const syntax::Tree& tree) {
  if (blocks_.empty()) throw ItemError(tree.keyword, Code::syntax, "this `end` has no `theory` to end");
  Block block = std::move(blocks_.back());
  blocks_.pop_back();
  if (block.is_taken || !blocks_.empty()) return nullptr;
  return make_theory(std::move(block.name), file_, block.opening, {block.opening + 1, &item});
}

std::optional<Diagnostic> OpenBlocks::why_no_module(const syntax::Name& name, const Scope& scope) const {
  const std::string quoted = backquoted(name.text);
  if (!blocks_.empty() && blocks_.back().name == name.text)
    return Diagnostic(name.span, Code::unknown_name, "the theory " + quoted + " cannot be used before its `end`");
  if (library::find(name.text) != nullptr) {
    if (is_library_theory(name.text)) return std::nullopt;
    return Diagnostic(name.span, Code::unknown_name,
                      quoted + " is no theory: it is about fixed data, and has no parameters to replace");
  }
  syntax::Suggester suggester(name.text);
  for (const TheoryBlock& block : scope.theories()) suggester.offer(block.theory->name);
  for (const library::Script& script : library::scripts()) {
    if (is_library_theory(script.name)) suggester.offer(script.name);
  }
  return Diagnostic(
      name.span, Code::unknown_name,
      "unknown theory " + quoted + suggester.question() +
          "\n  a theory is a `theory` block above, a module of the library, or an imported file's path in "
          "quotes",
      suggester.best());
}

Related related_to(const Theory& block, std::string message) {
  const Span name = std::get<syntax::TheoryItem>(block.opening->tree().item).name.span;
  return {block.file->source(), name.shifted(block.opening->span().begin), std::move(message)};
}

}  // namespace modulo::check
