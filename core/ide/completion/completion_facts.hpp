// How well each fact would serve in a step.
#pragma once

#include <cstdint>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

#include "check/scope/scope.hpp"
#include "tactics/goal.hpp"

namespace modulo::ide {

enum class FactPurpose : std::uint8_t { rewrite, rewrite_backwards, apply, hint };

struct FactFit {
  FactPtr fact;
  std::string remark;
};

// Those of `facts` that match the goal, best first.
std::vector<FactFit> fitting_facts(const check::Scope& scope, const tactics::Goal& goal, std::span<const FactPtr> facts,
                                   FactPurpose purpose, const std::stop_token& stop);

}  // namespace modulo::ide
