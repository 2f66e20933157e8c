// From a name to the place that introduces it, also where an error kept the checker from saying.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "check/semantic_info.hpp"

namespace modulo::ide {

using syntax::Offset;
using syntax::Span;

// Where a name is introduced.
struct Origin {
  enum class Kind : std::uint8_t { sort, sort_variable, symbol, relation, fact, variable, hypothesis, unnamed_premise };

  Kind kind = Kind::symbol;
  const check::Item* item = nullptr;
  Span span;  // of the name, or of a premise that has none; from the start of the item

  [[nodiscard]] const std::string& file() const { return item->snapshot().file(); }
  [[nodiscard]] Span absolute() const { return span.shifted(item->span().begin); }
  // It counts items and tokens, so it holds between snapshots of a file that differ only in spellings.
  [[nodiscard]] bool is_same(const Origin& other) const;
};

// In NFC.
std::string spelling_of(const check::Item& item, const syntax::Token& token);
bool is_spelt(const check::Item& item, const syntax::Token& token, std::string_view spelling);

// Runs the item's job, but only if its goals may be needed to tell what this spelling means. Throws Cancelled.
void run_to_resolve(const check::Item& item, std::string_view spelling, const std::stop_token& stop);

class Resolver {
 public:
  Resolver(const check::Item& item, const std::stop_token& stop);

  // For a token of the item's tree. Nothing if it is no name, or an unknown one.
  [[nodiscard]] std::optional<Origin> origin_of(const syntax::Token& token) const;

 private:
  [[nodiscard]] std::optional<Origin> origin_of(const check::Declaration& declaration) const;
  [[nodiscard]] std::optional<Origin> sort_variable(const syntax::Token& token) const;
  [[nodiscard]] std::optional<Origin> fact_variable(const syntax::Token& token) const;
  [[nodiscard]] std::optional<Origin> unnamed_premise(const syntax::Token& token) const;
  [[nodiscard]] std::optional<Origin> refused_declaration(const syntax::Token& token) const;
  [[nodiscard]] std::optional<Origin> skipped(const syntax::Token& token) const;

  const check::Item& item_;
  check::Notes notes_;
  // The tokens that declare a name or are sort variables, by spelling and in order.
  std::map<std::string, std::vector<const syntax::Token*>> introductions_;
};

}  // namespace modulo::ide
