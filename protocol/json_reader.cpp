#include "protocol/json_reader.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>
#include <utility>

#include "protocol/error.hpp"

namespace modulo::protocol {
namespace {

constexpr std::size_t kEscapeLength = 6;  // of \uXXXX
constexpr std::size_t kLongestParseMessage = 200;
constexpr double kLargestExactInteger = 9007199254740992.0;

// The code unit that `\uXXXX` at `at` stands for, or 0.
unsigned escaped_unit(std::string_view text, std::size_t at) {
  if (at + kEscapeLength > text.size() || text.substr(at, 2) != "\\u") return 0;
  const std::string_view digits = text.substr(at + 2, 4);
  unsigned unit = 0;
  std::from_chars(digits.begin(), digits.end(), unit, 16);
  return unit;
}

// Returns how many bytes of the escape at `at` to step over.
std::size_t mend_escape(std::string& text, std::size_t at) {
  const auto is_high = [](unsigned unit) { return (unit & 0xFC00U) == 0xD800U; };
  const auto is_low = [](unsigned unit) { return (unit & 0xFC00U) == 0xDC00U; };
  const unsigned unit = escaped_unit(text, at);
  if (is_high(unit) && is_low(escaped_unit(text, at + kEscapeLength))) return 2 * kEscapeLength;
  if (is_high(unit) || is_low(unit)) text.replace(at, kEscapeLength, "\\ufffd");
  return 2;
}

// Refuses, before a tree is built, what would take too much stack or memory as one; and mends lone surrogates.
void prepare_for_parsing(std::string& text) {
  std::size_t depth = 0;
  std::size_t values = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\0') throw Error(ErrorCode::kParseError, "invalid JSON: a NUL at byte " + std::to_string(at + 1));
    if (c == '"') {
      in_string = !in_string;
    } else if (in_string) {
      if (c == '\\') at += mend_escape(text, at) - 1;
    } else if (c == ']' || c == '}') {
      depth -= depth > 0 ? 1 : 0;
    } else if (c == '[' || c == '{' || c == ',') {
      if (c != ',' && ++depth > kMaxJsonDepth) {
        throw Error(ErrorCode::kParseError, "the JSON is nested more than " + std::to_string(kMaxJsonDepth) + " deep");
      }
      if (++values > kMaxJsonValues) {
        throw Error(ErrorCode::kParseError, "the JSON holds more than " + std::to_string(kMaxJsonValues) + " values");
      }
    }
  }
}

}  // namespace

JsonView::JsonView(std::shared_ptr<const nlohmann::json> value, std::string path)
    : value_(std::move(value)), path_(std::move(path)) {}

JsonView JsonView::parse(std::string text) {
  prepare_for_parsing(text);
  try {
    return {std::make_shared<const nlohmann::json>(nlohmann::json::parse(text)), ""};
  } catch (const nlohmann::json::exception& error) {
    std::string_view cause = error.what();
    cause.remove_prefix(cause.find(']') + 1);  // the library's own name for the error
    throw Error(ErrorCode::kParseError, "invalid JSON:" + std::string(cause.substr(0, kLongestParseMessage)));
  }
}

bool JsonView::is_null() const {
  return !exists() || value_->is_null();
}
bool JsonView::is_true() const {
  return exists() && value_->is_boolean() && value_->get<bool>();
}
bool JsonView::is_string() const {
  return exists() && value_->is_string();
}
bool JsonView::is_array() const {
  return exists() && value_->is_array();
}
bool JsonView::is_object() const {
  return exists() && value_->is_object();
}

// JSON has one kind of number, and some clients write a whole one as 3.0 or 1e+21.
bool JsonView::is_integer() const {
  if (!exists() || !value_->is_number()) return false;
  const auto number = value_->get<double>();
  return number == std::trunc(number);
}

JsonView JsonView::operator[](std::string_view key) const {
  std::string path = path_.empty() ? std::string(key) : (path_ + ".").append(key);
  if (is_object()) {
    if (const auto found = value_->find(key); found != value_->end()) return {{value_, &*found}, std::move(path)};
  }
  return {nullptr, std::move(path)};
}

JsonView JsonView::optional_object(std::string_view key) const {
  JsonView member = (*this)[key];
  const bool is_empty = member.is_null() || (member.is_array() && member.value_->empty());
  if (!is_empty && !member.is_object()) member.reject("an object");
  return member;
}

std::vector<JsonView> JsonView::elements() const {
  if (!is_array()) reject("an array");
  std::vector<JsonView> views;
  views.reserve(value_->size());
  for (const nlohmann::json& element : *value_) {
    views.push_back({{value_, &element}, path_ + "[" + std::to_string(views.size()) + "]"});
  }
  return views;
}

bool JsonView::boolean() const {
  if (!exists() || !value_->is_boolean()) reject("true or false");
  return value_->get<bool>();
}

std::int64_t JsonView::integer() const {
  if (!is_integer()) reject("an integer");
  return static_cast<std::int64_t>(std::clamp(value_->get<double>(), -kLargestExactInteger, kLargestExactInteger));
}

const std::string& JsonView::string() const {
  if (!is_string()) reject("a string");
  return value_->get_ref<const std::string&>();
}

std::string JsonView::dump() const {
  return exists() ? value_->dump() : "null";
}

void JsonView::reject(std::string_view expected) const {
  const std::string_view fault = exists() ? " must be " : " is missing: it must be ";
  throw Error(ErrorCode::kInvalidParams, std::string(path_).append(fault).append(expected));
}

void from_json(const JsonView& json, bool& value) {
  value = json.boolean();
}
void from_json(const JsonView& json, std::int64_t& value) {
  value = json.integer();
}
void from_json(const JsonView& json, std::string& value) {
  value = json.string();
}
void from_json(const JsonView& json, JsonView& value) {
  value = json;
}

// Clients write "the end of the line" as a huge number, so one that is too large is clamped.
void from_json(const JsonView& json, std::uint32_t& value) {
  if (!json.is_integer() || json.integer() < 0) json.reject("an integer that is not negative");
  value = static_cast<std::uint32_t>(std::min<std::int64_t>(json.integer(), std::numeric_limits<std::uint32_t>::max()));
}

}  // namespace modulo::protocol
