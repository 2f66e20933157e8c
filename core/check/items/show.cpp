#include <utility>

#include "check/elaborate/elaborator.hpp"
#include "check/items/declarer.hpp"
#include "check/scope/semirings.hpp"
#include "check/steps/algebra.hpp"
#include "check/steps/answers.hpp"
#include "check/steps/messages.hpp"
#include "check/steps/run.hpp"
#include "tactics/algebra/algebra.hpp"
#include "tactics/rewrite/candidates.hpp"
#include "tactics/simplify/simplify.hpp"

namespace modulo::check {
namespace {

class QueryRunner {
 public:
  QueryRunner(const Scope& scope, const syntax::Tree& tree, Budget& budget, QueryResult& result)
      : scope_(scope),
        query_(std::get<syntax::ShowItem>(tree.item)),
        span_(tree.span),
        elaborator_(scope, tree, budget),
        matcher_(scope.signature(), budget),
        answerer_(scope, matcher_, query_.limit ? query_.limit->value : kDefaultListingLimit),
        result_(result) {}

  void run() {
    switch (query_.kind) {
      case syntax::ShowItem::Kind::normalise:
        return normalise();
      case syntax::ShowItem::Kind::match:
        return list_matches();
      case syntax::ShowItem::Kind::instances:
        return list_instances();
      case syntax::ShowItem::Kind::simplify:
        return simplify();
      case syntax::ShowItem::Kind::algebra:
        return collect();
      case syntax::ShowItem::Kind::assumptions:
        return;  // the report answers it, as it needs other items' proofs
    }
  }

 private:
  [[nodiscard]] match::Units units() const { return query_.units ? match::Units::any : match::Units::visible; }
  Listing& start_listing() { return result_.answer.emplace(Answer{.span = span_}).listing.emplace(); }
  void answer(const Term& term) { result_.answer = Answer{.span = span_, .term = answerer_.print(term)}; }

  void normalise() {
    const auto [term, relation] = elaborator_.subject(query_.term, query_.relation);
    answer(matcher_.normalise(term, relation == nullptr ? Position() : Position(relation)));
  }

  void simplify() {
    const Term term = elaborator_.term(query_.term);
    const std::vector<tactics::Use> rules = elaborator_.simplification_rules(query_.facts);
    answer(tactics::simplify_term(matcher_, term, query_.units ? tactics::with_units(rules) : rules));
  }

  void collect() {
    const Term term = elaborator_.term(query_.term);
    const std::optional<Term> polynomial = tactics::collected(matcher_, term, semirings_in(scope_));
    if (!polynomial) throw ItemError(span_, Code::sort, no_semiring_text(term.sort()));
    answer(*polynomial);
  }

  void list_matches() {
    const Elaborator::MatchProblem problem = elaborator_.match_problem(query_);
    answerer_.list_matches({problem.pattern, problem.subject, {}}, problem.variables, units(), start_listing());
  }

  void list_instances() {
    tactics::Use use = elaborator_.use(query_.fact);
    auto [term, relation] = elaborator_.subject(query_.term, query_.relation);
    if (relation == nullptr) {
      relation = use.fact->statement.conclusion.relation;
      if (relation != equality() && !instantiates(relation->sort, term.sort())) relation = equality();
    }
    const tactics::TermQuery search = tactics::term_query(term, relation, std::move(use), units());
    Listing& listing = start_listing();
    answerer_.list_instances(search.goal, search.request, listing);
    if (tactics::is_peculiar(matcher_, search.goal, search.request))
      result_.diagnostics.push_back(peculiar_warning(span_));
  }

  const Scope& scope_;
  const syntax::ShowItem& query_;
  Span span_;
  Elaborator elaborator_;
  match::Matcher matcher_;
  Answerer answerer_;
  QueryResult& result_;
};

}  // namespace

void Declarer::operator()(const syntax::ShowItem& item) {
  if (!is_whole()) return;
  declared_.has_job = item.kind != syntax::ShowItem::Kind::assumptions;
  if (declared_.has_job) return;
  declared_.asked = facts_named({&item.fact.name, 1});
  if (std::ranges::count(declared_.asked, nullptr, &Fact::original) != 0)
    std::erase_if(declared_.asked, [](const FactPtr& fact) { return fact->original != nullptr; });
}

QueryResult run_query(const Scope& scope, const syntax::Tree& tree, Budget& budget) {
  QueryResult result;
  if (!tree.diagnostics.empty()) return result;
  try {
    QueryRunner(scope, tree, budget, result).run();
  } catch (const tactics::StepError& error) {
    result.diagnostics.push_back(explain(error, {}, tree.span, scope, budget.stop_token()));
  } catch (...) {
    result.diagnostics.push_back(current_failure(tree.span));
  }
  // A lone term has no sides.
  if (result.answer && result.answer->listing) {
    for (Listing::Instance& instance : result.answer->listing->instances) instance.side.reset();
  }
  return result;
}

}  // namespace modulo::check
