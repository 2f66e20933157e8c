// Steps and declarations as text that reads back.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/scope/scope.hpp"
#include "ide/offers/pin.hpp"

namespace modulo::ide {

class StepWriter {
 public:
  // Both must outlive this.
  StepWriter(const check::Scope& scope, const tactics::Goal& goal) : scope_(scope), goal_(goal) {}

  // False if it is too long to put in a script, or holds a name that means something else in this goal.
  [[nodiscard]] bool can_write(const Term& term) const;
  // For a place that gives its sort, such as a calc line.
  [[nodiscard]] std::optional<std::string> term(const Term& term) const;

  // What a step takes that names this fact: it and the others of its name.
  [[nodiscard]] tactics::Use named_use(const FactPtr& fact, bool backwards) const;

  [[nodiscard]] std::optional<Pinned> pin(match::Matcher& matcher, const tactics::Rewrite& base,
                                          const PinTarget& target) const;
  // What follows the fact's name, from a space on. `kept` are bindings that the step has already, as written.
  [[nodiscard]] std::string options(const Pinned& pinned, std::vector<std::string> kept = {}) const;
  [[nodiscard]] std::string rewrite(const Pinned& pinned) const;
  // For a calc line, with all its bindings. Nothing if one cannot be written.
  [[nodiscard]] std::optional<std::string> hint(const tactics::Use& use) const;

 private:
  [[nodiscard]] syntax::Printed print(const Term& term, bool sort_is_known) const;

  const check::Scope& scope_;
  const tactics::Goal& goal_;
};

// In format 2, which the item will use once it holds the pattern.
std::string pattern_text(const check::Scope& scope, const Term& pattern);

// `opp` or `<- opp`
std::string directed_name(const std::string& name, bool backwards);
// A, B -> C, from the parameters and then the result.
std::string signature_text(std::span<const Sort> sorts);
std::string join(std::span<const std::string> parts, std::string_view separator);
// assoc comm unit 0
std::string laws_text(const Laws& laws);
// flip <=, <= -> <=
std::string relations_text(const Proper& proper);

}  // namespace modulo::ide
