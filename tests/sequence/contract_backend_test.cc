// The backend that checks requests stops each kind of bad one.

#include "fuzz/sequence/contract_backend.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <functional>
#include <string>

#include "backends/null/null_backend.h"

namespace texgate::fuzz {
namespace {

using ::testing::HasSubstr;

constexpr PixelFormat kBytes = {GL_RGBA, GL_UNSIGNED_BYTE};

// A 4 x 4 image, and memory for just that.
struct Bench {
  Bench() {
    EXPECT_FALSE(backend.CreateStorage(TextureType::k2D, storage).failed());
    EXPECT_FALSE(backend.CreateBuffer(64, buffer).failed());
    EXPECT_FALSE(backend.DefineImage(ref(), {image}).failed());
    backend.SetClientMemory(memory);
  }

  ImageRef ref(int level = 0) const { return {storage.get(), {0, level}}; }
  Status Upload(Box box, size_t pitch) {
    return backend.Upload(ref(), box, {memory.data(), kBytes, pitch});
  }

  ContractBackend backend{MakeNullBackend(), 1024};
  Image image = {Format::Sized(GL_RGBA8), {4, 4}};
  std::shared_ptr<Storage> storage;
  std::shared_ptr<BufferStorage> buffer;
  std::array<std::byte, 64> memory = {};
};

std::string BreachOf(const std::function<Status(Bench&)>& request) {
  Bench bench;
  const bool failed = request(bench).failed();
  EXPECT_EQ(failed, !bench.backend.breach().empty());
  return std::string(bench.backend.breach());
}

TEST(ContractBackend, PassesARequestThatJustFits) {
  EXPECT_EQ(BreachOf([](Bench& b) { return b.Upload({{}, {4, 4}}, 16); }), "");
}

TEST(ContractBackend, StopsRegionsOutsideTheirImages) {
  const auto outside = HasSubstr("outside its image");
  EXPECT_THAT(BreachOf([](Bench& b) { return b.Upload({{1, 0}, {4, 1}}, 16); }), outside);
  EXPECT_THAT(BreachOf([](Bench& b) { return b.Upload({{}, {0, 1}}, 16); }), outside);
  EXPECT_THAT(BreachOf([](Bench& b) {
                return b.backend.Copy(b.ref(), {{b.ref()}, {0, 0, 2, 2}, {3, 0}});
              }),
              outside);
  EXPECT_THAT(BreachOf([](Bench& b) {
                return b.backend.CopyImage({{b.ref(), 1}, {0, 0, 1, 1}, {b.ref()}});
              }),
              outside);
  EXPECT_THAT(BreachOf([](Bench& b) {
                return b.backend.CopyImage({{b.ref()}, {0, 0, 2, 2}, {b.ref()}, 3, 0});
              }),
              outside);
}

TEST(ContractBackend, StopsPixelsOutsideTheirMemory) {
  EXPECT_THAT(BreachOf([](Bench& b) {
                return b.Upload({{}, {4, 4}}, 17);
              }),
              HasSubstr("client memory"));
  EXPECT_THAT(BreachOf([](Bench& b) {
                return b.backend.Read({b.ref()}, {0, 0, 4, 4},
                                      {b.buffer->data(), kBytes, 16, 0, b.buffer.get(), 1});
              }),
              HasSubstr("their buffer"));
}

TEST(ContractBackend, StopsALookupInLevelsThatAreMissing) {
  EXPECT_THAT(
      BreachOf([](Bench& b) {
        Texel texel;
        return b.backend.Sample({b.storage.get(), {TextureType::k2D, b.image, 0, 2}}, texel);
      }),
      HasSubstr("no texels"));
}

TEST(ContractBackend, RunsOutOfMemoryPastItsBound) {
  Bench bench;
  const Status status = bench.backend.DefineImage(bench.ref(), {{bench.image.format, {16, 17}}});
  EXPECT_EQ(status.needed_bytes, 1088);
  EXPECT_EQ(bench.backend.breach(), "");
}

}  // namespace

}  // namespace texgate::fuzz
