#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "check/checker.hpp"
#include "ide/format/format.hpp"

namespace modulo::ide {
namespace {

const std::string kIntegers = R"(sort Z
const 0 : Z
op + : Z, Z -> Z   infixl 50   assoc comm unit 0
op - : Z -> Z      prefix 70

)";

std::string styled(const std::string& body, const std::string& preamble = kIntegers) {
  const std::string text = format_script(preamble + body);
  CHECK(format_script(text) == text);
  REQUIRE(text.starts_with(preamble));
  return text.substr(preamble.size());
}

}  // namespace

TEST_CASE("a calc is aligned") {
  CHECK(styled("theorem t :forall a b c,a+b+c+-( c+a )=b proof calc a+b+c+-(c+a)=b+0 by opp=b qed") ==
        R"(theorem t: forall a b c, a + b + c + -(c + a) = b
proof
  calc a + b + c + -(c + a)
     = b + 0   by opp
     = b
qed
)");
  CHECK(styled("lemma t: 0 = 0\nproof\ncalc 0=0 by h\nqed\n") == "lemma t: 0 = 0\nproof\n  calc 0 = 0   by h\nqed\n");
}

TEST_CASE("the items of a theory are indented") {
  const std::string preamble = kIntegers + "relation <= : Z   preorder\n";
  CHECK(
      styled(
          "theory  t # why\n# A sort.\nsort S\nlemma l: 0=0 proof simplify  h units in k\nalgebra qed\n# last\n  end\n"
          "relation < :Z strict ≤\n",
          preamble) == R"(theory t   # why
  # A sort.
  sort S
  lemma l: 0 = 0
  proof
    simplify h units in k
    algebra
  qed
  # last
end
relation < : Z   strict ≤
)");
  CHECK(styled("sort K,V:t\n") == "sort K, V : t\n");
  CHECK(styled("instance t for Z,Z with *:=+,( - :Z->Z ):=- by h\n") ==
        "instance t for Z, Z with * := +, (- : Z -> Z) := -   by h\n");
  CHECK(styled("theory unfinished\n  sort S\n") == "theory unfinished\nsort S\n");
}

TEST_CASE("definitions, data and the terms of programs") {
  const std::string preamble = "import list\nimport bool\n";
  CHECK(styled("data T=leaf|node (T,( Nat->Bool ))\ndefine ⊕:List(Nat),Nat->Nat infixl 50\n[ ]⊕n=(+) ( 1 ) (n)\n      "
               "(x::xs)⊕_=if(true)then\nlength([ [x,1] ,xs])\nelse 0\ndefine sq (n:Nat)=n*n\n",
               preamble) ==
        R"(data T = leaf | node(T, (Nat -> Bool))
define ⊕ : List(Nat), Nat -> Nat   infixl 50
  [] ⊕ n = (+)(1)(n)
  (x :: xs) ⊕ _ = if (true) then
    length([[x, 1], xs])
    else 0
define sq(n : Nat) = n * n
)");
}

TEST_CASE("cases stand under their step, and their own steps further in") {
  CHECK(styled("lemma t: 0 = 0 proof\ninduction x case a\ncases h : y   by   simplify\n# why\ncase b\ncases z\ncase c "
               "calc 0\n= 0 by ih\ncase _   by k\n# done\nend end\nadmit qed") ==
        R"(lemma t: 0 = 0
proof
  induction x
  case a
    cases h: y by simplify
  # why
  case b
    cases z
    case c
      calc 0
         = 0   by ih
    case _ by k
      # done
    end
  end
  admit
qed
)");
}

TEST_CASE("columns count the width on display") {
  const std::string preamble = kIntegers + "relation ≤ : Z   preorder\nrelation below : Z   preorder\n";
  CHECK(styled("lemma t: 0 ≤ 0 proof calc 0 ≤ 数数 by h = 𝕀 by h below e\u0301 by h qed", preamble) ==
        "lemma t: 0 ≤ 0\nproof\n  calc  0\n      ≤ 数数   by h\n      = 𝕀      by h\n  below e\u0301      by h\nqed\n");
}

TEST_CASE("neighbouring operators are aligned, and their comments") {
  CHECK(styled("op f:Z->Z # one\n# Doc.\nop max:Z,Z->Z assoc comm\nop *: Z,Z→Z infixl 60 assoc\n\nop g:Z->Z#a\n"
               "op h:Z,Z->Z#b") == R"(op f   : Z -> Z   # one
# Doc.
op max : Z, Z -> Z   assoc comm
op *   : Z, Z → Z    infixl 60   assoc

op g : Z -> Z      #a
op h : Z, Z -> Z   #b
)");
}

TEST_CASE("comments stay with what they describe") {
  CHECK(styled("  # Loose.  \n\n \n\n\t# Doc.\n lemma t: 0 = 0 proof # why\n# first\nreflexivity\n# last\nqed\n\n\n") ==
        "# Loose.\n\n# Doc.\nlemma t: 0 = 0\nproof   # why\n  # first\n  reflexivity\n  # last\nqed\n");
  CHECK(format_script("\n\n # only\n\n") == "# only\n");
  CHECK(format_script(" \n\t\n").empty());
}

TEST_CASE("tokens that would fuse are kept apart") {
  const std::string preamble = kIntegers +
                               "op -- : Z -> Z   prefix 70\n\nop ' : Z -> Z   postfix 80\n\n"
                               "op not : Z -> Z   prefix 70\n\nop ⁻¹ : Z -> Z   postfix 80\n\n";
  CHECK(styled("axiom a: forall x, -  - x + -- x + x  ' + (x) ' = not(x ⁻¹ ⁻¹)", preamble) ==
        "axiom a: forall x, - -x + --x + x ' + (x)' = not (x⁻¹⁻¹)\n");
}

TEST_CASE("line ends are kept") {
  CHECK(format_script("sort  A \r\n\r\n\r\nlemma t: a=a proof qed") ==
        "sort A\r\n\r\nlemma t: a = a\r\nproof\r\nqed\r\n");
  CHECK(format_script("sort  A\rsort  B\nsort  C\r\n") == "sort A\rsort B\nsort C\r\n");
  CHECK(format_script("# Loose.\r \nsort  A\n") == "# Loose.\r \nsort A\n");
}

TEST_CASE("a broken item is left as it is, with the lines after it") {
  const std::string broken = "  theorem t:  0+ = 0\nproof\n      rewrite  \n   \n\n    # next?\n  \n";
  CHECK(styled("axiom a:0=0\n" + broken + "  # Doc.\naxiom b:0=0") ==
        "axiom a: 0 = 0\n" + broken + "# Doc.\naxiom b: 0 = 0\n");
}

TEST_CASE("a symbol whose declaration is broken is not split") {
  CHECK(styled("op +- : Z,\naxiom a:  0+-0 = 0\naxiom b: 0+0=0\n") ==
        "op +- : Z,\naxiom a:  0+-0 = 0\naxiom b: 0 + 0 = 0\n");
}

TEST_CASE("edits are minimal, and a range keeps to its lines") {
  const check::SnapshotPtr snapshot = check::check_text("sort  A\nsort   B\n sort C\n");
  CHECK(format_edits(*snapshot) == std::vector<Edit>{{{5, 6}, ""}, {{13, 15}, ""}, {{17, 18}, ""}});
  CHECK(format_edits(*snapshot, syntax::Span{8, 17}) == std::vector<Edit>{{{13, 15}, ""}});
  CHECK(format_edits(*snapshot, syntax::Span{9, 9}) == std::vector<Edit>{{{13, 15}, ""}});
}

}  // namespace modulo::ide
