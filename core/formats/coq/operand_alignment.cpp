#include "formats/coq/operand_alignment.hpp"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <queue>
#include <utility>

#include "formats/coq/terms.hpp"
#include "platform/stack.hpp"
#include "term/limits.hpp"

namespace modulo::coq {
namespace {

// How often each subtree stays whole. The largest go first, as splitting one brings smaller ones to light.
TermMap<std::size_t> common_subtrees(const Symbol* op, const Term& from, const Term& to) {
  TermMap<std::array<std::size_t, 2>> waiting;
  const auto is_smaller = [](const Term& one, const Term& other) { return one.size() < other.size(); };
  std::priority_queue<Term, std::vector<Term>, decltype(is_smaller)> queue(is_smaller);
  const auto expose = [&](const Term& term, std::size_t side, std::size_t times) {
    if (times == 0) return;
    if (!waiting.contains(term)) queue.push(term);
    require_operand_count(waiting[term].at(side) += times);
  };
  expose(from, 0, 1);
  expose(to, 1, 1);
  TermMap<std::size_t> common;
  while (!queue.empty()) {
    const Term term = queue.top();
    queue.pop();
    const auto [in_from, in_to] = waiting.at(term);
    waiting.erase(term);
    const std::size_t both = std::min(in_from, in_to);
    common[term] += both;
    if (term.symbol() != op) continue;
    for (const Term& half : term.arguments()) {
      expose(half, 0, in_from - both);
      expose(half, 1, in_to - both);
    }
  }
  return common;
}

std::vector<Piece> cut_around(const Symbol* op, const Symbol* unit, const Term& term, TermMap<std::size_t> common) {
  std::vector<Piece> pieces;
  for (std::vector<Term> waiting{term}; !waiting.empty();) {
    const Term next = std::move(waiting.back());
    waiting.pop_back();
    if (std::size_t& count = common[next]; count > 0) {
      --count;
      pieces.push_back({next, true});
    } else if (next.symbol() == op) {
      waiting.insert(waiting.end(), next.arguments().rbegin(), next.arguments().rend());
    } else {
      pieces.push_back({next, next.symbol() == unit});
    }
    require_operand_count(pieces.size());
  }
  return pieces;
}

// Under `idem`, an operand that is left over may have its twin inside a common subtree.
void uncover_twins(const Symbol* op, const Symbol* unit, Alignment& alignment) {
  TermMap<bool> holds_twin;
  for (const std::vector<Piece>& pieces : alignment) {
    for (const Piece& piece : pieces) {
      if (!piece.is_matched) holds_twin[piece.term] = true;
    }
  }
  const auto holds = [&](const auto& self, const Term& term) -> bool {
    if (const auto found = holds_twin.find(term); found != holds_twin.end()) return found->second;
    const auto half_holds = [&](const Term& half) { return platform::deep([&] { return self(self, half); }); };
    return holds_twin[term] = term.symbol() == op && std::ranges::any_of(term.arguments(), half_holds);
  };
  TermMap<std::array<bool, 2>> sides;
  for (std::size_t side = 0; side < 2; ++side) {
    std::vector<Piece> waiting(alignment.at(side).rbegin(), alignment.at(side).rend());
    for (alignment.at(side).clear(); !waiting.empty();) {
      const Term next = waiting.back().term;
      waiting.pop_back();
      if (next.symbol() == op && holds(holds, next)) {
        waiting.insert(waiting.end(), {{next.arguments()[1]}, {next.arguments()[0]}});
      } else {
        alignment.at(side).push_back({next});
        require_operand_count(alignment.at(side).size());
        sides[next].at(side) = true;
      }
    }
  }
  for (std::vector<Piece>& pieces : alignment) {
    for (Piece& piece : pieces) {
      piece.is_matched = piece.term.symbol() == unit || sides[piece.term] == std::array{true, true};
    }
  }
}

// Takes what the two words have in common from their fronts.
Alignment common_start(const Symbol* op, const Symbol* unit, std::array<std::deque<Term>, 2>& words, bool is_mirrored) {
  Alignment start;
  const auto take = [&](std::size_t side) {
    start.at(side).push_back({words.at(side).front(), true});
    require_operand_count(start.at(side).size());
    words.at(side).pop_front();
  };
  const auto starts_with = [&](std::size_t side, const Symbol* symbol) {
    return !words.at(side).empty() && words.at(side).front().symbol() == symbol;
  };
  while (true) {
    if (!words[0].empty() && !words[1].empty() && words[0].front() == words[1].front()) {
      take(0);
      take(1);
    } else if (starts_with(0, unit) || starts_with(1, unit)) {
      take(starts_with(0, unit) ? 0 : 1);
    } else if (starts_with(0, op) || starts_with(1, op)) {
      const bool splits_first =
          starts_with(0, op) && (!starts_with(1, op) || words[0].front().size() > words[1].front().size());
      std::deque<Term>& word = words.at(splits_first ? 0 : 1);
      const Term product = word.front();
      word.front() = product.arguments()[is_mirrored ? 0 : 1];
      word.push_front(product.arguments()[is_mirrored ? 1 : 0]);
    } else {
      return start;
    }
  }
}

Alignment align_words(const Symbol* op, const Symbol* unit, const Term& from, const Term& to) {
  std::array words{std::deque{from}, std::deque{to}};
  Alignment alignment = common_start(op, unit, words, false);
  for (std::deque<Term>& word : words) std::ranges::reverse(word);
  const Alignment ends = common_start(op, unit, words, true);
  for (std::size_t side = 0; side < 2; ++side) {
    std::vector<Piece>& pieces = alignment.at(side);
    for (auto part = words.at(side).rbegin(); part != words.at(side).rend(); ++part) {
      for (const Term& operand : operands_of(op, *part)) pieces.push_back({operand, operand.symbol() == unit});
    }
    pieces.insert(pieces.end(), ends.at(side).rbegin(), ends.at(side).rend());
  }
  return alignment;
}

}  // namespace

Alignment align(const Symbol* op, const Laws& laws, const Term& from, const Term& to) {
  if (!laws.comm) return align_words(op, laws.unit, from, to);
  const TermMap<std::size_t> common = common_subtrees(op, from, to);
  Alignment alignment{cut_around(op, laws.unit, from, common), cut_around(op, laws.unit, to, common)};
  if (laws.idem && !is_matched(alignment)) uncover_twins(op, laws.unit, alignment);
  return alignment;
}

bool is_matched(const Alignment& alignment) {
  return std::ranges::all_of(alignment[0], &Piece::is_matched) && std::ranges::all_of(alignment[1], &Piece::is_matched);
}

std::vector<Term> operands_of(const Symbol* op, const Term& term) {
  std::vector<Term> operands;
  for (std::vector<Term> waiting{term}; !waiting.empty();) {
    const Term next = std::move(waiting.back());
    waiting.pop_back();
    if (next.symbol() == op) {
      waiting.insert(waiting.end(), next.arguments().rbegin(), next.arguments().rend());
    } else {
      operands.push_back(next);
      require_operand_count(operands.size());
    }
  }
  return operands;
}

}  // namespace modulo::coq
