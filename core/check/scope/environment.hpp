// The tables behind every Scope of one snapshot. They only grow, and say when a weak name was hidden, so a scope is
// just how long they were.
#pragma once

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "check/items/declared.hpp"
#include "check/scope/arrival.hpp"

namespace modulo::check {

// The laws and notation after one more declaration of a sort, symbol, relation or law.
struct Vocabulary {
  std::size_t number = 0;  // of such declarations so far
  Signature signature;
  syntax::Notation notation;
  std::shared_ptr<const Declared> latest;  // null where the script turns to format 2
  Arrival arrival = Arrival::declared;
  std::size_t items = 0;  // in Scope::vocabulary_items

  // Throws LawError or ItemError if it does not fit what is there, which can happen only if it is from another file.
  [[nodiscard]] Vocabulary with(const std::shared_ptr<const Declared>& declared, const ArrivingItem& arriving) const;
};

class Environment {
 public:
  // While the same declarations are made as in `previous`, work is shared with it. It must live until `seal`.
  Environment(modulo::Origin origin, const Environment* previous);
  void seal() { previous_ = nullptr; }

  // Pointers into the tables, though not scopes, are invalid after this. The item must outlive the environment.
  void add(const ArrivingItem& arriving);
  // The same for each, in order. If it throws, none was added.
  void add_all(std::span<const ArrivingItem> items);
  // From here on, numerals and lists are printed as such.
  void enter_format_2();
  [[nodiscard]] Scope scope() const;
  [[nodiscard]] const Vocabulary& vocabulary() const { return *vocabularies_.back(); }

  // These compare the present scope with one of the previous environment.
  [[nodiscard]] bool has_vocabulary_of(const Scope& earlier) const;
  // Whether work with this footprint, done there, would have the same result here.
  [[nodiscard]] bool preserves(const Footprint& footprint, const Scope& earlier) const;

 private:
  friend class Scope;

  struct Table {
    std::vector<Declaration> declarations;
    std::vector<std::uint32_t> next_overload;  // or UINT32_MAX
    std::vector<std::uint32_t> hidden_since;   // a Scope's time, or UINT32_MAX
    boost::unordered_flat_map<std::string_view, std::uint32_t, std::hash<std::string_view>> first_of_name;

    void add(const Declaration& declaration);
    [[nodiscard]] std::uint32_t first_named(std::string_view name) const;  // or UINT32_MAX
    [[nodiscard]] std::size_t index_of(const Declaration& declaration) const {
      return static_cast<std::size_t>(&declaration - declarations.data());
    }
  };

  [[nodiscard]] const Table& table(Namespace space) const { return tables_[static_cast<std::size_t>(space)]; }
  // `agrees` says whether `before` is that of `previous_`, and then whether the result is.
  std::shared_ptr<const Vocabulary> extended(const Vocabulary& before, const ArrivingItem& arriving,
                                             bool& agrees) const;
  // `after` is the vocabulary that it makes, or null if it changes none.
  void add(const ArrivingItem& arriving, std::shared_ptr<const Vocabulary> after);
  void add(const Declaration& declaration);
  void hide(const Declaration& declaration);
  void hide_equations(const Symbol* op);

  modulo::Origin origin_;
  std::array<Table, 4> tables_;
  std::vector<std::shared_ptr<const Vocabulary>> vocabularies_;
  std::vector<const Item*> vocabulary_items_;
  std::vector<TheoryBlock> theories_;
  std::uint32_t time_ = 0;
  bool has_weak_names_ = false;
  const Environment* previous_;
  bool vocabulary_agrees_ = true;  // with that of `previous_`, so far
  bool facts_agree_ = true;
};

}  // namespace modulo::check
