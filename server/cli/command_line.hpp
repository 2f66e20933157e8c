// The program's subcommands. Each has its options here, and its own file; only command_line.cpp knows CLI11.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/runtime/log.hpp"
#include "term/limits.hpp"

namespace modulo::server {

enum class ExitStatus : std::uint8_t { kSuccess, kFaultsFound, kCouldNotRun };

[[noreturn]] void run_command_line(int argc, char** argv);

// Ends the process without freeing anything, which can take as long as the work did.
[[noreturn]] void exit_now(ExitStatus status);
// Tells the user, on standard error, why something could not be done.
void complain(std::string_view message);

struct CheckOptions {
  std::vector<std::string> paths;
  bool json = false;
  std::optional<unsigned> jobs;
  std::uint64_t budget = kDefaultBudget;
};
[[noreturn]] void run_check(const CheckOptions& options);

struct ExportOptions {
  std::string path;
  std::optional<std::string> output;
  std::optional<unsigned> jobs;
  std::uint64_t budget = kDefaultBudget;
};
[[noreturn]] void run_export(const ExportOptions& options);

struct FormatOptions {
  std::vector<std::string> paths;
  bool check = false;
};
[[noreturn]] void run_format(const FormatOptions& options);

struct LspOptions {
  std::optional<std::string> listen;
  std::optional<std::string> pipe;    // a Unix socket at which the editor listens
  std::optional<std::uint16_t> port;  // or a loopback port
  std::optional<std::int64_t> client_process;
  LogLevel log_level = LogLevel::kWarning;
  std::string log_file;
};
[[noreturn]] void run_lsp(const LspOptions& options);

struct ImportOptions {
  std::string path;
  std::optional<std::string> output;
};
[[noreturn]] void run_import(const ImportOptions& options);

}  // namespace modulo::server
