// That the recursion of a definition ends.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "kernel/rules/definition.hpp"

namespace modulo::kernel {

// Every occurrence of the operator on a right side. The definition needs its equations and slots.
std::vector<RecursiveCall> recursive_calls(const Definition& definition, const Signature& signature, Budget& budget);

// A lexicographic order of arguments in which every call descends. Throws NoDescent.
std::vector<std::size_t> descent_order(std::span<const RecursiveCall> calls, std::size_t arity, Budget& budget);

}  // namespace modulo::kernel
