#include "tools/cli/table_flags.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <iostream>

#include "tools/cli/profile_flags.h"
#include "tools/matrix/tables.h"
#include "tools/matrix/writers.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

using Words = std::vector<std::string>;

struct Writer {
  std::string_view name;
  std::string (*write)(const matrix::Report&);
};

// Besides text, which needs a terminal too.
constexpr std::array<Writer, 4> kWriters = {{
    {"json", matrix::Json},
    {"csv", matrix::Csv},
    {"markdown", matrix::Markdown},
    {"html", matrix::Html},
}};

Words FormatNames() {
  Words names = {"text"};
  for (const Writer& writer : kWriters) names.emplace_back(writer.name);
  return names;
}

Words TableNames() {
  Words names;
  for (const matrix::TableKind& kind : matrix::TableKinds()) names.emplace_back(kind.schema.name);
  return names;
}

Objection CheckChoice(std::string_view flag, const std::optional<std::string>& value,
                      const Words& choices) {
  if (!value || std::find(choices.begin(), choices.end(), *value) != choices.end())
    return std::nullopt;
  return fmt::format(
      "{}: '{}' is none of {}{}", flag, script::Excerpt(*value), absl::StrJoin(choices, ", "),
      script::DidYouMean(*value, std::vector<std::string_view>(choices.begin(), choices.end())));
}

Objection Select(const Words& lists, matrix::Selection& selection) {
  for (const std::string& list : lists) {
    const Words words = absl::StrSplit(list, absl::ByAnyChar(", "), absl::SkipEmpty());
    if (words.empty()) return "--only needs a kind or the name of a format";
    for (const std::string& word : words) {
      if (const Objection objection = selection.Add(word)) return "--only: " + *objection;
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Flag> TableFlags::Describe(std::string_view tables) {
  return {{"--table", "TABLE",
           fmt::format("{}; by default {}", absl::StrJoin(TableNames(), ", "), tables), &table_,
           TableNames()},
          {"--only", "WHICH",
           "Only these formats or sources: float, integer, depth, compressed, or names", &only_,
           matrix::KindNames()},
          {"--format", "FORMAT", absl::StrJoin(FormatNames(), ", ") + "; by default text", &format_,
           FormatNames()},
          ApiFlag(api_)};
}

bool TableFlags::ExtendOnly(std::span<const std::string> words) {
  if (only_.empty()) return false;
  only_.insert(only_.end(), words.begin(), words.end());
  return true;
}

std::optional<matrix::Report> TableFlags::Matrix(std::span<const std::string> profiles,
                                                 const Console& console) const {
  return Build(table_.value_or(TableNames().front()), profiles, console);
}

std::optional<matrix::Report> TableFlags::Difference(std::span<const std::string, 2> profiles,
                                                     const Console& console) const {
  std::optional<matrix::Report> report = Build(table_, profiles, console);
  if (!report) return report;
  report->is_difference = true;
  for (matrix::Table& table : report->tables) matrix::KeepDifferences(table);
  return report;
}

std::optional<matrix::Report> TableFlags::Build(const std::optional<std::string>& table,
                                                std::span<const std::string> profiles,
                                                const Console& console) const {
  // Among all tables, a format that one device lacks is told once, not again for every pair.
  matrix::Scope scope = {.common_formats_only = !table,
                         .explain_every_pair = format_ == "json" || format_ == "html"};
  Objection objection = CheckChoice("--table", table, TableNames());
  if (!objection) objection = CheckChoice("--format", format_, FormatNames());
  if (!objection) objection = Select(only_, scope.selection);
  if (objection) {
    console.Fail(*objection);
    return std::nullopt;
  }
  const auto loaded = LoadProfiles(profiles, api_, console);
  if (!loaded) return std::nullopt;

  matrix::Report report;
  for (const profile::Loaded& each : *loaded) {
    report.profiles.push_back(each.label);
    scope.profiles.push_back(each.profile);
  }
  for (const matrix::TableKind& kind : matrix::TableKinds()) {
    if (!table || table == kind.schema.name) report.tables.push_back(kind.Build(scope));
  }
  return report;
}

void TableFlags::Print(const matrix::Report& report, const Console& console) const {
  for (const Writer& writer : kWriters) {
    if (format_ != writer.name) continue;
    console.out << writer.write(report);
    return;
  }
  const int descriptor = &console.out == &std::cout ? STDOUT_FILENO : -1;
  console.out << matrix::Text(report, matrix::Terminal::Of(descriptor));
}

}  // namespace texgate::cli
