#include "syntax/grammar/grammar.hpp"
#include "syntax/recovery/advice.hpp"

namespace modulo::syntax {

void Grammar::proof(Proof& proof) {
  const Span first = reader_.token().span;
  if (reader_.accept_keyword("proof")) {
    proof.keyword = first;
  } else {
    proof.keyword = {first.begin, first.begin};
    reader_.report({first, Code::syntax, "expected `proof` before " + backquoted(reader_.word())});
  }
  while (!reader_.at(TokenKind::end) && reader_.word() != "qed") step(proof.steps.emplace_back());
  if (!reader_.at(TokenKind::end)) {
    proof.qed = reader_.take(Role::keyword);
  } else if (proof.steps.empty() || proof.steps.back().kind != StepKind::unknown) {
    // An unknown last step is likely a misspelt `qed`, and has its own error.
    reader_.report({first, Code::syntax, std::string(kNoQed)});
  }
  proof.span = reader_.since(first.begin);
}

bool Grammar::at_step_boundary() const {
  return reader_.at(TokenKind::end) || reader_.word() == "qed" ||
         (reader_.token().starts_line && step_kind(reader_.word()));
}

void Grammar::step(Step& step) {
  step.keyword = reader_.token().span;
  step.kind = step_kind(reader_.word()).value_or(StepKind::unknown);
  step.broken = !reader_.attempt([&] {
    if (step.kind == StepKind::unknown) reader_.fail_expected("a step or `qed`");
    reader_.take(Role::keyword);
    step_arguments(step);
    // A word on a line of its own is a step being typed, which should not spoil this one.
    if (at_step_boundary() || (reader_.token().starts_line && reader_.at(TokenKind::name))) return;
    if (step.kind == StepKind::calc && reader_.at(TokenKind::symbol) && reader_.piece().empty()) {
      reader_.fail_undeclared_symbol();
    }
    reader_.fail_expected(step.kind == StepKind::calc ? "a relation, or the end of the step" : "the end of the step");
  });
  if (step.broken) {
    // A line in another prover's words is a step too, with an error of its own.
    const auto at_next_step = [&] {
      if (reader_.has_many_errors()) return reader_.at(TokenKind::end) || reader_.word() == "qed";
      const bool is_later_line = reader_.token().starts_line && reader_.here() != step.keyword.begin;
      return at_step_boundary() || (is_later_line && reader_.word() != "proof" && starts_proof_line(reader_.word()));
    };
    while (!at_next_step()) reader_.skip();
  }
  step.span = reader_.since(step.keyword.begin);
}

void Grammar::step_arguments(Step& step) {
  switch (step.kind) {
    case StepKind::rewrite:
    case StepKind::instances:
      directed_fact(step.fact);
      options(step);
      break;
    case StepKind::apply:
      step.fact.name = reader_.expect_name(Role::fact, "the name of a fact");
      step.fact.span = step.fact.name.span;
      options(step);
      break;
    case StepKind::normalise:
      if (reader_.word() == "in") place(step);
      break;
    case StepKind::transitivity:
      step.term = terms_.term();
      break;
    case StepKind::calc:
      calc(step);
      break;
    case StepKind::have:
      label(step.name, "a name for the statement");
      step.statement = statement();
      if (reader_.word() == "by") step.hints = hints();
      break;
    case StepKind::simplify:
      fact_list(step.facts);
      break;
    default:
      break;
  }
}

void Grammar::refuse_repeat(bool repeated) const {
  if (repeated) Reader::fail(reader_.token().span, backquoted(reader_.word()) + " is given twice");
}

void Grammar::options(Step& step) {
  for (;;) {
    const std::string_view word = reader_.word();
    if (step.kind == StepKind::apply && (word == "in" || word == "at" || word == "units")) {
      Reader::fail(reader_.token().span, "`apply` has only the options `with` and `subst`");
    }
    if (word == "with") {
      refuse_repeat(!step.fact.bindings.empty());
      bindings(step.fact, {"at", "subst", "units"});
    } else if (word == "in") {
      refuse_repeat(step.place.kind != Place::Kind::goal);
      place(step);
    } else if (word == "at" || word == "subst") {
      std::optional<Number>& number = word == "at" ? step.at : step.subst;
      refuse_repeat(number.has_value());
      number = reader_.keyword_with_number();
    } else if (word == "units") {
      refuse_repeat(step.units.has_value());
      step.units = reader_.take(Role::keyword);
    } else if (reader_.at(TokenKind::comma)) {
      Reader::fail(reader_.token().span, "this step takes one fact, and no commas between its options");
    } else {
      return;
    }
  }
}

void Grammar::place(Step& step) {
  const Offset begin = reader_.take(Role::keyword).begin;
  const bool has_sides = step.kind != StepKind::normalise;
  if (has_sides && reader_.accept_keyword("left")) {
    step.place.kind = Place::Kind::left;
  } else if (has_sides && reader_.accept_keyword("right")) {
    step.place.kind = Place::Kind::right;
  } else {
    step.place.hypothesis =
        reader_.expect_name(Role::fact, has_sides ? "`left`, `right` or a hypothesis" : "a hypothesis");
    step.place.kind = Place::Kind::hypothesis;
  }
  step.place.span = reader_.since(begin);
}

void Grammar::calc(Step& step) {
  step.term = terms_.term();
  while (terms_.at_relation()) {
    CalcLine line;
    line.relation = reader_.take_name(reader_.piece().size(), Role::relation);
    line.term = terms_.term();
    if (reader_.word() == "by") line.hints = hints();
    // Lean's `:= by` or a `By` is an error, and the line is not to be judged as if it had no hints.
    if (reader_.word() == ":=" || (!reader_.token().starts_line && intended_keyword(reader_.word(), false) == "by"))
      return;
    line.span = reader_.since(line.relation.span.begin);
    step.lines.push_back(std::move(line));
  }
}

Hints Grammar::hints() {
  Hints result;
  const Offset begin = reader_.take(Role::keyword).begin;
  result.simplify = reader_.accept_keyword("simplify");
  if (result.simplify) {
    fact_list(result.facts);
  } else {
    do {
      if (reader_.word() == "<-" || reader_.word() == "←") {
        throw SyntaxError({reader_.token().span, Code::syntax, "a hint needs no arrow: it is tried both ways", ""});
      }
      if (step_kind(reader_.word()) && !reader_.token().starts_line) {
        reader_.fail_expected("the name of a fact", "`by` lists facts, and steps stand between `proof` and `qed`");
      }
      FactUse& use = result.facts.emplace_back();
      directed_fact(use);
      if (reader_.word() == "with") bindings(use);
    } while (reader_.accept(TokenKind::comma));
  }
  result.span = reader_.since(begin);
  return result;
}

void Grammar::directed_fact(FactUse& use) {
  const Offset begin = reader_.here();
  use.reversed = reader_.accept_punctuation("<-") || reader_.accept_punctuation("←");
  if (reader_.word().starts_with('[') || reader_.word() == "->" || reader_.word() == "→") {
    reader_.fail_expected("the name of a fact", "write it bare, or after `<-` to use it from right to left");
  }
  use.name = reader_.expect_name(Role::fact, "the name of a fact");
  use.span = reader_.since(begin);
}

void Grammar::fact_list(std::vector<FactUse>& facts) {
  do {
    FactUse use;
    directed_fact(use);
    facts.push_back(std::move(use));
  } while (reader_.accept(TokenKind::comma));
}

// A comma continues the bindings only before `NAME :=`; otherwise it starts the next hint.
void Grammar::bindings(FactUse& use, TermParser::Stops stops) {
  const Offset begin = reader_.take(Role::keyword).begin;
  const auto binding_follows = [&] {
    return reader_.after(reader_.after(reader_.token())).span.of(reader_.text()).starts_with(":=");
  };
  do {
    Name variable = reader_.expect_name(Role::variable, "a variable of the fact");
    reader_.expect_punctuation(":=");
    const NodeId value = terms_.term(stops);
    use.bindings.push_back({std::move(variable), value});
    use.with_span = reader_.since(begin);
  } while (reader_.at(TokenKind::comma) && (stops.size() != 0 || binding_follows()) &&
           reader_.accept(TokenKind::comma));
}

}  // namespace modulo::syntax
