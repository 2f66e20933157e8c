// A claim printed as it stands, with the way back from places in its normal form to spans of that text.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "ide/offers/focus.hpp"
#include "syntax/print/printer.hpp"

namespace modulo::ide {

using Spans = std::vector<syntax::Span>;

bool overlaps_any(syntax::Span span, std::span<const syntax::Span> others);

class ShownClaim {
 public:
  // The matcher must outlive this. Only the first two methods do no work on its budget.
  ShownClaim(match::Matcher& matcher, Claim claim, const syntax::Notation& notation);

  [[nodiscard]] const std::string& text() const { return printed_.text; }
  // Parents first.
  [[nodiscard]] Spans subterms() const;
  // The operands that the other side lacks.
  [[nodiscard]] Spans differences() const;
  // In the order of the text. Of equal operands, it takes those that overlap `preferred`.
  [[nodiscard]] Spans spans_of(tactics::Side side, const match::RedexPath& place, const Spans& preferred = {}) const;
  // Parts of the claim that hold these subterms and little else.
  [[nodiscard]] std::vector<Focus> foci_of(const Spans& selection) const;

 private:
  // A subterm as it is printed.
  struct Piece {
    Term term;
    Position position;
    syntax::Span span;
    std::vector<std::uint32_t> arguments;  // their ranges; none if the text was cut before the last
  };

  [[nodiscard]] Piece piece_at(std::uint32_t range, Term term, Position position) const;
  [[nodiscard]] Piece side_piece(tactics::Side side) const;
  [[nodiscard]] Term normal_form(const Piece& piece) const;
  [[nodiscard]] std::vector<Piece> parts_of(const Piece& piece) const;
  [[nodiscard]] Piece core_of(Piece piece) const;
  [[nodiscard]] std::vector<Piece> operands_of(const Piece& core) const;
  [[nodiscard]] std::vector<Piece> pick(const Piece& piece, std::span<const std::uint32_t> numbers,
                                        const Spans& preferred) const;

  match::Matcher& matcher_;
  Claim claim_;
  syntax::Printed printed_;
};

}  // namespace modulo::ide
