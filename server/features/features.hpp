// Each feature has one file, with a function that enters its methods and capabilities in the table.
#pragma once

#include "server/lsp/router.hpp"

namespace modulo::server {

void add_text_sync(Router& router);
void add_watched_files(Router& router);
void add_settings(Router& router);
void add_hover(Router& router);
void add_formatting(Router& router);
void add_completion(Router& router);
void add_decorations(Router& router);
void add_navigation(Router& router);
void add_rename(Router& router);
void add_symbols(Router& router);
void add_workspace_folders(Router& router);
void add_code_actions(Router& router);
void add_goals(Router& router);
void add_coq_export(Router& router);

inline Router all_features() {
  Router router;
  for (const auto add : {add_text_sync, add_watched_files, add_settings, add_hover, add_completion, add_decorations,
                         add_code_actions, add_goals, add_coq_export})
    add(router);
  for (const auto add : {add_formatting, add_navigation, add_rename, add_symbols, add_workspace_folders}) add(router);
  return router;
}

}  // namespace modulo::server
