#include "tools/bench/tables.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace texgate::bench {
namespace {

using Cells = std::vector<std::string>;

std::string Line(const Cells& cells) { return fmt::format("| {} |\n", fmt::join(cells, " | ")); }

std::string Table(const Cells& headings, const std::string& lines) {
  return lines.empty() ? "" : "\n" + Line(headings) + Line(Cells(headings.size(), "---")) + lines;
}

std::string Time(std::optional<double> seconds) {
  if (!seconds) return "";
  if (*seconds >= 1e-4) return fmt::format("{:.2f} ms", *seconds * 1e3);
  return fmt::format("{:.{}f} ns", *seconds * 1e9, *seconds < 1e-7 ? 1 : 0);
}

std::string Ratio(std::optional<double> above, std::optional<double> below) {
  return above && below ? fmt::format("{:.2f}", *above / *below) : "";
}

std::optional<double> FastestPeer(const Results& results, const Row& row,
                                  std::span<const Subject> peers, bool no_error) {
  std::optional<double> fastest;
  for (const Subject& peer : peers) {
    const std::optional<double> seconds = results.Seconds(row.name, peer.name);
    if (seconds && peer.no_error == no_error)
      fastest = std::min(*seconds, fastest.value_or(*seconds));
  }
  return fastest;
}

}  // namespace

std::string ComparisonTable(const Results& results, std::span<const Row> rows,
                            std::span<const Subject> subjects, bool against_memcpy) {
  const std::string& texgate = subjects.front().name;
  const std::span peers = subjects.subspan(1);
  Cells headings = {"Work"};
  for (const Subject& subject : subjects) headings.push_back(subject.name);
  headings.emplace_back("Faster peer / texgate");
  headings.emplace_back(against_memcpy ? "texgate / memcpy" : "KHR_no_error / texgate");
  std::string lines;
  for (const Row& row : rows) {
    const std::optional<double> own = results.Seconds(row.name, texgate);
    if (!own) continue;
    Cells cells = {row.name};
    for (const Subject& subject : subjects)
      cells.push_back(Time(results.Seconds(row.name, subject.name)));
    cells.push_back(Ratio(FastestPeer(results, row, peers, /*no_error=*/false), own));
    cells.push_back(against_memcpy
                        ? Ratio(own, results.Seconds(kMemcpyRow, texgate))
                        : Ratio(FastestPeer(results, row, peers, /*no_error=*/true), own));
    lines += Line(cells);
  }
  return Table(headings, lines);
}

std::string OwnTable(const Results& results, std::span<const Row> rows, const Subject& texgate) {
  std::string lines;
  for (const Row& row : rows) {
    const Results::Best* best = results.Find(row.name, texgate.name);
    if (best == nullptr) continue;
    Cells counts;
    for (const auto& [unit, counter] : best->counters)
      counts.push_back(fmt::format("{:.0f} {}", counter.value, unit));
    lines += Line({row.name, counts.empty() ? Time(best->seconds)
                                            : fmt::format("{}", fmt::join(counts, ", "))});
  }
  return Table({"Work", texgate.name}, lines);
}

}  // namespace texgate::bench
