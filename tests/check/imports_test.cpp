#include <doctest/doctest.h>

#include "project.hpp"

namespace modulo::check::testing {
namespace {

const std::string kBase = R"(sort T
const a b : T
op + : T, T -> T  infixl 50  assoc comm
op * : T, T -> T  infixl 60
axiom ab: a = b
theorem ba: b = a by ab
)";

TEST_CASE("imports are transitive, relative to their file, and taken once") {
  Project project({{"lib/base.eq", kBase},
                   {"lib/left.eq", "import \"base.eq\"\nconst l : T\n"},
                   {"lib/right.eq", "import \"base.eq\"\nconst r : T\n"},
                   {"main.eq", R"(import "lib/left.eq"
import "lib/right.eq"
import "lib/left.eq"
theorem t: l + r + b = a + r + l by ba
)"}});
  const SnapshotPtr main = project.check("main.eq");
  CHECK(faults(main) == "");
  CHECK(main->dependencies() == std::vector<std::string>{"lib/base.eq", "lib/left.eq", "lib/right.eq"});
  REQUIRE(main->imports().size() == 3);
  CHECK(main->imports()[0]->file() == "lib/base.eq");
  CHECK(main->scope().find(Namespace::fact, "ba")->source->file() == "lib/base.eq");
  CHECK(main->items()[0].scope().find(Namespace::sort, "T") == nullptr);
}

TEST_CASE("a missing file is an error, and still a dependency") {
  Project project(
      {{"main.eq", "import \"gone.eq\"  #! import  #~ no such file\nimport monoyd  #! import  #~ `monoid`\n"},
       {"other.eq", ""}});
  const SnapshotPtr main = project.check("main.eq");
  CHECK(faults(main) == "");
  CHECK(main->dependencies() == std::vector<std::string>{"gone.eq"});
  project.files["gone.eq"] = kBase;
  CHECK(project.check("main.eq", main)->imports().size() == 1);
}

TEST_CASE("only the library can be imported without a loader") {
  CHECK(faults(check_text("import monoid\nimport \"a.eq\"  #! import\ntheorem t: forall x, x * 1 = x\n")) == "");
}

TEST_CASE("a cycle is reported from whichever file is checked") {
  Project project({{"a.eq", "import \"b.eq\"  #! import  #~ a.eq → b.eq → a.eq\nsort A\n"},
                   {"b.eq", "import \"a.eq\"  #! import  #~ b.eq → a.eq → b.eq\nsort B\n"},
                   {"self.eq", "import \"self.eq\"  #! import  #~ cycle\n"}});
  const SnapshotPtr a = project.check("a.eq");
  CHECK(faults(a) == "");
  CHECK(faults(project.check("b.eq")) == "");
  CHECK(faults(project.check("a.eq", a)) == "");
  CHECK(faults(project.check("self.eq")) == "");
}

TEST_CASE("imports nest only so deep") {
  Project project;
  const auto name = [](std::size_t i) { return std::to_string(i) + ".eq"; };
  for (std::size_t i = 0; i <= kMaxImportDepth; ++i) project.files[name(i)] = "import \"" + name(i + 1) + "\"\n";
  project.files[name(kMaxImportDepth + 1)] = "sort T\n";
  CHECK(report(*project.check(name(1))).is_success());
  CHECK(describe(*project.check(name(0))).find("nest more than") != std::string::npos);
}

TEST_CASE("the library is checked once for all checkers, whatever their budgets") {
  const SnapshotPtr starved = check_text("import group\n", {.budget = 1});
  CHECK(report(*starved).is_success());
  const SnapshotPtr other = Checker().read({"b.eq", "import group\n"});
  CHECK(other->imports().back() == starved->imports().back());
  CHECK(other->pending().empty());
  const SnapshotPtr exported = Checker({.keep_certificates = true}).read({"b.eq", "import group\n"});
  CHECK(exported->imports().back()->options().keep_certificates);
}

TEST_CASE("an error in an import is reported on the import line, with its place") {
  Project project({{"base.eq", kBase + "theorem wrong: a = a * a\n"},
                   {"middle.eq", "import \"base.eq\"\n"},
                   {"main.eq", R"(import "middle.eq"  #! import  #~ base.eq:7
theorem fine: b = a by ba
theorem rests: a * a = a by wrong  #: blocked
)"}});
  const SnapshotPtr main = project.check("main.eq");
  CHECK(faults(main) == "");
  const Related related = report(*main).diagnostics.at(0).related.value();
  CHECK(related.source->file() == "base.eq");
  CHECK(related.span.of(related.source->text()) == "wrong");
}

TEST_CASE("a law that rests on an open theorem blocks its users in other files") {
  Project project({{"base.eq", kBase + "theorem hope: forall x y, x * y = y * x\nproof\n admit\nqed\n"},
                   {"law.eq", "import \"base.eq\"\ninstance * : comm by hope\n"},
                   {"middle.eq", "import \"law.eq\"\n"},
                   {"main.eq", R"(import "base.eq"
theorem before: a * b = a * b
import "middle.eq"
theorem after: a * b = b * a  #: blocked  #~ `hope`
theorem unrelated: a + b = b + a
)"}});
  CHECK(faults(project.check("main.eq")) == "");
}

TEST_CASE("a file that clashes brings nothing") {
  Project project({{"base.eq", kBase},
                   {"trivial.eq", "sort T\naxiom all: forall x y : T, x = y\n"},
                   {"fixity.eq", "sort U\nop + : U, U -> U  infixr 10\n"},
                   {"unit_a.eq", "import \"base.eq\"\ninstance + : unit a\n"},
                   {"unit_b.eq", "import \"base.eq\"\nconst extra : T\ninstance + : unit b\n"},
                   {"main.eq", R"(import "base.eq"
import "trivial.eq"  #! duplicate
theorem t: a = a * a by all  #: failed  #! unknown-name
import "fixity.eq"  #! duplicate
import "unit_a.eq"
import "unit_b.eq"  #! law
theorem u: extra = extra  #: failed  #! unknown-name
)"}});
  const SnapshotPtr main = project.check("main.eq");
  CHECK(faults(main) == "");
  project.files["main.eq"] += "\n";
  CHECK(faults(project.check("main.eq", main)) == "");
}

TEST_CASE("importers share one check of a file, until it changes") {
  Project project({{"base.eq", kBase},
                   {"one.eq", "import \"base.eq\"\ntheorem uses: a = b by ba\ntheorem alone: a + b = b + a\n"},
                   {"two.eq", "import \"base.eq\"\n"}});
  const SnapshotPtr one = project.check("one.eq");
  CHECK(project.read("two.eq")->imports()[0] == one->imports()[0]);
  CHECK(project.read("one.eq", one) == one);

  project.files["base.eq"] = replaced(kBase, "ba: b = a", "ba: b = a * a");
  const SnapshotPtr changed = project.read("one.eq", one);
  CHECK(pending_names(*changed) == "ba uses");
  run_pending(*changed);
  CHECK(describe(*changed) == describe(*Project(project.files).check("one.eq")));
}

}  // namespace
}  // namespace modulo::check::testing
