#include "ide/display/selection.hpp"

#include <algorithm>
#include <utility>

#include "ide/context/theory_blocks.hpp"
#include "syntax/walk.hpp"

namespace modulo::ide {
namespace {

// The parts of one item that touch an offset, in no order. Spans count from the start of the item.
class PartsAround {
 public:
  PartsAround(const syntax::Tree& tree, syntax::Offset offset) : tree_(tree), offset_(offset) {}

  std::vector<syntax::Span> collect() && {
    add_token();
    for (const syntax::Node& node : tree_.nodes) add(node.span);
    add_brackets();
    for (const syntax::StatementSyntax& statement : tree_.statements) add_statement(statement);
    const auto add_span = [&](syntax::Span span) { add(span); };
    syntax::walk(tree_, {.block = add_span,
                         .step = [&](const syntax::Step& step, auto) { add(step.span); },
                         .fact = [&](const syntax::FactUse& use) { add_use(use); },
                         .phrase = add_span});
    add(tree_.span);
    return std::move(parts_);
  }

 private:
  void add(syntax::Span span) {
    if (span.begin < span.end && span.touches(offset_)) parts_.push_back(span);
  }

  // Between a name and a bracket or symbol, the name is meant.
  void add_token() {
    const syntax::Token* token = tree_.token_at(offset_);
    const syntax::Token* before = offset_ > 0 ? tree_.token_at(offset_ - 1) : nullptr;
    if (before != nullptr && before->kind == syntax::TokenKind::name && before->span.touches(offset_)) token = before;
    if (token != nullptr) add(token->span);
  }

  // A term with a syntax error has no nodes, but still has brackets.
  void add_brackets() {
    if (tree_.diagnostics.empty()) return;
    std::vector<syntax::Offset> opened;
    for (const syntax::Token& token : tree_.tokens) {
      if (token.kind == syntax::TokenKind::open) opened.push_back(token.span.begin);
      if (token.kind != syntax::TokenKind::close || opened.empty()) continue;
      add({opened.back(), token.span.end});
      opened.pop_back();
    }
  }

  void add_statement(const syntax::StatementSyntax& statement) {
    add(statement.span);
    for (const syntax::PremiseSyntax& premise : statement.premises) add(premise.span);
    const syntax::ClaimSyntax& claim = statement.conclusion;
    if (claim.left == syntax::kNone || claim.right == syntax::kNone) return;
    add({tree_.nodes[claim.left].span.begin, tree_.nodes[claim.right].span.end});
  }

  void add_use(const syntax::FactUse& use) {
    add(use.span);
    add(use.with_span);
    for (const syntax::Binding& binding : use.bindings) {
      if (binding.value != syntax::kNone) add({binding.variable.span.begin, tree_.nodes[binding.value].span.end});
    }
  }

  const syntax::Tree& tree_;
  syntax::Offset offset_;
  std::vector<syntax::Span> parts_;
};

}  // namespace

std::vector<syntax::Span> selections(const check::Snapshot& snapshot, syntax::Offset offset) {
  std::vector<syntax::Span> parts = {{0, syntax::length_of(snapshot.text())}};
  for (const check::Item& item : snapshot.items()) {
    const syntax::Span span = item.span();
    if (!item.comment().empty()) parts.insert(parts.end(), {item.comment(), {item.comment().begin, span.end}});
    if (!span.touches(offset)) continue;
    parts.push_back(span);
    for (const syntax::Span part : PartsAround(item.tree(), offset - span.begin).collect()) {
      parts.push_back(part.shifted(span.begin));
    }
  }
  for (const WrittenBlock& block : theory_blocks(snapshot)) parts.push_back(block.span);
  std::erase_if(parts, [&](syntax::Span part) { return !part.touches(offset); });
  std::ranges::stable_sort(parts, {}, &syntax::Span::size);
  std::vector<syntax::Span> chain;
  for (const syntax::Span part : parts) {
    if (chain.empty() || (part.contains(chain.back()) && part != chain.back())) chain.push_back(part);
  }
  constexpr std::ptrdiff_t kKeptAtEachEnd = kMaxSelections / 2;
  if (chain.size() > kMaxSelections) chain.erase(chain.begin() + kKeptAtEachEnd, chain.end() - kKeptAtEachEnd);
  return chain;
}

}  // namespace modulo::ide
