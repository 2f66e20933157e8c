#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "sample.hpp"
#include "syntax/grammar/items.hpp"
#include "syntax/grammar/parser.hpp"

namespace modulo::syntax {
namespace {

// The first and the last word of each item.
std::string item_bounds(const std::string& text) {
  std::string bounds;
  for (const ItemText& item : split_items(text)) {
    const std::vector<Token> tokens = tokenize(item.span.of(text));
    bounds += tokens.front().span.of(item.span.of(text));
    if (tokens.size() > 1) bounds.append("-").append(tokens.back().span.of(item.span.of(text)));
    bounds += ' ';
  }
  return bounds;
}

template <class Item>
Item whole_item_of(const std::string& text) {
  const Tree tree = parse_item(text, sample_notation());
  CHECK(tree.diagnostics.empty());
  CHECK(tree.uses_format_2);
  return std::get<Item>(tree.item);
}

std::string first_error_in(const std::string& text) {
  const Diagnostic error = parse_item(text, sample_notation()).diagnostics.at(0);
  return std::string(error.span.of(text)) + ": " + error.message;
}

std::vector<Step> steps_written(const std::string& steps, const Notation& notation = sample_notation()) {
  const Tree tree = parse_item("theorem t: a = a\nproof\n" + steps + "\nqed", notation);
  CHECK(tree.diagnostics.empty());
  return tree.proof()->steps;
}

TEST_CASE("`end` closes a theory unless a proof is open") {
  const std::string cases = "theorem t: a = a\nproof\ninduction n\ncase 0\nend\n";
  CHECK(item_bounds("theory t\nsort S\nend\nend") == "theory-t sort-S end end ");
  CHECK(item_bounds("theory t\ntheorem t: a = a by h\n  end") == "theory-t theorem-h end ");
  CHECK(item_bounds("theory t\ndefine c : S = d\nend") == "theory-t define-d end ");
  CHECK(item_bounds("theory t\n" + cases + "qed\n# why\nend\nsort S") == "theory-t theorem-qed end sort-S ");
  CHECK(item_bounds(cases + "sort S") == "theorem-end sort-S ");
  // Without `qed`, the indentation tells.
  CHECK(item_bounds("theory t\n" + cases + "end\nsort S") == "theory-t theorem-end end sort-S ");
  CHECK(item_bounds("theory t\n  theorem t: a = a\n  proof\n  end\n  sort S") == "theory-t theorem-end sort-S ");
  CHECK(parse_item("end", {}).kind == ItemKind::end);
  CHECK(whole_item_of<TheoryItem>("theory band").name.text == "band");
  CHECK(first_error_in("theory band sort S").starts_with("sort: expected the end of the line"));
}

TEST_CASE("the sorts of a theory") {
  for (const char* text : {"sort K V('a) : module", "sort K,\n V('a): module"}) {
    const auto item = whole_item_of<SortsOfTheoryItem>(text);
    REQUIRE(item.sorts.size() == 2);
    CHECK(item.sorts[1].parameters.size() == 1);
    CHECK(item.theory.name.text == "module");
  }
  const TheoryName path = whole_item_of<SortsOfTheoryItem>("sort H : \"lib/group.eq\"").theory;
  CHECK(path.is_path);
  CHECK(path.name.text == "lib/group.eq");
  CHECK(first_error_in("sort H :").starts_with(":: expected the name of a theory"));
  CHECK(first_error_in("sort H : group.eq").starts_with("group: the path of a file stands in quotes"));
  CHECK(first_error_in("sort H K").starts_with("K: expected nothing more"));
}

TEST_CASE("an instance of a theory") {
  const auto item = whole_item_of<TheoryInstanceItem>(
      "instance module for Z, List('a) with ∙:=++, 1 := [], (+ : V, V -> V) := (mod), ≈ := =, ⊑ := ≤, (0: V) := ∅ by "
      "h, k");
  std::string renamings;
  for (const Renaming& one : item.renamings) renamings += one.from.name.text + " " + one.to.name.text + "; ";
  CHECK(renamings == "∙ ++; 1 nil; + mod; ≈ =; ⊑ <=; 0 ∅; ");
  CHECK(item.renamings.at(2).from.signature.value().parameters.size() == 2);
  CHECK(item.sorts.size() == 2);
  CHECK(item.by.size() == 2);
  CHECK(whole_item_of<TheoryInstanceItem>("instance \"a.eq\" for Z").theory.is_path);
  CHECK(first_error_in("instance group Z").starts_with("Z: expected `for`"));
  CHECK(first_error_in("instance group for Z with * +").starts_with("+: expected `:=`"));
  CHECK(first_error_in("instance group for Z with 1 := f(a)").ends_with("name a term with `define`"));
  CHECK(first_error_in("instance max assoc").starts_with("assoc: expected `:`"));
}

TEST_CASE("`≤` is `<=` unless it is declared") {
  const auto relation_in = [](const Notation& notation) {
    const Tree tree = parse_item("axiom a: x≤-y", notation);
    return tree.diagnostics.empty() ? tree.statements.at(0).conclusion.relation.text : "error";
  };
  Notation notation = sample_notation();
  CHECK(relation_in(notation) == "<=");
  notation.declare_relation("≤");
  CHECK(relation_in(notation) == "≤");
  CHECK(relation_in({}) == "error");
  CHECK(whole_item_of<RelationItem>("relation < : Z strict ≤").strict.text == "<=");
}

TEST_CASE("the options of `simplify`") {
  for (const char* text : {"simplify f, g units in h", "simplify in h units", "simplify units in h"}) {
    const auto step = std::get<SimplifyStep>(steps_written(text).at(0).form);
    CHECK(step.units.has_value());
    CHECK(step.target.hypothesis.text == "h");
  }
  CHECK(whole_item_of<FactItem>("theorem t: a = a by simplify f units").hints.value().units.has_value());
  CHECK(whole_item_of<ShowItem>("show simplify a by f units").units.has_value());
  CHECK(first_error_in("theorem t: a = a proof simplify in h in k qed") == "in: `in` is given twice");
}

TEST_CASE("`algebra` and `units` are facts after `simplify` only where facts have those names") {
  CHECK(steps_written("simplify\nalgebra").at(1).is<AlgebraStep>());
  CHECK(whole_item_of<ShowItem>("show algebra a + b").kind == ShowItem::Kind::algebra);
  Notation notation = sample_notation();
  notation.note_fact("algebra");
  notation.note_fact("units");
  CHECK(notation != sample_notation());
  for (const char* text : {"simplify\nalgebra", "simplify units"})
    CHECK(std::get<SimplifyStep>(steps_written(text, notation).back().form).facts.size() == 1);
  CHECK(std::get<SimplifyStep>(steps_written("have units: a = b\nsimplify units").back().form).facts.size() == 1);
}

}  // namespace
}  // namespace modulo::syntax
