#include "formats/coq/ac_equality_proof.hpp"

#include <algorithm>
#include <array>
#include <boost/unordered/unordered_flat_set.hpp>

#include "formats/coq/rearranger.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {

void Joints::connect(const Term& from, const Term& to, const Position& position, std::vector<Move>& path) {
  if (from == to) return;
  if (position == Position(equality())) return path.push_back(equate(from, to));
  connect_by_normal_forms(from, to, place_of(position), path);
}

void Joints::connect_by_normal_forms(const Term& from, const Term& to, Place& place, std::vector<Move>& path) {
  const Route out = normalise(from, place);
  const Route home = normalise(to, place);
  if (out.end != home.end) throw Unexportable("one of its steps could not be retraced for Coq");
  for (const Bridge& bridge : out.bridges) path.push_back(bridge.there);
  for (std::size_t i = home.bridges.size(); i-- > 0;) path.push_back(home.bridges[i].back);
}

Move Joints::equate(const Term& from, const Term& to) {
  const std::pair key{terms_.of(from), terms_.of(to)};
  if (const auto found = equations_.find(key); found != equations_.end()) return found->second;
  const auto laws = [&](const Term& term) { return moves_.signature().laws(term.symbol()); };
  const Term& product = laws(from).assoc ? from : to;
  std::vector<Move> path;
  platform::deep([&] {
    if (from.symbol() == to.symbol() && !laws(from).any()) {
      equate_arguments(from, to, path);
    } else if (laws(product).assoc && product.symbol()->is_homogeneous() && has_only_equality_below(product)) {
      equate_products(product, from, to, path);
    }
    if (path.empty()) connect_by_normal_forms(from, to, place_of(Position(equality())), path);
  });
  return equations_[key] = moves_.composed(path, equality());
}

bool Joints::has_only_equality_below(const Term& term) const {
  const Position exact(equality());
  for (std::size_t i = 0; i < term.arguments().size(); ++i) {
    if (moves_.signature().argument_position(exact, term, i) != exact) return false;
  }
  return true;
}

void Joints::equate_arguments(const Term& from, const Term& to, std::vector<Move>& path) {
  if (!has_only_equality_below(from)) return;
  for (std::size_t i = 0; i < from.arguments().size(); ++i) {
    if (from.arguments()[i] == to.arguments()[i]) continue;
    const Move inner = equate(from.arguments()[i], to.arguments()[i]);
    path.push_back(moves_.lifted(path.empty() ? from : path.back().to, Position(equality()), i, inner));
  }
}

// Adds nothing if it fails.
void Joints::equate_products(const Term& product, const Term& from, const Term& to, std::vector<Move>& path) {
  const Laws laws = moves_.signature().laws(product.symbol());
  const Cuts cuts = cut(product.symbol(), laws, from, to);
  const auto forms = common_forms(cuts, laws);
  const auto prepare = [&](const Term& term, std::span<const Piece> pieces, std::span<const Term> wanted) {
    return replace(term, pieces, wanted);
  };
  const std::optional<Move> out = prepare(from, cuts[0], forms[0]);
  const std::optional<Move> home = prepare(to, cuts[1], forms[1]);
  const Term& start = out ? out->to : from;
  const Term& end = home ? home->to : to;
  if (!is_matched(cut(product.symbol(), laws, start, end))) return;
  if (out) path.push_back(*out);
  if (start != end) path.push_back(Rearranger(moves_, product, equality()).between(start, end));
  if (home) path.push_back(moves_.reversed(*home));
}

std::array<std::vector<Term>, 2> Joints::common_forms(const Cuts& cuts, const Laws& laws) {
  std::array<std::vector<Term>, 2> forms;
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Piece& piece : cuts.at(side)) {
      if (!piece.is_matched) forms.at(side).push_back(piece.term);
    }
  }
  if (!laws.idem && forms[0].size() == 1 && forms[1].size() == 1) return {forms[1], forms[1]};
  // Two of one class go straight to each other. The rest go to their normal forms.
  Place& place = place_of(Position(equality()));
  const std::vector<Term> written = forms[1];
  TermMap<std::vector<std::size_t>> unpaired;
  for (std::size_t i = written.size(); i-- > 0;) {
    forms[1][i] = normalise(written[i], place).end;
    unpaired[forms[1][i]].push_back(i);
  }
  for (Term& form : forms[0]) {
    form = normalise(form, place).end;
    std::vector<std::size_t>& partners = unpaired[form];
    if (partners.empty() || laws.idem) continue;
    form = forms[1][partners.back()] = written[partners.back()];
    partners.pop_back();
  }
  return forms;
}

// Takes the term's pieces, and their forms, off the front. Nothing if the term stays as it is.
std::optional<Move> Joints::replace(const Term& term, std::span<const Piece>& pieces, std::span<const Term>& forms) {
  if (term == pieces.front().term) {
    if (std::exchange(pieces, pieces.subspan(1)).front().is_matched) return std::nullopt;
    const Term& form = std::exchange(forms, forms.subspan(1)).front();
    if (form == term) return std::nullopt;
    Place& place = place_of(Position(equality()));
    const auto route = place.routes.find(term);
    // Its way to the normal form is known, and `equate` might come back to the question that is being answered.
    if (route != place.routes.end() && route->second.end == form) return route->second.bridges.front().there;
    return equate(term, form);
  }
  const std::optional<Move> left = platform::deep([&] { return replace(term.arguments()[0], pieces, forms); });
  const std::optional<Move> right = platform::deep([&] { return replace(term.arguments()[1], pieces, forms); });
  if (left && right) return moves_.on_both_sides(term, *left, *right);
  if (!left && !right) return std::nullopt;
  return moves_.lifted(term, Position(equality()), left ? 0 : 1, left ? *left : *right);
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
