#include "server/cli/command_line.hpp"

#include <CLI/CLI.hpp>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <system_error>

#include "server/cli/terminal_text.hpp"
#include "server/limits.hpp"
#include "server/version.hpp"

namespace modulo::server {
namespace {

constexpr std::uint64_t kMaxJobs = 1024;
constexpr std::uint64_t kMaxProcessId = INT32_MAX;
constexpr std::uint64_t kMaxPort = UINT16_MAX;

// CLI11's own conversion would wrap a negative number round, and read `010` as octal.
std::uint64_t parse_count(const std::string& option, const std::string& text, std::uint64_t largest) {
  std::uint64_t count = 0;
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, count);
  if (error == std::errc() && end == last && count >= 1 && count <= largest) return count;
  throw CLI::ValidationError(option, "`" + text + "` is not a whole number from 1 to " + std::to_string(largest));
}

template <class Target>
CLI::Option* add_count(CLI::App& command, const std::string& name, Target& target, std::uint64_t largest,
                       const std::string& description) {
  const auto take = [&target, option = name.substr(name.rfind("--")), largest](const std::string& text) {
    target = parse_count(option, text, largest);
  };
  return command.add_option_function<std::string>(name, take, description)->type_name("N");
}

template <class Options>
void add_work_options(CLI::App& command, Options& options) {
  add_count(command, "-j,--jobs", options.jobs, kMaxJobs, "Threads to use (default: one for each core)");
  add_count(command, "--budget", options.budget, kMaxBudget,
            "Work allowed to each proof step or query (default: " + std::to_string(kDefaultBudget) + ")");
}

void add_check(CLI::App& program, CheckOptions& options) {
  CLI::App& command = *program.add_subcommand("check", "Check scripts, and answer their queries");
  command.add_option("PATH", options.paths, "Files, folders, or - for standard input")->required()->type_name("");
  command.add_flag("--json", options.json, "Print the report as JSON");
  add_work_options(command, options);
  command.footer("Exit status: 0 if every theorem is proved and nothing is wrong, 1 if not, 2 if it could not run.");
  command.callback([&] { run_check(options); });
}

void add_export(CLI::App& program, ExportOptions& options) {
  CLI::App& command = *program.add_subcommand("export", "Write a script's proved theorems for Coq to check");
  command.add_option("FILE", options.path, "A script, or - for standard input")->required()->type_name("");
  command.add_flag("--coq")->description("Write one self-contained .v file")->required();
  const auto set_output = [&options](const std::string& path) { options.output = path; };
  command.add_option_function<std::string>("-o,--output", set_output, "Write here instead of to standard output")
      ->type_name("OUT");
  add_work_options(command, options);
  command.footer("Exit status: 0 on success, 1 for an error or a theorem that is left out, 2 if it could not run.");
  command.callback([&] { run_export(options); });
}

void add_format(CLI::App& program, FormatOptions& options) {
  CLI::App& command = *program.add_subcommand("format", "Lay scripts out in the standard style");
  command.add_option("PATH", options.paths, "Files or folders to change in place, or - for standard input and output")
      ->required()
      ->type_name("");
  command.add_flag("--check", options.check, "Change nothing, and name the scripts that are not formatted");
  command.footer("Exit status: 0 on success, 1 for a syntax error or a failed --check, 2 if it could not run.");
  command.callback([&] { run_format(options); });
}

// The LSP specification recommends all but `--listen`. It allows `--socket N` and `--socket --port=N`.
void add_channels(CLI::App& command, LspOptions& options) {
  const auto add_place = [&](const std::string& name, std::optional<std::string>& place, const std::string& help) {
    return command.add_option_function<std::string>(name, [&place](const std::string& text) { place = text; }, help);
  };
  CLI::Option* stdio = command.add_flag("--stdio")->description("Talk over standard input and output (the default)");
  CLI::Option* pipe = add_place("--pipe", options.pipe, "Connect to the editor at this Unix socket");
  CLI::Option* port = add_count(command, "--port", options.port, kMaxPort, "Connect to the editor at 127.0.0.1:N");
  const auto set_socket = [&options, port](const std::string& text) {
    if (text.empty() == port->empty()) throw CLI::ValidationError("--socket", "give one port, here or with --port");
    if (!text.empty()) options.port = parse_count("--socket", text, kMaxPort);
  };
  CLI::Option* socket = command.add_option_function<std::string>("--socket", set_socket, "The same as --port");
  CLI::Option* listen = add_place("--listen", options.listen, "Serve clients at a socket's path, or 127.0.0.1:PORT");
  pipe->type_name("PATH")->excludes(stdio, port, socket);
  socket->type_name("N")->expected(0, 1);
  stdio->excludes(port, socket);
  listen->type_name("ADDRESS")->excludes(stdio, pipe, port, socket);
}

void add_lsp(CLI::App& program, LspOptions& options) {
  const std::map<std::string, LogLevel> levels = {{"debug", LogLevel::kDebug},
                                                  {"info", LogLevel::kInfo},
                                                  {"warning", LogLevel::kWarning},
                                                  {"error", LogLevel::kError}};
  const auto set_level = [&options, levels](const std::string& name) {
    if (!levels.contains(name)) throw CLI::ValidationError("--log-level", "there is no level `" + name + "`");
    options.log_level = levels.at(name);
  };
  CLI::App& command = *program.add_subcommand("lsp", "Run the language server");
  add_channels(command, options);
  add_count(command, "--clientProcessId", options.client_process, kMaxProcessId, "Exit when this process is gone");
  command.add_option_function<std::string>("--log-level", set_level, "debug, info, warning (the default) or error")
      ->type_name("LEVEL");
  command.add_option("--log-file", options.log_file, "Log here instead of to standard error")->type_name("FILE");
  command.callback([&] { run_lsp(options); });
}

void add_import(CLI::App& program, ImportOptions& options) {
  CLI::App& command = *program.add_subcommand("import", "Turn a TPTP or ARI problem into a script");
  command.add_option("FILE", options.path, "A .p or .ari file, or - for standard input")->required()->type_name("");
  const auto set_output = [&options](const std::string& path) { options.output = path; };
  command.add_option_function<std::string>("-o,--output", set_output, "Write here instead of to standard output")
      ->type_name("OUT");
  command.footer("Exit status: 0 on success, 1 if the problem is refused, 2 if it could not run.");
  command.callback([&] { run_import(options); });
}

std::string not_a_command(const CLI::App& program, const std::string& word) {
  const std::string text = "`" + word + "` is not a command";
  if (word.ends_with(".eq")) return text + "; to check it, run `modulo check " + word + "`";
  std::string names;
  for (const CLI::App* command : program.get_subcommands({}))
    names += (names.empty() ? "" : ", ") + command->get_name();
  return text + "; the commands are " + names;
}

}  // namespace

void run_command_line(int argc, char** argv) {
  CheckOptions check;
  ExportOptions exporting;
  FormatOptions format;
  LspOptions lsp;
  ImportOptions importing;
  CLI::App program("Modulo checks equational proofs modulo associativity and commutativity.", "modulo");
  try {
    program.set_version_flag("--version", "modulo " + std::string(kVersion), "Print the version and exit");
    program.require_subcommand(0, 1);
    add_check(program, check);
    add_export(program, exporting);
    add_format(program, format);
    add_lsp(program, lsp);
    add_import(program, importing);
    program.parse(argc, argv);
    static_cast<void>(std::fputs(program.help().c_str(), stderr));  // no subcommand was given
  } catch (const CLI::Success& help_or_version) {
    program.exit(help_or_version);
    exit_now(ExitStatus::kSuccess);
  } catch (const CLI::ParseError& error) {
    const std::vector<CLI::App*> commands = program.get_subcommands();
    const std::string command = commands.empty() ? "" : commands.front()->get_name() + " ";
    const std::vector<std::string> stray = program.remaining();
    const bool lacks_command = commands.empty() && !stray.empty() && !stray.front().starts_with('-');
    complain((lacks_command ? not_a_command(program, stray.front()) : error.what()) + " (see `modulo " + command +
             "--help`)");
  } catch (const std::bad_alloc&) {
    complain("out of memory");
  } catch (const std::exception& error) {
    complain(error.what());
  }
  exit_now(ExitStatus::kCouldNotRun);
}

void exit_now(ExitStatus status) {
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    complain("cannot write to standard output: " + std::generic_category().message(errno));
    status = ExitStatus::kCouldNotRun;
  }
  std::_Exit(static_cast<int>(status));
}

void complain(std::string_view message) {
  static_cast<void>(std::fflush(stdout));
  static_cast<void>(std::fputs(("modulo: " + harmless_line(message) + "\n").c_str(), stderr));
}

}  // namespace modulo::server
