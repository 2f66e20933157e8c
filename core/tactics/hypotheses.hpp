// The hypotheses of a goal, oldest first. Copies share them, since a proof may add one at each of many thousand steps.
#pragma once

#include <cstddef>
#include <iterator>
#include <memory>
#include <string_view>

#include "term/statement.hpp"

namespace modulo::tactics {

class Hypotheses {
 public:
  struct Iterator {
    using iterator_category = std::bidirectional_iterator_tag;
    using value_type = FactPtr;
    using difference_type = std::ptrdiff_t;
    using pointer = const FactPtr*;
    using reference = const FactPtr&;

    const FactPtr& operator*() const { return list->at(index); }
    Iterator& operator++() { return *this = {list, index + 1}; }
    Iterator& operator--() { return *this = {list, index - 1}; }
    Iterator operator++(int) { return {list, index++}; }
    Iterator operator--(int) { return {list, index--}; }
    bool operator==(const Iterator&) const = default;

    const Hypotheses* list = nullptr;
    std::size_t index = 0;
  };

  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] bool empty() const { return newest_ == nullptr; }
  // Throws std::out_of_range.
  [[nodiscard]] const FactPtr& at(std::size_t index) const;
  [[nodiscard]] const FactPtr& back() const { return at(size() - 1); }
  [[nodiscard]] Iterator begin() const { return {this, 0}; }
  [[nodiscard]] Iterator end() const { return {this, size()}; }
  [[nodiscard]] auto rbegin() const { return std::reverse_iterator(end()); }
  [[nodiscard]] auto rend() const { return std::reverse_iterator(begin()); }
  // The latest with this name, which hides the others. Null if there is none.
  [[nodiscard]] FactPtr named(std::string_view name) const;

  // That one and, if its name is automatic, the latest that was given this name in writing. If it is an
  // induction hypothesis, all those: the innermost induction's first, and each one's in the order of its fields.
  [[nodiscard]] std::vector<FactPtr> all_named(std::string_view name) const;

  void push_back(FactPtr hypothesis);
  // It goes last if `old` is not among them.
  void replace(const FactPtr& old, FactPtr hypothesis);

 private:
  struct Run;

  std::shared_ptr<const Run> newest_;
};

}  // namespace modulo::tactics
