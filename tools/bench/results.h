// Keeps the best of the repetitions of each benchmark.
#ifndef TEXGATE_TOOLS_BENCH_RESULTS_H_
#define TEXGATE_TOOLS_BENCH_RESULTS_H_

#include <benchmark/benchmark.h>

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace texgate::bench {

std::string BenchmarkName(std::string_view row, std::string_view subject);

class Results final : public benchmark::BenchmarkReporter {
 public:
  struct Best {
    double seconds = 0;  // Of one iteration, by the wall clock.
    benchmark::UserCounters counters;
  };

  bool ReportContext(const Context& context) override;
  void ReportRuns(const std::vector<Run>& runs) override;

  // Null if it failed, or was not run.
  const Best* Find(std::string_view row, std::string_view subject) const;
  std::optional<double> Seconds(std::string_view row, std::string_view subject) const;
  bool any_failed() const { return !failed_.empty(); }

 private:
  std::map<std::string, Best> best_;
  std::set<std::string> failed_;
};

}  // namespace texgate::bench

#endif  // TEXGATE_TOOLS_BENCH_RESULTS_H_
