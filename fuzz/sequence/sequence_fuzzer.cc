// The libFuzzer target for call sequences. An input is a call script.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <utility>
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
  // libFuzzer tries what was written last, and then mostly mutates it. Neither need read it.
  std::string last_script;
  std::vector<Sequence> last_sequences;
};

Run& TheRun() {
  static Run run;
  return run;
}

std::string_view AsText(const uint8_t* data, size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

void Check(const std::vector<Sequence>& sequences) {
  Run& run = TheRun();
  for (const Sequence& sequence : sequences) {
    if (const std::optional<Fault> fault = FindFault(run.testbed, sequence, run.tally)) {
      fmt::print(stderr, "{}texgate: fault at the last of these calls: {}\n",
                 fault->played.ToScript(), fault->what);
      std::abort();
    }
  }
}

Sequence TakeOne(std::string_view script, Random& random) {
  Run& run = TheRun();
  std::vector<Sequence> all = script == run.last_script ? std::exchange(run.last_sequences, {})
                                                        : sequence::ReadSequences(script);
  run.last_script.clear();
  run.last_sequences.clear();
  return all.empty() ? Invent(run.testbed, random) : std::move(all[random.Below(all.size())]);
}

// As many whole lines as there is room for.
size_t Write(Sequence sequence, uint8_t* data, size_t room) {
  Run& run = TheRun();
  run.last_script = sequence.ToScript();
  run.last_sequences.push_back(std::move(sequence));
  const size_t size = std::string_view{run.last_script}.substr(0, room).rfind('\n') + 1;
  std::copy_n(run.last_script.begin(), size, data);
  return size;
}

}  // namespace

// Flags on the command line come later, and so override these.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  static auto defaults = std::to_array<std::string>({
      "-max_len=16384",
      "-entropic=0",  // Its time grows with the square of the coverage: 50 inputs a second here.
      "-use_counters=0",  // How often a line runs says only how long a sequence is.
      "-print_funcs=0",
  });
  static std::vector<char*> arguments(*argv, *argv + *argc + 1);
  for (std::string& flag : defaults) arguments.insert(arguments.begin() + 1, flag.data());
  *argc = static_cast<int>(arguments.size()) - 1;
  *argv = arguments.data();
  TheRun();
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (AsText(data, size) == TheRun().last_script) {
    Check(TheRun().last_sequences);
  } else {
    Check(sequence::ReadSequences(AsText(data, size)));
  }
  return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t room, unsigned seed) {
  Random random(seed);
  return Write(Mutate(TheRun().testbed, random, TakeOne(AsText(data, size), random)), data, room);
}

extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t first_size,
                                            const uint8_t* second, size_t second_size, uint8_t* out,
                                            size_t room, unsigned seed) {
  Random random(seed);
  // libFuzzer asks as often as for a mutation, which finds far more. On 0 it asks for another.
  if (!random.OneIn(16)) return 0;
  Sequence start = TakeOne(AsText(first, first_size), random);
  const Sequence end = TakeOne(AsText(second, second_size), random);
  return Write(Splice(TheRun().testbed, random, std::move(start), end), out, room);
}

}  // namespace texgate::fuzz
