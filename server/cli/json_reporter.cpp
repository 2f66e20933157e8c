#include "protocol/json_writer.hpp"
#include "server/cli/listing_output.hpp"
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

std::string json_escaped(std::string_view text) {
  JsonWriter json;
  json.string(text);
  const std::string quoted = json.take();
  return quoted.substr(1, quoted.size() - 2);
}

void write_json_solutions(const check::Listing& listing) {
  const EscapedTexts texts(listing, json_escaped);
  std::vector<std::string> keys;  // each with the end of the value before it
  for (const std::string& variable : listing.variables) keys.push_back(R"(",")" + json_escaped(variable) + R"(":")");
  OutputBuffer out;
  for (std::size_t solution = 0; solution < listing.count; ++solution) {
    const check::Listing::Instance* instance = listing.instances.empty() ? nullptr : &listing.instances[solution];
    if (solution > 0) out << ",";
    out << "{";
    if (instance != nullptr) out << R"("context":")" << texts[instance->context] << R"(",)";
    out << R"("substitution":{)";
    bool is_first = true;
    for (std::size_t variable = 0; variable < keys.size(); ++variable) {
      const check::Listing::TextId value = listing.values[(solution * keys.size()) + variable];
      if (value == check::Listing::kNoValue) continue;
      out << std::string_view(keys[variable]).substr(is_first ? 2 : 0) << texts[value];
      is_first = false;
    }
    if (!is_first) out << "\"";
    out << "}";
    if (instance != nullptr) out << R"(,"result":")" << texts[instance->result] << "\"";
    out << "}";
  }
}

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
      write_objects("results", answers_of(snapshot, report), [&](const PlacedAnswer& placed) {
        json_.field("line", source.lines().line_of(placed.offset) + 1);
        if (placed.answer->term) write_term(*placed.answer->term);
        if (placed.answer->listing) write_listing(*placed.answer->listing);
        if (const auto& assumptions = placed.answer->assumptions) {
          json_.key("assumptions").array([&] {
            for (const std::string& text : *assumptions) json_.string(text);
          });
        }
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

  // It may be many megabytes long.
  void write_term(const std::string& term) {
    if (!is_plain_text(term)) return json_.key("term").string(term);
    json_.key("term").raw("\"");
    write_output(json_.take());
    write_output(term);
    write_output("\"");
  }

  void write_listing(const check::Listing& listing) {
    json_.field("count", listing.count);
    json_.field("complete", listing.complete);
    json_.key("solutions").array([&] {
      write_output(json_.take());
      write_json_solutions(listing);
    });
  }

  JsonWriter json_;
};

}  // namespace

std::unique_ptr<Reporter> make_json_reporter() {
  return std::make_unique<JsonReporter>();
}

}  // namespace modulo::server
