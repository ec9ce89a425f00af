// Makes the same calls on texgate and on its peers, and prints the ratios. `./dev bench` runs it.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <filesystem>
#include <string>
#include <vector>

#include "tools/bench/tables.h"
#include "tools/driver/egl_context.h"

namespace texgate::bench {
namespace {

void Register(const Row& row, const Subject& subject) {
  if (row.kind == Row::Kind::kNeedsErrors && subject.no_error) return;
  auto* registered = benchmark::RegisterBenchmark(
      BenchmarkName(row.name, subject.name).c_str(), [&row, &subject](benchmark::State& state) {
        const std::string problem = subject.with_context([&](const Gl& gl) { row.run(state, gl); });
        if (!problem.empty()) state.SkipWithError(problem.c_str());
      });
  registered->UseRealTime();
  if (row.kind == Row::Kind::kOnce) registered->Iterations(1);
}

// False if one has no context.
bool Introduce(const std::vector<Subject>& subjects) {
  for (const Subject& subject : subjects) {
    const std::string problem = subject.with_context([&](const Gl& gl) {
      if (&subject != &subjects.front()) fmt::print("- {}: {}\n", subject.name, Describe(gl));
    });
    if (problem.empty()) continue;
    fmt::print(stderr, "bench: {}: {}\n", subject.name, problem);
    return false;
  }
  return true;
}

int Measure(const std::vector<Subject>& subjects, const std::string& command) {
  if (!Introduce(subjects)) return 2;
  const std::vector<Row> calls = CallRows();
  const std::vector<Row> texels = TexelRows();
  std::vector<Row> own = {MemcpyRow()};
  for (const std::vector<Row>& part : {DrawRows(), ScaleRows(), PlayerRows(command)})
    own.insert(own.end(), part.begin(), part.end());

  for (const std::vector<Row>* rows : {&calls, &texels}) {
    for (const Row& row : *rows) {
      for (const Subject& subject : subjects) Register(row, subject);
    }
  }
  for (const Row& row : own) Register(row, subjects.front());
  Results results;
  if (benchmark::RunSpecifiedBenchmarks(&results) == 0) return 2;
  fmt::print("{}{}{}", ComparisonTable(results, calls, subjects, /*against_memcpy=*/false),
             ComparisonTable(results, texels, subjects, /*against_memcpy=*/true),
             OwnTable(results, own, subjects.front()));
  return results.any_failed() ? 1 : 0;
}

// Google Benchmark takes its own flags. Later ones win over these.
void InitializeWithDefaults(const std::vector<std::string>& flags) {
  static std::vector<std::string> words = {"bench", "--benchmark_repetitions=7",
                                           "--benchmark_min_time=0.05",
                                           "--benchmark_enable_random_interleaving=true"};
  words.insert(words.end(), flags.begin(), flags.end());
  std::vector<char*> pointers;
  pointers.reserve(words.size());
  for (std::string& word : words) pointers.push_back(word.data());
  int count = static_cast<int>(pointers.size());
  benchmark::Initialize(&count, pointers.data());
  if (benchmark::ReportUnrecognizedArguments(count, pointers.data())) std::exit(2);
}

}  // namespace
}  // namespace texgate::bench

int main(int argc, char** argv) try {
  namespace bench = texgate::bench;
  std::string library;
  std::string command;
  std::string angle;
  CLI::App app(
      "Times texgate, Mesa and ANGLE. Flags that begin with --benchmark_ are Google Benchmark's.",
      "./dev bench");
  app.option_defaults()->take_last();
  app.add_option("--library", library, "The libtexgate.so")->required()->check(CLI::ExistingFile);
  app.add_option("--command", command, "The texgate command")->required()->check(CLI::ExistingFile);
  app.add_option("--angle", angle, "ANGLE's libEGL.so")->check(CLI::ExistingFile);
  app.allow_extras();
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  bench::InitializeWithDefaults(app.remaining());
  const auto path = [](const std::string& file) {
    return std::filesystem::absolute(file).string();
  };
  std::vector<bench::Subject> subjects = {
      bench::Texgate(path(library)),
      bench::Peer("Mesa", texgate::driver::kSystemEgl, /*no_error=*/false),
      bench::Peer("Mesa, KHR_no_error", texgate::driver::kSystemEgl, /*no_error=*/true)};
  if (!angle.empty()) subjects.push_back(bench::Peer("ANGLE", path(angle), /*no_error=*/false));
  return bench::Measure(subjects, path(command));
} catch (const std::exception& exception) {
  std::fprintf(stderr, "bench: %s\n", exception.what());
  return 2;
}
