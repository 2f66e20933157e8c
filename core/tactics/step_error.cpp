#include "tactics/step_error.hpp"

namespace modulo::tactics {

Code code_of(Reason reason) {
  switch (reason) {
    case Reason::no_instance:
    case Reason::at_out_of_range:
    case Reason::subst_out_of_range:
    case Reason::plain_fact:
    case Reason::fact_too_weak:
    case Reason::sides_do_not_match:
      return Code::no_match;
    case Reason::sides_differ:
    case Reason::not_reflexive:
    case Reason::hints_fail:
    case Reason::calc_start:
    case Reason::polynomials_differ:
    case Reason::no_semiring:
      return Code::not_equal;
    case Reason::unbound_variables:
      return Code::unbound;
    case Reason::goal_left:
      return Code::open_goal;
    case Reason::no_goal:
    case Reason::not_symmetric:
    case Reason::not_transitive:
    case Reason::quantified_hypothesis:
    case Reason::line_too_weak:
    case Reason::second_plain_line:
    case Reason::no_plain_line:
    case Reason::not_a_variable:
    case Reason::not_data:
    case Reason::not_functions:
    case Reason::refused:
      break;
  }
  return Code::step;
}

}  // namespace modulo::tactics
