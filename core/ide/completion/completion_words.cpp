#include "ide/completion/completion_words.hpp"

#include <array>

namespace modulo::ide {
namespace {

constexpr auto kItemWordHelp = std::to_array<WordHelp>({
    {"theorem", "theorem NAME: STATEMENT", "A statement to prove."},
    {"lemma", "lemma NAME: STATEMENT", "Another word for a theorem."},
    {"axiom", "axiom NAME: STATEMENT", "A statement to assume."},
    {"import", "import LIBRARY", "Brings in a library, or a file whose path is in quotes."},
    {"sort", "sort NAME", "Declares a sort."},
    {"const", "const NAME … : SORT", "Declares constants."},
    {"op", "op NAME : SORT, … -> SORT", "Declares an operator, with its fixity and laws."},
    {"relation", "relation NAME : SORT", "Declares an equivalence, a preorder, or a relation with no laws."},
    {"proper", "proper OP : RELATION, … -> RELATION", "Says that related arguments give related results."},
    {"instance", "instance OP : LAWS", "Gives an operator further laws."},
    {"rules", "rules NAME: FACT, …", "Names a list of facts."},
    {"show", "show QUERY", "Computes a normal form, matches, instances or a simplified term."},
});

constexpr auto kInnerWordHelp = std::to_array<WordHelp>({
    {"rewrite", "rewrite [<-] FACT OPTIONS", "Replaces an instance of one side of the fact by the other side."},
    {"calc", "calc TERM = TERM by FACT …", "Proves the goal by a chain of lines."},
    {"apply", "apply FACT", "Matches the fact against the whole goal. Its premises become goals."},
    {"have", "have NAME: STATEMENT", "Proves a statement first, and then adds it as a hypothesis."},
    {"simplify", "simplify FACT, …", "Rewrites until no fact of the list applies."},
    {"reflexivity", "", "Closes a goal whose sides are equal modulo the laws."},
    {"normalise", "", "Puts terms in normal form."},
    {"symmetry", "", "Swaps the sides of the goal."},
    {"transitivity", "transitivity TERM", "Splits the goal in two at this term."},
    {"congruence", "", "Closes a goal that follows from the hypotheses by congruence."},
    {"instances", "instances [<-] FACT", "Lists where a fact applies, and with what results."},
    {"admit", "", "Drops the goal, and leaves the theorem open."},
    {"qed", "", "Ends the proof."},
    {"proof", "proof STEPS qed", "Starts a proof."},
    {"by", "by FACT, …", "Names the facts that justify this."},
    {"forall", "forall x y,", "Binds variables."},
    {"with", "with x := TERM, …", "Gives values to variables of the fact."},
    {"in", "", "Says where to act."},
    {"left", "", "The left side of the goal."},
    {"right", "", "The right side of the goal."},
    {"at", "at N", "Takes the occurrence with this number."},
    {"subst", "subst N", "Takes the substitution with this number."},
    {"units", "", "Lets variables stand for units that the term does not show."},
    {"match", "match PATTERN against TERM", "Lists the matches at the root of a term."},
    {"against", "against TERM", "The term to match."},
    {"limit", "limit N", "Lists this many at most."},
    {"for", "for RELATION", "Works up to this relation."},
    {"infixl", "infixl N", "Between its operands, grouping to the left. Higher numbers bind tighter."},
    {"infixr", "infixr N", "Between its operands, grouping to the right. Higher numbers bind tighter."},
    {"infix", "infix N", "Between its operands, with no grouping. Higher numbers bind tighter."},
    {"prefix", "prefix N", "Before its operand. Higher numbers bind tighter."},
    {"postfix", "postfix N", "After its operand. Higher numbers bind tighter."},
    {"assoc", "", "The operator is associative."},
    {"comm", "", "The operator is commutative."},
    {"idem", "", "The operator is idempotent. This needs assoc and comm."},
    {"unit", "unit CONSTANT", "The operator has this unit, on both sides."},
    {"equivalence", "", "The relation is reflexive, symmetric and transitive."},
    {"preorder", "", "The relation is reflexive and transitive."},
    {"over", "over RELATION", "The equivalence that implies this preorder."},
    {"flip", "flip RELATION", "The relation read from right to left."},
});

}  // namespace

std::span<const WordHelp> item_word_help() {
  return kItemWordHelp;
}

std::span<const WordHelp> inner_word_help() {
  return kInnerWordHelp;
}

}  // namespace modulo::ide
