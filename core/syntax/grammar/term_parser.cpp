#include "syntax/grammar/term_parser.hpp"

#include <boost/unordered/unordered_flat_set.hpp>

#include "platform/stack.hpp"
#include "syntax/grammar/parser.hpp"

namespace modulo::syntax {

// Finds a spelling's place in the tree without keeping a second copy of it, or reading it again when the table grows.
struct TermParser::Spellings {
  struct Place {
    std::uint32_t hash;
    std::uint32_t index;
  };
  struct Wanted {
    std::uint32_t hash;
    std::string_view text;
  };
  struct Compare {
    using is_transparent = void;

    std::size_t operator()(const auto& key) const { return key.hash; }
    bool operator()(Place left, Place right) const { return left.index == right.index; }
    bool operator()(Wanted wanted, Place place) const {
      return wanted.hash == place.hash && wanted.text == (*all)[place.index];
    }

    const std::vector<std::string>* all = nullptr;
  };

  explicit Spellings(const std::vector<std::string>& all) : known(0, Compare{&all}, Compare{&all}) {}

  boost::unordered_flat_set<Place, Compare, Compare> known;
};

namespace {

using Kind = Node::Kind;

[[noreturn]] void fail_too_deep(Span span, std::string_view what, std::size_t limit) {
  Reader::fail(span, "this " + std::string(what) + " is nested deeper than the limit of " + std::to_string(limit),
               Code::limit);
}

}  // namespace

TermParser::TermParser(Reader& reader)
    : reader_(reader), tree_(reader.tree()), spellings_(std::make_unique<Spellings>(tree_.spellings)) {}

TermParser::~TermParser() = default;

std::uint32_t TermParser::intern(std::string_view spelling) {
  const Spellings::Wanted wanted{static_cast<std::uint32_t>(std::hash<std::string_view>{}(spelling)), spelling};
  if (const auto found = spellings_->known.find(wanted); found != spellings_->known.end()) return found->index;
  const auto index = static_cast<std::uint32_t>(tree_.spellings.size());
  tree_.spellings.emplace_back(spelling);
  spellings_->known.insert(Spellings::Place{wanted.hash, index});
  return index;
}

bool TermParser::at_relation() const {
  if (reader_.piece() == "=") return true;
  const Usage* usage = reader_.notation().find(reader_.piece());
  return usage != nullptr && usage->is_relation;
}

NodeId TermParser::term(Stops stops) {
  pending_.clear();
  operands_.clear();
  brackets_ = 0;
  nesting_ = 0;
  read_operand();
  while (read_operators(stops)) read_operand();
  return pop_operand();
}

void TermParser::read_operand() {
  for (;;) {
    if (reader_.at(TokenKind::open)) {
      const Span bracket = reader_.take();
      if (at_section()) return read_section(bracket);
      open(Kind::parentheses, kNone, {}, bracket);
      continue;
    }
    const std::string_view piece = reader_.piece();
    if (piece == "_") {
      add_node(Kind::hole, kNone, reader_.take(Role::operand), operands_.size());
      return;
    }
    if (piece == "[" && reader_.notation().has_lists()) {
      open(Kind::list, kNone, {}, reader_.take_part(1, Role::punctuation));
      if (reader_.piece() != "]") continue;
      return read_closing();
    }
    if (piece == "if" && !binds_if_ && !reader_.notation().is_taken(piece)) {
      const std::uint32_t spelling = intern(piece);
      open(Kind::conditional, spelling, {}, reader_.take(Role::keyword));
      continue;
    }
    if (reader_.at(TokenKind::symbol) && piece.empty()) reader_.fail_undeclared_symbol();

    const Usage* usage = reader_.notation().find(piece);
    const bool is_prefix = usage != nullptr && usage->prefix.kind == Fixity::Kind::prefix;
    const bool is_plain = reader_.at(TokenKind::name) ? !is_reserved(piece) : usage != nullptr && usage->is_plain;
    if (!is_prefix && !is_plain) {
      const bool is_binder = piece == "forall" || piece == "∀";
      reader_.fail_expected("a term", is_binder ? "a premise with binders needs a name: `(h: forall x, …)`" : "");
    }
    if (usage == nullptr && is_numeral(piece) && piece != "0" && piece != "1") tree_.uses_format_2 = true;
    const std::uint32_t spelling = intern(piece);
    const Span head = reader_.take_part(piece.size(), is_prefix ? Role::prefix : Role::operand);
    if (is_prefix) {
      open(Kind::prefix, spelling, usage->prefix, head);
    } else if (reader_.accept(TokenKind::open)) {
      open(Kind::call, spelling, {}, head);
    } else {
      add_node(Kind::name, spelling, head, operands_.size());
      return;
    }
  }
}

// After an opening bracket. What can stand alone as a term is no section.
bool TermParser::at_section() const {
  const Usage* usage = reader_.notation().find(reader_.word());
  if (usage == nullptr || reader_.after(reader_.token()).kind != TokenKind::close) return false;
  if (reader_.word() == "if" && !binds_if_ && !reader_.notation().is_taken("if")) return true;
  return usage->prefix != Fixity{} ||
         (reader_.at(TokenKind::symbol) && !usage->is_plain && usage->after_operand != Fixity{});
}

void TermParser::read_section(Span bracket) {
  const std::uint32_t spelling = intern(reader_.word());
  const Span head = reader_.take(Role::operand);
  reader_.take();
  add_node(Kind::section, spelling, head, operands_.size());
  tree_.nodes.back().span.begin = bracket.begin;
}

bool TermParser::read_operators(Stops stops) {
  std::size_t postfixes = 0;
  for (;;) {
    if (reader_.at(TokenKind::open) && reader_.follows(TokenKind::close) && !reader_.token().starts_line) {
      open(Kind::value_call, kNone, {}, reader_.take());
      --pending_.back().base;
      return true;
    }
    const std::string_view piece = reader_.piece();
    // A bar that starts a line is the next case or equation, as other languages write them.
    const bool is_bar = reader_.token().starts_line && reader_.word() == "|" && tree_.uses_format_2;
    if (reader_.at(TokenKind::symbol) && piece.empty() && !is_bar) reader_.fail_undeclared_symbol();
    const Usage* usage = reader_.notation().find(piece);
    const bool is_stop = brackets_ == 0 && std::find(stops.begin(), stops.end(), piece) != stops.end();
    const Fixity fixity = usage != nullptr && !is_stop ? usage->after_operand : Fixity{};
    if (is_infix(fixity)) {
      read_infix(fixity);
      return true;
    }
    if (fixity.kind == Fixity::Kind::postfix) {
      while (has_pending_operator() && grouping(pending_.back().fixity, fixity) == Grouping::left) close();
      const std::uint32_t spelling = intern(piece);
      const Span head = reader_.take_part(piece.size(), Role::postfix);
      if (nesting_ + ++postfixes > kMaxNesting) fail_too_deep(head, "term", kMaxNesting);
      add_node(Kind::postfix, spelling, head, operands_.size() - 1);
      continue;
    }
    while (has_pending_operator()) close();
    if (pending_.empty()) return false;
    if (read_separator()) return true;
    read_closing();
  }
}

void TermParser::read_infix(Fixity fixity) {
  const std::string_view piece = reader_.piece();
  const std::uint32_t spelling = intern(piece);
  const Span head = reader_.take_part(piece.size(), Role::infix);
  while (has_pending_operator()) {
    const Pending& left = pending_.back();
    const Grouping side = grouping(left.fixity, fixity);
    if (side == Grouping::ambiguous) {
      const std::string ours = backquoted(tree_.spellings[spelling]) + " is " + to_string(fixity);
      const std::string theirs = backquoted(tree_.spellings[left.spelling]) + " is " + to_string(left.fixity);
      Reader::fail(head, (left.spelling == spelling ? ours : theirs + " and " + ours) +
                             ", so parentheses are needed to say how these operands group");
    }
    if (left.kind == Kind::infix && left.spelling == spelling) return;
    if (side == Grouping::right) break;
    close();
  }
  pending_.push_back({Kind::infix, spelling, fixity, head, operands_.size() - 1});
}

bool TermParser::read_separator() {
  if (reader_.at(TokenKind::comma) && pending_.back().kind == Kind::parentheses) reread_conditional_as_call();
  Pending& bracket = pending_.back();
  if (bracket.kind == Kind::parentheses) return false;
  if (bracket.kind != Kind::conditional) return reader_.accept(TokenKind::comma);
  if (operands_.size() - bracket.base == 1) {
    if (reader_.accept_keyword("then")) return true;
    reader_.fail_expected("`then`",
                          at_relation() ? "a condition is a term of sort `Bool`, which a relation is not" : "");
  }
  if (!reader_.accept_keyword("else")) reader_.fail_expected("`else`", "`if` has a value in both cases");
  // From here on it is a prefix operator that binds more loosely than any other.
  bracket.fixity = {Fixity::Kind::prefix, 0};
  --brackets_;
  return true;
}

// `if(c, a, b)` shows only at its first comma.
void TermParser::reread_conditional_as_call() {
  if (pending_.size() < 2) return;
  Pending& outer = pending_[pending_.size() - 2];
  if (outer.kind != Kind::conditional || outer.base != pending_.back().base) return;
  outer.kind = Kind::call;
  tree_.tokens[static_cast<std::size_t>(tree_.token_at(outer.head.begin) - tree_.tokens.data())].role = Role::operand;
  pending_.pop_back();
  --nesting_;
  --brackets_;
}

void TermParser::read_closing() {
  Pending& bracket = pending_.back();
  if (bracket.kind == Kind::list) {
    if (reader_.piece() != "]") reader_.fail_expected("`,` or `]`");
    reader_.take_part(1, Role::punctuation);
    return close();
  }
  if (bracket.kind == Kind::parentheses && reader_.piece() == ":") {
    reader_.take_part(1, Role::punctuation);
    bracket.kind = Kind::annotation;
    read_sort(0);
  }
  if (!reader_.accept(TokenKind::close)) {
    const bool holds_claim = bracket.kind == Kind::parentheses && at_relation();
    reader_.fail_expected(bracket.kind == Kind::call || bracket.kind == Kind::value_call ? "`,` or `)`" : "`)`",
                          holds_claim ? "only a named premise, `(h: a = b)`, holds a relation in parentheses" : "");
  }
  close();
}

bool TermParser::has_pending_operator() const {
  return !pending_.empty() && pending_.back().fixity.kind != Fixity::Kind::none;
}

void TermParser::open(Kind kind, std::uint32_t spelling, Fixity fixity, Span head) {
  if (++nesting_ > kMaxNesting) fail_too_deep(head, "term", kMaxNesting);
  if (kind != Kind::prefix) ++brackets_;
  pending_.push_back({kind, spelling, fixity, head, operands_.size()});
}

void TermParser::close() {
  const Pending done = pending_.back();
  pending_.pop_back();
  if (done.kind != Kind::infix) --nesting_;
  if (done.fixity == Fixity{}) --brackets_;
  add_node(done.kind, done.spelling, done.head, done.base);
}

// Replaces the operands from `base` on by one node.
void TermParser::add_node(Kind kind, std::uint32_t spelling, Span head, std::size_t base) {
  const auto id = static_cast<NodeId>(tree_.nodes.size());
  Node node{kind, spelling, reader_.since(head.begin), head, id, static_cast<std::uint32_t>(tree_.edges.size())};
  if (base < operands_.size()) {
    const Node& leftmost = tree_.nodes[operands_[base]];
    node.first = leftmost.first;
    node.span.begin = std::min(head.begin, leftmost.span.begin);
    if (kind == Kind::infix || kind == Kind::prefix) node.span.end = tree_.nodes[operands_.back()].span.end;
    node.child_count = static_cast<std::uint32_t>(operands_.size() - base);
    tree_.edges.insert(tree_.edges.end(), operands_.begin() + static_cast<std::ptrdiff_t>(base), operands_.end());
    operands_.resize(base);
  }
  if (kind == Kind::list || kind == Kind::conditional || kind == Kind::section || kind == Kind::value_call ||
      kind == Kind::function_sort) {
    tree_.uses_format_2 = true;
  }
  tree_.nodes.push_back(node);
  operands_.push_back(id);
}

NodeId TermParser::pop_operand() {
  const NodeId id = operands_.back();
  operands_.pop_back();
  return id;
}

NodeId TermParser::sort() {
  read_sort(0);
  return pop_operand();
}

void TermParser::read_sort(std::size_t depth) {
  const std::size_t base = operands_.size();
  if (reader_.at(TokenKind::sort_variable)) {
    const std::uint32_t spelling = intern(reader_.word().substr(1));
    add_node(Kind::sort_variable, spelling, reader_.take(Role::sort), base);
    return;
  }
  if (depth > kMaxStatementNesting) fail_too_deep(reader_.token().span, "sort", kMaxStatementNesting);
  if (reader_.at(TokenKind::open)) return read_function_sort(depth);
  const Name name = reader_.expect_name(Role::sort, "a sort");
  // Below the signature of a definition, a bracket starts an equation.
  const bool is_cut_off = tree_.kind == ItemKind::define && depth == 0 && reader_.token().starts_line;
  if (!is_cut_off && reader_.accept(TokenKind::open)) {
    do {
      platform::deep([&] { read_sort(depth + 1); });
    } while (reader_.accept(TokenKind::comma));
    reader_.expect(TokenKind::close, "`,` or `)`");
  }
  add_node(Kind::sort, intern(name.text), name.span, base);
}

void TermParser::read_function_sort(std::size_t depth) {
  const std::size_t base = operands_.size();
  const Span bracket = reader_.take();
  const auto read_part = [&] { platform::deep([&] { read_sort(depth + 1); }); };
  do {
    read_part();
  } while (reader_.accept(TokenKind::comma));
  if (!reader_.accept_arrow())
    reader_.fail_expected("`,` or `->`", "brackets hold the sort of a function: `(A, B -> C)`");
  do {
    read_part();
  } while (reader_.accept_arrow());
  reader_.expect(TokenKind::close, "`)`");
  add_node(Kind::function_sort, kNone, bracket, base);
}

}  // namespace modulo::syntax
