#include "ide/navigation/navigation.hpp"

#include <algorithm>
#include <utility>

#include "check/theories/theory.hpp"

namespace modulo::ide {

std::optional<NameAt> name_at(const check::Snapshot& snapshot, Offset offset, const std::stop_token& stop) {
  const check::Item* item = snapshot.item_at(offset);
  if (item == nullptr || !item->span().touches(offset)) return std::nullopt;
  const Offset inside = offset - item->span().begin;
  for (const Offset place : {inside, std::max<Offset>(inside, 1) - 1}) {
    const syntax::Token* token = item->tree().token_at(place);
    if (token == nullptr || !token->span.touches(inside)) continue;
    std::string spelling = spelling_of(*item, *token);
    const bool is_word = token->kind == syntax::TokenKind::name || token->kind == syntax::TokenKind::symbol;
    if (is_word && !syntax::is_reserved(spelling)) run_to_resolve(*item, spelling, stop);
    if (const std::optional<Origin> origin = origin_of(*item, annotate(*item, stop), *token)) {
      return NameAt{token->span.shifted(item->span().begin), std::move(spelling), *origin};
    }
  }
  return std::nullopt;
}

std::optional<Definition> definition(const check::Snapshot& snapshot, Offset offset, const std::stop_token& stop) {
  const check::Item* item = snapshot.item_at(offset);
  if (item != nullptr && item->imported()) {
    const Span target = std::get<syntax::ImportItem>(item->tree().item).target.span.shifted(item->span().begin);
    if (target.touches(offset)) return Definition{target, item->imported().get(), {}, {}};
  }
  if (item != nullptr && item->theory() != nullptr && item->theory()->opening == nullptr) {
    for (const syntax::Token& token : item->tree().tokens) {
      const Span name = token.span.shifted(item->span().begin);
      if (token.role == syntax::Role::theory && name.touches(offset))
        return Definition{name, item->theory()->file, {}, {}};
    }
  }
  const std::optional<NameAt> name = name_at(snapshot, offset, stop);
  if (!name) return std::nullopt;
  const Origin& origin = name->origin;
  return Definition{name->span, &origin.item->snapshot(), origin.item->span(), origin.absolute()};
}

bool can_see(const check::Snapshot& file, const Origin& origin) {
  return file.file() == origin.file() ||
         std::binary_search(file.dependencies().begin(), file.dependencies().end(), origin.file());
}

std::vector<NameUse> uses_in(const check::Snapshot& file, const NameAt& name, const std::stop_token& stop) {
  std::vector<NameUse> uses;
  if (!can_see(file, name.origin)) return uses;
  using enum Origin::Kind;
  const Origin::Kind kind = name.origin.kind;
  const bool is_local = kind == variable || kind == hypothesis || kind == unnamed_premise || kind == split_hypothesis ||
                        kind == sort_variable;
  const bool is_home = file.file() == name.origin.file();
  for (const check::Item& item : file.items()) {
    if (stop.stop_requested()) throw Cancelled();
    // Outside its own item, a local name can only stand before `:=`.
    const bool only_bindings = is_local && !(is_home && item.span() == name.origin.item->span());
    std::optional<check::Notes> notes;
    for (const syntax::Token& token : item.tree().tokens) {
      if (only_bindings && (token.role != syntax::Role::variable || token.declares)) continue;
      if (!is_spelt(item, token, name.spelling)) continue;
      if (!notes) {
        run_to_resolve(item, name.spelling, stop);
        notes = annotate(item, stop);
      }
      const std::optional<Origin> origin = origin_of(item, *notes, token);
      if (!origin || !origin->is_same(name.origin)) continue;
      uses.push_back({token.span.shifted(item.span().begin), origin->item == &item && origin->span == token.span});
    }
  }
  return uses;
}

}  // namespace modulo::ide
