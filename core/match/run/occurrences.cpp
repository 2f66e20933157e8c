#include "match/run/occurrences.hpp"

#include <algorithm>
#include <numeric>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"

namespace modulo::match {

Occurrences::Occurrences(const Rule& rule, const Search& search, Id subject, PositionId position,
                         Normaliser& normaliser, Bags& bags)
    : rule_(rule),
      search_(search),
      subject_(subject),
      position_(position),
      normaliser_(normaliser),
      store_(normaliser.store()),
      bags_(bags),
      pattern_sort_(substitute(rule.from.sort(), rule.given.sorts)),
      wants_function_(is_function(pattern_sort_)) {}

bool Occurrences::visit_instances(const Visitor& visit) {
  visit_ = &visit;
  if (search_.places == Places::joined) {
    if (search_.units != Units::any && substitute(rule_.from, rule_.given).has_variables()) return true;
    find_joining_operators();
    if (joining_.empty()) return true;
  } else {
    find_needed_symbols();
  }
  return walk(subject_, position_);
}

// A constant may be a unit, an operator with laws may collapse, and a call may turn into an application. Every other
// symbol of the pattern is in the redex.
void Occurrences::find_needed_symbols() {
  for_each_subterm(rule_.from, [&](const Term& node) {
    store_.budget().spend();
    if (!node.arguments().empty() && !is_call(node) &&
        normaliser_.signature().relations_with_laws(node.symbol()).empty()) {
      needed_symbols_ |= symbol_bit(*node.symbol());
    }
    return true;
  });
}

std::optional<Obstacle> Occurrences::find_obstacle() {
  wants_forbidden_ = true;
  std::optional<Obstacle> obstacle;
  visit_instances([&](const Instance& instance) {
    obstacle = blame(normaliser_.position_id(instance.position));
    return obstacle->op == nullptr && instance.position.allows(rule_.relation.flip());
  });
  return obstacle;
}

// The operator below which no relation is left, or else the one right above the hole.
Obstacle Occurrences::blame(PositionId hole_position) const {
  const auto is_bare = [&](PositionId position) { return normaliser_.position(position).relations().empty(); };
  Obstacle obstacle;
  if (normaliser_.position(hole_position).allows(rule_.relation.flip())) return obstacle;
  for (const Turn& turn : path_) {
    const Head& head = store_.head_of(turn.node);
    if (!is_bare(turn.position)) obstacle = {head.symbol, head.laws.assoc ? 0 : turn.argument};
  }
  const bool is_too_weak = path_.empty() || (!is_bare(hole_position) && hole_position == position_);
  return is_too_weak ? Obstacle() : obstacle;
}

bool Occurrences::walk(Id node, PositionId position) {
  store_.budget().spend(2);
  if ((needed_symbols_ & ~store_.node(node).symbols) != 0) return true;
  const auto arguments = store_.arguments(node);
  if (!arguments.empty() && barren_.contains({node, position})) return true;
  const std::size_t matched_before = matched_;
  if (!(search_.places == Places::shown ? try_shown(node, position) : try_joined(node, position))) return false;
  if (arguments.empty()) return true;

  const Laws laws = store_.head_of(node).laws;
  PositionId inside = 0;
  for (std::uint32_t i = 0; i < arguments.size(); ++i) {
    if (laws.comm && i > 0 && arguments[i] == arguments[i - 1]) continue;
    if (store_.node(node).has_count && store_.is_count(arguments[i])) continue;
    if (i == 0 || !laws.any()) inside = normaliser_.argument_position(node, position, i);
    path_.push_back({node, position, i});
    if (!platform::deep([&] { return walk(arguments[i], inside); })) return false;
    path_.pop_back();
  }
  // A shared term can have astronomically many copies of one node.
  if (matched_ == matched_before) barren_.emplace(node, position);
  return true;
}

Problem* Occurrences::problem_at(PositionId position, Sort sort) {
  if (normaliser_.position(position).allows(rule_.relation) == wants_forbidden_) return nullptr;
  if (sort && !pattern_sort_.has_variables() && sort != pattern_sort_) return nullptr;
  // Laws can depend on sorts, so the pattern takes the subject's where it can. Sort variables would be confused.
  if (!pattern_sort_.has_variables() || (sort && sort.has_variables())) sort = {};
  const auto [entry, is_new] = problems_.try_emplace({position, sort ? sort : pattern_sort_});
  SortSubstitution sorts;
  if (is_new && (!sort || match_sort(pattern_sort_, sort, sorts))) {
    entry->second = std::make_unique<Problem>(std::vector<Problem::Root>{{rule_.from, position}},
                                              specialise(rule_.given, sorts), search_.units, normaliser_, bags_);
  }
  return entry->second.get();
}

Problem* Occurrences::problem_inside(Id node, PositionId inside) {
  return problem_at(inside, store_.head_of(node).symbol->is_homogeneous() ? store_.node(node).sort : Sort());
}

bool Occurrences::try_shown(Id node, PositionId position) {
  if (Problem* problem = problem_at(position, store_.node(node).sort)) {
    if (!try_site(*problem, {{node}, position, [this, node](RedexPath&) { return hole(store_.node(node).sort); }}))
      return false;
  }
  const Theory theory = store_.head_of(node).theory;
  if (theory != Theory::bag && theory != Theory::word)
    return !wants_function_ || try_partial_applications(node, position);
  if (store_.node(node).arity <= 2 && !store_.node(node).has_count) return true;
  const PositionId inside = normaliser_.argument_position(node, position, 0);
  // Nothing below is rebuilt from this turn, which only tells `blame` what stands above the hole.
  path_.push_back({node, position, kNone});
  if (!(theory == Theory::bag ? try_parts(node, inside) : try_stretches(node, inside))) return false;
  path_.pop_back();
  return true;
}

bool Occurrences::try_partial_applications(Id node, PositionId position) {
  if (store_.node(node).arity == 0 || store_.head_of(node).symbol->form != Symbol::Form::plain) return true;
  const Term whole = store_.term(node);
  const auto arguments = whole.arguments();
  Sort sort = whole.sort();
  for (std::size_t given = arguments.size(); given-- > 0;) {
    store_.budget().spend(8);
    sort = function_sort(arguments[given].sort(), sort);
    Problem* problem = problem_at(0, sort);
    if (problem == nullptr) continue;
    const auto surround = [&](RedexPath&) {
      Term context = Term::hole(sort);
      for (const Term& argument : arguments.subspan(given)) context = call(context, argument);
      return normaliser_.normalise(context, position);
    };
    const Id redex = normaliser_.normalise(partial_application(whole.symbol(), sort, arguments.first(given)), 0);
    if (!try_site(*problem, {{redex}, 0, surround})) return false;
  }
  return true;
}

Ids Occurrences::operands_besides(Id sum, Id leftover, std::vector<std::uint32_t>& numbers) {
  const HeadId head = store_.node(sum).head;
  auto others = store_.node(leftover).head == head ? store_.arguments(leftover) : std::span<const Id>(&leftover, 1);
  const auto operands = store_.arguments(sum);
  const bool has_count = store_.node(sum).has_count;
  store_.budget().spend(operands.size() / 8);
  Ids taken;
  for (std::uint32_t i = 0; i < operands.size(); ++i) {
    if (has_count && i + 1 < operands.size() && store_.is_count(operands[i + 1])) {
      Natural ones = store_.value(operands[i + 1]) + 1;
      for (; !others.empty() && (others.front() == operands[i] || store_.is_count(others.front()));
           others = others.subspan(1)) {
        ones -= others.front() == operands[i] ? 1 : store_.value(others.front());
      }
      store_.append_ones(head, operands[i], ones, taken);
      if (ones > 0) numbers.push_back(i);
      if (ones > 1) numbers.push_back(i + 1);
      ++i;
    } else if (!others.empty() && others.front() == operands[i]) {
      others = others.subspan(1);
    } else {
      taken.push_back(operands[i]);
      numbers.push_back(i);
    }
  }
  return taken;
}

bool Occurrences::try_parts(Id sum, PositionId inside) {
  Problem* problem = problem_inside(sum, inside);
  return problem == nullptr || problem->propose_parts(sum, [&](Id leftover) {
    const HeadId head = store_.node(sum).head;
    std::vector<std::uint32_t> numbers;
    const Ids taken = operands_besides(sum, leftover, numbers);
    if (taken.size() < 2) return true;
    const Id redex = store_.part(sum, taken);
    return try_site(*problem, {{redex}, inside, [&](RedexPath& place) {
                                 place.operands = numbers;
                                 return store_.combine(head, store_.node(sum).sort,
                                                       Ids{leftover, hole(store_.node(redex).sort)});
                               }});
  });
}

bool Occurrences::try_stretches(Id product, PositionId inside) {
  Problem* problem = problem_inside(product, inside);
  if (problem == nullptr) return true;
  const auto operands = store_.arguments(product);
  const auto count = static_cast<std::uint32_t>(operands.size());
  RedexSite site{{product}, inside, [&](RedexPath& place) {
                   const Value& stretch = site.redex;
                   place.operands.resize(stretch.to - stretch.from);
                   std::iota(place.operands.begin(), place.operands.end(), stretch.from);
                   Ids around(operands.begin(), operands.begin() + stretch.from);
                   around.push_back(hole(
                       store_.node(store_.part(product, operands.subspan(stretch.from, place.operands.size()))).sort));
                   around.insert(around.end(), operands.begin() + stretch.to, operands.end());
                   return store_.intern(store_.node(product).head, store_.node(product).sort, around);
                 }};
  const auto [least, most] = problem->stretch_lengths(product);
  for (std::uint32_t from = 0; from < count; ++from) {
    for (std::uint32_t length = std::min({most, count - from, count - 1}); length >= least; --length) {
      site.redex = {product, from, from + length};
      if (!try_site(*problem, site)) return false;
    }
  }
  return true;
}

void Occurrences::find_joining_operators() {
  boost::unordered_flat_set<const Symbol*> operators(search_.more_operators.begin(), search_.more_operators.end());
  for (const Term& term : {rule_.from, rule_.to, store_.term(subject_)}) {
    for_each_subterm(term, [&](const Term& node) {
      store_.budget().spend(2);
      if (node.arguments().size() >= 2) operators.insert(node.symbol());
      return true;
    });
  }
  const Signature& signature = normaliser_.signature();
  for (const Symbol* op : operators) {
    const auto has_unit = [&](const Relation* relation) { return signature.laws(op, relation).unit != nullptr; };
    if (std::ranges::any_of(signature.relations_with_laws(op), has_unit)) joining_.push_back(op);
  }
  std::ranges::sort(joining_, [](const Symbol* left, const Symbol* right) { return compare(*left, *right) < 0; });
}

bool Occurrences::try_joined(Id node, PositionId position) {
  const Sort sort = store_.node(node).sort;
  for (const Symbol* op : joining_) {
    const Laws laws = normaliser_.laws(op, position);
    // Joined to the unit itself, the hole would stand where the normal form already shows one.
    if (laws.unit == nullptr || store_.head_of(node).symbol == laws.unit) continue;
    for (const bool is_after : {true, false}) {
      if (!is_after && laws.comm) continue;
      store_.budget().spend(16);
      const Term unit = is_after ? unit_after(op, laws.unit, sort) : unit_before(op, laws.unit, sort);
      if (!unit) continue;
      const Term gap = Term::hole(unit.sort());
      const Term joined =
          is_after ? Term::apply(op, sort, {store_.term(node), gap}) : Term::apply(op, sort, {gap, store_.term(node)});
      const PositionId inside =
          normaliser_.position_id(normaliser_.signature().argument_position(normaliser_.position(position), joined, 0));
      Problem* problem = problem_at(inside, unit.sort());
      if (problem == nullptr || (search_.units != Units::any && !problem->is_constant())) continue;
      const auto surround = [&](RedexPath& place) {
        place.is_joined = true;
        return normaliser_.normalise(joined, position);
      };
      if (!try_site(*problem, {{normaliser_.normalise(unit, inside)}, inside, surround})) return false;
    }
  }
  return true;
}

bool Occurrences::try_site(Problem& problem, const RedexSite& site) {
  struct Attempt {
    const RedexSite& site;
    std::optional<Instance> instance;
    bool wants_more = true;
  } attempt{site};
  problem.solve({&site.redex, 1}, [this, &attempt](const Substitution& solution) {
    if (!attempt.instance) attempt.instance = begin_occurrence(attempt.site);
    if (!attempt.instance) return false;
    Instance& instance = *attempt.instance;
    ++instance.choice;
    instance.substitution = solution;
    const Term rewritten = plug(instance.context, substitute(rule_.to, solution));
    instance.result = store_.term(normaliser_.normalise(rewritten, position_));
    return attempt.wants_more = (*visit_)(instance);
  });
  return attempt.wants_more;
}

std::optional<Instance> Occurrences::begin_occurrence(const RedexSite& site) {
  ++matched_;
  Instance instance;
  Id context = site.surround(instance.place);
  for (auto turn = path_.rbegin(); turn != path_.rend(); ++turn) {
    if (turn->argument == kNone) continue;
    Ids arguments(store_.arguments(turn->node).begin(), store_.arguments(turn->node).end());
    arguments[turn->argument] = context;
    context = store_.combine(store_.node(turn->node).head, store_.node(turn->node).sort, arguments);
    instance.place.path.push_back(turn->argument);
  }
  if (instance.place.is_joined && !joined_contexts_.insert(context).second) return std::nullopt;
  std::ranges::reverse(instance.place.path);
  const Value& redex = site.redex;
  instance.occurrence = ++found_;
  instance.context = store_.term(context);
  instance.position = normaliser_.position(site.position);
  instance.redex = store_.term(
      redex.is_stretch() ? store_.part(redex.id, store_.arguments(redex.id).subspan(redex.from, redex.to - redex.from))
                         : redex.id);
  return instance;
}

Id Occurrences::hole(Sort sort) {
  return normaliser_.normalise(Term::hole(sort), 0);
}

}  // namespace modulo::match
