// Finds the instances of a rule in a term. Contexts are numbered in this order, on which stored proofs rely:
//   1. the node itself;
//   2. in a sum, its parts of two or more operands, in the order in which plan.hpp first reaches them;
//      in a product, its stretches of two or more, by where they start and then longest first;
//      under any other operator, its partial applications, longest first;
//   3. each distinct argument in turn, in the same way.
// Units are joined to nodes in the same order, by operators in the order of their names, on the right and then on the
// left. A context's substitutions are those that match its redex at the root, in the order of problem.hpp.
#pragma once

#include "match/pattern/problem.hpp"

namespace modulo::match {

class Occurrences {
 public:
  using Visitor = std::function<bool(const Instance&)>;

  Occurrences(const Rule& rule, const Search& search, Id subject, PositionId position, Normaliser& normaliser,
              Bags& bags);

  bool visit_instances(const Visitor& visit);
  std::optional<Obstacle> find_obstacle();

 private:
  // A step of the path from the root to the node being tried.
  struct Turn {
    Id node;
    PositionId position;
    std::uint32_t argument;
  };
  // A redex, and how to build the rest once it is known to match.
  struct RedexSite {
    Value redex;
    PositionId position;
    std::function<Id(RedexPath&)> surround;  // the node being tried, with the hole in it
  };

  bool walk(Id node, PositionId position);
  bool try_shown(Id node, PositionId position);
  bool try_partial_applications(Id node, PositionId position);
  // The operands of a sum without those of `leftover`, and their numbers.
  Ids operands_besides(Id sum, Id leftover, std::vector<std::uint32_t>& numbers);
  bool try_parts(Id sum, PositionId inside);
  bool try_stretches(Id product, PositionId inside);
  bool try_joined(Id node, PositionId position);
  bool try_site(Problem& problem, const RedexSite& site);

  // Null if the rule cannot be used there. With no sort, the redex may be of any.
  Problem* problem_at(PositionId position, Sort sort);
  Problem* problem_inside(Id node, PositionId inside);
  void find_joining_operators();
  void find_needed_symbols();
  Id hole(Sort sort);
  // Nothing if the context was listed before.
  std::optional<Instance> begin_occurrence(const RedexSite& site);
  [[nodiscard]] Obstacle blame(PositionId hole_position) const;

  const Rule& rule_;
  const Search& search_;
  Id subject_;
  PositionId position_;
  Normaliser& normaliser_;
  Store& store_;
  Bags& bags_;

  const Visitor* visit_ = nullptr;
  bool wants_forbidden_ = false;
  Sort pattern_sort_;
  bool wants_function_;
  std::uint64_t needed_symbols_ = 0;  // as in Node::symbols
  std::vector<Turn> path_;
  std::size_t found_ = 0;
  std::size_t matched_ = 0;  // counts repeated contexts too
  boost::unordered_flat_map<std::pair<PositionId, Sort>, std::unique_ptr<Problem>> problems_;
  boost::unordered_flat_set<std::pair<Id, PositionId>> barren_;
  std::vector<const Symbol*> joining_;
  boost::unordered_flat_set<Id> joined_contexts_;
};

}  // namespace modulo::match
