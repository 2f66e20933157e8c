#include "ide/goals/shown_claim.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "tactics/difference.hpp"
#include "term/numeral.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kLongestShownClaim = 100'000;
constexpr std::size_t kMostMismatchesMarked = 256;
constexpr std::size_t kMostSelectedOccurrences = 8;

Term subterm_along(Term term, std::span<const std::uint32_t> path) {
  for (const std::uint32_t argument : path) term = Term(term.arguments()[argument]);
  return term;
}

bool is_ones(const Term& term) {
  return term.is_numeral() || is_one(term.symbol());
}

// Which arguments of `node` are the `unmatched` ones. Where order matters, they follow what it shares with `other`.
std::vector<std::uint32_t> unmatched_numbers(const Term& node, const Term& other, const std::vector<Term>& unmatched) {
  const auto operands = node.arguments();
  const auto others = other.symbol() == node.symbol() ? other.arguments() : std::span(&other, 1);
  const auto first = std::mismatch(operands.begin(), operands.end(), others.begin(), others.end()).first;
  std::vector<std::uint32_t> numbers;
  for (auto next = first; next != operands.end() && numbers.size() < unmatched.size(); ++next) {
    if (*next == unmatched[numbers.size()]) numbers.push_back(static_cast<std::uint32_t>(next - operands.begin()));
  }
  if (numbers.size() == unmatched.size() || std::ranges::none_of(unmatched, is_ones)) return numbers;
  // What is left of a large numeral is no operand of its own.
  std::vector<Term> rest = unmatched;
  std::erase_if(rest, is_ones);
  numbers = unmatched_numbers(node, other, rest);
  for (std::uint32_t number = 0; number < operands.size(); ++number) {
    if (is_ones(operands[number])) numbers.push_back(number);
  }
  return numbers;
}

void sort_by_start(Spans& spans) {
  std::sort(spans.begin(), spans.end(), [](syntax::Span a, syntax::Span b) { return a.begin < b.begin; });
  // The ones of a numeral share its span.
  spans.erase(std::unique(spans.begin(), spans.end()), spans.end());
}

}  // namespace

bool overlaps_any(syntax::Span span, std::span<const syntax::Span> others) {
  return std::any_of(others.begin(), others.end(),
                     [&](syntax::Span other) { return span.begin < other.end && other.begin < span.end; });
}

ShownClaim::ShownClaim(match::Matcher& matcher, Claim claim, const syntax::Notation& notation)
    : matcher_(matcher),
      claim_(std::move(claim)),
      printed_(syntax::print(claim_, {.notation = &notation, .max_size = kLongestShownClaim, .record_ranges = true})) {}

Spans ShownClaim::subterms() const {
  Spans spans;
  for (const syntax::SubtermRange& range : printed_.ranges) {
    if (range.parent != UINT32_MAX && range.span.begin < range.span.end) spans.push_back(range.span);
  }
  return spans;
}

ShownClaim::Piece ShownClaim::piece_at(std::uint32_t range, Term term, Position position) const {
  const auto& ranges = printed_.ranges;
  Piece piece{std::move(term), std::move(position), ranges[range].span};
  for (std::uint32_t inner = range + 1; inner < ranges[range].next; inner = ranges[inner].next) {
    piece.arguments.push_back(inner);
  }
  if (piece.arguments.size() != piece.term.arguments().size()) piece.arguments.clear();
  return piece;
}

ShownClaim::Piece ShownClaim::side_piece(tactics::Side side) const {
  const std::uint32_t number = side == tactics::Side::left ? 0 : 1;
  const syntax::SubtermRange* range = printed_.range_at(std::span(&number, 1));
  if (range == nullptr) return {side_of(claim_, side), position_of(claim_, side)};
  return piece_at(static_cast<std::uint32_t>(range - printed_.ranges.data()), side_of(claim_, side),
                  position_of(claim_, side));
}

Term ShownClaim::normal_form(const Piece& piece) const {
  matcher_.budget().spend();
  return matcher_.normalise(piece.term, piece.position);
}

// Its arguments. A chain of an operator that is not associative has two, of which one is a shorter chain.
std::vector<ShownClaim::Piece> ShownClaim::parts_of(const Piece& piece) const {
  const Signature& signature = matcher_.signature();
  const auto& ranges = piece.arguments;
  const bool nests = ranges.size() > piece.term.symbol()->parameters.size() &&
                     !signature.laws(piece.term.symbol(), piece.position).assoc;
  std::vector<Piece> parts;
  if (!nests) {
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      parts.push_back(
          piece_at(ranges[i], piece.term.arguments()[i], signature.argument_position(piece.position, piece.term, i)));
    }
    return parts;
  }
  const Term pair = unfold(piece.term);
  const std::size_t single = pair.arguments()[1].identity() == piece.term.arguments().back().identity() ? 1 : 0;
  for (std::size_t i = 0; i < 2; ++i) {
    const Position position = signature.argument_position(piece.position, pair, i);
    if (i == single) {
      parts.push_back(piece_at(i == 0 ? ranges.front() : ranges.back(), pair.arguments()[i], position));
      continue;
    }
    std::vector<std::uint32_t> rest(ranges.begin() + (i == 0 ? 0 : 1), ranges.end() - (i == 0 ? 1 : 0));
    const syntax::Span span{printed_.ranges[rest.front()].span.begin, printed_.ranges[rest.back()].span.end};
    parts.push_back({pair.arguments()[i], position, span, std::move(rest)});
  }
  return parts;
}

// Without the units and repetitions around it, so that it has the head of its normal form.
ShownClaim::Piece ShownClaim::core_of(Piece piece) const {
  for (;;) {
    const Laws laws = matcher_.signature().laws(piece.term.symbol(), piece.position);
    if (laws.unit == nullptr && !laws.idem) return piece;
    const Term normal = normal_form(piece);
    std::vector<Piece> parts = parts_of(piece);
    const auto same =
        std::find_if(parts.begin(), parts.end(), [&](const Piece& part) { return normal_form(part) == normal; });
    if (same == parts.end()) return piece;
    piece = std::move(*same);
  }
}

// What became the arguments of its normal form, in the order of the text.
std::vector<ShownClaim::Piece> ShownClaim::operands_of(const Piece& core) const {
  const Symbol* op = core.term.symbol();
  const Laws laws = matcher_.signature().laws(op, core.position);
  std::vector<Piece> operands;
  std::vector<Piece> waiting = parts_of(core);
  std::reverse(waiting.begin(), waiting.end());
  while (!waiting.empty()) {
    Piece next = std::move(waiting.back());
    waiting.pop_back();
    const Symbol* head = normal_form(next).symbol();
    if (head == op && laws.assoc && !next.term.is_numeral()) {
      const std::vector<Piece> inner = parts_of(core_of(std::move(next)));
      waiting.insert(waiting.end(), inner.rbegin(), inner.rend());
    } else if (head != laws.unit) {
      operands.push_back(std::move(next));
    }
  }
  return operands;
}

// The pieces behind these arguments of its normal form. Nothing if one of them cannot be told.
std::vector<ShownClaim::Piece> ShownClaim::pick(const Piece& piece, std::span<const std::uint32_t> numbers,
                                                const Spans& preferred) const {
  const Piece core = core_of(piece);
  const Term normal = normal_form(core);
  std::vector<Piece> operands = operands_of(core);
  std::vector<Piece> picked;
  if (!matcher_.signature().laws(core.term.symbol(), core.position).comm &&
      operands.size() == normal.arguments().size()) {
    for (const std::uint32_t number : numbers) {
      if (number >= operands.size()) return {};
      picked.push_back(operands[number]);
    }
    return picked;
  }
  std::unordered_map<Term, std::vector<std::size_t>> unused;
  for (const bool is_preferred : {false, true}) {
    for (std::size_t i = operands.size(); i-- > 0;) {
      if (overlaps_any(operands[i].span, preferred) == is_preferred) unused[normal_form(operands[i])].push_back(i);
    }
  }
  bool has_numerals = false;
  for (const std::uint32_t number : numbers) {
    if (number >= normal.arguments().size()) return {};
    std::vector<std::size_t>& equals = unused[normal.arguments()[number]];
    // A numeral is written in other pieces than its normal form has, so any of its ones stands for them all.
    if (equals.empty() && is_ones(normal.arguments()[number])) {
      if (!std::exchange(has_numerals, true)) {
        std::ranges::copy_if(operands, std::back_inserter(picked), [](const Piece& one) { return is_ones(one.term); });
      }
      continue;
    }
    if (equals.empty()) return {};
    picked.push_back(operands[equals.back()]);
    equals.pop_back();
  }
  return picked;
}

Spans ShownClaim::spans_of(tactics::Side side, const match::RedexPath& place, const Spans& preferred) const {
  Piece piece = side_piece(side);
  if (piece.span.empty()) return {};
  for (const std::uint32_t& argument : place.path) {
    std::vector<Piece> inner = pick(piece, std::span(&argument, 1), preferred);
    if (inner.empty()) return {piece.span};
    piece = std::move(inner.front());
  }
  Spans spans;
  if (!place.operands.empty()) {
    for (const Piece& operand : pick(piece, place.operands, preferred)) spans.push_back(operand.span);
  }
  if (spans.empty()) return {piece.span};
  sort_by_start(spans);
  return spans;
}

Spans ShownClaim::differences() const {
  const tactics::Difference difference = tactics::difference(matcher_, claim_, kMostMismatchesMarked);
  Spans spans;
  for (const tactics::Mismatch& mismatch : difference.mismatches) {
    const Term left = subterm_along(difference.left, mismatch.left_path);
    const Term right = subterm_along(difference.right, mismatch.right_path);
    for (const bool is_left : {true, false}) {
      const std::vector<Term>& unmatched = is_left ? mismatch.left : mismatch.right;
      if (unmatched.empty()) continue;
      const Term& node = is_left ? left : right;
      match::RedexPath place{is_left ? mismatch.left_path : mismatch.right_path};
      if (node.symbol() == mismatch.op) place.operands = unmatched_numbers(node, is_left ? right : left, unmatched);
      const Spans found = spans_of(is_left ? tactics::Side::left : tactics::Side::right, place);
      spans.insert(spans.end(), found.begin(), found.end());
    }
  }
  sort_by_start(spans);
  return spans;
}

std::vector<Focus> ShownClaim::foci_of(const Spans& selection) const {
  const auto holds_all = [&](const Piece& piece) {
    return std::all_of(selection.begin(), selection.end(),
                       [&](syntax::Span span) { return piece.span.contains(span); });
  };
  for (const tactics::Side side : {tactics::Side::left, tactics::Side::right}) {
    Piece piece = side_piece(side);
    if (!holds_all(piece)) continue;
    for (;;) {
      matcher_.budget().spend();
      std::vector<Piece> parts = parts_of(piece);
      const auto inner = std::find_if(parts.begin(), parts.end(), holds_all);
      if (inner == parts.end()) break;
      piece = std::move(*inner);
    }
    Term term = piece.term;
    if (const Laws laws = matcher_.signature().laws(term.symbol(), piece.position); laws.assoc && laws.comm) {
      std::vector<Term> touched;
      for (const Piece& operand : operands_of(piece)) {
        if (overlaps_any(operand.span, selection)) touched.push_back(operand.term);
      }
      if (Term part = joined(term.symbol(), touched)) term = std::move(part);
    }
    return locate(matcher_, claim_, side, term, kMostSelectedOccurrences);
  }
  return {};
}

}  // namespace modulo::ide
