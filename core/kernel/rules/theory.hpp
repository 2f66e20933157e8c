// The rule that carries a theory's facts, laws and definitions along a morphism. See docs/kernel.md.
//
// Parameters are new, so only the theory's own steps constrain them. If each is read as its image and every assumption
// then holds, so does every theorem, whatever its proof used.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "kernel/rules/definition.hpp"
#include "kernel/rules/theorem.hpp"
#include "term/morphism.hpp"

namespace modulo::kernel {

// One thing that a theory declares. The first three kinds are its parameters.
struct TheoryStep {
  enum class Kind : std::uint8_t { sort, symbol, relation, axiom, theorem, assumed_law, proved_law, definition, data };

  Kind kind = Kind::sort;
  Sort sort;
  const Symbol* symbol = nullptr;
  const Relation* relation = nullptr;
  FactPtr fact;
  std::optional<LawDeclaration> law;
  std::shared_ptr<const Definition> definition;
  std::optional<DataType> data;

  bool operator==(const TheoryStep&) const = default;
};

// What a step gives. It is empty if the step is its own image, is left out, is identified, or is in force already.
struct Copy {
  FactPtr fact;
  std::optional<LawDeclaration> law;  // only what was not in force
  std::shared_ptr<const Definition> definition;
};

// Of a definition that depends on a parameter. Unless it is left out, the morphism gives its image.
enum class Treatment : std::uint8_t {
  copy,       // the image is a new operator, and gets the images of the equations
  identify,   // the equations are obligations
  leave_out,  // along with each theorem, proved law and definition that mentions it
};

// A cursor over a theory's steps, which must outlive it. No step gives anything until all before it have passed.
//
// Any member may throw LawError, whose message is for the user, or Refusal or LimitError. The cursor then stays.
class Interpretation {
 public:
  // The morphism must list every parameter, at a signature that fits, and nothing else but treated definitions.
  Interpretation(std::span<const TheoryStep> steps, Morphism morphism, std::map<const Symbol*, Treatment> treatments,
                 Signature target, Budget& budget);

  // What the present step assumes, in the target. Those of a law are in the order of `laws_in`.
  [[nodiscard]] std::vector<Statement> obligations() const;
  // Passes the step, given a theorem for each obligation, proved under `signature`.
  Copy advance(std::span<const Theorem> proofs);
  // Passes the step and takes its obligations on trust.
  Copy assume();

  // The target's, with the laws that have been copied so far.
  [[nodiscard]] const Signature& signature() const { return signature_; }
  // What the proofs so far rest on, and the axioms that are their own images.
  [[nodiscard]] const std::vector<FactPtr>& cited() const { return cited_; }
  // Of a definition that has been passed. One that mentions another that is left out is too, whatever its treatment.
  [[nodiscard]] bool is_left_out(const Symbol* op) const { return left_out_.symbols.contains(op); }

 private:
  void require_fitting_morphism() const;
  [[nodiscard]] const TheoryStep& step() const;
  [[nodiscard]] bool rests_on_left_out(const std::vector<Statement>& statements) const;
  [[nodiscard]] std::optional<Treatment> treatment_of(const Definition& definition) const;
  [[nodiscard]] std::vector<Statement> images(const std::vector<Statement>& statements) const;
  FactPtr copy_fact(const TheoryStep& source);
  std::optional<LawDeclaration> copy_law(const LawDeclaration& law);
  std::shared_ptr<const Definition> copy_definition(const Definition& definition);

  std::span<const TheoryStep> remaining_;
  Morphism morphism_;
  std::map<const Symbol*, Treatment> treatments_;
  Signature signature_;
  Budget& budget_;
  Morphism left_out_;  // only lists them
  std::vector<FactPtr> cited_;
};

// What a declaration states: the `proper`, or each law in the order of `laws_in`.
std::vector<Statement> statements_of(const LawDeclaration& law);

}  // namespace modulo::kernel
