// Theories across files, and across versions of a file.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <string>

#include "project.hpp"

namespace modulo::check::testing {
namespace {

const std::string kBands = R"(theory band
  sort S
  op ∙ : S, S -> S  infixl 60  assoc
  axiom band_idem: forall x, x ∙ x = x
  theorem absorb: forall x y, x ∙ y ∙ x ∙ y = x ∙ y  by band_idem
  theorem swap: forall x y, x ∙ y = y ∙ x
  instance ∙ : comm by swap
end
sort A
op + : A, A -> A  infixl 50  assoc
axiom add_self: forall x, x + x = x
instance band for A with ∙ := + by add_self
theorem used: forall x y, x + y + x + y = x + y  by absorb
theorem unrelated: forall x, x + x = x  by add_self
)";

struct TheoryEditing : EditedScript {
  TheoryEditing() : EditedScript(kBands) {}
  [[nodiscard]] bool says(const std::string& text) const {
    return describe(*snapshot()).find(text) != std::string::npos;
  }
};

TEST_CASE_FIXTURE(TheoryEditing, "an edit inside a theory reruns only what it bears on") {
  CHECK(edit("= x ∙ y  by band_idem", "= x ∙ y  by simplify band_idem") == "absorb");
  CHECK(edit("  theorem swap", "  theorem extra: forall x, x ∙ x ∙ x = x  by simplify band_idem\n  theorem swap") ==
        "extra");
  CHECK(edit("  sort S\n", "  # The carrier.\n  sort S\n") == "");
  CHECK(edit("by add_self\ntheorem used", "by add_self, add_self\ntheorem used") == "");
  CHECK(edit("x ∙ y ∙ x ∙ y = x ∙ y", "x ∙ y ∙ y = x ∙ y") == "absorb used");
}

TEST_CASE_FIXTURE(TheoryEditing, "a theorem that becomes an axiom, or a law that loses its proof, must be discharged") {
  CHECK(!says("lacks"));
  edit("theorem swap", "axiom swap");
  CHECK(says("lacks 1 assumption"));
  edit("axiom swap", "theorem swap");
  CHECK(!says("lacks"));
  edit("comm by swap", "comm");
  CHECK(says("lacks 1 assumption"));
}

TEST_CASE_FIXTURE(TheoryEditing, "moving `end` changes what is copied") {
  edit("  theorem absorb", "end # early\n  theorem absorb");
  CHECK(says("is stated outside the theory"));
  edit("end # early\n", "");
  CHECK(!says("is stated outside the theory"));
  edit("theory band", "theory other");
  CHECK(says("unknown theory `band`"));
}

const std::string kInvolution = R"(sort S
op turn : S -> S
axiom turn_turn: forall x, turn(turn(x)) = x
theorem turn_four: forall x, turn(turn(turn(turn(x)))) = x  by turn_turn, turn_turn
)";

TEST_CASE("an imported file is a theory, and what it imports stays fixed") {
  Project project(
      {{"base.eq", kInvolution},
       {"sized.eq", "import \"base.eq\"\nsort T\nop size : T -> S\naxiom even: forall t, turn(size(t)) = size(t)\n"},
       {"a.eq", R"(sort Early : "base.eq"  #! import
import "sized.eq"
sort U : "sized.eq"
theorem fixed: forall u : U, turn(size(u)) = (size(u) : S)  by even
sort V : "base.eq"
theorem copied: forall x : V, turn(turn(turn(turn(x)))) = x  by turn_four
)"}});
  CHECK(faults(project.check("a.eq")) == "");
}

TEST_CASE("a change to a theory's file reaches its instances") {
  Project project({{"base.eq", kInvolution}, {"a.eq", R"(import "base.eq"
sort A
op f : A -> A
axiom f_f: forall x, f(f(x)) = x
instance "base.eq" for A with turn := f by f_f
theorem four: forall x, f(f(f(f(x)))) = x  by turn_four
)"}});
  const SnapshotPtr before = project.check("a.eq");
  CHECK(report(*before).is_success());
  project.files["base.eq"] += "axiom still: forall x, turn(x) = x\n";
  CHECK(report(*project.check("a.eq", before)).theorems.at(0).verdict == Verdict::failed);
}

TEST_CASE("blocks, instances and their doubts come with an import") {
  Project project({{"bands.eq", kBands}, {"groups.eq", "sort G : group\n"}, {"a.eq", R"(import "bands.eq"  #! import
import "groups.eq"
sort B : band
theorem copied: forall x : B, x ∙ x = x  by band_idem  #! blocked #: blocked
theorem by_a_law: forall x y : A, x + y = y + x  #! blocked #: blocked
theorem inverse: forall x : G, x⁻¹⁻¹ = x  by group_inv_inv
theory band  #! duplicate
end
)"}});
  CHECK(faults(project.check("a.eq")) == "");
}

TEST_CASE("two files may make the same instance") {
  const std::string instance =
      "import \"base.eq\"\nimport \"target.eq\"\ninstance \"base.eq\" for A with turn := f by f_f\n";
  Project project({{"base.eq", kInvolution},
                   {"target.eq", "sort A\nop f : A -> A\naxiom f_f: forall x, f(f(x)) = x\n"},
                   {"one.eq", instance},
                   {"two.eq", instance},
                   {"a.eq", R"(import "one.eq"
import "two.eq"
theorem four: forall x, f(f(f(f(x)))) = x  by turn_four
)"}});
  CHECK(faults(project.check("a.eq")) == "");
}

TEST_CASE("copies that double at each theory end in a limit") {
  std::string text = "sort L('a)\nsort R('a)\ntheory t0\nsort S0\naxiom same: forall x : S0, x = x\nend\n";
  for (int i = 1; i <= 30; ++i)
    text +=
        fmt::format("theory t{0}\nsort S{0}\ninstance t{1} for L(S{0})\ninstance t{1} for R(S{0})\nend\n", i, i - 1);
  CHECK(describe(*check_text(text)).find("`same` would have more than 2000 copies") != std::string::npos);
}

TEST_CASE("copies of a definition in two files are one operator only if they agree") {
  const std::string base = R"(theory twice
  sort S
  op step : S -> S
  define again(x : S) = step(step(x))
end
sort M
const 0 1 : M
op + : M, M -> M  infixl 50  assoc unit 0
op * : M, M -> M  infixl 60  assoc unit 1
op f : M -> M
op g : M -> M
)";
  const std::string same = "import \"base.eq\"\ninstance twice for M with step := f\ninstance monoid for M\n";
  Project project(
      {{"base.eq", base},
       {"one.eq", same},
       {"two.eq", same + "theorem theirs: forall x : M, again(x ^ 1) = f(f(x))  by again, monoid_pow_one\n"},
       {"strong.eq", "import \"base.eq\"\ninstance twice for M with step := g\n"},
       {"weak.eq", R"(import "base.eq"
instance monoid for M with * := +, 1 := 0
theorem additive: forall x : M, x ^ 0 = 0  by ^
)"},
       {"a.eq", R"(import "one.eq"
import "two.eq"
import "strong.eq"  #! duplicate
import "weak.eq"
theorem shared: forall x : M, again(x ^ 1) = f(f(x))  by theirs
theorem kept: forall x : M, x ^ 0 = 1  by ^
theorem mixed: forall x : M, x ^ 0 = 0  by additive  #! not-equal #: failed
)"}});
  CHECK(faults(project.check("a.eq")) == "");
}

}  // namespace
}  // namespace modulo::check::testing
