#include "syntax/recovery/foreign_syntax.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "syntax/diagnostic.hpp"
#include "syntax/recovery/advice.hpp"
#include "syntax/recovery/line_pattern.hpp"

namespace modulo::syntax {
namespace {

struct Phrase {
  std::string_view pattern;  // as `rephrased` takes it
  std::string_view result;
  std::string_view reason;
  std::string_view unless_declared = {};
  std::string_view if_declared = {};
};

constexpr std::string_view kFullStop = "no full stop is needed to end a step or a declaration";
constexpr std::string_view kOwnLine = "each step has a line of its own, and nothing to end it";
constexpr std::string_view kBareFacts = "facts are named without brackets";
constexpr std::string_view kNoAssignment = "a proof is `by` and some facts, or `proof` … `qed`, with no `:=`";
constexpr std::string_view kNoProof = "where the laws suffice, no proof is needed";
constexpr std::string_view kOnlyFacts = "`by` is followed by facts, or by `simplify` and facts";
constexpr std::string_view kNoIntros = "a theorem's variables and premises are in scope from the start";
constexpr std::string_view kBinders = "variables are bound by `forall`, after the colon and up to a comma";
constexpr std::string_view kImport = "a library is imported by its name, and a file by its path in double quotes";
constexpr std::string_view kSignature = "a signature has one arrow, and commas between its arguments";
constexpr std::string_view kPremise = "a premise is followed by `=>`";
constexpr std::string_view kQuery = "a query starts with `show`";

constexpr std::string_view kCase = "a case is `case` and a pattern, with its steps below it";
constexpr std::string_view kSplit = "the cases follow on their own lines, and name their variables";
constexpr std::string_view kDefine = "a signature follows one colon, and the equations follow on their own lines";

// The first that fits is used, and then the search starts again.
constexpr auto kPhrases = std::to_array<Phrase>({
    {". K", "\nK", kOwnLine, "."},
    {"; K", "\nK", kOwnLine, ";"},
    {". $", "", kFullStop, "."},
    {"; $", "", "no semicolon is needed to end a step or a declaration", ";"},
    {"^rewrite A , $", "rewrite A", kOwnLine},
    {"^- K", "K", "steps take no bullets: each acts on the first goal"},
    {"^+ K", "K", "steps take no bullets: each acts on the first goal"},
    {"^· K", "K", "steps take no bullets: each acts on the first goal"},
    {"^now K", "K", "`qed` closes a goal whose sides agree"},
    {"^intros $", "", kNoIntros},
    {"^intros A $", "", kNoIntros},
    {"^intro $", "", kNoIntros},
    {"^intro A $", "", kNoIntros},
    {"^admitted $", "admit\nqed", "an unfinished proof ends in `admit` and `qed`"},

    {"^induction A with $", "induction A", kSplit},
    {"^induction A as B $", "induction A", kSplit},
    {"^induction on N $", "induction N", kSplit},
    {"^induction on N by", "induction N by", "the variable follows `induction` directly"},
    {"^induction N generalizing A $", "induction N", "`induction` generalises all other variables by itself"},
    {"^cases A with $", "cases A", kSplit},
    {"^cases A as B $", "cases A", kSplit},
    {"^cases A eqn : N $", "cases N: A", "the name of the hypothesis comes first"},
    {"^| A => $", "case A", kCase},
    {"^| A => B $", "case A\nB", kCase},
    {"^case A => $", "case A", kCase},
    {"^case A => B $", "case A\nB", kCase},
    {"^case A -> $", "case A", kCase},
    {"^case A : $", "case A", kCase},
    {"^case zero $", "case 0", kCase, {}, "+"},
    {"^case succ N $", "case N + 1", kCase, {}, "+"},
    {"^case succ N A $", "case N + 1", kCase, {}, "+"},
    {"^case cons A B C $", "case A :: B", kCase, {}, "::"},
    {"^case cons A B $", "case A :: B", kCase, {}, "::"},
    {"^unfold N $", "rewrite N", "an operator names its equations"},
    {"^rewrite [A , B] at N $", "rewrite A in N\nrewrite [B] at N", "`rewrite` takes one fact, without brackets"},
    {"^rewrite [A , B] $", "rewrite A\nrewrite [B]", "`rewrite` takes one fact, without brackets"},
    {"^rewrite [A] at N $", "rewrite A in N", kBareFacts},
    {"^rewrite [A]", "rewrite A", kBareFacts},
    {"^rewrite (N)", "rewrite N", kBareFacts},
    {"^rewrite -> N", "rewrite N", "a fact is used from left to right unless `<-` precedes it"},
    {"^rewrite → N", "rewrite N", "a fact is used from left to right unless `<-` precedes it"},
    {"^rewrite ! N $", "simplify N", "`simplify` rewrites for as long as it can"},
    {"^repeat rewrite N $", "simplify N", "`simplify` rewrites for as long as it can"},
    {"with (N := A) (B)", "with (N := A, B)", "bindings are separated by commas, without brackets"},
    {"with (N := A)", "with N := A", "bindings are separated by commas, without brackets"},
    {"simplify only [A]", "simplify A", kBareFacts},
    {"^simplify [A]", "simplify A", kBareFacts},
    {"by simplify [A]", "by simplify A", kBareFacts},
    {"^have (N : A) $", "have N: A", "the name and statement of `have` take no brackets"},
    {"^_ A", "A", "a line of `calc` starts with its relation"},

    {":= by $", "\nproof", kNoAssignment},
    {":= begin $", "\nproof", kNoAssignment},
    {":= by", "by", kNoAssignment},
    {":= rfl $", "", kNoProof},
    {":= sorry $", "", "a theorem without a proof is open"},
    {"by rfl $", "", kNoProof},
    {"by ac_rfl $", "", kNoProof},
    {"by reflexivity $", "", kNoProof},
    {"by sorry $", "", "a theorem without a proof is open"},
    {"by rw [A]", "by A", kOnlyFacts},
    {"by rewrite [A]", "by A", kOnlyFacts},
    {"by rw N", "by N", kOnlyFacts},
    {"by rewrite N", "by N", kOnlyFacts},
    {"by exact N", "by N", kOnlyFacts},
    {"by apply N", "by N", kOnlyFacts},
    {"by simp only [A]", "by simplify A", kOnlyFacts},
    {"by simp [A]", "by simplify A", kOnlyFacts},
    {"by ← N", "by N", "a hint needs no arrow: it is tried both ways"},

    {"^F N (A) : forall B $", "F N: forall (A) B", kBinders},
    {"^F N (A) : B $", "F N: forall (A), B", kBinders},
    {"^F N (A) (B) : C $", "F N: forall (A) (B), C", kBinders},
    {"{ A : B }", "(A : B)", "variables are grouped in round brackets", "{"},
    {"forall A . B", "forall A, B", kBinders, "."},
    {"∀ A . B", "∀ A, B", kBinders, "."},
    {"^F A -> B $", "F A => B", kPremise, "->"},
    {"^F A → B $", "F A => B", kPremise, "→"},
    {"^F A ==> B $", "F A => B", kPremise, "==>"},
    {"==", "=", "`==` is not declared", "=="},

    {"^import import N", "import N", kImport},
    {"^from N require import A $", "import A", kImport},
    {"^import N . eq $", "import \"N.eq\"", kImport},
    {"^const (A : B) $", "const A : B", "a declaration takes no brackets"},
    {"^const N : type $", "sort N", "a type is declared with `sort`"},
    {"^sort N : type $", "sort N", "a sort is declared by its name alone"},
    {"^const N : A -> B $", "op N : A -> B", "a constant takes no arguments, and a function is an `op`"},
    {"^const N : A → B $", "op N : A → B", "a constant takes no arguments, and a function is an `op`"},
    {"^op A : B -> C ->", "op A : B, C ->", kSignature},
    {"^op A : B → C →", "op A : B, C →", kSignature},
    {"^op A : B × C $", "op A : B, C", kSignature},
    {"^op A : B * C $", "op A : B, C", kSignature},
    {"^define A :: B -> C $", "define A : B -> C", kDefine},
    {"^define A where $", "define A", kDefine},
    {"^define A : B -> C := $", "define A : B -> C", kDefine},
    {"^define A := B $", "define A = B", "a definition is an equation"},
    {"^define A : B -> C ->", "define A : B, C ->", kSignature},
    {"^define A : B → C →", "define A : B, C →", kSignature},
    {"^define A [ N ]", "define A List(N)", "the sort of lists is `List`"},
    {"^data A := B $", "data A = B", "the constructors follow `=`"},
    {"^data A deriving B $", "data A", "nothing needs to be derived"},
    {"^print assumptions N $", "show assumptions N", kQuery},
    {"^eval A $", "show simplify A", kQuery},
    {"^check A $", "show normalise A", kQuery},
    {"^compute A $", "show simplify A", kQuery},

    {"·", "*", "`·` is U+00B7 (middle dot), which is not declared", "·"},
    {"⋅", "*", "`⋅` is U+22C5 (dot operator), which is not declared", "⋅"},
    {"×", "*", "`×` is U+00D7 (multiplication sign), which is not declared", "×"},
    {"≤", "<=", "`≤` is U+2264 (less-than or equal to), which is not declared", "≤"},
    {"⩽", "<=", "`⩽` is U+2A7D (less-than or slanted equal to), which is not declared", "⩽"},
    {"≥", ">=", "`≥` is U+2265 (greater-than or equal to), which is not declared", "≥"},
    {"\\cdot", "*", "this is LaTeX", "\\"},
    {"\\times", "*", "this is LaTeX", "\\"},
    {"\\leq", "<=", "this is LaTeX", "\\"},
    {"\\forall", "forall", "this is LaTeX", "\\"},
});

// Words, each between spaces, and what to say of them.
constexpr auto kRemarks = std::to_array<std::pair<std::string_view, std::string_view>>({
    {" ring ring_nf field abel group noncomm_ring ",
     "import that theory from the library, and write `simplify` with its list of rules"},
    {" auto eauto easy trivial tauto lia omega linarith aesop grind decide norm_num firstorder ",
     "the steps are `rewrite`, `apply`, `simplify`, `congruence` and `calc`, and the editor offers \"Find a proof\""},
    {" assumption ", "write `apply` and the name of the hypothesis"},
    {" f_equal discriminate injection inversion contradiction noconfusion ", "write `congruence`"},
    {" unfold change ", "write `rewrite` and the name of the operator, or of the axiom that defines it"},
    {" notation infixl infixr ", "a fixity follows the signature: `op + : A, A -> A infixl 50`"},
    {" section namespace module open universe set_option ", "a script has no sections or namespaces; delete this line"},
    {" exists ∃ ", "there is no `exists`; declare the witness with `const` or `op`"},
    {" /\\ ∧ ", "state each part as a fact of its own, and chain premises with `=>`"},
    {" <-> ↔ ", "state each direction as a fact of its own, with `=>`"},
    {" $ ", "a formula stands without dollar signs"},
    {" { ", "terms are grouped by round brackets"},
    {" [ ", "terms are grouped by round brackets, and lists come with `import list`"},
});

// Likewise, for the words that start a definition or a data type.
constexpr auto kItemRemarks = std::to_array<std::pair<std::string_view, std::string_view>>({
    {" definition def fixpoint abbrev fun function primrec ",
     "write `define NAME : SORT, … -> SORT` with an equation on each line below it, or `define NAME(x) = TERM`"},
    {" inductive datatype newtype variant ", "write `data NAME = CONSTRUCTOR | CONSTRUCTOR(SORT, …) | …`"},
    {" structure class record ",
     "write `data` with one constructor, or declare a `sort` and its operations with `const` and `op`"},
});

std::string_view find_remark(std::span<const std::pair<std::string_view, std::string_view>> remarks,
                             std::string_view word) {
  std::string wanted = " " + std::string(word) + " ";
  std::ranges::transform(wanted, wanted.begin(), ascii_lower);
  for (const auto& [words, remark] : remarks) {
    if (words.find(wanted) != std::string_view::npos) return remark;
  }
  return {};
}

// The line with its first habit put right.
std::optional<Translation> translate_once(std::string_view line, const Notation& notation) {
  static const std::vector<std::vector<std::string_view>> patterns = [] {
    std::vector<std::vector<std::string_view>> all(kPhrases.size());
    std::ranges::transform(kPhrases, all.begin(), [](const Phrase& phrase) { return atoms_of(phrase.pattern); });
    return all;
  }();
  const std::vector<std::string_view> atoms = atoms_of(line);
  if (atoms.empty()) return std::nullopt;
  // `Admitted` is two steps, so it is left to its phrase.
  if (const auto ours = intended_keyword(atoms.front(), false); ours && atoms.front() != "Admitted") {
    return Translation{{*ours + std::string(atoms.front().end(), line.end())},
                       backquoted(atoms.front()) + " is not a keyword"};
  }
  for (std::size_t index = 0; index < kPhrases.size(); ++index) {
    const Phrase& phrase = kPhrases.at(index);
    if (!phrase.unless_declared.empty() && notation.find(phrase.unless_declared) != nullptr) continue;
    if (!phrase.if_declared.empty() && notation.find(phrase.if_declared) == nullptr) continue;
    const std::optional<std::string> result = rephrased(line, atoms, patterns[index], phrase.result);
    if (!result) continue;
    Translation translation{{}, std::string(phrase.reason)};
    for (std::size_t begin = 0, end = 0; end != std::string::npos; begin = end + 1) {
      end = result->find('\n', begin);
      const std::string part = result->substr(begin, end - begin);
      const std::vector<std::string_view> words = atoms_of(part);
      if (!words.empty()) translation.lines.emplace_back(words.front().begin(), words.back().end());
    }
    return translation;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Translation> translate(std::string_view line, const Notation& notation) {
  constexpr int kMostChanges = 24;
  Translation all{{std::string(line)}, {}};
  int changes = 0;
  for (std::size_t index = 0; index < all.lines.size() && changes < kMostChanges;) {
    const std::optional<Translation> once = translate_once(all.lines[index], notation);
    if (!once) {
      ++index;
      continue;
    }
    if (changes++ == 0 || all.reason == kFullStop) all.reason = once->reason;
    const auto place = all.lines.erase(all.lines.begin() + static_cast<std::ptrdiff_t>(index));
    all.lines.insert(place, once->lines.begin(), once->lines.end());
  }
  return changes != 0 ? std::optional(all) : std::nullopt;
}

std::string_view remark_on(std::string_view word) {
  return word.starts_with("IH") ? "the induction hypothesis is called `ih`" : find_remark(kRemarks, word);
}

std::string_view remark_on_item(std::string_view word) {
  return find_remark(kItemRemarks, word);
}

}  // namespace modulo::syntax
