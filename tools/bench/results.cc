#include "tools/bench/results.h"

#include <fmt/format.h>

namespace texgate::bench {

std::string BenchmarkName(std::string_view row, std::string_view subject) {
  return fmt::format("{}/{}", row, subject);
}

bool Results::ReportContext(const Context& context) {
  PrintBasicContext(&GetErrorStream(), context);
  return true;
}

void Results::ReportRuns(const std::vector<Run>& runs) {
  for (const Run& run : runs) {
    if (run.run_type != Run::RT_Iteration) continue;
    const std::string& name = run.run_name.function_name;
    if (run.error_occurred) {
      if (failed_.insert(name).second)
        GetErrorStream() << name << ": " << run.error_message << '\n';
      continue;
    }
    const Best result = {run.real_accumulated_time / static_cast<double>(run.iterations),
                         run.counters};
    const auto [best, is_first] = best_.try_emplace(name, result);
    if (is_first) GetErrorStream() << "measured " << name << '\n';
    if (result.seconds < best->second.seconds) best->second = result;
  }
}

const Results::Best* Results::Find(std::string_view row, std::string_view subject) const {
  const std::string name = BenchmarkName(row, subject);
  const auto found = best_.find(name);
  return found == best_.end() || failed_.contains(name) ? nullptr : &found->second;
}

std::optional<double> Results::Seconds(std::string_view row, std::string_view subject) const {
  const Best* best = Find(row, subject);
  return best != nullptr ? std::optional(best->seconds) : std::nullopt;
}

}  // namespace texgate::bench
