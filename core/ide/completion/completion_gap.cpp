#include "ide/completion/completion_gap.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "check/items/declare.hpp"
#include "check/local_scope.hpp"
#include "check/steps/run.hpp"
#include "syntax/grammar/parser.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/walk.hpp"

namespace modulo::ide {
namespace {

using syntax::Role;

// Names that no script is likely to declare.
constexpr std::string_view kGapName = "__gap__";
constexpr std::string_view kOtherGapName = "__rest__";

// The last to start before `end`, at any depth, or null.
const syntax::Step* step_before(const syntax::Tree& tree, std::size_t end) {
  const syntax::Step* found = nullptr;
  syntax::walk(tree, {.step = [&](const syntax::Step& step, auto) {
                 if (step.span.begin < end) found = &step;
               }});
  return found;
}

// Whether there is an error before `end` from which the parser has not recovered, as it does at each step.
bool goes_wrong_before(const syntax::Tree& tree, syntax::Offset end) {
  const syntax::Proof* proof = tree.proof();
  const syntax::Step* step = step_before(tree, end);
  const syntax::Span part{step != nullptr ? step->span.begin : 0, end};
  return std::any_of(tree.diagnostics.begin(), tree.diagnostics.end(), [&](const syntax::Diagnostic& error) {
    const bool is_about_qed = proof != nullptr && error.span == proof->keyword;
    return part.contains(error.span.begin) && !is_about_qed;
  });
}

// That of the innermost case which goes on up to the gap.
const check::ProofRecord& last_block(const check::ProofRecord& proof, syntax::Offset gap) {
  const check::ProofRecord* block = &proof;
  while (!block->steps.empty()) {
    const std::vector<check::CaseRecord>& cases = block->steps.back().cases;
    const auto inner = std::ranges::find_if(cases, [&](const check::CaseRecord& one) {
      return one.kind == check::CaseRecord::Kind::written && one.proof.start && one.span.contains(gap);
    });
    if (inner == cases.end()) break;
    block = &inner->proof;
  }
  return *block;
}

}  // namespace

Gap::Gap(const check::Item& item, syntax::Span word, std::stop_token stop) : item_(item), stop_(std::move(stop)) {
  const std::string& text = item.snapshot().text();
  lead_ = syntax::Span{item.span().begin, word.begin}.of(text);
  tree_ = parse_with(kGapName);
  token_ = tree_->tokens.back();
  for (const syntax::Token& token : tree_->tokens) {
    if (token.span.begin < token_.span.begin && token.kind != syntax::TokenKind::comment) earlier_.push_back(token);
  }
  if (earlier_.empty()) earlier_.emplace_back();
  if (token_.role == Role::operand) find_ending(syntax::Span{word.end, std::max(word.end, item.span().end)}.of(text));
}

std::shared_ptr<const syntax::Tree> Gap::parse_with(std::string_view filling) const {
  if (stop_.stop_requested()) throw Cancelled();
  const std::string text = lead_ + std::string(filling) + ending_;
  return std::make_shared<const syntax::Tree>(syntax::parse_item(text, item_.scope().notation()));
}

std::string Gap::closing_brackets() const {
  const syntax::Offset begin = step() != nullptr ? step()->span.begin : 0;
  std::string brackets;
  const auto is_list_bracket = [&](const syntax::Token& token, std::string_view bracket) {
    return text_of(token) == bracket && item_.scope().notation().has_lists();
  };
  for (const syntax::Token& token : earlier_) {
    if (token.span.begin < begin) continue;
    if (token.kind == syntax::TokenKind::open) brackets.push_back(')');
    if (is_list_bracket(token, "[")) brackets.push_back(']');
    if ((token.kind == syntax::TokenKind::close || is_list_bracket(token, "]")) && !brackets.empty())
      brackets.pop_back();
  }
  std::ranges::reverse(brackets);
  return brackets;
}

// What is written after the gap says most about its sort, but a proof must end at the gap to give the goal there.
void Gap::find_ending(std::string_view written) {
  const std::string close = closing_brackets();
  const std::string rest(kOtherGapName);
  const std::string conclusion = " => " + rest + " = " + rest;
  std::vector<std::string> endings = {close,
                                      close + " = " + rest,
                                      close + conclusion,
                                      " = " + rest + close + conclusion,
                                      close + " against " + rest,
                                      close + " by " + rest,
                                      close + " in " + rest};
  const bool is_statement = std::none_of(earlier_.begin(), earlier_.end(), [&](const syntax::Token& token) {
    return token.role == Role::keyword && item_.kind() == syntax::ItemKind::theorem &&
           syntax::ends_statement(text_of(token));
  });
  if (is_statement) endings.insert(endings.begin(), std::string(written.substr(0, syntax::statement_length(written))));
  for (const std::string& ending : endings) {
    auto tree = parse_with(std::string(kGapName) + ending);
    const auto is_new_error = [&](const syntax::Diagnostic& error) {
      return error.span.end > lead_.size() || is_statement;
    };
    if (std::any_of(tree->diagnostics.begin(), tree->diagnostics.end(), is_new_error)) continue;
    tree_ = std::move(tree);
    ending_ = ending;
    return;
  }
}

const syntax::Step* Gap::step() const {
  const syntax::Step* last = is_in_proof() ? step_before(*tree_, SIZE_MAX) : nullptr;
  return last != nullptr && last->span.begin < lead_.size() ? last : nullptr;
}

bool Gap::is_in_proof() const {
  const syntax::Proof* proof = tree_->proof();
  return proof != nullptr && !proof->qed;
}

bool Gap::is_after_operand() const {
  const auto last = std::find_if(earlier_.rbegin(), earlier_.rend(),
                                 [](const syntax::Token& token) { return token.kind != syntax::TokenKind::close; });
  return last != earlier_.rend() && (last->role == Role::operand || last->role == Role::postfix);
}

bool Gap::ends_statement() const {
  return item_.kind() == syntax::ItemKind::theorem &&
         syntax::parse_item(lead_, item_.scope().notation()).diagnostics.empty();
}

bool Gap::is_after_error() const {
  return goes_wrong_before(*tree_, token_.span.begin);
}

// Another name follows, so that an error about a missing part does not fall on the word itself.
bool Gap::takes(std::string_view word, Role role) const {
  const auto tree = parse_with(std::string(word) + " " + std::string(kOtherGapName));
  const syntax::Offset begin = syntax::length_of(lead_);
  const syntax::Proof* proof = tree->proof();
  if (proof != nullptr && proof->qed && proof->qed->begin == begin) return !proof->keyword.empty();
  const syntax::Token* token = tree->token_at(begin);
  return token != nullptr && token->span.begin == begin && token->role == role && !goes_wrong_before(*tree, begin + 1);
}

std::vector<std::string> Gap::pattern_variables() const {
  const auto* definition = std::get_if<syntax::DefineItem>(&tree_->item);
  if (definition == nullptr || definition->is_short) return {};
  // This goes by tokens, as an equation that is half written is not in the tree.
  auto token = std::find_if(earlier_.rbegin(), earlier_.rend(), [&](const syntax::Token& one) {
    return one.role == Role::relation && text_of(one) == "=";
  });
  std::vector<std::string> names;
  for (; token != earlier_.rend(); ++token) {
    std::string name = syntax::to_nfc(text_of(*token));
    if (token->role == Role::operand && name != definition->name.text &&
        check::is_pattern_variable(item_.scope(), name))
      names.insert(names.begin(), std::move(name));
    if (token->starts_line) break;
  }
  return names;
}

Sort Gap::expected_by(const std::vector<check::Diagnostic>& diagnostics) const {
  for (const check::Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.unknown && diagnostic.unknown->name == kGapName) return diagnostic.unknown->result;
  }
  return {};
}

GapMeaning Gap::meaning() const {
  const auto* fact = std::get_if<syntax::FactItem>(&tree_->item);
  if (fact != nullptr && (fact->proof || fact->hints)) return item_.fact() ? meaning_in_proof() : GapMeaning();
  if (token_.role != Role::operand) return {};
  const check::Options& options = item_.snapshot().options();
  if (item_.kind() != syntax::ItemKind::show) {
    return {.expected = expected_by(check::declare(item_.scope(), tree_, options, stop_).diagnostics)};
  }
  Budget budget(options.budget, stop_);
  return {.expected = expected_by(check::run_query(item_.scope(), *tree_, budget).diagnostics)};
}

GapMeaning Gap::meaning_in_proof() const {
  Budget budget(item_.snapshot().options().budget, stop_);
  const check::ProofResult result =
      check::run_proof(item_.scope(), *tree_, item_.fact()->statement, {.keep_record = true}, budget);
  if (!result.record) return {};
  const check::ProofRecord& block = last_block(*result.record, syntax::length_of(lead_));
  GapMeaning meaning{.goal = block.start, .expected = expected_by(result.diagnostics)};
  if (block.steps.empty()) return meaning;
  const check::StepRecord& last = block.steps.back();
  if (last.before.goals.empty()) return meaning;
  meaning.goal = last.before.goals.front();
  meaning.is_reached = last.span.end > lead_.size();
  const syntax::Step* written = step_before(*tree_, last.span.begin + 1);
  const bool has_lines =
      written == nullptr || written->span != last.span || written->is<syntax::CalcStep, syntax::HaveStep>();
  if (!meaning.is_reached || !has_lines) return meaning;

  const check::LineRecord* line = last.lines.empty() ? nullptr : &last.lines.back();
  meaning.is_reached = line != nullptr && line->claim.left && line->claim.right && line->claim.relation != nullptr;
  if (meaning.is_reached) {
    tactics::Goal goal = *line->goal;
    goal.claim = line->claim;
    meaning.goal = std::make_shared<const tactics::Goal>(std::move(goal));
  }
  return meaning;
}

bool Gap::is_ill_sorted(std::string_view name) const {
  const check::Declared declared = check::declare(item_.scope(), parse_with(name), item_.snapshot().options(), stop_);
  return std::any_of(declared.diagnostics.begin(), declared.diagnostics.end(),
                     [](const check::Diagnostic& diagnostic) { return diagnostic.code == syntax::Code::sort; });
}

}  // namespace modulo::ide
