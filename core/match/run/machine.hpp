// Runs a plan, one solution at a time. It keeps its own stack, so a pattern's size costs no recursion.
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
  // Skips the remaining solutions that differ from this one only after the given step.
  void backtrack_to(std::uint32_t choice) { resume_ = choice; }

  [[nodiscard]] const Plan& plan() const { return plan_; }
  Id value(Register reg);
  [[nodiscard]] Value held(Register reg) const { return registers_[reg]; }

 private:
  struct OpenBag {
    Id node = kNone;
    Bag* bag = nullptr;
    std::vector<std::uint32_t> left;  // by slot
    std::uint32_t total = 0;
  };
  struct Removal {
    std::uint32_t group;
    std::uint32_t slot;
    std::uint32_t copies;
  };
  // How far a choice has got.
  struct Progress {
    std::size_t removals = 0;
    std::uint32_t next = 0;
    std::uint32_t end = 0;
    const std::uint32_t* slots = nullptr;  // if the candidates come from an index
    std::unique_ptr<MultisetPartitions> dealer;
  };

  bool run(const Step& step, Progress& progress, bool is_retry);
  bool assign(Target target, Id id);
  bool assign(Target target, Value found);
  // What a value contributes to an application of an associative head.
  [[nodiscard]] std::span<const Id> operands_under(HeadId head, const Value& value) const;

  bool unpack(const Step& step);
  bool unpack_either(const Step& step, Progress& progress, bool is_retry);
  bool build(const Step& step);

  bool open_bag(const Step& step);
  bool take(std::uint32_t group, std::uint32_t slot, std::uint64_t copies);
  bool remove(const Step& step);
  bool pick(const Step& step, Progress& progress, bool is_retry);
  bool deal(const Step& step, Progress& progress, bool is_retry);
  bool take_rest(const Step& step);

  bool open_word(const Step& step);
  bool take_stretch(const Step& step, std::uint32_t length);
  bool skip(const Step& step);
  bool slide(const Step& step, Progress& progress, bool is_retry);

  Plan plan_;
  Normaliser& normaliser_;
  Store& store_;
  Bags& bags_;
  std::vector<Value> registers_;
  std::vector<std::uint32_t> boundaries_;
  std::vector<OpenBag> open_;
  std::vector<Removal> removals_;
  std::vector<Progress> progress_;
  Ids gathered_;
  Ids arranged_;
  bool is_fresh_ = false;
  std::uint32_t resume_ = kNone;
};

}  // namespace modulo::match
