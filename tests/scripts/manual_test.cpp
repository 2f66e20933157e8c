#include <doctest/doctest.h>

#include <fstream>

#include "check/checker.hpp"
#include "marks.hpp"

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

}  // namespace modulo::scripts
