// GitHub's Markdown. Profiles are named once, outside the tables, which call them by letter.
#include <absl/strings/str_join.h>
#include <fmt/core.h>

#include "tools/matrix/escape.h"
#include "tools/matrix/groups.h"
#include "tools/matrix/words.h"
#include "tools/matrix/writers.h"
#include "tools/script/problem.h"

namespace texgate::matrix {
namespace {

using Words = std::vector<std::string>;

std::string Line(const Words& cells) { return "| " + absl::StrJoin(cells, " | ") + " |\n"; }

std::string Head(const Words& headings) {
  return '\n' + Line(headings) + Line(Words(headings.size(), "---"));
}

std::string FlatTable(const Table& table, size_t devices) {
  const Schema& schema = *table.schema;
  Words headings(schema.keys.begin(), schema.keys.end());
  std::vector<Column> columns;
  for (size_t field = 0; field < schema.fields.size(); ++field) {
    const std::vector<Column> own = ColumnsOf(schema, field, devices);
    for (const Column column : own) {
      headings.emplace_back(schema.fields[field].heading);
      if (own.size() > 1) headings.back() += ' ' + Letter(column.device);
      columns.push_back(column);
    }
  }
  std::string out = Head(headings);
  const Notes notes(table);
  for (const Row& row : table.rows) {
    Words cells(row.keys.begin(), row.keys.end());
    for (const Column column : columns) {
      cells.push_back(Word(schema.fields[column.field], column.of(row)));
      if (const size_t note = notes.NumberOf(column.of(row)); note != 0)
        cells.back() += fmt::format(" ({})", note);
    }
    out += Line(cells);
  }
  for (size_t i = 0; i < notes.texts().size(); ++i)
    out += fmt::format("{}{}. Needs {}\n", i == 0 ? "\n" : "", i + 1, notes.texts()[i]);
  return out;
}

std::string GroupLines(const Group& group, size_t letters) {
  const std::string sources = absl::StrJoin(group.sources, ", ");
  std::string out;
  for (const Reach& reach : group.reaches) {
    Words cells = {sources, absl::StrJoin(reach.destinations, ", ")};
    for (size_t i = 0; i < letters; ++i) cells.emplace_back(reach.devices[i] ? "yes" : "no");
    out += Line(cells);
  }
  if (!out.empty()) return out;
  Words cells = {sources, group.Nothing()};
  cells.resize(cells.size() + letters);
  return Line(cells);
}

std::string GroupedTables(const Table& table, size_t devices) {
  const size_t letters = devices > 1 ? devices : 0;
  Words headings(table.schema->keys.begin(), table.schema->keys.end());
  for (size_t i = 0; i < letters; ++i) headings.push_back(Letter(i));
  std::string out;
  for (const Section& section : Sections(table)) {
    if (!section.heading.empty()) out += fmt::format("\n### {}\n", section.heading);
    out += Head(headings);
    for (const Group& group : section.groups) out += GroupLines(group, letters);
  }
  return out;
}

}  // namespace

std::string Markdown(const Report& report) {
  const size_t devices = report.profiles.size();
  std::string out;
  for (size_t i = 0; i < devices; ++i) {
    out += fmt::format("{}: {}\n", devices > 1 ? "- " + Letter(i) : "Profile",
                       MarkdownCode(script::Printable(report.profiles[i])));
  }
  for (const Table& table : report.tables) {
    if (table.rows.empty()) continue;
    out += fmt::format("\n## {}\n", Title(*table.schema));
    out += table.schema->pairwise ? GroupedTables(table, devices) : FlatTable(table, devices);
  }
  if (const std::string_view notice = EmptyNotice(report); !notice.empty())
    out += fmt::format("\n{}\n", notice);
  return out;
}

}  // namespace texgate::matrix
