// The lemmas for what instances of theories give. Coq has no rule for a morphism, so a copy is proved by writing its
// original's certificate again with each parameter read as its image. Each is written when a proof first needs it.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "formats/coq/theory.hpp"

namespace modulo::coq {

class Section;

// In the order of `kernel::statements_of`.
std::vector<LemmaKey> keys_of(const LawDeclaration& law);
// For a declaration with `by`. Null for the side of a unit that `comm` excused.
const kernel::Theorem* proof_of_law(const check::Declared& declared, const LemmaKey& key);
// What tells a copy's name from its original's: `_Int`.
std::string copy_suffix(const Morphism& morphism);

class Copies {
 public:
  explicit Copies(Section& section);
  Copies(const Copies&) = delete;
  Copies& operator=(const Copies&) = delete;
  ~Copies();

  // Makes known what one part of an instance gives, and writes nothing.
  void offer(const check::Item& instance, std::size_t part);
  // For a proof that stands where it was made.
  [[nodiscard]] const Reading& in_place() const;

 private:
  struct View;
  // One of the things that a step of a theory states.
  struct Place {
    std::size_t step = 0;
    std::size_t index = 0;  // among its laws, properties or equations

    auto operator<=>(const Place&) const = default;
  };
  struct Offer {
    const check::Item* instance = nullptr;
    Place place;
  };

  // The theory of an instance that stands in `outer`.
  View& view_of(const check::Item& instance, View& outer);
  void define_left_out(View& view, std::size_t step);
  const Lemma* find(View& view, const LemmaKey& key);
  const Lemma* lemma_at(View& view, Place place);
  const Lemma* derive(View& view, Place place);
  const Lemma* discharged(View& view, Place place);
  const Lemma* proved(View& view, Place place);
  const Lemma* replayed(const std::string& name, const View& view, const kernel::Theorem* certificate);

  Section& section_;
  std::unique_ptr<View> script_;
  std::map<LemmaKey, Offer> offers_;
  std::vector<std::unique_ptr<const Lemma>> written_;
  std::size_t private_operators_ = 0;
};

}  // namespace modulo::coq
