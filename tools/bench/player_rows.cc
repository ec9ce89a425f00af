// `texgate run` on long scripts.
#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <chrono>
#include <fstream>
#include <string>

#include "tools/bench/row.h"
#include "tools/process/spawn.h"

namespace texgate::bench {
namespace {

constexpr int kCallsInRound = 8;

void WriteScript(const std::string& path, int calls) {
  std::ofstream script(path);
  script << "@api es3.2\n";
  for (int round = 0; round < calls / kCallsInRound; ++round) {
    script << fmt::format(R"(glBindTexture(GL_TEXTURE_2D, {0})
glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 4, 4, 0, GL_RGBA, GL_FLOAT, NULL)
glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST)
glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_RGBA, GL_FLOAT, {{0.5, 0.25, 2, 1}})
glBindFramebuffer(GL_FRAMEBUFFER, 1)
glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, {0}, 0)
glCheckFramebufferStatus(GL_FRAMEBUFFER) = GL_FRAMEBUFFER_COMPLETE
glGetError() = GL_NO_ERROR
)",
                          1 + round % 100);
  }
}

// The most memory that it had, in KiB; zero if it failed. GNU time measures that, since a child of
// this process would be charged with this one's memory too.
int64_t Play(const std::string& command, const std::string& script, const std::string& report) {
  const process::Spawned child = process::Spawn(
      {.words = {"time", "-f", "%M", "-o", report, command, "run", "--quiet", script},
       .output_file = "/dev/null"});
  int64_t peak = 0;
  if (process::Wait(child) == 0) std::ifstream(report) >> peak;
  return peak;
}

// A file in memory, which a child inherits.
class ScratchFile {
 public:
  ScratchFile() = default;
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile() { close(descriptor_); }

  std::string path() const { return fmt::format("/proc/self/fd/{}", descriptor_); }

 private:
  int descriptor_ = memfd_create("texgate-bench", 0);
};

Row PlayScript(const std::string& command, const char* length, int calls) {
  const auto run = [command, calls](benchmark::State& state, const Gl& /*gl*/) {
    const ScratchFile script;
    const ScratchFile report;
    WriteScript(script.path(), calls);
    for ([[maybe_unused]] auto iteration : state) {
      const auto start = std::chrono::steady_clock::now();
      const int64_t peak = Play(command, script.path(), report.path());
      const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
      if (peak == 0) state.SkipWithError("texgate run failed, or GNU time is missing");
      state.counters["calls a second"] = calls / taken.count();
      state.counters["KiB at most"] = static_cast<double>(peak);
    }
  };
  return {fmt::format("texgate run --quiet, {} calls", length), run, Row::Kind::kOnce};
}

}  // namespace

std::vector<Row> PlayerRows(const std::string& command) {
  return {PlayScript(command, "200,000", 200000), PlayScript(command, "2,000,000", 2000000)};
}

}  // namespace texgate::bench
