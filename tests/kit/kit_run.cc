#include "tests/kit/kit_run.h"

#include <gtest/gtest.h>

namespace texgate::kit {
namespace {

tg_backend NewCpu() {
  tg_backend table = {};
  table.size = sizeof table;
  EXPECT_TRUE(tg_backend_init_cpu(&table, 0));
  return table;
}

void Report(void* user, const tg_kit_result* result) {
  KitRun& run = *static_cast<KitRun*>(user);
  KitRun::Messages* messages = &run.passed;
  if (result->outcome == TG_KIT_FAILED) messages = &run.failed;
  if (result->outcome == TG_KIT_SKIPPED) messages = &run.skipped;
  EXPECT_TRUE(messages->emplace(result->name, result->message).second) << result->name;
}

}  // namespace

const tg_backend& Cpu() {
  static const tg_backend kTable = NewCpu();
  return kTable;
}

KitRun RunKit(const Change& change, const char* filter, uint64_t seed) {
  tg_backend table = Cpu();
  if (change) change(table);
  KitRun run;
  run.totals.size = sizeof run.totals;
  const tg_kit_options options = {sizeof options, filter, seed, Report, &run};
  run.succeeded = tg_kit_run(&table, &options, &run.totals);
  return run;
}

}  // namespace texgate::kit
