#include "ide/context/theory_blocks.hpp"

namespace modulo::ide {

std::vector<WrittenBlock> theory_blocks(const check::Snapshot& snapshot) {
  std::vector<WrittenBlock> blocks;
  for (const check::Item& item : snapshot.items()) {
    if (item.kind() == syntax::ItemKind::theory) blocks.push_back({item.span()});
    if (blocks.empty() || blocks.back().is_ended) continue;
    blocks.back().span.end = item.span().end;
    blocks.back().is_ended = item.kind() == syntax::ItemKind::end;
  }
  return blocks;
}

}  // namespace modulo::ide
