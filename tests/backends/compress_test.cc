#include "formats/upload_table.h"
#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

class CompressTest : public BackendTest {
 protected:
  Texel At(const TestImage& image, int x, int y, int layer) {
    const auto centre = [](int texel, int32_t size) {
      return (static_cast<float>(texel) + 0.5F) / static_cast<float>(size);
    };
    const Extent extent = image.image.extent;
    SampleRequest request = NearestLookup(
        image, {centre(x, extent.width), centre(y, extent.height), static_cast<float>(layer)});
    request.sampler.srgb_decode = GL_SKIP_DECODE_EXT;
    return Sample(request);
  }
};

TEST_F(CompressTest, EveryUploadOfPlainPixelsFillsItsBlocksAndNoOthers) {
  constexpr Box kBox = {{4, 0, 1}, {6, 5, 1}};
  Texels texels;
  for (int i = 0; i < 30; ++i) texels.push_back(i % 7 < 3 ? Texel{1, 0, 1, 1} : Texel{0, 1, 1, 1});
  for (const Upload& upload : AllUploads()) {
    const Format format = UploadedFormat(upload.internalformat, upload.pixels);
    if (!format->compressed()) continue;
    const TestImage image = NewImage(format, {10, 5, 2});
    const Texel initial = At(image, 0, 0, 0);
    const Pixels pixels(upload.pixels, kBox.extent, texels);
    ExpectOk(backend().Upload(image.ref, kBox, pixels.source()));
    const Texels expected = pixels.Decode();
    for (int i = 0; i < 30; ++i) {
      ASSERT_THAT(At(image, 4 + i % 6, i / 6, 1), Near(expected[static_cast<size_t>(i)], 0.02))
          << format->name;
    }
    EXPECT_EQ(At(image, 3, 0, 1), initial);
    EXPECT_EQ(At(image, 4, 0, 0), initial);
  }
}

}  // namespace
}  // namespace texgate
