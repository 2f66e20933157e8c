// Each side of the goal grows a tree of terms, and a term in both trees is a proof. No one order of growing suits every
// goal, so each tree has several agendas, and the one that has had the least work goes next.
#include "search/search.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <functional>
#include <optional>
#include <queue>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "search/neighbours.hpp"
#include "tactics/certifier.hpp"
#include "tactics/matching.hpp"

namespace modulo::search {
namespace {

constexpr std::size_t kMostTermsKept = 400'000;
constexpr std::uint32_t kDeepestTree = 12;
constexpr std::uint64_t kStepsPerTermReached = 40;
// A term may grow to this many times the larger side, and by this many nodes more.
constexpr std::uint64_t kGrowthFactor = 4;
constexpr std::uint64_t kGrowthAllowance = 40;
// In nodes of a term.
constexpr std::uint64_t kCostOfMove = 2;
constexpr std::uint64_t kCostOfGuess = 4;

struct Waypoint {
  Term term;
  const Waypoint* parent = nullptr;
  tactics::Use hint;  // that leads here from the parent
  std::uint32_t depth = 0;
  std::uint32_t guesses = 0;
  bool has_crossed = false;           // its path holds the one line of a relation that is not reflexive
  std::array<bool, 2> is_expanded{};  // by NeighbourKind
};

struct Agenda {
  enum class Order : std::uint8_t { promise, depth };
  using Entry = std::pair<std::uint64_t, std::size_t>;  // a rank, and the number of a waypoint

  NeighbourKind kind;
  Order order;
  std::uint64_t price;  // of a step: a dearer agenda gets a smaller share
  std::uint64_t charged = 0;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
};

struct SearchTree {
  tactics::Side end;
  std::deque<Waypoint> waypoints;
  std::array<std::unordered_map<Term, Waypoint*>, 2> known;  // by `has_crossed`
  std::unordered_set<Term> root_parts;
  std::array<Agenda, 3> agendas{{{NeighbourKind::direct, Agenda::Order::promise, 1},
                                 {NeighbourKind::direct, Agenda::Order::depth, 1},
                                 {NeighbourKind::guess, Agenda::Order::promise, 2}}};

  auto& known_with(bool has_crossed) { return known.at(has_crossed ? 1 : 0); }
};

class ProofSearch {
 public:
  ProofSearch(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts,
              const SearchOptions& options)
      : matcher_(matcher),
        goal_(goal),
        facts_(facts),
        options_(options),
        start_(matcher.budget().spent()),
        is_plain_(!goal.claim.relation->is_reflexive()),
        largest_(kGrowthFactor * std::max(goal.claim.left.size(), goal.claim.right.size()) + kGrowthAllowance),
        neighbours_(matcher, goal, facts) {}

  // Goes on until the budget stops it, if nothing else does.
  SearchResult::End run() {
    plant();
    try_single_lines();
    while (!is_found_) {
      if (term_count() >= kMostTermsKept) return SearchResult::End::out_of_room;
      if (!take_turn()) return SearchResult::End::no_moves;
      if (options_.report) options_.report(percent_used());
    }
    return SearchResult::End::found;
  }

  [[nodiscard]] std::size_t term_count() const { return left_.waypoints.size() + right_.waypoints.size(); }

 private:
  [[nodiscard]] std::uint64_t spent() const { return matcher_.budget().spent() - start_; }
  [[nodiscard]] unsigned percent_used() const {
    const std::uint64_t of_steps = 100 * spent() / std::max<std::uint64_t>(options_.steps, 1);
    const std::uint64_t most = std::max<std::uint64_t>(of_steps, 100 * term_count() / kMostTermsKept);
    return static_cast<unsigned>(std::min<std::uint64_t>(most, 100));
  }
  SearchTree& facing(const SearchTree& tree) { return &tree == &left_ ? right_ : left_; }

  void plant() {
    for (SearchTree* tree : {&left_, &right_}) {
      const Term& side = tree == &left_ ? goal_.claim.left : goal_.claim.right;
      const Term root = matcher_.normalise(side, tactics::position_in_goal(goal_.claim.relation, tree->end));
      for_each_subterm(root, [&](const Term& part) { return tree->root_parts.insert(part).second; });
      keep(*tree, {.term = root});
    }
  }

  // A calc line matches both its terms at once, so it needs no guesses.
  void try_single_lines() {
    const Claim& claim = goal_.claim;
    for (const FactPtr& fact : facts_) {
      if (is_found_ || spent() >= options_.steps / 4) return;
      const auto line = confirmed_line(matcher_, goal_, claim.left, claim.right, claim.relation, {fact});
      is_found_ = line && options_.accept({*line});
    }
  }

  // False if nothing is left to do.
  bool take_turn() {
    std::pair<SearchTree*, Agenda*> next;
    for (SearchTree* tree : {&left_, &right_}) {
      for (Agenda& agenda : tree->agendas) {
        // An agenda saves up no credit while it is idle.
        if (agenda.waiting.empty()) {
          agenda.charged = std::max(agenda.charged, level_);
        } else if (next.second == nullptr || agenda.charged < next.second->charged) {
          next = {tree, &agenda};
        }
      }
    }
    if (next.second == nullptr) return false;
    SearchTree& tree = *next.first;
    Agenda& agenda = *next.second;
    level_ = agenda.charged;
    Waypoint& from = tree.waypoints[agenda.waiting.top().second];
    agenda.waiting.pop();
    if (std::exchange(from.is_expanded.at(static_cast<std::size_t>(agenda.kind)), true)) return true;
    const std::uint64_t before = spent();
    neighbours_.visit(from.term, tree.end, agenda.kind, is_plain_ && !from.has_crossed,
                      [&](const Neighbour& neighbour) {
                        reach(tree, from, neighbour, agenda.kind);
                        return meeting_.first == nullptr;
                      });
    // Outside the visitor, whose allowance is too small for this.
    if (meeting_.first != nullptr) is_found_ = propose(std::exchange(meeting_, {}));
    agenda.charged += agenda.price * (spent() - before);
    return true;
  }

  void reach(SearchTree& tree, const Waypoint& from, const Neighbour& neighbour, NeighbourKind kind) {
    if (neighbour.result.size() > largest_) return;
    const bool has_crossed = from.has_crossed || neighbour.crosses;
    const auto known = tree.known_with(has_crossed).find(neighbour.result);
    const bool is_new = known == tree.known_with(has_crossed).end();
    if (!is_new && known->second->depth <= from.depth + 1) return;
    Waypoint next{.term = neighbour.result,
                  .parent = &from,
                  .hint = {neighbour.fact, neighbour.values},
                  .depth = from.depth + 1,
                  .guesses = from.guesses + (kind == NeighbourKind::guess ? 1 : 0),
                  .has_crossed = has_crossed};
    if (!is_new) {
      next.is_expanded = known->second->is_expanded;
      *known->second = std::move(next);  // a shorter way there
      return;
    }
    matcher_.budget().spend(kStepsPerTermReached + 2 * std::uint64_t{neighbour.result.size()});
    const Waypoint* reached = &keep(tree, std::move(next));
    const auto& others = facing(tree).known_with(is_plain_ && !has_crossed);
    if (const auto other = others.find(neighbour.result); other != others.end()) {
      meeting_ = {reached, other->second};
      if (&tree == &right_) std::swap(meeting_.first, meeting_.second);
    }
  }

  const Waypoint& keep(SearchTree& tree, Waypoint reached) {
    Waypoint& kept = tree.waypoints.emplace_back(std::move(reached));
    tree.known_with(kept.has_crossed).emplace(kept.term, &kept);
    if (kept.depth >= kDeepestTree) return kept;
    // Small terms promise most, and those made of parts of the other side.
    std::uint64_t cost = kept.term.size() + kCostOfMove * kept.depth + kCostOfGuess * kept.guesses;
    const std::unordered_set<Term>& wanted = facing(tree).root_parts;
    for_each_subterm(kept.term, [&](const Term& part) {
      const bool is_foreign = !wanted.contains(part);
      if (is_foreign) ++cost;
      return is_foreign;
    });
    const std::uint64_t layer = std::uint64_t{kept.depth + kept.guesses} << 40U;
    for (Agenda& agenda : tree.agendas)
      agenda.waiting.emplace(agenda.order == Agenda::Order::depth ? layer + cost : cost, tree.waypoints.size() - 1);
    return kept;
  }

  using Meeting = std::pair<const Waypoint*, const Waypoint*>;  // one term in the left tree and in the right

  bool propose(Meeting meeting) {
    const auto relation_into = [&](const Waypoint* at) {
      return at->has_crossed == at->parent->has_crossed ? tactics::rewriting_relation(goal_.claim.relation)
                                                        : goal_.claim.relation;
    };
    Chain path;
    for (const Waypoint* at = meeting.first; at->parent != nullptr; at = at->parent)
      path.push_back({relation_into(at), at->term, at->hint});
    std::ranges::reverse(path);
    for (const Waypoint* at = meeting.second; at->parent != nullptr; at = at->parent)
      path.push_back({relation_into(at), at->parent->term, at->hint});
    const std::optional<Chain> chain = polished(matcher_, goal_, std::move(path));
    return chain && options_.accept(*chain);
  }

  match::Matcher& matcher_;
  const tactics::Goal& goal_;
  std::span<const FactPtr> facts_;
  const SearchOptions& options_;
  std::uint64_t start_;
  bool is_plain_;
  std::uint64_t largest_;
  Neighbours neighbours_;
  SearchTree left_{tactics::Side::left};
  SearchTree right_{tactics::Side::right};
  std::uint64_t level_ = 0;  // what the last agenda had been charged when its turn came
  Meeting meeting_;
  bool is_found_ = false;
};

}  // namespace

SearchResult search_proof(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts,
                          const SearchOptions& options) {
  std::optional<ProofSearch> search;
  SearchResult::End end = SearchResult::End::out_of_steps;
  matcher.budget().within(std::min(options.steps, UINT64_MAX / 4),
                          [&] { end = search.emplace(matcher, goal, facts, options).run(); });
  if (options.report) options.report(100);
  return {end, search ? search->term_count() : 0};
}

}  // namespace modulo::search
