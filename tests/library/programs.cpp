#include "programs.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "term/function.hpp"

namespace modulo::library_test {
namespace {

using Arguments = std::span<const Meaning>;
using Parts = std::vector<Meaning>;
using Operator = Meaning (*)(Arguments);

Meaning number(Value value) {
  return {.number = value};
}
Meaning of(Parts parts) {
  return {.parts = std::move(parts)};
}
Meaning joined(Parts front, const Parts& back) {
  front.insert(front.end(), back.begin(), back.end());
  return of(std::move(front));
}
Meaning called(const Meaning& function, const Meaning& first, const Meaning& second) {
  return function.function(first).function(second);
}
Parts::const_iterator cut(Arguments a) {
  return a[1].parts.begin() + std::min<Value>(a[0].number, std::ssize(a[1].parts));
}

Meaning mapped(Arguments a) {
  Parts images;
  for (const Meaning& part : a[1].parts) images.push_back(a[0].function(part));
  return of(images);
}

Meaning filtered(Arguments a) {
  Parts kept = a[1].parts;
  std::erase_if(kept, [&](const Meaning& part) { return a[0].function(part).number == 0; });
  return of(kept);
}

Meaning folded_right(Arguments a) {
  Meaning result = a[1];
  for (auto part = a[2].parts.rbegin(); part != a[2].parts.rend(); ++part) result = called(a[0], *part, result);
  return result;
}

Meaning folded_left(Arguments a) {
  Meaning result = a[1];
  for (const Meaning& part : a[2].parts) result = called(a[0], result, part);
  return result;
}

Meaning concatenated(Arguments a) {
  Meaning all;
  for (const Meaning& part : a[0].parts) all = joined(all.parts, part.parts);
  return all;
}

Meaning zipped(Arguments a) {
  Parts pairs;
  for (std::size_t i = 0; i < std::min(a[0].parts.size(), a[1].parts.size()); ++i)
    pairs.push_back(of({a[0].parts[i], a[1].parts[i]}));
  return of(pairs);
}

Meaning total(Arguments a) {
  Value sum = 0;
  for (const Meaning& part : a[0].parts) sum += part.number;
  return number(sum);
}

Meaning euclid(Arguments a) {
  Value x = a[1].number;
  Value y = a[2].number;
  for (Value step = 0; step < a[0].number; ++step) {
    const Value distance = std::abs(x - y);
    x = std::min(x, y);
    y = distance;
  }
  return number(x + y);
}

const std::map<std::string, Operator>& operators() {
  static const std::map<std::string, Operator> all{
      {"if", [](Arguments a) { return a[0].number != 0 ? a[1] : a[2]; }},
      {"euclid", euclid},
      {"laps",
       [](Arguments a) {
         return number(a[0].number <= a[2].number ? 0 : 1 + (a[0].number - a[2].number - 1) / (a[1].number + 1));
       }},
      {"∘",
       [](Arguments a) {
         return Meaning{.function = [f = a[0], g = a[1]](const Meaning& x) { return f.function(g.function(x)); }};
       }},
      {"pair", [](Arguments a) { return of({a[0], a[1]}); }},
      {"fst", [](Arguments a) { return a[0].parts.at(0); }},
      {"snd", [](Arguments a) { return a[0].parts.at(1); }},
      {"swap", [](Arguments a) { return of({a[0].parts.at(1), a[0].parts.at(0)}); }},
      {"curry", [](Arguments a) { return a[0].function(of({a[1], a[2]})); }},
      {"uncurry", [](Arguments a) { return called(a[0], a[1].parts.at(0), a[1].parts.at(1)); }},
      {"none", [](Arguments) { return of({}); }},
      {"some", [](Arguments a) { return of({a[0]}); }},
      {"or_else", [](Arguments a) { return a[0].parts.empty() ? a[1] : a[0].parts[0]; }},
      {"map_option", mapped},
      {"bind", [](Arguments a) { return a[0].parts.empty() ? of({}) : a[1].function(a[0].parts[0]); }},
      {"nil", [](Arguments) { return of({}); }},
      {"single", [](Arguments a) { return of({a[0]}); }},
      {"::", [](Arguments a) { return joined({a[0]}, a[1].parts); }},
      {"++", [](Arguments a) { return joined(a[0].parts, a[1].parts); }},
      {"reverse", [](Arguments a) { return of({a[0].parts.rbegin(), a[0].parts.rend()}); }},
      {"length", [](Arguments a) { return number(std::ssize(a[0].parts)); }},
      {"map", mapped},
      {"filter", filtered},
      {"foldr", folded_right},
      {"foldl", folded_left},
      {"concat", concatenated},
      {"take", [](Arguments a) { return of({a[1].parts.begin(), cut(a)}); }},
      {"drop", [](Arguments a) { return of({cut(a), a[1].parts.end()}); }},
      {"zip", zipped},
      {"sum", total},
      {"head", [](Arguments a) { return a[0].parts.empty() ? of({}) : of({a[0].parts[0]}); }},
  };
  return all;
}

// A power or a multiple.
Meaning repeated(const Symbol& op, const Meaning& one, Value count) {
  const bool is_power = op.name == "^";
  if (is_function(op.result)) {
    return {.function = [one, count](Meaning x) {
      for (Value done = 0; done < count; ++done) x = one.function(x);
      return x;
    }};
  }
  Meaning all;
  if (op.result.name() == "List") {
    for (Value done = 0; done < count; ++done) all = joined(all.parts, one.parts);
    return all;
  }
  const Model& model = model_of(op.result);
  all.number = model.constants.at(is_power ? "1" : "0");
  for (Value done = 0; done < count; ++done) all.number = model.binary.at(is_power ? "*" : "+")(all.number, one.number);
  return all;
}

// Equal for equal values of a sort without functions.
std::uint32_t fingerprint(const Meaning& meaning) {
  auto mixed = static_cast<std::uint32_t>(meaning.number + 1);
  for (const Meaning& part : meaning.parts) mixed = (mixed * 31) + (fingerprint(part) * 7919);
  return mixed;
}

bool is_collection(Sort sort) {
  return sort.kind() == Sort::Kind::named &&
         (sort.name() == "List" || sort.name() == "Option" || sort.name() == "Pair");
}

Sort sort_of_part(Sort sort, std::size_t index) {
  return sort.arguments()[sort.name() == "Pair" ? index : 0];
}

}  // namespace

Meaning sample_of(Sort sort, Random& random) {
  if (is_function(sort)) {
    return {.function = [seed = random(), to = sort.arguments()[1]](const Meaning& argument) {
      Random own(1 + ((seed + fingerprint(argument)) * 2654435761U % 2147483646U));
      own.discard(fingerprint(argument) % 7);
      return sample_of(to, own);
    }};
  }
  if (!is_collection(sort)) {
    const std::vector<Value>& samples = model_of(sort).samples;
    return number(samples[random() % samples.size()]);
  }
  Parts parts(sort.name() == "Pair" ? 2 : random() % (sort.name() == "List" ? 4 : 2));
  for (std::size_t i = 0; i < parts.size(); ++i) parts[i] = sample_of(sort_of_part(sort, i), random);
  return of(parts);
}

bool are_equal(const Meaning& one, const Meaning& other, Sort sort) {
  if (is_function(sort)) {
    Random random(1);
    // A premise such as f ∘ g = id must not hold by luck, so a sort variable's few elements are all tried.
    const Sort from = sort.arguments()[0];
    const bool is_small = from.kind() == Sort::Kind::variable;
    for (std::size_t trial = 0; trial < (is_small ? model_of(from).samples.size() : 4); ++trial) {
      const Meaning argument = is_small ? number(model_of(from).samples[trial]) : sample_of(from, random);
      if (!are_equal(one.function(argument), other.function(argument), sort.arguments()[1])) return false;
    }
  }
  if (one.number != other.number || one.parts.size() != other.parts.size()) return false;
  for (std::size_t i = 0; i < one.parts.size(); ++i) {
    if (!are_equal(one.parts[i], other.parts[i], sort_of_part(sort, i))) return false;
  }
  return true;
}

std::optional<Meaning> program_result(const Symbol& op, Arguments arguments) {
  if (op.name == "id" && is_function(op.result)) return Meaning{.function = [](const Meaning& x) { return x; }};
  if (op.name == "^" || op.name == "multiple") return repeated(op, arguments[0], arguments[1].number);
  const auto found = operators().find(op.name);
  return found != operators().end() ? std::optional(found->second(arguments)) : std::nullopt;
}

bool is_permutation(const Meaning& one, const Meaning& other, Sort sort) {
  return std::ranges::is_permutation(one.parts, other.parts, [&](const Meaning& x, const Meaning& y) {
    return are_equal(x, y, sort_of_part(sort, 0));
  });
}

}  // namespace modulo::library_test
