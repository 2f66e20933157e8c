// Any bytes as a client's stream: cut into frames, read as JSON-RPC, and answered.
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "protocol/code_action.hpp"
#include "protocol/completion.hpp"
#include "protocol/decorations.hpp"
#include "protocol/documents.hpp"
#include "protocol/framing.hpp"
#include "protocol/goals.hpp"
#include "protocol/json_writer.hpp"
#include "protocol/lifecycle.hpp"
#include "protocol/navigation.hpp"
#include "protocol/rpc.hpp"
#include "protocol/uri.hpp"
#include "target.hpp"

namespace modulo::fuzz {
namespace {

using namespace protocol;

// The bodies, and the reasons why frames are broken, when the stream arrives in pieces of one size.
std::vector<std::string> frames_of(std::string_view stream, std::size_t piece) {
  FrameReader reader;
  std::vector<std::string> frames;
  for (std::size_t start = 0; start < stream.size(); start += piece) {
    reader.feed(stream.substr(start, piece));
    while (const auto frame = reader.next()) {
      const auto* broken = std::get_if<BrokenFrame>(&*frame);
      frames.push_back(broken ? broken->reason : std::get<std::string>(*frame));
      require(frames.size() <= stream.size(), "each frame uses up some bytes");
    }
  }
  return frames;
}

void require_response(const std::string& body, const RequestId& id) {
  require(frames_of(frame(body), body.size()) == std::vector{body}, "a frame reads back", body);
  const Message message = parse_message(body);
  const auto* response = std::get_if<Response>(&message);
  require(response && response->id == id, "an answer is valid JSON-RPC with its request's id", body);
}

template <class Params>
void read_as(const JsonView& params) {
  try {
    params.as<Params>();
  } catch (const Error& error) {
    require(error.code() == ErrorCode::kInvalidParams, "wrong parameters are reported as such", error.what());
  }
}

template <class... Params>
void read_as_each(const JsonView& params) {
  (read_as<Params>(params), ...);
}

void try_params(const JsonView& params) {
  read_as_each<InitializeParams, DidOpenParams, DidChangeParams, DidChangeWatchedFilesParams,
               DidChangeWorkspaceFoldersParams, CodeActionParams, ExecuteCommandParams, CompletionParams,
               SelectionRangeParams, ReferenceParams, RenameParams, RewritesParams>(params);
  const JsonView uri = params["textDocument"]["uri"];
  if (!uri.is_string()) return;
  if (const auto path = path_of_uri(uri.string())) {
    require(path_of_uri(uri_of_path(*path)) == path, "a path's URI names that path", uri.string());
  }
}

void try_body(std::string body) {
  const Message message = parse_message(std::move(body));
  if (const auto* request = std::get_if<Request>(&message)) {
    require_response(result_message(request->id, encode(request->method)), request->id);
    try_params(request->params);
  } else if (const auto* notification = std::get_if<Notification>(&message)) {
    try_params(notification->params);
  } else if (const auto* malformed = std::get_if<Malformed>(&message)) {
    require_response(error_message(malformed->id, malformed->error), malformed->id);
  }
}

}  // namespace

void try_input(std::string_view input) {
  // Few mutations of a body keep its announced length, so an input may also be one body without headers.
  if (input.starts_with('{')) return try_body(std::string(input));

  constexpr std::size_t kLongestPiece = 40;
  const std::vector<std::string> frames = frames_of(input, input.size());
  require(frames == frames_of(input, 1 + seed_of(input) % kLongestPiece), "frames do not depend on how bytes arrive");
  for (const std::string& body : frames) try_body(body);
}

}  // namespace modulo::fuzz
