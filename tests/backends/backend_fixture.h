// Drives a backend in terms of texel values.
#ifndef TEXGATE_TESTS_BACKENDS_BACKEND_FIXTURE_H_
#define TEXGATE_TESTS_BACKENDS_BACKEND_FIXTURE_H_

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstddef>
#include <memory>
#include <vector>

#include "backends/cpu/cpu_backend.h"
#include "core/backend.h"

namespace texgate {

using Texels = std::vector<Texel>;
using Values = std::vector<double>;

// Texels with these first components, and the rest as in a format that has only one.
Texels Reds(const Values& values);
Values Channel(const Texels& texels, size_t channel);
// 0, 1, 2 and so on.
Values Ramp(int count);

template <typename Container>
auto Near(const Container& expected, double tolerance = 1e-6) {
  return testing::Pointwise(testing::DoubleNear(tolerance), expected);
}

void ExpectOk(Status status);

// Tightly packed pixels.
class Pixels {
 public:
  Pixels(PixelFormat format, Extent extent, const Texels& texels = {});

  std::vector<std::byte>& bytes() { return bytes_; }
  PixelSource source() const { return {bytes_.data(), format_, row_pitch_, image_pitch_}; }
  PixelDestination destination() { return {bytes_.data(), format_, row_pitch_, image_pitch_}; }
  Texels Decode() const;

 private:
  PixelFormat format_;
  size_t row_pitch_;
  size_t image_pitch_;
  std::vector<std::byte> bytes_;
};

struct TestImage {
  ImageRef ref = {};
  Image image = {};

  Plane plane(int32_t layer = 0) const { return {ref, layer}; }
  Rect area() const { return {0, 0, image.extent.width, image.extent.height}; }
};

struct TestTexture {
  Storage* storage = nullptr;
  MipChain chain = {};

  TestImage Level(int level, int face = 0) const {
    return {{storage, {face, level}}, chain.Level(level)};
  }
};

class BackendTest : public testing::Test {
 protected:
  Backend& backend() { return *backend_; }
  // Starts afresh, with no images.
  void UseBudget(int64_t bytes);

  Storage* NewStorage(TextureType type = TextureType::k2D);
  // Texels go by rows from the bottom, then by layers. With none, the image is left as it starts.
  TestImage NewImage(GLenum internalformat, Extent extent, const Texels& texels = {});
  TestImage NewImage(Format format, Extent extent, const Texels& texels = {});
  // Has every level down to a single texel.
  TestTexture NewTexture(TextureType type, GLenum internalformat, Extent extent);

  void Write(const TestImage& image, const Box& box, const Texels& texels);
  void Write(const TestImage& image, const Texels& texels);
  Texels Read(const TestImage& image, const Rect& area, int32_t layer = 0);
  Texels Read(const TestImage& image);
  Values ReadReds(const TestImage& image) { return Channel(Read(image), 0); }
  Texel ReadOne(const TestImage& image, int32_t x = 0, int32_t y = 0);

  void Fill(const ColorTarget& target, const Rect& area, const Texel& color);
  Texel Sample(const SampleRequest& request);

 private:
  std::shared_ptr<Backend> backend_ = MakeCpuBackend();
  std::vector<std::shared_ptr<Storage>> storages_;
};

// Nearest filtering of level 0 alone.
SampleRequest NearestLookup(const TestImage& image, std::array<float, 4> coordinates = {});

}  // namespace texgate

#endif  // TEXGATE_TESTS_BACKENDS_BACKEND_FIXTURE_H_
