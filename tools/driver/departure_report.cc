#include "tools/driver/departure_report.h"

#include <fmt/format.h>

#include <algorithm>

#include "tools/driver/suspects.h"
#include "tools/text/phrases.h"
#include "tools/text/wrap.h"

namespace texgate::driver {
namespace {

using Names = std::vector<std::string>;

// Keeps its keys in the order in which they came.
template <typename Key, typename Value>
using Groups = std::vector<std::pair<Key, Value>>;

template <typename Key, typename Value>
Value& GroupOf(Groups<Key, Value>& groups, const Key& key) {
  for (auto& [known, value] : groups) {
    if (known == key) return value;
  }
  return groups.emplace_back(key, Value()).second;
}

// No name is broken.
std::string List(std::string_view margin, const Names& names) {
  return Paragraph(margin, fmt::to_string(fmt::join(names, ", ")), ", ");
}

std::string Headline(const Departure& departure) {
  const auto& [cell, expected, found] = departure;
  std::string what = found.call;
  if (cell.column == Column::kCopy && found.yes && expected.answer.yes) {
    what = "the new image has fewer bits than its effective internal format";
  } else if (found.result != GL_NO_ERROR) {
    what += " gives " + query::TokenName(found.result);
  } else if (what.starts_with("gl")) {
    what += " succeeds";
  }
  std::string headline = fmt::format("{}: {}", ColumnName(cell.column), what);
  if (!expected.answer.rule.empty()) headline += fmt::format(" [{}]", expected.answer.rule);
  return headline;
}

std::string Listed(const std::vector<int>& values) {
  return values.empty() ? "none" : fmt::format("{}", fmt::join(values, " "));
}

CellName Labelled(const Departure& departure) {
  const auto& [cell, expected, found] = departure;
  CellName name = NameOf(cell);
  if (cell.column == Column::kOwnReadPair && !found.values.empty()) {
    name.across = fmt::format("{}/{}", query::TokenName(static_cast<GLenum>(found.values[0])),
                              query::TokenName(static_cast<GLenum>(found.values[1])));
  } else if (cell.column == Column::kSamples || (found.yes && expected.answer.yes)) {
    name.across += fmt::format("{}{} for {}", name.across.empty() ? "" : ": ", Listed(found.values),
                               Listed(expected.values));
  }
  return name;
}

const char* Preposition(Column column) {
  if (column == Column::kCopy || IsBlit(column)) return "to";
  if (column == Column::kUpload) return "from";
  return column == Column::kSamples ? "with" : "as";
}

// Rows that have the same cells are named together.
std::string CellList(const std::vector<const Departure*>& departures) {
  Groups<std::string, Names> by_row;
  for (const Departure* departure : departures) {
    const CellName name = Labelled(*departure);
    Names& across = GroupOf(by_row, name.row);
    if (!name.across.empty()) across.push_back(name.across);
  }
  Groups<Names, Names> by_across;
  for (const auto& [row, across] : by_row) GroupOf(by_across, across).push_back(row);
  std::string text;
  for (auto& [across, rows] : by_across) {
    text += List("    ", rows);
    if (across.empty()) continue;
    across.front().insert(0, fmt::format("{} ", Preposition(departures.front()->cell.column)));
    text += List("      ", across);
  }
  return text;
}

struct Kind {
  bool operator==(const Kind&) const = default;

  std::string headline;
  Names suspects;
};

std::string Describe(const Kind& kind, const std::vector<const Departure*>& departures) {
  const size_t count = departures.size();
  std::string text = fmt::format("\n{} ({})\n", kind.headline, Counted(count, "cell"));
  if (const query::Answer& answer = departures.front()->expected.answer; !answer.reason.empty()) {
    text += Paragraph("  ", fmt::format("{}: {}", count == 1 ? "why not" : "why not, for the first",
                                        answer.reason));
    text += Paragraph("  ", "spec: " + answer.spec);
  }
  if (!kind.suspects.empty())
    text += Paragraph("  ", fmt::format("perhaps by: {}", fmt::join(kind.suspects, ", ")));
  return text + CellList(departures);
}

}  // namespace

std::string DepartureReport(const DriverProfile& driver, const Verification& verification) {
  Groups<Kind, std::vector<const Departure*>> kinds;
  size_t suspected = 0;
  for (const Departure& departure : verification.departures) {
    const Kind kind = {Headline(departure), Suspects(departure, driver.other_extensions)};
    if (!kind.suspects.empty()) ++suspected;
    GroupOf(kinds, kind).push_back(&departure);
  }
  std::string certain;
  std::string doubtful;
  for (const auto& [kind, departures] : kinds)
    (kind.suspects.empty() ? certain : doubtful) += Describe(kind, departures);

  std::string text = fmt::format("{}, {}\n", driver.renderer, driver.version);
  if (!certain.empty()) text += "\n== Departures from the specifications ==\n" + certain;
  if (!doubtful.empty())
    text += "\n== Perhaps by extensions that texgate has no rules for ==\n" + doubtful;
  return text + fmt::format(
                    "\n{:>7} agree\n{:>7} differ as the specifications allow\n{:>7} depart\n"
                    "{:>7} depart, perhaps by an extension\n"
                    "{:>7} not tried, as they need a texture or buffer that differs\n",
                    verification.agreed, verification.choices,
                    verification.departures.size() - suspected, suspected, verification.skipped);
}

}  // namespace texgate::driver
