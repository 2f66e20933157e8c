// The table of methods. A handler is a plain function of typed parameters; decoding and encoding happen here.
#pragma once

#include <functional>
#include <map>
#include <stop_token>
#include <string>
#include <utility>

#include "protocol/lifecycle.hpp"
#include "protocol/rpc.hpp"
#include "server/lsp/project.hpp"
#include "server/lsp/revision.hpp"

namespace modulo::server {

class Session;

// What a worker may use to answer a request about a document.
struct DocumentView {
  const Revision& revision;
  const check::Snapshot& snapshot;
  Positions positions;
  const protocol::ClientCapabilities& capabilities;
  std::stop_token stop;
};

// A decoded request about a document or, if it has `answer_without_document`, about none.
struct Query {
  std::string uri;
  std::function<std::string(const DocumentView&)> answer;
  std::function<std::string(const std::stop_token&)> answer_without_document;
};

struct Router {
  // Runs on a worker. The answer is null if the document is not open.
  template <class Params, class Result>
  void on_query(const std::string& method, Result (*handler)(const DocumentView&, const Params&)) {
    queries[method] = [handler](const protocol::JsonView& json) {
      const auto params = json.as<Params>();
      return Query{params.text_document.uri,
                   [handler, params](const DocumentView& view) { return protocol::encode(handler(view, params)); }};
    };
  }

  // The same, for a request that looks at other files too.
  template <class Params, class Result>
  void on_project_query(const std::string& method,
                        Result (*handler)(const DocumentView&, const Project&, const Params&)) {
    project_queries[method] = [handler](const protocol::JsonView& json, const Project& project) {
      const auto params = json.as<Params>();
      return Query{params.text_document.uri,
                   [=](const DocumentView& view) { return protocol::encode(handler(view, project, params)); }};
    };
  }

  // And for one that names no document.
  template <class Params, class Result>
  void on_project_query(const std::string& method,
                        Result (*handler)(const Project&, const Params&, const std::stop_token&)) {
    project_queries[method] = [handler](const protocol::JsonView& json, const Project& project) {
      const auto params = json.as<Params>();
      return Query{
          {}, {}, [=](const std::stop_token& stop) { return protocol::encode(handler(project, params, stop)); }};
    };
  }

  // These two run on the event loop, in the order of arrival, so they must be quick. Unless it throws, the handler of
  // a request sees to the answer itself, now or later.
  template <class Params>
  void on_request(const std::string& method, void (*handler)(Session&, const protocol::RequestId&, const Params&)) {
    requests[method] = [handler](Session& session, const protocol::Request& request) {
      handler(session, request.id, request.params.as<Params>());
    };
  }

  // A notification may have several handlers.
  template <class Params>
  void on_notification(const std::string& method, void (*handler)(Session&, const Params&)) {
    notifications.emplace(
        method, [handler](Session& session, const protocol::JsonView& json) { handler(session, json.as<Params>()); });
  }

  // Adds fields to the server's capabilities.
  using Announce = void (*)(protocol::JsonWriter&, const protocol::ClientCapabilities&);
  void announce(Announce fields) { announcements.push_back(fields); }

  std::map<std::string, std::function<Query(const protocol::JsonView&)>> queries;
  std::map<std::string, std::function<Query(const protocol::JsonView&, const Project&)>> project_queries;
  std::map<std::string, std::function<void(Session&, const protocol::Request&)>> requests;
  std::multimap<std::string, std::function<void(Session&, const protocol::JsonView&)>> notifications;
  std::vector<Announce> announcements;
};

}  // namespace modulo::server
