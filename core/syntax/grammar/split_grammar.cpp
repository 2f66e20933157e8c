// The steps that bring in variables: `induction` and `cases` with their cases, and `extensionality`.
#include <fmt/format.h>

#include "platform/stack.hpp"
#include "syntax/grammar/grammar.hpp"
#include "syntax/grammar/parser.hpp"

namespace modulo::syntax {

void Grammar::arguments(InductionStep& step) {
  tree_.uses_format_2 = true;
  if (reader_.at(TokenKind::end) || ends_statement(reader_.word())) reader_.fail_expected("a variable of the goal");
  step.variable = terms_.term();
  end_split_head(step);
}

void Grammar::arguments(CasesStep& step) {
  tree_.uses_format_2 = true;
  const std::string_view next = reader_.after(reader_.token()).span.of(reader_.text());
  if (reader_.at(TokenKind::name) && next.starts_with(':') && reader_.notation().longest_symbol(next) == 1) {
    label(step.name, "a name for the hypothesis");
  }
  step.term = terms_.term();
  end_split_head(step);
}

void Grammar::arguments(ExtensionalityStep& step) {
  tree_.uses_format_2 = true;
  do {
    step.variables.push_back(reader_.expect_name(Role::variable, "a name for the argument"));
    reader_.declare_last();
  } while (reader_.at(TokenKind::name) && !reader_.token().starts_line && !is_reserved(reader_.word()));
}

void Grammar::end_split_head(SplitSyntax& split) {
  split.head = reader_.since(split.head.begin);
  if (reader_.word() != "by") return;
  split.hints.emplace();  // even if they are broken, no case belongs to this step
  split.hints = hints();
}

void Grammar::cases(SplitSyntax& split) {
  if (open_splits_ >= kMaxCaseNesting) {
    reader_.report(
        {split.head, Code::limit, fmt::format("cases are nested deeper than the limit of {}", kMaxCaseNesting)});
    while (!reader_.at(TokenKind::end) && reader_.word() != "qed") reader_.skip();
    return;
  }
  ++open_splits_;
  bool has_default = false;
  // A case in the manner of Lean is an error, but the steps below it are its own.
  const auto at_case = [&] {
    return reader_.word() == "case" || (reader_.word() == "|" && reader_.token().starts_line);
  };
  while (at_case()) {
    CaseSyntax& one = split.cases.emplace_back();
    one.head = one.keyword = reader_.token().span;
    one.broken = !reader_.attempt([&] {
      if (!reader_.accept_keyword("case")) Reader::fail(reader_.take(), "a case is written `case PATTERN`");
      case_head(one, has_default);
    });
    if (one.broken) skip_step(one.keyword.begin);
    has_default = has_default || one.is_default;
    const auto at_step = [&] {
      const std::string_view word = reader_.word();
      return !reader_.at(TokenKind::end) && !at_case() && word != "end" && word != "qed";
    };
    if (one.hints && at_step()) {
      one.broken = true;
      reader_.report({reader_.token().span, Code::syntax,
                      "a case that is proved with `by` has no steps; write `end` to close the cases"});
    }
    while (at_step()) platform::deep([&] { step(one.steps.emplace_back()); });
    one.span = reader_.since(one.keyword.begin);
  }
  --open_splits_;
  if (reader_.word() == "end") split.end = reader_.take(Role::keyword);
}

void Grammar::case_head(CaseSyntax& one, bool has_default) {
  if (reader_.at(TokenKind::end) || ends_statement(reader_.word())) reader_.fail_expected("a pattern");
  one.pattern = terms_.term();
  one.head = reader_.since(one.keyword.begin);
  one.is_default = tree_.nodes[one.pattern].kind == Node::Kind::hole;
  if (one.is_default && has_default) Reader::fail(one.head, "`case _` is given twice", Code::duplicate);
  if (reader_.word() == "by") {
    one.hints = hints();
  } else if (one.is_default) {
    Reader::fail(one.head, "`case _` stands for all the other cases, so it takes no steps; write `case _ by HINTS`");
  } else if (starts_step(reader_.word())) {
    return;
  }
  expect_step_end(false);
}

}  // namespace modulo::syntax
