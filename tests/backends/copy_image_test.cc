#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

using CopyImageTest = BackendTest;

TEST_F(CopyImageTest, BitsMoveUnconvertedIntoTheAreaAlone) {
  const TestImage source = NewImage(GL_R32F, {2, 1}, Reds({5, 1}));
  const TestImage destination = NewImage(GL_R32UI, {2, 2});
  ExpectOk(backend().CopyImage({source.plane(), {1, 0, 1, 1}, destination.plane(), 0, 1}));
  EXPECT_EQ(ReadReds(destination), (Values{0, 0, 0x3F800000, 0}));
}

TEST_F(CopyImageTest, FacesAndLayersStandForEachOther) {
  const TestImage array = NewImage(GL_R8UI, {1, 1, 4}, Reds({1, 2, 3, 4}));
  const TestTexture cube = NewTexture(TextureType::kCubeMap, GL_R8UI, {1, 1});
  ExpectOk(backend().CopyImage({{array.ref, 1, 3}, array.area(), {cube.Level(0, 2).ref, 0, 3}}));
  EXPECT_EQ(ReadOne(cube.Level(0, 4))[0], 4);
  ExpectOk(backend().CopyImage({{cube.Level(0, 2).ref, 0, 4}, array.area(), {array.ref, 0, 4}}));
  EXPECT_EQ(ReadReds(array), (Values{2, 3, 4, 0}));
}

TEST_F(CopyImageTest, AnOverlappingSourceIsReadFirst) {
  const TestImage image = NewImage(GL_R8UI, {3, 1, 3}, Reds(Ramp(9)));
  ExpectOk(backend().CopyImage({{image.ref, 0, 2}, {0, 0, 2, 1}, {image.ref, 1, 2}, 1, 0}));
  EXPECT_EQ(ReadReds(image), (Values{0, 1, 2, 3, 0, 1, 6, 3, 4}));
}

TEST_F(CopyImageTest, ABlockStandsForATexelEvenWhereTheEdgeCutsIt) {
  const TestImage plain = NewImage(GL_RG32UI, {2, 1}, {{0xF800, 0}, {0x001F, 0}});
  const TestImage compressed = NewImage(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, {10, 6});
  ExpectOk(backend().CopyImage({plain.plane(), plain.area(), compressed.plane(), 4, 4}));
  EXPECT_EQ(Sample(NearestLookup(compressed, {0.35F, 0.9F})), (Texel{0, 0, 0, 1}));
  EXPECT_EQ(Sample(NearestLookup(compressed, {0.45F, 0.9F})), (Texel{1, 0, 0, 1}));
  EXPECT_EQ(Sample(NearestLookup(compressed, {0.95F, 0.9F})), (Texel{0, 0, 1, 1}));

  const TestImage back = NewImage(GL_RG32UI, {3, 1});
  ExpectOk(backend().CopyImage({compressed.plane(), {4, 4, 6, 2}, back.plane(), 1, 0}));
  EXPECT_EQ(ReadReds(back), (Values{0, 0xF800, 0x001F}));
}

}  // namespace
}  // namespace texgate
