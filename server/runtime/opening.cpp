#include "server/runtime/opening.hpp"

#include <algorithm>
#include <initializer_list>

#include "protocol/ascii.hpp"

namespace modulo::server {

Opening judge_opening(std::string_view first_bytes) {
  // With its colon, neither of these can be an HTTP method.
  for (const std::string_view header : {"content-length:", "content-type:"}) {
    const std::size_t common = std::min(header.size(), first_bytes.size());
    if (!protocol::same_word(first_bytes.substr(0, common), header.substr(0, common))) continue;
    return common == header.size() ? Opening::kLspHeader : Opening::kTooShortToTell;
  }
  return Opening::kForeign;
}

}  // namespace modulo::server
