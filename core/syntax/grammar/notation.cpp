#include "syntax/grammar/notation.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "platform/stack.hpp"
#include "syntax/diagnostic.hpp"
#include "syntax/text/characters.hpp"
#include "term/numeral.hpp"

namespace modulo::syntax {

// A persistent treap. Ranks come from the spellings, so that its shape depends on its contents alone.
struct Notation::Entry {
  std::string spelling;
  Usage usage;
  Usage strong;  // the part of it that is not weak
  std::size_t rank = 0;
  Entries before;
  Entries after;
  std::size_t hash = 0;  // of all the entries under it

  static std::size_t hash_of(const Entries& entries) { return entries ? entries->hash : 0; }

  [[nodiscard]] bool outranks(const Entry& other) const {
    return std::tie(rank, spelling) > std::tie(other.rank, other.spelling);
  }

  [[nodiscard]] Entries between(Entries left, Entries right) const {
    const auto code = [](Fixity fixity) {
      return (static_cast<std::size_t>(fixity.precedence) * 8) + static_cast<std::size_t>(fixity.kind);
    };
    const std::size_t uses = (code(usage.prefix) << 16U) + (code(usage.after_operand) << 3U) +
                             (usage.is_plain ? 4U : 0U) + (usage.is_relation ? 2U : 0U) + 1;
    const std::size_t sum = (rank * uses) + hash_of(left) + hash_of(right);
    return std::make_shared<const Entry>(Entry{spelling, usage, strong, rank, std::move(left), std::move(right), sum});
  }

  static Entries insert(const Entries& root, const Entry& entry) {
    if (!root) return entry.between(nullptr, nullptr);
    if (entry.spelling == root->spelling) return entry.between(root->before, root->after);
    const bool goes_before = entry.spelling < root->spelling;
    const Entries side = platform::deep([&] { return insert(goes_before ? root->before : root->after, entry); });
    if (!side->outranks(*root))
      return goes_before ? root->between(side, root->after) : root->between(root->before, side);
    return goes_before ? side->between(side->before, root->between(side->after, root->after))
                       : side->between(root->between(root->before, side->before), side->after);
  }

  // The last entry that is not after `text`, and the first that is.
  static std::pair<const Entry*, const Entry*> around(const Entries& root, std::string_view text) {
    std::pair<const Entry*, const Entry*> found{};
    for (const Entry* entry = root.get(); entry != nullptr;) {
      const bool is_after = text < entry->spelling;
      (is_after ? found.second : found.first) = entry;
      entry = is_after ? entry->before.get() : entry->after.get();
    }
    return found;
  }

  static bool equal(const Entries& left, const Entries& right) {
    if (left == right) return true;
    return left && right && left->hash == right->hash && left->spelling == right->spelling &&
           left->usage == right->usage && left->strong == right->strong &&
           platform::deep([&] { return equal(left->before, right->before) && equal(left->after, right->after); });
  }
};

namespace {

constexpr std::string_view kAtMostSign = "≤";

unsigned fact_bit(std::string_view name) {
  return (name == "algebra" ? 1U : 0U) | (name == "units" ? 2U : 0U);
}

bool is_set(Fixity fixity) {
  return fixity.kind != Fixity::Kind::none;
}

std::size_t reserved_symbol_length(std::string_view run) {
  if (run.starts_with('=')) return run.starts_with("=>") ? 2 : 1;
  if (run.starts_with(':')) return run.starts_with(":=") ? 2 : 1;
  constexpr std::string_view kForall = "∀";
  return run.starts_with(kForall) ? kForall.size() : 0;
}

std::string clash(std::string_view spelling, const std::string& has, const std::string& wanted) {
  return backquoted(spelling) + " is already " + has + ", so it cannot also be " + wanted;
}

// Each of these adds a use, or says why it cannot.
std::optional<std::string> add_use(Usage& usage, std::string_view spelling, Fixity fixity) {
  constexpr const char* kPlain = "a constant or an operator without fixity";
  if (!is_set(fixity)) {
    if (is_set(usage.prefix)) return clash(spelling, to_string(usage.prefix), kPlain);
    const bool shapes_grammar =
        spelling == "if" || spelling == "true" || (is_numeral(spelling) && spelling != "0" && spelling != "1");
    usage.is_plain = shapes_grammar || !starts_with_letter(spelling);
    return std::nullopt;
  }
  const bool is_prefix = fixity.kind == Fixity::Kind::prefix;
  Fixity& slot = is_prefix ? usage.prefix : usage.after_operand;
  if (is_set(slot) && slot != fixity) return clash(spelling, to_string(slot), to_string(fixity));
  if (is_prefix && usage.is_plain) return clash(spelling, kPlain, to_string(fixity));
  if (!is_prefix && usage.is_relation) return clash(spelling, "a relation", to_string(fixity));
  slot = fixity;
  return std::nullopt;
}

std::optional<std::string> add_relation(Usage& usage, std::string_view spelling) {
  if (is_set(usage.after_operand)) return clash(spelling, to_string(usage.after_operand), "a relation");
  usage.is_relation = true;
  return std::nullopt;
}

// `usage`, with those of the `weak` uses that can stand beside it.
Usage merged(Usage usage, const Usage& weak) {
  if (!is_set(usage.prefix) && !usage.is_plain) usage.prefix = weak.prefix;
  if (!is_set(usage.prefix)) usage.is_plain = usage.is_plain || weak.is_plain;
  if (!is_set(usage.after_operand) && !usage.is_relation) usage.after_operand = weak.after_operand;
  if (!is_set(usage.after_operand)) usage.is_relation = usage.is_relation || weak.is_relation;
  return usage;
}

}  // namespace

template <class Extend>
std::optional<std::string> Notation::record(std::string_view spelling, Strength strength, Extend extend) {
  const Entry* known = entry_of(spelling);
  const Usage before = known != nullptr ? known->usage : Usage{};
  const Usage strong_before = known != nullptr ? known->strong : Usage{};
  Usage usage = before;
  Usage strong = strong_before;
  if (auto misfit = extend(strength == Strength::strong ? strong : usage)) return misfit;
  if (strength == Strength::strong) usage = merged(strong, before);
  if (usage == before && strong == strong_before) return std::nullopt;
  Entries& entries = starts_with_letter(spelling) ? names_ : symbols_;
  entries = Entry::insert(entries, {std::string(spelling), usage, strong, std::hash<std::string_view>{}(spelling)});
  return std::nullopt;
}

std::optional<std::string> Notation::declare(std::string_view spelling, Fixity fixity, Strength strength) {
  return record(spelling, strength, [&](Usage& usage) { return add_use(usage, spelling, fixity); });
}

std::optional<std::string> Notation::declare_relation(std::string_view spelling, Strength strength) {
  return record(spelling, strength, [&](Usage& usage) { return add_relation(usage, spelling); });
}

const Notation::Entry* Notation::entry_of(std::string_view spelling) const {
  if (spelling.empty()) return nullptr;
  const Entry* entry = Entry::around(starts_with_letter(spelling) ? names_ : symbols_, spelling).first;
  return entry != nullptr && entry->spelling == spelling ? entry : nullptr;
}

const Usage* Notation::find(std::string_view spelling) const {
  static constexpr Usage kRelation{.is_relation = true};
  if (const Entry* entry = entry_of(spelling)) return &entry->usage;
  return relation_meant_by(spelling) != spelling ? &kRelation : nullptr;
}

std::string_view Notation::relation_meant_by(std::string_view spelling) const {
  if (spelling != kAtMostSign || entry_of(spelling) != nullptr) return spelling;
  const Entry* meant = entry_of("<=");
  return meant != nullptr && meant->usage.is_relation ? std::string_view(meant->spelling) : spelling;
}

void Notation::note_fact(std::string_view name) {
  facts_ |= fact_bit(name);
}

bool Notation::has_fact(std::string_view name) const {
  return (facts_ & fact_bit(name)) != 0;
}

bool Notation::fact_shapes_grammar(std::string_view name) {
  return fact_bit(name) != 0;
}

Numerals numerals_of(const Symbol* plus, const Signature& signature) {
  if (!is_plus(plus)) return Numerals::none;
  const auto counts = [](const Laws& laws) {
    return laws.assoc && laws.comm && laws.unit != nullptr && laws.unit->name == "0";
  };
  if (counts(signature.laws(plus))) return Numerals::anywhere;
  const auto counts_for = [&](const Relation* relation) { return counts(signature.laws(plus, relation)); };
  return std::ranges::any_of(signature.relations_with_laws(plus), counts_for) ? Numerals::to_the_left : Numerals::none;
}

void Notation::note_laws(const Symbol* op, const Signature& signature) {
  const Numerals now = numerals_of(op, signature);
  if (now == numerals(op)) return;
  Sums sums = sums_ ? *sums_ : Sums();
  sums[op] = now;
  sums_ = std::make_shared<const Sums>(std::move(sums));
}

Numerals Notation::numerals(const Symbol* plus) const {
  if (!sums_) return Numerals::none;
  const auto found = sums_->find(plus);
  return found != sums_->end() ? found->second : Numerals::none;
}

bool Notation::admits(std::string_view spelling, Fixity fixity) const {
  const Usage* usage = find(spelling);
  if (!is_set(fixity)) return usage == nullptr || !is_set(usage->prefix);
  return usage != nullptr && (usage->prefix == fixity || usage->after_operand == fixity);
}

bool Notation::is_taken(std::string_view spelling) const {
  const Entry* entry = entry_of(spelling);
  return entry != nullptr && entry->strong != Usage{};
}

bool Notation::has_lists() const {
  const Usage* cons = find("::");
  return cons != nullptr && is_infix(cons->after_operand) && find("[") == nullptr && find("]") == nullptr;
}

std::size_t Notation::longest_declared(std::string_view run, Strength least) const {
  const std::size_t reserved = reserved_symbol_length(run);
  // A declared prefix of the run is also a prefix of the entry just before the run.
  while (const Entry* entry = Entry::around(symbols_, run).first) {
    const std::string_view nearest = entry->spelling;
    if (!run.starts_with(nearest)) {
      run = {run.begin(), std::mismatch(run.begin(), run.end(), nearest.begin(), nearest.end()).first};
    } else if (least == Strength::weak || entry->strong != Usage{}) {
      return std::max(reserved, nearest.size());
    } else {
      run = run.substr(0, nearest.size() - 1);
    }
  }
  return reserved;
}

bool Notation::splits_into_strong_symbols(std::string_view run) const {
  // This is asked again at each symbol of a run, so it looks only so far ahead.
  constexpr int kLookahead = 8;
  for (int count = 0; count < kLookahead && !run.empty(); ++count) {
    const std::size_t length = longest_declared(run, Strength::strong);
    if (length == 0) return false;
    run.remove_prefix(length);
  }
  return true;
}

std::size_t Notation::longest_symbol(std::string_view run) const {
  const std::size_t length = longest_declared(run, Strength::weak);
  if (length == 0 && run.starts_with(kAtMostSign)) return find(kAtMostSign) != nullptr ? kAtMostSign.size() : 0;
  if (length == 0) return (run.starts_with('[') || run.starts_with(']')) && has_lists() ? 1 : 0;
  if (length == 1 || is_taken(run.substr(0, length)) || !splits_into_strong_symbols(run)) return length;
  return longest_declared(run, Strength::strong);
}

bool Notation::can_continue(std::string_view run) const {
  const Entry* next = Entry::around(symbols_, run).second;
  return next != nullptr && next->spelling.starts_with(run);
}

bool operator==(const Notation& left, const Notation& right) {
  const bool sums_agree = left.sums_ == right.sums_ || (left.sums_ && right.sums_ && *left.sums_ == *right.sums_);
  return sums_agree && left.facts_ == right.facts_ && left.is_format_2_ == right.is_format_2_ &&
         Notation::Entry::equal(left.names_, right.names_) && Notation::Entry::equal(left.symbols_, right.symbols_);
}

std::size_t Notation::hash() const {
  return Entry::hash_of(names_) + Entry::hash_of(symbols_) + (is_format_2_ ? 1 : 0);
}

bool is_numeral(std::string_view spelling) {
  return !spelling.empty() && spelling.find_first_not_of("0123456789") == std::string_view::npos;
}

Grouping grouping(Fixity left, Fixity right) {
  using enum Fixity::Kind;
  if (left.precedence != right.precedence) return left.precedence > right.precedence ? Grouping::left : Grouping::right;
  if (right.kind == postfix) return Grouping::right;
  if (left.kind == prefix) return Grouping::left;
  if (left.kind != right.kind || left.kind == infix) return Grouping::ambiguous;
  return left.kind == infixl ? Grouping::left : Grouping::right;
}

std::string to_string(Fixity fixity) {
  constexpr std::array kWords{"", "infixl ", "infixr ", "infix ", "prefix ", "postfix "};
  return is_set(fixity) ? kWords.at(static_cast<std::size_t>(fixity.kind)) + std::to_string(fixity.precedence) : "";
}

}  // namespace modulo::syntax
