#include <doctest/doctest.h>

#include <random>
#include <sstream>
#include <thread>

#include "project.hpp"
#include "scale.hpp"

namespace modulo::check::testing {
namespace {

const std::string kScript = R"(sort T
const 0 a b c : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60
op f : T -> T
axiom double: forall x, x + x = f(x)
axiom swap: forall x y, x * y = y * x
rules both: double, swap
theorem first: a + a + b = b + f(a)
proof
  rewrite double
qed
theorem second: f(a) + b = a + b + a by first
theorem commutes: forall x y, x * y = y * x by swap
theorem listed: (a + a) * b = b * f(a) by both
instance * : comm by commutes
theorem third: a * b = b * a
show normalise b * a + 0
)";

struct Editing : EditedScript {
  Editing() : EditedScript(kScript) {}
};

TEST_CASE_FIXTURE(Editing, "an edit inside a proof reruns that proof alone, and verdicts follow") {
  CHECK(report(*snapshot()).is_success());
  CHECK(edit("rewrite double", "admit") == "first");
  CHECK(report(*snapshot()).theorems.at(1).verdict == Verdict::blocked);
  CHECK(edit("admit", "rewrite double\n  reflexivity") == "first");
  CHECK(edit("by swap", "by") == "commutes");
  CHECK(report(*snapshot()).theorems.at(4).verdict == Verdict::blocked);
}

TEST_CASE_FIXTURE(Editing, "a changed statement reruns what uses it") {
  CHECK(edit("first: a + a + b = b + f(a)", "first: a + a = f(a)") == "first second");
  CHECK(edit("x + x = f(x)", "f(x) = x + x") == "first listed");
  CHECK(edit("rules both: double, swap", "rules both: swap, double") == "listed");
}

TEST_CASE_FIXTURE(Editing, "layout, comments and new facts rerun nothing") {
  CHECK(edit("sort T", "# Things.\n\nsort   T") == "");
  CHECK(edit("x + x = f(x)", "x+x = f( x )") == "");
  CHECK(edit("axiom swap", "axiom extra: a = c\naxiom swap") == "");
}

TEST_CASE_FIXTURE(Editing, "a changed law reruns what comes after it") {
  CHECK(edit("instance * : comm by commutes\n", "") == "third show");
}

TEST_CASE_FIXTURE(Editing, "a suggestion follows the facts that there are") {
  CHECK(edit("by first", "by triple") == "second");
  CHECK(edit("axiom swap", "axiom tripel: a = c\naxiom swap") == "second");
}

TEST_CASE_FIXTURE(Editing, "old versions are freed") {
  const std::weak_ptr<const Snapshot> first = snapshot();
  const std::weak_ptr<const Source> text = snapshot()->source();
  edit("rewrite double", "admit");
  CHECK(first.expired());
  CHECK(text.expired());
}

TEST_CASE("a report can be read while jobs are pending") {
  Project project({{"a.eq", kScript + "axiom bad: d = a\n"}, {"b.eq", ""}});
  const SnapshotPtr snapshot = project.read("a.eq");
  const std::vector<const Item*> jobs = snapshot->pending();
  REQUIRE(jobs.size() == 6);
  for (const Item* job : std::span(jobs).subspan(1)) CHECK(job->run());
  const Report early = report(*snapshot);
  CHECK(early.pending_jobs == 1);
  CHECK(early.diagnostics.size() == 1);
  CHECK(early.theorems[0].verdict == Verdict::pending);
  CHECK(early.theorems[1].verdict == Verdict::pending);
  CHECK(early.theorems[2].verdict == Verdict::proved);
  CHECK(jobs[0]->run());
  CHECK(report(*snapshot).theorems[1].verdict == Verdict::proved);
}

TEST_CASE("stopped work leaves nothing behind") {
  std::stop_source stop;
  stop.request_stop();
  const Checker checker;
  CHECK_THROWS_AS(std::ignore = checker.read({.file = "a.eq", .bytes = kScript, .stop = stop.get_token()}), Cancelled);
  const SnapshotPtr snapshot = checker.read({"a.eq", kScript});
  CHECK_FALSE(run_pending(*snapshot, stop.get_token()));
  CHECK(snapshot->pending().size() == 6);
}

TEST_CASE("work done with other options is not reused") {
  const SnapshotPtr starved = Checker({.budget = 3}).read({"a.eq", kScript});
  run_pending(*starved);
  CHECK(describe(*starved).find(" limit ") != std::string::npos);
  CHECK(starved->scope().find_fact("double") != nullptr);
  const SnapshotPtr fed = Checker().read({.file = "a.eq", .bytes = kScript, .previous = starved});
  run_pending(*fed);
  CHECK(report(*fed).is_success());
}

TEST_CASE("threads may race for the same jobs, while the next version is read") {
  const Checker checker;
  const SnapshotPtr snapshot = checker.read({"a.eq", kScript});
  const std::string edited = "# Moved.\n" + kScript;
  SnapshotPtr next;
  {
    const std::jthread one([&] { run_pending(*snapshot); });
    const std::jthread other([&] { run_pending(*snapshot); });
    next = checker.read({.file = "a.eq", .bytes = edited, .previous = snapshot});
    CHECK(report(*snapshot).diagnostics.empty());
  }
  run_pending(*next);
  CHECK(describe(*snapshot) == describe(*check_text(kScript)));
  CHECK(describe(*next) == describe(*check_text(edited)));
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream input(text);
  for (std::string line; std::getline(input, line);) lines.push_back(line + "\n");
  return lines;
}

std::string randomly_edited(const std::string& text, const std::vector<std::string>& spare, std::mt19937& random) {
  std::vector<std::string> lines = lines_of(text + "\n");
  std::string& line = lines[random() % lines.size()];
  switch (random() % 5) {
    case 0:
      line.clear();
      break;
    case 1:
      std::swap(line, lines[random() % lines.size()]);
      break;
    case 2:
      line[random() % line.size()] = "abcx+*= "[random() % 8];
      break;
    default:
      line += spare[random() % spare.size()];
  }
  std::string edited;
  for (const std::string& kept : lines) edited += kept;
  return edited;
}

TEST_CASE("after random edits, to a file and to its import, the result is that of a cold check") {
  const std::size_t cut = kScript.find("theorem second");
  const std::map<std::string, std::string> original{{"base.eq", kScript.substr(0, cut)},
                                                    {"main.eq", "import \"base.eq\"\n" + kScript.substr(cut)}};
  const std::vector<std::string> spare =
      lines_of(kScript + "import \"main.eq\"\nimport \"base.eq\"\nop +* : T -> T  prefix 9\nconst x : T\n  admit\n");
  std::mt19937 random(7);
  Project project(original);
  SnapshotPtr snapshot;
  for (int round = 0; round < scaled(400); ++round) {
    if (round % 5 == 0) project.files = original;
    std::string& text = project.files[random() % 3 == 0 ? "base.eq" : "main.eq"];
    text = randomly_edited(text, spare, random);
    snapshot = project.read("main.eq", snapshot);
    if (random() % 4 == 0) continue;  // superseded before its jobs ran
    run_pending(*snapshot);
    INFO(project.files["base.eq"], project.files["main.eq"]);
    REQUIRE(describe(*snapshot) == describe(*Project(project.files).check("main.eq")));
  }
}

}  // namespace
}  // namespace modulo::check::testing
