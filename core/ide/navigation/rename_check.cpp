#include "ide/navigation/rename_check.hpp"

#include <algorithm>
#include <vector>

#include "check/items/declared.hpp"
#include "check/scope/loader.hpp"
#include "check/steps/result.hpp"

namespace modulo::ide {
namespace {

using ItemErrors = std::vector<const check::Diagnostic*>;

std::string place_in_words(const check::Item& item, Span span) {
  const check::Snapshot& file = item.snapshot();
  const auto line = file.source()->lines().line_of(item.span().begin + span.begin);
  return check::short_file_name(file.file()) + ":" + std::to_string(line + 1);
}

std::string error_in_words(const check::Item& item, const check::Diagnostic& error) {
  return error.message.substr(0, error.message.find('\n')) + " (" + place_in_words(item, error.span) + ").";
}

ItemErrors errors_of_item(const check::Item& item) {
  ItemErrors errors;
  const auto add = [&](const std::vector<check::Diagnostic>& diagnostics) {
    for (const check::Diagnostic& diagnostic : diagnostics) {
      if (diagnostic.severity == syntax::Severity::error) errors.push_back(&diagnostic);
    }
  };
  add(item.declared().diagnostics);
  if (item.proof() != nullptr) add(item.proof()->diagnostics);
  if (item.query() != nullptr) add(item.query()->diagnostics);
  return errors;
}

// Also a clash between two imported files, which is reported on the `import` line.
const check::Diagnostic* new_clash(const ItemErrors& before, const ItemErrors& after) {
  const auto is_clash = [](const check::Diagnostic* error) {
    return error->code == syntax::Code::duplicate || error->code == syntax::Code::import;
  };
  const bool has_more =
      std::count_if(after.begin(), after.end(), is_clash) > std::count_if(before.begin(), before.end(), is_clash);
  return has_more ? *std::find_if(after.begin(), after.end(), is_clash) : nullptr;
}

// An unfinished proof must stay right as far as it goes. An item that was wrong already may go wrong in another way.
const check::Diagnostic* new_failure(const ItemErrors& before, const ItemErrors& after) {
  if (before.empty()) return after.empty() ? nullptr : after.front();
  const auto is_wrong = [](const check::Diagnostic* error) { return error->code != syntax::Code::open_goal; };
  const auto found = std::find_if(after.begin(), after.end(), is_wrong);
  return found != after.end() && std::none_of(before.begin(), before.end(), is_wrong) ? *found : nullptr;
}

// A name that was unknown may come to mean something: that is how a misspelt declaration is put right.
std::optional<std::string> changed_meaning(const check::Item& before, const check::Item& after,
                                           const std::stop_token& stop) {
  const check::Notes old_names = annotate(before, stop);
  const check::Notes new_names = annotate(after, stop);
  const std::vector<syntax::Token>& old_tokens = before.tree().tokens;
  const std::vector<syntax::Token>& new_tokens = after.tree().tokens;
  for (std::size_t i = 0; i < old_tokens.size(); ++i) {
    const std::optional<Origin> was = origin_of(before, old_names, old_tokens[i]);
    if (!was) continue;
    const std::optional<Origin> now = i < new_tokens.size() ? origin_of(after, new_names, new_tokens[i]) : std::nullopt;
    if (now && now->is_same(*was)) continue;
    const std::string name =
        syntax::backquoted(spelling_of(before, old_tokens[i])) + " at " + place_in_words(before, old_tokens[i].span);
    if (!now || old_tokens.size() != new_tokens.size()) return name + " would be read differently.";
    return name + " would be captured by the " + syntax::backquoted(now->span.of(now->item->text())) + " of " +
           place_in_words(*now->item, now->span) + ".";
  }
  return std::nullopt;
}

// A symbol's spelling also decides how runs of symbols split, and the order behind `at` and `subst`.
bool may_be_affected(const Renaming& renaming, const check::Item& item) {
  if (renaming.kind == Origin::Kind::symbol || renaming.kind == Origin::Kind::relation) return true;
  if (item.kind() == syntax::ItemKind::import || item.theory() != nullptr) return true;
  const std::vector<syntax::Token>& tokens = item.tree().tokens;
  return std::any_of(tokens.begin(), tokens.end(), [&](const syntax::Token& token) {
    const bool counts_instances = token.role == syntax::Role::number && renaming.kind != Origin::Kind::fact;
    return counts_instances || is_spelt(item, token, renaming.from) || is_spelt(item, token, renaming.to);
  });
}

}  // namespace

std::optional<std::string> harm_of(const Renaming& renaming, const check::Snapshot& before,
                                   const check::Snapshot& after, const std::stop_token& stop) {
  if (before.items().size() != after.items().size())
    return check::short_file_name(before.file()) + " would be read differently.";
  for (std::size_t i = 0; i < before.items().size(); ++i) {
    const check::Item& old_item = before.items()[i];
    const check::Item& new_item = after.items()[i];
    if (!may_be_affected(renaming, old_item)) continue;
    if (stop.stop_requested() || !old_item.run(stop) || !new_item.run(stop)) throw Cancelled();
    const ItemErrors old_errors = errors_of_item(old_item);
    const ItemErrors new_errors = errors_of_item(new_item);
    if (const check::Diagnostic* clash = new_clash(old_errors, new_errors)) return error_in_words(new_item, *clash);
    if (std::optional<std::string> changed = changed_meaning(old_item, new_item, stop)) return changed;
    if (const check::Diagnostic* error = new_failure(old_errors, new_errors)) {
      return "it would cause an error: " + error_in_words(new_item, *error);
    }
  }
  return std::nullopt;
}

}  // namespace modulo::ide
