#include "match/pattern/plan.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "platform/stack.hpp"

namespace modulo::match {
namespace {

class Planner {
 public:
  Planner(const Normaliser& normaliser, std::span<const Id> patterns)
      : store_(normaliser.store()), patterns_(patterns) {
    for (std::size_t i = 0; i < patterns.size(); ++i) new_register();
    for (const Id pattern : patterns) survey(pattern, true);
    for (auto& [index, views] : views_) {
      const auto finer = [&](Id one, Id other) { return normaliser.is_finer(view_of(one), view_of(other)); };
      std::iter_swap(views.begin(), std::ranges::min_element(views, finer));
      plan_.variables.emplace_back(index, register_of(views.front()));
    }
  }

  Plan roots() {
    for (Register i = 0; i < patterns_.size(); ++i)
      emit({.kind = Kind::copy, .source = i, .target = reach(patterns_[i])});
    return finish();
  }

  Plan part(HeadId sum) {
    plan_.leftover = registers_[kLeftover] = new_register();
    const Id pattern = patterns_[0];
    // Those of a ground pattern have no registers yet.
    for (const Id operand : store_.arguments(pattern)) survey(operand, false);
    open_bag(0, sum, store_.is_variable(pattern) ? patterns_ : store_.arguments(pattern));
    sums_.back().items.insert(sums_.back().items.begin(), {kLeftover, 1});
    return finish();
  }

 private:
  using Kind = Step::Kind;
  static constexpr Id kLeftover = kNone;

  struct Item {
    Id pattern;
    std::uint32_t copies;
  };
  // What is still to be matched of a sum, and of a stretch of a product.
  struct Sum {
    std::uint32_t group;
    HeadId head;
    std::vector<Item> items;
  };
  struct Stretch {
    Register word;
    std::uint32_t low;
    std::uint32_t high;
    std::span<const Id> items;
  };

  [[nodiscard]] bool is_variable(Id pattern) const { return pattern == kLeftover || store_.is_variable(pattern); }
  [[nodiscard]] PositionId view_of(Id variable) const { return store_.head_of(variable).view; }
  [[nodiscard]] const Ids& views_of(Id variable) const { return views_.at(store_.head_of(variable).symbol->index); }
  [[nodiscard]] Register register_of(Id pattern) const { return registers_.at(pattern); }
  [[nodiscard]] bool is_bound(Id pattern) const { return bound_[register_of(pattern)]; }

  Register new_register(Id value = kNone) {
    plan_.registers.push_back(value);
    bound_.push_back(value != kNone);
    return static_cast<Register>(bound_.size() - 1);
  }

  // One register for each distinct subterm, so that a repeated one is matched once.
  void survey(Id pattern, bool sort_may_vary) {
    store_.budget().spend(2);
    const Node& node = store_.node(pattern);
    const Symbol& symbol = *store_.head_of(pattern).symbol;
    const bool is_ground = !node.has_variables && !node.has_sort_variables;
    const bool is_new = !registers_.contains(pattern);
    if (is_new) registers_[pattern] = new_register(is_ground ? pattern : kNone);
    if (is_ground) return;
    if (is_variable(pattern) ? sort_may_vary : is_new && symbol.sort_variables != 0) {
      plan_.sorts.emplace_back(node.sort, register_of(pattern));
    }
    if (!is_new) return;
    if (is_variable(pattern)) views_[symbol.index].push_back(pattern);
    for (const Id argument : store_.arguments(pattern))
      platform::deep([&] { survey(argument, symbol.sort_variables != 0); });
  }

  // Whether the term that a pattern stands for can be worked out from the registers.
  bool is_known(Id pattern) {
    store_.budget().spend();
    if (is_bound(pattern) || buildable_.contains(pattern)) return true;
    if (is_variable(pattern) || store_.node(pattern).has_sort_variables) return false;
    if (store_.head_of(pattern).laws.idem) return false;  // building it could use one operand twice
    const auto known = [&](Id argument) { return platform::deep([&] { return is_known(argument); }); };
    return std::ranges::all_of(store_.arguments(pattern), known) && buildable_.insert(pattern).second;
  }

  Register build(Id pattern) {
    const Register reg = register_of(pattern);
    if (bound_[reg]) return reg;
    Step step{
        .kind = Kind::build, .target = {reg}, .head = store_.node(pattern).head, .sort = store_.node(pattern).sort};
    for (const Id argument : store_.arguments(pattern)) {
      step.targets.push_back({platform::deep([&] { return build(argument); }), true});
    }
    emit(std::move(step));
    bound_[reg] = true;
    return reg;
  }

  // The target for a step that finds the subject of `pattern`, which is then still to be taken apart.
  Target reach(Id pattern) {
    const Target target{register_of(pattern), is_bound(pattern)};
    bound_[target.reg] = true;
    if (!target.is_bound && pattern != kLeftover) reached_.push_back(pattern);
    return target;
  }

  void emit(Step step) {
    store_.budget().spend(24);
    step.previous_choice = plan_.last_choice;
    if (step.is_choice()) plan_.last_choice = static_cast<std::uint32_t>(plan_.steps.size());
    if (plan_.leftover != kNone && step.target.reg == plan_.leftover) plan_.leftover_choice = plan_.last_choice;
    plan_.steps.push_back(std::move(step));
  }

  Plan finish() {
    do {
      while (take_apart() || settle_sums() || settle_stretches()) {
      }
    } while (choose_pair() || choose_operand() || choose_in_stretch() || choose_share());
    return std::move(plan_);
  }

  bool take_apart() {
    if (reached_.empty()) return false;
    const Id pattern = reached_.front();
    reached_.pop_front();
    const HeadId head = store_.node(pattern).head;
    if (is_variable(pattern)) {
      convert_to_other_views(pattern);
      return true;
    }
    switch (store_.head(head).theory) {
      case Theory::free:
        unpack(Kind::unpack, pattern);
        break;
      case Theory::pair:
        pairs_.push_back(pattern);
        break;
      case Theory::word:
        stretches_.push_back({register_of(pattern), plan_.boundaries++, plan_.boundaries++, store_.arguments(pattern)});
        emit_in(stretches_.back(), {.kind = Kind::open_word,
                                    .head = head,
                                    .number = store_.node(pattern).arity,
                                    .sort = store_.node(pattern).sort});
        break;
      case Theory::bag:
        open_bag(register_of(pattern), head, store_.arguments(pattern));
        break;
    }
    return true;
  }

  void convert_to_other_views(Id variable) {
    if (views_of(variable).front() != variable) return;
    for (const Id other : std::span(views_of(variable)).subspan(1)) {
      emit({.kind = Kind::convert, .source = register_of(variable), .target = reach(other), .number = view_of(other)});
    }
  }

  void unpack(Kind kind, Id pattern) {
    Step step{.kind = kind,
              .source = register_of(pattern),
              .head = store_.node(pattern).head,
              .sort = store_.node(pattern).sort};
    for (const Id argument : store_.arguments(pattern)) step.targets.push_back(reach(argument));
    emit(std::move(step));
  }

  bool choose_pair() {
    if (pairs_.empty()) return false;
    unpack(Kind::unpack_either, pairs_.front());
    pairs_.pop_front();
    return true;
  }

  void open_bag(Register source, HeadId head, std::span<const Id> operands) {
    Sum& sum = sums_.emplace_back(Sum{plan_.bags++, head, {}});
    Step step{.kind = Kind::open_bag,
              .source = source,
              .head = head,
              .number = static_cast<std::uint32_t>(operands.size()),
              .sort = store_.node(operands[0]).sort,
              .group = sum.group};
    for (const Id operand : operands) {
      if (sum.items.empty() || sum.items.back().pattern != operand) sum.items.push_back({operand, 0});
      ++sum.items.back().copies;
      if (is_variable(operand) || is_bound(operand)) continue;
      const HeadId needed = store_.node(operand).head;
      if (step.needs.empty() || step.needs.back().first != needed) step.needs.emplace_back(needed, 0);
      ++step.needs.back().second;
    }
    emit(std::move(step));
  }

  bool settle_sums() {
    const std::size_t before = plan_.steps.size();
    std::erase_if(sums_, [&](Sum& sum) {
      std::erase_if(sum.items, [&](const Item& item) {
        if (!is_known(item.pattern)) return false;
        emit({.kind = Kind::remove,
              .source = build(item.pattern),
              .head = sum.head,
              .number = item.copies,
              .sort = store_.node(item.pattern).sort,
              .group = sum.group});
        return true;
      });
      if (sum.items.empty()) {
        emit({.kind = Kind::bag_is_empty, .group = sum.group});
        return true;
      }
      const Item last = sum.items[0];
      if (sum.items.size() > 1 || !is_variable(last.pattern)) return false;
      emit({.kind = Kind::take_rest, .target = reach(last.pattern), .number = last.copies, .group = sum.group});
      return true;
    });
    return plan_.steps.size() > before;
  }

  // The number of an argument by which a sum's operands can be looked up, or kNone.
  std::uint32_t known_argument(Id pattern) {
    if (store_.head_of(pattern).laws.assoc) return kNone;
    const auto arguments = store_.arguments(pattern);
    const auto found = std::ranges::find_if(arguments, [&](Id argument) { return is_known(argument); });
    return found == arguments.end() ? kNone : static_cast<std::uint32_t>(found - arguments.begin());
  }

  bool choose_operand() {
    for (const bool needs_key : {true, false}) {
      for (Sum& sum : sums_) {
        const auto item = std::ranges::find_if(sum.items, [&](const Item& candidate) {
          return !is_variable(candidate.pattern) && (!needs_key || known_argument(candidate.pattern) != kNone);
        });
        if (item == sum.items.end()) continue;
        Step step{.kind = Kind::pick,
                  .head = store_.node(item->pattern).head,
                  .number = item->copies,
                  .sort = store_.node(item->pattern).sort,
                  .group = sum.group};
        if (needs_key) {
          step.place = known_argument(item->pattern);
          step.source = build(store_.arguments(item->pattern)[step.place]);
        }
        step.target = reach(item->pattern);
        emit(std::move(step));
        sum.items.erase(item);
        return true;
      }
    }
    return false;
  }

  bool choose_share() {
    if (sums_.empty()) return false;
    // A sum with a leftover has more ways to be dealt, and a variable that takes its value from elsewhere needs none.
    const auto reluctance = [&](const Sum& sum) {
      if (sum.items[0].pattern == kLeftover) return 2;
      const auto is_derived = [&](const Item& item) { return views_of(item.pattern).front() != item.pattern; };
      return std::ranges::any_of(sum.items, is_derived) ? 1 : 0;
    };
    Sum& sum = *std::ranges::min_element(sums_, {}, reluctance);
    const auto item =
        sum.items[0].pattern == kLeftover ? sum.items.begin() : std::ranges::max_element(sum.items, {}, &Item::copies);
    const Item dealt = *item;
    sum.items.erase(item);
    Step step{.kind = Kind::deal, .target = reach(dealt.pattern), .number = dealt.copies, .group = sum.group};
    for (const Item& other : sum.items) step.later.push_back(other.copies);
    for (const Sum& other : sums_) {
      const auto shared = std::ranges::find(other.items, dealt.pattern, &Item::pattern);
      if (other.head == sum.head && shared != other.items.end()) step.also_in.emplace_back(other.group, shared->copies);
    }
    emit(std::move(step));
    return true;
  }

  void emit_in(const Stretch& stretch, Step step) {
    step.word = stretch.word;
    step.low = stretch.low;
    step.high = stretch.high;
    emit(std::move(step));
  }

  // Emits a step that consumes the item at one end of a stretch.
  void consume(Stretch& stretch, Step step) {
    const bool at_end = step.at_end;
    const std::uint32_t moved = step.moved = plan_.boundaries++;
    emit_in(stretch, std::move(step));
    (at_end ? stretch.high : stretch.low) = moved;
    stretch.items = stretch.items.subspan(at_end ? 0 : 1, stretch.items.size() - 1);
  }

  bool settle_end(Stretch& stretch, bool at_end) {
    if (stretch.items.empty()) return false;
    const Id item = at_end ? stretch.items.back() : stretch.items.front();
    if (!is_variable(item)) {
      consume(stretch, {.kind = Kind::letter, .target = reach(item), .at_end = at_end});
    } else if (is_bound(item)) {
      consume(stretch, {.kind = Kind::skip, .source = register_of(item), .at_end = at_end});
    } else {
      return false;
    }
    return true;
  }

  bool settle_stretches() {
    const std::size_t before = plan_.steps.size();
    for (Stretch& stretch : stretches_) {
      while (settle_end(stretch, false) || settle_end(stretch, true)) {
      }
      if (stretch.items.empty()) emit_in(stretch, {.kind = Kind::word_is_empty});
    }
    std::erase_if(stretches_, [](const Stretch& stretch) { return stretch.items.empty(); });
    if (plan_.steps.size() > before) return true;
    for (Stretch& stretch : stretches_) {
      const auto count = static_cast<std::uint32_t>(stretch.items.size());
      if (std::ranges::count(stretch.items, stretch.items[0]) != count) continue;
      consume(stretch, {.kind = Kind::divide, .target = reach(stretch.items[0]), .number = count});
      return true;
    }
    return false;
  }

  bool choose_in_stretch() {
    for (Stretch& stretch : stretches_) {
      const auto rigid = std::ranges::find_if(stretch.items, [&](Id item) { return !is_variable(item); });
      if (rigid == stretch.items.end()) continue;
      const auto before = static_cast<std::uint32_t>(rigid - stretch.items.begin());
      const auto after = static_cast<std::uint32_t>(stretch.items.size() - before - 1);
      const std::uint32_t moved = std::exchange(plan_.boundaries, plan_.boundaries + 2);
      emit_in(stretch, {.kind = Kind::slide,
                        .target = reach(*rigid),
                        .head = store_.node(*rigid).head,
                        .number = before,
                        .sort = store_.node(*rigid).sort,
                        .moved = moved,
                        .after = after});
      const Stretch rest{stretch.word, moved + 1, stretch.high, stretch.items.last(after)};
      stretch.high = moved;
      stretch.items = stretch.items.first(before);
      stretches_.push_back(rest);
      return true;
    }
    if (stretches_.empty()) return false;
    Stretch& stretch = stretches_.front();
    consume(stretch, {.kind = Kind::cut,
                      .target = reach(stretch.items[0]),
                      .after = static_cast<std::uint32_t>(stretch.items.size() - 1)});
    return true;
  }

  const Store& store_;
  std::span<const Id> patterns_;
  Plan plan_;
  boost::unordered_flat_map<Id, Register> registers_;
  std::vector<bool> bound_;
  boost::unordered_flat_set<Id> buildable_;
  std::map<std::uint32_t, Ids> views_;  // of each variable, the finest first
  std::deque<Id> reached_;
  std::deque<Id> pairs_;
  std::vector<Sum> sums_;
  std::vector<Stretch> stretches_;
};

}  // namespace

Plan plan_roots(const Normaliser& normaliser, std::span<const Id> patterns) {
  return Planner(normaliser, patterns).roots();
}

Plan plan_part(const Normaliser& normaliser, Id pattern, HeadId sum) {
  return Planner(normaliser, {&pattern, 1}).part(sum);
}

}  // namespace modulo::match
