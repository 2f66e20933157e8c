// Text is first written with the slots 1, 2 and 3 in place of sets, so that it is well sorted however they are filled.
// A variable is a capital and its two slots: `X12` is bound outermost, and `Z12` by a premise.
#include "random_scripts/allegory_script.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>

#include "random_scripts/allegory.hpp"
#include "random_scripts/theory.hpp"

namespace modulo::random_scripts {
namespace {

constexpr std::size_t kLawCandidates = 150;
constexpr std::size_t kAllegoryTheorems = 480;
constexpr std::size_t kMostVariables = 3;  // keeps evaluation cheap
constexpr std::string_view kSlots = "1123";
const std::vector<std::string> kSets{"None", "One", "One", "Two", "Two", "'a", "'b"};
const std::vector<std::string> kSources{"axiom", "hypothesis", "have"};
const std::vector<std::string> kSteps{"hint", "rewrite", "apply", "simplify"};

using Filling = std::array<std::string, 3>;
using Names = std::set<std::string>;
using Values = std::map<std::string, std::string>;

struct Line {
  std::string slots;
  std::string left;
  std::string relation;
  std::string right;

  [[nodiscard]] std::string text() const { return concat({left, " ", relation, " ", right}); }
};

struct SortedLaw {
  std::string name;
  std::string premise;  // perhaps none
  Line conclusion;
  Filling sets;
};

std::string rel(std::string_view slots) {
  return concat({"Rel(@", slots.substr(0, 1), ", @", slots.substr(1), ")"});
}

std::string random_slots(Random& random) {
  return {random.pick(kSlots), random.pick(kSlots)};
}

std::string random_relation(Random& random, const std::string& slots, int depth, std::string_view capitals) {
  if (depth == 0 || random.percent(20)) {
    if (random.percent(60)) return random.pick(capitals) + slots;
    const char* constant = slots[0] == slots[1] && random.percent(50) ? "id" : random.percent(60) ? "top" : "bot";
    return concat({"(", constant, " : ", rel(slots), ")"});
  }
  const auto part = [&](char from, char to) { return random_relation(random, {from, to}, depth - 1, capitals); };
  if (random.percent(15)) return concat({"converse(", part(slots[1], slots[0]), ")"});
  if (random.percent(15)) return concat({"not(", part(slots[0], slots[1]), ")"});
  if (random.percent(25)) return concat({"(", part(slots[0], slots[1]), " | ", part(slots[0], slots[1]), ")"});
  const char via = random.pick(kSlots);
  return concat({"(", part(slots[0], via), " ; ", part(via, slots[1]), ")"});
}

Line random_line(Random& random, int depth, std::string_view capitals) {
  const std::string slots = random_slots(random);
  return {slots, random_relation(random, slots, depth, capitals),
          random.percent(50) ? "=" : "<=", random_relation(random, slots, 1, capitals)};
}

Line in_random_context(Random& random, Line line) {
  const char beyond = random.pick(kSlots);
  std::string before;
  std::string after = ")";
  if (random.percent(25)) {
    before = "not(";
  } else if (random.percent(25)) {
    before = concat({"(", random_relation(random, line.slots, 0, "X"), " | "});
  } else if (random.percent(50)) {
    before = concat({"(", random_relation(random, {beyond, line.slots[0]}, 0, "X"), " ; "});
    line.slots[0] = beyond;
  } else {
    before = "(";
    after = concat({" ; ", random_relation(random, {line.slots[1], beyond}, 0, "X"), ")"});
    line.slots[1] = beyond;
  }
  for (std::string* side : {&line.left, &line.right}) *side = concat({before, *side, after});
  return line;
}

Names variables_in(std::string_view text, std::string_view capitals) {
  Names names;
  for (std::size_t at = 0; (at = text.find_first_of(capitals, at)) != std::string_view::npos; ++at) {
    names.emplace(text.substr(at, 3));
  }
  return names;
}

std::string quantified(const Names& names, const std::string& body) {
  std::string binders;
  for (const std::string& name : names) binders += concat({" (", name, " : ", rel(name.substr(1)), ")"});
  return names.empty() ? body : concat({"forall", binders, ", ", body});
}

std::string replaced(std::string_view text, const Values& values) {
  std::string result;
  while (!text.empty()) {
    const auto found = std::ranges::find_if(values, [&](const auto& value) { return text.starts_with(value.first); });
    result += found == values.end() ? text.substr(0, 1) : std::string_view(found->second);
    text.remove_prefix(found == values.end() ? 1 : found->first.size());
  }
  return result;
}

std::string filled(std::string_view text, const Filling& sets) {
  return replaced(text, {{"@1", sets[0]}, {"@2", sets[1]}, {"@3", sets[2]}});
}

// "(NAME: forall …, PREMISE) => ", or nothing.
std::string assuming(std::string_view name, const std::string& premise) {
  return premise.empty() ? "" : concat({"(", name, ": ", quantified(variables_in(premise, "Z"), premise), ") => "});
}

std::string statement_of(const SortedLaw& law, const Names& binders) {
  return filled(quantified(binders, assuming("p", law.premise) + law.conclusion.text()), law.sets);
}

Names variables_of(const SortedLaw& law) {
  return variables_in(law.premise + law.conclusion.text(), "X");
}

std::string axiom_of(const SortedLaw& law) {
  return concat({"axiom ", law.name, ": ", statement_of(law, variables_of(law)), "\n"});
}

std::vector<SortedLaw> propose_sorted_laws(Random& random) {
  std::vector<SortedLaw> laws;
  while (laws.size() < kLawCandidates) {
    SortedLaw law{"fact" + std::to_string(laws.size()), random.percent(40) ? random_line(random, 1, "XZ").text() : "",
                  random_line(random, 2, "X")};
    for (std::string& set : law.sets) set = random.pick(kSets);
    const std::size_t count = variables_in(law.premise + law.conclusion.text(), "XZ").size();
    if (count <= kMostVariables && law.conclusion.left != law.conclusion.right) laws.push_back(std::move(law));
  }
  return laws;
}

// Mostly an instance of the sets, but one may be another.
Filling nearly(Random& random, Filling sets, bool may_instantiate) {
  const Values values{{"'a", random.pick(kSets)}, {"'b", random.pick(kSets)}};
  for (std::string& set : sets) set = may_instantiate ? replaced(set, values) : set;
  if (random.percent(50)) sets[random.pick(kSlots) - '1'] = random.pick(kSets);
  return sets;
}

// An instance of the law, at best. Nothing if it has too many variables.
std::optional<std::string> random_theorem(Random& random, const SortedLaw& law, const std::string& source,
                                          const std::string& step) {
  // A hypothesis shares the variables that it does not bind with the theorem.
  Names bound = variables_of(law);
  Names shared;
  Values values;
  for (const std::string& name : variables_of(law)) {
    if (source == "hypothesis" && random.percent(30)) shared.insert(bound.extract(name));
    if (bound.contains(name) || random.percent(30)) values[name] = random_relation(random, name.substr(1), 1, "X");
  }
  Line goal = law.conclusion;
  for (std::string* side : {&goal.left, &goal.right}) *side = replaced(*side, values);
  if (step != "apply" && random.percent(60)) goal = in_random_context(random, goal);
  // A premise about one value must not pass for one about all.
  std::string premise = random.percent(90) ? replaced(law.premise, values) : "";
  if (random.percent(25)) std::ranges::replace(premise, 'Z', 'X');

  const Filling sets = nearly(random, law.sets, source != "hypothesis");
  const std::string body = assuming("q", premise) + goal.text();
  Names binders = variables_in(body, "X");
  binders.merge(shared);
  if (binders.size() + variables_in(premise, "Z").size() > kMostVariables) return std::nullopt;

  std::string hypothesis;
  std::string proof = "\nproof\n";
  if (source == "hypothesis") {
    // The theorem's sets decide the sorts of shared variables.
    const bool shares = bound.size() < variables_of(law).size();
    hypothesis =
        concat({"(k: ", statement_of({"", law.premise, law.conclusion, shares ? sets : law.sets}, bound), ") => "});
  } else if (source == "have") {
    const std::string lemma = statement_of({"", law.premise, law.conclusion, sets}, bound);
    for (const char* variable : {"'a", "'b"}) {
      const auto has = [&](const std::string& text) { return text.find(variable) != std::string::npos; };
      if (has(lemma) && !has(filled(quantified(binders, body), sets))) return std::nullopt;
    }
    proof += concat({"have k: ", lemma, " by ", law.name, "\n"});
  }
  const std::string fact = source == "axiom" ? law.name : "k";
  proof += step == "hint" ? concat({"calc ", goal.text(), " by ", fact}) : concat({step, " ", fact});
  return filled(concat({quantified(binders, hypothesis + body), proof, "\nqed\n"}), sets);
}

}  // namespace

std::vector<std::string> allegory_style_names() {
  std::vector<std::string> names;
  for (const std::string& source : kSources) {
    for (const std::string& step : kSteps) names.push_back(concat({source, "_", step}));
  }
  return names;
}

std::string random_allegory_script(Random& random) {
  const std::vector<SortedLaw> laws = propose_sorted_laws(random);
  std::string candidates(kAllegory);
  for (const SortedLaw& law : laws) candidates += axiom_of(law);
  const std::set<std::string> true_names = axioms_that_hold(candidates, holds_in_allegory);
  std::vector<SortedLaw> axioms;
  std::ranges::copy_if(laws, std::back_inserter(axioms),
                       [&](const SortedLaw& law) { return true_names.contains(law.name); });

  std::string script(kAllegory);
  for (const SortedLaw& law : axioms) script += axiom_of(law);
  for (std::size_t i = 0; i < kAllegoryTheorems; ++i) {
    const std::string& source = random.pick(kSources);
    const std::string& step = random.pick(kSteps);
    if (const auto theorem =
            random_theorem(random, random.pick(source == "hypothesis" ? laws : axioms), source, step)) {
      script += concat({"theorem ", source, "_", step, "_", std::to_string(i), ": ", *theorem});
    }
  }
  return script;
}

}  // namespace modulo::random_scripts
