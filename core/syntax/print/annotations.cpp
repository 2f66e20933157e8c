#include "syntax/print/annotations.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::syntax {
namespace {

class Annotator {
 public:
  // Where the reader infers a sort variable, it need not be written. But one that is written is tied to the others of
  // its name alone, so then `name_every_variable` is needed.
  Annotator(const PrintOptions& options, bool name_every_variable)
      : options_(options), name_every_variable_(name_every_variable) {}

  void add(const Term& term) {
    roots_.push_back(infer(term));
    if (options_.sort_is_known) unifier_.unify(subterms_.front().inferred, rigid(term.sort()));
  }

  void add(const Statement& statement) {
    for (const Term& variable : statement.variables) {
      binders_.push_back(variable);
      bound_[variable.symbol()->index] = unifier_.fresh();
    }
    for (const Premise& premise : statement.premises) platform::deep([&] { add(premise.statement); });
    const Claim& claim = statement.conclusion;
    const std::size_t left = roots_.emplace_back(infer(claim.left));
    const std::size_t right = roots_.emplace_back(infer(claim.right));
    unifier_.unify(subterms_[left].inferred, subterms_[right].inferred);
    const Relation& relation = *claim.relation;
    const bool is_overloaded = options_.is_overloaded_relation && options_.is_overloaded_relation(relation.name);
    if (relation.kind != Relation::Kind::equality && !is_overloaded) {
      SortSubstitution renaming;
      unifier_.unify(subterms_[left].inferred, unifier_.rename(relation.sort, renaming));
    }
  }

  Annotations solve() {
    std::for_each(uses_.rbegin(), uses_.rend(), [&](Use& use) { resolve(use); });
    for (const Term& variable : binders_) {
      const std::uint32_t index = variable.symbol()->index;
      if (pin(bound_[index], variable.sort())) result_.binders[index] = write(variable.sort());
    }
    for (const std::size_t root : roots_) annotate(root);
    return std::move(result_);
  }

  [[nodiscard]] bool wrote_a_variable() const { return !names_.empty(); }

 private:
  // One application, or one link of a chain: the sorts that the reader has so far for its arguments and result.
  struct Use {
    const Symbol* symbol;
    std::vector<Sort> sorts;
    bool is_resolved = false;
  };

  struct Subterm {
    Sort actual;
    Sort inferred;
    std::size_t next = 0;  // the first subterm that is not inside it
    std::size_t first_use = 0;
    std::size_t use_count = 0;
  };

  const std::vector<const Symbol*>& overloads(const Symbol* symbol) {
    const auto [entry, is_new] = overloads_.try_emplace(symbol);
    std::vector<const Symbol*>& found = entry->second;
    if (!is_new || !options_.overloads) return found;
    const bool is_value = symbol->form == Symbol::Form::curried;
    found = options_.overloads(symbol->name);
    if (options_.is_weak && !options_.is_weak(is_value ? symbol->of : symbol)) std::erase_if(found, options_.is_weak);
    for (const Symbol*& rival : found) {
      if (is_value && !rival->parameters.empty()) rival = curried(rival);
    }
    return found;
  }

  std::size_t infer(const Term& term) {
    const std::size_t place = subterms_.size();
    subterms_.push_back({term.sort()});
    std::vector<Sort> arguments;
    for (const Term& argument : term.arguments()) {
      arguments.push_back(subterms_[platform::deep([&] { return infer(argument); })].inferred);
    }
    const std::size_t first_use = uses_.size();
    const Sort inferred = infer_head(term, std::move(arguments));
    subterms_[place] = {term.sort(), inferred, subterms_.size(), first_use, uses_.size() - first_use};
    return place;
  }

  Sort infer_head(const Term& term, std::vector<Sort> arguments) {
    const Symbol* symbol = term.is_numeral() ? term.symbol()->one : term.symbol();
    if (symbol->kind != Symbol::Kind::declared) {
      const auto binder = term.is_variable() ? bound_.find(symbol->index) : bound_.end();
      return binder != bound_.end() ? binder->second : rigid(term.sort());
    }
    if (arguments.size() <= symbol->parameters.size()) return apply(symbol, std::move(arguments));
    const bool leans_right = symbol->fixity.kind == Fixity::Kind::infixr;
    if (leans_right) std::reverse(arguments.begin(), arguments.end());
    Sort sort = arguments.front();
    for (const Sort next : std::span(arguments).subspan(1)) {
      sort = apply(symbol, leans_right ? std::vector{next, sort} : std::vector{sort, next});
    }
    return sort;
  }

  Sort apply(const Symbol* symbol, std::vector<Sort> sorts) {
    if (overloads(symbol).size() <= 1) return fit(unifier_, *symbol, sorts);
    const Sort result = sorts.emplace_back(unifier_.fresh());
    resolve(uses_.emplace_back(Use{symbol, std::move(sorts)}));
    return result;
  }

  // Unifies as much of the signature as there are `sorts`. Gives the result's sort, or none if they do not fit.
  static Sort fit(SortUnifier& unifier, const Symbol& symbol, const std::vector<Sort>& sorts) {
    SortSubstitution renaming;
    const Sort result = unifier.rename(symbol.result, renaming);
    for (std::size_t index = 0; index < sorts.size(); ++index) {
      const bool is_result = index == symbol.parameters.size();
      if (!unifier.unify(sorts[index], is_result ? result : unifier.rename(symbol.parameters[index], renaming)))
        return {};
    }
    return result;
  }

  void resolve(Use& use) {
    if (use.is_resolved) return;
    for (const Symbol* rival : overloads(use.symbol)) {
      if (rival == use.symbol || rival->fixity != use.symbol->fixity) continue;
      if (rival->parameters.size() + 1 != use.sorts.size()) continue;
      SortUnifier trial;
      SortSubstitution renaming;
      std::vector<Sort> known;
      for (const Sort sort : use.sorts) known.push_back(trial.rename(unifier_.resolve(sort), renaming));
      if (fit(trial, *rival, known)) return;
    }
    fit(unifier_, *use.symbol, use.sorts);
    use.is_resolved = true;
  }

  // Leaves come first, as `(nil : List(Nat))` reads better than an annotation around a whole sum.
  void annotate(std::size_t place) {
    const Subterm subterm = subterms_[place];
    const auto resolve_uses = [&] {
      const std::span uses = std::span(uses_).subspan(subterm.first_use, subterm.use_count);
      for (Use& use : uses) resolve(use);
      std::for_each(uses.rbegin(), uses.rend(), [&](Use& use) { resolve(use); });
    };
    resolve_uses();
    std::size_t seen = 0;
    for (std::size_t child = place + 1; child < subterm.next; child = subterms_[child].next) {
      platform::deep([&] { annotate(child); });
      // Only after 1, 2, 4… arguments and after the last, so that a long chain is not swept once for each.
      ++seen;
      if ((seen & (seen - 1)) == 0 || subterms_[child].next == subterm.next) resolve_uses();
    }
    if (!pin(subterm.inferred, subterm.actual)) return;
    result_.terms[place] = write(subterm.actual);
    resolve_uses();
  }

  // Makes the reader's sort the actual one, and says whether it has to be told.
  bool pin(Sort inferred, Sort actual) {
    const Sort known = unifier_.resolve(inferred);
    if (!known.has_variables()) return false;
    const Sort wanted = rigid(actual);
    SortSubstitution values;
    bool must_tell = name_every_variable_ || !match_sort(known, wanted, values);
    for (const Sort value : values) must_tell = must_tell || (value && unclaimed_.erase(value) == 0);
    unifier_.unify(known, wanted);
    return must_tell;
  }

  // The sort with its variables made constants, so that they stay apart from the reader's unknowns.
  Sort rigid(Sort sort) {
    while (rigid_.size() < sort.variable_bound()) {
      unclaimed_.insert(rigid_.emplace_back(Sort::fixed(static_cast<std::uint32_t>(rigid_.size()), "")));
    }
    return substitute(sort, rigid_);
  }

  // Inferred variables may share a name, so each gets one of its own.
  std::string write(Sort sort) {
    if (sort.kind() == Sort::Kind::fixed) return "'" + sort.name();
    if (sort.kind() == Sort::Kind::variable) {
      const auto [entry, is_new] = names_.try_emplace(sort.index(), sort.name());
      for (int suffix = 1; is_new && !taken_names_.insert(entry->second).second; ++suffix) {
        entry->second = sort.name() + std::to_string(suffix);
      }
      return "'" + entry->second;
    }
    const char* separator = "(";
    if (is_function(sort)) {
      std::string text;
      for (; is_function(sort); sort = sort.arguments()[1]) {
        text.append(std::exchange(separator, ", ")).append(platform::deep([&] { return write(sort.arguments()[0]); }));
      }
      return text + " -> " + platform::deep([&] { return write(sort); }) + ")";
    }
    std::string text = sort.name();
    for (const Sort argument : sort.arguments()) {
      text.append(std::exchange(separator, ", ")).append(platform::deep([&] { return write(argument); }));
    }
    return sort.arguments().empty() ? text : text + ")";
  }

  const PrintOptions& options_;
  bool name_every_variable_;
  SortUnifier unifier_;
  std::vector<Subterm> subterms_;
  std::vector<std::size_t> roots_;
  std::vector<Use> uses_;
  std::vector<Term> binders_;
  std::map<std::uint32_t, Sort> bound_;
  std::map<const Symbol*, std::vector<const Symbol*>> overloads_;
  SortSubstitution rigid_;
  std::set<Sort> unclaimed_;  // the rigid variables that no unknown stands for yet
  std::map<std::uint32_t, std::string> names_;
  std::set<std::string> taken_names_;
  Annotations result_;
};

template <class Printable>
Annotations annotations_of(const Printable& printable, std::size_t size, const PrintOptions& options) {
  // Text that will be cut cannot be read back in any case.
  if (!options.annotate || size > options.max_size) return {};
  Annotator sparing(options, false);
  sparing.add(printable);
  Annotations result = sparing.solve();
  if (!sparing.wrote_a_variable()) return result;
  Annotator thorough(options, true);
  thorough.add(printable);
  return thorough.solve();
}

}  // namespace

Annotations needed_annotations(const Term& term, const PrintOptions& options) {
  return annotations_of(term, term.size(), options);
}

Annotations needed_annotations(const Statement& statement, const PrintOptions& options) {
  std::size_t size = 0;
  for_each_term(statement, [&](const Term& term) { size += term.size(); });
  return annotations_of(statement, size, options);
}

}  // namespace modulo::syntax
