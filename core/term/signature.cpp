#include "term/signature.hpp"

#include <algorithm>
#include <array>
#include <boost/container/small_vector.hpp>
#include <mutex>
#include <set>
#include <string>
#include <tuple>

#include "platform/stack.hpp"
#include "term/hash.hpp"
#include "term/law_statements.hpp"

namespace modulo {

namespace {

// Throws LawError if the sorts do not fit. Every import declares its laws again, so those that fit are remembered.
void require_statable(const StatedLaw& stated) {
  using Interned = std::tuple<Law, const Symbol*, const Symbol*, const Relation*>;
  struct Statable {
    std::mutex mutex;
    std::set<Interned> laws;
  };
  static auto& known = *new Statable;
  const Interned law(stated.law, stated.op, stated.unit, stated.relation);
  const std::scoped_lock lock(known.mutex);
  if (known.laws.contains(law)) return;
  statement_of(stated);
  known.laws.insert(law);
}

}  // namespace

// An operator, or a sort without its arguments.
struct Signature::Key {
  Key(const Symbol* symbol) : op(symbol), hash(symbol->hash) {}  // NOLINT(*-explicit-*): most keys are operators
  explicit Key(Sort sort) : head(sort.arguments().empty() ? sort : sort.with_arguments({})), hash(head.hash()) {}

  bool operator==(const Key&) const = default;

  const Symbol* op = nullptr;
  Sort head;
  std::size_t hash;
};

struct Signature::Entry {
  std::vector<std::pair<const Relation*, Laws>> laws;
  std::vector<Proper> propers;
  std::shared_ptr<const DataType> data;  // of a sort or a constructor
};

// A digital search tree on the keys' hashes. A change copies one path.
struct Signature::Branch {
  static constexpr std::size_t kWidth = 4;

  Key key;
  std::shared_ptr<const Entry> entry;
  std::array<std::shared_ptr<const Branch>, kWidth> children;

  static std::shared_ptr<const Branch> with(const Branch* branch, const Key& key, std::size_t way, Entry&& entry) {
    auto copy = std::make_shared<Branch>(branch != nullptr ? *branch : Branch{key, {}, {}});
    if (copy->key == key) {
      copy->entry = std::make_shared<const Entry>(std::move(entry));
    } else {
      auto& child = copy->children[way % kWidth];
      child = with(child.get(), key, way / kWidth, std::move(entry));
    }
    return copy;
  }
};

// One declaration: a relation, laws for a relation, a proper or a data type. An operator alone has lost its laws.
struct Signature::Change {
  const Relation* relation = nullptr;
  Laws laws;
  Proper proper;
  std::vector<Term> cases;

  bool operator==(const Change&) const = default;
};

struct Signature::History {
  Change change;
  std::size_t hash;
  std::shared_ptr<const History> earlier;

  ~History() {
    platform::deep([&] { earlier.reset(); });
  }
};

namespace {

Laws united(Laws one, const Laws& other) {
  return {one.assoc || other.assoc, one.comm || other.comm, one.idem || other.idem,
          one.unit != nullptr ? one.unit : other.unit};
}

// The laws move operands about, so all of them must stand at one position, whichever way they are grouped.
void require_agreement(const Proper& proper, const Laws& laws) {
  if (!laws.any()) return;
  const std::string name = "`" + proper.op->name + "`";
  if (proper.arguments[0] != proper.arguments[1]) {
    throw LawError(name + " cannot have both laws and a `proper` whose two arguments have different relations");
  }
  if ((laws.assoc || laws.unit != nullptr) && proper.arguments[0] != proper.result) {
    throw LawError(
        name +
        " cannot have both `assoc` or `unit` and a `proper` whose result has another relation than its arguments");
  }
  if (laws.assoc && !proper.op->is_homogeneous() && !generalises(proper.sorts, sorts_of(*proper.op))) {
    throw LawError(name + " cannot have both `assoc` across sorts and a `proper` for only some of them");
  }
}

}  // namespace

bool Position::allows(Directed relation) const {
  return relation.relation()->kind == Relation::Kind::equality ||
         std::ranges::find(relations_, relation.non_strict()) != relations_.end();
}

void Position::add(Directed relation) {
  relation = relation.non_strict();
  if (!relation.relation()->is_reflexive() || allows(relation)) return;
  relations_.push_back(relation);
  if (relation.relation()->over != nullptr) add(relation.relation()->over);
}

bool operator==(const Position& left, const Position& right) {
  return std::ranges::is_permutation(left.relations_, right.relations_);
}

void Signature::declare(const Relation* relation) {
  if (relation->kind != Relation::Kind::equivalence) return;
  auto all = equivalences_ ? *equivalences_ : std::vector<const Relation*>();
  if (std::ranges::find(all, relation) != all.end()) return;
  all.push_back(relation);
  equivalences_ = std::make_shared<const std::vector<const Relation*>>(std::move(all));
  remember({.relation = relation}, relation->hash);
}

void Signature::declare(const Symbol* op, const Laws& laws, const Relation* relation) {
  if (laws == Laws()) return;
  if (!relation->is_symmetric())
    throw LawError("laws hold up to an equivalence, and `" + relation->name + "` is not one");
  if (relation == equality() && is_constructor(op)) {
    throw LawError("`" + op->name +
                   "` is a constructor, so its values are distinct for `=` and it can have no law for `=`");
  }
  for (const Law law : laws_in(laws)) require_statable({law, op, laws.unit, relation});
  const Laws in_force = united(laws, this->laws(op, relation));
  if (laws.idem && !(in_force.assoc && in_force.comm)) throw LawError("`idem` needs `assoc` and `comm`");

  Entry changed = entry(op);
  for (const auto& [other, known] : changed.laws) {
    if (laws.unit != nullptr && known.unit != nullptr && known.unit != laws.unit) {
      throw LawError("`" + op->name + "` already has the unit `" + known.unit->name + "`");
    }
  }
  const auto respects_relation = [&](const Proper& proper) {
    return proper.result == relation && proper.arguments == std::vector<Directed>(2, relation) &&
           generalises(proper.sorts, sorts_under(*op, relation));
  };
  if (relation != equality() && std::ranges::none_of(changed.propers, respects_relation)) {
    const std::string& name = relation->name;
    throw LawError("a law for `" + name + "` needs an earlier `proper " + op->name + " : " + name + ", " + name +
                   " -> " + name + "`");
  }
  for (const Proper& proper : changed.propers) require_agreement(proper, laws);

  const auto known = std::ranges::find(changed.laws, relation, &std::pair<const Relation*, Laws>::first);
  if (known == changed.laws.end()) {
    changed.laws.emplace_back(relation, laws);
  } else {
    known->second = united(known->second, laws);
  }
  set_entry(op, std::move(changed));
  remember({relation, laws, {.op = op}}, mix_hash(op->hash, (laws.assoc ? 1 : 0) + (laws.comm ? 2 : 0)));
}

void Signature::declare(const Proper& proper) {
  const Proper narrowed = narrow(proper);
  Entry changed = entry(proper.op);
  if (std::ranges::find(changed.propers, narrowed) != changed.propers.end()) return;
  for (const auto& [relation, laws] : changed.laws) require_agreement(narrowed, laws);
  changed.propers.push_back(narrowed);
  set_entry(proper.op, std::move(changed));
  remember({.proper = narrowed}, mix_hash(proper.op->hash, proper.result.relation()->hash));
}

void Signature::declare(const DataType& data) {
  if (const auto& known = entry(Key(data.sort)).data) {
    if (*known == data) return;
    throw DataError(to_string(data.sort) + " already has other constructors");
  }
  require_admissible(data, *this);
  const auto kept = std::make_shared<const DataType>(data);
  set_entry(Key(data.sort), {.data = kept});
  for (const Term& pattern : std::span(data.cases).first(data.is_natural() ? 1 : data.cases.size())) {
    Entry changed = entry(pattern.symbol());
    changed.data = kept;
    set_entry(pattern.symbol(), std::move(changed));
  }
  remember({.cases = data.cases}, data.sort.hash());
}

Signature Signature::without_laws(std::span<const Symbol* const> operators) const {
  Signature weaker = *this;
  for (const Symbol* op : operators) {
    Entry changed = weaker.entry(op);
    if (changed.laws.empty()) continue;
    changed.laws.clear();
    weaker.set_entry(op, std::move(changed));
    weaker.remember({.proper = {.op = op}}, op->hash);
  }
  return weaker;
}

const DataType* Signature::data_type(Sort sort) const {
  if (sort.kind() != Sort::Kind::named) return nullptr;
  const DataType* data = entry(Key(sort)).data.get();
  return data != nullptr && same_constructor(data->sort, sort) ? data : nullptr;
}

bool Signature::is_constructor(const Symbol* symbol) const {
  return entry(symbol).data != nullptr;
}

const Relation* Signature::equivalence_at(const Position& position) const {
  if (position.relations().empty() || !equivalences_) return equality();
  const auto found =
      std::ranges::find_if(*equivalences_, [&](const Relation* known) { return position.allows(known); });
  return found == equivalences_->end() ? equality() : *found;
}

Laws Signature::laws(const Symbol* op, const Relation* equivalence) const {
  Laws found;
  if (op->parameters.size() != 2) return found;
  for (const auto& [relation, laws] : entry(op).laws) {
    if (relation == equivalence || relation->kind == Relation::Kind::equality) found = united(found, laws);
  }
  return found;
}

std::vector<const Relation*> Signature::relations_with_laws(const Symbol* op) const {
  std::vector<const Relation*> relations;
  for (const auto& [relation, laws] : entry(op).laws) relations.push_back(relation);
  return relations;
}

const std::vector<Proper>& Signature::propers(const Symbol* op) const {
  return entry(op).propers;
}

Position Signature::argument_position(const Position& position, const Symbol* op, std::span<const Sort> sorts,
                                      std::size_t index) const {
  // Swapping the arguments of a commutative operator must not change what they may become.
  const auto covers_swapped = [&](const Proper& proper) {
    return laws(op, position).comm && generalises(proper.sorts, std::array{sorts[1], sorts[0], sorts[2]});
  };
  Position carried;
  for (const Proper& proper : propers(op)) {
    if (op->sort_variables != 0 && !generalises(proper.sorts, sorts) && !covers_swapped(proper)) continue;
    if (position.allows(proper.result)) carried.add(proper.arguments[index]);
    if (position.allows(proper.result.flip())) carried.add(proper.arguments[index].flip());
  }
  return carried;
}

Position Signature::argument_position(const Position& position, const Term& term, std::size_t index) const {
  const Symbol* op = term.symbol();
  if (propers(op).empty()) return {};
  const bool is_flat = term.arguments().size() > op->parameters.size();
  // Every proper of an operator that is associative across sorts holds at all of them.
  if (is_flat && !op->is_homogeneous()) return argument_position(position, op, sorts_of(*op), 0);
  boost::container::small_vector<Sort, 4> sorts;
  for (const Term& argument : term.arguments().first(op->parameters.size())) sorts.push_back(argument.sort());
  sorts.push_back(term.sort());
  return argument_position(position, op, {sorts.data(), sorts.size()}, is_flat ? 0 : index);
}

bool operator==(const Signature& left, const Signature& right) {
  const Signature::History* one = left.history_.get();
  const Signature::History* other = right.history_.get();
  for (; one != other; one = one->earlier.get(), other = other->earlier.get()) {
    if (one == nullptr || other == nullptr || one->hash != other->hash || one->change != other->change) return false;
  }
  return true;
}

std::size_t Signature::hash() const {
  return history_ ? history_->hash : 0;
}

const Signature::Entry& Signature::entry(const Key& key) const {
  static const Entry none;
  const Branch* branch = entries_.get();
  for (std::size_t way = key.hash; branch != nullptr && branch->key != key; way /= Branch::kWidth) {
    branch = branch->children[way % Branch::kWidth].get();
  }
  return branch != nullptr ? *branch->entry : none;
}

void Signature::set_entry(const Key& key, Entry changed) {
  entries_ = Branch::with(entries_.get(), key, key.hash, std::move(changed));
}

void Signature::remember(Change change, std::size_t change_hash) {
  history_ = std::shared_ptr<const History>(new History{std::move(change), mix_hash(hash(), change_hash), history_});
}

void LawDeclaration::add_to(Signature& signature) const {
  if (proper) {
    signature.declare(*proper);
  } else {
    signature.declare(op, laws, relation);
  }
}

}  // namespace modulo
