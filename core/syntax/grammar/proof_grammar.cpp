#include "syntax/grammar/grammar.hpp"
#include "syntax/recovery/advice.hpp"

namespace modulo::syntax {
namespace {

// The empty form of the step that has this word.
template <class... Forms>
void choose_form(std::string_view word, std::variant<Forms...>& form) {
  ((word == Forms::kWord ? void(form = Forms()) : void()), ...);
}

}  // namespace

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
  } else if (proof.steps.empty() || !proof.steps.back().is<UnknownStep>()) {
    // An unknown last step is likely a misspelt `qed`, and has its own error.
    reader_.report({first, Code::syntax, std::string(kNoQed)});
  }
  proof.span = reader_.since(first.begin);
}

bool Grammar::at_step_boundary() const {
  return reader_.at(TokenKind::end) || reader_.word() == "qed" ||
         (open_splits_ > 0 && (reader_.word() == "end" || reader_.word() == "case")) ||
         (reader_.token().starts_line && (starts_step(reader_.word()) || reader_.word() == "case"));
}

void Grammar::step(Step& step) {
  step.keyword = reader_.token().span;
  if (starts_step(reader_.word())) choose_form(find_keyword(reader_.word())->word, step.form);
  SplitSyntax* split = std::get_if<InductionStep>(&step.form);
  if (split == nullptr) split = std::get_if<CasesStep>(&step.form);
  if (split != nullptr) split->head = step.keyword;
  step.broken = !reader_.attempt([&] {
    if (reader_.word() == "case") {
      Reader::fail(reader_.take(Role::keyword), "this `case` follows no `induction` or `cases` that is still open");
    }
    if (step.is<UnknownStep>()) {
      reader_.fail_expected(
          open_splits_ > 0 ? "a step, `case`, `end` or `qed`" : "a step or `qed`",
          reader_.word() == "proof" ? "proofs do not nest: the steps for a `have` just follow it" : "");
    }
    reader_.take(Role::keyword);
    std::visit([&](auto& form) { arguments(form); }, step.form);
    if (split == nullptr || (reader_.word() != "case" && reader_.word() != "end")) expect_step_end(step.is<CalcStep>());
  });
  if (step.broken) skip_step(step.keyword.begin);
  if (split != nullptr && !split->hints) cases(*split);
  step.span = reader_.since(step.keyword.begin);
}

void Grammar::expect_step_end(bool is_calc) {
  // A word on a line of its own is a step being typed, which should not spoil this one.
  if (at_step_boundary() || (reader_.token().starts_line && reader_.at(TokenKind::name))) return;
  // So is a case in another language's words.
  if (reader_.token().starts_line && reader_.word() == "|" && tree_.uses_format_2) return;
  if (is_calc && reader_.at(TokenKind::symbol) && reader_.piece().empty()) reader_.fail_undeclared_symbol();
  reader_.fail_expected(is_calc ? "a relation, or the end of the step" : "the end of the step");
}

// Passes the rest of the broken step that starts at `begin`.
void Grammar::skip_step(Offset begin) {
  const auto at_next_step = [&] {
    if (reader_.has_many_errors()) return reader_.at(TokenKind::end) || reader_.word() == "qed";
    // A line in another prover's words is a step too, with an error of its own.
    const bool is_later_line = reader_.token().starts_line && reader_.here() != begin;
    return at_step_boundary() || (is_later_line && reader_.word() != "proof" && starts_proof_line(reader_.word()));
  };
  while (!at_next_step()) reader_.skip();
}

void Grammar::arguments(FactRequest& step) {
  directed_fact(step.fact);
  options(step, false);
}

void Grammar::arguments(ApplyStep& step) {
  step.fact.name = fact_name();
  step.fact.span = step.fact.name.span;
  options(step, true);
}

void Grammar::arguments(NormaliseStep& step) {
  if (reader_.word() == "in") target(step.target, false);
}

void Grammar::arguments(TransitivityStep& step) {
  step.term = terms_.term();
}

void Grammar::arguments(HaveStep& step) {
  label(step.name, "a name for the statement");
  step.statement = statement();
  if (reader_.word() == "by") step.hints = hints();
}

void Grammar::arguments(SimplifyStep& step) {
  optional_fact_list(step.facts);
  while (accept_units(step.units) || reader_.word() == "in") {
    if (reader_.word() != "in") continue;
    refuse_repeat(step.target.kind != Target::Kind::goal);
    tree_.uses_format_2 = true;
    target(step.target, false);
  }
}

void Grammar::arguments(AlgebraStep& /*step*/) {
  tree_.uses_format_2 = true;
}

bool Grammar::accept_units(std::optional<Span>& units) {
  if (reader_.word() != "units") return false;
  refuse_repeat(units.has_value());
  units = reader_.take(Role::keyword);
  tree_.uses_format_2 = true;
  return true;
}

void Grammar::refuse_repeat(bool repeated) const {
  if (repeated) Reader::fail(reader_.token().span, backquoted(reader_.word()) + " is given twice");
}

void Grammar::options(FactRequest& step, bool is_apply) {
  for (;;) {
    const std::string_view word = reader_.word();
    if (is_apply && (word == "in" || word == "at" || word == "units")) {
      Reader::fail(reader_.token().span, "`apply` has only the options `with` and `subst`");
    }
    if (word == "with") {
      refuse_repeat(!step.fact.bindings.empty());
      bindings(step.fact, {"at", "subst", "units"});
    } else if (word == "in") {
      refuse_repeat(step.target.kind != Target::Kind::goal);
      target(step.target, true);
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

void Grammar::target(Target& target, bool has_sides) {
  const Offset begin = reader_.take(Role::keyword).begin;
  if (has_sides && reader_.accept_keyword("left")) {
    target.kind = Target::Kind::left;
  } else if (has_sides && reader_.accept_keyword("right")) {
    target.kind = Target::Kind::right;
  } else {
    target.hypothesis = reader_.expect_name(Role::fact, has_sides ? "`left`, `right` or a hypothesis" : "a hypothesis");
    target.kind = Target::Kind::hypothesis;
  }
  target.span = reader_.since(begin);
}

void Grammar::arguments(CalcStep& step) {
  step.first = terms_.term();
  while (terms_.at_relation()) {
    CalcLine line;
    line.relation = take_relation(reader_.piece().size());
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
    optional_fact_list(result.facts);
    accept_units(result.units);
  } else {
    do {
      if (reader_.word() == "<-" || reader_.word() == "←") {
        throw SyntaxError({reader_.token().span, Code::syntax, "a hint needs no arrow: it is tried both ways", ""});
      }
      if (starts_step(reader_.word()) && is_reserved(reader_.word()) && !reader_.token().starts_line) {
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
  use.name = fact_name();
  use.span = reader_.since(begin);
}

// An operator names the equations that define it.
Name Grammar::fact_name() {
  const Usage* usage = reader_.at(TokenKind::symbol) ? reader_.notation().find(reader_.word()) : nullptr;
  if (usage == nullptr || usage->is_relation) return reader_.expect_name(Role::fact, "the name of a fact");
  tree_.uses_format_2 = true;
  return reader_.take_name(reader_.word().size(), Role::fact);
}

// Whether the script, or this proof, has a fact that is spelt as the keyword here.
bool Grammar::names_own_fact() const {
  return reader_.notation().has_fact(reader_.word()) || local_facts_.has_fact(reader_.word());
}

bool Grammar::at_fact_list() const {
  if (reader_.at(TokenKind::end) || reader_.word() == "qed") return false;
  if (reader_.word() == "case" || reader_.word() == "end" || reader_.word() == "in") return false;
  const bool starts_line = reader_.token().starts_line;
  if (reader_.word() == "units" || (starts_line && reader_.word() == "algebra")) return names_own_fact();
  if (reader_.at(TokenKind::symbol)) {
    if (starts_line && reader_.word() == "|" && reader_.piece().empty()) return false;
    return reader_.word().starts_with("<-") || !(terms_.at_relation() && reader_.piece() == reader_.word());
  }
  if (!starts_line || !starts_step(reader_.word())) return true;
  if (is_reserved(reader_.word())) return false;
  // A fact may be named `cases`, but then no subject follows it.
  const Token next = reader_.after(reader_.token());
  const std::string_view following = next.span.of(reader_.text());
  const Usage* usage = reader_.notation().find(following);
  return next.kind == TokenKind::end || next.kind == TokenKind::comma || next.starts_line || is_reserved(following) ||
         (usage != nullptr && usage->is_relation);
}

void Grammar::optional_fact_list(std::vector<FactUse>& facts) {
  if (at_fact_list()) return fact_list(facts);
  tree_.uses_format_2 = true;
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
