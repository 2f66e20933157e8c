// One version of one file's text.
#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <utility>

#include "syntax/text/line_index.hpp"

namespace modulo::check {

class Source : public std::enable_shared_from_this<Source> {
 public:
  Source(std::string file, std::string text) : file_(std::move(file)), text_(std::move(text)) {}

  // As named by the Loader.
  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] const std::string& text() const { return text_; }
  // Built on first use, from any thread.
  [[nodiscard]] const syntax::LineIndex& lines() const {
    std::call_once(indexed_, [this] { lines_ = syntax::LineIndex(text_); });
    return lines_;
  }

 private:
  std::string file_;
  std::string text_;
  mutable std::once_flag indexed_;
  mutable syntax::LineIndex lines_;
};

}  // namespace modulo::check
