#include <doctest/doctest.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <sstream>

#include "product.hpp"
#include "scale.hpp"

namespace modulo::oracle {
namespace {

// Maude has no matching modulo `assoc` with `idem`.
std::string maude_module() {
  std::string text = "fmod ORACLE is\n  sort T .\n  vars X Y Z : T .\n";
  for (const Operator& op : operators()) {
    if (op.idem) continue;
    text += "  op " + op.name + " :";
    for (int i = 0; i < op.arity; ++i) text += " T";
    text += std::string(" -> T [ctor") + (op.assoc ? " assoc" : "") + (op.comm ? " comm" : "");
    text += (op.unit.empty() ? "" : " id: " + op.unit) + "] .\n";
  }
  return text + "endfm\n";
}

std::string run_maude(const std::string& commands) {
  const std::unique_ptr<FILE, int (*)(FILE*)> input(std::tmpfile(), std::fclose);
  REQUIRE(input != nullptr);
  REQUIRE(std::fputs(commands.c_str(), input.get()) >= 0);
  std::rewind(input.get());
  const std::string command =
      "maude -no-banner -no-advise -no-wrap -no-prelude -batch 2>&1 </dev/fd/" + std::to_string(fileno(input.get()));
  FILE* pipe = popen(command.c_str(), "r");
  REQUIRE(pipe != nullptr);
  std::string output;
  for (int byte = std::fgetc(pipe); byte != EOF; byte = std::fgetc(pipe)) output += static_cast<char>(byte);
  REQUIRE_MESSAGE(pclose(pipe) == 0, "Maude must be installed: ", output);
  return output;
}

// The substitutions that answer each `match` command.
std::vector<std::vector<Values>> read_answers(const std::string& output) {
  std::vector<std::vector<Values>> answers;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    REQUIRE_MESSAGE(line.find("Warning") == std::string::npos, line);
    const std::size_t arrow = line.find(" --> ");
    if (line.find("match in ORACLE") != std::string::npos) {
      answers.emplace_back();
    } else if (line.starts_with("Matcher ") || line.starts_with("Solution ")) {
      answers.back().emplace_back();
    } else if (arrow != std::string::npos) {
      answers.back().back()[line.substr(0, 1)] = normal(parse(line.substr(arrow + 5)));
    }
  }
  return answers;
}

}  // namespace

TEST_CASE("matches at the root are those of Maude") {
  std::vector<Problem> problems;
  std::string commands = maude_module();
  for (unsigned seed = 10'000; seed < 10'000 + scaled(3000U); ++seed) {
    problems.push_back(Generator(seed, Idempotence::without).root_problem());
    commands += "match " + problems.back().text() + " .\n";
  }
  const auto answers = read_answers(run_maude(commands + "quit\n"));
  REQUIRE(answers.size() == problems.size());

  std::size_t solutions = 0;
  for (std::size_t i = 0; i < problems.size(); ++i) {
    for (const match::Units units : {match::Units::visible, match::Units::any}) {
      INFO(problems[i].text(), "  units: ", units == match::Units::any);
      Solutions expected;
      for (const Values& values : answers[i]) {
        if (admits(units, problems[i].pattern, values)) expected.insert(describe(values));
      }
      require_same(Product().matches(problems[i], units), expected);
      solutions += expected.size();
    }
  }
  CHECK(solutions > least_yield(6000U));
}

}  // namespace modulo::oracle
