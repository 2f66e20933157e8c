// The steps of a Machine that work on the products of an operator that is associative alone.
#include "engine/machine.hpp"

namespace modulo::engine {
namespace {

constexpr std::uint32_t kOperandsPerStep = 16;

}  // namespace

bool Machine::open_word(const Step& step) {
  const Ref word = registers_[step.word].term;
  if (heap_.head_of(word) != step.head) return false;
  boundaries_[step.low] = 0;
  boundaries_[step.high] = heap_.width(word);
  return heap_.width(word) >= step.number;
}

bool Machine::take_stretch(const Step& step, std::uint32_t length) {
  const Ref word = registers_[step.word].term;
  const std::uint32_t from = step.at_end ? boundaries_[step.high] - length : boundaries_[step.low];
  boundaries_[step.moved] = step.at_end ? from : from + length;
  if (length == 0) return may_be_empty(step.target) && assign(step.target, kNothing);
  if (length == 1) return assign(step.target, heap_.child(word, from));
  registers_[step.target.reg] = {word, from, from + length};  // only a variable without a value takes several
  return true;
}

bool Machine::skip(const Step& step) {
  const Ref word = registers_[step.word].term;
  Value known = registers_[step.source];
  const bool is_product = heap_.head_of(known.term) == heap_.head_of(word);
  if (!is_product) known = {value(step.source), 0, 1};
  if (known.to == 0) known.to = heap_.width(known.term);
  const std::uint32_t count = known.to - known.from;
  if (count > length(step)) return false;
  const std::uint32_t from = step.at_end ? boundaries_[step.high] - count : boundaries_[step.low];
  boundaries_[step.moved] = step.at_end ? from : from + count;
  if (!is_product) return heap_.equal(known.term, heap_.child(word, from));
  std::uint32_t same = 0;
  while (same < count && heap_.equal(heap_.child(known.term, known.from + same), heap_.child(word, from + same)))
    ++same;
  heap_.budget().spend(same / kOperandsPerStep);
  return same == count;
}

bool Machine::slide(const Step* step) {
  const Ref word = registers_[step->word].term;
  const std::uint32_t first = boundaries_[step->low] + step->number, end = boundaries_[step->high];
  heap_.budget().spend(length(*step) / (2 * kOperandsPerStep));
  for (std::uint32_t at = first; at + step->after < end; ++at) {
    const Ref operand = heap_.child(word, at);
    if (heap_.head_of(operand) != step->head || !assign(step->target, operand)) continue;
    boundaries_[step->moved] = at;
    boundaries_[step->moved + 1] = at + 1;
    if (run_after(step)) return true;
  }
  return false;
}

// From the middle, so that a rule that distributes over a product costs n log n.
bool Machine::cut(const Step* step) {
  const std::uint32_t shortest = may_be_empty(step->target) ? 0 : 1;
  if (length(*step) < shortest + step->after) return false;
  const std::uint32_t ways = length(*step) - step->after - shortest + 1;
  const std::uint32_t start = shortest == 0 ? 0 : ways / 2;
  for (std::uint32_t i = 0; i < ways; ++i) {
    if (take_stretch(*step, shortest + (start + i) % ways) && run_after(step)) return true;
  }
  return false;
}

}  // namespace modulo::engine
