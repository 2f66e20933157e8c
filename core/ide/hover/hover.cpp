#include "ide/hover/hover.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "check/incremental/slow_job.hpp"
#include "check/scope/definitions.hpp"
#include "ide/actions/law_hints.hpp"
#include "ide/context/bounded.hpp"
#include "ide/context/written_term.hpp"
#include "ide/display/goal_hints.hpp"
#include "ide/hover/hover_goals.hpp"
#include "ide/hover/hover_names.hpp"
#include "ide/hover/hover_simplified.hpp"
#include "ide/offers/focus.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/grammar/items.hpp"
#include "syntax/print/printer.hpp"
#include "tactics/difference.hpp"

namespace modulo::ide {
namespace {

using syntax::Role;

constexpr std::uint64_t kStepsWorthWaitingFor = 500'000;

class Hoverer {
 public:
  Hoverer(ItemContext& context, const syntax::Token& token) : context_(context), token_(token), span_(token.span) {}

  std::optional<Hover> run(bool is_unchecked) {
    switch (token_.role) {
      case Role::prefix:
      case Role::infix:
      case Role::postfix:
        on_operator();
        break;
      case Role::operand:
        on_operand();
        break;
      case Role::relation:
        on_relation();
        break;
      case Role::fact:
        on_fact();
        break;
      case Role::sort:
      case Role::variable:
      case Role::op:
      case Role::theory:
        describe_name();
        break;
      case Role::none:
      case Role::keyword:
      case Role::punctuation:
        on_bracket();
        break;
      case Role::number:
        break;
    }
    if (out_.empty()) describe_import();
    if (out_.empty() && !is_unchecked) describe_query();
    if (out_.empty()) span_ = describe_step(context_, token_.span.begin, out_).value_or(span_);
    if (is_unchecked) {
      out_.paragraph(context_.fact_syntax() != nullptr
                         ? "This proof is still being checked, so its goals are not known yet."
                         : "This query is still being answered.");
    }
    if (out_.empty()) return std::nullopt;
    return Hover{context_.absolute(span_), std::move(out_)};
  }

 private:
  [[nodiscard]] std::string shown(const Term& term) const { return syntax::brief(term, &context_.scope().notation()); }

  [[nodiscard]] std::string up_to(const Position& position) const {
    const Relation* equivalence = context_.scope().signature().equivalence_at(position);
    return equivalence == equality() ? "" : " up to " + equivalence->name;
  }

  [[nodiscard]] const check::Reference* reference() const { return context_.notes().reference_at(token_.span.begin); }

  void describe_name() {
    if (const check::Reference* found = reference()) describe_reference(context_, *found, out_);
  }

  // Amid errors its position is not known, but the laws of `=` hold everywhere.
  std::optional<WrittenTerm> term_at(syntax::NodeId node) {
    if (std::optional<WrittenTerm> written = written_term(context_, node)) return written;
    const Term alone = term_read_alone(context_, node);
    return alone ? std::optional(WrittenTerm{.node = node, .term = alone}) : std::nullopt;
  }

  void describe_normal_form(const std::optional<WrittenTerm>& written, const std::string& whose = "") {
    if (!written) return;
    Term normal;
    attempt(context_.budget(), kRequestSteps,
            [&] { normal = context_.matcher().normalise(written->term, written->position); });
    if (!normal) {
      out_.paragraph("This term is too large to normalise here.");
      return;
    }
    out_.paragraph("Normal form" + whose + up_to(written->position) + ":");
    out_.code(shown(normal));
    if (describe_value(written->term, "Value" + whose)) return;
    describe_collected({normal});
    describe_simplified({written->term}, written->position);
  }

  // Values and polynomials read best with numerals and lists, even in a script that has none.
  [[nodiscard]] std::string with_numerals(const Term& term) const {
    syntax::Notation notation = context_.item().scope_after().notation();
    notation.enter_format_2();
    return syntax::brief(term, &notation);
  }

  // Of one normal form, or of the two sides of a relation. It is left out if it says nothing new.
  void describe_collected(const std::vector<Term>& terms) {
    std::vector<std::string> lines;
    bool is_new = false;
    for (const Term& term : terms) {
      const Term polynomial = collected_form(context_, term);
      if (!polynomial) return;
      lines.push_back(with_numerals(polynomial));
      is_new = is_new || lines.back() != with_numerals(term);
    }
    if (!is_new) return;
    const bool is_one = lines.size() > 1 && lines.front() == lines.back();
    out_.paragraph(is_one ? "Collected, both sides are:" : "Collected:");
    out_.code(is_one ? lines.front() : join(lines, "\n"));
  }

  // Whether it has one.
  bool describe_value(const Term& term, const std::string& heading) {
    const Term value = computed_value(context_, term);
    if (!value) return false;
    out_.paragraph(heading + ":");
    out_.code(with_numerals(value));
    return true;
  }

  // One term, or the two sides of a relation.
  void describe_simplified(const std::vector<Term>& terms, const Position& position) {
    for (const auto& [list, results] : simplified_forms(context_, terms, position)) {
      const bool is_one = results.front() == results.back();
      out_.paragraph("Simplified by " + list + (is_one && results.size() > 1 ? ", both sides are:" : ":"));
      out_.code(shown(results.front()) + (is_one ? "" : "\n" + shown(results.back())));
    }
  }

  void on_operator() {
    const syntax::NodeId node = context_.tree().node_at(token_.span);
    if (node != syntax::kNone) span_ = context_.tree().nodes[node].span;
    describe_normal_form(term_at(node));
    describe_name();
  }

  void on_bracket() {
    const syntax::NodeId node = context_.tree().node_at(token_.span);
    using enum syntax::Node::Kind;
    const auto is_of = [&](auto kind) { return node != syntax::kNone && context_.tree().nodes[node].kind == kind; };
    if (token_.role != Role::none && !is_of(conditional) && !is_of(list)) return;
    const std::optional<WrittenTerm> written = term_at(node);
    if (!written) return;
    span_ = context_.tree().nodes[node].span;
    describe_normal_form(written);
    if (!written->term.arguments().empty()) describe_symbol(context_, written->term.symbol(), out_);
  }

  void describe_import() {
    const check::SnapshotPtr& file = context_.item().imported();
    if (!file || token_.span == context_.tree().keyword) return;
    out_.code("import " + std::string(context_.text_of(token_.span)));
    describe_heading(*file, out_);
  }

  // Not every editor shows inlay hints.
  void describe_query() {
    if (token_.role != Role::keyword) return;
    const auto describe = [&](const check::Answer& answer) {
      if (!answer.span.contains(token_.span)) return;
      describe_answer(answer, out_);
      span_ = answer.span;
    };
    const check::Item& item = context_.item();
    if (item.query() != nullptr && item.query()->answer) describe(*item.query()->answer);
    if (item.proof() != nullptr) std::ranges::for_each(item.proof()->answers, describe);
    if (const auto answer = assumptions_answer(item, context_.budget().stop_token())) describe(*answer);
  }

  void on_operand() {
    describe_name();
    syntax::NodeId node = context_.tree().node_at(token_.span);
    if (node == syntax::kNone) return;
    if (context_.tree().nodes[node].kind == syntax::Node::Kind::name) {
      const syntax::NodeId name = std::exchange(node, enclosing_application(context_.tree(), node));
      if (const Term constant = context_.term_of(name); constant && name != node) describe_value(constant, "Value");
    }
    describe_normal_form(term_at(node), " of the term around it");
  }

  void on_relation() {
    if (const std::optional<Claim> claim = written_claim(context_, token_.span)) {
      if (!attempt(context_.budget(), kRequestSteps, [&] { compare_sides(*claim); })) {
        out_.paragraph("The sides are too large to compare here.");
      }
    }
    describe_name();
  }

  void compare_sides(const Claim& claim) {
    const tactics::Difference difference = tactics::difference(context_.matcher(), claim);
    out_.paragraph("Normal forms" + up_to(position_of(claim, tactics::Side::left)) + ":");
    out_.code(shown(difference.left) + "\n" + shown(difference.right));
    if (difference.mismatches.empty()) {
      out_.paragraph(claim.relation->is_reflexive() ? "They agree."
                                                    : "They agree, but " + claim.relation->name + " is not reflexive.");
      return;
    }
    std::vector<std::string> rows;
    for (const tactics::Mismatch& mismatch : difference.mismatches) {
      if (mismatch.left.size() == 1 && mismatch.left.front() == difference.left && mismatch.op == nullptr) continue;
      if (!mismatch.left.empty()) rows.push_back("left:  " + operands_text(mismatch.op, mismatch.left));
      if (!mismatch.right.empty()) rows.push_back("right: " + operands_text(mismatch.op, mismatch.right));
    }
    out_.paragraph(rows.empty() ? "They differ." : "They differ in:");
    out_.code(join(rows, "\n"));
    const bool has_left_value = describe_value(claim.left, "Value of the left side");
    if (describe_value(claim.right, "Value of the right side") || has_left_value) return;
    describe_collected({difference.left, difference.right});
    describe_simplified({claim.left, claim.right}, position_of(claim, tactics::Side::left));
  }

  [[nodiscard]] std::string operands_text(const Symbol* op, const std::vector<Term>& operands) const {
    const Term whole = joined(op, operands);
    return whole ? shown(whole) : shown(operands.front()) + ", …";
  }

  void on_fact() {
    const check::Reference* found = reference();
    if (found == nullptr && context_.text_of(token_.span) == check::kDefinitions)
      out_.paragraph("The equations of all the definitions in scope.");
    if (found == nullptr) return;
    describe_reference(context_, *found, out_);
    if (found->fact && found->span != found->binder) describe_instances(context_, found->fact, token_.span.begin, out_);

    const check::Snapshot& snapshot = context_.item().snapshot();
    if (found->declaration == nullptr || found->declaration->source != snapshot.source().get()) return;
    const check::Item* home = snapshot.item_at(found->declaration->item.begin);
    for (const LawHint& hint : law_hints(*home, context_.budget().stop_token())) {
      out_.paragraph("It states something that is not in force. To register it, add:");
      out_.code(hint.declaration);
    }
  }

  ItemContext& context_;
  const syntax::Token& token_;
  Span span_;
  Markup out_;
};

}  // namespace

std::optional<Hover> hover(const check::Snapshot& snapshot, Offset offset, const std::stop_token& stop) {
  const check::Item* item = snapshot.item_at(offset);
  if (item == nullptr || !item->span().touches(offset)) return std::nullopt;
  const syntax::Token* token = item->tree().token_at(offset - item->span().begin);
  if (token == nullptr || token->kind == syntax::TokenKind::comment) return std::nullopt;
  const bool is_in_proof =
      item->kind() == syntax::ItemKind::theorem && token->span.begin >= syntax::statement_length(item->text());
  const bool needs_job = is_in_proof || (item->kind() == syntax::ItemKind::show && token->role == Role::keyword);
  const bool is_unchecked = needs_job && check::is_slow(*item, kStepsWorthWaitingFor, stop);
  ItemContext context(*item, stop, needs_job && !is_unchecked);
  return Hoverer(context, *token).run(is_unchecked);
}

}  // namespace modulo::ide
