// Quick fixes that import a built-in library which an item seems to be written for.
#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "check/scope/loader.hpp"
#include "ide/actions/action_list.hpp"
#include "library/library.hpp"
#include "library/released.hpp"
#include "syntax/grammar/items.hpp"

namespace modulo::ide {
namespace {

// A symbol that more libraries than this declare, such as `+`, says little about which is meant.
constexpr std::size_t kMostLibrariesForSymbol = 2;

using LibraryNames = std::vector<std::string_view>;

// From each name to the libraries that declare it.
struct LibraryIndex {
  std::map<std::string_view, LibraryNames> sorts_and_facts;
  std::map<std::string_view, LibraryNames> symbols;

  void add(const library::Script& script, const syntax::ItemText& item) {
    using enum syntax::ItemKind;
    const auto next = [&](Span span) { return syntax::next_token(script.text, span.end).span; };
    // A part of `nat` is imported with the whole.
    const std::string_view whole = library::released(script.name).script;
    const std::string_view imported = whole.empty() ? script.name : whole;
    Span name = next(next({item.span.begin, item.span.begin}));
    if (item.kind == sort || item.kind == data || item.kind == axiom || item.kind == theorem || item.kind == rules)
      sorts_and_facts[name.of(script.text)].push_back(imported);
    const auto add_symbol = [&](Span symbol) {
      LibraryNames& declaring = symbols[symbol.of(script.text)];
      if (std::ranges::find(declaring, imported) == declaring.end()) declaring.push_back(imported);
    };
    if (item.kind == define) add_symbol(name);
    for (Span word = name; item.kind == data && word.end < item.span.end; word = next(word)) {
      if (word.of(script.text) == "=" || word.of(script.text) == "|") add_symbol(next(word));
      if (word.of(script.text) == "+" || word.of(script.text) == "1") add_symbol(word);
    }
    if (item.kind != constant && item.kind != op && item.kind != relation) return;
    for (; name.end < item.span.end && name.of(script.text) != ":"; name = next(name)) add_symbol(name);
  }
};

LibraryIndex index_libraries() {
  LibraryIndex index;
  for (const library::Script& script : library::scripts()) {
    for (const syntax::ItemText& item : syntax::split_items(script.text)) index.add(script, item);
  }
  return index;
}

// Those whose sorts or facts the item names, or else those that declare the unknown name.
LibraryNames likely_libraries(const ItemContext& context, std::string_view unknown) {
  static const LibraryIndex index = index_libraries();
  const check::Scope& whole_file = context.item().snapshot().scope();
  LibraryNames named;
  for (const syntax::Token& token : context.tree().tokens) {
    const auto found = index.sorts_and_facts.find(context.text_of(token.span));
    if (found == index.sorts_and_facts.end() || token.declares) continue;
    const auto is_declared = [&](check::Namespace space) {
      return whole_file.find(space, std::string(found->first)) != nullptr;
    };
    if (is_declared(check::Namespace::sort) || is_declared(check::Namespace::fact)) continue;
    if (std::ranges::find(named, found->second.front()) == named.end()) named.push_back(found->second.front());
  }
  const auto declaring = index.symbols.find(unknown);
  if (!named.empty() || declaring == index.symbols.end()) return named;
  const bool has_sorts = !context.scope().all(check::Namespace::sort).empty();
  return has_sorts && declaring->second.size() > kMostLibrariesForSymbol ? named : declaring->second;
}

bool is_imported(const check::Snapshot& snapshot, std::string_view library) {
  return std::ranges::any_of(snapshot.imports(), [&](const check::SnapshotPtr& imported) {
    return check::library_name(imported->file()) == library;
  });
}

// After the imports that stand above the item, or else above the first item.
Edit import_edit(const ActionRequest& request, const std::string& line) {
  const auto items = request.context.item().snapshot().items();
  for (auto i = static_cast<std::size_t>(&request.context.item() - items.data()); i-- > 0;) {
    if (items[i].kind() == syntax::ItemKind::import) return request.layout.insert_item_below(items[i], line);
  }
  return request.layout.insert_item_above(items.front(), line + request.layout.line_end());
}

void add_library_imports(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const ItemContext& context = request.context;
  for (const std::string_view library : likely_libraries(context, context.text_of(diagnostic.span))) {
    if (is_imported(context.item().snapshot(), library)) continue;
    const std::string name(library);
    request.add_fix(diagnostic, "Import " + name, {import_edit(request, "import " + name)});
  }
}

}  // namespace

// A library's facts are about its own sorts, so they are of no use to a statement that reads well without it.
const FixSource kLibraryImports{[](const ActionRequest& request, const check::Diagnostic& diagnostic) {
                                  return diagnostic.code == check::Code::unknown_name && !request.context.item().fact();
                                },
                                add_library_imports};

}  // namespace modulo::ide
