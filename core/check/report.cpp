#include "check/report.hpp"

#include <algorithm>
#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <map>

#include "check/assumptions.hpp"
#include "check/incremental/outcome.hpp"
#include "check/items/declared.hpp"
#include "check/scope/failed_declarations.hpp"
#include "check/scope/loader.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"

namespace modulo::check {

using syntax::backquoted;

namespace {

// A theorem that is not proved, or not yet, or a definition with an error, and how something rests on it.
struct Doubt {
  const Item* cause = nullptr;
  Verdict verdict = Verdict::proved;  // of the cause
  const Fact* through_fact = nullptr;
  const Symbol* through_op = nullptr;
  std::size_t order = 0;  // of the law, among those of all files

  explicit operator bool() const { return cause != nullptr; }

  // Keeps the first doubt that is certain, or failing that the first.
  void add(const Doubt& other) {
    if (other && (cause == nullptr || (verdict == Verdict::pending && other.verdict != Verdict::pending)))
      *this = other;
  }
};

using DoubtedLaws = boost::unordered_flat_map<const Symbol*, Doubt>;

struct FileState {
  DoubtedLaws laws;
  std::size_t errors = 0;
  std::optional<Related> first_error;  // where it started, which may be in a file that this one imports
};

Span name_span_of(const Item& theorem) {
  const auto* written = std::get_if<syntax::FactItem>(&theorem.tree().item);
  return (written != nullptr && written->name ? written->name.span : theorem.tree().keyword)
      .shifted(theorem.span().begin);
}

Diagnostic blocked_warning(const Item& theorem, const Doubt& doubt) {
  if (const Symbol* op = doubt.cause->declared().broken_definition()) {
    std::string message = backquoted(theorem.fact()->name) + " rests on the definition of " + backquoted(op->name) +
                          ", which has an error";
    if (doubt.through_fact != nullptr) message += ", through " + backquoted(doubt.through_fact->name);
    Diagnostic warning(name_span_of(theorem), Code::blocked, std::move(message));
    const Span name = doubt.cause->declared().entities.front().span.shifted(doubt.cause->span().begin);
    warning.related = {doubt.cause->snapshot().source(), name, "the definition"};
    return warning;
  }
  const std::string cause = backquoted(doubt.cause->fact()->name);
  std::string message = backquoted(theorem.fact()->name) + " rests on " + cause + ", which " +
                        (doubt.verdict == Verdict::open ? "is open" : "has failed");
  if (doubt.through_op != nullptr) {
    message += ", through what is declared of " + backquoted(doubt.through_op->name);
  } else if (&doubt.through_fact->root() != doubt.cause->fact().get()) {
    message += ", through " + backquoted(doubt.through_fact->name);
  }
  Diagnostic warning(name_span_of(theorem), Code::blocked, std::move(message));
  warning.related = {doubt.cause->snapshot().source(), name_span_of(*doubt.cause), cause + " is not proved"};
  return warning;
}

// Goes through the files, each after those that it imports. An item's outcome is read once, since it may arrive at any
// moment.
class Reporter {
 public:
  Report report_on(const Snapshot& snapshot) {
    report_ = {.pending_jobs = report_.pending_jobs};
    file_ = &files_[&snapshot];
    snapshot_ = &snapshot;
    written_names_.reset();
    facts_.reserve(facts_.size() + snapshot.items().size());
    if (snapshot.decoding_error()) add(*snapshot.decoding_error(), 0);
    for (const Item& item : snapshot.items()) report_on(item);
    std::stable_sort(report_.diagnostics.begin(), report_.diagnostics.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.span.begin < b.span.begin; });
    return std::move(report_);
  }

 private:
  using Step = std::pair<const Item*, std::size_t>;  // as in Theory::Source

  struct FactState {
    const Item* item = nullptr;
    Doubt doubt;
  };

  void report_on(const Item& item) {
    const Declared& declared = item.declared();
    const Outcome* outcome = item.outcome();
    const Offset begin = item.span().begin;
    if (declared.has_job && outcome == nullptr) ++report_.pending_jobs;
    for (const Diagnostic& diagnostic : declared.diagnostics) add(diagnostic, begin);
    if (outcome != nullptr) {
      for (const Diagnostic& diagnostic : outcome->proof ? outcome->proof->diagnostics : outcome->query->diagnostics) {
        add(diagnostic, begin);
      }
    }
    if (item.taken_in()) take_import(item);
    if (item.kind() == syntax::ItemKind::theorem) {
      judge(item, outcome);
    } else if (declared.instance) {
      doubt_instance(item);
    } else if (item.fact()) {
      facts_[item.fact().get()] = {&item};
    } else if (!declared.law_facts.empty()) {
      doubt_law({&item, 0}, declared.law->op, doubt_about(declared.law_facts, {}));
    } else if (const Symbol* op = declared.broken_definition()) {
      doubt_definition(op, item);
    } else if (declared.definition) {
      // Otherwise it would lend a value to a sort that may have none.
      if (const Item* cause = first_broken(declared.footprint.operators))
        doubt_definition(declared.definition->op, *cause);
      for (const Entity& entity : declared.entities) {
        if (entity.fact) facts_[entity.fact.get()] = {&item};
      }
    }
  }

  void add(Diagnostic diagnostic, Offset shift) {
    diagnostic.span = diagnostic.span.shifted(shift);
    if (diagnostic.unknown) (written_names_ ? *written_names_ : written_names_.emplace(*snapshot_)).explain(diagnostic);
    if (diagnostic.severity == Severity::error && file_->errors++ == 0 && !file_->first_error) {
      file_->first_error = {snapshot_->source(), diagnostic.span, diagnostic.message};
    }
    report_.diagnostics.push_back(std::move(diagnostic));
  }

  void judge(const Item& item, const Outcome* outcome) {
    const auto* written = std::get_if<syntax::FactItem>(&item.tree().item);
    TheoremReport& theorem =
        report_.theorems.emplace_back(TheoremReport{&item, {}, name_span_of(item), Verdict::failed});
    if (written != nullptr) theorem.name = written->name.text;
    if (!item.fact()) return;
    Doubt doubt;
    if (outcome != nullptr && outcome->proof->status == ProofStatus::proved && !item.declared().has_error()) {
      doubt = doubt_about(outcome->proof->uses, {item.declared().footprint.operators, outcome->footprint.operators,
                                                 outcome->proof->operators});
      theorem.verdict = !doubt                              ? Verdict::proved
                        : doubt.verdict == Verdict::pending ? Verdict::pending
                                                            : Verdict::blocked;
      if (theorem.verdict == Verdict::blocked) add(blocked_warning(item, doubt), 0);
    } else {
      if (outcome == nullptr) theorem.verdict = Verdict::pending;
      if (outcome != nullptr && outcome->proof->status == ProofStatus::open) theorem.verdict = Verdict::open;
      doubt = {&item, theorem.verdict};
    }
    facts_[item.fact().get()] = {&item, doubt};
  }

  using Operators = std::span<const Symbol* const>;

  // About the facts, and about the laws, as they stand now, of these operators and of those in the facts.
  [[nodiscard]] Doubt doubt_about(std::span<const FactPtr> facts, std::initializer_list<Operators> operators) const {
    Doubt doubt;
    std::map<std::size_t, Doubt> laws;
    const auto collect = [&](Operators some) {
      if (file_->laws.empty()) return;
      for (const Symbol* op : some) {
        if (const auto found = file_->laws.find(op->of != nullptr ? op->of : op); found != file_->laws.end())
          laws.emplace(found->second.order, found->second);
      }
    };
    for (const FactPtr& fact : facts) {
      const FactState& state = facts_.at(fact.get());
      doubt.add({state.doubt.cause, state.doubt.verdict, fact.get()});
      collect(state.item->declared().footprint.operators);
      if (fact->original && !file_->laws.empty()) collect(operators_of(fact->statement));
    }
    for (const Operators some : operators) collect(some);
    for (const auto& [order, law] : laws) doubt.add(law);
    return doubt;
  }

  // The earliest definition with an error that one of these operators rests on.
  [[nodiscard]] const Item* first_broken(Operators operators) const {
    const Doubt* first = nullptr;
    for (const Symbol* op : operators) {
      const auto found = broken_.find(op);
      if (found != broken_.end() && (first == nullptr || found->second.order < first->order)) first = &found->second;
    }
    return first != nullptr ? first->cause : nullptr;
  }

  void doubt_definition(const Symbol* op, const Item& cause) {
    const Doubt doubt{&cause, Verdict::failed, nullptr, op, ++laws_doubted_};
    broken_[op] = doubt;
    file_->laws[op].add(doubt);
  }

  void doubt_law(const Step& step, const Symbol* op, const Doubt& doubt) {
    if (!doubt) return;
    file_->laws[op].add({doubt.cause, doubt.verdict, nullptr, op, ++laws_doubted_});
    doubted_steps_[step] = doubt;
  }

  [[nodiscard]] Doubt doubt_about(const Theory::Source& source) const {
    const auto found = doubted_steps_.find({source.item, source.part});
    return found != doubted_steps_.end() ? found->second : Doubt();
  }

  // All that it gives rests on what discharged its assumptions, and on the original. A law that was in force already
  // is not among what it gives.
  void doubt_instance(const Item& item) {
    const Instance& instance = *item.declared().instance;
    Doubt common = doubt_about(instance.cited, {instance.operators});
    for (const std::size_t part : instance.discharging_laws) common.add(doubt_about(item.theory()->sources[part]));
    std::vector<const Symbol*> images;
    images.reserve(instance.morphism.symbols.size());
    for (const auto& [parameter, image] : instance.morphism.symbols) images.push_back(image);
    common.add({first_broken(images), Verdict::failed});
    const auto with_common = [&](Doubt original) {
      original.add(common);
      return original;
    };
    for (const Entity& entity : item.declared().entities) {
      if (entity.fact) facts_[entity.fact.get()] = {&item, with_common(facts_.at(entity.fact->original.get()).doubt)};
      if (entity.symbol == nullptr) continue;
      if (const auto broken = broken_.find(instance.original_of(entity.symbol)); broken != broken_.end())
        doubt_definition(entity.symbol, *broken->second.cause);
    }
    for (std::size_t part = 0; part < instance.parts.size(); ++part) {
      const kernel::Copy& copy = instance.parts[part].copy;
      if (!copy.law && !copy.definition) continue;
      doubt_law({&item, part}, copy.law ? copy.law->op : copy.definition->op,
                with_common(doubt_about(item.theory()->sources[part])));
    }
  }

  void take_import(const Item& item) {
    const FileState& imported = files_.at(item.taken_in().get());
    for (const auto& [op, doubt] : imported.laws) file_->laws[op].add(doubt);
    if (!imported.first_error || item.kind() != syntax::ItemKind::import) return;
    const Related& first = *imported.first_error;
    const syntax::Name& target = std::get<syntax::ImportItem>(item.tree().item).target;
    const std::string count =
        imported.errors == 1 ? "an error" : std::to_string(imported.errors) + " errors, the first";
    Diagnostic diagnostic(target.span, Code::import,
                          backquoted(target.text) + " has " + count + " at " + short_file_name(first.source->file()) +
                              ":" + std::to_string(first.source->lines().line_of(first.span.begin) + 1) + ": " +
                              first.message.substr(0, first.message.find('\n')));
    diagnostic.related = first;
    if (!file_->first_error) file_->first_error = first;
    add(std::move(diagnostic), item.span().begin);
  }

  Report report_;
  const Snapshot* snapshot_ = nullptr;
  FileState* file_ = nullptr;
  std::optional<WrittenNames> written_names_;
  std::map<const Snapshot*, FileState> files_;
  boost::unordered_flat_map<const Fact*, FactState> facts_;
  DoubtedLaws broken_;                   // operators whose definition has an error, or mentions one of these
  std::map<Step, Doubt> doubted_steps_;  // laws, and copied definitions
  std::size_t laws_doubted_ = 0;
};

}  // namespace

std::string_view to_string(Verdict verdict) {
  static constexpr std::array<std::string_view, 5> kNames{"proved", "open", "failed", "blocked", "pending"};
  return kNames[static_cast<std::size_t>(verdict)];
}

bool Report::is_success() const {
  return pending_jobs == 0 &&
         std::none_of(diagnostics.begin(), diagnostics.end(),
                      [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::error; }) &&
         std::all_of(theorems.begin(), theorems.end(),
                     [](const TheoremReport& theorem) { return theorem.verdict == Verdict::proved; });
}

Report report(const Snapshot& snapshot) {
  Reporter reporter;
  for (const SnapshotPtr& imported : snapshot.imports()) reporter.report_on(*imported);
  Report whole = reporter.report_on(snapshot);
  for (const Item& item : snapshot.items()) {
    if (std::optional<Answer> answer = assumptions_asked(item)) {
      answer->span = answer->span.shifted(item.span().begin);
      whole.assumptions.push_back(std::move(*answer));
    }
  }
  return whole;
}

}  // namespace modulo::check
