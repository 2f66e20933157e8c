#include <doctest/doctest.h>

#include <string>

#include "check/checker.hpp"
#include "check/steps/result.hpp"

namespace modulo::scripts {
namespace {

constexpr const char* kTheory = R"(
sort T
const 0 a b c d : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op f : T -> T
op pair : T, T -> T
axiom ab: a = b
axiom bc: b = c
axiom drop: forall x, f(x) = x
axiom twin: forall x, f(x) = pair(x, x)
)";

// The last item of a script over that theory.
class Checked {
 public:
  explicit Checked(const std::string& text, const check::Options& options = {})
      : snapshot_(check::check_text(kTheory + text, options)) {}

  [[nodiscard]] const check::Item& item() const { return snapshot_->items().back(); }
  [[nodiscard]] const check::ProofResult& proof() const { return *item().proof(); }
  [[nodiscard]] const check::QueryResult& query() const { return *item().query(); }
  [[nodiscard]] const check::ProofRecord& record() const { return proof().record.value(); }
  [[nodiscard]] std::string at(check::Span span) const { return std::string(span.of(item().text())); }

 private:
  check::SnapshotPtr snapshot_;
};

std::string goals(const check::GoalStack& stack) {
  std::string text;
  for (const check::GoalPtr& goal : stack.goals) text += "[" + syntax::brief(goal->claim) + "]";
  return text;
}

std::string nested(const std::string& head, int depth, const std::string& leaf) {
  std::string text;
  for (int i = 0; i < depth; ++i) text += head + "(";
  return text + leaf + std::string(static_cast<std::size_t>(depth), ')');
}

}  // namespace

TEST_CASE("a step records the goals before and after it") {
  const Checked checked("theorem t: a = d\nproof\n  transitivity b\n  rewrite ab\nqed");
  REQUIRE(checked.record().steps.size() == 2);
  const check::StepRecord& step = checked.record().steps[1];
  CHECK(checked.at(step.span) == "rewrite ab");
  CHECK(goals(step.before) == "[a = b][b = d]");
  CHECK(goals(step.after) == "[b = b][b = d]");
  CHECK(goals(checked.record().remaining) == "[b = b][b = d]");
  CHECK(syntax::brief(checked.record().open_goal->claim) == "b = d");
  CHECK(checked.at(checked.proof().diagnostics.at(0).span) == "qed");
}

TEST_CASE("a failed step keeps its request and what would repair it") {
  const Checked checked("theorem t: c = d\nproof\n  rewrite bc\n  reflexivity\nqed");
  REQUIRE(checked.record().steps.size() == 1);
  const check::StepRecord& step = checked.record().steps[0];
  CHECK(step.failed);
  CHECK(step.request.value().use.fact->name == "bc");
  CHECK(step.error.value().matches_reversed);
  CHECK(goals(step.after) == "[c = d]");
  CHECK(checked.record().remaining.count == 0);
}

TEST_CASE("each calc line records its terms and whether it holds") {
  const Checked checked("theorem t: a = c\nproof\n  calc a\n    = b by bc\n    = c by bc\nqed");
  const auto& lines = checked.record().steps.at(0).lines;
  REQUIRE(lines.size() == 2);
  CHECK(!lines[0].holds);
  CHECK(lines[1].holds);
  CHECK(syntax::brief(lines[1].claim) == "b = c");
  REQUIRE(checked.proof().diagnostics.size() == 1);
  CHECK(checked.at(checked.proof().diagnostics[0].span) == "= b by bc");
}

TEST_CASE("a half-written proof keeps its goals, and has failed") {
  for (const char* end : {"", "\n  rewrite", "\n  calc b\n  ="}) {
    CAPTURE(std::string(end));
    const Checked checked(std::string("theorem t: a = b\nproof\n  rewrite ab") + end);
    CHECK(checked.proof().status == check::ProofStatus::failed);
    CHECK(checked.proof().diagnostics.empty());
    CHECK(goals(checked.record().steps.at(0).after) == "[b = b]");
  }
}

TEST_CASE("records and certificates are kept on request only") {
  const std::string text = "theorem t: a = c by ab, bc";
  const Checked lean(text, {.keep_steps = false});
  CHECK(lean.proof().status == check::ProofStatus::proved);
  CHECK(!lean.proof().record);
  CHECK(!lean.proof().certificate);
  CHECK(lean.proof().uses.size() == 2);
  const Checked full(text, {.keep_certificates = true});
  CHECK(full.proof().certificate.value().statement() == full.item().fact()->statement);
}

TEST_CASE("a listing prints each term once") {
  const Checked checked("show match forall x y z, x + y + z against a + b + c + d units");
  const check::Listing& listing = checked.query().answer.value().listing.value();
  CHECK(listing.count == 81);
  CHECK(listing.texts.size() == 16);
}

TEST_CASE("a budget that runs out is `limit`, and leaves a listing incomplete") {
  const Checked checked(
      "const e g h i j k : T\nshow match forall x y z, x + y + z against a + b + c + d + e + g + h + i + j + k "
      "limit 100000",
      {.budget = 5000});
  CHECK(checked.query().diagnostics.at(0).code == check::Code::limit);
  CHECK(!checked.query().answer.value().listing.value().complete);
}

TEST_CASE("no budget turns a true theorem into a mismatch") {
  const std::string text = "theorem t: f(a + d) = d + c\nproof\n  rewrite drop\n  calc a + d = c + d by ab, bc\nqed";
  int limited = 0;
  for (std::uint64_t budget = 1; budget < 100'000; budget += 1 + budget / 4) {
    const Checked checked(text, {.budget = budget});
    if (checked.item().proof() == nullptr) continue;  // not even its statement could be read
    for (const check::Diagnostic& diagnostic : checked.proof().diagnostics) {
      CHECK_MESSAGE(diagnostic.code == check::Code::limit, diagnostic.message);
      ++limited;
    }
  }
  CHECK(limited > 0);
  CHECK(Checked(text, {.budget = 100'000}).proof().status == check::ProofStatus::proved);
}

TEST_CASE("a message about a long goal is short") {
  std::string text = "theorem t: " + nested("f", 60, "a") + " = b\nproof\n";
  for (int i = 0; i < 60; ++i) text += "  rewrite twin with x := " + nested("f", 59 - i, "a") + "\n";
  const Checked checked(text + "  reflexivity\nqed");
  CHECK(checked.proof().diagnostics.back().code == check::Code::not_equal);
  CHECK(checked.proof().diagnostics.back().message.size() < 4000);
}

}  // namespace modulo::scripts
