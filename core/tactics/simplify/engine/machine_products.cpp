// The instructions of a Machine that work on the products of an operator that is associative alone.
#include "engine/machine.hpp"

namespace modulo::engine {
namespace {

constexpr std::uint32_t kOperandsPerStep = 16;

}  // namespace

bool Machine::execute(const plan::OpenWord& opening) {
  const Ref word = registers_[opening.whole.word].term;
  if (heap_.head_of(word) != opening.op.head) return false;
  boundaries_[opening.whole.low] = 0;
  boundaries_[opening.whole.high] = heap_.width(word);
  return heap_.width(word) >= opening.least_factors;
}

bool Machine::take_factors(const plan::End& end, std::uint32_t count, plan::Target target) {
  const Ref word = registers_[end.stretch.word].term;
  const std::uint32_t from = boundaries_.take(end, count);
  if (count == 0) return may_be_empty(target) && assign(target, kNothing);
  if (count == 1) return assign(target, heap_.child(word, from));
  registers_[target.reg] = {word, from, from + count};  // only a variable without a value takes several
  return true;
}

bool Machine::execute(const plan::Letter& letter) {
  return boundaries_.length(letter.end.stretch) > 0 && take_factors(letter.end, 1, letter.target);
}

bool Machine::execute(const plan::Divide& divide) {
  const std::uint32_t length = boundaries_.length(divide.end.stretch);
  return length % divide.parts == 0 && take_factors(divide.end, length / divide.parts, divide.target);
}

bool Machine::execute(const plan::Skip& skip) {
  const Ref word = registers_[skip.end.stretch.word].term;
  Value known = registers_[skip.source];
  const bool is_product = heap_.head_of(known.term) == heap_.head_of(word);
  if (!is_product) known = {value(skip.source), 0, 1};
  if (known.to == 0) known.to = heap_.width(known.term);
  const std::uint32_t count = known.to - known.from;
  if (count > boundaries_.length(skip.end.stretch)) return false;
  const std::uint32_t from = boundaries_.take(skip.end, count);
  if (!is_product) return heap_.equal(known.term, heap_.child(word, from));
  std::uint32_t same = 0;
  while (same < count && heap_.equal(heap_.child(known.term, known.from + same), heap_.child(word, from + same)))
    ++same;
  heap_.budget().spend(same / kOperandsPerStep);
  return same == count;
}

bool Machine::search(const plan::Slide& slide, Counter at) {
  const Ref word = registers_[slide.stretch.word].term;
  const std::uint32_t first = boundaries_[slide.stretch.low] + slide.least_before,
                      end = boundaries_[slide.stretch.high];
  heap_.budget().spend(boundaries_.length(slide.stretch) / (2 * kOperandsPerStep));
  for (std::uint32_t i = first; i + slide.least_after < end; ++i) {
    const Ref operand = heap_.child(word, i);
    if (heap_.head_of(operand) != slide.op.head || !assign(slide.target, operand)) continue;
    boundaries_[slide.before] = i;
    boundaries_[slide.after] = i + 1;
    if (run_after(at)) return true;
  }
  return false;
}

// From the middle, so that a rule that distributes over a product costs n log n.
bool Machine::search(const plan::Cut& cut, Counter at) {
  const std::uint32_t shortest = may_be_empty(cut.target) ? 0 : 1;
  const std::uint32_t length = boundaries_.length(cut.end.stretch);
  if (length < shortest + cut.least_after) return false;
  const std::uint32_t ways = length - cut.least_after - shortest + 1;
  const std::uint32_t start = shortest == 0 ? 0 : ways / 2;
  for (std::uint32_t i = 0; i < ways; ++i) {
    if (take_factors(cut.end, shortest + (start + i) % ways, cut.target) && run_after(at)) return true;
  }
  return false;
}

}  // namespace modulo::engine
