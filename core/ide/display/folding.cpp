#include "ide/display/folding.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "ide/context/theory_blocks.hpp"
#include "syntax/walk.hpp"

namespace modulo::ide {
namespace {

class FoldCollector {
 public:
  explicit FoldCollector(const check::Snapshot& snapshot) : snapshot_(snapshot), lines_(snapshot.source()->lines()) {}

  std::vector<Fold> collect() && {
    for (const WrittenBlock& block : theory_blocks(snapshot_)) add(block.span);
    for (const check::Item& item : snapshot_.items()) add_item(item);
    add_imports();
    add_comments();
    std::erase_if(folds_, [](const Fold& fold) { return fold.last_line <= fold.first_line; });
    std::ranges::stable_sort(folds_, {}, &Fold::first_line);
    const auto repeats = std::ranges::unique(folds_, {}, &Fold::first_line);
    folds_.erase(repeats.begin(), repeats.end());
    return std::move(folds_);
  }

 private:
  void add(syntax::Span span, Fold::Kind kind = Fold::Kind::code) {
    folds_.push_back({lines_.line_of(span.begin), lines_.line_of(span.end), kind});
  }

  // Outer parts first, as those win a line.
  void add_item(const check::Item& item) {
    add(item.span());
    const auto add_part = [&](syntax::Span span) { add(span.shifted(item.span().begin)); };
    syntax::walk(item.tree(),
                 {.block = add_part, .step = [&](const syntax::Step& step, auto) { add_part(step.span); }});
  }

  void add_imports() {
    bool is_in_run = false;
    for (const check::Item& item : snapshot_.items()) {
      const bool is_import = item.kind() == syntax::ItemKind::import;
      if (is_import && !is_in_run) add(item.span(), Fold::Kind::imports);
      if (is_import) folds_.back().last_line = lines_.line_of(item.span().end);
      is_in_run = is_import;
    }
  }

  void add_comments() {
    const std::string_view text = snapshot_.text();
    bool is_in_run = false;
    for (std::uint32_t line = 0; line < lines_.line_count(); ++line) {
      const bool is_comment = syntax::next_token(lines_.line_span(line).of(text), 0).kind == syntax::TokenKind::comment;
      if (is_comment && !is_in_run) folds_.push_back({line, line, Fold::Kind::comment});
      if (is_comment) folds_.back().last_line = line;
      is_in_run = is_comment;
    }
  }

  const check::Snapshot& snapshot_;
  const syntax::LineIndex& lines_;
  std::vector<Fold> folds_;
};

}  // namespace

std::vector<Fold> folds(const check::Snapshot& snapshot) {
  return FoldCollector(snapshot).collect();
}

}  // namespace modulo::ide
