#include "ide/goals/rewrite_list.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <sstream>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "ide/context/bounded.hpp"
#include "ide/goals/shown_claim.hpp"
#include "ide/offers/written_offer.hpp"
#include "tactics/rewrite/candidates.hpp"

namespace modulo::ide {
namespace {

// Instances often share a result, and the best are not always the first.
constexpr std::size_t kInstancesPerListedRewrite = 4;
constexpr std::size_t kFewestInstancesOnDemand = 64;

std::string lower_case(std::string_view text) {
  std::string lower;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                         static_cast<utf8proc_ssize_t>(text.size()), &code);
    std::array<utf8proc_uint8_t, 4> bytes{};
    if (length > 0)
      lower.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(utf8proc_tolower(code), bytes.data()));
    text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
  }
  return lower;
}

std::vector<std::string> words_missing_from(std::string_view text, std::vector<std::string> words) {
  const std::string lower = lower_case(text);
  std::erase_if(words, [&](const std::string& word) { return lower.find(word) != std::string::npos; });
  return words;
}

class RewriteLister {
 public:
  RewriteLister(ItemContext& context, const Layout& layout, const CursorGoals& goals, const InsertionPoint& point,
                const RewriteQuery& query)
      : context_(context),
        layout_(layout),
        point_(point),
        failing_line_(goals.failing_line),
        query_(query),
        shown_(context.matcher(), point.goal.claim, context.scope().notation()) {
    std::istringstream filter(lower_case(query.filter));
    for (std::string word; filter >> word;) words_.push_back(word);
  }

  RewriteList run() {
    const Offers offers = find_offers(context_.matcher(), point_.goal, wanted_facts(), offer_query());

    RewriteList list;
    std::unordered_set<const Fact*> shown_facts;
    const std::uint64_t last_start = context_.budget().spent() + kRequestSteps;
    for (const Offer* next : in_listing_order(offers.ranked)) {
      const Offer& offer = *next;
      const FactPtr& fact = offer.fact();
      auto group = std::find_if(list.facts.begin(), list.facts.end(),
                                [&](const FactRewrites& other) { return other.name == fact->name; });
      const bool is_new = group == list.facts.end();
      const bool is_full = is_new ? list.facts.size() >= query_.fact_limit : group->rewrites.size() >= query_.limit;
      if (is_full || context_.budget().spent() > last_start) {
        (is_new ? list.has_more : group->has_more) = true;
        continue;
      }
      std::optional<ListedRewrite> rewrite;
      attempt(context_.budget(), kSearchSteps, [&] { rewrite = listed(offer); });
      if (!rewrite) continue;
      if (is_new) {
        const bool is_cut = std::find(offers.cut_short.begin(), offers.cut_short.end(), fact) != offers.cut_short.end();
        group = list.facts.insert(group, {fact->name, text_of(fact->statement), {}, is_cut});
      }
      // A name may stand for several statements, of which those are shown that apply.
      if (shown_facts.insert(fact.get()).second && !is_new) group->statement += "; " + text_of(fact->statement);
      group->rewrites.push_back(std::move(*rewrite));
    }
    return list;
  }

 private:
  template <class Printable>
  [[nodiscard]] std::string text_of(const Printable& printable) const {
    return syntax::brief(printable, &context_.scope().notation());
  }

  // Those that the filter names come first, in case the work runs out.
  std::vector<FactPtr> wanted_facts() {
    std::vector<FactPtr> named;
    std::vector<FactPtr> others;
    for (const FactPtr& fact : usable_facts(point_.goal, context_.scope().facts())) {
      if (!query_.fact || fact->name == *query_.fact) (words_left(fact).empty() ? named : others).push_back(fact);
    }
    named.insert(named.end(), others.begin(), others.end());
    return named;
  }

  OfferQuery offer_query() {
    OfferQuery wanted{.from_left = point_.calc != nullptr};
    if (query_.fact || query_.limit > kUsualRewritesPerFact) {
      wanted.instances_per_fact = std::max(kFewestInstancesOnDemand, kInstancesPerListedRewrite * query_.limit);
    }
    if (!query_.selection.empty()) {
      attempt(context_.budget(), kSearchSteps, [&] { wanted.favoured = shown_.foci_of(query_.selection); });
    }
    wanted.admits = [this](const Offer& offer) {
      return (point_.calc == nullptr || offer.application.is_complete()) && passes_filter(offer) &&
             (query_.selection.empty() || redex_of(offer).has_value());
    };
    return wanted;
  }

  // The words of the filter that a result of this fact must hold.
  const std::vector<std::string>& words_left(const FactPtr& fact) {
    if (words_.empty()) return words_;
    const auto [entry, is_new] = words_left_.try_emplace(fact.get());
    if (is_new) entry->second = words_missing_from(fact->name + " " + text_of(fact->statement), words_);
    return entry->second;
  }

  bool passes_filter(const Offer& offer) {
    const std::vector<std::string>& words = words_left(offer.fact());
    if (words.empty()) return true;
    const std::string result = text_of(offer.result);
    context_.budget().spend(result.size());
    return words_missing_from(result, words).empty();
  }

  [[nodiscard]] bool meets_selection(const Spans& redex) const {
    return std::all_of(query_.selection.begin(), query_.selection.end(),
                       [&](Span selected) { return overlaps_any(selected, redex); });
  }

  // Several places may give one result: this is the first that meets the selection.
  std::optional<Spans> redex_of(const Offer& offer) {
    if (offer.kind == Offer::Kind::apply) {
      Spans sides = shown_.spans_of(tactics::Side::left, {});
      for (const Span span : shown_.spans_of(tactics::Side::right, {})) sides.push_back(span);
      return meets_selection(sides) ? std::optional(sides) : std::nullopt;
    }
    std::optional<Spans> found;
    const tactics::Rewrite request{{offer.fact(), offer.application.substitution, offer.backwards}, offer.side};
    tactics::for_each_candidate(context_.matcher(), point_.goal, request, [&](const tactics::Candidate& candidate) {
      if (normal_claim(context_.matcher(), candidate.result) != offer.result) return true;
      Spans redex = shown_.spans_of(offer.side, candidate.instance.place, query_.selection);
      if (meets_selection(redex)) found = std::move(redex);
      return !found;
    });
    return found;
  }

  bool stays_in_selection(const Offer& offer) {
    const auto is_selected = [&](Span part) {
      return std::any_of(query_.selection.begin(), query_.selection.end(),
                         [&](Span selected) { return selected.contains(part); });
    };
    std::optional<Spans> redex;
    if (!query_.selection.empty()) attempt(context_.budget(), kSearchSteps, [&] { redex = redex_of(offer); });
    return redex && std::all_of(redex->begin(), redex->end(), is_selected);
  }

  // After those that close the goal come those that touch nothing but the selection.
  std::vector<const Offer*> in_listing_order(const std::vector<Offer>& ranked) {
    std::vector<const Offer*> first;
    std::vector<const Offer*> later;
    for (const Offer& offer : ranked) (offer.closes || stays_in_selection(offer) ? first : later).push_back(&offer);
    first.insert(first.end(), later.begin(), later.end());
    return first;
  }

  // A fact that proves a failing line becomes its hint.
  [[nodiscard]] std::vector<Edit> new_hint(const std::string& hint) const {
    if (failing_line_->hints) return layout_.replace(failing_line_->hints->span, hint);
    return {{context_.absolute({failing_line_->span.end, failing_line_->span.end}), " " + hint}};
  }

  std::optional<ListedRewrite> listed(const Offer& offer) {
    std::optional<WrittenOffer> written = write_offer(context_, layout_, point_, offer);
    if (!written) return std::nullopt;
    const std::string hint = "by " + offer.fact()->name;
    if (failing_line_ != nullptr && offer.closes) {
      written->step = hint;
      written->edits = new_hint(hint);
    }
    ListedRewrite rewrite{.step = written->step,
                          .backwards = written->backwards,
                          .result = text_of(written->result),
                          .closes = offer.finishes(),
                          .redex = redex_of(offer).value_or(Spans()),
                          .edits = std::move(written->edits)};
    const std::string& ending = point_.calc != nullptr ? hint : rewrite.step;
    rewrite.cursor = rewrite.edits.back().text.rfind(ending) + ending.size();
    for (const Term& variable : offer.fact()->statement.variables) {
      if (const Term value = offer.application.substitution.value_of(variable)) {
        rewrite.substitution.push_back({variable.symbol()->name, text_of(value)});
      }
    }
    for (const tactics::Obligation& obligation : written->application.premises) {
      if (obligation.closed == tactics::Obligation::Closed::no) {
        rewrite.premises.push_back(text_of(obligation.premise.statement));
      }
    }
    return rewrite;
  }

  ItemContext& context_;
  const Layout& layout_;
  const InsertionPoint& point_;
  const syntax::CalcLine* failing_line_;
  const RewriteQuery& query_;
  ShownClaim shown_;
  std::vector<std::string> words_;
  std::unordered_map<const Fact*, std::vector<std::string>> words_left_;
};

}  // namespace

std::optional<RewriteList> list_rewrites(const check::Snapshot& snapshot, Offset cursor, const RewriteQuery& query,
                                         const std::stop_token& stop) {
  const check::Item* item = theorem_at(snapshot, cursor);
  if (item == nullptr) return std::nullopt;
  ItemContext context(*item, stop);
  const Layout layout(context);
  const std::optional<CursorGoals> goals = cursor_goals(context, layout, cursor);
  if (!goals) return std::nullopt;
  if (!goals->point) return RewriteList();
  return RewriteLister(context, layout, *goals, *goals->point, query).run();
}

}  // namespace modulo::ide
