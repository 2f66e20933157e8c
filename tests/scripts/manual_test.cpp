#include <doctest/doctest.h>

#include <fstream>
#include <set>
#include <stdexcept>
#include <string>

#include "check/checker.hpp"
#include "ide/actions/law_hints.hpp"
#include "marks.hpp"
#include "syntax/diagnostic.hpp"

namespace modulo::scripts {

TEST_CASE("the examples of the language manual check, read as one script") {
  std::ifstream manual(MODULO_SOURCE_DIR "/docs/language.md");
  std::string script;  // with the manual's line numbers
  bool is_example = false;
  for (std::string line; std::getline(manual, line);) {
    const bool is_fence = line.starts_with("```");
    if (is_fence) is_example = line == "```modulo";
    script += (is_example && !is_fence ? line : "") + "\n";
  }
  REQUIRE(script.find("theorem") != std::string::npos);
  for (const std::string& fault : faults(*check::check_text(script))) FAIL_CHECK("language.md:", fault);
}

TEST_CASE("each example of the manuals on programs, theories and algebra checks") {
  std::string page;
  SUBCASE("programs") {
    page = "programs.md";
  }
  SUBCASE("algebra") {
    page = "algebra.md";
  }
  SUBCASE("theories") {
    page = "theories.md";
  }
  std::ifstream manual(MODULO_SOURCE_DIR "/docs/" + page);
  std::string script;
  std::size_t examples = 0;
  bool is_example = false;
  for (std::string line; std::getline(manual, line);) {
    if (!line.starts_with("```")) {
      if (is_example) script += line + "\n";
      continue;
    }
    if (is_example) {
      for (const std::string& fault : faults(*check::check_text(script))) FAIL_CHECK(script, fault);
      script.clear();
      ++examples;
    }
    is_example = line == "```modulo" || line == "```modulo blocked";
  }
  CHECK(examples > 0);
}

TEST_CASE("the manual has an entry for each diagnostic code, with its severity, and no other") {
  std::set<std::string> expected = {"| `" + std::string(ide::kLawHintCode) + "` | hint |"};
  try {
    for (int number = 0;; ++number) {
      const auto code = static_cast<syntax::Code>(number);
      expected.insert("| `" + std::string(to_string(code)) + "` | " + std::string(to_string(severity_of(code))) + " |");
    }
  } catch (const std::out_of_range&) {  // NOLINT(bugprone-empty-catch): it marks the end of the codes
  }
  std::ifstream manual(MODULO_SOURCE_DIR "/docs/diagnostics.md");
  for (std::string line; std::getline(manual, line);) {
    if (!line.starts_with("| `")) continue;
    const std::string start = line.substr(0, line.find('|', line.find('|', 1) + 1) + 1);
    CHECK_MESSAGE(expected.erase(start) == 1, "no such diagnostic: ", start);
  }
  for (const std::string& start : expected) FAIL_CHECK("diagnostics.md lacks ", start);
}

}  // namespace modulo::scripts
