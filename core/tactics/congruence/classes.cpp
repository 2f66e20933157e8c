#include "tactics/congruence/classes.hpp"

#include <algorithm>

namespace modulo::tactics::congruence {
namespace {

constexpr std::uint64_t kStepsPerRecord = 64;
constexpr std::uint64_t kStepsPerMove = 4;

}  // namespace

NodeId Classes::add(Node node) {
  budget_.spend(kStepsPerRecord);
  const NodeId id = size();
  entries_.push_back({.node = std::move(node), .root = id, .members = {id}});
  return id;
}

void Classes::add(Application application) {
  const auto id = static_cast<std::uint32_t>(applications_.size());
  for (const NodeId argument : application.arguments) entries_[root(argument)].uses.push_back(id);
  for (const NodeId unit : application.units) {
    if (unit != kAbsent) entries_[root(unit)].uses.push_back(id);
  }
  applications_.push_back(std::move(application));
  examine(id);
}

DerivationId Classes::record(Derivation derivation) {
  budget_.spend(kStepsPerRecord + derivation.left.size() + derivation.right.size() + derivation.peak.size() +
                kStepsPerMove * (derivation.to_left.size() + derivation.to_right.size()));
  derivations_.push_back(std::move(derivation));
  return static_cast<DerivationId>(derivations_.size() - 1);
}

void Classes::examine(std::uint32_t id) {
  const Application& application = applications_[id];
  const NodeId whole = application.node;
  budget_.spend(kStepsPerMove * (1 + application.arguments.size()));
  std::vector<NodeId> roots;
  roots.reserve(application.arguments.size());
  for (const NodeId argument : application.arguments) roots.push_back(root(argument));

  for (std::uint32_t i = 0; i < application.units.size(); ++i) {
    const NodeId rest = application.arguments[1 - i];
    if (application.units[i] == kAbsent || root(application.units[i]) != roots[i] || root(rest) == root(whole))
      continue;
    equate(whole, rest,
           record({.kind = Derivation::Kind::unit, .left = {whole}, .right = {rest}, .first = id, .second = i}));
  }

  if (application.is_commutative) std::sort(roots.begin(), roots.end());
  Shape shape{application.op, node(whole).relation, node(whole).term.sort(), std::move(roots)};
  const std::uint32_t twin_id = by_shape_.try_emplace(std::move(shape), id).first->second;
  const Application& twin = applications_[twin_id];
  if (root(twin.node) == root(whole)) return;
  equate(whole, twin.node,
         record({.kind = Derivation::Kind::arguments,
                 .left = {whole},
                 .right = {twin.node},
                 .first = id,
                 .second = twin_id,
                 .is_crossed = root(application.arguments[0]) != root(twin.arguments[0])}));
}

// Turns the child's tree so that it is the top.
void Classes::hang(NodeId child, NodeId parent, Edge edge) {
  while (child != kAbsent) {
    Entry& entry = entries_[child];
    const NodeId above = std::exchange(entry.parent, parent);
    edge = std::exchange(entry.to_parent, edge);
    edge.backwards = !edge.backwards;
    parent = std::exchange(child, above);
  }
}

std::vector<NodeId> Classes::propagate() {
  const auto weight = [&](NodeId id) { return entries_[root(id)].members.size() + entries_[root(id)].uses.size(); };
  std::vector<NodeId> retired;
  while (!waiting_.empty()) {
    auto [light, heavy, reason] = waiting_.front();
    waiting_.pop_front();
    if (root(light) == root(heavy)) continue;
    const bool backwards = weight(light) > weight(heavy);
    if (backwards) std::swap(light, heavy);
    budget_.spend(weight(light));
    hang(light, heavy, {reason, backwards});

    Entry& loser = entries_[retired.emplace_back(root(light))];
    Entry& winner = entries_[root(heavy)];
    for (const NodeId member : std::exchange(loser.members, {})) {
      entries_[member].root = winner.root;
      winner.members.push_back(member);
    }
    for (const std::uint32_t use : std::exchange(loser.uses, {})) {
      winner.uses.push_back(use);
      examine(use);
    }
  }
  return retired;
}

std::vector<Classes::Edge> Classes::path(NodeId from, NodeId to) const {
  const auto climb = [&](NodeId id) {
    std::vector<NodeId> below_top;
    for (; entries_[id].parent != kAbsent; id = entries_[id].parent) below_top.push_back(id);
    budget_.spend(below_top.size());
    return below_top;
  };
  std::vector<NodeId> up = climb(from);
  std::vector<NodeId> down = climb(to);
  while (!up.empty() && !down.empty() && up.back() == down.back()) {
    up.pop_back();
    down.pop_back();
  }
  std::vector<Edge> edges;
  edges.reserve(up.size() + down.size());
  for (const NodeId id : up) edges.push_back(entries_[id].to_parent);
  for (; !down.empty(); down.pop_back()) {
    const Edge edge = entries_[down.back()].to_parent;
    edges.push_back({edge.reason, !edge.backwards});
  }
  return edges;
}

}  // namespace modulo::tactics::congruence
