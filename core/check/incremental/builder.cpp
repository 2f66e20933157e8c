#include "check/incremental/builder.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <set>

#include "check/incremental/identity.hpp"
#include "check/incremental/outcome.hpp"
#include "check/items/declare.hpp"
#include "check/scope/environment.hpp"
#include "check/scope/format_2.hpp"
#include "check/scope/importer.hpp"
#include "check/scope/overloads.hpp"
#include "check/theories/blocks.hpp"
#include "check/theories/images.hpp"
#include "syntax/recovery/error_recovery.hpp"

namespace modulo::check {

// Finds the previous version's item with a given text. Most come in the same order as before.
class EarlierItems {
 public:
  explicit EarlierItems(const Snapshot* previous) {
    if (previous != nullptr) items_ = previous->items();
  }

  const Item* find(std::string_view text) {
    if (items_.empty()) return nullptr;
    // Looking one further steps over an item that was edited, even if later ones have the same text as earlier ones.
    for (const std::size_t guess : {next_, next_ + 1}) {
      if (guess < items_.size() && items_[guess].text() == text) return take(guess);
    }
    if (by_text_.empty()) {
      by_text_.reserve(items_.size());
      for (std::size_t i = 0; i < items_.size(); ++i) by_text_.emplace(items_[i].text(), i);
    }
    const auto found = by_text_.find(text);
    return found != by_text_.end() ? take(found->second) : nullptr;
  }

 private:
  const Item* take(std::size_t index) {
    next_ = index + 1;
    return &items_[index];
  }

  std::span<const Item> items_;
  std::size_t next_ = 0;
  boost::unordered_flat_map<std::string_view, std::size_t, std::hash<std::string_view>> by_text_;
};

namespace {

constexpr std::size_t kMaxItems = 500'000;

// Null unless the item instantiates a theory, and its name was read.
const syntax::TheoryName* theory_named_in(const syntax::Tree& tree) {
  const syntax::TheoryName* name = nullptr;
  if (const auto* sorts = std::get_if<syntax::SortsOfTheoryItem>(&tree.item)) name = &sorts->theory;
  if (const auto* instance = std::get_if<syntax::TheoryInstanceItem>(&tree.item)) name = &instance->theory;
  return name != nullptr && name->name ? name : nullptr;
}

// In a way that no footprint records.
bool depends_on_other_items(const syntax::Tree& tree) {
  using enum syntax::ItemKind;
  return tree.kind == import || tree.kind == theory || tree.kind == end || theory_named_in(tree) != nullptr;
}

// Such a diagnostic holds a place in one version of a file.
bool links_elsewhere(const Declared& declared) {
  return std::any_of(declared.diagnostics.begin(), declared.diagnostics.end(),
                     [](const Diagnostic& diagnostic) { return diagnostic.related.has_value(); });
}

}  // namespace

class SnapshotBuilder {
 public:
  SnapshotBuilder(Snapshot& snapshot, const Snapshot* previous, Importer& importer, const std::stop_token& stop)
      : snapshot_(snapshot),
        previous_(previous),
        earlier_items_(previous),
        importer_(importer),
        stop_(stop),
        blocks_(snapshot) {
    snapshot.environment_ =
        std::make_unique<Environment>(library_name(snapshot.file()) ? modulo::Origin::library : modulo::Origin::script,
                                      previous != nullptr ? &previous->environment() : nullptr);
  }

  void build(const std::optional<syntax::Diagnostic>& decoding_error) {
    snapshot_.decoding_error_ = decoding_error;
    std::vector<syntax::ItemText> places = syntax::split_items(snapshot_.text());
    if (places.size() > kMaxItems) {
      snapshot_.decoding_error_ =
          Diagnostic(places[kMaxItems].span, Code::limit,
                     "the file has more than " + std::to_string(kMaxItems) + " items, and is not checked from here on");
      places.resize(kMaxItems);
    }
    snapshot_.items_ = std::vector<Item>(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) snapshot_.items_[i].place_ = places[i];
    for (Item& item : snapshot_.items_) {
      if (stop_.stop_requested()) throw Cancelled();
      item.snapshot_ = &snapshot_;
      item.scope_ = environment().scope();
      check(item);
      environment().add({&item});
    }
    snapshot_.scope_ = environment().scope();
    snapshot_.dependencies_.assign(dependencies_.begin(), dependencies_.end());
    environment().seal();
  }

 private:
  Environment& environment() { return *snapshot_.environment_; }

  void check(Item& item) {
    const Item* earlier = earlier_items_.find(item.text());
    const bool stands_alone = earlier != nullptr && !depends_on_other_items(earlier->tree());
    if (stands_alone && reuse(item, *earlier)) return;

    std::shared_ptr<const syntax::Tree> tree = parse(item, earlier);
    Footprint format_footprint;
    if (!item.scope_.notation().is_format_2() &&
        uses_format_2(item.scope_.recording(format_footprint), *tree, item.text())) {
      environment().enter_format_2();
      item.scope_ = environment().scope();
      if (stands_alone && reuse(item, *earlier)) return;
    }

    std::vector<Diagnostic> problems;
    if (const syntax::TheoryName* name = theory_named_in(*tree)) {
      item.theory_ = find_theory(*name, item, problems);
      if (item.taken_in_) {
        item.scope_ = environment().scope();
        tree = parse(item, earlier);
      }
      const bool is_same = item.theory_ && earlier != nullptr && earlier->theory_ &&
                           have_same_contents(*item.theory_, *earlier->theory_);
      if (is_same && reuse(item, *earlier)) return;
    }

    Declared declared = declare(item.scope_, std::move(tree), snapshot_.options(), stop_, item.theory());
    std::ranges::move(problems, std::back_inserter(declared.diagnostics));
    std::ranges::move(format_footprint.lookups, std::back_inserter(declared.footprint.lookups));
    const auto* line = std::get_if<syntax::ImportItem>(&declared.tree->item);
    if (line != nullptr && declared.diagnostics.empty()) {
      item.imported_ = follow(*line, declared.diagnostics);
      if (item.imported_) take_in(item.imported_, line->target, item, declared.diagnostics);
    }
    follow_blocks(item, declared);
    if (previous_ != nullptr) keep_identities(declared, *previous_);
    item.declared_ = std::make_shared<const Declared>(std::move(declared));
  }

  static std::shared_ptr<const syntax::Tree> parse(const Item& item, const Item* earlier) {
    const syntax::Notation& notation = item.scope_.notation();
    if (earlier != nullptr && earlier->scope_.notation() == notation) return earlier->declared_->tree;
    return std::make_shared<const syntax::Tree>(syntax::parse_and_explain(item.text(), notation));
  }

  void follow_blocks(Item& item, Declared& declared) {
    if (item.kind() == syntax::ItemKind::theory) {
      std::optional<Diagnostic> problem = blocks_.open(item, *declared.tree);
      if (problem) declared.diagnostics.push_back(std::move(*problem));
    } else if (item.kind() == syntax::ItemKind::end) {
      try {
        item.theory_ = blocks_.close(item, *declared.tree);
      } catch (const ItemError& error) {
        declared.diagnostics.push_back(error.diagnostic());
      }
      if (item.theory_)
        snapshot_.items_[static_cast<std::size_t>(item.theory_->opening - snapshot_.items_.data())].theory_ =
            item.theory_;
    }
  }

  // Null, with a problem, if there is none. A module that is not in scope yet comes in with weak names.
  std::shared_ptr<const Theory> find_theory(const syntax::TheoryName& written, Item& item,
                                            std::vector<Diagnostic>& problems) {
    const syntax::Name& name = written.name;
    if (!written.is_path) {
      const Theory* block = find_block(item.scope_, name.text);
      if (block != nullptr) return block->shared_from_this();
      if (std::optional<Diagnostic> problem = blocks_.why_no_module(name, item.scope_)) {
        problems.push_back(std::move(*problem));
        return nullptr;
      }
    }
    const SnapshotPtr file = follow({name, written.is_path}, problems);
    if (file && !imported_.has(*file) && written.is_path) {
      problems.emplace_back(name.span, Code::import,
                            "a file is a theory only once it is imported: add " +
                                syntax::backquoted("import \"" + name.text + "\"") + " above");
    } else if (file && !imported_.has(*file)) {
      take_in(file, name, item, problems);
    }
    return file && imported_.has(*file) ? file->as_theory() : nullptr;
  }

  bool reuse(Item& item, const Item& earlier) {
    const Declared& declared = earlier.declared();
    if (!environment().preserves(declared.footprint, earlier.scope_) || links_elsewhere(declared)) return false;
    item.declared_ = earlier.declared_;
    const Outcome* outcome = earlier.outcome();
    if (outcome != nullptr && environment().preserves(outcome->footprint, earlier.scope_)) {
      item.finish(outcome->shared_from_this());
    }
    return true;
  }

  SnapshotPtr follow(const syntax::ImportItem& line, std::vector<Diagnostic>& diagnostics) {
    const Import& found = snapshot_.import_lines_.emplace_back(importer_.follow(line));
    if (!found.file.empty()) dependencies_.insert(found.file);
    if (found.problem) {
      diagnostics.emplace_back(*found.problem);
      return nullptr;
    }
    dependencies_.insert(found.snapshot->dependencies().begin(), found.snapshot->dependencies().end());
    return found.snapshot;
  }

  void take_in(const SnapshotPtr& file, const syntax::Name& target, Item& item, std::vector<Diagnostic>& diagnostics) {
    ImportedFiles::Delivery delivery = imported_.delivery_of(file, item.kind() != syntax::ItemKind::import);
    const Scope before = environment().scope();
    if (std::optional<Diagnostic> clash = add_import(target, delivery.items)) {
      diagnostics.push_back(std::move(*clash));
      return;
    }
    item.taken_in_ = file;
    for (const ArrivingItem& delivered : delivery.items) {
      const Declared& declared = delivered.item->declared();
      const Symbol* op = declared.law                ? declared.law->op
                         : declared.entities.empty() ? nullptr
                                                     : declared.entities[0].symbol;
      if (op == nullptr) continue;
      const Declaration* earlier = before.declaration_of(op);
      const Declaration* now = environment().scope().declaration_of(op);
      if ((earlier != nullptr && !earlier->is_weak) || now == nullptr || now->is_weak) continue;
      if (auto conflict = find_arity_conflict(before, environment().vocabulary().signature, op, target.span)) {
        diagnostics.push_back(std::move(*conflict));
        break;
      }
    }
    imported_.accept(delivery);
    std::ranges::move(delivery.files, std::back_inserter(snapshot_.imports_));
  }

  // An import is taken whole or not at all: two sorts of one name are one sort to the kernel, so the facts about one
  // must not meet the other. Returns why it was not.
  std::optional<Diagnostic> add_import(const syntax::Name& target, std::span<const ArrivingItem> items) {
    const std::string refusal = "cannot import " + syntax::backquoted(target.text) + ": ";
    const Scope scope = environment().scope();
    for (const ArrivingItem& arriving : items) {
      for (const Entity& entity : arriving.item->declared().entities) {
        const std::optional<Clash> clash =
            arriving.is_weak(entity) ? find_repetition(scope, entity) : find_clash(scope, entity);
        if (!clash) continue;
        const Instance* instance = arriving.item->declared().instance.get();
        if (instance != nullptr && repeats_definition(scope, *instance, entity.symbol)) continue;
        Diagnostic diagnostic(target.span, Code::duplicate, refusal + clash->message);
        diagnostic.related = related_to(*clash->earlier, "the earlier declaration");
        return diagnostic;
      }
    }
    try {
      environment().add_all(items);
    } catch (const LawError& error) {
      return Diagnostic(target.span, Code::law, refusal + error.what());
    } catch (const ItemError& error) {
      return Diagnostic(target.span, error.diagnostic().code, refusal + error.what());
    }
    return std::nullopt;
  }

  Snapshot& snapshot_;
  const Snapshot* previous_;
  EarlierItems earlier_items_;
  Importer& importer_;
  const std::stop_token& stop_;
  OpenBlocks blocks_;
  ImportedFiles imported_;
  std::set<std::string> dependencies_;
};

SnapshotPtr build_snapshot(const std::string& file, syntax::Decoded decoded, const Options& options,
                           const Snapshot* previous, Importer& importer, const std::stop_token& stop) {
  auto snapshot = std::make_shared<Snapshot>(std::make_shared<const Source>(file, std::move(decoded.text)), options);
  SnapshotBuilder(*snapshot, previous, importer, stop).build(decoded.error);
  return snapshot;
}

}  // namespace modulo::check
