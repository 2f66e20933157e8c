// One copy of each value, kept for the life of the process.
#pragma once

#include <boost/unordered/unordered_flat_set.hpp>
#include <deque>
#include <mutex>
#include <utility>

namespace modulo {

// `Value` has a `hash` member.
template <class Value>
const Value* intern(Value value) {
  struct ByValue {
    std::size_t operator()(const Value* kept) const { return kept->hash; }
    bool operator()(const Value* left, const Value* right) const { return *left == *right; }
  };
  struct Table {
    std::mutex mutex;
    std::deque<Value> values;
    boost::unordered_flat_set<const Value*, ByValue, ByValue> index;
  };
  static auto* const table = new Table;  // never freed: other threads may still read it at exit

  const std::lock_guard lock(table->mutex);
  if (const auto found = table->index.find(&value); found != table->index.end()) return *found;
  return *table->index.insert(&table->values.emplace_back(std::move(value))).first;
}

}  // namespace modulo
