// The requests behind a goal panel: see docs/goal-protocol.md.
#include "protocol/goals.hpp"

#include <algorithm>
#include <array>

#include "ide/goals/rewrite_list.hpp"
#include "protocol/error.hpp"
#include "server/features/features.hpp"

namespace modulo::server {
namespace {

constexpr std::size_t kLargestListLimit = 1000;
// In the order of ide::GoalKind.
constexpr std::array<std::string_view, 3> kGoalKindNames = {"statement", "proof", "calc"};

// Converts spans of a printed goal, which is one line.
class GoalSpans {
 public:
  GoalSpans(const DocumentView& view, std::string_view text)
      : line_(text), encoding_(view.capabilities.position_encoding) {}

  [[nodiscard]] std::vector<protocol::TextSpan> outgoing(const std::vector<syntax::Span>& spans) const {
    std::vector<protocol::TextSpan> converted;
    for (const syntax::Span span : spans) {
      const protocol::Range range = Positions(line_, encoding_).range(span);
      converted.push_back({range.start.character, range.end.character});
    }
    return converted;
  }

  [[nodiscard]] syntax::Span incoming(protocol::TextSpan span) const {
    return Positions(line_, encoding_).span({{0, span.start}, {0, span.end}});
  }

 private:
  syntax::LineIndex line_;
  protocol::PositionEncoding encoding_;
};

struct GoalAnswer {
  std::string json = "null";
};

void to_json(protocol::JsonWriter& json, const GoalAnswer& answer) {
  json.raw(answer.json);
}

template <class Element, class Members>
void write_objects(protocol::JsonWriter& json, std::string_view key, const std::vector<Element>& elements,
                   const Members& members) {
  json.key(key).array([&] {
    for (const Element& element : elements) json.object([&] { members(element); });
  });
}

void write_goal(protocol::JsonWriter& json, const DocumentView& view, const ide::ShownGoal& goal) {
  if (!goal.cases.empty()) {
    write_objects(json, "cases", goal.cases, [&](const ide::ShownCase& one) {
      json.field("subject", one.subject);
      json.field("pattern", one.pattern);
    });
  }
  write_objects(json, "hypotheses", goal.hypotheses, [&](const ide::NamedText& hypothesis) {
    json.field("name", hypothesis.name);
    json.field("text", hypothesis.text);
  });
  const GoalSpans spans(view, goal.text);
  json.field("text", goal.text);
  json.field("subterms", spans.outgoing(goal.subterms));
  json.field("differences", spans.outgoing(goal.differences));
}

GoalAnswer answer_goals(const DocumentView& view, const protocol::TextDocumentPositionParams& params) {
  const auto found = ide::goal_view(view.snapshot, view.positions.offset(params.position), view.stop);
  if (!found) return {};
  protocol::JsonWriter json;
  json.object([&] {
    json.field("version", view.revision.document().version);
    json.key("theorem").object([&] {
      json.field("name", found->theorem);
      json.field("range", view.positions.range(found->name_span));
    });
    json.field("kind", kGoalKindNames.at(static_cast<std::size_t>(found->kind)));
    write_objects(json, "goals", found->goals, [&](const ide::ShownGoal& goal) { write_goal(json, view, goal); });
    json.field("goalCount", found->count);
    if (!found->message.empty()) json.field("message", found->message);
  });
  return {json.take()};
}

// In the text as the edits leave it.
protocol::Position cursor_after(const DocumentView& view, const ide::ListedRewrite& rewrite) {
  const protocol::Position start = view.positions.position(rewrite.edits.front().span.begin);
  std::string written;
  syntax::Offset copied = rewrite.edits.front().span.begin;
  for (const ide::Edit& edit : rewrite.edits) {
    written += syntax::Span{copied, edit.span.begin}.of(view.snapshot.text());
    written.append(edit.text, 0, &edit == &rewrite.edits.back() ? rewrite.cursor : edit.text.size());
    copied = edit.span.end;
  }
  const syntax::LineIndex lines(written);
  const auto end = Positions(lines, view.capabilities.position_encoding).position(syntax::length_of(written));
  return {start.line + end.line, end.line == 0 ? start.character + end.character : end.character};
}

void write_rewrite(protocol::JsonWriter& json, const DocumentView& view, const GoalSpans& spans,
                   const ide::ListedRewrite& rewrite) {
  json.field("step", rewrite.step);
  json.field("backwards", rewrite.backwards);
  write_objects(json, "substitution", rewrite.substitution, [&](const ide::NamedText& binding) {
    json.field("variable", binding.name);
    json.field("value", binding.text);
  });
  json.field("result", rewrite.result);
  json.field("premises", rewrite.premises);
  json.field("closes", rewrite.closes);
  json.field("redex", spans.outgoing(rewrite.redex));
  std::vector<protocol::TextEdit> edits;
  for (const ide::Edit& edit : rewrite.edits) edits.push_back({view.positions.range(edit.span), edit.text});
  json.field("edits", edits);
  json.field("cursor", cursor_after(view, rewrite));
}

ide::RewriteQuery rewrite_query(const protocol::RewritesParams& params, const GoalSpans& spans) {
  ide::RewriteQuery query{.filter = params.filter.value_or(""), .fact = params.fact};
  if (params.limit) query.limit = std::clamp<std::size_t>(*params.limit, 1, kLargestListLimit);
  if (params.fact_limit) query.fact_limit = std::min<std::size_t>(*params.fact_limit, kLargestListLimit);
  if (!params.selection) return query;
  if (params.selection->size() > kLargestListLimit) {
    throw protocol::Error(protocol::ErrorCode::kInvalidParams, "selection has over 1000 spans");
  }
  for (const protocol::TextSpan span : *params.selection) query.selection.push_back(spans.incoming(span));
  return query;
}

GoalAnswer answer_rewrites(const DocumentView& view, const protocol::RewritesParams& params) {
  if (params.version && *params.version != view.revision.document().version) {
    throw protocol::Error(protocol::ErrorCode::kContentModified, "the document has changed since this goal was shown");
  }
  const syntax::Offset cursor = view.positions.offset(params.position);
  const auto goals = ide::goal_view(view.snapshot, cursor, view.stop);
  if (!goals) return {};
  const GoalSpans spans(view, goals->goals.empty() ? std::string_view() : goals->goals.front().text);
  const auto list = ide::list_rewrites(view.snapshot, cursor, rewrite_query(params, spans), view.stop);
  if (!list) return {};
  protocol::JsonWriter json;
  json.object([&] {
    json.field("version", view.revision.document().version);
    write_objects(json, "facts", list->facts, [&](const ide::FactRewrites& fact) {
      json.field("name", fact.name);
      json.field("statement", fact.statement);
      write_objects(json, "rewrites", fact.rewrites,
                    [&](const ide::ListedRewrite& rewrite) { write_rewrite(json, view, spans, rewrite); });
      json.field("more", fact.has_more);
    });
    json.field("more", list->has_more);
  });
  return {json.take()};
}

void announce_goals(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.key("experimental").object([&] { json.field("moduloGoals", true); });
}

}  // namespace

void add_goals(Router& router) {
  router.announce(announce_goals);
  router.on_query("modulo/goals", answer_goals);
  router.on_query("modulo/rewrites", answer_rewrites);
}

}  // namespace modulo::server
