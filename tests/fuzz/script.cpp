// Any bytes as a script: checked, formatted, rechecked after an edit, and asked what an editor would ask.
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "check/checker.hpp"
#include "check/report.hpp"
#include "ide/actions/actions.hpp"
#include "ide/actions/law_hints.hpp"
#include "ide/completion/completion.hpp"
#include "ide/display/folding.hpp"
#include "ide/display/goal_hints.hpp"
#include "ide/display/selection.hpp"
#include "ide/display/semantic_tokens.hpp"
#include "ide/format/format.hpp"
#include "ide/goals/goal_view.hpp"
#include "ide/hover/hover.hpp"
#include "ide/navigation/navigation.hpp"
#include "ide/navigation/outline.hpp"
#include "syntax/text/characters.hpp"
#include "target.hpp"

namespace modulo::fuzz {
namespace {

using check::Snapshot;
using syntax::Offset;
using syntax::Span;

constexpr std::uint64_t kSmallBudget = 20'000;

check::SnapshotPtr checked(std::string bytes, check::SnapshotPtr previous = {}) {
  static const check::Checker checker({.budget = kSmallBudget});
  auto snapshot = checker.read({.file = "fuzz.eq", .bytes = std::move(bytes), .previous = std::move(previous)});
  check::run_pending(*snapshot);
  return snapshot;
}

bool is_between_characters(std::string_view text, Offset offset) {
  return offset == text.size() || (offset < text.size() && syntax::character_start(text, offset) == offset);
}

void require_inside(const Snapshot& snapshot, Span span, std::string_view what) {
  require(span.begin <= span.end && is_between_characters(snapshot.text(), span.begin) &&
              is_between_characters(snapshot.text(), span.end),
          "a span holds whole characters of the text", what);
}

std::string described_report(const Snapshot& snapshot) {
  const check::Report report = check::report(snapshot);
  require(report.pending_jobs == 0, "every job finishes");
  std::string description;
  for (const check::Diagnostic& diagnostic : report.diagnostics) {
    require_inside(snapshot, diagnostic.span, diagnostic.message);
    require(diagnostic.code != syntax::Code::step || diagnostic.message.find("fault in Modulo") == std::string::npos,
            "no failure is internal", diagnostic.message);
    description += std::to_string(diagnostic.span.begin) + ": " + diagnostic.message + "\n";
  }
  for (const check::TheoremReport& theorem : report.theorems) description.append(to_string(theorem.verdict)) += '\n';
  return description;
}

std::vector<check::Verdict> verdicts(const Snapshot& snapshot) {
  std::vector<check::Verdict> found;
  for (const check::TheoremReport& theorem : check::report(snapshot).theorems) found.push_back(theorem.verdict);
  return found;
}

// Decoding would drop a mark that the text itself starts with, and would take NULs for a sign of UTF-16.
std::string as_file(std::string_view text) {
  return std::string("\xEF\xBB\xBF").append(text);
}

void try_formatting(const Snapshot& snapshot) {
  if (snapshot.decoding_error()) return require(ide::format_edits(snapshot).empty(), "undecodable text is left alone");
  const check::SnapshotPtr formatted = checked(as_file(ide::formatted_text(snapshot)));
  require(ide::format_edits(*formatted).empty(), "formatting is idempotent", formatted->text());
  require(verdicts(snapshot) == verdicts(*formatted), "formatting changes no verdict", formatted->text());
}

void try_deleting(const check::SnapshotPtr& snapshot, Span span) {
  const std::string edited = as_file(std::string(snapshot->text()).erase(span.begin, span.size()));
  require(described_report(*checked(edited, snapshot)) == described_report(*checked(edited)),
          "reusing work changes no result", edited);
}

void try_actions(const Snapshot& snapshot, Span selection) {
  for (const ide::Action& action : ide::code_actions(snapshot, selection)) {
    Offset done = 0;
    for (const ide::Edit& edit : action.edits) {
      require_inside(snapshot, edit.span, action.title);
      require(std::exchange(done, edit.span.end) <= edit.span.begin, "edits are in order and apart", action.title);
    }
  }
}

void try_cursor(const Snapshot& snapshot, Offset cursor) {
  if (const auto hover = ide::hover(snapshot, cursor)) require_inside(snapshot, hover->span, "hover");
  if (const auto view = ide::goal_view(snapshot, cursor)) require_inside(snapshot, view->name_span, "goals");
  if (const auto found = ide::definition(snapshot, cursor)) require_inside(*found->file, found->name, "definition");
  if (const auto name = ide::name_at(snapshot, cursor)) {
    for (const ide::NameUse& use : ide::uses_in(snapshot, *name)) require_inside(snapshot, use.span, "use");
  }
  for (const Span span : ide::selections(snapshot, cursor)) require_inside(snapshot, span, "selection");
  require_inside(snapshot, ide::complete(snapshot, cursor).word, "completion");
}

void try_decorations(const Snapshot& snapshot) {
  const Span whole{0, syntax::length_of(snapshot.text())};
  for (const auto& token : ide::semantic_tokens(snapshot, whole)) require_inside(snapshot, token.span, "token");
  for (const auto& hint : ide::goal_hints(snapshot, whole))
    require_inside(snapshot, {hint.offset, hint.offset}, "hint");
  for (const auto& hint : ide::law_hints(snapshot)) require_inside(snapshot, hint.span, hint.message);
  for (const auto& entry : ide::outline(snapshot)) {
    require_inside(snapshot, entry.whole, entry.name);
    require(entry.whole.contains(entry.name_span), "a declaration holds its name", entry.name);
  }
  for (const auto& fold : ide::folds(snapshot)) require(fold.first_line < fold.last_line, "a fold hides a line");
}

}  // namespace

void try_input(std::string_view input) {
  const check::SnapshotPtr snapshot = checked(std::string(input));
  described_report(*snapshot);

  constexpr std::size_t kLongestSelection = 24;
  const std::string& text = snapshot->text();
  const auto offset_near = [&](std::size_t byte) {
    return static_cast<Offset>(byte < text.size() ? syntax::character_start(text, byte) : text.size());
  };
  std::mt19937 random(seed_of(input));
  const Offset cursor = offset_near(random() % (text.size() + 1));
  const Span selection{cursor, offset_near(cursor + random() % kLongestSelection)};
  // One of these for each input: together they cost many times the check.
  switch (random() % 6) {
    case 0:
      return try_formatting(*snapshot);
    case 1:
      return try_deleting(snapshot, selection);
    case 2:
      return try_actions(*snapshot, selection);
    case 3:
      return try_actions(*snapshot, {cursor, cursor});
    case 4:
      return try_cursor(*snapshot, cursor);
    default:
      return try_decorations(*snapshot);
  }
}

}  // namespace modulo::fuzz
