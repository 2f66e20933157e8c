#include "protocol/json_writer.hpp"
#include "server/cli/reporter.hpp"

namespace modulo::server {
namespace {

using protocol::JsonWriter;

void write_place(JsonWriter& json, const check::Source& source, syntax::Span span) {
  const syntax::LineColumn begin = source.lines().position(span.begin, syntax::ColumnUnit::code_point);
  const syntax::LineColumn end = source.lines().position(span.end, syntax::ColumnUnit::code_point);
  json.field("line", begin.line + 1);
  json.field("column", begin.column + 1);
  json.field("endLine", end.line + 1);
  json.field("endColumn", end.column + 1);
}

void write_diagnostic(JsonWriter& json, const check::Source& source, const check::Diagnostic& diagnostic) {
  json.field("severity", to_string(diagnostic.severity));
  json.field("code", to_string(diagnostic.code));
  json.field("message", diagnostic.message);
  write_place(json, source, diagnostic.span);
  if (const auto& related = diagnostic.related) {
    json.key("related").object([&] {
      json.field("path", related->source->file());
      json.field("message", related->message);
      write_place(json, *related->source, related->span);
    });
  }
}

// There may be millions of solutions, made of far fewer texts. So each text is escaped once, and then only copied.
class SolutionWriter {
 public:
  explicit SolutionWriter(const check::Listing& listing) : listing_(listing) {
    JsonWriter json;
    ends_.reserve(listing.texts.size() + 1);
    ends_.push_back(0);
    for (const std::string& text : listing.texts) {
      json.string(text);
      ends_.push_back(json.size());
    }
    escaped_ = json.take();
    for (const std::string& variable : listing.variables) keys_.push_back(protocol::encode(variable) + ":");
  }

  void append(std::string& out, std::size_t solution) const {
    const check::Listing::Instance* instance = listing_.instances.empty() ? nullptr : &listing_.instances[solution];
    out += '{';
    if (instance != nullptr) (out.append(R"("context":)") += text(instance->context)) += ',';
    out += R"("substitution":{)";
    for (std::size_t variable = 0; variable < keys_.size(); ++variable) {
      const check::Listing::TextId value = listing_.values[(solution * keys_.size()) + variable];
      if (value == check::Listing::kNoValue) continue;
      if (out.back() != '{') out += ',';
      out.append(keys_[variable]).append(text(value));
    }
    out += '}';
    if (instance != nullptr) out.append(R"(,"result":)").append(text(instance->result));
    out += '}';
  }

 private:
  std::string_view text(check::Listing::TextId id) const {
    const std::size_t begin = id == 0 ? 0 : ends_[id] + 1;  // after the comma
    return {&escaped_[begin], ends_[id + 1] - begin};
  }

  const check::Listing& listing_;
  std::string escaped_;
  std::vector<std::size_t> ends_;
  std::vector<std::string> keys_;
};

class JsonReporter final : public Reporter {
 public:
  JsonReporter() { write_output(R"({"files":[)"); }

  void add_file(const std::string& path, const check::Snapshot& snapshot, const check::Report& report) override {
    const check::Source& source = *snapshot.source();
    json_.object([&] {
      json_.field("path", path);
      write_objects("diagnostics", report.diagnostics,
                    [&](const check::Diagnostic& diagnostic) { write_diagnostic(json_, source, diagnostic); });
      write_objects("theorems", report.theorems, [&](const check::TheoremReport& theorem) {
        json_.field("name", theorem.name);
        json_.field("status", to_string(theorem.verdict));
        json_.field("line", source.lines().line_of(theorem.item->span().begin) + 1);
      });
      write_objects("results", answers_of(snapshot), [&](const PlacedAnswer& placed) {
        json_.field("line", source.lines().line_of(placed.offset) + 1);
        json_.field("term", placed.answer->term);
        if (placed.answer->listing) write_listing(*placed.answer->listing);
      });
    });
    write_output(json_.take());
  }

  void finish() override { write_output("]}\n"); }

 private:
  template <class Element, class WriteFields>
  void write_objects(std::string_view name, const std::vector<Element>& elements, const WriteFields& write_fields) {
    json_.key(name).array([&] {
      for (const Element& element : elements) {
        json_.object([&] { write_fields(element); });
        if (json_.size() >= kOutputChunkBytes) write_output(json_.take());
      }
    });
  }

  void write_listing(const check::Listing& listing) {
    json_.field("count", listing.count);
    json_.field("complete", listing.complete);
    json_.key("solutions").array([&] {
      const SolutionWriter solutions(listing);
      std::string out = json_.take();
      for (std::size_t solution = 0; solution < listing.count; ++solution) {
        if (solution > 0) out += ',';
        solutions.append(out, solution);
        if (out.size() < kOutputChunkBytes) continue;
        write_output(out);
        out.clear();
      }
      write_output(out);
    });
  }

  JsonWriter json_;
};

}  // namespace

std::unique_ptr<Reporter> make_json_reporter() {
  return std::make_unique<JsonReporter>();
}

}  // namespace modulo::server
