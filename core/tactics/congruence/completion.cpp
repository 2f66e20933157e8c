// Knuth-Bendix completion of equations between words. congruence.hpp works through an example.
//
// Once every overlap has been joined, two nodes are equal only if they reduce to one word. A node is reduced only when
// unfolding: otherwise it is its own normal form, and equal nodes have been merged on the way.
#include <algorithm>
#include <bit>
#include <deque>
#include <functional>
#include <iterator>
#include <queue>
#include <tuple>
#include <utility>

#include "tactics/congruence/word_order.hpp"
#include "tactics/congruence/word_theory.hpp"

namespace modulo::tactics::congruence {
namespace {

constexpr std::uint64_t kStepsPerOverlap = 16;
constexpr std::size_t kNodesPerStep = 8;

// A bit for each node of a word, and for each that it has twice in a row: a word has all the bits of its parts.
using Sketch = std::uint64_t;

Sketch sketch_of(const Word& word) {
  constexpr NodeId kHalf = 32;
  Sketch sketch = 0;
  for (std::size_t i = 0; i < word.size(); ++i) {
    sketch |= Sketch{1} << ((word[i] % kHalf) + (i > 0 && word[i] == word[i - 1] ? kHalf : 0));
  }
  return sketch;
}

class Completion final : public WordTheory {
 public:
  Completion(Classes& all, const Symbol* op, Laws laws, bool unfolds)
      : WordTheory(all, op, laws), order_(laws.comm, unfolds) {}

  void retire(NodeId node) override {
    withdraw_all(node);
    if (is_unit(node)) withdraw_all(classes().root(node));
  }

  bool digest() override {
    if (waiting_.empty()) return false;
    const DerivationId equation = waiting_.front();
    waiting_.pop_front();
    orient(from_equation(equation));
    return true;
  }

  bool deduce() override {
    // Ever more rarely, and at the end.
    if ((std::has_single_bit(++turns_) || tasks_.empty()) && std::exchange(has_new_rules_, false)) {
      compare_definitions();
      return true;
    }
    if (tasks_.empty()) return start_again();
    const auto [length, second, first] = tasks_.top();
    tasks_.pop();
    classes().budget().spend(kStepsPerOverlap);
    if (!rules_[second].is_live) return true;
    if (first == kAbsent) {
      find_overlaps(second);
    } else if (rules_[first].is_live) {
      join(rules_[first], rules_[second], length);
    }
    return true;
  }

 private:
  using RuleId = std::uint32_t;
  using Index = boost::unordered_flat_map<NodeId, std::vector<RuleId>>;
  // An overlap: its length and its two rules, last first. With one rule, the search for that rule's overlaps.
  using Task = std::tuple<std::uint32_t, RuleId, RuleId>;

  struct Rule {
    const Word* left;
    const Word* right;
    DerivationId reason;
    bool is_live = true;
    bool is_overlapped = false;
  };

  void take(DerivationId equation) override {
    waiting_.push_back(equation);
    order_.learn(classes().derivation(equation));
  }

  // The live ones. The reference lasts until a rule is added.
  const std::vector<RuleId>& rules_at(Index& index, NodeId node) {
    static const std::vector<RuleId> none;
    const auto found = index.find(node);
    if (found == index.end()) return none;
    classes().budget().spend(found->second.size());
    std::erase_if(found->second, [&](RuleId id) { return !rules_[id].is_live; });
    return found->second;
  }

  void withdraw(RuleId id) {
    if (!std::exchange(rules_[id].is_live, false)) return;
    waiting_.push_back(rules_[id].reason);
    has_lost_rules_ = has_lost_rules_ || has_overlapped_;
  }

  // An overlap may have been joined or skipped thanks to a rule that has gone since, and has perhaps come back turned
  // round. So completion ends only with a round that loses no rule.
  bool start_again() {
    if (!std::exchange(has_lost_rules_, false)) return false;
    has_overlapped_ = false;
    classes().budget().spend(rules_.size());
    for (RuleId id = 0; id < rules_.size(); ++id) {
      rules_[id].is_overlapped = false;
      if (rules_[id].is_live && rules_[id].left->size() > 1) schedule(rules_[id].left->size(), kAbsent, id);
    }
    return true;
  }

  void withdraw_all(NodeId node) {
    for (const RuleId id : rules_at(in_left_, node)) withdraw(id);
    for (const RuleId id : rules_at(in_right_, node)) withdraw(id);
  }

  [[nodiscard]] bool holds(const Word& word, const Word& part) const {
    if (part.size() > word.size()) return false;
    classes().budget().spend(word.size() / kNodesPerStep);
    return is_commutative() ? std::includes(word.begin(), word.end(), part.begin(), part.end())
                            : std::search(word.begin(), word.end(), part.begin(), part.end()) != word.end();
  }

  [[nodiscard]] bool applies(const Word& part, const Word& word, std::size_t offset) const {
    if (is_commutative()) return holds(word, part);
    if (offset + part.size() > word.size()) return false;
    const auto agreed = std::mismatch(part.begin(), part.end(), word.data() + offset).first;
    classes().budget().spend(static_cast<std::size_t>(agreed - part.begin()) / kNodesPerStep);
    return agreed == part.end();
  }

  void rewrite(const Rule& rule, std::size_t offset, Word& word, std::vector<WordRewrite>& rewrites) const {
    classes().budget().spend(rule.left->size() + rule.right->size() + word.size() / kNodesPerStep);
    replace_part(word, *rule.left, *rule.right, offset, is_commutative());
    rewrites.push_back({.source = rule.reason, .offset = static_cast<std::uint32_t>(offset)});
  }

  void reduce(Word& word, std::vector<WordRewrite>& rewrites) {
    rename(word, rewrites);
    for (std::size_t before = SIZE_MAX; std::exchange(before, rewrites.size()) != rewrites.size();) {
      classes().budget().spend(word.size());
      for (std::size_t offset = 0; offset < word.size(); ++offset) {
        if (is_commutative() && offset > 0 && word[offset] == word[offset - 1]) continue;
        for (const RuleId id : rules_at(by_key_, word[offset])) {
          if (!applies(*rules_[id].left, word, offset)) continue;
          rewrite(rules_[id], offset, word, rewrites);
          break;
        }
      }
    }
  }

  void orient(Derivation equation) {
    reduce(equation.left, equation.to_left);
    reduce(equation.right, equation.to_right);
    if (equation.left == equation.right) return;
    if (order_.precedes(equation.left, equation.right)) {
      std::swap(equation.left, equation.right);
      std::swap(equation.to_left, equation.to_right);
    }
    const DerivationId reason = classes().record(std::move(equation));
    const Derivation& kept = classes().derivation(reason);
    if (kept.left.size() > 1 || kept.right.size() > 1) {
      add_rule({&kept.left, &kept.right, reason});
    } else {
      equate_sides(reason);
    }
  }

  void add_rule(const Rule& rule) {
    const Word& left = *rule.left;
    const NodeId rarest = *std::min_element(left.begin(), left.end(), [&](NodeId one, NodeId other) {
      const std::size_t count = in_left_[one].size();
      return count < in_left_[other].size();
    });
    for (const RuleId other : rules_at(in_left_, rarest)) {
      if (holds(*rules_[other].left, left)) withdraw(other);
    }
    const auto id = static_cast<RuleId>(rules_.size());
    rules_.push_back(rule);
    enter(by_key_[is_commutative() ? rarest : left.front()], id);
    for (const NodeId node : left) enter(in_left_[node], id);
    for (const NodeId node : *rule.right) enter(in_right_[node], id);
    has_new_rules_ = true;
    if (left.size() == 1) {
      definitions_.push_back(id);  // no other left side holds its node
    } else {
      schedule(left.size(), kAbsent, id);
    }
  }

  // Reduces each definition, lowest first so that the others profit, and equates nodes with one normal form.
  void compare_definitions() {
    std::erase_if(definitions_, [&](RuleId id) { return !rules_[id].is_live; });
    std::ranges::sort(definitions_, {}, [&](RuleId id) { return order_.height(rules_[id].left->front()); });
    boost::unordered_flat_map<Word, DerivationId> by_normal_form;
    for (const RuleId id : definitions_) {
      Rule& rule = rules_[id];
      Derivation reduced = from_equation(rule.reason);
      reduce(reduced.right, reduced.to_right);
      if (reduced.right != *rule.right) {
        rule.reason = classes().record(std::move(reduced));
        rule.right = &classes().derivation(rule.reason).right;
        for (const NodeId node : *rule.right) enter(in_right_[node], id);
      }
      if (rule.right->size() <= 1) {
        equate_sides(rule.reason);
      } else if (const auto [twin, is_new] = by_normal_form.try_emplace(*rule.right, rule.reason); !is_new) {
        equate_sides(meeting(rule.reason, twin->second));
      }
    }
  }

  // Its left side is one node, and its right side one or none.
  void equate_sides(DerivationId reason) {
    const Derivation& equation = classes().derivation(reason);
    classes().equate(equation.left[0], equation.right.empty() ? unit_for(equation.left[0]) : equation.right[0], reason);
  }

  static void enter(std::vector<RuleId>& list, RuleId id) {
    if (list.empty() || list.back() != id) list.push_back(id);
  }

  void schedule(std::size_t length, RuleId first, RuleId second) {
    classes().budget().spend(kStepsPerOverlap);
    tasks_.emplace(static_cast<std::uint32_t>(length), second, first);
  }

  void find_overlaps(RuleId id) {
    rules_[id].is_overlapped = has_overlapped_ = true;
    const Word& left = *rules_[id].left;
    std::vector<RuleId> partners;
    for (const NodeId node : is_commutative() ? left : Word{left.front(), left.back()}) {
      for (const RuleId other : rules_at(in_left_, node)) {
        if (rules_[other].is_overlapped) partners.push_back(other);
      }
    }
    std::sort(partners.begin(), partners.end());
    partners.erase(std::unique(partners.begin(), partners.end()), partners.end());
    if (is_commutative()) return schedule_unions(id, partners);
    for (const RuleId other : partners) {
      schedule_stretches(id, other);
      if (other != id) schedule_stretches(other, id);
    }
  }

  // An overlap that holds another of the same rule follows from that one, and from the overlap of the two partners.
  void schedule_unions(RuleId id, const std::vector<RuleId>& partners) {
    const Word& left = *rules_[id].left;
    std::vector<std::pair<Word, RuleId>> extensions;  // what each partner adds to the left side
    for (const RuleId other : partners) {
      if (other == id) continue;
      classes().budget().spend(2 + (rules_[other].left->size() / kNodesPerStep));
      std::ranges::set_difference(*rules_[other].left, left,
                                  std::back_inserter(extensions.emplace_back(Word(), other).first));
    }
    std::ranges::stable_sort(extensions, {}, [](const auto& extension) { return extension.first.size(); });
    std::vector<std::pair<const Word*, Sketch>> least;
    for (const auto& [added, other] : extensions) {
      classes().budget().spend(least.size() / kNodesPerStep);
      const Word& word = added;
      const Sketch sketch = sketch_of(word);
      const auto is_held = [&](const auto& kept) { return (kept.second & ~sketch) == 0 && holds(word, *kept.first); };
      if (std::ranges::any_of(least, is_held)) continue;
      least.emplace_back(&word, sketch);
      schedule(left.size() + word.size(), other, id);
    }
  }

  // Wherever the first rule's left side ends as the second's begins.
  void schedule_stretches(RuleId first, RuleId second) {
    const Word& head = *rules_[first].left;
    const Word& tail = *rules_[second].left;
    for (std::size_t shared = 1; shared < std::min(head.size(), tail.size()); ++shared) {
      classes().budget().spend(1 + shared / (kNodesPerStep * kNodesPerStep));
      if (std::equal(head.end() - static_cast<std::ptrdiff_t>(shared), head.end(), tail.begin())) {
        schedule(head.size() + tail.size() - shared, first, second);
      }
    }
  }

  void join(const Rule& first, const Rule& second, std::size_t length) {
    const Word& head = *first.left;
    const Word& tail = *second.left;
    Word peak = is_commutative() ? word_union(head, tail) : head;
    peak.insert(peak.end(), tail.end() - static_cast<std::ptrdiff_t>(length - peak.size()), tail.end());
    Derivation equation = from_peak(peak);
    rewrite(first, 0, equation.left, equation.to_left);
    rewrite(second, length - tail.size(), equation.right, equation.to_right);
    orient(std::move(equation));
  }

  WordOrder order_;
  std::vector<Rule> rules_;
  std::vector<RuleId> definitions_;  // those whose left side is one node
  bool has_new_rules_ = false;       // since the definitions were compared
  bool has_overlapped_ = false;      // in this round
  bool has_lost_rules_ = false;      // since then
  std::size_t turns_ = 0;
  Index by_key_;  // each rule once: under its first node, or with `comm` a rare one
  Index in_left_;
  Index in_right_;
  std::deque<DerivationId> waiting_;
  std::priority_queue<Task, std::vector<Task>, std::greater<>> tasks_;  // shortest first, so that each gets its turn
};

}  // namespace

std::unique_ptr<WordTheory> make_completion(Classes& classes, const Symbol* op, Laws laws, bool unfolds) {
  return std::make_unique<Completion>(classes, op, laws, unfolds);
}

}  // namespace modulo::tactics::congruence
