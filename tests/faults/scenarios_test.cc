// Fails each allocation and each backend operation of each step, and compares what follows with a
// run that nothing disturbed.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/faults/scenario.h"

namespace texgate::host {
namespace {

using testing::AnyOf;
using testing::IsEmpty;

// What a step leaves when nothing disturbs it.
struct Expected {
  std::string before;
  std::string after;
  std::string diagnostics;
  int64_t operations;
};

// Disarms once the step is made. A failure of the C API is given as the GL error of its kind.
GLenum Make(const Step& step, World& world, bool* struck = nullptr) {
  const bool succeeded = step.make(world);
  if (struck != nullptr) *struck = Disarm();
  const GLenum error = GL(glGetError)();
  if (succeeded) return error;
  EXPECT_EQ(error, GLenum{GL_NO_ERROR}) << step.text;
  const int32_t code = tg_last_error_code();
  tg_device_remove_image(nullptr, nullptr);  // So that the next failure cannot borrow this code.
  if (code == TG_ERROR_LOST) return GL_CONTEXT_LOST;
  EXPECT_EQ(code, TG_ERROR_OUT_OF_MEMORY) << step.text;
  return GL_OUT_OF_MEMORY;
}

std::vector<Expected> RunUndisturbed(const Scenario& scenario) {
  World world(scenario.profile, scenario.flags);
  std::vector<Expected> expected;
  std::string before = world.Snapshot();
  for (const Step& step : scenario.steps) {
    const int64_t earlier = OperationCount();
    EXPECT_EQ(Make(step, world), step.error) << step.text;
    const int64_t operations = OperationCount() - earlier;
    expected.push_back({before, world.Snapshot(), world.TakeDiagnostics(), operations});
    before = expected.back().after;
  }
  return expected;
}

// Gives every step the same fault, and makes it again if it fails. False if none was struck.
bool RunWithFault(const Scenario& scenario, const std::vector<Expected>& expected, Fault fault,
                  int64_t spared) {
  World world(scenario.profile, scenario.flags);
  bool any_struck = false;
  for (size_t i = 0; i < expected.size() && !testing::Test::HasFailure(); ++i) {
    const Step& step = scenario.steps[i];
    const std::string place = std::string(step.text) + ", sparing " + std::to_string(spared);
    bool struck = false;
    Arm(fault, spared);
    GLenum error = Make(step, world, &struck);
    any_struck |= struck;
    const bool gave_up_explaining =
        scenario.explains && (step.error != GL_NO_ERROR || error == GL_NO_ERROR);
    if (struck && !gave_up_explaining) {
      EXPECT_EQ(error, GLenum{GL_OUT_OF_MEMORY}) << place;
      EXPECT_EQ(world.Snapshot(), expected[i].before) << place;
      world.TakeDiagnostics();
      error = Make(step, world);
    }
    EXPECT_EQ(error, step.error) << place;
    EXPECT_THAT(world.TakeDiagnostics(),
                AnyOf(expected[i].diagnostics, struck ? "" : expected[i].diagnostics))
        << place;
    // Snapshots take most of the time. Later ones show what any other second try has left.
    if ((struck && (spared == 0 || scenario.explains)) || i + 1 == expected.size()) {
      EXPECT_EQ(world.Snapshot(), expected[i].after) << place;
    }
  }
  return any_struck;
}

void RunWithLoss(const Scenario& scenario, Fault fault, size_t losing_step, int64_t spared) {
  constexpr GLenum kContextLostWebgl = 0x9242;
  World world(scenario.profile, scenario.flags);
  for (const Step& step : scenario.steps.first(losing_step)) Make(step, world);
  const Step& step = scenario.steps[losing_step];
  const bool webgl = std::string_view(scenario.profile).starts_with("webgl");
  bool struck = false;
  Arm(fault, spared);
  EXPECT_EQ(Make(step, world, &struck), webgl ? kContextLostWebgl : GL_CONTEXT_LOST) << step.text;
  EXPECT_TRUE(world.context().lost() && world.observer().lost()) << step.text;

  const int64_t operations = OperationCount();
  for (const Step& later : scenario.steps.subspan(losing_step)) later.make(world);
  EXPECT_EQ(OperationCount(), operations) << "the backend was used after " << step.text;
}

class FaultTest : public testing::TestWithParam<Fault> {
 protected:
  FaultTest() { TakeUnfailedOperations(); }

  static void ForEachScenario(void (*test)(const Scenario&, const std::vector<Expected>&)) {
    std::vector<std::pair<Scenario, std::vector<Expected>>> runs;
    for (const std::span<const Scenario> scenarios : {GlScenarios(), HostScenarios()}) {
      for (const Scenario& scenario : scenarios)
        runs.emplace_back(scenario, RunUndisturbed(scenario));
    }
    for (const auto& [scenario, expected] : runs) {
      if (HasFailure()) return;
      SCOPED_TRACE(std::string("the scenario that ends with ") + scenario.steps.back().text);
      const int64_t baseline = LiveAllocations();
      test(scenario, expected);
      // A failure's own report takes memory.
      EXPECT_TRUE(HasFailure() || LiveAllocations() == baseline) << "memory was leaked";
    }
  }

  static void FailInTurn(const Scenario& scenario, const std::vector<Expected>& expected) {
    int64_t spared = 0;
    while (RunWithFault(scenario, expected, GetParam(), spared))
      spared = scenario.explains && spared >= 8 ? NextSample(spared) : spared + 1;
  }
};

using AllocationFaultTest = FaultTest;
using BackendFaultTest = FaultTest;
using DeviceLossTest = FaultTest;

INSTANTIATE_TEST_SUITE_P(OneOrAll, AllocationFaultTest,
                         testing::Values(Fault::kOneAllocation, Fault::kEveryLaterAllocation));
INSTANTIATE_TEST_SUITE_P(ReturnedOrThrown, BackendFaultTest,
                         testing::Values(Fault::kBackendOutOfMemory, Fault::kBackendThrows));
INSTANTIATE_TEST_SUITE_P(ReturnedOrThrown, DeviceLossTest,
                         testing::Values(Fault::kDeviceLost, Fault::kDeviceLostThrown));

TEST_P(AllocationFaultTest, GivesOutOfMemoryAndChangesNothing) { ForEachScenario(FailInTurn); }

TEST_P(BackendFaultTest, GivesOutOfMemoryAndChangesNothing) {
  ForEachScenario(FailInTurn);
  EXPECT_THAT(TakeUnfailedOperations(), IsEmpty());
}

TEST_P(DeviceLossTest, LosesTheContextsAndLeaksNothing) {
  ForEachScenario([](const Scenario& scenario, const std::vector<Expected>& expected) {
    for (size_t step = 0; step < expected.size(); ++step) {
      for (int64_t spared = 0; spared < expected[step].operations; ++spared)
        RunWithLoss(scenario, GetParam(), step, spared);
    }
  });
  EXPECT_THAT(TakeUnfailedOperations(), IsEmpty());
}

}  // namespace
}  // namespace texgate::host
