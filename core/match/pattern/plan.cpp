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
    for (Register i = 0; i < patterns_.size(); ++i) emit(plan::Copy{i, reach(patterns_[i])});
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
  static constexpr Id kLeftover = kNone;

  struct Item {
    Id pattern;
    std::uint32_t copies;
  };
  // What is still to be matched of a sum, and of a stretch of a product.
  struct Sum {
    plan::BagId bag;
    HeadId head;
    std::vector<Item> items;
  };
  struct Stretch : plan::Stretch {
    std::span<const Id> items;
  };

  [[nodiscard]] bool is_variable(Id pattern) const { return pattern == kLeftover || store_.is_variable(pattern); }
  [[nodiscard]] PositionId view_of(Id variable) const { return store_.head_of(variable).view; }
  [[nodiscard]] const Ids& views_of(Id variable) const { return views_.at(store_.head_of(variable).symbol->index); }
  [[nodiscard]] Register register_of(Id pattern) const { return registers_.at(pattern); }
  [[nodiscard]] plan::Operator operator_of(Id pattern) const {
    return {store_.node(pattern).head, store_.node(pattern).sort};
  }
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
    plan::Build built{.op = operator_of(pattern), .target = {reg, false}};
    for (const Id argument : store_.arguments(pattern)) {
      built.arguments.push_back(platform::deep([&] { return build(argument); }));
    }
    emit(std::move(built));
    bound_[reg] = true;
    return reg;
  }

  // The target for the next instruction, which finds the subject of `pattern`. That is then still to be taken apart.
  plan::Target reach(Id pattern) {
    const plan::Target target{register_of(pattern), is_bound(pattern)};
    bound_[target.reg] = true;
    if (pattern == kLeftover) plan_.leftover_known_after = plan_.instructions.size() + 1;
    if (!target.is_bound && pattern != kLeftover) reached_.push_back(pattern);
    return target;
  }

  void emit(plan::Instruction instruction) {
    store_.budget().spend(24);
    plan_.instructions.push_back(std::move(instruction));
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
        emit(unpack(pattern));
        break;
      case Theory::pair:
        pairs_.push_back(pattern);
        break;
      case Theory::word:
        stretches_.push_back(
            {{register_of(pattern), plan_.boundaries++, plan_.boundaries++}, store_.arguments(pattern)});
        emit(plan::OpenWord{stretches_.back(), operator_of(pattern), store_.node(pattern).arity});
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
      emit(plan::Convert{register_of(variable), view_of(other), reach(other)});
    }
  }

  plan::Unpack unpack(Id pattern) {
    plan::Unpack made{register_of(pattern), operator_of(pattern)};
    for (const Id argument : store_.arguments(pattern)) made.arguments.push_back(reach(argument));
    return made;
  }

  bool choose_pair() {
    if (pairs_.empty()) return false;
    emit(plan::UnpackEither{unpack(pairs_.front())});
    pairs_.pop_front();
    return true;
  }

  void open_bag(Register source, HeadId head, std::span<const Id> operands) {
    Sum& sum = sums_.emplace_back(Sum{plan_.bags++, head, {}});
    plan::OpenBag open{
        sum.bag, source, {head, store_.node(operands[0]).sort}, static_cast<std::uint32_t>(operands.size())};
    auto& needs = open.least_with_head;
    for (const Id operand : operands) {
      if (sum.items.empty() || sum.items.back().pattern != operand) sum.items.push_back({operand, 0});
      ++sum.items.back().copies;
      if (is_variable(operand) || is_bound(operand)) continue;
      const HeadId needed = store_.node(operand).head;
      if (needs.empty() || needs.back().first != needed) needs.emplace_back(needed, 0);
      ++needs.back().second;
    }
    emit(std::move(open));
  }

  bool settle_sums() {
    const std::size_t before = plan_.instructions.size();
    std::erase_if(sums_, [&](Sum& sum) {
      std::erase_if(sum.items, [&](const Item& item) {
        if (!is_known(item.pattern)) return false;
        emit(plan::Remove{sum.bag, build(item.pattern), {sum.head, store_.node(item.pattern).sort}, item.copies});
        return true;
      });
      if (sum.items.empty()) {
        emit(plan::BagIsEmpty{sum.bag});
        return true;
      }
      const Item last = sum.items[0];
      if (sum.items.size() > 1 || !is_variable(last.pattern)) return false;
      emit(plan::TakeRest{sum.bag, last.copies, reach(last.pattern)});
      return true;
    });
    return plan_.instructions.size() > before;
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
        plan::Pick pick{sum.bag, operator_of(item->pattern), item->copies};
        if (needs_key) {
          pick.key_index = known_argument(item->pattern);
          pick.key = build(store_.arguments(item->pattern)[pick.key_index]);
        }
        pick.target = reach(item->pattern);
        emit(pick);
        sum.items.erase(item);
        return true;
      }
    }
    return false;
  }

  bool choose_share() {
    if (sums_.empty()) return false;
    // A sum with a leftover has more ways to be shared, and a variable that takes its value from elsewhere needs none.
    const auto reluctance = [&](const Sum& sum) {
      if (sum.items[0].pattern == kLeftover) return 2;
      const auto is_derived = [&](const Item& item) { return views_of(item.pattern).front() != item.pattern; };
      return std::ranges::any_of(sum.items, is_derived) ? 1 : 0;
    };
    Sum& sum = *std::ranges::min_element(sums_, {}, reluctance);
    const auto item =
        sum.items[0].pattern == kLeftover ? sum.items.begin() : std::ranges::max_element(sum.items, {}, &Item::copies);
    const Item taker = *item;
    sum.items.erase(item);
    plan::Partition partition{sum.bag, taker.copies, reach(taker.pattern)};
    for (const Item& other : sum.items) partition.later_copies.push_back(other.copies);
    for (const Sum& other : sums_) {
      const auto shared = std::ranges::find(other.items, taker.pattern, &Item::pattern);
      if (other.head == sum.head && shared != other.items.end())
        partition.also_in.emplace_back(other.bag, shared->copies);
    }
    emit(std::move(partition));
    return true;
  }

  // Drops the item at one end of a stretch, for the instruction that matches it there.
  plan::End consume(Stretch& stretch, bool is_high) {
    const plan::End end{stretch, is_high, plan_.boundaries++};
    (is_high ? stretch.high : stretch.low) = end.inner;
    stretch.items = stretch.items.subspan(is_high ? 0 : 1, stretch.items.size() - 1);
    return end;
  }

  bool settle_end(Stretch& stretch, bool is_high) {
    if (stretch.items.empty()) return false;
    const Id item = is_high ? stretch.items.back() : stretch.items.front();
    if (!is_variable(item)) {
      emit(plan::Letter{consume(stretch, is_high), reach(item)});
    } else if (is_bound(item)) {
      emit(plan::Skip{consume(stretch, is_high), register_of(item)});
    } else {
      return false;
    }
    return true;
  }

  bool settle_stretches() {
    const std::size_t before = plan_.instructions.size();
    for (Stretch& stretch : stretches_) {
      while (settle_end(stretch, false) || settle_end(stretch, true)) {
      }
      if (stretch.items.empty()) emit(plan::WordIsEmpty{stretch});
    }
    std::erase_if(stretches_, [](const Stretch& stretch) { return stretch.items.empty(); });
    if (plan_.instructions.size() > before) return true;
    for (Stretch& stretch : stretches_) {
      const auto count = static_cast<std::uint32_t>(stretch.items.size());
      if (std::ranges::count(stretch.items, stretch.items[0]) != count) continue;
      const plan::Target target = reach(stretch.items[0]);
      emit(plan::Divide{consume(stretch, false), target, count});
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
      const plan::Slide slide{stretch, operator_of(*rigid), reach(*rigid),     before,
                              after,   plan_.boundaries++,  plan_.boundaries++};
      emit(slide);
      const Stretch rest{{stretch.word, slide.after, stretch.high}, stretch.items.last(after)};
      stretch.high = slide.before;
      stretch.items = stretch.items.first(before);
      stretches_.push_back(rest);
      return true;
    }
    if (stretches_.empty()) return false;
    Stretch& stretch = stretches_.front();
    const plan::Target target = reach(stretch.items[0]);
    const plan::End end = consume(stretch, false);
    emit(plan::Cut{end, target, static_cast<std::uint32_t>(stretch.items.size())});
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
