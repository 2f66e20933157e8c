// For the natural numbers, that constructors are injective means that ones cancel, and that they are distinct means
// that nothing equals itself plus something and one. So each known equation of sums is written with as many ones as the
// other equations can bring to light, and its two sides are compared.
#include <algorithm>
#include <map>
#include <set>

#include "platform/stack.hpp"
#include "tactics/congruence/lemmas.hpp"

namespace modulo::tactics::congruence {
namespace {

constexpr std::size_t kMostUnfoldingsPerSum = 4096;
constexpr std::size_t kMostLemmasAtOnce = 16;

struct UnfoldedSum {
  Natural ones;
  Word numbers;  // the nodes that those come from
  Word others;   // roots, sorted
};

class Successors {
 public:
  Successors(const Classes& classes, const DataType& data) : classes_(classes), data_(data) {}

  Lemmas run(const Claim& goal) {
    gather_equations();
    find_definitions();
    std::vector<std::pair<UnfoldedSum, UnfoldedSum>> sums;
    sums.reserve(equations_.size() + definitions_.size());
    for (const auto& [left, right] : equations_) sums.emplace_back(unfolded(left), unfolded(right));
    for (const auto& [root, definition] : definitions_) {
      if (!is_number(root)) sums.emplace_back(UnfoldedSum{.others = {root}}, unfolded({root}));
    }

    // Those with no ones to cancel come first, as they show which lemmas would say nothing new.
    std::ranges::stable_partition(
        sums, [](const auto& sides) { return sides.first.ones.is_zero() || sides.second.ones.is_zero(); });
    std::set<std::tuple<Word, Word, Natural>> known;
    Lemmas lemmas;
    for (auto& [less, more] : sums) {
      if (std::tie(less.ones, less.others) > std::tie(more.ones, more.others)) std::swap(less, more);
      const Natural surplus = more.ones - less.ones;
      if (surplus.is_zero() && less.others == more.others) continue;
      const auto premise = [&one = less, &other = more, this] {
        return Claim{as_found(one), equality(), as_found(other)};
      };
      if (!surplus.is_zero() && std::ranges::includes(more.others, less.others)) {
        const Claim absurd = zero_is_successor(less.others, more.others, surplus);
        return {{premise(), absurd, sum(less.others, less.ones)}, {absurd, goal}};
      }
      const bool is_news = known.emplace(less.others, more.others, surplus).second && !less.ones.is_zero();
      if (is_news && lemmas.size() < kMostLemmasAtOnce) {
        lemmas.push_back({premise(), {sum(less.others, 0), equality(), sum(more.others, surplus)}, sum({}, less.ones)});
      }
    }
    return lemmas;
  }

 private:
  [[nodiscard]] const Term& term(NodeId node) const { return classes_.node(node).term; }

  // How many ones a node is, if it is no sum.
  [[nodiscard]] std::optional<Natural> value_of(NodeId node) const {
    const Symbol* symbol = term(node).symbol();
    if (symbol == data_.zero() || symbol == data_.one()) return symbol == data_.one() ? 1 : 0;
    if (symbol->of == data_.plus() && symbol->one == data_.one()) return term(node).value();
    return std::nullopt;
  }
  [[nodiscard]] bool is_number(NodeId node) const { return value_of(node).has_value(); }

  void gather_equations() {
    classes_.budget().spend(classes_.size() + classes_.derivation_count());
    for (NodeId node = 0; node < classes_.size(); ++node) {
      if (classes_.node(node).relation != equality() || !is_number(node)) continue;
      const auto [first, is_new] = definitions_.try_emplace(classes_.root(node), Word{node});
      if (!is_new) equations_.emplace_back(first->second, Word{node});
    }
    for (DerivationId id = 0; id < classes_.derivation_count(); ++id) {
      const Derivation& equation = classes_.derivation(id);
      const Word& some = equation.left.empty() ? equation.right : equation.left;
      if (equation.op == data_.plus() && !some.empty() && classes_.node(some[0]).relation == equality()) {
        equations_.emplace_back(equation.left, equation.right);
      }
    }
  }

  // A class is defined by a sum that shows a one, or that holds a class which has such a definition.
  void find_definitions() {
    const auto shows_one = [&](NodeId node) {
      const auto found = definitions_.find(classes_.root(node));
      return found != definitions_.end() && term(found->second[0]).symbol() != data_.zero();
    };
    const auto define = [&](const Word& name, Word word) {
      classes_.budget().spend(1 + word.size());
      if (name.size() != 1 || definitions_.contains(classes_.root(name[0]))) return false;
      const auto positive = std::ranges::find_if(word, shows_one);
      if (positive == word.end()) return false;
      std::iter_swap(word.begin(), positive);
      return definitions_.emplace(classes_.root(name[0]), std::move(word)).second;
    };
    for (bool is_busy = true; std::exchange(is_busy, false);) {
      for (const auto& [left, right] : equations_) is_busy = define(left, right) || define(right, left) || is_busy;
    }
  }

  UnfoldedSum unfolded(const Word& word) {
    UnfoldedSum found;
    unfoldings_left_ = kMostUnfoldingsPerSum;
    unfold_into(found, word);
    std::ranges::sort(found.others);
    return found;
  }

  void unfold_into(UnfoldedSum& found, const Word& word) {
    for (const NodeId node : word) {
      classes_.budget().spend(4);
      if (const std::optional<Natural> value = value_of(node)) {
        found.ones += *value;
        found.numbers.push_back(node);
        continue;
      }
      const NodeId root = classes_.root(node);
      const auto definition = definitions_.find(root);
      if (definition == definitions_.end() || unfoldings_left_ == 0 || !unfolding_.insert(root).second) {
        found.others.push_back(root);
        continue;
      }
      --unfoldings_left_;
      platform::deep([&] { unfold_into(found, definition->second); });
      unfolding_.erase(root);
    }
  }

  [[nodiscard]] Term sum(const Word& word, Natural ones) const {
    Summands summands{std::move(ones), {}};
    for (const NodeId node : word) summands.others.push_back(term(node));
    return data_.sum(std::move(summands));
  }

  // What is left once all of the lesser side is cancelled.
  [[nodiscard]] Claim zero_is_successor(const Word& less, const Word& more, const Natural& surplus) const {
    Word rest;
    std::ranges::set_difference(more, less, std::back_inserter(rest));
    return {sum({}, 0), equality(), data_.construct(1, data_.sort, {sum(rest, surplus - 1)})};
  }

  // In the graph's own terms, so that completion can confirm it.
  [[nodiscard]] Term as_found(const UnfoldedSum& found) const {
    Word word = found.others;
    word.insert(word.end(), found.numbers.begin(), found.numbers.end());
    return sum(word, 0);
  }

  const Classes& classes_;
  const DataType& data_;
  std::vector<std::pair<Word, Word>> equations_;
  std::map<NodeId, Word> definitions_;  // by root; the first operand is 0 only if the class is
  std::set<NodeId> unfolding_;
  std::size_t unfoldings_left_ = 0;
};

}  // namespace

Lemmas successor_lemmas(const Graph& graph, const Claim& goal) {
  const Classes& classes = graph.classes();
  std::vector<const DataType*> seen;
  Lemmas lemmas;
  for (NodeId node = 0; node < classes.size(); ++node) {
    const Term& term = classes.node(node).term;
    const DataType* data =
        is_one(term.symbol()) || term.is_numeral() ? graph.signature().data_type(term.sort()) : nullptr;
    if (data == nullptr || !data->is_natural() || std::ranges::count(seen, data) != 0) continue;
    seen.push_back(data);
    std::ranges::move(Successors(classes, *data).run(goal), std::back_inserter(lemmas));
  }
  return lemmas;
}

}  // namespace modulo::tactics::congruence
