#include "models.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>

namespace modulo::library_test {
namespace {

std::vector<Value> range(Value first, Value last) {
  std::vector<Value> values;
  for (Value value = first; value <= last; ++value) values.push_back(value);
  return values;
}

bool is_subset(Value x, Value y) {
  return (x & ~y) == 0;
}
Value both(Value x, Value y) {
  return x & y;
}
Value either(Value x, Value y) {
  return x | y;
}

Value just_one(Value x, Value y) {
  return x ^ y;
}

Model numbers(std::vector<Value> samples) {
  return {std::move(samples),
          {{"0", 0}, {"1", 1}},
          {{"-", [](Value x) { return -x; }}, {"abs", [](Value x) { return std::abs(x); }}},
          {{"+", [](Value x, Value y) { return x + y; }},
           {"-", [](Value x, Value y) { return x - y; }},
           {"*", [](Value x, Value y) { return x * y; }},
           {"min", [](Value x, Value y) { return std::min(x, y); }},
           {"max", [](Value x, Value y) { return std::max(x, y); }},
           {"gcd", [](Value x, Value y) { return std::gcd(x, y); }},
           {"lcm", [](Value x, Value y) { return std::lcm(x, y); }}},
          {{"<=", [](Value x, Value y) { return x <= y; }}, {"<", [](Value x, Value y) { return x < y; }}}};
}

// The integers modulo 5, where the reciprocal is the cube.
Model residues() {
  return {range(0, 4),
          {{"0", 0}, {"1", 1}},
          {{"-", [](Value x) { return (5 - x) % 5; }}, {"⁻¹", [](Value x) { return x * x * x % 5; }}},
          {{"+", [](Value x, Value y) { return (x + y) % 5; }},
           {"-", [](Value x, Value y) { return (5 + x - y) % 5; }},
           {"*", [](Value x, Value y) { return x * y % 5; }},
           {"/", [](Value x, Value y) { return x * y * y * y % 5; }}},
          {{"≠", [](Value x, Value y) { return x != y; }}}};
}

// The numerator, above 32 bits of positive denominator.
constexpr Value kDenominators = Value{1} << 32;
Value fraction(Value top, Value bottom) {
  return bottom < 0 ? -top * kDenominators - bottom : top * kDenominators + bottom;
}
Value numerator(Value x) {
  return x >> 32;
}
Value denominator(Value x) {
  return x & (kDenominators - 1);
}
Value fraction_sum(Value x, Value y) {
  return fraction(numerator(x) * denominator(y) + numerator(y) * denominator(x), denominator(x) * denominator(y));
}
Value fraction_product(Value x, Value y) {
  return fraction(numerator(x) * numerator(y), denominator(x) * denominator(y));
}
Value fraction_opposite(Value x) {
  return fraction(-numerator(x), denominator(x));
}
Value reciprocal(Value x) {
  return numerator(x) == 0 ? x : fraction(denominator(x), numerator(x));
}
Value excess(Value x, Value y) {
  return numerator(fraction_sum(x, fraction_opposite(y)));
}

Model fractions() {
  std::vector<Value> samples;
  for (const Value top : range(-3, 4)) {
    for (const Value bottom : {1, 2, 4}) samples.push_back(fraction(top, bottom));
  }
  return {samples,
          {{"0", fraction(0, 2)}, {"1", fraction(2, 2)}},
          {{"-", fraction_opposite},
           {"⁻¹", reciprocal},
           {"abs", [](Value x) { return fraction(std::abs(numerator(x)), denominator(x)); }}},
          {{"+", fraction_sum},
           {"-", [](Value x, Value y) { return fraction_sum(x, fraction_opposite(y)); }},
           {"*", fraction_product},
           {"/", [](Value x, Value y) { return fraction_product(x, reciprocal(y)); }}},
          {{"==", [](Value x, Value y) { return excess(x, y) == 0; }},
           {"≠", [](Value x, Value y) { return excess(x, y) != 0; }},
           {"<", [](Value x, Value y) { return excess(x, y) < 0; }},
           {"<=", [](Value x, Value y) { return excess(x, y) <= 0; }}}};
}

Value trit(Value x, Value place) {
  return x / std::array{1, 3, 9, 27}.at(place) % 3;
}
template <class Digit>
Value from_trits(Value count, Digit digit) {
  Value packed = 0;
  for (Value place = count - 1; place >= 0; --place) packed = packed * 3 + digit(place) % 3;
  return packed;
}

// Functions on {0, 1, 2}: digit i in base 3 is the image of i.
constexpr Value kIdentityFunction = 0 + 1 * 3 + 2 * 9;
Value then(Value f, Value g) {
  return from_trits(3, [&](Value i) { return trit(g, trit(f, i)); });
}
Value preimages(Value f) {
  return from_trits(3, [&](Value i) { return trit(f, 0) == i ? 0 : trit(f, 1) == i ? 1 : 2; });
}

Model functions() {
  return {range(0, 26), {{"1", kIdentityFunction}, {"id", kIdentityFunction}}, {}, {{"*", then}, {";", then}}, {}};
}

Model permutations() {
  Model model = functions();
  std::erase_if(model.samples, [](Value f) {
    return trit(f, 0) == trit(f, 1) || trit(f, 0) == trit(f, 2) || trit(f, 1) == trit(f, 2);
  });
  model.unary["⁻¹"] = preimages;
  return model;
}

// 2 × 2 matrices modulo 3, row by row in base 3.
Model matrices() {
  return {range(0, 80),
          {{"0", 0}, {"1", 1 + 27}},
          {{"-", [](Value x) { return from_trits(4, [&](Value i) { return 3 - trit(x, i); }); }}},
          {{"+", [](Value x, Value y) { return from_trits(4, [&](Value i) { return trit(x, i) + trit(y, i); }); }},
           {"-", [](Value x, Value y) { return from_trits(4, [&](Value i) { return 3 + trit(x, i) - trit(y, i); }); }},
           {"*",
            [](Value x, Value y) {
              return from_trits(4, [&](Value i) {
                const Value row = i - i % 2;
                return trit(x, row) * trit(y, i % 2) + trit(x, row + 1) * trit(y, i % 2 + 2);
              });
            }}},
          {}};
}

// A ring is a module over itself.
Model scaled_matrices() {
  Model model = matrices();
  model.binary["•"] = model.binary.at("*");
  return model;
}

// Relations on {0, 1, 2}: bit 3i + j says that i is related to j.
constexpr Value kDiagonal = 0b100'010'001;
bool relates(Value r, int i, int j) {
  return (r >> (3 * i + j) & 1) != 0;
}
template <class Test>
Value pairs_where(Test test) {
  Value pairs = 0;
  for (int bit = 0; bit < 9; ++bit) pairs |= Value{test(bit / 3, bit % 3)} << bit;
  return pairs;
}
Value composition(Value r, Value s) {
  return pairs_where([&](int i, int k) {
    const auto via = [&](int j) { return relates(r, i, j) && relates(s, j, k); };
    return via(0) || via(1) || via(2);
  });
}

Model binary_relations() {
  return {range(0, 511),
          {{"0", 0}, {"∅", 0}, {"1", kDiagonal}, {"id", kDiagonal}},
          {{"⋆", [](Value r) { return kDiagonal | r | composition(r, r); }},
           {"°", [](Value r) { return pairs_where([&](int i, int j) { return relates(r, j, i); }); }}},
          {{"+", either}, {"∪", either}, {"∩", both}, {"*", composition}, {";", composition}},
          {{"<=", is_subset}, {"⊆", is_subset}}};
}

Model subsets() {
  return {range(0, 7),
          {{"∅", 0}, {"0", 0}, {"⊥", 0}, {"univ", 7}, {"1", 7}, {"⊤", 7}},
          {{"∁", [](Value x) { return 7 & ~x; }}},
          {{"∪", either},
           {"⊔", either},
           {"∩", both},
           {"⊓", both},
           {"*", both},
           {"+", just_one},
           {"xor", just_one},
           {"\\", [](Value x, Value y) { return x & ~y; }}},
          {{"⊆", is_subset}, {"<=", is_subset}}};
}

// The divisors of 12, of which 2 has no complement.
Model divisors() {
  return {
      {1, 2, 3, 4, 6, 12},
      {},
      {},
      {{"⊓", [](Value x, Value y) { return std::gcd(x, y); }}, {"⊔", [](Value x, Value y) { return std::lcm(x, y); }}},
      {{"<=", [](Value x, Value y) { return y % x == 0; }}}};
}

// Five sets, in order of size, that are closed under intersection.
constexpr std::array<Value, 5> kPentagon{0b000, 0b001, 0b100, 0b011, 0b111};
Value pentagon_join(Value x, Value y) {
  return *std::find_if(kPentagon.begin(), kPentagon.end(), [&](Value bound) { return is_subset(x | y, bound); });
}

Model pentagon() {
  return {{kPentagon.begin(), kPentagon.end()}, {}, {}, {{"⊓", both}, {"⊔", pentagon_join}}, {{"<=", is_subset}}};
}

Value negation(Value x) {
  return x == 0 ? 1 : 0;
}

Model booleans() {
  return {{0, 1},
          {{"false", 0}, {"true", 1}, {"1", 1}},
          {{"!", negation}},
          {{"&&", both}, {"*", both}, {"||", either}, {"xor", just_one}},
          {}};
}

// All numbers but 0 are true, so that equivalent propositions need not be equal.
Model propositions() {
  return {{0, 1, 2},
          {{"⊥", 0}, {"⊤", 1}},
          {{"¬", negation}},
          {{"∧", [](Value x, Value y) { return x == 0 ? x : y; }},
           {"∨", [](Value x, Value y) { return x == 0 ? y : x; }},
           {"xor", [](Value x, Value y) { return x == 0 ? y : negation(y); }},
           {"⇒", [](Value x, Value y) { return x == 0 ? Value{1} : y; }}},
          {{"↔", [](Value x, Value y) { return (x == 0) == (y == 0); }},
           {"⊢", [](Value x, Value y) { return x == 0 || y != 0; }}}};
}

Model propositions_as_a_lattice() {
  const Model logic = propositions();
  return {logic.samples,
          logic.constants,
          {{"∁", negation}},
          {{"⊓", logic.binary.at("∧")}, {"⊔", logic.binary.at("∨")}, {"xor", logic.binary.at("xor")}},
          {{"≈", logic.relations.at("↔")}}};
}

Model natural_numbers() {
  // Small ones come more often, so that premises about products hold now and then.
  Model model = numbers(range(0, 12));
  model.samples.insert(model.samples.end(), {0, 0, 0, 1, 1, 1, 2, 2});
  model.binary["-"] = [](Value x, Value y) { return std::max<Value>(x - y, 0); };
  model.binary["div"] = [](Value x, Value y) { return y == 0 ? 0 : x / y; };
  model.binary["<=?"] = [](Value x, Value y) { return Value{x <= y}; };
  model.binary["<?"] = [](Value x, Value y) { return Value{x < y}; };
  model.binary["=?"] = [](Value x, Value y) { return Value{x == y}; };
  return model;
}

}  // namespace

const Model& model_of(Sort sort) {
  static const std::map<std::string, Model> all{
      {"", Model{range(0, 2)}},
      {"Abelian", numbers(range(-4, 4))},
      {"Bool", booleans()},
      {"BoolAlgebra", subsets()},
      {"BoolRing", subsets()},
      {"Boolean", propositions_as_a_lattice()},
      {"CommRing", numbers(range(-4, 4))},
      {"CommSemiring", numbers(range(0, 4))},
      {"DistribLattice", divisors()},
      {"Field", residues()},
      {"Group", permutations()},
      {"Hom", functions()},
      {"Int", numbers(range(-6, 6))},
      {"Kleene", binary_relations()},
      {"Lattice", pentagon()},
      {"Monoid", functions()},
      {"Nat", natural_numbers()},
      {"Prop", propositions()},
      {"Rat", fractions()},
      {"Rel", binary_relations()},
      {"Ring", matrices()},
      {"Scalar", matrices()},
      {"Semiring", matrices()},
      {"Set", subsets()},
      {"Vector", scaled_matrices()},
  };
  return all.at(sort.kind() == Sort::Kind::named ? sort.name() : "");
}

}  // namespace modulo::library_test
