// The built-in backends as tables. The test kit takes every operation through both adapters.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <string>
#include <thread>

#include "api/bridge/last_error.h"
#include "tests/bridge/tables.h"

namespace texgate::bridge {
namespace {

using ::testing::EndsWith;
using ::testing::FieldsAre;
using ::testing::HasSubstr;

constexpr PixelFormat kBytes = {GL_RGBA, GL_UNSIGNED_BYTE};

std::shared_ptr<TableBackend> OpenCpu(int64_t budget) {
  tg_backend table = BlankTable();
  EXPECT_TRUE(tg_backend_init_cpu(&table, budget));
  return Open(table);
}

Status NewImage(Backend& backend, Extent extent, std::shared_ptr<Storage>& storage) {
  EXPECT_FALSE(backend.CreateStorage(TextureType::k2D, storage).failed());
  return backend.DefineImage({storage.get()}, {{Format::Sized(GL_RGBA8), extent}});
}

TEST(BuiltInTest, ABadArgumentLeavesTheTableAlone) {
  EXPECT_FALSE(tg_backend_init_null(nullptr));
  EXPECT_STREQ(tg_last_error(), "the tg_backend is NULL");
  tg_backend table = {};
  EXPECT_FALSE(tg_backend_init_vulkan(&table));
  EXPECT_THAT(tg_last_error(), HasSubstr("tg_backend.size is 0"));
  table = BlankTable();
  EXPECT_FALSE(tg_backend_init_cpu(&table, -1));
  EXPECT_THAT(tg_last_error(), HasSubstr("memory_budget is -1"));
  EXPECT_EQ(table.self, nullptr);
}

TEST(BuiltInTest, FillsJustTheTableThatTheCallerHas) {
  struct {
    tg_backend table;
    uint64_t more;
  } newer = {BlankTable(), 1};
  newer.table.size = offsetof(tg_backend, blit);
  ASSERT_TRUE(tg_backend_init_null(&newer.table));
  EXPECT_NE(newer.table.fill, nullptr);
  EXPECT_EQ(newer.table.blit, nullptr);
  EXPECT_EQ(newer.more, 1);
  newer.table.destroy(newer.table.self);

  newer.table.size = sizeof newer;
  ASSERT_TRUE(tg_backend_init_null(&newer.table));
  EXPECT_EQ(newer.table.size, sizeof newer);
  EXPECT_EQ(newer.more, 0);
  newer.table.destroy(newer.table.self);
}

TEST(BuiltInTest, TheBudgetCountsWhatABufferReplaces) {
  const auto backend = OpenCpu(100);
  std::shared_ptr<Storage> storage;
  EXPECT_THAT(NewImage(*backend, {8, 8}, storage), FieldsAre(true, 256, 100, false));
  std::shared_ptr<BufferStorage> buffer;
  ASSERT_FALSE(backend->CreateBuffer(80, buffer).failed());
  ASSERT_FALSE(backend->CreateBuffer(90, buffer).failed());
  buffer->data()[89] = std::byte{7};
  EXPECT_THAT(backend->CreateBuffer(101, buffer), FieldsAre(true, 101, 100, false));
  const std::shared_ptr<BufferStorage> mapped = buffer;
  EXPECT_THAT(backend->CreateBuffer(90, buffer), FieldsAre(true, 90, 10, false));
  EXPECT_EQ(mapped->data()[89], std::byte{7});
}

TEST(BuiltInTest, PixelsWithNoAddressFailCleanly) {
  const auto backend = OpenCpu(0);
  std::shared_ptr<Storage> storage;
  ASSERT_FALSE(NewImage(*backend, {1, 1}, storage).failed());
  const ImageRef image = {storage.get()};
  const PixelSource nowhere = {nullptr, kBytes, 4};
  EXPECT_TRUE(backend->Upload(image, {{}, {1, 1}}, nowhere).out_of_memory);
  EXPECT_TRUE(backend->Read({image}, {0, 0, 1, 1}, {nullptr, kBytes, 4}).out_of_memory);
  const Image larger = {Format::Sized(GL_RGBA8), {2, 2}};
  EXPECT_TRUE(backend->DefineImage(image, {.image = larger, .pixels = nowhere}).out_of_memory);
  EXPECT_THAT(tg_last_error(), HasSubstr("tg_pixels.data is NULL"));
}

TEST(BuiltInTest, ATargetWithNoImagesIsRefused) {
  tg_backend table = BlankTable();
  ASSERT_TRUE(tg_backend_init_cpu(&table, 0));
  for (const tg_enum target : std::to_array<tg_enum>({GL_RENDERBUFFER, GL_TEXTURE_BUFFER})) {
    const tg_create_storage_request request = {sizeof request, target};
    void* storage = nullptr;
    EXPECT_EQ(table.create_storage(table.self, &request, &storage).code, TG_OUT_OF_MEMORY);
    EXPECT_THAT(tg_last_error(), HasSubstr("target"));
  }
  table.destroy(table.self);
}

TEST(BuiltInTest, ThreadsShareOneBudget) {
  constexpr int64_t kBudget = 1 << 20;
  const auto backend = OpenCpu(kBudget);
  std::array<std::thread, 4> threads;
  for (std::thread& thread : threads) {
    thread = std::thread([&] {
      for (int i = 0; i < 200; ++i) {
        std::shared_ptr<Storage> storage;
        EXPECT_FALSE(NewImage(*backend, {4, 4}, storage).failed());
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  std::shared_ptr<BufferStorage> buffer;
  EXPECT_EQ(backend->CreateBuffer(kBudget + 1, buffer).available_bytes, kBudget);
}

TEST(LastErrorTest, BelongsToItsThreadAndCutsALongMessage) {
  SetLastError(std::string(5000, 'x'));
  std::thread([] {
    EXPECT_STREQ(tg_last_error(), "");
    SetLastError("other");
  }).join();
  EXPECT_EQ(std::string(tg_last_error()).size(), 4095);
  EXPECT_THAT(tg_last_error(), EndsWith("x..."));
}

}  // namespace
}  // namespace texgate::bridge
