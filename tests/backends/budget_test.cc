#include <algorithm>
#include <limits>

#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

void ExpectRefused(Status status, int64_t needed, int64_t available) {
  EXPECT_TRUE(status.out_of_memory);
  EXPECT_EQ(status.needed_bytes, needed);
  EXPECT_EQ(status.available_bytes, available);
}

class BudgetTest : public BackendTest {
 protected:
  BudgetTest() { UseBudget(100); }

  int64_t Available() {
    std::shared_ptr<BufferStorage> buffer;
    return backend().CreateBuffer(ByteCount::kTooLarge, buffer).available_bytes;
  }

  Status Define(ImageRef image, GLenum format, Extent extent, uint8_t samples = 0) {
    return backend().DefineImage(image, {.image = {Format::Sized(format), extent, samples}});
  }
};

TEST_F(BudgetTest, ImagesAreChargedForTheirSamplesOrBlocks) {
  const ImageRef image = {NewStorage()};
  ExpectOk(Define(image, GL_RGB8, {3, 2}, 4));
  EXPECT_EQ(Available(), 100 - 72);
  ExpectOk(Define(image, GL_COMPRESSED_RGB8_ETC2, {5, 1}));
  EXPECT_EQ(Available(), 100 - 16);
  ExpectOk(Define(image, GL_RGB8, {0, 7}));
  EXPECT_EQ(Available(), 100);
  ExpectOk(backend().DefineImage(image, {}));
}

TEST_F(BudgetTest, AnImageMayUseTheBytesOfTheOneItReplaces) {
  const TestImage image = NewImage(GL_R8UI, {60, 1}, Reds(Ramp(60)));
  ExpectRefused(Define({image.ref.storage, {0, 1}}, GL_R8, {41, 1}), 41, 40);
  ExpectRefused(Define(image.ref, GL_R8, {101, 1}), 101, 100);
  EXPECT_EQ(ReadReds(image), Ramp(60));
  ExpectOk(Define(image.ref, GL_R8, {100, 1}));
  EXPECT_EQ(Available(), 0);
}

TEST_F(BudgetTest, DestroyingAStorageFreesItsBytes) {
  std::shared_ptr<Storage> storage;
  ExpectOk(backend().CreateStorage(TextureType::k2D, storage));
  ExpectOk(Define({storage.get()}, GL_RGBA8, {5, 5}));
  storage.reset();
  EXPECT_EQ(Available(), 100);
}

TEST_F(BudgetTest, DefineLevelsReplacesEverythingOrNothing) {
  const TestTexture cube = NewTexture(TextureType::kCubeMap, GL_R8UI, {2, 2});
  Write(cube.Level(1, 5), Reds({7}));
  MipChain chain = {
      .type = TextureType::kCubeMap, .base = {Format::Sized(GL_R8), {4, 4}}, .last_level = 1};
  ExpectRefused(backend().DefineLevels(*cube.storage, chain, false), 120, 100);
  EXPECT_EQ(ReadReds(cube.Level(1, 5)), Values{7});
  chain.last_level = 0;
  ExpectOk(backend().DefineLevels(*cube.storage, chain, false));
  EXPECT_EQ(Available(), 100 - 96);
}

TEST_F(BudgetTest, GenerateMipmapsReplacesEverythingOrNothing) {
  const TestImage base = NewImage(GL_R8, {8, 10});
  const TestImage next = {{base.ref.storage, {0, 1}}, {base.image.format, {1, 1}}};
  ExpectOk(Define(next.ref, GL_R8, {1, 1}));
  Write(next, Reds({1}));
  ExpectRefused(backend().GenerateMipmaps(*base.ref.storage, {.base = base.image, .last_level = 3},
                                          /*decode_srgb=*/true),
                25, 20);
  EXPECT_EQ(ReadReds(next), Values{1});
  ExpectOk(backend().GenerateMipmaps(*base.ref.storage, {.base = base.image, .last_level = 1},
                                     /*decode_srgb=*/true));
  EXPECT_EQ(Available(), 0);
}

TEST_F(BudgetTest, BuffersStartAsZerosAndShareTheBudget) {
  std::shared_ptr<BufferStorage> buffer;
  ExpectOk(backend().CreateBuffer(70, buffer));
  EXPECT_EQ(std::count(buffer->data(), buffer->data() + 70, std::byte{0}), 70);
  ExpectRefused(Define({NewStorage()}, GL_R8, {31, 1}), 31, 30);
  ExpectOk(backend().CreateBuffer(0, buffer));
  EXPECT_NE(buffer->data(), nullptr);
  EXPECT_EQ(Available(), 100);
}

TEST_F(BudgetTest, ABufferMayUseTheBytesOfOneThatNoOneElseHolds) {
  std::shared_ptr<BufferStorage> buffer;
  ExpectOk(backend().CreateBuffer(70, buffer));
  std::shared_ptr<BufferStorage> other_owner = buffer;
  ExpectRefused(backend().CreateBuffer(80, buffer), 80, 30);
  EXPECT_EQ(buffer, other_owner);
  other_owner.reset();
  ExpectOk(backend().CreateBuffer(80, buffer));
  EXPECT_EQ(Available(), 20);
}

TEST_F(BudgetTest, SizesThatOverflowFitNoBudget) {
  constexpr int32_t kMax = std::numeric_limits<int32_t>::max();
  constexpr int64_t kBudget = std::numeric_limits<int64_t>::max();
  UseBudget(kBudget);
  ExpectRefused(Define({NewStorage()}, GL_RGBA32F, {kMax, kMax, kMax}), ByteCount::kTooLarge,
                kBudget);
  ExpectRefused(Define({NewStorage()}, GL_R8, {kMax, kMax}, 4), ByteCount::kTooLarge, kBudget);
}

}  // namespace
}  // namespace texgate
