// CSV. A profile's name never begins a field, where a spreadsheet might take it for a formula.
#include <absl/strings/str_join.h>
#include <fmt/core.h>

#include <algorithm>

#include "tools/matrix/escape.h"
#include "tools/matrix/writers.h"
#include "tools/script/problem.h"

namespace texgate::matrix {
namespace {

void Add(std::string_view text, std::string& out) {
  AppendCsvField(text, out);
  out += ',';
}

void EndRecord(std::string& out) { out.back() = '\n'; }

std::string Value(const Field& field, const Cell& cell) {
  if (field.is_boolean()) return cell.yes ? "yes" : "no";
  // A spreadsheet would read "8,4" as one number.
  std::string value(cell.value);
  std::replace(value.begin(), value.end(), ',', ' ');
  return value;
}

std::string HeadingOn(std::string_view name, std::string_view profile) {
  return fmt::format("{} ({})", name, script::Printable(profile));
}

std::string MatrixCsv(const Report& report) {
  const Table& table = report.tables[0];
  const Schema& schema = *table.schema;
  std::string out;
  std::vector<Column> columns;
  for (const std::string_view key : schema.keys) Add(key, out);
  for (size_t field = 0; field < schema.fields.size(); ++field) {
    const std::string name(schema.fields[field].name);
    const std::vector<Column> own = ColumnsOf(schema, field, report.profiles.size());
    for (const Column column : own) {
      Add(own.size() > 1 ? HeadingOn(name, report.profiles[column.device]) : name, out);
      columns.push_back(column);
    }
  }
  EndRecord(out);
  for (const Row& row : table.rows) {
    for (const std::string_view key : row.keys) Add(key, out);
    for (const Column column : columns)
      Add(Value(schema.fields[column.field], column.of(row)), out);
    EndRecord(out);
  }
  return out;
}

// The tables have different columns, so a record is one cell.
std::string DifferenceCsv(const Report& report) {
  std::string out = "table,row,column,";
  Add(HeadingOn("first", report.profiles[0]), out);
  Add(HeadingOn("second", report.profiles[1]), out);
  EndRecord(out);
  for (const auto& [schema, store, rows] : report.tables) {
    for (const Row& row : rows) {
      for (size_t field = 0; field < schema->fields.size(); ++field) {
        if (row.cells[0][field].omitted) continue;
        Add(schema->name, out);
        Add(absl::StrJoin(std::vector<std::string>(row.keys.begin(), row.keys.end()), " "), out);
        Add(schema->fields[field].name, out);
        for (const auto& cells : row.cells) Add(Value(schema->fields[field], cells[field]), out);
        EndRecord(out);
      }
    }
  }
  return out;
}

}  // namespace

std::string Csv(const Report& report) {
  return report.is_difference ? DifferenceCsv(report) : MatrixCsv(report);
}

}  // namespace texgate::matrix
