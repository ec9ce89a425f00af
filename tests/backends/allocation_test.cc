// How much the CPU backend allocates, and what happens when it cannot.
#include <array>
#include <functional>
#include <new>

#include "tests/backends/allocation_limit.h"
#include "tests/backends/backend_fixture.h"

// AddressSanitizer would otherwise abort where calloc returns null.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" [[gnu::visibility("default")]] const char* __asan_default_options() {
  return "allocator_may_return_null=1";
}

namespace texgate {
namespace {

constexpr int32_t kSide = 16384;
constexpr size_t kMebibyte = size_t{1} << 20;

// Every image here is of a gibibyte.
class LazinessTest : public BackendTest {
 protected:
  LazinessTest() { allocated_bytes = 0; }
};

TEST_F(LazinessTest, ReadingSamplingAndWritingATexelTakeNextToNothing) {
  for (const GLenum format : std::to_array<GLenum>({GL_R32F, GL_DEPTH24_STENCIL8})) {
    const TestImage image = NewImage(format, {kSide, kSide});
    const double initial = format == GL_R32F ? 0 : 1;
    EXPECT_EQ(Sample(NearestLookup(image, {0.5F, 0.5F}))[0], initial);
    Write(image, {{kSide - 1, kSide - 1}, {1, 1}}, Reds({0.2}));
    EXPECT_THAT(Channel(Read(image, {kSide - 2, kSide - 1, 2, 1}), 0), Near(Values{initial, 0.2}));
  }
  EXPECT_LT(allocated_bytes, kMebibyte);
}

TEST_F(LazinessTest, WholeFillsTakeNextToNothingEvenIfMaskedOrBlended) {
  const TestImage image = NewImage(GL_RGBA8, {kSide, kSide});
  const BlendState add = {.destination_rgb = GL_ONE};
  Fill({image.plane()}, image.area(), {0.2, 0.2, 0.2, 0.2});
  Write(image, {{}, {1, 1}}, {{0.6, 0.6, 0.6, 0.6}});
  Fill({.plane = image.plane(), .mask = {false, true}}, image.area(), {});
  Fill({.plane = image.plane(), .blend = &add}, image.area(), {0.2, 0.2, 0.2, 1});
  EXPECT_EQ(ReadOne(image), (Texel{0.8, 0.2, 0.8, 1}));
  EXPECT_EQ(ReadOne(image, 9000, 9000), (Texel{0.4, 0.2, 0.4, 1}));
  EXPECT_LT(allocated_bytes, kMebibyte);
}

TEST_F(LazinessTest, AScissoredFillTakesMemoryOnlyAlongItsEdges) {
  const TestImage image = NewImage(GL_R32F, {kSide, kSide});
  Fill({image.plane()}, {0, 1, kSide, kSide - 1}, {1});
  EXPECT_EQ(Channel(Read(image, {5000, 0, 1, 2}), 0), (Values{0, 1}));
  EXPECT_LT(allocated_bytes, 16 * kMebibyte);
}

TEST_F(LazinessTest, MipmapsTakeMemoryOnlyWhereTheBaseVaries) {
  const TestTexture texture = NewTexture(TextureType::k2D, GL_R32F, {kSide, kSide});
  ExpectOk(backend().GenerateMipmaps(*texture.storage, texture.chain, /*decode_srgb=*/true));
  EXPECT_LT(allocated_bytes, kMebibyte);
  Write(texture.Level(0), {{777, 9999}, {1, 1}}, Reds({double{kSide} * kSide}));
  ExpectOk(backend().GenerateMipmaps(*texture.storage, texture.chain, /*decode_srgb=*/true));
  EXPECT_EQ(ReadReds(texture.Level(14)), Values{1});
  EXPECT_LT(allocated_bytes, 16 * kMebibyte);
}

TEST_F(LazinessTest, CopiesAndBlitsOfAClearedImageAreClears) {
  const TestImage first = NewImage(GL_R32F, {kSide, kSide});
  const TestImage second = NewImage(GL_RG16F, {kSide, kSide});
  const TestImage third = NewImage(GL_R32F, {kSide, kSide});
  Fill({first.plane()}, first.area(), {3});
  ExpectOk(backend().Copy(second.ref, {first.plane(), first.area()}));
  const BlitRequest::Pair pair = {second.plane(), third.plane()};
  ExpectOk(backend().Blit({.source = {0, 0, 100, 100},
                           .destination = {kSide, kSide, 0, 0},
                           .readable = second.area(),
                           .writable = third.area(),
                           .filter = GL_LINEAR,
                           .colors = {&pair, 1}}));
  EXPECT_EQ(ReadOne(third, 123, 16000)[0], 3);
  EXPECT_LT(allocated_bytes, 4 * kMebibyte);
}

class AllocationFailureTest : public BackendTest {
 protected:
  // Makes each allocation of the operation fail in turn, until there are enough for it to succeed.
  void ExpectAllOrNothing(const std::function<Status()>& operation) {
    const Texels before = Contents();
    int64_t allowed = 0;
    for (;; ++allowed) {
      allocations_left = allowed;
      const Status status = operation();
      allocations_left = kUnlimited;
      if (!status.out_of_memory) break;
      ASSERT_TRUE(Contents() == before) << "after " << allowed << " allocations";
    }
    EXPECT_GT(allowed, 0);
    EXPECT_FALSE(Contents() == before);
  }

  // An array of three layers. Only the end of layer 0 is written.
  TestImage base() const { return texture_.Level(0); }
  const TestTexture& texture() const { return texture_; }
  PixelSource pixels() const { return pixels_.source(); }

  void SetUp() override { Write(base(), {{290, 0}, {10, 2}}, Reds(Ramp(20))); }

 private:
  Texels Contents() {
    Texels texels = Read(base());
    const Texels next = Read(texture_.Level(1));
    texels.insert(texels.end(), next.begin(), next.end());
    return texels;
  }

  TestTexture texture_ = NewTexture(TextureType::k2DArray, GL_R32F, {300, 2, 3});
  Pixels pixels_ = Pixels({GL_RED, GL_HALF_FLOAT}, {300, 2, 3}, Reds(Ramp(1800)));
};

TEST_F(AllocationFailureTest, Upload) {
  ExpectAllOrNothing([&] {
    return backend().Upload(base().ref, {{}, base().image.extent}, pixels());
  });
}

TEST_F(AllocationFailureTest, DefineImage) {
  const ImageDefinition definition = {.image = base().image, .pixels = pixels()};
  ExpectAllOrNothing([&] { return backend().DefineImage(base().ref, definition); });
}

TEST_F(AllocationFailureTest, DefineLevelsAndGenerateMipmaps) {
  Storage& storage = *texture().storage;
  ExpectAllOrNothing(
      [&] { return backend().GenerateMipmaps(storage, texture().chain, /*decode_srgb=*/true); });
  ExpectAllOrNothing([&] { return backend().DefineLevels(storage, texture().chain, true); });
}

TEST_F(AllocationFailureTest, Copy) {
  const CopyRegion region = {base().plane(), base().area(), {0, 0, 1}};
  ExpectAllOrNothing([&] { return backend().Copy(base().ref, region); });
}

TEST_F(AllocationFailureTest, CopyImage) {
  const ImageCopy copy = {{base().ref, 0, 2}, base().area(), {base().ref, 1, 2}};
  ExpectAllOrNothing([&] { return backend().CopyImage(copy); });
}

TEST_F(AllocationFailureTest, Fill) {
  const BlendState blend;
  const std::array<ColorTarget, 2> targets = {
      {{base().plane(1)}, {.plane = base().plane(2), .blend = &blend}}};
  const FillRequest request = {.area = {5, 0, 280, 2}, .color_targets = targets, .color = {1}};
  ExpectAllOrNothing([&] { return backend().Fill(request); });
}

TEST_F(AllocationFailureTest, Blit) {
  const std::array<BlitRequest::Pair, 2> pairs = {
      {{base().plane(), base().plane(1)}, {base().plane(), base().plane(2)}}};
  const BlitRequest request = {.source = {300, 0, 0, 2},
                               .destination = {0, 0, 300, 2},
                               .readable = base().area(),
                               .writable = base().area(),
                               .colors = pairs};
  ExpectAllOrNothing([&] { return backend().Blit(request); });
}

TEST_F(AllocationFailureTest, ABufferThatTheSystemRefusesLeavesTheOldOne) {
  UseBudget(kUnlimited);
  std::shared_ptr<BufferStorage> buffer;
  ExpectOk(backend().CreateBuffer(1, buffer));
  const BufferStorage* const old = buffer.get();
  EXPECT_TRUE(backend().CreateBuffer(kUnlimited / 2, buffer).out_of_memory);
  EXPECT_EQ(buffer.get(), old);
}

}  // namespace
}  // namespace texgate
