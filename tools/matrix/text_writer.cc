// Text for a terminal. Colour only repeats what the characters say.
#include <absl/strings/str_join.h>
#include <fmt/core.h>

#include <algorithm>

#include "tools/matrix/groups.h"
#include "tools/matrix/text_grid.h"
#include "tools/matrix/words.h"
#include "tools/matrix/writers.h"
#include "tools/script/problem.h"

namespace texgate::matrix {
namespace {

// Of a difference: what only the first device has, or only the second.
std::string Sign(size_t device, const Terminal& terminal, std::string_view text = "") {
  return terminal.Paint(device == 0 ? Ink::kRed : Ink::kGreen,
                        fmt::format("{}{}", device == 0 ? '-' : '+', text));
}

std::string ReachText(const Reach& reach, bool is_difference, const Terminal& terminal) {
  const std::string destinations = absl::StrJoin(reach.destinations, ", ");
  if (is_difference)
    return terminal.Wrap(Sign(reach.devices[0] ? 0 : 1, terminal) + " into ", 7, destinations);
  std::string lead = "  into ";
  for (size_t i = 0; reach.devices.size() > 1 && i < reach.devices.size(); ++i)
    lead += (reach.devices[i] ? Letter(i) : std::string(Letter(i).size(), '.')) + ' ';
  return terminal.Wrap(terminal.Paint(Ink::kGreen, lead), lead.size(), destinations);
}

std::string GroupedText(const Table& table, bool is_difference, const Terminal& terminal) {
  std::string out;
  for (const Section& section : Sections(table)) {
    if (!section.heading.empty())
      out += (out.empty() ? "" : "\n") + terminal.Paint(Ink::kBold, section.heading) + '\n';
    for (const Group& group : section.groups) {
      out += terminal.Wrap("from ", 5, absl::StrJoin(group.sources, ", "));
      for (const Reach& reach : group.reaches) out += ReachText(reach, is_difference, terminal);
      if (group.reaches.empty()) out += terminal.Wrap("  into ", 7, group.Nothing());
    }
  }
  return out;
}

// "render, blend, samples 4": what this device has in the row and the other lacks.
std::vector<std::string> Gains(const Schema& schema, const Row& row, size_t device) {
  std::vector<std::string> gains;
  for (size_t i = 0; i < schema.fields.size(); ++i) {
    const Field& field = schema.fields[i];
    const Cell& cell = row.cells[device][i];
    if (cell.omitted) continue;
    if (cell.yes) gains.emplace_back(field.heading);
    if (!cell.value.empty())
      gains.push_back(fmt::format("{} {}", field.heading, Word(field, cell)));
  }
  return gains;
}

std::string FlatDifference(const Table& table, const Terminal& terminal) {
  std::vector<std::string> names;
  size_t width = 0;
  for (const Row& row : table.rows) {
    std::string& name = names.emplace_back();
    for (const std::string_view key : row.keys) name += ' ' + ShortName(key);
    width = std::max(width, name.size() + 1);
  }
  width = std::min(width, terminal.width / 2);

  std::string out;
  for (size_t i = 0; i < names.size(); ++i) {
    for (size_t device = 0; device < 2; ++device) {
      const std::vector<std::string> gains = Gains(*table.schema, table.rows[i], device);
      if (gains.empty()) continue;
      std::string lead = Sign(device, terminal, names[i]);
      if (table.schema->fields.size() == 1) {
        out += lead + '\n';
        continue;
      }
      const size_t used = names[i].size() + 1;
      lead +=
          used <= width ? std::string(width + 2 - used, ' ') : '\n' + std::string(width + 2, ' ');
      out += terminal.Wrap(lead, width + 2, absl::StrJoin(gains, ", "));
    }
  }
  return out;
}

std::string DifferenceText(const Report& report, const Terminal& terminal) {
  if (!EmptyNotice(report).empty()) return "";
  std::string out = Sign(0, terminal, "-- " + script::Printable(report.profiles[0])) + '\n' +
                    Sign(1, terminal, "++ " + script::Printable(report.profiles[1])) + '\n';
  for (const Table& table : report.tables) {
    if (table.rows.empty()) continue;
    out += '\n' + terminal.Paint(Ink::kBold, fmt::format("[{}]", table.schema->name)) + '\n';
    out += table.schema->pairwise ? GroupedText(table, true, terminal)
                                  : FlatDifference(table, terminal);
  }
  return out;
}

}  // namespace

std::string Text(const Report& report, const Terminal& terminal) {
  if (report.is_difference) return DifferenceText(report, terminal);
  const Table& table = report.tables[0];
  std::string out = terminal.Wrap("", 0, Title(*table.schema));
  for (size_t i = 0; i < report.profiles.size(); ++i) {
    out += fmt::format("{}: {}\n", report.profiles.size() > 1 ? Letter(i) : "profile",
                       script::Printable(report.profiles[i]));
  }
  out += '\n';
  if (table.rows.empty()) return out + terminal.Wrap("", 0, EmptyNotice(report));
  return out +
         (table.schema->pairwise ? GroupedText(table, false, terminal) : TextGrid(table, terminal));
}

}  // namespace texgate::matrix
