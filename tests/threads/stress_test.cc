// Two share groups of one device, each on several threads at once. Run it with `./dev tsan`.
#include <gtest/gtest.h>

#include <array>
#include <atomic>
#include <latch>
#include <thread>
#include <vector>

#include "tests/threads/stress_worker.h"

namespace texgate::host {
namespace {

constexpr std::array<size_t, 5> kGroupOfWorker = {0, 0, 0, 1, 1};
constexpr int kSteps = 400;

class StressTest : public testing::TestWithParam<uint32_t> {
 protected:
  // Each worker goes on until its group is lost: the first by the host, the second with the device.
  void Work(size_t index) {
    StressGroup& group = groups_[kGroupOfWorker[index]];
    StressWorker worker(backend_, device_, group, GetParam() * 100 + static_cast<uint32_t>(index));
    started_.arrive_and_wait();
    for (int i = 0; i < kSteps; ++i) worker.Step();
    EXPECT_FALSE(worker.context().lost());
    finished_.count_down();
    while (!worker.context().lost()) worker.Step();

    GL(glGetError)();
    GL(glBindTexture)(GL_TEXTURE_2D, 0);
    EXPECT_EQ(GL(glGetError)(), GLenum{GL_CONTEXT_LOST});
    EXPECT_EQ(GL(glGetGraphicsResetStatus)(), group.index == 0 ? GLenum{GL_INNOCENT_CONTEXT_RESET}
                                                               : GLenum{GL_UNKNOWN_CONTEXT_RESET});
    tallies_[index] = worker.tally();
  }

  int Total(int StressTally::*count) const {
    int total = 0;
    for (const StressTally& tally : tallies_) total += tally.*count;
    return total;
  }

  std::atomic<bool> device_lost_ = false;
  CheckedBackend backend_{[this](std::string_view /*operation*/) {
    return device_lost_.load(std::memory_order_relaxed) ? tg_device_lost() : tg_ok();
  }};
  Device device_ = Device::Create(backend_.Table()).value();
  std::array<StressGroup, CheckedBackend::kGroups> groups_ = {
      StressGroup{0, Context::Create(device_, "es3.2").value()},
      StressGroup{1, Context::Create(device_, "es3.2").value()}};
  std::latch started_{kGroupOfWorker.size()};
  std::latch finished_{kGroupOfWorker.size()};
  std::array<StressTally, kGroupOfWorker.size()> tallies_;
};

INSTANTIATE_TEST_SUITE_P(Seeds, StressTest, testing::Values(1, 2));

TEST_P(StressTest, CallsAreAtomicAndKeepTheBackendsContract) {
  std::vector<std::thread> threads(kGroupOfWorker.size());
  for (size_t i = 0; i < threads.size(); ++i) threads[i] = std::thread([this, i] { Work(i); });
  finished_.wait();
  groups_[0].root.Lose(GL_GUILTY_CONTEXT_RESET);
  EXPECT_FALSE(groups_[1].root.lost());
  device_lost_ = true;
  for (std::thread& thread : threads) thread.join();

  for (const auto count :
       {&StressTally::pixels, &StressTally::labels, &StressTally::stores, &StressTally::storages,
        &StressTally::imports, &StressTally::diagnostics})
    EXPECT_GT(Total(count), 0) << "an invariant was never put to the test";
}

}  // namespace
}  // namespace texgate::host
