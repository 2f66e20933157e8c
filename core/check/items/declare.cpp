#include "check/items/declare.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>

#include "check/elaborate/elaborator.hpp"
#include "check/items/declare_laws.hpp"
#include "check/scope/lookup.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::kNone;
using syntax::Name;

namespace {

// After a syntax error, a sort, symbol or relation is still declared if enough of it was read, so that the items that
// use it can be checked. Nothing is ever assumed from such a text: no law, and no axiom.
class Declarer {
 public:
  Declarer(const Scope& scope, const Options& options, Budget& budget, Declared& declared)
      : scope_(scope.recording(declared.footprint)),
        tree_(*declared.tree),
        options_(options),
        budget_(budget),
        declared_(declared),
        notation_(scope.notation()) {}

  void operator()(std::monostate /*stray*/) {}
  void operator()(const syntax::ImportItem& /*item*/) {}

  void operator()(const syntax::SortItem& item) {
    if (!item.name) return;
    SortVariables variables;
    std::vector<Sort> parameters;
    for (const Name& parameter : item.parameters) {
      parameters.push_back(variables.named(parameter.text));
      if (parameters.back().index() + 1 != parameters.size()) {
        report({parameter.span, Code::duplicate, backquoted("'" + parameter.text) + " is a parameter twice"});
        parameters.back() = variables.fresh();
      }
    }
    add({Namespace::sort, item.name.text, item.name.span, Sort::named(item.name.text, parameters)});
  }

  void operator()(const syntax::ConstItem& item) {
    if (item.sort == kNone) return;
    SortVariables variables;
    const Sort sort = read_sort(scope_, tree_, item.sort, variables);
    boost::unordered_flat_set<const Symbol*> seen(item.names.size());
    declared_.entities.reserve(item.names.size());
    for (const Name& name : item.names) {
      const Symbol* symbol = declare_symbol(name.text, {}, sort);
      if (seen.insert(symbol).second) {
        add({Namespace::symbol, name.text, name.span, {}, symbol});
      } else {
        report({name.span, Code::duplicate, backquoted(name.text) + " is declared twice"});
      }
    }
  }

  void operator()(const syntax::OpItem& item) {
    if (!item.name || item.signature.result == kNone) return;
    std::vector<Sort> parameters = read_signature(scope_, tree_, item.signature);
    const Sort result = parameters.back();
    parameters.pop_back();
    const std::size_t needed = syntax::is_infix(item.fixity) ? 2 : 1;
    if (item.fixity.kind != Fixity::Kind::none && parameters.size() != needed) {
      throw ItemError(item.fixity_span, Code::syntax,
                      backquoted(syntax::to_string(item.fixity)) + " is for an operator of " + arguments_text(needed) +
                          ", but " + backquoted(item.name.text) + " takes " + arguments_text(parameters.size()));
    }
    const Symbol* op = declare_symbol(item.name.text, std::move(parameters), result, item.fixity);
    if (add({Namespace::symbol, item.name.text, item.name.span, {}, op}) && is_whole()) {
      declare_own_laws(scope_, op, item.laws, declared_);
    }
  }

  void operator()(const syntax::RelationItem& item) {
    if (!item.name || item.sort == kNone) return;
    SortVariables variables;
    const Sort sort = read_sort(scope_, tree_, item.sort, variables);
    const Relation* relation = declare_relation(item.kind, item.name.text, sort);
    try {
      if (item.over)
        relation = declare_relation(item.kind, item.name.text, sort, elaborator().relation(item.over, sort));
    } catch (...) {
      report(current_failure(item.over.span));
    }
    add({Namespace::relation, item.name.text, item.name.span, {}, nullptr, relation});
  }

  void operator()(const syntax::ProperItem& item) {
    if (is_whole()) declare_proper(scope_, item, budget_, declared_);
    drop_certificates();
  }

  void operator()(const syntax::InstanceItem& item) {
    if (is_whole()) declare_instance(scope_, item, budget_, declared_);
    drop_certificates();
  }

  void operator()(const syntax::FactItem& item) {
    const bool is_theorem = tree_.kind == syntax::ItemKind::theorem;
    if (!item.name || item.statement == kNone || !(is_theorem || is_whole())) return;
    auto fact = std::make_shared<const Fact>(Fact{item.name.text, elaborator().statement(item.statement)});
    declared_.has_job =
        add({.space = Namespace::fact, .name = item.name.text, .span = item.name.span, .fact = std::move(fact)}) &&
        is_theorem;
  }

  void operator()(const syntax::RulesItem& item) {
    if (!is_whole()) return;
    auto list = std::make_shared<RuleList>();
    for (tactics::Use& use : elaborator().uses(item.facts)) list->rules.push_back({std::move(use.fact), use.backwards});
    add({.space = Namespace::fact, .name = item.name.text, .span = item.name.span, .rules = std::move(list)});
  }

  void operator()(const syntax::ShowItem& /*item*/) { declared_.has_job = is_whole(); }

 private:
  [[nodiscard]] bool is_whole() const { return tree_.diagnostics.empty(); }
  [[nodiscard]] Elaborator elaborator() const { return {scope_, tree_, budget_}; }

  void report(Diagnostic diagnostic) {
    constexpr std::size_t kMaxPerItem = 100;
    if (declared_.diagnostics.size() < kMaxPerItem) declared_.diagnostics.push_back(std::move(diagnostic));
  }

  void drop_certificates() {
    if (options_.keep_certificates) return;
    declared_.law_proofs.clear();
    declared_.proper_proof.reset();
  }

  bool add(Entity entity) {
    if (const std::optional<Clash> clash = find_clash(scope_, entity)) {
      Diagnostic diagnostic(entity.span, Code::duplicate, clash->message);
      diagnostic.related = related_to(*clash->earlier, "the earlier declaration");
      report(std::move(diagnostic));
      return false;
    }
    std::optional<std::string> misfit;
    if (entity.symbol != nullptr) misfit = notation_.declare(entity.name, entity.symbol->fixity);
    if (entity.relation != nullptr) misfit = notation_.declare_relation(entity.name);
    if (misfit) {
      report({entity.span, Code::duplicate, *misfit});
      return false;
    }
    declared_.entities.push_back(std::move(entity));
    return true;
  }

  Scope scope_;
  const syntax::Tree& tree_;
  const Options& options_;
  Budget& budget_;
  Declared& declared_;
  syntax::Notation notation_;
};

// The parser could not tell `f(x)` from `f (x)`. The notation sees this only in symbols, as it records no plain names.
bool is_prefix_and_plain(const Entity& one, const Entity& other) {
  return one.symbol != nullptr && one.symbol->fixity.kind == Fixity::Kind::prefix &&
         other.symbol->fixity.kind == Fixity::Kind::none;
}

}  // namespace

Declared declare(const Scope& scope, std::shared_ptr<const syntax::Tree> tree, const Options& options,
                 const std::stop_token& stop) {
  Declared declared{.tree = std::move(tree)};
  declared.diagnostics.assign(declared.tree->diagnostics.begin(), declared.tree->diagnostics.end());
  // A low budget is meant to cut searches short, not to lose declarations.
  Budget budget(std::max(options.budget, kDefaultBudget), stop);
  try {
    std::visit(Declarer(scope, options, budget, declared), declared.tree->item);
  } catch (...) {
    declared.diagnostics.push_back(current_failure(declared.tree->keyword));
  }
  declared.footprint.tidy();
  return declared;
}

std::optional<Clash> find_clash(const Scope& scope, const Entity& entity) {
  for (const Declaration* earlier = scope.find(entity.space, entity.name); earlier != nullptr;
       earlier = scope.next_overload(*earlier)) {
    const Entity& known = *earlier->entity;
    const auto name = [&] { return backquoted(entity.name); };
    if (entity.space == Namespace::sort) return Clash{earlier, "the sort " + name() + " is already declared"};
    if (entity.space == Namespace::fact) {
      return Clash{earlier,
                   "there is already " + std::string(known.fact ? "a fact" : "a rule list") + " named " + name()};
    }
    if (overlap(known, entity)) return Clash{earlier, signature_text(known) + " is already declared"};
    if (is_prefix_and_plain(entity, known) || is_prefix_and_plain(known, entity)) {
      return Clash{earlier, name() + " cannot be both a prefix operator and one without fixity, or a constant"};
    }
  }
  return std::nullopt;
}

Related related_to(const Declaration& declaration, std::string message) {
  return {declaration.source->shared_from_this(), declaration.name_span(), std::move(message)};
}

}  // namespace modulo::check
