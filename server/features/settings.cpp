// Settings come with `initialize`, and later ones are pushed by the client or pulled from it.
#include <algorithm>

#include "protocol/client_requests.hpp"
#include "server/features/features.hpp"
#include "server/limits.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

constexpr const char* kSection = "modulo";
constexpr const char* kDidChangeConfiguration = "workspace/didChangeConfiguration";

// What `section` does not mention is as in the initialization options.
protocol::JsonView setting(const Session& session, const protocol::JsonView& section, std::string_view name) {
  const protocol::JsonView& initial = session.initialization_options();
  if (section[name].exists()) return section[name];
  return initial[name].exists() ? initial[name] : initial[kSection][name];
}

void apply_settings(Session& session, const protocol::JsonView& section) {
  const protocol::JsonView budget = setting(session, section, "budget");
  if (budget.is_null()) {
    session.workspace().set_budget(kDefaultBudget);
  } else if (budget.is_integer() && budget.integer() >= 1) {
    session.workspace().set_budget(std::min<std::uint64_t>(budget.integer(), kMaxBudget));
  } else {
    session.client().endpoint.notify(
        "window/showMessage",
        protocol::MessageParams{protocol::MessageType::kWarning,
                                "modulo.budget is ignored: it must be a whole number from 1 up."});
  }
}

void pull_settings(Session& session) {
  Client& client = session.client();
  if (!client.capabilities.configuration) return;
  client.endpoint.request("workspace/configuration", protocol::ConfigurationParams{kSection},
                          [&session](const protocol::JsonView& sections) {
                            if (sections.is_array() && !sections.elements().empty()) {
                              apply_settings(session, sections.elements().front());
                            }
                          });
}

void first_settings(Session& session, const protocol::JsonView& /*params*/) {
  apply_settings(session, {});
  pull_settings(session);
  if (Client& client = session.client(); client.capabilities.configuration_registration) {
    client.endpoint.request("client/registerCapability",
                            protocol::RegistrationParams{kDidChangeConfiguration, R"({"section":"modulo"})"});
  }
}

void did_change_configuration(Session& session, const protocol::JsonView& params) {
  if (const protocol::JsonView section = params["settings"][kSection]; section.is_object()) {
    apply_settings(session, section);
  } else {
    pull_settings(session);
  }
}

}  // namespace

void add_settings(Router& router) {
  router.on_notification("initialized", first_settings);
  router.on_notification(kDidChangeConfiguration, did_change_configuration);
}

}  // namespace modulo::server
