#include "match/normal_form/store.hpp"

#include <algorithm>

#include "match/normal_form/ordering.hpp"
#include "platform/prefetch.hpp"
#include "platform/stack.hpp"
#include "term/hash.hpp"

namespace modulo::match {
namespace {

constexpr std::uint64_t kStepsPerNode = 12;

// A byte for its kind, and then the start of its name.
std::array<std::uint64_t, 2> rank_of(const Symbol& symbol) {
  std::array<std::uint64_t, 2> rank{symbol.parameters.empty() ? 0U : 1U};
  if (symbol.kind == Symbol::Kind::hole) rank[0] = 2;
  for (std::size_t i = 0; i + 1 < sizeof(rank); ++i) {
    std::uint64_t& word = rank[(i + 1) / sizeof(word)];
    word = word << 8U | (i < symbol.name.size() ? static_cast<unsigned char>(symbol.name[i]) : 0U);
  }
  return rank;
}

Theory theory_of(const Laws& laws) {
  if (laws.assoc) return laws.comm ? Theory::bag : Theory::word;
  return laws.comm ? Theory::pair : Theory::free;
}

std::uint64_t law_bits(const Laws& laws, std::uint32_t view) {
  return std::uint64_t{view} << 3U | (laws.assoc ? 1U : 0U) | (laws.comm ? 2U : 0U) | (laws.idem ? 4U : 0U);
}

}  // namespace

std::size_t Store::HeadHash::operator()(const HeadKey& key) const {
  const auto& [symbol, unit, laws] = key;
  return mix_hash(std::hash<const Symbol*>()(symbol), std::hash<const Symbol*>()(unit) * 31 + (laws << 48U));
}

HeadId Store::head_for(const Symbol* symbol, const Laws& laws, std::uint32_t view) {
  const auto [entry, is_new] = head_index_.try_emplace({symbol, laws.unit, law_bits(laws, view)}, heads_.size());
  if (is_new) {
    const bool counts_ones =
        laws.assoc && laws.comm && !laws.idem && is_plus(symbol) && (laws.unit == nullptr || !is_one(laws.unit));
    heads_.push_back({symbol, laws, view, theory_of(laws), counts_ones, false, rank_of(*symbol)});
  }
  return entry->second;
}

Id Store::numeral(const Symbol* symbol, Sort sort, const Natural& value, bool is_count) {
  budget_.spend(value.cost());
  const auto [entry, is_new] = numeral_heads_.try_emplace({symbol, value, is_count}, heads_.size());
  if (is_new) {
    const auto place = static_cast<std::uint32_t>(values_.size());
    heads_.push_back({symbol, {}, place, Theory::free, false, is_count, rank_of(is_count ? *symbol->one : *symbol)});
    values_.push_back(value);
    budget_.spend(kStepsPerNode + 2 * value.cost());
  }
  return intern(entry->second, sort, {});
}

Store::Key Store::key_of(HeadId head, Sort sort, std::span<const Id> arguments) {
  std::size_t hash = mix_hash(sort.hash(), head);
  for (const Id argument : arguments) hash = mix_hash(hash, argument);
  return {head, sort, arguments, static_cast<std::uint32_t>(hash)};
}

bool Store::NodeEqual::operator()(const Key& key, Id id) const {
  const Node& node = store->nodes_[id];
  return key.hash == node.hash && key.head == node.head && key.sort == node.sort &&
         std::ranges::equal(key.arguments, store->arguments(id));
}

Id Store::find(HeadId head, Sort sort, std::span<const Id> arguments) const {
  if (arguments.empty() && is_first_leaf(head, sort)) return heads_[head].leaf;
  const auto found = index_.find(key_of(head, sort, arguments));
  return found == index_.end() ? kNone : *found;
}

Id Store::intern(HeadId head, Sort sort, std::span<const Id> arguments) {
  budget_.spend(1 + arguments.size() / 4);
  const bool needs_index = !arguments.empty() || !is_first_leaf(head, sort);
  if (!needs_index && heads_[head].leaf != kNone) return heads_[head].leaf;
  const Key key = key_of(head, sort, arguments);
  if (const auto found = needs_index ? index_.find(key) : index_.end(); found != index_.end()) return *found;
  budget_.spend(kStepsPerNode + arguments.size());

  const Symbol& symbol = *heads_[head].symbol;
  const bool is_variable = symbol.kind == Symbol::Kind::variable;
  Node node{.arguments = nullptr,
            .sort = sort,
            .symbols = is_variable || heads_[head].is_count ? 0 : symbol_bit(symbol),
            .arity = static_cast<std::uint32_t>(arguments.size()),
            .head = head,
            .hash = key.hash,
            .has_variables = is_variable,
            .has_sort_variables = sort.has_variables(),
            .has_count = heads_[head].counts_ones && holds_count(arguments)};
  if (!arguments.empty()) {
    auto* kept = static_cast<Id*>(arena_.allocate(arguments.size_bytes(), alignof(Id)));
    std::ranges::copy(arguments, kept);
    node.arguments = kept;
  }
  for (const Id argument : arguments) {
    node.symbols |= nodes_[argument].symbols;
    node.has_variables |= nodes_[argument].has_variables;
    node.has_sort_variables |= nodes_[argument].has_sort_variables;
  }
  nodes_.push_back(node);
  const auto id = static_cast<Id>(nodes_.size() - 1);
  if (needs_index) return *index_.insert(id).first;
  heads_[head].leaf_sort = sort;
  return heads_[head].leaf = id;
}

void Store::arrange(HeadId head, std::span<const Id> arguments, Ids& arranged) {
  const Head& op = heads_[head];
  arranged.clear();
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (constexpr std::size_t kStep = platform::kPrefetchDistance; i + (2 * kStep) < arguments.size()) {
      platform::prefetch(&nodes_[arguments[i + (2 * kStep)]]);
      platform::prefetch(&head_of(arguments[i + kStep]));
    }
    const Id argument = arguments[i];
    if (op.laws.assoc && head_of(argument).symbol == op.symbol) {
      require_operand_count(arranged.size() + nodes_[argument].arity);
      arranged.insert(arranged.end(), this->arguments(argument).begin(), this->arguments(argument).end());
    } else {
      arranged.push_back(argument);
    }
  }
  budget_.spend(arranged.size());
  if (!op.laws.comm) return;
  const auto less = [&](Id left, Id right) { return compare(left, right) < 0; };
  // After a rewrite most of a sum is still in order.
  const auto unsorted = std::is_sorted_until(arranged.begin(), arranged.end(), less);
  if (arranged.size() == 2 && unsorted != arranged.end()) {
    std::swap(arranged[0], arranged[1]);
  } else if (unsorted != arranged.end()) {
    if (!std::is_sorted(unsorted, arranged.end(), less)) sort_operands(*this, {unsorted, arranged.end()});
    Ids merged(arranged.size());
    std::merge(arranged.begin(), unsorted, unsorted, arranged.end(), merged.begin(), less);
    arranged = std::move(merged);
  }
  if (op.counts_ones && !arranged.empty() && !is_past_ones(arranged[0])) count_ones(head, arranged);
}

Id Store::combine(HeadId head, Sort sort, std::span<const Id> arguments) {
  const Laws laws = heads_[head].laws;
  if (!laws.any()) return intern(head, sort, arguments);
  Ids operands;
  arrange(head, arguments, operands);
  if (laws.unit != nullptr) std::erase_if(operands, [&](Id operand) { return head_of(operand).symbol == laws.unit; });
  if (laws.idem) operands.erase(std::unique(operands.begin(), operands.end()), operands.end());
  if (operands.empty()) return intern(head_for(laws.unit, {}, 0), sort, {});
  return operands.size() == 1 ? operands[0] : intern(head, sort, operands);
}

Id Store::part(Id whole, std::span<const Id> operands) {
  if (operands.size() == 1) return operands[0];
  const Symbol& op = *head_of(whole).symbol;
  Sort sort = nodes_[whole].sort;
  if (op.sort_variables != 0 && !op.is_homogeneous()) {
    sort = nodes_[operands[0]].sort;
    for (const Id operand : operands.subspan(1)) sort = result_sort(op, sort, nodes_[operand].sort);
  }
  return intern(nodes_[whole].head, sort, operands);
}

std::strong_ordering Store::compare_heads(HeadId left, HeadId right) const {
  const Head& one = heads_[left];
  const Head& other = heads_[right];
  const auto order = one.rank <=> other.rank;
  if (order != 0) return order;
  const bool has_numeral = one.symbol->form == Symbol::Form::numeral || other.symbol->form == Symbol::Form::numeral;
  return has_numeral ? compare_numerals(one, other) : modulo::compare(*one.symbol, *other.symbol);
}

std::strong_ordering Store::compare(Id left, Id right) const {
  // Equal arguments have equal ids, so only the first pair that differs needs a look.
  for (std::uint64_t depth = 1; left != right; ++depth) {
    const Node& one = nodes_[left];
    const Node& other = nodes_[right];
    if (one.head != other.head) {
      if (const auto order = compare_heads(one.head, other.head); order != 0) return order;
    }
    const auto [here, there] = std::ranges::mismatch(arguments(left), arguments(right));
    if (here == arguments(left).end() || there == arguments(right).end()) {
      const auto details = [&](const Node& node) {
        return std::tuple(node.arity, node.sort, law_bits(heads_[node.head].laws, heads_[node.head].view));
      };
      return details(one) <=> details(other);
    }
    if (one.has_count || other.has_count) {
      const auto place = static_cast<std::size_t>(here - arguments(left).begin());
      if (const auto order = compare_counted(left, right, place)) return *order;
    }
    left = *here;
    right = *there;
    if (depth % 8 == 0) budget_.spend();
  }
  return std::strong_ordering::equal;
}

Term Store::term_of_stretch(Id whole, std::uint32_t from, std::uint32_t to) {
  const Id id = part(whole, arguments(whole).subspan(from, to - from));
  if (id >= terms_.size()) terms_.resize(nodes_.size());
  if (terms_[id]) return terms_[id];
  budget_.spend(kStepsPerNode + nodes_[id].arity);
  const Term all = term(whole);
  return terms_[id] = Term::apply(all.symbol(), nodes_[id].sort, all.arguments().subspan(from, to - from));
}

Term Store::term(Id id) {
  if (id >= terms_.size()) terms_.resize(nodes_.size());
  if (terms_[id]) return terms_[id];
  budget_.spend(kStepsPerNode + nodes_[id].arity);
  if (const Symbol* symbol = head_of(id).symbol; symbol->form == Symbol::Form::numeral) {
    return terms_[id] = Term::numeral(symbol, nodes_[id].sort, value(id));
  }
  boost::container::small_vector<Term, 4> operands;
  operands.reserve(nodes_[id].arity);
  const std::span<const Id> ids = arguments(id);
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (constexpr std::size_t kStep = platform::kPrefetchDistance; i + (3 * kStep) < ids.size()) {
      platform::prefetch(&nodes_[ids[i + (3 * kStep)]]);
      platform::prefetch(&terms_[ids[i + (3 * kStep)]]);
      platform::prefetch(&head_of(ids[i + (2 * kStep)]));
      platform::prefetch(head_of(ids[i + kStep]).symbol);
      platform::prefetch(static_cast<const char*>(terms_[ids[i + kStep]].identity()));
    }
    const Id argument = ids[i];
    if (!terms_[argument]) platform::deep([&] { term(argument); });
    operands.push_back(terms_[argument]);
  }
  terms_[id] = Term::apply(head_of(id).symbol, nodes_[id].sort, std::span(operands.data(), operands.size()));
  return terms_[id];
}

}  // namespace modulo::match
