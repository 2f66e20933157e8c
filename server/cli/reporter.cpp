#include "server/cli/reporter.hpp"

#include <algorithm>
#include <cstdio>

namespace modulo::server {

std::vector<PlacedAnswer> answers_of(const check::Snapshot& snapshot, const check::Report& report) {
  std::vector<PlacedAnswer> answers;
  for (const check::Item& item : snapshot.items()) {
    const auto add = [&](const check::Answer& answer) {
      answers.push_back({item.span().begin + answer.span.begin, &answer});
    };
    if (const check::QueryResult* query = item.query(); query != nullptr && query->answer) add(*query->answer);
    if (const check::ProofResult* proof = item.proof()) {
      for (const check::Answer& answer : proof->answers) add(answer);
    }
  }
  for (const check::Answer& answer : report.assumptions) answers.push_back({answer.span.begin, &answer});
  std::ranges::stable_sort(answers, {}, &PlacedAnswer::offset);
  return answers;
}

void write_output(std::string_view bytes) {
  static_cast<void>(std::fwrite(bytes.data(), 1, bytes.size(), stdout));
}

}  // namespace modulo::server
