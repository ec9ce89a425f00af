#include <algorithm>
#include <array>
#include <cmath>
#include <random>

#include "formats/read_table.h"
#include "formats/upload_table.h"
#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

using TransferTest = BackendTest;

// Wide and tall enough to cross the edges of any internal tiling.
constexpr Extent kSpread = {300, 70};

Texels RandomTexels(const Layout& layout, size_t count) {
  std::seed_seq seed = {2};
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> value(0, IsInteger(layout.type) ? 300 : 1);
  Texels texels(count);
  for (Texel& texel : texels)
    std::generate(texel.begin(), texel.end(), [&] { return value(random); });
  return texels;
}

TEST_F(TransferTest, EveryFormatStartsWithColorZeroAndDepthOne) {
  for (const Format format : AllFormats()) {
    const Layout& layout = format->layout;
    const Texel expected = {layout.depth != 0 ? 1.0 : 0.0, 0, 0, layout.color[3] == 0 ? 1.0 : 0.0};
    const TestImage image = NewImage(format, {5, 3});
    EXPECT_EQ(Sample(NearestLookup(image, {0.9F, 0.9F})), expected) << format->name;
    if (format->compressed()) continue;
    EXPECT_EQ(Read(image), Texels(15, expected)) << format->name;
  }
}

TEST_F(TransferTest, EveryFormatKeepsWhatItsOwnPixelsHold) {
  for (const Format format : AllFormats()) {
    if (format->compressed() || format->name == GL_DEPTH_COMPONENT24) continue;
    const Texels texels = RandomTexels(format->layout, 12);
    EXPECT_EQ(Read(NewImage(format, {3, 2, 2}, texels)),
              Pixels(format->transfer(), {3, 2, 2}, texels).Decode())
        << format->name;
  }
}

TEST_F(TransferTest, EveryUploadConvertsToItsFormat) {
  for (const Upload& upload : AllUploads()) {
    const Format format = UploadedFormat(upload.internalformat, upload.pixels);
    if (format->compressed()) continue;
    const Pixels pixels(upload.pixels, {4, 2}, RandomTexels(format->layout, 8));
    const TestImage image = {{NewStorage()}, {format, {4, 2}}};
    ExpectOk(backend().DefineImage(image.ref, {.image = image.image, .pixels = pixels.source()}));
    const Texels expected = Pixels(format->transfer(), {4, 2}, pixels.Decode()).Decode();
    const Texels actual = Read(image);
    for (size_t i = 0; i < expected.size(); ++i) {
      ASSERT_THAT(actual[i], Near(expected[i], 1e-7)) << upload.internalformat;
    }
  }
}

TEST_F(TransferTest, EveryReadPairGivesTheValuesOfEveryFormatThatItAppliesTo) {
  for (const ReadPair& pair : kReadPairs) {
    for (const Format format : AllFormats()) {
      if (!format->is_color() || format->render.never() || !pair.AppliesTo(*format)) continue;
      const TestImage image = NewImage(format, {2, 1}, RandomTexels(format->layout, 2));
      Pixels pixels(pair.pixels, {2, 1});
      ExpectOk(backend().Read(image.plane(), image.area(), pixels.destination()));
      ASSERT_EQ(pixels.bytes(), Pixels(pair.pixels, {2, 1}, Read(image)).bytes()) << format->name;
    }
  }
}

TEST_F(TransferTest, DepthAndStencilAreReadTogetherOrApart) {
  for (const Format format : AllFormats()) {
    if (format->is_color()) continue;
    const TestImage image = NewImage(format, {1, 1}, {{0.2, 200}});
    for (const ReadPair& pair : kDepthStencilReadPairs) {
      const bool depth = pair.pixels.format != GL_STENCIL_INDEX;
      const bool stencil = pair.pixels.format != GL_DEPTH_COMPONENT;
      if ((depth && !pair.AppliesTo(*format)) || (stencil && format->layout.stencil == 0)) continue;
      Pixels pixels(pair.pixels, {1, 1});
      ExpectOk(backend().Read(image.plane(), image.area(), pixels.destination()));
      EXPECT_THAT(pixels.Decode()[0], Near(Texel{depth ? 0.2 : 0, stencil ? 200.0 : 0, 0, 1}))
          << format->name;
    }
  }
}

TEST_F(TransferTest, PixelsOfTheSameLayoutKeepEveryBit) {
  const TestImage image = NewImage(GL_RG16F, {1, 1});
  const std::array<uint16_t, 2> nans = {0x7C01, 0xFDAB};
  const PixelFormat format = {GL_RG, GL_HALF_FLOAT_OES};
  ExpectOk(
      backend().Upload(image.ref, {{}, {1, 1}}, {std::as_bytes(std::span(nans)).data(), format}));
  std::array<uint16_t, 2> read = {};
  ExpectOk(backend().Read(image.plane(), image.area(),
                          {std::as_writable_bytes(std::span(read)).data(), format}));
  EXPECT_EQ(read, nans);
}

TEST_F(TransferTest, Depth24HoldsTwentyFourBits) {
  constexpr double kStep = 1.0 / 0xFF'FFFF;
  const TestImage image = NewImage(GL_DEPTH_COMPONENT24, {2, 1}, Reds({4.4 * kStep, 4.6 * kStep}));
  EXPECT_THAT(ReadReds(image), Near(Values{4 * kStep, 5 * kStep}, kStep / 256));
}

TEST_F(TransferTest, FloatDepthIsClamped) {
  for (const GLenum format : std::to_array<GLenum>({GL_DEPTH_COMPONENT32F, GL_DEPTH32F_STENCIL8})) {
    const TestImage image = NewImage(format, {4, 1}, Reds({-1, 0.25, 2, std::nan("")}));
    EXPECT_EQ(ReadReds(image), (Values{0, 0.25, 1, 0}));
  }
}

TEST_F(TransferTest, ReadingAddsMissingComponentsAndLeavesSrgbEncoded) {
  const auto read_as_floats = [&](GLenum format) {
    const TestImage image = NewImage(format, {1, 1}, {{0.2, 0.4, 0.6, 0.8}});
    Pixels pixels({GL_RGBA, GL_FLOAT}, {1, 1});
    ExpectOk(backend().Read(image.plane(), image.area(), pixels.destination()));
    return pixels.Decode().front();
  };
  EXPECT_THAT(read_as_floats(GL_RG8), Near(Texel{0.2, 0.4, 0, 1}));
  EXPECT_THAT(read_as_floats(GL_LUMINANCE8_EXT), Near(Texel{0.2, 0.2, 0.2, 1}));
  EXPECT_THAT(read_as_floats(GL_ALPHA8_EXT), Near(Texel{0, 0, 0, 0.8}));
  EXPECT_THAT(read_as_floats(GL_SRGB8), Near(Texel{0.2, 0.4, 0.6, 1}));
}

TEST_F(TransferTest, PitchesAreHonouredAndPaddingIsLeftAlone) {
  using Bytes = std::array<uint8_t, 8>;
  const PixelFormat format = {GL_RED_INTEGER, GL_UNSIGNED_BYTE};
  for (const GLenum internalformat : std::to_array<GLenum>({GL_R8UI, GL_R16UI})) {
    const TestImage image = NewImage(internalformat, {2, 2, 3});
    const Bytes source = {1, 99, 2, 99, 99, 3, 99, 4};
    ExpectOk(backend().Upload(image.ref, {{1, 0, 1}, {1, 2, 2}},
                              {std::as_bytes(std::span(source)).data(), format, 2, 5}));
    EXPECT_EQ(ReadReds(image), (Values{0, 0, 0, 0, 0, 1, 0, 2, 0, 3, 0, 4}));

    Bytes read = {9, 9, 9, 9, 9, 9, 9, 9};
    ExpectOk(backend().Read(image.plane(2), image.area(),
                            {std::as_writable_bytes(std::span(read)).data(), format, 4}));
    EXPECT_EQ(read, (Bytes{0, 3, 9, 9, 0, 4, 9, 9}));
  }
}

TEST_F(TransferTest, LongRowsAreConvertedWhole) {
  const Values values = Ramp(300 * 2);
  const TestImage image = NewImage(GL_R16F, {310, 2});
  const Pixels source({GL_RED, GL_FLOAT}, {300, 2}, Reds(values));
  ExpectOk(backend().Upload(image.ref, {{7, 0}, {300, 2}}, source.source()));
  Pixels read({GL_RGBA, GL_FLOAT}, {300, 2});
  ExpectOk(backend().Read(image.plane(), {7, 0, 300, 2}, read.destination()));
  EXPECT_EQ(read.Decode(), Reds(values));
}

TEST_F(TransferTest, CopyConvertsValuesButNotTheirEncoding) {
  const TestImage source = NewImage(GL_SRGB8_ALPHA8, {2, 1}, {{}, {0.2, 0.4, 0.6, 0.8}});
  const TestImage destination = NewImage(GL_LUMINANCE8_ALPHA8_EXT, {1, 1, 2});
  ExpectOk(backend().Copy(destination.ref, {source.plane(), {1, 0, 1, 1}, {0, 0, 1}}));
  EXPECT_EQ(Read(destination), (Texels{{}, {0.2, 0.2, 0.2, 0.8}}));
}

TEST_F(TransferTest, AnImageCanBeRedefinedAsACopyOfItself) {
  TestImage image = NewImage(GL_R32F, {2, 2}, Reds({1, 2, 3, 4}));
  image.image = {Format::Sized(GL_R16F), {2, 3}};
  ExpectOk(backend().DefineImage(
      image.ref, {.image = image.image, .copy = CopyRegion{image.plane(), {1, 0, 1, 2}, {0, 1}}}));
  EXPECT_EQ(ReadReds(image), (Values{0, 0, 2, 0, 4, 0}));
}

TEST_F(TransferTest, CompressedUploadsReplaceWholeBlocks) {
  // Each block is flat: its base, with a multiplier of 0 and a modifier of -3.
  const auto upload = [&](const TestImage& image, const Box& box, std::vector<uint8_t> bases) {
    std::vector<std::byte> blocks(8 * bases.size());
    for (size_t i = 0; i < bases.size(); ++i) blocks[8 * i] = std::byte{bases[i]};
    ExpectOk(backend().Upload(image.ref, box, {blocks.data()}));
  };
  const TestImage image = NewImage(GL_COMPRESSED_R11_EAC, {10, 6, 2});
  upload(image, {{4, 0, 0}, {6, 6, 2}}, {1, 2, 3, 4, 5, 6, 7, 8});
  upload(image, {{8, 4, 1}, {2, 2, 1}}, {100});
  Values actual;
  for (const float layer : {0.0F, 1.0F}) {
    for (const float t : {0.6F, 0.7F}) {
      for (const float s : {0.35F, 0.45F, 0.95F}) {
        actual.push_back(2047 * Sample(NearestLookup(image, {s, t, layer}))[0]);
      }
    }
  }
  EXPECT_THAT(actual, Near(Values{0, 9, 17, 0, 25, 33, 0, 41, 49, 0, 57, 801}));
}

// A plain array to which the same operations are applied.
class Model {
 public:
  const Values& values() const { return values_; }

  Values Get(const Rect& area) {
    Values values;
    Visit(area, [&](double value) { values.push_back(value); });
    return values;
  }

  template <typename Visitor>
  void Visit(const Rect& area, const Visitor& visit) {
    for (int y = area.y; y < area.y + area.height; ++y) {
      const auto row = values_.begin() + ptrdiff_t{y} * kSpread.width + area.x;
      std::for_each(row, row + area.width, visit);
    }
  }

  void Set(const Rect& area, const Values& values) {
    auto next = values.begin();
    Visit(area, [&](double& value) { value = *next++; });
  }

 private:
  Values values_ = Values(size_t{kSpread.width} * kSpread.height);
};

TEST_F(TransferTest, RandomUploadsFillsAndOverlappingCopiesMatchAPlainArray) {
  std::seed_seq seed = {3};
  std::mt19937 random(seed);
  const auto between = [&](int low, int high) {
    return std::uniform_int_distribution(low, high)(random);
  };
  const BlendState add = {.destination_rgb = GL_ONE};
  const TestImage image = NewImage(GL_R32F, kSpread);
  Model model;
  for (int step = 0; step < 60; ++step) {
    // Often reaches an edge, or all four.
    const Rect area = Intersection(
        image.area(), {between(-200, 200), between(-50, 50), between(201, 600), between(51, 140)});
    const double value = step;
    switch (between(0, 3)) {
      case 0:
        Write(image, {{area.x, area.y}, {area.width, area.height}},
              Reds(Ramp(area.width * area.height)));
        model.Set(area, Ramp(area.width * area.height));
        break;
      case 1:
        Fill({image.plane()}, area, {value});
        model.Visit(area, [&](double& texel) { texel = value; });
        break;
      case 2:
        Fill({.plane = image.plane(), .blend = &add}, area, {value});
        model.Visit(area, [&](double& texel) { texel += value; });
        break;
      default:
        const Offset to = {between(0, kSpread.width - area.width),
                           between(0, kSpread.height - area.height)};
        ExpectOk(backend().Copy(image.ref, {image.plane(), area, to}));
        model.Set({to.x, to.y, area.width, area.height}, model.Get(area));
    }
    ASSERT_TRUE(ReadReds(image) == model.values()) << "step " << step;
  }
}

TEST_F(TransferTest, OfRowsThatOverlapInMemoryTheLastWins) {
  const TestImage image = NewImage(GL_R32F, {300, 2}, Reds(Ramp(600)));
  std::vector<float> read(310);
  ExpectOk(backend().Read(
      image.plane(), image.area(),
      {reinterpret_cast<std::byte*>(read.data()), {GL_RED, GL_FLOAT}, 10 * sizeof(float)}));
  for (size_t i = 0; i < read.size(); ++i)
    ASSERT_EQ(read[i], static_cast<float>(i < 10 ? i : i + 290));
}

}  // namespace
}  // namespace texgate
