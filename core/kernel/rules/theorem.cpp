#include "kernel/rules/theorem.hpp"

#include <utility>

namespace modulo::kernel {
namespace {

// Deductions that die while another is being deleted wait their turn, so that a long proof is freed without recursion.
void delete_deduction(const Deduction* deduction) {
  thread_local std::vector<const Deduction*>* waiting = nullptr;
  if (waiting != nullptr) return waiting->push_back(deduction);
  std::vector<const Deduction*> dead{deduction};
  waiting = &dead;
  while (!dead.empty()) {
    const Deduction* next = dead.back();
    dead.pop_back();
    delete next;
  }
  waiting = nullptr;
}

}  // namespace

Theorem::Theorem(Deduction deduction) : deduction_(new Deduction(std::move(deduction)), delete_deduction) {}

}  // namespace modulo::kernel
