#include "random_scripts/moves.hpp"

#include <stdexcept>

#include "check/checker.hpp"
#include "check/steps/result.hpp"

namespace modulo::random_scripts {
namespace {

const std::string& pattern_of(const Move& move) {
  return move.backwards ? move.rule->conclusion.right : move.rule->conclusion.left;
}

// Chooses the direction and the options, and returns an instance of the pattern.
std::string choose_use(const Model& model, Random& random, Move& move) {
  move.backwards = random.percent(50);
  move.units = random.percent(25);
  const std::string whole = move.rule->statement();
  Bindings values;
  for (const char sort : {'A', 'B'}) {
    for (const char variable : variables_of_sort(sort)) {
      if (whole.find(variable) == std::string::npos) continue;
      values[variable] = random_term(model, random, sort, random.percent(30) ? 1 : 0);
      if (pattern_of(move).find(variable) != std::string::npos && random.percent(90)) continue;
      move.with += concat({move.with.empty() ? " with " : ", ", {&variable, 1}, " := ", values[variable]});
    }
  }
  move.premises = move.rule->premises;
  return instance_of(pattern_of(move), values);
}

std::string query_for(const Move& move, const std::string& name) {
  const Formula& sides = move.rule->conclusion;
  return concat({"axiom ", name, ": ", binders_for(move.rule->statement()), sides.left, " = ", sides.right,
                 "\nshow instances ", move.backwards ? "<- " : "", name, move.with, " in ", move.step.left, " for ",
                 move.step.relation == "<" ? "=" : move.step.relation, move.units ? " units" : "", " limit 6\n"});
}

void take_instance(const check::Listing& listing, std::size_t chosen, Move& move) {
  const check::Listing::Instance& instance = listing.instances[chosen];
  move.step.right = listing.texts[instance.result];
  move.at = instance.at;
  move.subst = instance.subst;
  Bindings values;
  for (std::size_t i = 0; i < listing.variables.size(); ++i) {
    if (const std::string* value = listing.value(chosen, i)) values[listing.variables[i][0]] = "(" + *value + ")";
  }
  for (Formula& premise : move.premises) {
    premise.left = instance_of(premise.left, values);
    premise.right = instance_of(premise.right, values);
  }
}

}  // namespace

Move start_move(const Model& model, Random& random, const Rule& rule, std::size_t depth) {
  Move move{.rule = &rule, .step = {.sort = rule.conclusion.sort}};
  const std::string redex = choose_use(model, random, move);
  move.step.left = surround(model, random, redex, move.step.sort, random.below(depth + 1));
  move.step.relation = random.percent(65) ? rule.conclusion.relation : random.pick(kRelations);
  return move;
}

Move next_move(const Model& model, Random& random, const Rule& rule, const Move& previous) {
  Move move{.rule = &rule, .step = {previous.step.sort, previous.step.right, previous.step.relation}};
  choose_use(model, random, move);
  return move;
}

void complete_moves(const Theory& theory, Random& random, std::vector<Move>& moves) {
  std::string script = theory.text + "const P Q R S : A\nconst U V W X : B\n";
  for (std::size_t i = 0; i < moves.size(); ++i) script += query_for(moves[i], "loose" + std::to_string(i));
  const check::SnapshotPtr snapshot = check::check_text(script);
  auto move = moves.begin();
  for (const check::Item& item : snapshot->items()) {
    if (!item.text().starts_with("show")) continue;
    const check::QueryResult* query = item.query();
    if (query == nullptr || !query->answer) throw std::logic_error("no answer to " + std::string(item.text()));
    const check::Listing& listing = query->answer->listing.value();
    move->step.right = move->step.left;
    if (!listing.instances.empty()) take_instance(listing, random.below(listing.instances.size()), *move);
    ++move;
  }
}

}  // namespace modulo::random_scripts
