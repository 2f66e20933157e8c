#include "coq/joints.hpp"

#include <algorithm>
#include <array>
#include <boost/unordered/unordered_flat_set.hpp>

#include "coq/rearranger.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {

void Joints::connect(const Term& from, const Term& to, const Position& position, std::vector<Move>& path) {
  if (from == to) return;
  const Route out = normalise(from, place_of(position));
  const Route home = normalise(to, place_of(position));
  if (out.end != home.end) throw Unexportable("one of its steps could not be retraced for Coq");
  for (const Bridge& bridge : out.bridges) path.push_back(bridge.there);
  for (std::size_t i = home.bridges.size(); i-- > 0;) path.push_back(home.bridges[i].back);
}

Joints::Place& Joints::place_of(const Position& position) {
  const auto found = std::ranges::find(places_, position, &Place::position);
  return found != places_.end() ? *found : places_.emplace_back(Place{.position = position});
}

void Joints::extend(Route& route, const Move& there, const Move& back) {
  route.end = there.to;
  Bridge bridge{there, back};
  if (!route.bridges.empty()) {
    const Bridge& last = route.bridges.back();
    const Directed weaker = there.relation.implies(last.there.relation) ? last.there.relation : there.relation;
    if (last.there.relation.implies(weaker)) {
      bridge = {moves_.composed(std::array{last.there, there}, weaker),
                moves_.composed(std::array{back, last.back}, weaker)};
      route.bridges.pop_back();
    }
  }
  if (bridge.there.relation.relation()->is_symmetric()) bridge.back = moves_.reversed(bridge.there);
  route.bridges.push_back(std::move(bridge));
}

Joints::Route Joints::normalise(const Term& term, Place& place) {
  if (term.arguments().empty()) return {.end = term};
  if (const auto found = place.routes.find(term); found != place.routes.end()) return found->second;
  const Laws laws = moves_.signature().laws(term.symbol(), place.position);
  Route route = normalise_operands(term, place, laws.assoc);
  if (laws.assoc) {
    apply_associative_laws(route, laws, place);
  } else if (laws.any()) {
    apply_binary_laws(route, laws, place);
  }
  return place.routes[term] = std::move(route);
}

Joints::Route Joints::normalise_operands(const Term& term, Place& place, bool is_associative) {
  Route route{.end = term};
  for (std::size_t i = 0; i < term.arguments().size(); ++i) {
    const Term& argument = term.arguments()[i];
    Place& below = place_of(moves_.signature().argument_position(place.position, term, i));
    const Route inner = platform::deep([&] {
      return is_associative && argument.symbol() == term.symbol() ? normalise_operands(argument, below, true)
                                                                  : normalise(argument, below);
    });
    for (const Bridge& bridge : inner.bridges) {
      const Move there = moves_.lifted(route.end, place.position, i, bridge.there);
      extend(route, there, moves_.lifted(route.end, place.position, i, bridge.back));
    }
  }
  return route;
}

Term Joints::class_of(const Term& term, std::vector<Term> operands, bool is_commutative) {
  if (is_commutative) {
    for (const Term& operand : operands) terms_.of(operand);  // numbers them before the sort picks an order
    std::ranges::sort(operands, {}, [&](const Term& operand) { return terms_.of(operand); });
  }
  return Term::apply(term.symbol(), term.sort(), operands);
}

void Joints::apply_associative_laws(Route& route, const Laws& laws, Place& place) {
  const Term written = route.end;
  std::vector<Term> operands = operands_of(written.symbol(), written);
  boost::unordered_flat_set<Term, std::hash<Term>> seen;
  const bool is_tidy = std::erase_if(operands, [&](const Term& operand) {
                         return operand.symbol() == laws.unit || (laws.idem && !seen.insert(operand).second);
                       }) == 0;
  Term normal;
  if (operands.size() < 2) {
    normal = operands.empty() ? Term::apply(laws.unit, written.sort()) : operands.front();
  } else {
    const Term tidy = is_tidy ? written : terms_.nested(Term::apply(written.symbol(), written.sort(), operands));
    normal = place.normal_forms.emplace(class_of(written, operands, laws.comm), tidy).first->second;
  }
  if (normal == written) return;
  extend(route,
         Rearranger(moves_, written, moves_.signature().equivalence_at(place.position)).between(written, normal));
  if (operands.size() == 1) move_up(route, place);
}

void Joints::apply_binary_laws(Route& route, const Laws& laws, Place& place) {
  const Term written = route.end;
  const Relation* equivalence = moves_.signature().equivalence_at(place.position);
  const std::vector<Term> operands(written.arguments().begin(), written.arguments().end());
  if (operands[0].symbol() == laws.unit || operands[1].symbol() == laws.unit) {
    const kernel::Law law = operands[0].symbol() == laws.unit ? kernel::Law::left_unit : kernel::Law::right_unit;
    extend(route, moves_.by_law(law, written, equivalence));
    move_up(route, place);
  } else if (place.normal_forms.emplace(class_of(written, operands, laws.comm), written).first->second != written) {
    extend(route, moves_.by_law(kernel::Law::comm, written, equivalence));
  }
}

// The one operand that is left now stands where more laws may hold.
void Joints::move_up(Route& route, Place& place) {
  const Route rest = platform::deep([&] { return normalise(route.end, place); });
  for (const Bridge& bridge : rest.bridges) extend(route, bridge.there, bridge.back);
}

}  // namespace modulo::coq
