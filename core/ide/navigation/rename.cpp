#include "ide/navigation/rename.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <utility>

#include "check/checker.hpp"
#include "ide/navigation/rename_check.hpp"
#include "library/released.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

using RenamedTexts = std::map<std::string, std::shared_ptr<const std::string>>;  // by file

class RenamedLoader final : public check::Loader {
 public:
  RenamedLoader(check::Loader* original, const RenamedTexts& texts) : original_(original), texts_(texts) {}

  check::LoadedFile load(const std::string& importer, const std::string& path) override {
    check::LoadedFile loaded = original_->load(importer, path);
    if (const auto text = texts_.find(loaded.file); text != texts_.end()) loaded.bytes = text->second;
    return loaded;
  }

 private:
  check::Loader* original_;
  const RenamedTexts& texts_;
};

std::string valid_spelling(Origin::Kind kind, std::string_view written) {
  const bool is_sort_variable = kind == Origin::Kind::sort_variable;
  if (is_sort_variable && written.starts_with('\'')) written.remove_prefix(1);
  const std::string spelling = syntax::to_nfc(written);
  if (spelling.empty()) throw RenameRefused("The new name is empty.");
  const std::string quoted = syntax::backquoted(spelling);
  if (syntax::is_reserved(spelling)) throw RenameRefused(quoted + " is reserved by the language.");
  const bool may_be_symbol = kind == Origin::Kind::symbol || kind == Origin::Kind::relation;
  if (!syntax::is_name(spelling) && !(may_be_symbol && syntax::is_symbol(spelling))) {
    throw RenameRefused(quoted + " is not a name, which is a run of letters, digits, `_` and `'`" +
                        (may_be_symbol ? ", and not a run of symbols either." : "."));
  }
  return (is_sort_variable ? "'" : "") + spelling;
}

// Names that touch always run together. Symbols that touch mostly still split as they should.
enum class Spacing : std::uint8_t { names, symbols_too };

std::vector<Edit> respelling_edits(std::string_view text, const std::vector<NameUse>& uses, const std::string& spelling,
                                   Spacing spacing) {
  using syntax::CharClass;
  const bool is_word = !syntax::is_symbol(spelling);
  const auto would_join = [&](std::size_t offset) {
    if (offset >= text.size()) return false;
    const CharClass kind = syntax::character_at(text, syntax::character_start(text, offset)).kind;
    if (is_word) return kind == CharClass::letter || kind == CharClass::quote || kind == CharClass::mark;
    return spacing == Spacing::symbols_too && kind == CharClass::symbol;
  };
  std::vector<Edit> edits;
  for (const NameUse& use : uses) {
    const bool follows_edit = !edits.empty() && edits.back().span.end == use.span.begin;
    const bool space_before = follows_edit
                                  ? (is_word || spacing == Spacing::symbols_too) && !edits.back().text.ends_with(' ')
                                  : use.span.begin > 0 && would_join(use.span.begin - 1);
    edits.push_back({use.span, (space_before ? " " : "") + spelling + (would_join(use.span.end) ? " " : "")});
  }
  return edits;
}

std::optional<std::string> harm_of_edits(const std::vector<FileEdits>& files, const Renaming& renaming,
                                         check::Loader* loader, const std::stop_token& stop) {
  RenamedTexts texts;
  for (const auto& [file, edits] : files) {
    texts[file->file()] = std::make_shared<const std::string>(edited_text(file->text(), edits));
  }
  RenamedLoader renamed_loader(loader, texts);
  const check::Checker checker(files.front().file->options());
  std::vector<check::SnapshotPtr> renamed;  // kept, so that a file with several importers is read once
  for (const FileEdits& one : files) {
    const std::string& file = one.file->file();
    renamed.push_back(checker.read({file, *texts.at(file), loader != nullptr ? &renamed_loader : nullptr, {}, stop}));
    if (std::optional<std::string> harm = harm_of(renaming, *one.file, *renamed.back(), stop)) return harm;
  }
  return std::nullopt;
}

}  // namespace

std::optional<NameAt> prepare_rename(const check::Snapshot& snapshot, Offset offset, const std::stop_token& stop) {
  std::optional<NameAt> name = name_at(snapshot, offset, stop);
  if (!name) return name;
  const std::string quoted = syntax::backquoted(name->spelling);
  if (const auto script = check::library_name(name->origin.file())) {
    const std::string_view whole = library::released(*script).script;
    throw RenameRefused(quoted + " belongs to the built-in library " +
                        syntax::backquoted(whole.empty() ? *script : whole) + ", which cannot be changed.");
  }
  if (name->origin.kind == Origin::Kind::split_hypothesis) {
    throw RenameRefused(name->spelling == "ih" ? "`ih` always names the induction hypotheses."
                                               : "`this` has no name of its own. Write `cases this: …` first.");
  }
  if (name->origin.kind == Origin::Kind::unnamed_premise) {
    throw RenameRefused(quoted + " is named by its position. Write that premise as `(" + name->spelling +
                        ": …)` first.");
  }
  return name;
}

std::vector<FileEdits> rename(const NameAt& name, std::string_view new_name, std::span<const check::SnapshotPtr> files,
                              check::Loader* loader, const std::stop_token& stop) {
  const Renaming renaming{name.origin.kind, name.spelling, valid_spelling(name.origin.kind, new_name)};
  std::vector<std::pair<const check::Snapshot*, std::vector<NameUse>>> uses;
  for (const check::SnapshotPtr& file : files) {
    if (can_see(*file, name.origin)) uses.emplace_back(file.get(), uses_in(*file, name, stop));
  }
  if (uses.empty() || renaming.from == renaming.to) return {};
  // Imported files first, so that a refusal names the cause and not an effect.
  std::stable_sort(uses.begin(), uses.end(), [](const auto& left, const auto& right) {
    return left.first->imports().size() < right.first->imports().size();
  });

  std::optional<std::string> harm;
  for (const Spacing spacing : {Spacing::names, Spacing::symbols_too}) {
    std::vector<FileEdits> edited;
    edited.reserve(uses.size());
    for (const auto& [file, found] : uses) {
      edited.push_back({file, respelling_edits(file->text(), found, renaming.to, spacing)});
    }
    harm = harm_of_edits(edited, renaming, loader, stop);
    if (!harm) {
      std::erase_if(edited, [](const FileEdits& file) { return file.edits.empty(); });
      return edited;
    }
    if (!syntax::is_symbol(renaming.to)) break;
  }
  throw RenameRefused("Cannot rename " + syntax::backquoted(renaming.from) + " to " + syntax::backquoted(renaming.to) +
                      ": " + harm.value_or(""));
}

}  // namespace modulo::ide
