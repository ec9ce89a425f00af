// What the bridge and the kit do when each allocation in turn fails.
#include <gtest/gtest.h>

#include <array>
#include <new>

#include "tests/backends/allocation_limit.h"
#include "tests/bridge/tables.h"
#include "texgate/backend_kit.h"
#include "texgate/pixels.h"

namespace texgate::bridge {
namespace {

template <typename Attempt>
bool WithAllocations(int64_t allowed, const Attempt& attempt) {
  allocations_left = allowed;
  bool succeeded = false;
  try {
    succeeded = attempt();
  } catch (const std::bad_alloc&) {
    succeeded = false;
  }
  allocations_left = kUnlimited;
  return succeeded;
}

// Allows one more allocation each time, until the attempt succeeds. It must need some.
template <typename Attempt, typename Check>
void FailEachAllocation(const Attempt& attempt, const Check& after_failure) {
  int64_t allowed = 0;
  for (; !WithAllocations(allowed, attempt); ++allowed) {
    after_failure();
    ASSERT_LT(allowed, 10'000);
  }
  EXPECT_GT(allowed, 0);
}

void ExpectOutOfMemory() { EXPECT_STREQ(tg_last_error(), "out of memory"); }

TEST(AllocationTest, ATableThatWasNotTakenIsNotDestroyed) {
  Host host;
  const tg_backend table = host.Table();
  FailEachAllocation([&] { return Open(table) != nullptr; }, [&] { EXPECT_EQ(host.destroyed, 0); });
  EXPECT_EQ(host.destroyed, 1);
}

TEST(AllocationTest, NoStorageIsLeakedOrDestroyedTwice) {
  Host host;
  const auto backend = Open(host.Table());
  std::shared_ptr<Storage> storage;
  FailEachAllocation([&] { return !backend->CreateStorage(TextureType::k2D, storage).failed(); },
                     [&] { EXPECT_EQ(host.storages, 0); });
  host.storages = 2;
  FailEachAllocation([&] { return backend->Adopt(&host.storages) != nullptr; },
                     [&] { EXPECT_EQ(host.storages, 2); });
  EXPECT_EQ(host.storages, 1);
}

TEST(AllocationTest, TransfersFillsAndConversionsNeedNone) {
  tg_backend table = BlankTable();
  ASSERT_TRUE(tg_backend_init_null(&table));
  const auto backend = Open(table);
  std::shared_ptr<Storage> storage;
  ASSERT_FALSE(backend->CreateStorage(TextureType::k2D, storage).failed());
  const ColorTarget target = {{{storage.get()}}};
  std::array<std::byte, 4> pixel = {};
  std::array<double, 4> values = {};
  EXPECT_TRUE(WithAllocations(0, [&] {
    return !backend->Upload(target.plane.image, {}, {pixel.data()}).failed() &&
           !backend->Read(target.plane, {}, {pixel.data()}).failed() &&
           !backend->Fill({.color_targets = {&target, 1}}).failed() &&
           tg_decode_pixels(GL_RED, GL_FLOAT, pixel.data(), 1, values.data());
  }));
}

TEST(AllocationTest, ABuiltInBackendKeepsTheBufferThatItCouldNotReplace) {
  tg_backend table = BlankTable();
  FailEachAllocation([&] { return tg_backend_init_cpu(&table, 100); }, ExpectOutOfMemory);
  const auto backend = Open(table);
  std::shared_ptr<BufferStorage> buffer;
  ASSERT_FALSE(backend->CreateBuffer(80, buffer).failed());
  *buffer->data() = std::byte{7};
  FailEachAllocation([&] { return !backend->CreateBuffer(90, buffer).failed(); },
                     [&] { EXPECT_EQ(*buffer->data(), std::byte{7}); });
  EXPECT_EQ(*buffer->data(), std::byte{0});
}

TEST(AllocationTest, TheKitLeavesTheBackendAsItFoundIt) {
  Host host;
  tg_backend table = host.Table();
  const tg_format_support format = {GL_STENCIL_INDEX8, TG_USAGE_RENDER, 0, 0, 0, 0};
  const tg_hardware hardware = {sizeof hardware, &format, 1, nullptr, 0, 0};
  table.hardware = &hardware;
  const tg_kit_options options = {sizeof options, "initial/", 0, nullptr, nullptr};
  tg_kit_totals totals = {sizeof totals, 0, 0, 0};
  // Nothing can show its stencil, so a whole run ends in one skip.
  FailEachAllocation([&] { return !tg_kit_run(&table, &options, &totals) && totals.skipped == 1; },
                     [&] { EXPECT_EQ(host.storages + host.destroyed, 0); });
}

}  // namespace
}  // namespace texgate::bridge
