// The formatter on every script of the project, as it is and with random spacing.
#include <doctest/doctest.h>

#include <array>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <random>
#include <sstream>
#include <string>

#include "check/checker.hpp"
#include "check/report.hpp"
#include "ide/format/format.hpp"
#include "scale.hpp"

namespace modulo::ide {
namespace {

std::map<std::string, std::string> scripts_in(std::initializer_list<const char*> folders) {
  std::map<std::string, std::string> scripts;
  for (const char* folder : folders) {
    for (const auto& entry : std::filesystem::directory_iterator(std::filesystem::path(MODULO_SOURCE_DIR) / folder)) {
      if (entry.path().extension() != ".eq") continue;
      std::ostringstream text;
      text << std::ifstream(entry.path()).rdbuf();
      scripts[entry.path()] = text.str();
    }
  }
  REQUIRE(scripts.size() > folders.size());
  scripts.erase(std::next(scripts.begin(), scaled(std::ssize(scripts))), scripts.end());
  return scripts;
}

const std::map<std::string, std::string>& all_scripts() {
  static const auto scripts = scripts_in({"core/library", "examples", "tests/scripts/cases"});
  return scripts;
}

check::SnapshotPtr read_text(const std::string& text) {
  static const check::Checker checker({.keep_steps = false});
  return checker.read({.file = "text.eq", .bytes = text});
}

std::string without_blanks(std::string_view text) {
  std::string rest;
  for (const syntax::Token& token : syntax::tokenize(text)) {
    const std::string_view word = token.span.of(text);
    rest += token.kind == syntax::TokenKind::comment ? syntax::comment_text(word) : std::string(word);
  }
  return rest;
}

// Each item's documentation, its tokens with their roles, and the shape of its terms; then every comment.
std::string reading_of(const check::Snapshot& snapshot) {
  std::ostringstream reading;
  for (const check::Item& item : snapshot.items()) {
    reading << syntax::comment_text(item.comment().of(snapshot.text())) << '\n';
    for (const syntax::Token& token : item.tree().tokens) {
      reading << without_blanks(token.span.of(item.text())) << ' ' << static_cast<int>(token.role) << ' ';
    }
    for (const syntax::Node& node : item.tree().nodes)
      reading << static_cast<int>(node.kind) << '/' << node.first << ' ';
    reading << item.tree().diagnostics.size() << '\n';
  }
  for (const syntax::Token& token : syntax::tokenize(snapshot.text())) {
    if (token.kind == syntax::TokenKind::comment)
      reading << syntax::comment_text(token.span.of(snapshot.text())) << '\n';
  }
  return reading.str();
}

std::string verdicts_of(const check::Snapshot& snapshot) {
  check::run_pending(snapshot);
  const check::Report report = check::report(snapshot);
  std::ostringstream verdicts;
  for (const check::TheoremReport& theorem : report.theorems)
    verdicts << theorem.name << ' ' << to_string(theorem.verdict);
  for (const check::Diagnostic& diagnostic : report.diagnostics) {
    verdicts << to_string(diagnostic.code) << ' ' << without_blanks(diagnostic.span.of(snapshot.text())) << '\n';
  }
  return verdicts.str();
}

// Changes the width of white space. If `is_wild`, it also drops it or breaks lines, which may well break the script.
std::string respaced(const std::string& text, std::mt19937& random, bool is_wild) {
  constexpr auto kBlanks = std::to_array<std::string_view>({" ", "  ", "\t", "     ", "\u00a0"});
  constexpr auto kWild =
      std::to_array<std::string_view>({"", "", "", "\n", "\r\n", "\r", "\n\n \n", " # note \n", "\r \n"});
  std::string result;
  syntax::Offset done = 0;
  bool follows_comment = false;
  for (const syntax::Token& token : syntax::tokenize(text)) {
    const std::string_view gap = syntax::Span{done, token.span.begin}.of(text);
    if (token.starts_line) {
      if (!follows_comment) result += kBlanks[random() % kBlanks.size()];
      result.append(gap).append(random() % 4, ' ');
    } else if (is_wild && random() % 6 == 0) {
      result += kWild[random() % kWild.size()];
    } else if (!gap.empty() || token.kind == syntax::TokenKind::open || token.kind == syntax::TokenKind::comma) {
      result += kBlanks[random() % kBlanks.size()];
    }
    result += token.span.of(text);
    done = token.span.end;
    follows_comment = token.kind == syntax::TokenKind::comment;
  }
  return result;
}

}  // namespace

TEST_CASE("the library and the examples are formatted") {
  for (const auto& script : scripts_in({"core/library", "examples"})) {
    const check::SnapshotPtr snapshot = read_text(script.second);
    CHECK_MESSAGE(!first_syntax_error(*snapshot), script.first);
    CHECK_MESSAGE(format_edits(*snapshot).empty(), "run `modulo format` on ", script.first);
  }
}

TEST_CASE("formatting changes no verdict or diagnostic") {
  std::mt19937 random(1);
  for (const auto& script : all_scripts()) {
    CAPTURE(script.first);
    const check::SnapshotPtr before = read_text(respaced(script.second, random, false));
    const check::SnapshotPtr after = read_text(formatted_text(*before));
    CHECK(verdicts_of(*before) == verdicts_of(*after));
  }
}

TEST_CASE("formatting is idempotent and keeps the reading, whatever the spacing") {
  constexpr unsigned kRounds = 5;
  for (unsigned seed = 0; seed < 1 + scaled(kRounds); ++seed) {
    std::mt19937 random(seed);
    for (const auto& script : all_scripts()) {
      CAPTURE(seed);
      CAPTURE(script.first);
      const check::SnapshotPtr before = read_text(seed == 0 ? script.second : respaced(script.second, random, true));
      const check::SnapshotPtr after = read_text(formatted_text(*before));
      CHECK(reading_of(*before) == reading_of(*after));
      CHECK(format_edits(*after).empty());
    }
  }
}

TEST_CASE("the width of the author's spacing leaves no trace") {
  std::mt19937 random(2);
  for (const auto& script : scripts_in({"core/library", "examples"})) {
    CAPTURE(script.first);
    CHECK(formatted_text(*read_text(respaced(script.second, random, false))) == script.second);
  }
}

}  // namespace modulo::ide
