// From a name to the place that introduces it, also where an error kept the checker from saying.
#pragma once

#include <cstdint>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

#include "check/incremental/snapshot.hpp"
#include "check/semantic_info.hpp"

namespace modulo::check {

// Where a name is introduced.
struct Origin {
  enum class Kind : std::uint8_t {
    sort,
    sort_variable,
    symbol,
    relation,
    fact,
    variable,
    hypothesis,
    unnamed_premise,
    split_hypothesis,  // `ih` or `this`, at the word of its step
    theory,            // a block; a file has no name to point at
  };

  Kind kind = Kind::symbol;
  const Item* item = nullptr;
  Span span;  // of the name, or of a premise that has none; from the start of the item

  [[nodiscard]] const std::string& file() const { return item->snapshot().file(); }
  [[nodiscard]] Span absolute() const { return span.shifted(item->span().begin); }
  // It counts items and tokens, so it holds between snapshots of a file that differ only in spellings.
  [[nodiscard]] bool is_same(const Origin& other) const;
};

// In NFC.
std::string spelling_of(const Item& item, const syntax::Token& token);
bool is_spelt(const Item& item, const syntax::Token& token, std::string_view spelling);

// Runs the item's job, but only if its goals may be needed to tell what this spelling means. Throws Cancelled.
void run_to_resolve(const Item& item, std::string_view spelling, const std::stop_token& stop);

// For a token of the item's tree. Nothing if it is no name, or an unknown one.
std::optional<Origin> origin_of(const Item& item, const Notes& notes, const syntax::Token& token);

// For what an instance of a theory made, the declaration that it is a copy of, as it was written. Otherwise the same.
const Declaration& written_declaration(const Item& user, const Declaration& declaration);

// The item that holds a declaration which `user` can see.
const Item& home_of(const Item& user, const Declaration& declaration);

}  // namespace modulo::check
