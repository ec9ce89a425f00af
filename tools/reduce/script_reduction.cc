#include "tools/reduce/script_reduction.h"

#include <algorithm>
#include <sstream>
#include <vector>

#include "formats/extension.h"
#include "tools/reduce/shorten.h"

namespace texgate::reduce {
namespace {

struct Place {
  const Case* in;
  size_t line;
};

template <typename Wanted>
std::vector<Place> Find(std::span<const Case> cases, Wanted wanted) {
  std::vector<Place> places;
  for (const Case& each : cases) {
    for (size_t i = 0; i < each.lines.size(); ++i) {
      if (wanted(each.lines[i])) places.push_back({&each, i});
    }
  }
  return places;
}

// Whether the script ends in `kept`, with the same said of each, and has no other mismatch.
bool EndsAlike(const std::string& script, const std::vector<Line>& kept) {
  std::istringstream input(script);
  script::Observer silent;
  const std::optional<std::vector<Case>> played = ReadCases(input, "", silent);
  if (!played) return false;
  const std::vector<Line>& lines = played->front().lines;
  const auto tail = lines.end() - std::ssize(kept);
  return std::all_of(lines.begin(), tail, [](const Line& line) { return line.mismatch.empty(); }) &&
         std::equal(kept.begin(), kept.end(), tail, [](const Line& a, const Line& b) {
           return a.rule == b.rule && a.mismatch == b.mismatch;
         });
}

bool TakesError(const Line& line) { return line.step.call->name == "glGetError"; }

// An error says nothing without the call that raised it, nor the lack of one without the last call.
size_t CauseOf(const std::vector<Line>& lines, size_t index) {
  if (!TakesError(lines[index]) || index == 0) return index;
  size_t cause = index - 1;
  for (size_t i = index; i > 0 && !TakesError(lines[i - 1]); --i) {
    if (lines[i - 1].refused) cause = i - 1;
  }
  return cause;
}

std::string Reduce(const Place& place) {
  const Case reduced = {place.in->profile};
  const std::vector<Line>& all = place.in->lines;
  const size_t cause = CauseOf(all, place.line);
  std::vector<Line> kept = {all[cause]};
  if (cause != place.line) kept.push_back(all[place.line]);
  std::vector<Line> lead(all.begin(), all.begin() + static_cast<ptrdiff_t>(cause));
  // Answers on the way would hold on to calls that do not matter.
  for (Line& line : lead) {
    script::CallLine parsed;
    const std::string text = std::exchange(line.text, {});
    if (!script::ParseCall(text, parsed)) parsed.AppendCall(line.text);
  }
  const auto script_of = [&](std::vector<Line> lines) {
    lines.insert(lines.end(), kept.begin(), kept.end());
    return reduced.ToScript(lines);
  };
  lead = Shorten(std::move(lead),
                 [&](const std::vector<Line>& lines) { return EndsAlike(script_of(lines), kept); });
  return script_of(lead);
}

}  // namespace

std::optional<std::string> ReduceScript(std::span<const Case> cases,
                                        std::optional<std::string_view> rule) {
  const std::vector<Place> firsts = Find(
      cases, [&](const Line& line) { return rule ? line.rule == *rule : !line.mismatch.empty(); });
  if (!firsts.empty()) return Reduce(firsts.front());
  if (rule) return std::nullopt;
  const std::vector<Place> diagnosed =
      Find(cases, [](const Line& line) { return !line.rule.empty(); });
  if (diagnosed.empty()) return std::nullopt;
  return Reduce(diagnosed.back());
}

}  // namespace texgate::reduce
