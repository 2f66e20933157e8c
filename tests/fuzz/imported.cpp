#include "imported.hpp"

#include "check/checker.hpp"
#include "check/report.hpp"
#include "formats/import.hpp"
#include "ide/format/format.hpp"
#include "target.hpp"

namespace modulo::fuzz {

void try_import(const std::function<std::string()>& importer) {
  std::string script;
  try {
    script = importer();
  } catch (const formats::Refusal& refusal) {
    require(refusal.location().line > 0 && *refusal.what() != '\0', "a refusal has a line and a reason");
    return;
  }
  const check::SnapshotPtr snapshot = check::check_text(script);
  for (const check::Diagnostic& diagnostic : check::report(*snapshot).diagnostics) {
    require(diagnostic.severity != syntax::Severity::error || diagnostic.code == syntax::Code::open_goal,
            "an import has no error but open goals", diagnostic.message + "\n" + script);
  }
  require(ide::format_edits(*snapshot).empty(), "an import is formatted", script);
}

}  // namespace modulo::fuzz
