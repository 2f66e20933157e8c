#include "kernel/rules/theorem.hpp"

#include <utility>

namespace modulo::kernel {
namespace {

// Steps that die while another is being deleted wait their turn, so that a long proof is freed without recursion.
void delete_step(const Step* step) {
  thread_local std::vector<const Step*>* waiting = nullptr;
  if (waiting != nullptr) return waiting->push_back(step);
  std::vector<const Step*> dead{step};
  waiting = &dead;
  while (!dead.empty()) {
    const Step* next = dead.back();
    dead.pop_back();
    delete next;
  }
  waiting = nullptr;
}

}  // namespace

Theorem::Theorem(Step step) : step_(new Step(std::move(step)), delete_step) {}

}  // namespace modulo::kernel
