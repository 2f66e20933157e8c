#include "syntax/tree.hpp"

#include <algorithm>
#include <type_traits>

namespace modulo::syntax {
namespace {

auto first_token_ending_after(const std::vector<Token>& tokens, Offset offset) {
  return std::partition_point(tokens.begin(), tokens.end(),
                              [&](const Token& token) { return token.span.end <= offset; });
}

}  // namespace

const FactRequest* Step::request() const {
  return std::visit(
      [](const auto& written) -> const FactRequest* {
        if constexpr (std::is_convertible_v<decltype(&written), const FactRequest*>) return &written;
        return nullptr;
      },
      form);
}

const SplitSyntax* Step::split() const {
  if (const auto* induction = std::get_if<InductionStep>(&form)) return induction;
  return std::get_if<CasesStep>(&form);
}

const Proof* Tree::proof() const {
  const auto* fact = std::get_if<FactItem>(&item);
  return fact != nullptr && fact->proof ? &*fact->proof : nullptr;
}

Span Tree::operator_after(NodeId chain, std::size_t index) const {
  auto token = first_token_ending_after(tokens, nodes[children(chain)[index]].span.end);
  while (token->kind == TokenKind::comment) ++token;
  return token->span;
}

const Token* Tree::token_at(Offset offset) const {
  const auto token = first_token_ending_after(tokens, offset);
  if (token != tokens.end() && token->span.contains(offset)) return &*token;
  return token != tokens.begin() && (token - 1)->span.end == offset ? &*(token - 1) : nullptr;
}

NodeId Tree::node_at(Span span) const {
  // Nodes are in the order of their ends, and inner ones come first.
  const auto candidates =
      std::partition_point(nodes.begin(), nodes.end(), [&](const Node& node) { return node.span.end < span.end; });
  const auto found = std::find_if(candidates, nodes.end(), [&](const Node& node) { return node.span.contains(span); });
  return found == nodes.end() ? kNone : static_cast<NodeId>(found - nodes.begin());
}

NodeId Tree::parent(NodeId id) const {
  const auto found =
      std::find_if(nodes.begin() + id + 1, nodes.end(), [&](const Node& node) { return node.first <= id; });
  return found == nodes.end() ? kNone : static_cast<NodeId>(found - nodes.begin());
}

}  // namespace modulo::syntax
