#include "tactics/hypotheses.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

using namespace modulo;

TEST_CASE("hypotheses behave as a vector does, and a change leaves earlier copies alone") {
  struct Version {
    tactics::Hypotheses shared;
    std::vector<FactPtr> plain;
  };
  std::mt19937 random(1);
  const auto some_name = [&] { return "h" + std::to_string(random() % 60); };
  const auto new_fact = [&] { return std::make_shared<const Fact>(Fact{some_name(), {}, true}); };
  std::vector<Version> versions(1);
  while (versions.size() < 500) {
    Version next = versions[versions.size() - 1 - (random() % std::min<std::size_t>(versions.size(), 3))];
    const FactPtr added = new_fact();
    if (random() % 4 == 0 && !next.plain.empty()) {
      next.shared.replace(std::exchange(next.plain[random() % next.plain.size()], added), added);
    } else {
      next.plain.push_back(added);
      random() % 8 == 0 ? next.shared.replace(new_fact(), added) : next.shared.push_back(added);
    }
    versions.push_back(std::move(next));
  }
  for (const Version& version : versions) {
    CHECK(std::ranges::equal(version.shared, version.plain));
    CHECK(std::equal(version.shared.rbegin(), version.shared.rend(), version.plain.rbegin(), version.plain.rend()));
    CHECK_THROWS_AS(static_cast<void>(version.shared.at(version.plain.size())), std::out_of_range);
    const std::string name = some_name();
    FactPtr latest;
    for (const FactPtr& fact : version.plain) latest = fact->name == name ? fact : latest;
    CHECK(version.shared.named(name) == latest);
  }
}
