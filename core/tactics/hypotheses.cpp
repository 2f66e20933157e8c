#include "tactics/hypotheses.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace modulo::tactics {

// Runs never change. They merge as the digits of a binary counter carry, so there are about log n of them.
struct Hypotheses::Run {
  static constexpr std::size_t kShort = 8;

  Run(std::shared_ptr<const Run> before, std::vector<FactPtr> own)
      : older(std::move(before)), start(older ? older->start + older->facts.size() : 0), facts(std::move(own)) {
    if (facts.size() <= kShort) return;
    by_name.reserve(facts.size());
    for (const FactPtr& fact : facts) by_name[fact->name] = &fact;
  }

  [[nodiscard]] FactPtr named(std::string_view name) const {
    if (facts.size() > kShort) {
      const auto found = by_name.find(name);
      return found != by_name.end() ? *found->second : nullptr;
    }
    const auto found =
        std::find_if(facts.rbegin(), facts.rend(), [&](const FactPtr& one) { return one->name == name; });
    return found != facts.rend() ? *found : nullptr;
  }

  std::shared_ptr<const Run> older;
  std::size_t start;
  std::vector<FactPtr> facts;
  boost::unordered_flat_map<std::string_view, const FactPtr*, std::hash<std::string_view>> by_name;
};

std::size_t Hypotheses::size() const {
  return newest_ ? newest_->start + newest_->facts.size() : 0;
}

const FactPtr& Hypotheses::at(std::size_t index) const {
  if (index >= size()) throw std::out_of_range("no such hypothesis");
  const Run* run = newest_.get();
  while (run->start > index) run = run->older.get();
  return run->facts[index - run->start];
}

FactPtr Hypotheses::named(std::string_view name) const {
  for (const Run* run = newest_.get(); run != nullptr; run = run->older.get()) {
    if (FactPtr found = run->named(name)) return found;
  }
  return nullptr;
}

std::vector<FactPtr> Hypotheses::all_named(std::string_view name) const {
  std::vector<FactPtr> found;
  if (FactPtr latest = named(name)) found.push_back(std::move(latest));
  if (!found.empty() && found.front()->induction_depth != 0) {
    found.clear();
    std::ranges::copy_if(*this, std::back_inserter(found),
                         [&](const FactPtr& one) { return one->induction_depth != 0; });
    std::ranges::stable_sort(found, std::greater(), [](const FactPtr& one) { return one->induction_depth; });
    return found;
  }
  if (found.empty() || !found.front()->has_automatic_name) return found;
  for (const Run* run = newest_.get(); run != nullptr; run = run->older.get()) {
    if (!run->named(name)) continue;
    const auto written = std::find_if(run->facts.rbegin(), run->facts.rend(), [&](const FactPtr& one) {
      return one->name == name && !one->has_automatic_name;
    });
    if (written != run->facts.rend()) return {found.front(), *written};
  }
  return found;
}

void Hypotheses::push_back(FactPtr hypothesis) {
  std::vector<FactPtr> facts{std::move(hypothesis)};
  std::shared_ptr<const Run> older = newest_;
  for (; older && older->facts.size() <= facts.size(); older = older->older) {
    facts.insert(facts.begin(), older->facts.begin(), older->facts.end());
  }
  newest_ = std::make_shared<const Run>(std::move(older), std::move(facts));
}

// Only the run that holds `old` is made again, with the newer ones, which are shorter.
void Hypotheses::replace(const FactPtr& old, FactPtr hypothesis) {
  std::vector<const Run*> passed;
  for (const Run* run = newest_.get(); run != nullptr; run = run->older.get()) {
    const auto place = std::ranges::find(run->facts, old);
    if (place == run->facts.end()) {
      passed.push_back(run);
      continue;
    }
    std::vector<FactPtr> facts = run->facts;
    facts[static_cast<std::size_t>(place - run->facts.begin())] = std::move(hypothesis);
    auto changed = std::make_shared<const Run>(run->older, std::move(facts));
    for (; !passed.empty(); passed.pop_back()) changed = std::make_shared<const Run>(changed, passed.back()->facts);
    newest_ = std::move(changed);
    return;
  }
  push_back(std::move(hypothesis));
}

}  // namespace modulo::tactics
