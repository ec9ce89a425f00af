// The results as Markdown. Rows that texgate has no result for are left out.
#ifndef TEXGATE_TOOLS_BENCH_TABLES_H_
#define TEXGATE_TOOLS_BENCH_TABLES_H_

#include <span>
#include <string>

#include "tools/bench/results.h"
#include "tools/bench/subject.h"

namespace texgate::bench {

// texgate is the first subject. With `against_memcpy`, the last column compares it with that row.
std::string ComparisonTable(const Results& results, std::span<const Row> rows,
                            std::span<const Subject> subjects, bool against_memcpy);

std::string OwnTable(const Results& results, std::span<const Row> rows, const Subject& texgate);

}  // namespace texgate::bench

#endif  // TEXGATE_TOOLS_BENCH_TABLES_H_
