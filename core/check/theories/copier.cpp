#include "check/theories/copier.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <memory>
#include <set>
#include <utility>

#include "check/theories/images.hpp"
#include "tactics/laws/discharge.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {
namespace {

// Theories that instantiate each other can double them at each block.
constexpr std::size_t kMaxCopies = 2000;

std::string name_of_obligation(const kernel::TheoryStep& step, std::size_t index) {
  static constexpr std::array kLawWords{"assoc", "comm", "idem", "left_unit", "right_unit"};
  if (step.fact) return step.fact->name;
  if (step.definition) return "equation";
  if (!step.law) return "property";
  if (step.law->proper) return "proper";
  const std::vector<Law> laws = laws_in(step.law->laws);
  return index < laws.size() ? kLawWords.at(static_cast<std::size_t>(laws[index])) : "law";
}

class TheoryCopier {
 public:
  TheoryCopier(const Scope& scope, const CopyRequest& request, Instance& instance, Budget& budget)
      : scope_(scope),
        request_(request),
        instance_(instance),
        budget_(budget),
        interpretation_(request.theory.steps, instance.morphism, instance.treatments, scope.signature(), budget) {}

  Copies copy() && {
    instance_.parts.resize(request_.theory.steps.size());
    try {
      for (std::size_t index = 0; index < instance_.parts.size(); ++index) copy_step(index);
    } catch (const LawError&) {
      // It may follow from taking what is missing on trust.
      if (copies_.missing.empty()) throw;
    }
    instance_.cited = interpretation_.cited();
    for (const Theory::List& list : request_.theory.lists) copy_list(list);
    return std::move(copies_);
  }

 private:
  void copy_step(std::size_t index) {
    const kernel::TheoryStep& step = request_.theory.steps[index];
    Instance::Part& part = instance_.parts[index];
    const std::vector<Statement> obligations = interpretation_.obligations();
    const bool is_proved = !instance_.is_assumed && discharge_all(step, obligations, part.proofs);
    part.copy = is_proved ? interpretation_.advance(part.proofs) : interpretation_.assume();
    if (!part.proofs.empty()) note_discharging_laws(obligations);
    if (part.copy.law && step.kind == kernel::TheoryStep::Kind::proved_law) unused_laws_.push_back(index);
    if (!request_.keeps_proofs) part.proofs.clear();
    if (!copies_.missing.empty()) return;

    const auto declared = request_.declared.find(index);
    if (declared != request_.declared.end()) copies_.entities.push_back(declared->second);
    if (part.copy.fact) part.is_known = !name_copy(step.fact, part.copy.fact);
    if (step.definition) name_equations(*step.definition, obligations, part);
  }

  bool discharge_all(const kernel::TheoryStep& step, std::span<const Statement> obligations,
                     std::vector<kernel::Theorem>& proofs) {
    if (obligations.empty()) return true;
    std::vector<FactPtr> facts;
    if (step.definition) facts = equations_of(scope_, instance_.morphism.symbols.at(step.definition->op));
    facts.insert(facts.end(), request_.by.begin(), request_.by.end());

    for (std::size_t index = 0; index < obligations.size(); ++index) {
      const Statement& obligation = obligations[index];
      for (const Symbol* op : operators_of(obligation)) {
        if (operators_.insert(op).second) instance_.operators.push_back(op);
      }
      if (std::optional<kernel::Theorem> proof =
              tactics::discharge(interpretation_.signature(), obligation, facts, budget_)) {
        proofs.push_back(std::move(*proof));
      } else {
        copies_.missing.push_back({name_of_obligation(step, index), obligation});
      }
    }
    return proofs.size() == obligations.size();
  }

  // Two parameters may have one image, so a law that is proved of one can discharge what is assumed of the other.
  void note_discharging_laws(std::span<const Statement> obligations) {
    if (unused_laws_.empty()) return;
    std::set<const Symbol*> met;
    const auto meet = [&](const Statement& statement) {
      for (const Symbol* op : operators_of(statement)) met.insert(op);
    };
    budget_.spend(unused_laws_.size() + interpretation_.cited().size());
    for (const Statement& obligation : obligations) meet(obligation);
    for (const FactPtr& fact : interpretation_.cited()) meet(fact->statement);
    const auto is_met = [&](std::size_t index) { return met.contains(instance_.parts[index].copy.law.value().op); };
    std::ranges::copy_if(unused_laws_, std::back_inserter(instance_.discharging_laws), is_met);
    std::erase_if(unused_laws_, is_met);
  }

  // False, with the earlier one in `copy`, if an earlier instance has given the same.
  bool name_copy(const FactPtr& original, FactPtr& copy) {
    const auto is_same = [&](const FactPtr& known) {
      return known && &known->root() == &copy->root() && known->statement == copy->statement;
    };
    std::vector<FactPtr>& siblings = named_[&copy->root()];
    if (siblings.empty()) {
      for (const Declaration* one : scope_.ever_named(Namespace::fact, copy->name))
        siblings.push_back(one->entity->fact);
    }
    budget_.spend(siblings.size());
    const auto known = std::ranges::find_if(siblings, is_same);
    const bool is_new = known == siblings.end();
    if (is_new) {
      if (siblings.size() > kMaxCopies)
        throw LimitError(fmt::format("`{}` would have more than {} copies", copy->name, kMaxCopies));
      siblings.push_back(copy);
      add_fact(copy, is_weak_in(scope_, {.space = Namespace::fact, .name = original->name, .fact = original}));
    } else {
      copy = *known;
    }
    images_[original.get()] = copy;
    return is_new;
  }

  void add_fact(const FactPtr& fact, bool is_weak) {
    copies_.entities.push_back(
        {.space = Namespace::fact, .name = fact->name, .span = request_.span, .fact = fact, .is_weak = is_weak});
  }

  // `obligations` are the equations of an operator that is identified.
  void name_equations(const kernel::Definition& definition, std::span<const Statement> obligations,
                      Instance::Part& part) {
    const std::span<const Statement> statements = part.copy.definition ? part.copy.definition->equations : obligations;
    if (statements.empty()) return;
    const Symbol* target = instance_.morphism.symbols.at(definition.op);
    const std::vector<FactPtr> own = part.copy.definition ? std::vector<FactPtr>() : equations_of(scope_, target);
    const std::vector<FactPtr>& originals = request_.theory.equations.at(definition.op);
    const bool is_weak = is_weak_in(scope_, {.name = definition.op->name, .symbol = definition.op});
    for (std::size_t index = 0; index < statements.size(); ++index) {
      const FactPtr& original = originals.at(index);
      const auto same = std::ranges::find(own, statements[index], &Fact::statement);
      FactPtr equation =
          same != own.end()
              ? *same
              : std::make_shared<const Fact>(Fact{
                    .name = original->name, .statement = statements[index], .defines = target, .original = original});
      if (part.copy.definition) {
        add_fact(equation, is_weak);
      } else if (same == own.end()) {
        name_copy(original, equation);
      }
      images_[original.get()] = equation;
      part.equations.push_back(std::move(equation));
    }
  }

  // A list's name stands for all its copies, so each holds only what the list as written lacks.
  void copy_list(const Theory::List& list) {
    auto copy = std::make_shared<RuleList>();
    copy->written = list.rules->written ? list.rules->written : list.rules;
    budget_.spend(list.rules->rules.size());
    for (const auto& [fact, backwards] : list.rules->rules) {
      if (const auto found = images_.find(fact.get()); found != images_.end())
        copy->rules.push_back({found->second, backwards});
    }
    auto [listed, is_first] = listed_.try_emplace(copy->written.get());
    if (is_first) {
      for (const Declaration* one : scope_.ever_named(Namespace::fact, list.name)) {
        const std::shared_ptr<const RuleList>& known = one->entity->rules;
        if (!known || &known->root() != copy->written.get()) continue;
        for (const auto& [fact, backwards] : known->rules) listed->second.emplace(fact.get(), backwards);
      }
    }
    std::erase_if(copy->rules, [&rules = listed->second](const RuleList::Rule& rule) {
      return rules.contains({rule.fact.get(), rule.backwards});
    });
    if (copy->rules.empty()) return;
    for (const auto& [fact, backwards] : copy->rules) listed->second.emplace(fact.get(), backwards);
    const bool is_weak = is_weak_in(scope_, {.space = Namespace::fact, .name = list.name, .rules = list.rules});
    copies_.entities.push_back({.space = Namespace::fact,
                                .name = list.name,
                                .span = request_.span,
                                .rules = std::move(copy),
                                .is_weak = is_weak});
  }

  const Scope& scope_;
  const CopyRequest& request_;
  Instance& instance_;
  Budget& budget_;
  kernel::Interpretation interpretation_;
  Copies copies_;
  std::set<const Symbol*> operators_;
  std::vector<std::size_t> unused_laws_;  // the parts with a proved law that no discharge can have used yet
  std::map<const Fact*, FactPtr> images_;
  // By their roots: the facts of that name so far, and the rules of that list.
  std::map<const Fact*, std::vector<FactPtr>> named_;
  std::map<const RuleList*, std::set<std::pair<const Fact*, bool>>> listed_;
};

}  // namespace

Copies copy_theory(const Scope& scope, const CopyRequest& request, Instance& instance, Budget& budget) {
  return TheoryCopier(scope, request, instance, budget).copy();
}

}  // namespace modulo::check
