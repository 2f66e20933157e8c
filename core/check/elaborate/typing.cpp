// Drafting: from nodes to constraints on sorts.
#include "check/elaborate/typing.hpp"

#include <algorithm>
#include <array>
#include <boost/container/static_vector.hpp>

#include "check/elaborate/patterns.hpp"
#include "platform/prefetch.hpp"
#include "term/function.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Node;
using syntax::NodeId;

namespace {

constexpr NodeId kPrefetchedNames = 32;
constexpr std::size_t kNamesThatFitCache = 4096;
constexpr std::size_t kLongTerm = 256, kRepeatsOfAName = 4;

}  // namespace

Typing::Typing(const Scope& scope, const syntax::Tree& tree, Budget& budget, const tactics::Goal* goal, Notes* notes,
               Latitude latitude)
    : scope_(scope), tree_(tree), budget_(budget), goal_(goal), notes_(notes), latitude_(latitude), inference_(budget) {
  if (goal == nullptr) return;
  for (std::size_t i = 0; i < goal->locals.size(); ++i) locals_[goal->locals[i].symbol()->name] = i;
}

void Typing::read_sorts_with(ReadVariable read_variable, bool flexible) {
  read_variable_ = std::move(read_variable);
  is_flexible_ = flexible;
}

Type Typing::written_sort(NodeId id) {
  const Sort sort = read_sort(scope_, tree_, id, [&](const Node& node) {
    const Sort variable = read_variable_(node);
    shown_sorts_.named(variable.name());
    return variable;
  });
  return is_flexible_ ? inference_.instantiate(sort, flexible_sorts_) : Type{sort};
}

std::size_t Typing::bind(std::span<const syntax::Binder> binders) {
  const std::size_t first = variables_.size();
  for (const syntax::Binder& binder : binders) {
    const Type type = binder.sort == syntax::kNone ? inference_.unknown() : written_sort(binder.sort);
    Variable variable{&binder.name, type};
    const auto [known, is_new] = bound_.emplace(binder.name.text, variables_.size());
    if (!is_new && known->second >= first) {
      throw ItemError(binder.name.span, Code::duplicate, backquoted(binder.name.text) + " is bound twice");
    }
    if (!is_new) variable.hidden = std::exchange(known->second, variables_.size());
    variables_.push_back(std::move(variable));
  }
  return first;
}

void Typing::bind(const syntax::Name& name, const Term& variable) {
  bound_.emplace(name.text, variables_.size());
  variables_.push_back({&name, {variable.sort()}, std::nullopt, variable});
}

void Typing::unbind(std::span<const syntax::Binder> binders) {
  for (const syntax::Binder& binder : binders) {
    const auto known = bound_.find(binder.name.text);
    if (const std::optional<std::size_t> hidden = variables_[known->second].hidden) {
      known->second = *hidden;
    } else {
      bound_.erase(known);
    }
  }
}

Typing::Draft Typing::draft(NodeId root) {
  const NodeId first = tree_.nodes[root].first;
  const std::size_t base = reading_of_node_.size();
  budget_.spend(root - first + 1);
  reading_of_node_.resize(base + root - first + 1);
  const auto number_of = [&](NodeId id) -> std::uint32_t& { return reading_of_node_[base + id - first]; };
  std::vector<Operand> operands;
  std::vector<std::uint32_t> reading_of_name(is_repetitive(root) ? tree_.spellings.size() : 0, syntax::kNone);
  const bool has_many_names = reading_of_name.empty() && tree_.spellings.size() > kNamesThatFitCache;
  for (NodeId id = first; id <= root; ++id) {
    if (has_many_names && id % kPrefetchedNames == 0 && id + kPrefetchedNames <= root) prefetch_names(id);
    const Node& node = tree_.nodes[id];
    const bool may_repeat = !reading_of_name.empty() && node.kind == Node::Kind::name;
    if (may_repeat && reading_of_name[node.spelling] != syntax::kNone) {
      number_of(id) = reading_of_name[node.spelling];
      continue;
    }
    operands.clear();
    for (const NodeId child : tree_.children(id)) {
      operands.push_back({readings_[number_of(child)].type, tree_.nodes[child].span});
    }
    number_of(id) = static_cast<std::uint32_t>(readings_.size());
    readings_.push_back(node.is_sort() ? Reading() : read(id, operands));
    // Unless its sort is open, a name means the same throughout a term.
    if (may_repeat && readings_.back().type.known) reading_of_name[node.spelling] = number_of(id);
  }
  return {root, base, readings_[number_of(root)].type};
}

bool Typing::is_repetitive(NodeId root) const {
  return root - tree_.nodes[root].first > kLongTerm + (kRepeatsOfAName * tree_.spellings.size());
}

// Each pass follows one more pointer, for all the names at once.
void Typing::prefetch_names(NodeId first) const {
  boost::container::static_vector<const Declaration*, kPrefetchedNames> found;
  for (const Node& node : std::span(tree_.nodes).subspan(first, kPrefetchedNames)) {
    const Declaration* one =
        node.kind == Node::Kind::name ? scope_.find(Namespace::symbol, tree_.spelling(node)) : nullptr;
    platform::prefetch(one);
    if (one != nullptr) found.push_back(one);
  }
  for (const Declaration* one : found) platform::prefetch(one->entity->symbol);
  for (const Declaration* one : found) platform::prefetch(scope_.next_overload(*one));
}

Typing::Reading Typing::read(NodeId id, std::span<const Operand> operands) {
  const Node& node = tree_.nodes[id];
  switch (node.kind) {
    case Node::Kind::hole:
      throw ItemError(node.span, Code::syntax, "`_` marks the hole of a context, and cannot stand in a term");
    case Node::Kind::parentheses:
      return {operands[0].type};
    case Node::Kind::annotation: {
      refuse_single_colon(scope_, tree_, id);
      const Type written = written_sort(tree_.children(id)[1]);
      expect(operands[0].span, operands[0].type, written, [](const std::string& actual, const std::string& expected) {
        return "this has sort " + actual + ", not " + expected;
      });
      return {written};
    }
    case Node::Kind::list:
      return read_list(node, operands);
    case Node::Kind::conditional: {
      const Candidates& candidates = implied("if", is_conditional);
      if (candidates.declarations.empty()) {
        throw ItemError(node.head, Code::unknown_name,
                        "`if` chooses by the library's `Bool`, which needs `import bool`");
      }
      const auto index = static_cast<std::uint32_t>(applications_.size());
      return {apply(candidates, node.head, operands), Reading::Kind::application, index};
    }
    case Node::Kind::value_call:
      return {call(operands.front(), operands.subspan(1))};
    case Node::Kind::call:
      if (const std::optional<Reading> variable = read_variable_call(node, operands)) return *variable;
      return read_application(id, operands);
    case Node::Kind::name:
      if (const std::optional<Reading> variable = read_variable(tree_.spelling(node))) return *variable;
      [[fallthrough]];
    default:
      return read_application(id, operands);
  }
}

std::optional<Typing::Reading> Typing::read_variable(const std::string& name) const {
  if (const auto found = bound_.empty() ? bound_.end() : bound_.find(name); found != bound_.end()) {
    return Reading{variables_[found->second].type, Reading::Kind::variable, static_cast<std::uint32_t>(found->second)};
  }
  if (const auto found = locals_.empty() ? locals_.end() : locals_.find(name); found != locals_.end()) {
    return Reading{
        {goal_->locals[found->second].sort()}, Reading::Kind::local, static_cast<std::uint32_t>(found->second)};
  }
  return std::nullopt;
}

Typing::Reading Typing::read_application(NodeId id, std::span<const Operand> operands) {
  const Node& node = tree_.nodes[id];
  const std::string& name = tree_.spelling(node);
  const auto index = static_cast<std::uint32_t>(applications_.size());
  const bool is_own = own_ != nullptr && own_->entity->name == name;
  const Declaration* first = scope_.find(Namespace::symbol, name);
  if (first == nullptr && !is_own && node.kind == Node::Kind::name && syntax::is_numeral(name))
    return read_numeral(node);
  if (first != nullptr && !is_own && !first->is_weak && scope_.next_overload(*first) == nullptr) {
    const Symbol& symbol = *first->entity->symbol;
    if (symbol.parameters.size() == operands.size() && is_written_as(node.kind, symbol.fixity)) {
      return {apply(*first, {symbol.parameters, symbol.result}, operands), Reading::Kind::application, index};
    }
  }

  const Candidates& candidates = candidates_for(node);
  if (candidates.declarations.empty()) {
    const Type type = inference_.unknown();
    note_missing(Namespace::symbol, name, node.head, node.kind == Node::Kind::infix ? operands.first(2) : operands,
                 type);
    return {type};
  }
  const Reading reading = candidates.is_chain
                              ? read_chain(id, candidates, operands)
                              : Reading{apply(candidates, node.head, operands), Reading::Kind::application, index};
  if (is_own && operands.size() == own_->entity->symbol->parameters.size()) {
    std::vector<Type>& types = own_calls_.emplace_back();
    for (const Operand& operand : operands) types.push_back(operand.type);
    types.push_back(reading.type);
  }
  return reading;
}

Typing::Reading Typing::read_chain(NodeId id, const Candidates& candidates, std::span<const Operand> operands) {
  const Node& node = tree_.nodes[id];
  const auto index = static_cast<std::uint32_t>(applications_.size());
  if (candidates.is_homogeneous) {
    const Type type = apply(candidates, node.head, operands.first(2));
    for (const Operand& operand : operands) {
      expect(operand.span, operand.type, type, [&](const std::string& actual, const std::string& expected) {
        return "this has sort " + actual + ", but the operands of " + backquoted(tree_.spelling(node)) +
               " before it have sort " + expected;
      });
    }
    return {type, Reading::Kind::application, index};
  }
  const bool backwards = nests_right(*candidates.declarations.front());
  Operand folded = backwards ? operands.back() : operands.front();
  for (std::size_t done = 1; done < operands.size(); ++done) {
    const std::size_t at = backwards ? operands.size() - 1 - done : done;
    const std::array pair = backwards ? std::array{operands[at], folded} : std::array{folded, operands[at]};
    const bool needs_place = node.kind == Node::Kind::infix && candidates.declarations.size() > 1;
    const Span place = needs_place ? tree_.operator_after(id, backwards ? at : at - 1) : node.head;
    folded = {apply(candidates, place, pair), {pair[0].span.begin, pair[1].span.end}};
  }
  return {folded.type, Reading::Kind::links, index};
}

Type Typing::apply(const Candidates& candidates, Span span, std::span<const Operand> operands) {
  if (candidates.declarations.size() == 1) {
    const Type type = apply(*candidates.declarations.front(), candidates.overloads.front(), operands);
    if (!candidates.sums.empty()) applications_.back().sum = candidates.sums.front();
    return type;
  }
  std::vector<Type> types;
  for (const Operand& operand : operands) types.push_back(operand.type);
  const Type result = types.emplace_back(inference_.unknown());
  inference_.choose(candidates.overloads, std::move(types));
  choices_.push_back({applications_.size(), &candidates, span});
  applications_.push_back({nullptr, result});
  return result;
}

Type Typing::apply(const Declaration& declaration, const Overload& overload, std::span<const Operand> operands) {
  std::vector<std::optional<Type>> values;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const Type parameter = inference_.instantiate(overload.parameters[i], values);
    expect(operands[i].span, operands[i].type, parameter, [&](const std::string& actual, const std::string& expected) {
      return "this has sort " + actual + ", but " + signature_text(*declaration.entity) + " needs " + expected +
             " here";
    });
  }
  return applications_.emplace_back(Application{&declaration, inference_.instantiate(overload.result, values)}).type;
}

std::size_t Typing::relate(const syntax::Name& relation, Type type) {
  const std::size_t index = applications_.size();
  applications_.push_back({nullptr, type});
  if (!relation || relation.text == "=") return index;
  relations_.emplace_back(index, relation.span);
  // No symbol is ever written as a sort, so that kind is free to stand for relations.
  const auto [known, is_new] = candidates_.try_emplace({relation.text, Node::Kind::sort, 0});
  Candidates& candidates = known->second;
  if (is_new) {
    candidates.declarations = visible(Namespace::relation, relation.text);
    for (const Declaration* declaration : candidates.declarations) {
      candidates.overloads.push_back({{&declaration->entity->relation->sort, 1}, {}, cost_of(*declaration)});
    }
  }
  if (candidates.declarations.empty()) {
    note_missing(Namespace::relation, relation.text, relation.span, {}, type);
  } else {
    inference_.choose(candidates.overloads, {type});
    choices_.push_back({index, &candidates, relation.span});
  }
  return index;
}

void Typing::note_missing(Namespace space, const std::string& name, Span span, std::span<const Operand> operands,
                          Type type) {
  if (missing_ && (missing_->space != space || missing_->name != name)) return;
  std::vector<Type> types;
  for (const Operand& operand : operands) types.push_back(operand.type);
  types.push_back(type);
  if (missing_) {
    // Every use tells something about the one declaration that is missing.
    if (types.size() != missing_->types.size()) return;
    for (std::size_t i = 0; i < types.size(); ++i) inference_.unify(types[i], missing_->types[i]);
    return;
  }
  missing_ = Missing{space, name, span, std::move(types)};
  if (space != Namespace::symbol || !operands.empty()) return;
  for (const auto& [variable, number] : bound_) missing_->nearby.push_back(variable);
  for (const auto& [local, number] : locals_) missing_->nearby.push_back(local);
}

// A recursive call that leaves a sort open means the one that is being defined.
void Typing::prefer_own_sorts() {
  for (const std::vector<Type>& types : own_calls_) {
    const Symbol& own = *own_->entity->symbol;
    for (std::size_t i = 0; i < own.parameters.size(); ++i) inference_.unify(types[i], {own.parameters[i]});
    inference_.unify(types.back(), {own.result});
  }
}

void Typing::solve() {
  const std::optional<Inference::Impasse> impasse = inference_.solve();
  const bool has_reading = !impasse || !impasse->fitting.empty();
  if (has_reading) find_misplaced_numeral();
  report_unknown_name();
  findings_.has_reading = has_reading;
  if (impasse) fail_choice(*impasse);
  if (!free_numerals_.empty()) fail(free_numerals_.front().first->span, "no sort fits this numeral");
  prefer_own_sorts();
  for (std::size_t use = 0; use < choices_.size(); ++use) {
    const Candidates& candidates = *choices_[use].candidates;
    Application& application = applications_[choices_[use].application];
    application.declaration = candidates.declarations[inference_.chosen(use)];
    if (!candidates.sums.empty()) application.sum = candidates.sums[inference_.chosen(use)];
  }
  if (notes_ == nullptr) return;
  for (const auto& [index, span] : relations_) {
    notes_->references.push_back({.span = span, .declaration = applications_[index].declaration});
  }
}

}  // namespace modulo::check
