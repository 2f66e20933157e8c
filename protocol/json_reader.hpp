// Reading JSON into plain structs. A type is readable when it has a free `from_json(const JsonView&, T&)`.
// nlohmann/json does the parsing, behind this small interface, so that one file alone pays for compiling it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace modulo::protocol {

inline constexpr std::size_t kMaxJsonDepth = 200;
inline constexpr std::size_t kMaxJsonValues = 2'000'000;

// A value inside a parsed message, or the absence of one. Reading it as what it is not throws `kInvalidParams`,
// naming its path.
class JsonView {
 public:
  JsonView() = default;
  // Throws `kParseError`. A lone surrogate, which editors do send, reads as U+FFFD: one UTF-16 unit all the same.
  static JsonView parse(std::string text);

  bool exists() const { return value_ != nullptr; }
  bool is_null() const;  // or absent
  bool is_true() const;
  bool is_integer() const;
  bool is_string() const;
  bool is_array() const;
  bool is_object() const;

  // Absent unless this is an object with that member.
  JsonView operator[](std::string_view key) const;
  // A member that is an object if it is given. Clients in Lua write an empty one as `[]`.
  JsonView optional_object(std::string_view key) const;
  std::vector<JsonView> elements() const;
  bool boolean() const;
  std::int64_t integer() const;
  const std::string& string() const;
  std::string dump() const;

  template <class T>
  T as() const {
    T value{};
    from_json(*this, value);
    return value;
  }

  template <class T>
  void read(std::string_view key, T& member) const {
    if (!is_object()) reject("an object");
    from_json((*this)[key], member);
  }

  [[noreturn]] void reject(std::string_view expected) const;

 private:
  JsonView(std::shared_ptr<const nlohmann::json> value, std::string path);

  std::shared_ptr<const nlohmann::json> value_;  // shares ownership of the whole message
  std::string path_;
};

void from_json(const JsonView& json, bool& value);
void from_json(const JsonView& json, std::int64_t& value);
void from_json(const JsonView& json, std::uint32_t& value);
void from_json(const JsonView& json, std::string& value);
void from_json(const JsonView& json, JsonView& value);

template <class T>
void from_json(const JsonView& json, std::optional<T>& value) {
  value = json.is_null() ? std::nullopt : std::optional<T>(json.as<T>());
}

template <class T>
void from_json(const JsonView& json, std::vector<T>& values) {
  values.clear();
  for (const JsonView& element : json.elements()) values.push_back(element.as<T>());
}

}  // namespace modulo::protocol
