#include "marks.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <sstream>
#include <string_view>

#include "check/report.hpp"
#include "check/steps/result.hpp"

namespace modulo::scripts {
namespace {

using Texts = std::vector<std::string>;

struct Line {
  std::map<char, Texts> marks;
  bool starts_theorem = false;
  std::vector<check::Diagnostic> diagnostics;
  std::string verdict;
  const check::Answer* answer = nullptr;
};

std::size_t next_mark(std::string_view text, std::size_t from) {
  for (std::size_t at = text.find('#', from); at != std::string_view::npos; at = text.find('#', at + 1)) {
    if (at + 2 < text.size() && text[at + 2] == ' ' &&
        std::string_view("!-:=~>").find(text[at + 1]) != std::string_view::npos) {
      return at;
    }
  }
  return text.size();
}

std::vector<Line> read_marks(const std::string& script) {
  std::vector<Line> lines;
  std::istringstream input(script);
  std::size_t owner = 0;
  for (std::string text; std::getline(input, text);) {
    lines.push_back({.starts_theorem = text.starts_with("theorem") || text.starts_with("lemma")});
    if (text.find_first_not_of(' ') != text.find('#')) owner = lines.size() - 1;
    for (std::size_t at = next_mark(text, 0); at < text.size();) {
      const std::size_t end = next_mark(text, at + 1);
      const std::string value = text.substr(at + 3, end - at - 3);
      lines[owner].marks[text[at + 1]].push_back(value.substr(0, value.find_last_not_of(' ') + 1));
      at = end;
    }
  }
  lines.emplace_back();  // for what stands at the very end
  return lines;
}

Texts printed(const check::Answer& answer) {
  if (answer.term) return {*answer.term};
  if (answer.assumptions) return answer.assumptions->empty() ? Texts{"nothing"} : *answer.assumptions;
  const check::Listing& listing = answer.listing.value();
  Texts solutions;
  for (std::size_t i = 0; i < listing.count; ++i) {
    std::string text;
    for (std::size_t variable = 0; variable < listing.variables.size(); ++variable) {
      const std::string* value = listing.value(i, variable);
      if (value != nullptr) text += (text.empty() ? "" : ", ") + listing.variables[variable] + " := " + *value;
    }
    if (!listing.instances.empty()) {
      text = listing.texts[listing.instances[i].context] + " | " + text + " | " +
             listing.texts[listing.instances[i].result];
    }
    solutions.push_back(text);
  }
  return solutions;
}

std::string joined(const Texts& texts) {
  std::string all;
  for (const std::string& text : texts) all += "\n  #> " + text;
  return all;
}

bool holds(const Texts& texts, std::string_view text) {
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

void compare_diagnostics(Line& line, Texts& faults) {
  Texts codes;
  std::string messages;
  for (const check::Diagnostic& diagnostic : line.diagnostics) {
    const std::string& code = codes.emplace_back(to_string(diagnostic.code));
    const bool is_unmarked_error = diagnostic.severity == check::Severity::error && !holds(line.marks['!'], code);
    if (is_unmarked_error || holds(line.marks['-'], code)) {
      faults.push_back("unexpected " + code + ": " + diagnostic.message);
    }
    messages += diagnostic.message + "\n";
  }
  for (const std::string& code : line.marks['!']) {
    if (!holds(codes, code)) faults.push_back("expected " + code);
  }
  for (const std::string& part : line.marks['~']) {
    if (messages.find(part) == std::string::npos) faults.push_back("expected \"" + part + "\" in: " + messages);
  }
}

void compare_answer(Line& line, Texts& faults) {
  for (const std::string& expected : line.marks['=']) {
    std::string count = "no listing";
    if (line.answer != nullptr && line.answer->listing) {
      count = std::to_string(line.answer->listing->count) + (line.answer->listing->complete ? "" : "+");
    }
    if (count != expected) faults.push_back("expected " + expected + " solutions, got " + count);
  }
  if (line.marks['>'].empty()) return;
  const Texts found = line.answer == nullptr ? Texts() : printed(*line.answer);
  if (found != line.marks['>']) faults.push_back("expected" + joined(line.marks['>']) + "\ngot" + joined(found));
}

void compare_verdict(Line& line, Texts& faults) {
  if (!line.starts_theorem) return;
  const std::string expected = line.marks[':'].empty() ? "proved" : line.marks[':'].front();
  if (line.verdict != expected) faults.push_back("expected " + expected + ", got " + line.verdict);
}

}  // namespace

std::vector<std::string> faults(const check::Snapshot& snapshot) {
  const std::string& text = snapshot.text();
  std::vector<Line> lines = read_marks(text);
  const auto line_at = [&](check::Offset offset) -> Line& {
    return lines.at(static_cast<std::size_t>(std::count(text.begin(), text.begin() + offset, '\n')));
  };

  const check::Report report = check::report(snapshot);
  for (const check::Diagnostic& diagnostic : report.diagnostics) {
    line_at(diagnostic.span.begin).diagnostics.push_back(diagnostic);
  }
  for (const check::TheoremReport& theorem : report.theorems) {
    line_at(theorem.name_span.begin).verdict = to_string(theorem.verdict);
  }
  for (const check::Answer& answer : report.assumptions) line_at(answer.span.begin).answer = &answer;
  for (const check::Item& item : snapshot.items()) {
    if (item.query() != nullptr && item.query()->answer) line_at(item.span().begin).answer = &*item.query()->answer;
    if (item.proof() == nullptr) continue;
    for (const check::Answer& answer : item.proof()->answers) {
      line_at(item.span().begin + answer.span.begin).answer = &answer;
    }
  }

  Texts all;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Texts found;
    compare_diagnostics(lines[i], found);
    compare_answer(lines[i], found);
    compare_verdict(lines[i], found);
    for (const std::string& fault : found) all.push_back(std::to_string(i + 1) + ": " + fault);
  }
  return all;
}

}  // namespace modulo::scripts
