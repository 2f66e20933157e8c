#include "check/steps/answers.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <map>
#include <utility>
#include <vector>

#include "check/steps/phrasing.hpp"
#include "platform/stack.hpp"
#include "tactics/rewrite/candidates.hpp"

namespace modulo::check {
namespace {

constexpr std::size_t kPrintedBytesPerStep = 4;
// A listing keeps each term once, but writes it out in every solution that has it.
constexpr std::size_t kMaxListingSize = std::size_t{1} << 30U;

std::string too_long(std::size_t max_bytes) {
  return "the answer is too long to print: over " + std::to_string(max_bytes >> 20U) + " MiB";
}

[[noreturn]] void refuse_to_print(const Term& term, const syntax::PrintOptions& options) {
  throw LimitError(too_long(options.max_size) + note("it starts", Phrasing(*options.notation).quoted(term)));
}

bool has_fixed_sort(const Term& term) {
  bool found = false;
  for_each_subterm(term, [&](const Term& subterm) {
    found = found || subterm.sort().has_fixed();
    return !found && subterm.has_locals();
  });
  return found;
}

}  // namespace

// Adds solutions to a listing, printing each term once.
class Answerer::Rows {
 public:
  Rows(const Answerer& answerer, std::span<const Term> variables, Listing& listing)
      : answerer_(answerer), listing_(listing) {
    listing_.complete = false;
    for (const Term& variable : variables) {
      if (columns_.emplace(variable.symbol()->name, columns_.size()).second)
        listing_.variables.push_back(variable.symbol()->name);
    }
    is_one_fact_ = columns_.size() == variables.size();
  }

  [[nodiscard]] bool is_full() const { return listing_.count >= answerer_.limit_; }

  Listing::TextId text_of(const Term& term) {
    if (!term) return Listing::kNoValue;
    const auto known = ids_.find(term.identity());
    const Listing::TextId id = known != ids_.end() ? known->second : add_text(term);
    size_ += listing_.texts[id].size();
    if (size_ <= kMaxListingSize) return id;
    // Other limits leave the solutions found so far, but these are too long to be of use.
    listing_.count = 0;
    listing_.values.clear();
    listing_.instances.clear();
    throw LimitError(too_long(kMaxListingSize));
  }

  // Facts that share a name share the columns of their variables too.
  void add(std::span<const Term> variables, const Substitution& substitution) {
    answerer_.matcher_.budget().spend(1 + columns_.size());
    const std::size_t row = listing_.values.size();
    const bool has_all = variables.size() == columns_.size() && is_one_fact_;
    listing_.values.resize(row + columns_.size(), Listing::kNoValue);
    for (std::size_t i = 0; i < variables.size(); ++i) {
      const Symbol& variable = *variables[i].symbol();
      if (variable.index >= substitution.terms.size()) continue;
      const Listing::TextId text = text_of(substitution.terms[variable.index]);
      listing_.values[row + (has_all ? i : columns_.at(variable.name))] = text;
    }
    ++listing_.count;
  }

 private:
  Listing::TextId add_text(const Term& term) {
    const auto id = static_cast<Listing::TextId>(listing_.texts.size());
    listing_.texts.push_back(answerer_.print(term));
    ids_.emplace(term.identity(), id);
    printed_.push_back(term);
    return id;
  }

  const Answerer& answerer_;
  Listing& listing_;
  std::map<std::string_view, std::size_t> columns_;
  bool is_one_fact_ = true;
  boost::unordered_flat_map<const void*, Listing::TextId> ids_;
  std::vector<Term> printed_;  // keeps their identities from being reused
  std::size_t size_ = 0;
};

Answerer::Answerer(const Scope& scope, match::Matcher& matcher, std::uint64_t limit)
    : options_(scope.print_options()), unannotated_{.notation = &scope.notation()}, matcher_(matcher), limit_(limit) {
  options_.sort_is_known = true;
}

bool Answerer::has_evident_sort(const Symbol* symbol) const {
  if (evident_.contains(symbol)) return true;
  if (symbol->kind == Symbol::Kind::declared &&
      (symbol->sort_variables != 0 || options_.overloads(symbol->name).size() > 1)) {
    return false;
  }
  evident_.insert(symbol);
  return true;
}

bool Answerer::has_evident_sorts(const Term& term) const {
  const void* previous = nullptr;
  for (const Term& argument : term.arguments()) {
    if (std::exchange(previous, argument.identity()) == argument.identity()) continue;
    const bool is_evident = argument.arguments().empty() ? has_evident_sort(argument.symbol())
                                                         : platform::deep([&] { return has_evident_sorts(argument); });
    if (!is_evident) return false;
  }
  return has_evident_sort(term.symbol());
}

std::string Answerer::print(const Term& term) const {
  // Each node takes a byte at least.
  if (term.size() > options_.max_size) refuse_to_print(term, unannotated_);
  // A sort that the user left open stays unwritten.
  const bool is_general = term.has_sort_variables() || (term.has_locals() && has_fixed_sort(term));
  const bool is_bare = is_general || has_evident_sorts(term);
  syntax::Printed printed = syntax::print(term, is_bare ? unannotated_ : options_);
  if (!printed.complete) refuse_to_print(term, unannotated_);
  matcher_.budget().spend(printed.text.size() / kPrintedBytesPerStep);
  return std::move(printed.text);
}

void Answerer::list_matches(const match::Equation& equation, std::span<const Term> variables, match::Units units,
                            Listing& listing) const {
  Rows rows(*this, variables, listing);
  listing.complete = matcher_.match({&equation, 1}, {}, units, [&](const Substitution& substitution) {
    if (rows.is_full()) return false;
    rows.add(variables, substitution);
    return true;
  });
}

void Answerer::list_instances(const tactics::Goal& goal, const tactics::Rewrite& request, Listing& listing) const {
  std::vector<Term> variables;
  for (const tactics::Use& use : request.use.members())
    std::ranges::copy(use.fact->statement.variables, std::back_inserter(variables));
  Rows rows(*this, variables, listing);
  listing.complete = tactics::for_each_candidate(matcher_, goal, request, [&](const tactics::Candidate& candidate) {
    if (rows.is_full()) return false;
    const Listing::Instance instance{.at = candidate.at,
                                     .subst = candidate.subst,
                                     .side = candidate.side,
                                     .context = rows.text_of(candidate.instance.context),
                                     .result = rows.text_of(candidate.instance.result)};
    rows.add(candidate.application.fact->statement.variables, candidate.instance.substitution);
    listing.instances.push_back(instance);
    return true;
  });
}

}  // namespace modulo::check
