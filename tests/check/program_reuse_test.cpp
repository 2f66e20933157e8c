// Incremental checking of data, definitions, weak names and the turn to format 2.
#include <doctest/doctest.h>

#include <random>
#include <sstream>

#include "check/steps/result.hpp"
#include "project.hpp"
#include "scale.hpp"

namespace modulo::check::testing {
namespace {

const std::string kProgram = R"(import list
axiom reverse: forall xs : List(Nat), reverse(xs) = xs
show simplify reverse((1 + 1) :: nil) by reverse
data Tree = leaf | node(Tree, Tree)
theorem early: leaf = leaf
define size : Tree -> Nat
  size(leaf) = 1
  size(node(l, r)) = size(l) + size(r)
theorem named: size(leaf) = 1 by size
theorem unnamed: size(node(leaf, leaf)) = 2 by simplify
theorem inductive: forall t, 1 <=? size(t) + 1
proof
  induction t by simplify definitions, ih
qed
show assumptions unnamed
)";

struct ProgramEditing : EditedScript {
  ProgramEditing() : EditedScript(kProgram) {}
  [[nodiscard]] std::string first_answer() const {
    for (const Item& item : snapshot()->items()) {
      if (item.query() != nullptr) return item.query()->answer.value().term.value();
    }
    return {};
  }
};

TEST_CASE_FIXTURE(ProgramEditing, "the layout of a definition or a data type reruns nothing") {
  CHECK(report(*snapshot()).is_success());
  CHECK(edit("size(leaf) = 1\n", "size(leaf)   =   1  # one\n") == "");
  CHECK(edit("leaf | node", "leaf\n  | node") == "");
  CHECK(edit("theorem named", "axiom extra: 0 = 0\ntheorem named") == "");
}

TEST_CASE_FIXTURE(ProgramEditing, "a changed equation or constructor reruns what comes after it") {
  CHECK(edit("size(l) + size(r)", "size(l)") == "named unnamed inductive");
  CHECK(report(*snapshot()).theorems.at(2).verdict == Verdict::failed);
  CHECK(edit("node(Tree, Tree)", "node(Tree, Tree) | stump") == "early named unnamed inductive");
  CHECK(report(*snapshot()).theorems.at(1).verdict == Verdict::failed);
}

TEST_CASE_FIXTURE(ProgramEditing, "a name that no longer hides a weak one turns its user to format 2") {
  CHECK(first_answer() == "(1 + 1) :: nil");
  edit("axiom reverse", "axiom other");
  CHECK(first_answer() == "single(2)");
  edit("axiom other", "axiom reverse");
  CHECK(first_answer() == "(1 + 1) :: nil");
}

TEST_CASE("assumptions are listed only once the proofs behind them have run") {
  Project project({{"a.eq", kProgram}});
  const SnapshotPtr snapshot = project.read("a.eq");
  CHECK(report(*snapshot).assumptions.empty());
  run_pending(*snapshot);
  CHECK(report(*snapshot).assumptions.size() == 1);
}

TEST_CASE("a file passes on the library's names as weak as it got them") {
  Project project({{"base.eq", "import list\n"},
                   {"strong.eq", "import list\nimport bool\n"},
                   {"a.eq", "import \"base.eq\"\nsort Bool\nop map : Bool -> Bool\naxiom map: 0 = 0\n"},
                   {"b.eq", "import \"strong.eq\"\nsort Bool  #! duplicate\nop map : Bool -> Bool\n"},
                   {"c.eq", "import list\nimport \"a.eq\"\ntheorem t: forall b, map(b) = b => 0 = 0 by map\n"}});
  for (const std::string file : {"a.eq", "b.eq", "c.eq"}) CHECK(faults(project.check(file)) == "");
}

TEST_CASE("after lines of a program come and go, the result is that of a cold check") {
  std::vector<std::string> lines{"import bool\n",       "sort Bool\n",     "axiom definitions: 0 = 0\n",
                                 "axiom size: 0 = 0\n", "const 2 : Nat\n", "op <=? : Nat, Nat -> Nat\n"};
  const std::size_t spare = lines.size();
  std::istringstream input(kProgram);
  for (std::string line; std::getline(input, line);) lines.push_back(line + "\n");
  std::mt19937 random(3);
  Project project;
  Project cold;
  SnapshotPtr snapshot;
  for (int round = 0; round < scaled(150); ++round) {
    std::string text;
    for (std::size_t i = spare; i < lines.size(); ++i) {
      if (random() % 24 == 0) text += lines[random() % spare];
      if (random() % 16 != 0) text += lines[i];
    }
    project.files["a.eq"] = cold.files["a.eq"] = text;
    snapshot = project.check("a.eq", snapshot);
    INFO(text);
    REQUIRE(describe(*snapshot) == describe(*cold.check("a.eq")));
  }
}

}  // namespace
}  // namespace modulo::check::testing
