// Identifiers that Coq accepts, each given out once.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <string>
#include <string_view>

namespace modulo::coq {

// The spelling itself if Coq takes it. Different spellings may give the same identifier.
std::string identifier(std::string_view spelling);

class Identifiers {
 public:
  // It also avoids the names of `outer`, which must outlive it.
  explicit Identifiers(const Identifiers* outer = nullptr) : outer_(outer) {}

  [[nodiscard]] bool is_taken(const std::string& name) const;
  // The spelling's identifier, with a number if that is taken.
  std::string fresh(std::string_view spelling);

 private:
  const Identifiers* outer_;
  boost::unordered_flat_map<std::string, std::size_t> taken_;  // each with the last number tried after it
};

}  // namespace modulo::coq
