// Looks into a failure for what would help the user. It has a small budget of its own, and says less when that runs
// out, so it can change neither the error's code nor what later steps may spend.
#pragma once

#include <span>
#include <stop_token>
#include <string>
#include <string_view>

#include "check/scope/scope.hpp"
#include "check/steps/phrasing.hpp"
#include "tactics/goal.hpp"

namespace modulo::check {

// It ends the advice where that would help, which is how the quick fix knows.
inline constexpr std::string_view kAddUnits = "add `units` to the `simplify`";

// Each answer is further lines for a message, perhaps none.
class Diagnosis {
 public:
  Diagnosis(const Scope& scope, const std::stop_token& stop);

  // Both normal forms, and the operands that differ.
  std::string difference(const Claim& claim);
  // Which option of the request is to blame for its having no instance.
  std::string narrowed_too_far(const tactics::Goal& goal, const tactics::Rewrite& request);
  // Why these hints do not justify the line, or which would.
  std::string failed_hints(const tactics::Goal& goal, const Claim& line, std::span<const tactics::Use> hints);
  // What the list of a `simplify` lacks for proving the line, if the usual rules would do.
  std::string missing_rules(const tactics::Goal& goal, const Claim& line, std::span<const tactics::Use> listed);
  // Whether the rules, which have left this claim, take it further with `units`, or even prove it.
  bool units_help(const tactics::Goal& goal, const Claim& claim, const std::vector<tactics::Use>& rules,
                  bool must_close);

 private:
  std::string missing_morphism(const Claim& claim, Term left, Term right, std::span<const std::uint32_t> left_path,
                               std::span<const std::uint32_t> right_path);
  std::string nearby_hints(const tactics::Goal& goal, const Claim& line, std::span<const tactics::Use> hints);
  std::string blocked_hint(const Claim& line, const tactics::Use& hint);
  std::string reach_of_hint(const tactics::Goal& goal, const Claim& line, const tactics::Use& hint);
  bool has_instance(const tactics::Goal& goal, const tactics::Rewrite& request);

  const Scope& scope_;
  Phrasing phrasing_;
  Budget budget_;
  match::Matcher matcher_;
};

// Why a fact cannot be used where its pattern occurs. `pattern` is what to call that.
std::string explain_obstacle(const match::Obstacle& obstacle, const Fact& fact, const std::string& pattern);

}  // namespace modulo::check
