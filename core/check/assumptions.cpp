// A proof does not record which laws it moved operands by. So it is taken to rest on each law of the operators that it
// met, as for `blocked`, except for those that hold up to a relation which cannot have played a part.
#include "check/assumptions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "check/incremental/outcome.hpp"
#include "check/items/declared.hpp"
#include "platform/stack.hpp"

namespace modulo::check {

namespace {

std::string directed_text(Directed relation) {
  return (relation.is_flipped() ? "flip " : "") + relation.relation()->name;
}

std::string operator_text(const Scope& scope, const Symbol& op) {
  if (scope.overloads(Namespace::symbol, op.name).size() <= 1) return op.name;
  std::vector<std::string> parameters;
  for (const Sort parameter : op.parameters) parameters.push_back(to_string(parameter));
  return fmt::format("({} : {} -> {})", op.name, fmt::join(parameters, ", "), to_string(op.result));
}

// As it would be declared on a line of its own.
std::string law_text(const Scope& scope, const LawDeclaration& law) {
  const std::string op = operator_text(scope, *law.op);
  std::vector<std::string> words;
  if (law.proper) {
    for (const Directed argument : law.proper->arguments) words.push_back(directed_text(argument));
    return fmt::format("proper {} : {} -> {}", op, fmt::join(words, ", "), directed_text(law.proper->result));
  }
  if (law.laws.assoc) words.emplace_back("assoc");
  if (law.laws.comm) words.emplace_back("comm");
  if (law.laws.idem) words.emplace_back("idem");
  if (law.laws.unit != nullptr) words.push_back("unit " + law.laws.unit->name);
  if (law.relation != equality()) words.push_back("for " + law.relation->name);
  return fmt::format("instance {} : {}", op, fmt::join(words, " "));
}

std::string relation_text(const Relation& relation) {
  return fmt::format("relation {} : {} {}{}", relation.name, to_string(relation.sort),
                     relation.is_symmetric() ? "equivalence" : "preorder",
                     relation.over != nullptr ? " over " + relation.over->name : "");
}

// The operators and relations of one proof.
struct Ingredients {
  std::set<const Symbol*> operators;
  std::set<const Relation*> relations{equality()};

  void add(std::span<const Symbol* const> symbols) {
    for (const Symbol* symbol : symbols) operators.insert(symbol->of != nullptr ? symbol->of : symbol);
  }

  bool add(const Relation* relation) {
    if (relation->over != nullptr) relations.insert(relation->over);
    return relations.insert(relation).second;
  }

  void add(const Statement& statement) {
    add(statement.conclusion.relation);
    for (const Premise& premise : statement.premises) platform::deep([&] { add(premise.statement); });
  }
};

class AssumptionFinder {
 public:
  explicit AssumptionFinder(const Item& query) : scope_(query.scope()) {
    const Snapshot& snapshot = query.snapshot();
    for (const SnapshotPtr& imported : snapshot.imports()) index(*imported);
    index(snapshot);
  }

  std::optional<std::vector<std::string>> find(std::span<const FactPtr> facts) && {
    for (const FactPtr& fact : facts) reach(*stating_.at(fact.get()));
    while (!waiting_.empty()) {
      const Item& item = *waiting_.back();
      waiting_.pop_back();
      if (item.is_pending()) return std::nullopt;
      visit(item);
    }
    std::vector<std::string> texts;
    texts.reserve(found_.size());
    for (auto& [place, text] : found_) texts.push_back(std::move(text));
    return texts;
  }

 private:
  void index(const Snapshot& file) {
    for (const Item& item : file.items()) {
      order_.emplace(&item, order_.size());
      for (const Entity& entity : item.declared().entities) {
        if (entity.fact) stating_[entity.fact.get()] = &item;
        if (entity.relation != nullptr) relating_[entity.relation] = &item;
      }
    }
  }

  void reach(const Item& item) {
    if (seen_.insert(&item).second) waiting_.push_back(&item);
  }

  void visit(const Item& item) {
    const Declared& declared = item.declared();
    const ProofResult* proof = item.proof();
    if (item.kind() == syntax::ItemKind::axiom) {
      found_[order_.at(&item)] = item.fact()->name;
    } else if (item.kind() == syntax::ItemKind::relation) {
      found_[order_.at(&item)] = relation_text(*declared.entities.front().relation);
    } else if (proof != nullptr && (proof->status != ProofStatus::proved || declared.has_error())) {
      found_[order_.at(&item)] = item.fact()->name + " (not proved)";
    } else if (proof != nullptr) {
      Ingredients ingredients;
      ingredients.add(item.fact()->statement);
      ingredients.add(item.outcome()->footprint.operators);
      ingredients.add(proof->operators);
      follow(item, proof->uses, std::move(ingredients));
    } else if (!declared.law_facts.empty()) {
      follow(item, declared.law_facts, {});
    } else if (declared.law && !declared.data) {
      found_[order_.at(&item)] = law_text(scope_, *declared.law);
    }
  }

  void follow(const Item& item, std::span<const FactPtr> cited, Ingredients ingredients) {
    ingredients.add(item.declared().footprint.operators);
    for (const FactPtr& fact : cited) {
      const Item& stating = *stating_.at(fact.get());
      reach(stating);
      ingredients.add(fact->statement);
      ingredients.add(stating.declared().footprint.operators);
    }
    std::vector<const Item*> laws;
    for (const Item* earlier : item.scope().vocabulary_items()) {
      const std::optional<LawDeclaration>& law = earlier->declared().law;
      if (law && ingredients.operators.contains(law->op)) laws.push_back(earlier);
    }
    reach_laws(laws, ingredients);
    for (const Relation* relation : ingredients.relations) {
      if (relation != equality() && relation->is_reflexive()) reach(*relating_.at(relation));
    }
  }

  // A `proper` from `R` to `=` brings `R` into play, if a law gives it something to do.
  void reach_laws(std::span<const Item* const> laws, Ingredients& ingredients) {
    std::set<const Relation*> usable = ingredients.relations;
    for (const Item* item : laws) usable.insert(item->declared().law->relation);
    const auto is_usable = [&](Directed argument) {
      const Relation* relation = argument.relation();
      return relation != equality() && (usable.contains(relation) || usable.contains(relation->over));
    };
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      for (const Item* item : laws) {
        const LawDeclaration& law = *item->declared().law;
        if (!ingredients.relations.contains(law.proper ? law.proper->result.relation() : law.relation)) continue;
        if (law.proper && std::ranges::none_of(law.proper->arguments, is_usable)) continue;
        reach(*item);
        if (!law.proper) continue;
        for (const Directed argument : law.proper->arguments)
          has_grown = ingredients.add(argument.relation()) || has_grown;
      }
    }
  }

  Scope scope_;
  std::map<const Item*, std::size_t> order_;
  std::map<const Fact*, const Item*> stating_;
  std::map<const Relation*, const Item*> relating_;
  std::set<const Item*> seen_;
  std::vector<const Item*> waiting_;
  std::map<std::size_t, std::string> found_;  // by the order of their items
};

}  // namespace

std::optional<Answer> assumptions_asked(const Item& query) {
  if (query.declared().asked.empty()) return std::nullopt;
  auto found = AssumptionFinder(query).find(query.declared().asked);
  if (!found) return std::nullopt;
  return Answer{.span = query.tree().span, .assumptions = std::move(found)};
}

}  // namespace modulo::check
