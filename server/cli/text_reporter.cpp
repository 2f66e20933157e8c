#include <algorithm>
#include <cstdio>
#include <map>

#include "check/steps/phrasing.hpp"
#include "platform/process.hpp"
#include "server/cli/listing_output.hpp"
#include "server/cli/reporter.hpp"
#include "server/cli/script_paths.hpp"
#include "server/cli/terminal_text.hpp"

namespace modulo::server {
namespace {

// Select Graphic Rendition codes.
constexpr std::string_view kBold = "1";
constexpr std::string_view kRed = "1;31";
constexpr std::string_view kGreen = "1;32";
constexpr std::string_view kYellow = "1;33";
constexpr std::string_view kCyan = "1;36";

constexpr std::size_t kGutterWidth = 4;
constexpr std::string_view kDetailIndent = "  ";

std::string_view colour_of(syntax::Severity severity) {
  if (severity == syntax::Severity::error) return kRed;
  return severity == syntax::Severity::warning ? kYellow : kCyan;
}

// An instance starts with the options that pin it.
void write_text_solutions(const check::Listing& listing) {
  const EscapedTexts texts(listing, harmless_line);
  std::vector<std::string> labels;  // each with the comma before it
  for (const std::string& variable : listing.variables) labels.push_back(", " + harmless_line(variable) + " := ");
  OutputBuffer out;
  for (std::size_t solution = 0; solution < listing.count; ++solution) {
    const check::Listing::Instance* instance = listing.instances.empty() ? nullptr : &listing.instances[solution];
    out << kDetailIndent;
    if (instance != nullptr) {
      out << "at " << std::to_string(instance->at) << " subst " << std::to_string(instance->subst);
      if (instance->side) out << (*instance->side == tactics::Side::left ? " (left)" : " (right)");
      out << ":  " << texts[instance->context];
    }
    bool is_first = true;
    for (std::size_t variable = 0; variable < labels.size(); ++variable) {
      const check::Listing::TextId value = listing.values[(solution * labels.size()) + variable];
      if (value == check::Listing::kNoValue) continue;
      if (is_first && instance != nullptr) out << "  with  ";
      out << std::string_view(labels[variable]).substr(is_first ? 2 : 0) << texts[value];
      is_first = false;
    }
    if (instance != nullptr) {
      out << "  gives  " << texts[instance->result];
    } else if (is_first) {
      out << "(no variables)";
    }
    out << "\n";
  }
}

class TextReporter final : public Reporter {
 public:
  void add_file(const std::string& path, const check::Snapshot& snapshot, const check::Report& report) override {
    const File file{path == kStandardInputPath ? "<stdin>" : harmless_line(path), *snapshot.source()};
    auto diagnostic = report.diagnostics.begin();
    for (const PlacedAnswer& placed : answers_of(snapshot, report)) {
      for (; diagnostic != report.diagnostics.end() && diagnostic->span.begin < placed.offset; ++diagnostic) {
        write_diagnostic(file, *diagnostic);
      }
      write_answer(file, placed);
    }
    for (; diagnostic != report.diagnostics.end(); ++diagnostic) write_diagnostic(file, *diagnostic);

    ++files_;
    theorems_ += report.theorems.size();
    for (const check::TheoremReport& theorem : report.theorems) ++verdicts_[theorem.verdict];
    is_success_ = is_success_ && report.is_success();
  }

  void finish() override {
    if (files_ == 0) return;
    std::string summary =
        std::to_string(verdicts_[check::Verdict::proved]) + " of " + check::counted(theorems_, "theorem") + " proved";
    if (theorems_ == 0) summary = "No theorems";
    if (files_ > 1) summary += " in " + check::counted(files_, "file");
    for (const auto& [verdict, count] : verdicts_) {
      if (verdict != check::Verdict::proved) (summary += ", " + std::to_string(count) + " ") += to_string(verdict);
    }
    for (const auto& [severity, count] : severities_) summary += "; " + check::counted(count, to_string(severity));
    write_output(styled(summary + ".", is_success_ ? kGreen : kRed) + "\n");
  }

 private:
  struct File {
    std::string name;
    const check::Source& source;
  };

  std::string styled(std::string_view text, std::string_view style) const {
    if (!coloured_) return std::string(text);
    return std::string("\x1B[").append(style).append("m").append(text).append("\x1B[0m");
  }

  void write_heading(const File& file, syntax::Offset offset, std::string_view label, std::string_view colour,
                     std::string_view text) const {
    const auto [line, column] = file.source.lines().position(offset, syntax::ColumnUnit::code_point);
    const std::string place = file.name + ":" + std::to_string(line + 1) + ":" + std::to_string(column + 1) + ":";
    write_output(styled(place, kBold) + " " + styled(std::string(label) + ":", colour) + " ");
    write_output(is_plain_text(text) ? text : std::string_view(harmless_line(text)));
    write_output("\n");
  }

  void write_excerpt(const check::Source& source, syntax::Span span, std::string_view colour) const {
    const std::uint32_t line = source.lines().line_of(span.begin);
    const syntax::Span whole = source.lines().line_span(line);
    const Excerpt shown = excerpt(whole.of(source.text()), span.begin - whole.begin, span.end - whole.begin);
    std::string gutter = std::to_string(line + 1);
    gutter.insert(0, kGutterWidth - std::min(gutter.size(), kGutterWidth), ' ');
    write_output(gutter + " | " + shown.source + "\n" + std::string(gutter.size(), ' ') + " | " +
                 std::string(shown.mark_column, ' ') + styled("^" + std::string(shown.mark_width - 1, '~'), colour) +
                 "\n");
  }

  void write_diagnostic(const File& file, const check::Diagnostic& diagnostic) {
    ++severities_[diagnostic.severity];
    const std::string_view colour = colour_of(diagnostic.severity);
    const std::size_t first_break = diagnostic.message.find('\n');
    write_heading(file, diagnostic.span.begin, to_string(diagnostic.severity), colour,
                  (diagnostic.message.substr(0, first_break) + " [").append(to_string(diagnostic.code)) + "]");
    write_excerpt(file.source, diagnostic.span, colour);
    if (first_break != std::string::npos) write_details(std::string_view(diagnostic.message).substr(first_break + 1));
    if (const auto& related = diagnostic.related) {
      const check::Source& source = *related->source;
      const File other{source.file() == file.source.file() ? file.name : harmless_line(source.file()), source};
      const std::string_view message = related->message;
      write_heading(other, related->span.begin, "note", kCyan, message.substr(0, message.find('\n')));
      write_excerpt(source, related->span, kCyan);
    }
  }

  static void write_details(std::string_view lines) {
    write_output(std::string(kDetailIndent) + harmless_lines(lines, kDetailIndent) + "\n");
  }

  void write_answer(const File& file, const PlacedAnswer& placed) const {
    if (const auto& term = placed.answer->term) write_heading(file, placed.offset, "result", kGreen, *term);
    if (const auto& assumptions = placed.answer->assumptions) {
      write_heading(file, placed.offset, "result", kGreen,
                    assumptions->empty() ? "no assumptions" : check::counted(assumptions->size(), "assumption"));
      for (const std::string& text : *assumptions) write_details(text);
    }
    if (const auto& listing = placed.answer->listing) {
      write_heading(
          file, placed.offset, "result", kGreen,
          check::counted(listing->count, "solution") + (listing->complete ? "" : " (the list was cut short)"));
      write_text_solutions(*listing);
    }
  }

  bool coloured_ = platform::wants_colour(stdout);
  std::size_t files_ = 0;
  std::size_t theorems_ = 0;
  std::map<check::Verdict, std::size_t> verdicts_;
  std::map<syntax::Severity, std::size_t> severities_;
  bool is_success_ = true;
};

}  // namespace

std::unique_ptr<Reporter> make_text_reporter() {
  return std::make_unique<TextReporter>();
}

}  // namespace modulo::server
