#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

#include "check/checker.hpp"
#include "marks.hpp"

namespace modulo::scripts {

TEST_CASE("each script gives what its marks say") {
  const std::filesystem::directory_iterator folder(MODULO_SOURCE_DIR "/tests/scripts/cases");
  const std::set<std::filesystem::path> files(begin(folder), end(folder));
  REQUIRE(!files.empty());
  for (const std::filesystem::path& file : files) {
    const std::string name = file.filename().string();
    SUBCASE(name.c_str()) {
      std::ostringstream text;
      text << std::ifstream(file).rdbuf();
      REQUIRE(!text.str().empty());
      std::string found;
      for (const std::string& fault : faults(*check::check_text(text.str()))) found += "\n" + name + ":" + fault;
      CHECK_MESSAGE(found.empty(), found);
    }
  }
}

TEST_CASE("every kind of mark can fail") {
  for (const char* line : {
           "theorem t: a = a  #! no-match",
           "theorem t: a = a  #: open",
           "theorem t: a = b  #! open-goal",
           "theorem t: a = b  #: open",
           "theorem t: a = b  #: open  #! open-goal  #- open-goal",
           "theorem t: a = b  #: open  #! open-goal  #~ absent",
           "show match a against a  #= 2",
           "show match a against a  #= 1+",
           "show normalise a\n  #> b",
       }) {
    const std::string script = std::string("sort T\nconst a b : T\n") + line;
    CAPTURE(script);
    CHECK(faults(*check::check_text(script)).size() == 1);
  }
}

}  // namespace modulo::scripts
