#include "ide/context/block.hpp"

#include <algorithm>

#include "platform/stack.hpp"

namespace modulo::ide {
namespace {

Block whole_proof(const check::Item& item) {
  Block block;
  if (item.proof() != nullptr && item.proof()->record) block.record = &*item.proof()->record;
  const auto* fact = std::get_if<syntax::FactItem>(&item.tree().item);
  if (fact != nullptr && fact->hints) block.hints = &*fact->hints;
  if (const syntax::Proof* proof = item.tree().proof()) {
    block.takes_steps = true;
    block.head = proof->keyword;
    block.steps = proof->steps;
    block.closer = proof->qed;
  }
  return block;
}

std::optional<syntax::Span> word_after(const syntax::Tree& tree, syntax::Offset offset) {
  auto next =
      std::ranges::partition_point(tree.tokens, [&](const syntax::Token& token) { return token.span.begin < offset; });
  while (next != tree.tokens.end() && next->kind == syntax::TokenKind::comment) ++next;
  return next != tree.tokens.end() ? std::optional(next->span) : std::nullopt;
}

// Indentation belongs to what its line holds.
syntax::Offset with_indentation(const check::Item& item, syntax::Offset word) {
  const syntax::Token* token = item.tree().token_at(word);
  if (token == nullptr || !token->starts_line) return word;
  return static_cast<syntax::Offset>(item.text().substr(0, word).find_last_of("\r\n") + 1);
}

bool is_beyond_case(const check::Item& item, const syntax::CaseSyntax& written, syntax::Offset offset) {
  const std::optional<syntax::Span> next = word_after(item.tree(), written.span.end);
  return next && offset > written.span.end && offset >= with_indentation(item, next->begin);
}

// A case counts as proved even if one that is nested in it is open.
bool is_finished(const check::CaseRecord& record) {
  return record.is_proved && std::ranges::all_of(record.proof.steps, [](const check::StepRecord& step) {
           return platform::deep([&] { return std::ranges::all_of(step.cases, is_finished); });
         });
}

const syntax::CaseSyntax* first_unproved_case(const syntax::SplitSyntax& split, const check::StepRecord& step) {
  const auto found = std::ranges::find_if(split.cases, [&](const syntax::CaseSyntax& written) {
    const check::CaseRecord* record = record_of_case(step, written);
    return record != nullptr && !is_finished(*record);
  });
  return found != split.cases.end() ? &*found : nullptr;
}

// The case of this step that is meant by an offset at or after the step's start, or null.
const syntax::CaseSyntax* case_at(const check::Item& item, const syntax::SplitSyntax& split,
                                  const check::StepRecord& step, syntax::Offset offset) {
  if (!split.cases.empty() && is_beyond_case(item, split.cases.back(), offset))
    return step.after.count == 0 || step.failed ? first_unproved_case(split, step) : nullptr;
  const syntax::CaseSyntax* found = nullptr;
  for (const syntax::CaseSyntax& written : split.cases) {
    if (with_indentation(item, written.keyword.begin) <= offset) found = &written;
  }
  return found;
}

// Whether there was a case to move into.
bool enter_case(const check::Item& item, syntax::Offset offset, bool is_in_statement, Block& block) {
  if (block.record == nullptr) return false;
  const check::StepRecord* step = nullptr;
  const syntax::CaseSyntax* written = nullptr;
  for (std::size_t i = 0; i < std::min(block.steps.size(), block.record->steps.size()); ++i) {
    if (is_in_statement ? written != nullptr : block.steps[i].span.begin > offset) break;
    step = &block.record->steps[i];
    written = nullptr;
    if (const syntax::SplitSyntax* split = block.steps[i].split())
      written = is_in_statement ? first_unproved_case(*split, *step) : case_at(item, *split, *step, offset);
  }
  const check::CaseRecord* record = written != nullptr ? record_of_case(*step, *written) : nullptr;
  if (record == nullptr) return false;

  block.record = &record->proof;
  block.written_case = written;
  block.path.push_back({step, record});
  block.hints = written->hints ? &*written->hints : nullptr;
  block.takes_steps = !written->hints;
  block.head = written->head;
  block.steps = written->steps;
  block.closer = word_after(item.tree(), written->span.end);
  return true;
}

void visit_steps(std::span<const check::StepRecord> steps, const std::function<void(const check::StepRecord&)>& visit) {
  for (const check::StepRecord& step : steps) {
    visit(step);
    for (const check::CaseRecord& one : step.cases) {
      if (one.kind == check::CaseRecord::Kind::written) platform::deep([&] { visit_steps(one.proof.steps, visit); });
    }
  }
}

}  // namespace

const check::CaseRecord* record_of_case(const check::StepRecord& step, const syntax::CaseSyntax& written) {
  if (written.is_default) return nullptr;
  const auto found = std::ranges::find_if(step.cases, [&](const check::CaseRecord& record) {
    return record.proof.start && written.span.contains(record.span);
  });
  return found != step.cases.end() ? &*found : nullptr;
}

const check::StepRecord* innermost_record(const check::ProofResult* result, syntax::Offset offset) {
  for (const check::StepRecord& step : steps_at(result, offset)) {
    if (step.span.touches(offset)) return &step;
  }
  return nullptr;
}

void for_each_step_run(const check::ProofResult& result, const std::function<void(const check::StepRecord&)>& visit) {
  visit_steps(steps_run(&result), visit);
}

Block block_at(const check::Item& item, syntax::Offset offset) {
  Block block = whole_proof(item);
  const bool is_in_statement = offset < block.head.begin;
  while (enter_case(item, offset, is_in_statement, block)) continue;
  return block;
}

}  // namespace modulo::ide
