#include "syntax/grammar/keywords.hpp"

#include <algorithm>
#include <array>
#include <type_traits>
#include <utility>

#include "syntax/tree.hpp"

namespace modulo::syntax {
namespace {
namespace keyword_table {

using enum Keyword::Role;
constexpr bool kReserved = true;
constexpr bool kContextual = false;

constexpr Keyword of_item(ItemKind kind, std::string_view word, std::string_view usage, std::string_view help) {
  return {word, item, kReserved, usage, help, {}, kind};
}

constexpr auto kRows = std::to_array<Keyword>({
    of_item(ItemKind::theorem, "theorem", "theorem NAME: STATEMENT", "A statement to prove."),
    of_item(ItemKind::theorem, "lemma", "lemma NAME: STATEMENT", "Another word for a theorem."),
    of_item(ItemKind::axiom, "axiom", "axiom NAME: STATEMENT", "A statement to assume."),
    of_item(ItemKind::import, "import", "import LIBRARY", "Brings in a library, or a file whose path is in quotes."),
    of_item(ItemKind::define, "define", "define NAME : SORT, … -> SORT", "Defines an operator by equations."),
    of_item(ItemKind::data, "data", "data NAME = CONSTRUCTOR | …", "Declares a sort by its constructors."),
    of_item(ItemKind::sort, "sort", "sort NAME",
            "Declares a sort. With `: THEORY` after it, the sort satisfies that theory."),
    of_item(ItemKind::constant, "const", "const NAME … : SORT", "Declares constants."),
    of_item(ItemKind::op, "op", "op NAME : SORT, … -> SORT", "Declares an operator, with its fixity and laws."),
    of_item(ItemKind::relation, "relation", "relation NAME : SORT",
            "Declares an equivalence, a preorder, or a relation with no laws."),
    of_item(ItemKind::proper, "proper", "proper OP : RELATION, … -> RELATION",
            "Says that related arguments give related results."),
    of_item(ItemKind::instance, "instance", "instance OP : LAWS",
            "Gives an operator further laws. `instance THEORY for SORT` applies a theory to a sort."),
    of_item(ItemKind::rules, "rules", "rules NAME: FACT, …", "Names a list of facts."),
    of_item(ItemKind::show, "show", "show QUERY",
            "Computes a normal form, matches, instances, a simplified term or a polynomial."),
    of_item(ItemKind::theory, "theory", "theory NAME", "Starts a theory, whose facts apply to each of its instances."),
    {"rewrite", step, kReserved, "rewrite [<-] FACT OPTIONS",
     "Replaces an instance of one side of the fact by the other side."},
    {"calc", step, kReserved, "calc TERM = TERM by FACT …", "Proves the goal by a chain of lines."},
    {"apply", step, kReserved, "apply FACT", "Matches the fact against the whole goal. Its premises become goals."},
    {"have", step, kReserved, "have NAME: STATEMENT", "Proves a statement first, and then adds it as a hypothesis."},
    {"simplify", step, kReserved, "simplify FACT, …", "Rewrites until no fact of the list applies."},
    {"algebra", step, kContextual, "", "Closes a goal whose sides are equal as polynomials."},
    {"induction", step, kReserved, "induction VARIABLE",
     "Makes a goal for each constructor, with the hypothesis `ih` about its parts."},
    {"cases", step, kContextual, "cases TERM", "Makes a goal for each constructor that the term can have."},
    {"extensionality", step, kContextual, "extensionality x", "Turns the goal `f = g` into `f(x) = g(x)`."},
    {"reflexivity", step, kReserved, "", "Closes a goal whose sides are equal modulo the laws."},
    {"normalise", step, kReserved, "", "Puts terms in normal form.", "normalize"},
    {"symmetry", step, kReserved, "", "Swaps the sides of the goal."},
    {"transitivity", step, kReserved, "transitivity TERM", "Splits the goal in two at this term."},
    {"congruence", step, kReserved, "", "Closes a goal that follows from the hypotheses by congruence."},
    {"instances", step, kReserved, "instances [<-] FACT", "Lists where a fact applies, and with what results."},
    {"admit", step, kReserved, "", "Drops the goal, and leaves the theorem open."},
    {"qed", proof_bracket, kReserved, "", "Ends the proof."},
    {"proof", proof_bracket, kReserved, "proof STEPS qed", "Starts a proof."},
    {"case", other, kReserved, "case PATTERN", "Starts the proof of one case."},
    {"end", other, kReserved, "", "Ends a theory, or the cases of `induction` or `cases`.", {}, ItemKind::end},
    {"by", other, kReserved, "by FACT, …", "Names the facts that justify this."},
    {"forall", other, kReserved, "forall x y,", "Binds variables.", "∀"},
    {"with", other, kReserved, "with x := TERM, …",
     "Gives values to variables of a fact, or to parameters of a theory."},
    {"in", other, kReserved, "", "Says where to act."},
    {"left", other, kContextual, "", "The left side of the goal."},
    {"right", other, kContextual, "", "The right side of the goal."},
    {"at", other, kContextual, "at N", "Takes the occurrence with this number."},
    {"subst", other, kContextual, "subst N", "Takes the substitution with this number."},
    {"units", other, kContextual, "", "Lets variables stand for units that the term does not show."},
    {"match", other, kContextual, "match PATTERN against TERM", "Lists the matches at the root of a term."},
    {"assumptions", other, kContextual, "assumptions FACT",
     "Lists the axioms and assumed laws that a theorem rests on."},
    {"against", other, kContextual, "against TERM", "The term to match."},
    {"limit", other, kContextual, "limit N", "Lists this many at most."},
    {"for", other, kContextual, "for RELATION",
     "Works up to this relation. After a theory, it names the sorts of the instance."},
    {"infixl", other, kContextual, "infixl N",
     "Between its operands, grouping to the left. Higher numbers bind tighter."},
    {"infixr", other, kContextual, "infixr N",
     "Between its operands, grouping to the right. Higher numbers bind tighter."},
    {"infix", other, kContextual, "infix N", "Between its operands, with no grouping. Higher numbers bind tighter."},
    {"prefix", other, kContextual, "prefix N", "Before its operand. Higher numbers bind tighter."},
    {"postfix", other, kContextual, "postfix N", "After its operand. Higher numbers bind tighter."},
    {"assoc", other, kContextual, "", "The operator is associative."},
    {"comm", other, kContextual, "", "The operator is commutative."},
    {"idem", other, kContextual, "", "The operator is idempotent. This needs assoc and comm."},
    {"unit", other, kContextual, "unit CONSTANT", "The operator has this unit, on both sides."},
    {"equivalence", other, kContextual, "", "The relation is reflexive, symmetric and transitive."},
    {"preorder", other, kContextual, "", "The relation is reflexive and transitive."},
    {"over", other, kContextual, "over RELATION", "The equivalence that implies this preorder."},
    {"strict", other, kContextual, "strict RELATION", "The relation is the strict order of this preorder."},
    {"flip", other, kContextual, "flip RELATION", "The relation read from right to left."},
    {"="},
    {"=>"},
    {":"},
    {":="},
    {"_"},
});

constexpr bool has_step_row(std::string_view word) {
  return std::ranges::any_of(kRows, [&](const Keyword& row) { return row.role == step && row.word == word; });
}

template <class... Forms>
constexpr bool rows_match(std::type_identity<std::variant<UnknownStep, Forms...>> /*forms*/) {
  return (has_step_row(Forms::kWord) && ...) &&
         std::cmp_equal(std::ranges::count(kRows, step, &Keyword::role), sizeof...(Forms));
}
static_assert(rows_match(std::type_identity<Step::Form>()), "each form of step needs a row, and each row a form");

static_assert(
    [] {
      for (int kind = 0; kind < static_cast<int>(ItemKind::stray); ++kind) {
        if (std::ranges::count(kRows, static_cast<ItemKind>(kind), &Keyword::item) == 0) return false;
      }
      return true;
    }(),
    "each kind of item needs a row");

// By first byte, a bit for each length of a keyword. Most names are ruled out by these alone.
constexpr auto kLengths = [] {
  std::array<std::uint32_t, 256> lengths{};
  for (const Keyword& keyword : kRows) {
    for (const std::string_view word : {keyword.word, keyword.other_spelling}) {
      if (!word.empty()) lengths.at(static_cast<unsigned char>(word[0])) |= 1U << word.size();
    }
  }
  return lengths;
}();

}  // namespace keyword_table
}  // namespace

std::span<const Keyword> keywords() {
  return keyword_table::kRows;
}

const Keyword* find_keyword(std::string_view spelling) {
  if (spelling.empty() || spelling.size() >= 32) return nullptr;
  if ((keyword_table::kLengths[static_cast<unsigned char>(spelling[0])] >> spelling.size() & 1U) == 0) return nullptr;
  for (const Keyword& keyword : keywords()) {
    if (keyword.word == spelling || keyword.other_spelling == spelling) return &keyword;
  }
  return nullptr;
}

std::optional<ItemKind> item_kind(std::string_view word) {
  const Keyword* keyword = find_keyword(word);
  return keyword != nullptr && keyword->role == Keyword::Role::item ? std::optional(keyword->item) : std::nullopt;
}

bool starts_step(std::string_view word) {
  const Keyword* keyword = find_keyword(word);
  return keyword != nullptr && keyword->role == Keyword::Role::step;
}

bool is_reserved(std::string_view spelling) {
  const Keyword* keyword = find_keyword(spelling);
  return keyword != nullptr && keyword->is_reserved;
}

bool ends_statement(std::string_view word) {
  return is_reserved(word) && (word == "proof" || word == "by" || word == "qed" || word == "case" || starts_step(word));
}

}  // namespace modulo::syntax
