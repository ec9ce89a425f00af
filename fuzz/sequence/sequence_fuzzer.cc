// The libFuzzer target for call sequences. An input is a call script.

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "api/bridge/table_backend.h"
#include "fuzz/sequence/mutator.h"
#include "fuzz/sequence/own_backend.h"
#include "fuzz/sequence/trial.h"

#pragma weak tg_fuzz_backend

namespace texgate::fuzz {
namespace {

using sequence::Random;
using sequence::Sequence;

Testbed OpenTestbed() {
  if (&tg_fuzz_backend == nullptr) return {};
  const tg_backend table = tg_fuzz_backend();
  const auto made = bridge::TableBackend::Create(&table);
  if (const auto* objection = std::get_if<std::string>(&made)) {
    fmt::print(stderr, "texgate: tg_fuzz_backend: {}\n", *objection);
    std::_Exit(2);
  }
  Testbed testbed(std::get<0>(made));
  if (!testbed.Suit(Profile(Api::kEs20)) && !testbed.Suit(Profile(Api::kWebgl1))) {
    fmt::print(stderr, "texgate: tg_fuzz_backend: its hardware falls short of OpenGL ES 2.0\n");
    std::_Exit(2);
  }
  return testbed;
}

struct Run {
  ~Run() { fmt::print(stderr, "{}", tally.Summary()); }

  Testbed testbed = OpenTestbed();
  Tally tally;
};

Run& TheRun() {
  static Run run;
  return run;
}

std::vector<Sequence> Read(const uint8_t* data, size_t size) {
  return sequence::ReadSequences({reinterpret_cast<const char*>(data), size});
}

Sequence ReadOne(const uint8_t* data, size_t size, Random& random) {
  std::vector<Sequence> all = Read(data, size);
  return all.empty() ? Invent(TheRun().testbed, random) : std::move(all[random.Below(all.size())]);
}

// As many whole lines as there is room for.
size_t Write(const Sequence& sequence, uint8_t* data, size_t room) {
  const std::string script = sequence.ToScript();
  const size_t size = std::string_view(script).substr(0, room).rfind('\n') + 1;
  std::copy_n(script.begin(), size, data);
  return size;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  Run& run = TheRun();
  for (const Sequence& sequence : Read(data, size)) {
    if (const std::optional<Fault> fault = FindFault(run.testbed, sequence, run.tally)) {
      fmt::print(stderr, "{}texgate: fault at the last of these calls: {}\n",
                 fault->played.ToScript(), fault->what);
      std::abort();
    }
  }
  return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t room, unsigned seed) {
  Random random(seed);
  return Write(Mutate(TheRun().testbed, random, ReadOne(data, size, random)), data, room);
}

extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t first_size,
                                            const uint8_t* second, size_t second_size, uint8_t* out,
                                            size_t room, unsigned seed) {
  Random random(seed);
  Sequence start = ReadOne(first, first_size, random);
  const Sequence end = ReadOne(second, second_size, random);
  return Write(Splice(TheRun().testbed, random, std::move(start), end), out, room);
}

}  // namespace texgate::fuzz
