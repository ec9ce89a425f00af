// The rows of the benchmark.
#ifndef TEXGATE_TOOLS_BENCH_ROW_H_
#define TEXGATE_TOOLS_BENCH_ROW_H_

#include <benchmark/benchmark.h>

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/bench/gl.h"

namespace texgate::bench {

struct Row {
  enum class Kind : uint8_t {
    kPlain,
    kNeedsErrors,  // A context with KHR_no_error cannot do it.
    kOnce,         // One iteration is enough, and its counters are reported in place of its time.
  };

  std::string name;
  // It gets a new context, and must leave no GL error.
  std::function<void(benchmark::State&, const Gl&)> run;
  Kind kind = Kind::kPlain;
};

// The yardstick of the texel rows.
inline constexpr std::string_view kMemcpyRow = "memcpy of 16 MiB";

// Every driver does these.
std::vector<Row> CallRows();
std::vector<Row> TexelRows();
Row MemcpyRow();

// Only texgate does these.
std::vector<Row> DrawRows();
std::vector<Row> ScaleRows();
std::vector<Row> PlayerRows(const std::string& command);

}  // namespace texgate::bench

#endif  // TEXGATE_TOOLS_BENCH_ROW_H_
