#include "formats/coq/copies.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "check/items/declared.hpp"
#include "check/steps/result.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"
#include "formats/coq/section.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::coq {
namespace {

using StepKind = kernel::TheoryStep::Kind;

// What a step states, in the order of its obligations.
std::vector<LemmaKey> keys_at(const check::Theory& theory, std::size_t index) {
  const kernel::TheoryStep& step = theory.steps[index];
  if (step.law) return keys_of(*step.law);
  std::vector<LemmaKey> keys;
  if (step.fact) keys.emplace_back(step.fact.get());
  if (step.kind == StepKind::relation) {
    for (const Property property : properties_of(step.relation))
      keys.emplace_back(PropertyKey(step.relation, property));
  }
  if (step.definition) {
    for (const FactPtr& equation : theory.equations.at(step.definition->op)) keys.emplace_back(equation.get());
  }
  return keys;
}

// What an instance has made of one of those. Nothing if it gave nothing new.
std::optional<LemmaKey> copied_key(const check::Instance& instance, std::size_t step, std::size_t index,
                                   const LemmaKey& key) {
  const check::Instance::Part& part = instance.parts[step];
  if (part.copy.fact) return part.copy.fact.get();
  if (!part.equations.empty()) return part.equations.at(index).get();
  if (const auto* property = std::get_if<PropertyKey>(&key); property != nullptr && instance.is_assumed) {
    return PropertyKey(image(instance.morphism, property->first), property->second);
  }
  if (!part.copy.law) return std::nullopt;
  for (LemmaKey& copy : keys_of(*part.copy.law)) {
    const auto* law = std::get_if<LawKey>(&copy);
    if (law == nullptr || std::get<Law>(*law) == std::get<Law>(std::get<LawKey>(key))) return std::move(copy);
  }
  return std::nullopt;
}

// First `inner`, then `outer`. The variables that the first one's images share come before those of the second.
Morphism one_after_the_other(const Morphism& inner, const Morphism& outer) {
  const std::size_t inner_shared = shared_variables(inner, 0).size();
  Morphism both{{}, outer.symbols, outer.relations};
  const auto add_sort = [&](Sort source, Sort between) {
    const auto first = static_cast<std::uint32_t>(source.arguments().size() + inner_shared);
    both.sorts.emplace_back(source, image(outer, between, shared_variables(outer, first)));
  };
  for (const auto& [source, target] : inner.sorts) add_sort(source, target);
  for (const auto& [source, target] : outer.sorts) add_sort(source, source);
  for (const auto& [source, target] : inner.symbols) both.symbols[source] = image(outer, target);
  for (const auto& [source, target] : inner.relations) both.relations[source] = image(outer, target);
  return both;
}

}  // namespace

std::vector<LemmaKey> keys_of(const LawDeclaration& law) {
  if (law.proper) return {key_of(narrow(*law.proper))};
  std::vector<LemmaKey> keys;
  for (const Law one : laws_in(law.laws)) keys.emplace_back(LawKey(law.op, law.relation, one));
  return keys;
}

const kernel::Theorem* proof_of_law(const check::Declared& declared, const LemmaKey& key) {
  if (declared.proper_proof) return &*declared.proper_proof;
  const auto* law = std::get_if<LawKey>(&key);
  const auto found = law != nullptr ? declared.law_proofs.find(std::get<Law>(*law)) : declared.law_proofs.end();
  return found != declared.law_proofs.end() ? &found->second : nullptr;
}

std::string copy_suffix(const Morphism& morphism) {
  const Sort sort = morphism.sorts.empty() ? Sort() : morphism.sorts.front().second;
  if (!sort || sort.kind() != Sort::Kind::named) return "_copy";
  return is_function(sort) ? "_function" : "_" + sort.name();
}

// A theory as one instance sees it. If that stands in a theory, it is in turn seen from an instance of that.
struct Copies::View {
  View* outer = nullptr;  // null for the script, which has no theory either
  const check::Theory* theory = nullptr;
  const check::Instance* instance = nullptr;
  Reading reading;  // leads all the way to the script
  std::map<LemmaKey, Place> places;
  std::map<Place, const Lemma*> lemmas;
  std::map<const check::Item*, std::unique_ptr<View>> inner;
};

Copies::Copies(Section& section) : section_(section), script_(std::make_unique<View>()) {
  script_->reading.lemma = [this](const LemmaKey& key) { return find(*script_, key); };
}

Copies::~Copies() = default;

const Reading& Copies::in_place() const {
  return script_->reading;
}

void Copies::offer(const check::Item& instance, std::size_t part) {
  const std::vector<LemmaKey> keys = keys_at(*instance.theory(), part);
  for (std::size_t index = 0; index < keys.size(); ++index) {
    const std::optional<LemmaKey> copy = copied_key(*instance.declared().instance, part, index, keys[index]);
    if (copy && section_.theory().lemma(*copy) == nullptr) offers_.emplace(*copy, Offer{&instance, {part, index}});
  }
}

Copies::View& Copies::view_of(const check::Item& instance, View& outer) {
  std::unique_ptr<View>& known = outer.inner[&instance];
  if (known) return *known;
  known = std::make_unique<View>(View{&outer, instance.theory(), instance.declared().instance.get()});
  View& view = *known;
  view.reading = {one_after_the_other(view.instance->morphism, outer.reading.morphism),
                  [this, &view](const LemmaKey& key) { return find(view, key); }};
  for (std::size_t step = 0; step < view.theory->steps.size(); ++step) {
    const std::vector<LemmaKey> keys = keys_at(*view.theory, step);
    for (std::size_t index = 0; index < keys.size(); ++index) view.places.emplace(keys[index], Place{step, index});
    const auto& definition = view.theory->steps[step].definition;
    if (definition && view.instance->treatments.contains(definition->op) &&
        view.instance->parts[step].equations.empty()) {
      define_left_out(view, step);
    }
  }
  return view;
}

// A theorem that does not mention the definition is copied, but its proof may need it.
void Copies::define_left_out(View& view, std::size_t step) {
  const kernel::Definition& definition = *view.theory->steps[step].definition;
  Morphism& morphism = view.reading.morphism;
  std::vector<Sort> sorts = image(morphism, sorts_of(*definition.op));
  const Sort result = sorts.back();
  sorts.pop_back();
  // No name in a script holds a space.
  const Symbol* op =
      declare_symbol(fmt::format("private {}", ++private_operators_), std::move(sorts), result, definition.op->fixity);
  morphism.symbols[definition.op] = op;
  const Signature& signature = view.theory->sources[step].item->scope().signature();
  std::vector<Lemma> lemmas;
  try {
    Budget budget;
    std::vector<Statement> equations;
    for (const Statement& equation : definition.equations) {
      equations.push_back(image(morphism, equation, budget));
      for (const Symbol* used : check::operators_of(equations.back())) {
        if (used != op && used != call_symbol() && !section_.theory().symbols.contains(used)) return;
      }
    }
    lemmas = section_.insert_definition(kernel::check_definition(op, std::move(equations), signature, budget),
                                        identifier(definition.op->name) + copy_suffix(morphism), signature);
  } catch (const kernel::Refusal&) {
    return;  // only a proof that meets the operator is lost
  } catch (const LimitError&) {
    return;
  }
  for (std::size_t index = 0; index < lemmas.size(); ++index) {
    view.lemmas[{step, index}] = written_.emplace_back(std::make_unique<const Lemma>(lemmas[index])).get();
  }
}

const Lemma* Copies::find(View& view, const LemmaKey& key) {
  if (view.outer == nullptr) {
    const auto offer = offers_.find(key);
    const Lemma* copy =
        offer != offers_.end() ? lemma_at(view_of(*offer->second.instance, view), offer->second.place) : nullptr;
    return copy != nullptr ? copy : section_.theory().lemma(key);
  }
  if (const auto place = view.places.find(key); place != view.places.end()) return lemma_at(view, place->second);
  // A law that a parameter got after the theory's end says nothing of its image.
  const auto* law = std::get_if<LawKey>(&key);
  const Morphism& morphism = view.instance->morphism;
  if (law != nullptr &&
      (view.instance->treatments.contains(std::get<0>(*law)) || morphism.symbols.contains(std::get<0>(*law)) ||
       morphism.relations.contains(std::get<1>(*law)))) {
    return nullptr;
  }
  return platform::deep([&] { return find(*view.outer, key); });
}

const Lemma* Copies::lemma_at(View& view, Place place) {
  const auto [entry, is_new] = view.lemmas.try_emplace(place, nullptr);
  try {
    if (is_new) entry->second = platform::deep([&] { return derive(view, place); });
  } catch (const Unexportable&) {
    return nullptr;
  }
  return entry->second;
}

const Lemma* Copies::derive(View& view, Place place) {
  const StepKind kind = view.theory->steps[place.step].kind;
  return kind == StepKind::theorem || kind == StepKind::proved_law ? proved(view, place) : discharged(view, place);
}

// An assumption or an equation, which is proved, assumed or defined where the instance stands.
const Lemma* Copies::discharged(View& view, Place place) {
  const LemmaKey key = keys_at(*view.theory, place.step).at(place.index);
  const std::vector<kernel::Theorem>& proofs = view.instance->parts[place.step].proofs;
  if (!proofs.empty()) {
    return replayed(section_.name_for(key) + copy_suffix(view.reading.morphism), *view.outer, &proofs.at(place.index));
  }
  const std::optional<LemmaKey> copy = copied_key(*view.instance, place.step, place.index, key);
  const auto& definition = view.theory->steps[place.step].definition;
  if (!copy && definition && view.instance->treatments.contains(definition->op)) return nullptr;
  return find(*view.outer, copy.value_or(key));
}

// By its own certificate, or by that of its original if an instance in the theory made it.
const Lemma* Copies::proved(View& view, Place place) {
  const LemmaKey key = keys_at(*view.theory, place.step).at(place.index);
  const auto [item, part] = view.theory->sources[place.step];
  if (const auto& instance = item->declared().instance) {
    const std::vector<LemmaKey> keys = keys_at(*item->theory(), part);
    for (std::size_t index = 0; index < keys.size(); ++index) {
      if (copied_key(*instance, part, index, keys[index]) == key) return lemma_at(view_of(*item, view), {part, index});
    }
    return nullptr;
  }
  const check::ProofResult* result = item->proof();
  const kernel::Theorem* certificate =
      result != nullptr && result->certificate ? &*result->certificate : proof_of_law(item->declared(), key);
  return replayed(section_.name_for(key) + copy_suffix(view.reading.morphism), view, certificate);
}

const Lemma* Copies::replayed(const std::string& name, const View& view, const kernel::Theorem* certificate) {
  if (certificate == nullptr) return nullptr;
  auto lemma = std::make_unique<const Lemma>(section_.insert_lemma(name, view.reading, *certificate));
  return written_.emplace_back(std::move(lemma)).get();
}

}  // namespace modulo::coq
