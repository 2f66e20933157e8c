#include "formats/coq/definitions.hpp"

#include <algorithm>
#include <functional>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "formats/coq/ac_equality_proof.hpp"
#include "formats/coq/statements.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::coq {
namespace {

using kernel::Definition;

// The same head on other arguments, of which it takes as many as it had. The rest are calls.
Term applied_to(const Term& head, std::span<const Term> arguments) {
  const std::size_t own = head.arguments().size();
  Term term = own == 0 ? head : Term::apply(head.symbol(), head.sort(), arguments.first(own));
  for (const Term& argument : arguments.subspan(own)) term = call(term, argument);
  return term;
}

// Rewrites a right side so that its recursive calls show their descent: the arguments that the order compares become
// the very slots that have their values.
class DescentMarker {
 public:
  using SlotTerm = std::function<Term(std::size_t slot)>;
  // `level` is the place in the order of the argument that gets smaller.
  using CallTerm = std::function<Term(const kernel::Applied& marked, std::size_t level, Sort sort)>;

  DescentMarker(const Definition& definition, std::size_t equation, SlotTerm slot_term, CallTerm call_term)
      : definition_(definition), slot_term_(std::move(slot_term)), call_term_(std::move(call_term)) {
    const auto& slots = definition.slots[equation];
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
      if (slots[slot].pattern.is_variable()) marked_.emplace(slots[slot].pattern, slot_term_(slot));
    }
    for (const auto& call :
         std::ranges::equal_range(definition.calls, equation, {}, &kernel::RecursiveCall::equation)) {
      calls_.emplace(call.term, &call);
    }
  }

  Term marked(const Term& term) {
    if (const auto found = marked_.find(term); found != marked_.end()) return found->second;
    const auto call = calls_.find(term);
    Term made = call != calls_.end() ? marked_call(*call->second) : applied_to(term, all_marked(term.arguments()));
    return marked_[term] = std::move(made);
  }

 private:
  std::vector<Term> all_marked(std::span<const Term> terms) {
    std::vector<Term> made;
    for (const Term& term : terms) made.push_back(platform::deep([&] { return marked(term); }));
    return made;
  }

  Term marked_call(const kernel::RecursiveCall& call) {
    kernel::Applied applied = kernel::application_of(definition_.op, call.term).value();
    applied.arguments = all_marked(applied.arguments);
    for (std::size_t level = 0;; ++level) {
      const std::size_t argument = definition_.order.at(level);
      const std::size_t slot = call.slots[argument].value();
      applied.arguments[argument] = slot_term_(slot);
      if (slot != argument) return call_term_(applied, level, call.term.sort());
    }
  }

  const Definition& definition_;
  SlotTerm slot_term_;
  CallTerm call_term_;
  TermMap<const kernel::RecursiveCall*> calls_;
  TermMap<Term> marked_;
};

// Variables number the inner functions first, by their level, and then the slots. These are not named as in the script,
// since in a pattern Coq would take a name such as `left` for one of its own constructors.
class FunctionWriter {
 public:
  FunctionWriter(const Theory& theory, const Signature& signature, const Definition& definition)
      : theory_(theory),
        signature_(signature),
        definition_(definition),
        writer_(theory),
        slot_sorts_(definition.op->parameters),
        result_(definition.op->result) {
    while (slot_sorts_.size() < definition.arity) {
      slot_sorts_.push_back(result_.arguments()[0]);
      result_ = result_.arguments()[1];
    }
  }

  std::string function() {
    const std::string& name = theory_.symbols.at(definition_.op).name;
    out_ = (definition_.order.empty() ? "Definition " : "Fixpoint ") + name + sort_binders();
    write_header(0);
    for (std::size_t level = 1; level < definition_.order.size(); ++level) {
      out_ += "\n  (fix " + writer_.bind_variable(static_cast<std::uint32_t>(level), name + "_inner");
      write_header(level);
    }
    write(definition_.tree, 1);
    for (std::size_t level = definition_.order.size(); level-- > 1;) {
      out_ += ')';
      for (const std::size_t argument : arguments_at(level)) out_ += " " + slot_name(argument);
    }
    return out_ + ".\n";
  }

  // A `fix` unfolds only on a constructor, so the proof splits each argument of the order.
  std::string unfolding(const Unfolding& names) {
    const std::string& name = theory_.symbols.at(definition_.op).name;
    const std::string sorts = sort_binders();
    const std::string binders = sorts + binders_at(0);
    has_inner_functions_ = false;
    out_ = fmt::format("Definition {}{} : {} :=", names.body, binders, writer_.sort(result_));
    write(definition_.tree, 1);
    std::string arguments;
    for (const Sort variable : sort_variables()) arguments += " " + writer_.sort(variable);
    for (const std::size_t argument : arguments_at(0)) arguments += " " + slot_name(argument);
    std::vector<std::string> split;
    for (const std::size_t argument : definition_.order) split.push_back(slot_name(argument));
    return out_ + fmt::format(
                      ".\nLocal Strategy expand [{0}].\n"
                      "Lemma {1}{2} : @{0}{3} = @{4}{3}.\n"
                      "Proof. destruct {5}; reflexivity. Qed.\n",
                      name, names.lemma, binders, arguments, names.body, fmt::join(split, ", "));
  }

 private:
  static constexpr std::size_t kDeepestIndent = 10;

  // An inner function keeps the earlier arguments of the order as they are.
  [[nodiscard]] std::vector<std::size_t> arguments_at(std::size_t level) const {
    std::vector<std::size_t> arguments;
    for (std::size_t argument = 0; argument < definition_.arity; ++argument) {
      if (std::ranges::count(std::span(definition_.order).first(level), argument) == 0) arguments.push_back(argument);
    }
    return arguments;
  }

  [[nodiscard]] std::uint32_t slot_index(std::size_t slot) const {
    return static_cast<std::uint32_t>(definition_.order.size() + slot);
  }

  std::string slot_name(std::size_t slot) {
    while (slot_names_.size() <= slot) {
      const std::size_t next = slot_names_.size();
      slot_names_.push_back(writer_.bind_variable(slot_index(next), fmt::format("v{}", next + 1)));
    }
    return slot_names_[slot];
  }

  [[nodiscard]] std::vector<Sort> sort_variables() const { return sort_variables_in(slot_sorts_, result_); }

  std::string sort_binders() {
    return definition_.op->sort_variables == 0 ? "" : " {" + writer_.bind_sorts(sort_variables()) + "}";
  }

  std::string binders_at(std::size_t level) {
    std::string binders;
    for (const std::size_t argument : arguments_at(level)) {
      binders += fmt::format(" ({} : {})", slot_name(argument), writer_.sort(slot_sorts_[argument]));
    }
    return binders;
  }

  void write_header(std::size_t level) {
    out_ += binders_at(level);
    if (level < definition_.order.size()) out_ += " {struct " + slot_name(definition_.order[level]) + "}";
    out_ += " : " + writer_.sort(result_) + " :=";
  }

  void write(const kernel::CaseTree& tree, std::size_t depth) {
    if (tree.branches.empty()) return write_right_side(tree.equation);
    const std::string new_line = "\n" + std::string(2 * std::min(depth, kDeepestIndent), ' ');
    const Sort sort = slot_sorts_[tree.slot];
    const DataType& data = *signature_.data_type(sort);
    const std::size_t first_field = slot_sorts_.size();
    out_ += new_line + "match " + slot_name(tree.slot) + " with";
    for (std::size_t index = 0; index < tree.branches.size(); ++index) {
      out_ += new_line + "| " + constructor_name(data, index);
      for (const Sort field : data.field_sorts(index, sort)) {
        out_ += " " + slot_name(slot_sorts_.size());
        slot_sorts_.push_back(field);
      }
      out_ += " =>";
      platform::deep([&] { write(tree.branches[index], depth + 1); });
      slot_sorts_.resize(first_field);
    }
    out_ += new_line + "end";
  }

  [[nodiscard]] std::string constructor_name(const DataType& data, std::size_t index) const {
    if (data.is_natural()) return index == 0 ? "Datatypes.O" : "Datatypes.S";
    return theory_.symbols.at(data.cases[index].symbol()).name;
  }

  [[nodiscard]] Term call_at(const kernel::Applied& marked, std::size_t level, Sort sort) const {
    if (level == 0 || !has_inner_functions_) return applied_to(marked.head, marked.arguments);
    std::vector<Term> arguments;
    for (const std::size_t argument : arguments_at(level)) arguments.push_back(marked.arguments[argument]);
    for (std::size_t i = definition_.arity; i < marked.arguments.size(); ++i) arguments.push_back(marked.arguments[i]);
    for (std::size_t i = arguments.size(); i-- > 0;) sort = function_sort(arguments[i].sort(), sort);
    return applied_to(Term::variable(static_cast<std::uint32_t>(level), "inner", sort), arguments);
  }

  void write_right_side(std::size_t equation) {
    const std::vector<kernel::Slot>& slots = definition_.slots[equation];
    DescentMarker marker(
        definition_, equation,
        [&](std::size_t slot) { return Term::variable(slot_index(slot), "slot", slots[slot].pattern.sort()); },
        [&](const kernel::Applied& marked, std::size_t level, Sort sort) { return call_at(marked, level, sort); });
    const Term& right = definition_.equations[equation].conclusion.right;
    // An equation numbers its sort variables in its own way.
    Substitution renaming;
    match_sort(right.sort(), result_, renaming.sorts);
    for (std::size_t i = 0; i < definition_.arity; ++i)
      match_sort(slots[i].pattern.sort(), slot_sorts_[i], renaming.sorts);
    out_ += " " + writer_.term(substitute(marker.marked(right), renaming));
  }

  const Theory& theory_;
  const Signature& signature_;
  const Definition& definition_;
  StatementWriter writer_;
  std::vector<Sort> slot_sorts_;  // on the way to the branch that is being written
  Sort result_;
  std::vector<std::string> slot_names_;
  bool has_inner_functions_ = true;
  std::string out_;
};

// The same value, in a form that Coq computes to constructors: it does so for `n + 2`, and not for `2 + n`.
Term computing_form(const Signature& signature, const Term& pattern) {
  if (pattern.is_variable()) return pattern;
  const DataType& data = *signature.data_type(pattern.sort());
  if (data.is_natural()) return data.sum(data.summands(pattern));
  ConstructorForm form = constructor_form(signature, pattern).value();
  for (Term& field : form.fields) field = platform::deep([&] { return computing_form(signature, field); });
  return data.construct(form.index, pattern.sort(), std::move(form.fields));
}

// With `S (S n)` for `n + 2`. Were a `match` to wait for `+`, Coq might unfold the other side of the equation first.
Expr coq_pattern(Terms& terms, const Signature& signature, const Term& pattern) {
  if (pattern.is_variable()) return terms.of(pattern);
  Code& code = terms.code();
  const DataType& data = *signature.data_type(pattern.sort());
  if (data.is_natural()) {
    const Summands parts = data.summands(pattern);
    Expr number = parts.others.empty() ? code.global("Datatypes.O") : terms.of(parts.others.front());
    for (Natural count = 0; count < parts.ones; count += 1) number = code.call("Datatypes.S", {number});
    return number;
  }
  std::vector<Expr> fields;
  for (const Term& field : pattern.arguments()) {
    fields.push_back(platform::deep([&] { return coq_pattern(terms, signature, field); }));
  }
  return code.apply(terms.head(pattern), std::move(fields));
}

// Other laws may be assumed or unproved, and an equation must rest on nothing.
Signature with_laws_of_numbers_only(const Signature& signature, const Term& term) {
  std::vector<const Symbol*> operators;
  for_each_subterm(term, [&](const Term& node) {
    const Symbol* op = node.symbol()->of != nullptr ? node.symbol()->of : node.symbol();
    const DataType* data = op->is_homogeneous() ? signature.data_type(op->result) : nullptr;
    if (data == nullptr || !data->is_natural() || data->plus() != op) operators.push_back(op);
    return true;
  });
  return signature.without_laws(operators);
}

// The equation as Coq computes it. It differs from the one stated at most by the laws of the natural numbers' `+`.
Claim computed_equation(const Signature& signature, const Definition& definition, std::size_t equation) {
  const Claim& stated = definition.equations[equation].conclusion;
  const auto value = [&](std::size_t slot) {
    return computing_form(signature, definition.slots[equation][slot].pattern);
  };
  kernel::Applied left = kernel::application_of(definition.op, stated.left).value();
  for (std::size_t i = 0; i < definition.arity; ++i) left.arguments[i] = value(i);
  DescentMarker marker(definition, equation, value, [](const kernel::Applied& marked, std::size_t, Sort) {
    return applied_to(marked.head, marked.arguments);
  });
  return {applied_to(left.head, left.arguments), equality(), marker.marked(stated.right)};
}

}  // namespace

std::string definition_text(const Theory& theory, const Signature& signature, const Definition& definition) {
  return FunctionWriter(theory, signature, definition).function();
}

std::string unfolding_text(const Theory& theory, const Signature& signature, const Definition& definition,
                           const Unfolding& unfolding) {
  return FunctionWriter(theory, signature, definition).unfolding(unfolding);
}

Printed equation_proof_text(const Theory& theory, const Signature& signature, const Definition& definition,
                            const Unfolding& unfolding, std::size_t equation, const std::string& name) {
  Terms terms(theory);
  Code& code = terms.code();
  const Statement& stated = definition.equations[equation];
  const Signature weaker = with_laws_of_numbers_only(signature, stated.conclusion.right);
  ProofCombinators combinators(terms, weaker);
  const Group sorts = code.group();
  for (const Sort variable : sort_variables_of(stated)) terms.bind(sorts, variable);

  const Claim computed = computed_equation(signature, definition, equation);
  const kernel::Applied left = kernel::application_of(definition.op, computed.left).value();
  std::vector<Expr> arguments;
  for (const Term& argument : left.arguments) arguments.push_back(coq_pattern(terms, signature, argument));
  Derivation step{terms.nested(computed.left), equality(), terms.nested(computed.right)};
  if (definition.order.empty()) {
    const Expr reflexivity = combinators.law_of(equality(), Property::reflexive, step.from.sort());
    step.proof = code.apply(reflexivity, {code.apply(terms.head(left.head), std::move(arguments))});
  } else {
    step.proof = code.apply(terms.head(left.head, {.name = unfolding.lemma}), std::move(arguments));
  }

  AcEqualityProver ac_equality(combinators);
  Chain path;
  ac_equality.connect(terms.nested(stated.conclusion.left), step.from, {}, path);
  path.push_back(step);
  ac_equality.connect(step.to, terms.nested(stated.conclusion.right), {}, path);
  Expr proof = combinators.composed(path, equality()).proof;
  for (std::size_t i = stated.variables.size(); i-- > 0;)
    proof = code.function(terms.group_of(stated.variables[i]), proof);
  return code.print(code.function(sorts, proof), name);
}

}  // namespace modulo::coq
