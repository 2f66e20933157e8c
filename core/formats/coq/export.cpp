#include "formats/coq/export.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "check/report.hpp"
#include "check/scope/loader.hpp"
#include "check/steps/result.hpp"
#include "formats/coq/section.hpp"
#include "library/library.hpp"

namespace modulo::coq {
namespace {

using library::Script;

// prelude.v, data.v, numerals.v and polynomials.v.
constexpr std::array kPrelude{
#include "prelude.inc"
};

std::string prelude_for(const std::string& section) {
  std::string text(kPrelude[0].text);
  if (section.find("Data.") != std::string::npos) text += kPrelude[1].text;
  const bool has_polynomials = section.find("Polynomials.") != std::string::npos;
  if (has_polynomials || section.find("Numerals.") != std::string::npos) text += kPrelude[2].text;
  if (has_polynomials) text += kPrelude[3].text;
  return text;
}

std::string reason_for(const check::TheoremReport& theorem) {
  const check::Verdict verdict = theorem.verdict;
  if (verdict == check::Verdict::failed && theorem.item->proof() &&
      std::ranges::count(theorem.item->proof()->diagnostics, syntax::Code::limit, &check::Diagnostic::code) > 0) {
    return "it ran into a limit (an export spells out each rewrite, so it may need a larger budget than a check)";
  }
  if (verdict == check::Verdict::blocked) return "it rests on a theorem that is not proved";
  return verdict == check::Verdict::failed ? "it has an error" : "it is " + std::string(check::to_string(verdict));
}

// What a script has in scope, apart from the library's weak names.
class StrongNames {
 public:
  explicit StrongNames(const check::Scope& scope) {
    using check::Namespace;
    for (const Namespace space : {Namespace::sort, Namespace::symbol, Namespace::relation, Namespace::fact}) {
      for (const check::Declaration& declaration : scope.all(space)) {
        if (declaration.is_weak) continue;
        entities_.insert(declaration.entity);
        symbols_.insert(declaration.entity->symbol);
        identifiers_.insert(identifier(declaration.entity->name));
      }
    }
  }

  [[nodiscard]] bool contain(const check::Entity& entity) const { return entities_.contains(&entity); }

  [[nodiscard]] bool displace(const check::Entity& entity) const {
    return !contain(entity) && identifiers_.contains(identifier(entity.name));
  }

  // Whether it declares one of them, or a law of one.
  [[nodiscard]] bool need(const check::Declared& declared) const {
    const auto is_strong = [&](const check::Entity& entity) { return contain(entity); };
    return std::ranges::any_of(declared.entities, is_strong) || (declared.law && symbols_.contains(declared.law->op));
  }

 private:
  std::set<const check::Entity*> entities_;
  std::set<const Symbol*> symbols_;
  std::set<std::string> identifiers_;
};

class Exporter {
 public:
  explicit Exporter(const check::Snapshot& snapshot) : script_(snapshot), strong_(snapshot.scope()) {
    for (const check::SnapshotPtr& imported : snapshot.imports()) files_.push_back(imported.get());
    files_.push_back(&snapshot);
    only_imports_ = std::ranges::all_of(
        snapshot.items(), [](const check::Item& item) { return item.kind() == syntax::ItemKind::import; });
  }

  Export run() {
    rename_weak_entities();
    // Coq has one namespace. Facts choose first, and among them those whose names need no change.
    name_facts(true);
    name_facts(false);
    section_.name_extensionality();
    for (const check::Snapshot* file : files_) add(*file);
    Passage whole = section_.whole();
    result_.text = prelude_for(whole.text) +
                   "\nSection Modulo_script.\nLocal Set Warnings \"-notation-overridden\".\n" + whole.text +
                   "End Modulo_script.\n";
    result_.theorems = std::move(whole.theorems);
    result_.warnings = std::move(whole.warnings);
    return std::move(result_);
  }

 private:
  // As in the script, a weak name gives way to any other: the library's `map` then becomes `list_map`.
  // Among weak names, a theory's parameter gives way to a definition, as the `id` of categories does to the function.
  void rename_weak_entities() {
    std::set<std::string> defined;
    for (const check::Snapshot* file : files_) {
      for (const check::Item& item : file->items()) {
        if (item.declared().definition) defined.insert(item.declared().entities.front().name);
      }
    }
    for (const check::Snapshot* file : files_) {
      const std::optional<std::string_view> module = check::library_name(file->file());
      if (!module) continue;
      for (const check::Item& item : file->items()) {
        for (const check::Entity& entity : item.declared().entities) {
          const bool is_parameter = std::holds_alternative<syntax::OpItem>(item.tree().item) ||
                                    std::holds_alternative<syntax::ConstItem>(item.tree().item);
          const bool yields = is_parameter && !strong_.contain(entity) && defined.contains(entity.name);
          if (!yields && !strong_.displace(entity)) continue;
          section_.rename(entity, fmt::format("{}_{}", *module, identifier(entity.name)));
        }
      }
    }
  }

  void name_facts(bool unchanged) {
    for (const check::Snapshot* file : files_) {
      for (const check::Item& item : file->items()) {
        const FactPtr& fact = item.fact();
        if (!fact) continue;
        const std::string& spelling = section_.spelling_of(item.declared().entities.front());
        if ((identifier(spelling) == fact->name) == unchanged) {
          fact_names_[fact.get()] = section_.identifiers().fresh(spelling);
        }
      }
    }
  }

  void add(const check::Snapshot& file) {
    section_.heading(file.file());
    const check::Report report = check::report(file);
    const bool is_library = &file != &script_ && check::library_name(file.file());
    auto next_theorem = report.theorems.begin();
    for (const check::Item& item : file.items()) {
      const bool is_required = !is_library || only_imports_ || strong_.need(item.declared());
      const Passage::Role role = is_required ? Passage::Role::required : Passage::Role::optional;
      if (item.kind() == syntax::ItemKind::theorem) {
        add(*next_theorem++);
      } else if (item.declared().instance) {
        section_.declare_instance(item, role);
      } else if (item.fact()) {
        section_.assume(*item.fact(), fact_names_.at(item.fact().get()));
      } else {
        section_.declare(item.declared(), item.scope().signature());
      }
      section_.end_passage(role);
    }
  }

  void add(const check::TheoremReport& theorem) {
    if (theorem.verdict != check::Verdict::proved) return leave_out(theorem, reason_for(theorem));
    const check::Item& item = *theorem.item;
    const std::optional<kernel::Theorem>& certificate = item.proof()->certificate;
    if (!certificate) throw std::invalid_argument("the script was checked without certificates");
    const std::string& name = fact_names_.at(item.fact().get());
    try {
      section_.prove(*item.fact(), name, *certificate);
    } catch (const Unexportable& error) {
      leave_out(theorem, error.what());
    } catch (const LimitError& error) {
      leave_out(theorem, error.what());
    }
  }

  void leave_out(const check::TheoremReport& theorem, std::string reason) {
    if (&theorem.item->snapshot() == &script_)
      result_.left_out.push_back({std::string(theorem.name), std::move(reason)});
  }

  const check::Snapshot& script_;
  StrongNames strong_;
  bool only_imports_ = false;  // then the imports are what is asked for, so all of them is written
  std::vector<const check::Snapshot*> files_;
  std::map<const Fact*, std::string> fact_names_;
  Section section_;
  Export result_;
};

}  // namespace

Export export_script(const check::Snapshot& snapshot) {
  return Exporter(snapshot).run();
}

}  // namespace modulo::coq
