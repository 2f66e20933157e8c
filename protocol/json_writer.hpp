// Writing JSON straight into a buffer, with no tree in between: a report can hold millions of strings.
// A type is writable when it has a free `to_json(JsonWriter&, const T&)`.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace modulo::protocol {

class JsonWriter {
 public:
  // `members` calls `field` or `key`; `elements` writes values.
  template <class Members>
  void object(const Members& members) {
    open('{');
    members();
    close('}');
  }
  template <class Elements>
  void array(const Elements& elements) {
    open('[');
    elements();
    close(']');
  }

  JsonWriter& key(std::string_view name);
  // Bytes that are not UTF-8 become U+FFFD.
  void string(std::string_view text);
  void integer(std::int64_t number);
  // A value that is JSON already.
  void raw(std::string_view json);

  template <class T>
  void field(std::string_view name, const T& value) {
    to_json(key(name), value);
  }
  // An empty optional is left out.
  template <class T>
  void field(std::string_view name, const std::optional<T>& value) {
    if (value) field(name, *value);
  }

  std::size_t size() const { return buffer_.size(); }
  // Hands over what was written since the last call. Writing may go on.
  std::string take() { return std::exchange(buffer_, {}); }

 private:
  void begin_value();
  void open(char bracket);
  void close(char bracket);

  std::string buffer_;
  bool needs_comma_ = false;
};

inline void to_json(JsonWriter& json, std::nullptr_t) {
  json.raw("null");
}
inline void to_json(JsonWriter& json, std::string_view text) {
  json.string(text);
}

template <std::integral T>
void to_json(JsonWriter& json, T value) {
  if constexpr (std::same_as<T, bool>) {
    json.raw(value ? "true" : "false");
  } else {
    json.integer(static_cast<std::int64_t>(value));
  }
}

template <class T>
void to_json(JsonWriter& json, const std::optional<T>& value) {
  if (value) {
    to_json(json, *value);
  } else {
    to_json(json, nullptr);
  }
}

template <class T>
void to_json(JsonWriter& json, const std::vector<T>& values) {
  json.array([&] {
    for (const T& value : values) to_json(json, value);
  });
}

template <class T>
std::string encode(const T& value) {
  JsonWriter json;
  to_json(json, value);
  return json.take();
}

}  // namespace modulo::protocol
