// One HTML page that loads nothing. Without its script, reasons still show as tooltips.
#include <absl/strings/ascii.h>
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "tools/matrix/escape.h"
#include "tools/matrix/html_assets.h"
#include "tools/matrix/words.h"
#include "tools/matrix/writers.h"
#include "tools/script/problem.h"

namespace texgate::matrix {
namespace {

constexpr const char* kTop = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>texgate {command}</title>
<style>{style}</style>
</head>
<body>
<header>
<h1>texgate {command}</h1>
<p>{profiles}</p>
<p><input id="filter" type="search" aria-label="Filter rows" placeholder="Filter: rgba float">
<output id="count"></output>
<span><span class="key needs">no*</span> another version or extension makes it yes</span>{blanks}</p>
</header>
<main>
)";

constexpr const char* kBottom = R"(</main>
<aside id="detail" aria-live="polite">Choose a cell for its reason, section and fix.</aside>
<script>{script}</script>
</body>
</html>
)";

// Each heads a group of columns, one for each of its devices.
struct Heading {
  std::string text;
  size_t devices;
};

// A line of a cell's title.
void AppendFact(std::string_view label, std::string_view text, std::string& out) {
  if (text.empty()) return;
  out.append(label).append(": ");
  AppendHtml(text, out);
  out += '\n';
}

std::string GroundsFacts(const Grounds& grounds) {
  std::string out;
  AppendFact("rule", grounds.rule, out);
  AppendFact("section", grounds.spec, out);
  if (grounds.needs.empty()) AppendFact("fix", "no version or extension changes this", out);
  for (const query::Change& change : grounds.needs)
    AppendFact(&change == grounds.needs.data() ? "fix" : "or", "use " + change.text, out);
  return out;
}

class Page {
 public:
  explicit Page(const Report& report) {
    std::string names;
    for (const std::string& profile : report.profiles) {
      const std::string letter = Letter(profiles_.size());
      AppendHtml(script::Printable(profile), profiles_.emplace_back());
      names += fmt::format("<span><b>{}</b> <code>{}</code></span>",
                           report.profiles.size() > 1 ? letter : "Profile", profiles_.back());
    }
    out_.reserve(report.Room());
    out_ += fmt::format(
        kTop, fmt::arg("command", report.is_difference ? "diff" : "matrix"),
        fmt::arg("style", kPageStyle), fmt::arg("profiles", names),
        fmt::arg("blanks", report.is_difference ? "<span>Blank cells do not differ</span>" : ""));
    for (const Table& table : report.tables) {
      if (table.rows.empty()) continue;
      if (table.schema->pairwise) {
        AddPairwise(table);
      } else {
        AddFlat(table);
      }
      out_ += "</tbody>\n</table>\n";
    }
    if (const std::string_view notice = EmptyNotice(report); !notice.empty())
      out_ += fmt::format("<p>{}</p>\n", notice);
    out_ += fmt::format(kBottom, fmt::arg("script", kPageScript));
  }

  std::string Take() && { return std::move(out_); }

 private:
  void OpenTable(const Schema& schema, size_t keys, const std::vector<Heading>& headings) {
    const bool lettered = profiles_.size() > 1;
    std::string columns;
    std::string names;
    std::string letters;
    for (const std::string_view key : std::span(schema.keys).first(keys)) {
      columns += "<col>";
      names += fmt::format(R"(<th scope="col" rowspan="{}">{}</th>)", lettered ? 2 : 1, key);
    }
    for (const auto& [text, devices] : headings) {
      names += fmt::format(R"(<th scope="col" colspan="{}"{}><span>{}</span></th>)", devices,
                           schema.pairwise ? R"( class="upright")" : "", text);
      for (size_t i = 0; i < devices; ++i) {
        const bool own = devices == profiles_.size();
        columns += fmt::format(R"(<col data-name="{}{}" data-profile="{}">)",
                               schema.pairwise ? "into " : "", text, own ? profiles_[i] : "");
        letters += fmt::format(R"(<th scope="col">{}</th>)", own ? Letter(i) : "");
      }
    }
    out_ += fmt::format(
        "<table{}>\n<caption>{}</caption>\n<colgroup>{}</colgroup>\n<thead><tr>{}</tr>{}</thead>\n"
        "<tbody>\n",
        schema.pairwise ? R"( class="pairwise")" : "", Title(schema), columns, names,
        lettered ? "<tr>" + letters + "</tr>" : "");
  }

  void OpenRow(const Row& row, size_t keys) {
    out_ += fmt::format(R"(<tr data-kinds="{}">)", row.kinds);
    for (const std::string_view key : std::span(row.keys).first(keys))
      out_ += fmt::format(R"(<th scope="row">{}</th>)", ShortName(key));
  }

  void AddFacts(const Field& field, const Cell& cell) {
    AppendFact(field.heading, Word(field, cell), out_);
    if (cell.grounds == nullptr) return;
    AppendFact("reason", cell.reason, out_);
    out_ += grounds_.Of(*cell.grounds);
  }

  // The first cell gives the colour; all give their facts.
  void AddCell(std::span<const Field> fields, std::span<const Cell> cells, std::string_view text) {
    const Cell& first = cells[0];
    const bool needs = first.grounds != nullptr && !first.grounds->needs.empty();
    out_ += "<td";
    if (fields[0].type == Field::Type::kAnswer && !text.empty()) {
      const char* kind = first.yes ? "yes" : "no";
      out_.append(" class=\"").append(needs ? "needs" : kind).append("\" title=\"");
      for (size_t i = 0; i < (first.yes ? cells.size() : 1); ++i) AddFacts(fields[i], cells[i]);
      out_.back() = '"';
    }
    out_.append(">").append(text).append(needs ? "*</td>" : "</td>");
  }

  void AddFlat(const Table& table) {
    const Schema& schema = *table.schema;
    std::vector<Heading> headings;
    std::vector<Column> columns;
    for (size_t field = 0; field < schema.fields.size(); ++field) {
      const std::vector<Column> own = ColumnsOf(schema, field, profiles_.size());
      headings.push_back({std::string(schema.fields[field].heading), own.size()});
      columns.insert(columns.end(), own.begin(), own.end());
    }
    OpenTable(schema, schema.keys.size(), headings);
    for (const Row& row : table.rows) {
      OpenRow(row, schema.keys.size());
      for (const Column column : columns) {
        const Field& field = schema.fields[column.field];
        AddCell({&field, 1}, {&column.of(row), 1}, Word(field, column.of(row)));
      }
      out_ += "</tr>\n";
    }
  }

  // "no"; a copy's "yes" or effective format; or the initials of the kinds of blit, as "NL".
  static std::string PairText(const Schema& schema, const Row& row, size_t device) {
    const Cells& cells = row.cells[device];
    if (!cells[0].yes) return "no";
    if (schema.fields.back().type == Field::Type::kToken)
      return cells.back().value == row.keys[1] ? "yes" : ShortName(cells.back().value);
    std::string initials;
    for (size_t i = 0; i < cells.size(); ++i) {
      if (cells[i].yes)
        initials += absl::ascii_toupper(static_cast<unsigned char>(schema.fields[i].name[0]));
    }
    return initials;
  }

  void AddPairwise(const Table& table) {
    const Schema& schema = *table.schema;
    std::vector<Heading> headings;
    std::unordered_map<std::string_view, size_t> places;
    for (const Row& row : table.rows) {
      if (places.try_emplace(row.keys[1], headings.size()).second)
        headings.push_back({ShortName(row.keys[1]), profiles_.size()});
    }
    OpenTable(schema, 1, headings);
    for (const std::span<const Row> rows : BySource(table.rows)) {
      // A difference lacks some pairs.
      std::vector<const Row*> pairs(headings.size());
      for (const Row& row : rows) pairs[places[row.keys[1]]] = &row;
      OpenRow(rows[0], 1);
      for (const Row* pair : pairs) AddPair(schema, pair);
      out_ += "</tr>\n";
    }
  }

  void AddPair(const Schema& schema, const Row* pair) {
    for (size_t device = 0; device < profiles_.size(); ++device) {
      if (pair == nullptr) {
        out_ += "<td></td>";
      } else {
        AddCell(schema.fields, pair->cells[device], PairText(schema, *pair, device));
      }
    }
  }

  std::vector<std::string> profiles_;  // Escaped.
  GroundsText<GroundsFacts> grounds_;
  std::string out_;
};

}  // namespace

std::string Html(const Report& report) { return Page(report).Take(); }

}  // namespace texgate::matrix
