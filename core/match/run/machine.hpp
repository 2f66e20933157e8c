// Runs a plan on a store's terms, and gives every solution in order, one at a time. It keeps its own stack, so a
// pattern's size costs no recursion.
#pragma once

#include "match/pattern/plan.hpp"
#include "match/run/bag.hpp"
#include "match/run/multiset_partitions.hpp"

namespace modulo::match {

// A term, or two or more neighbouring operands of a product that have not been made into a term yet.
struct Value {
  Id id = kNone;
  std::uint32_t from = 0;
  std::uint32_t to = 0;  // 0 for the whole term

  [[nodiscard]] bool is_stretch() const { return to != 0; }
};

class Machine {
 public:
  Machine(Plan plan, Normaliser& normaliser, Bags& bags);

  void start(std::span<const Value> subjects);
  bool next();
  // Skips the remaining solutions that agree with this one in the first so many instructions.
  void backtrack_into(std::size_t instructions) { resume_ = progress_[instructions].previous_choice; }

  [[nodiscard]] const Plan& plan() const { return plan_; }
  Id value(Register reg);
  [[nodiscard]] Value held(Register reg) const { return registers_[reg]; }

 private:
  struct BagState {
    Id node = kNone;
    Bag* bag = nullptr;
    std::vector<std::uint32_t> left;  // by slot
    std::uint32_t total = 0;
    std::uint32_t counted = kNone;  // as in Bag
    Natural ones;                   // that are truly left in that slot
  };
  struct Removal {
    plan::BagId bag;
    std::uint32_t slot;
    std::uint32_t copies;
  };
  struct Dealing {
    MultisetPartitions partitions;
    // While numerals are sampled, a share of the ones that is above `last_low_share` stands for `skipped` more.
    std::uint32_t last_low_share = 0;
    Natural skipped;
  };
  // How far an instruction has got.
  struct Progress {
    std::uint32_t previous_choice = kNone;  // where to go back to if it fails
    std::size_t removals = 0;
    std::uint32_t next = 0;
    std::uint32_t end = 0;
    const std::uint32_t* slots = nullptr;  // if the candidates come from an index
    std::unique_ptr<Dealing> dealing;
  };

  bool assign(plan::Target target, Id id);
  bool assign(plan::Target target, Value found);
  // What a value contributes to an application of an associative head.
  [[nodiscard]] std::span<const Id> operands_under(HeadId head, const Value& value) const;
  bool take(plan::BagId bag, std::uint32_t slot, std::uint64_t copies);
  bool take_ones(plan::BagId bag, const Natural& copies);
  void put_back(const Removal& removal);
  std::uint32_t pile_of_ones(const plan::Partition& partition, Dealing& dealing);
  void lay_piles(const plan::Partition& partition, Dealing& dealing);
  bool take_factors(const plan::End& end, std::uint32_t count, plan::Target target);

  bool execute(const plan::Copy& copy) { return assign(copy.target, registers_[copy.source]); }
  bool execute(const plan::Convert& convert);
  bool execute(const plan::Unpack& unpack);
  bool execute(const plan::Build& build);
  bool execute(const plan::OpenBag& opening);
  bool execute(const plan::Remove& remove);
  bool execute(const plan::TakeRest& last);
  bool execute(const plan::BagIsEmpty& test) { return open_[test.bag].total == 0; }
  bool execute(const plan::OpenWord& opening);
  bool execute(const plan::Letter& letter) { return take_factors(letter.end, 1, letter.target); }
  bool execute(const plan::Skip& skip);
  bool execute(const plan::Divide& divide);
  bool execute(const plan::WordIsEmpty& test) { return boundaries_.length(test.stretch) == 0; }
  // These take a choice's first way, or on a retry its next.
  bool choose(const plan::UnpackEither& unpack, Progress& progress, bool is_retry);
  bool choose(const plan::Pick& pick, Progress& progress, bool is_retry);
  bool choose(const plan::Partition& partition, Progress& progress, bool is_retry);
  bool choose(const plan::Slide& slide, Progress& progress, bool is_retry);
  bool choose(const plan::Cut& cut, Progress& progress, bool is_retry);

  Plan plan_;
  Normaliser& normaliser_;
  Store& store_;
  Bags& bags_;
  std::vector<Value> registers_;
  plan::Boundaries boundaries_;
  std::vector<BagState> open_;
  std::vector<Removal> removals_;
  std::vector<Natural> earlier_ones_;  // for each of those that is from a counted slot
  std::vector<Progress> progress_;     // of each instruction, and of the end of the plan
  Ids gathered_;
  Ids arranged_;
  bool is_fresh_ = false;
  std::uint32_t resume_ = kNone;
};

}  // namespace modulo::match
