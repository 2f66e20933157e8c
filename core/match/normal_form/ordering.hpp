// Sorting by Store::compare, for sums of any length.
#pragma once

#include "match/normal_form/store.hpp"

namespace modulo::match {

void sort_operands(const Store& store, std::span<Id> operands);

}  // namespace modulo::match
