#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <random>

#include "tests/backends/backend_fixture.h"

namespace texgate {
namespace {

constexpr int32_t kMin = std::numeric_limits<int32_t>::min();
constexpr int32_t kMax = std::numeric_limits<int32_t>::max();

BlitRequest Whole(const TestImage& from, const TestImage& to, GLenum filter = GL_NEAREST) {
  return {.source = {0, 0, from.area().width, from.area().height},
          .destination = {0, 0, to.area().width, to.area().height},
          .readable = from.area(),
          .writable = to.area(),
          .filter = filter};
}

class BlitTest : public BackendTest {
 protected:
  Texels BlitColor(const TestImage& from, const TestImage& to, BlitRequest request) {
    const BlitRequest::Pair pair = {from.plane(), to.plane()};
    request.colors = {&pair, 1};
    ExpectOk(backend().Blit(request));
    return Read(to);
  }

  // Blits one row into one of `width` texels that are all -1.
  Values BlitRow(const Values& row, std::array<int32_t, 2> source, int32_t width,
                 std::array<int32_t, 2> destination, GLenum filter = GL_NEAREST) {
    const TestImage from = NewImage(GL_R32F, {static_cast<int32_t>(row.size()), 1}, Reds(row));
    const TestImage to = NewImage(GL_R32F, {width, 1});
    Fill({to.plane()}, to.area(), {-1});
    BlitRequest request = Whole(from, to, filter);
    request.source = {source[0], 0, source[1], 1};
    request.destination = {destination[0], 0, destination[1], 1};
    return Channel(BlitColor(from, to, request), 0);
  }
};

TEST_F(BlitTest, ReversingOneRectangleFlipsAndReversingBothDoesNot) {
  EXPECT_EQ(BlitRow({1, 2, 3}, {3, 0}, 3, {0, 3}), (Values{3, 2, 1}));
  EXPECT_EQ(BlitRow({1, 2, 3}, {0, 3}, 3, {3, 0}), (Values{3, 2, 1}));
  EXPECT_EQ(BlitRow({1, 2, 3}, {3, 0}, 3, {3, 0}), (Values{1, 2, 3}));
}

TEST_F(BlitTest, PixelsThatMapOutsideTheSourceAreLeftAlone) {
  EXPECT_EQ(BlitRow({1, 2}, {-1, 3}, 8, {0, 8}), (Values{-1, -1, 1, 1, 2, 2, -1, -1}));
  EXPECT_EQ(BlitRow({1, 2}, {5, 7}, 2, {0, 2}), (Values{-1, -1}));
  EXPECT_EQ(BlitRow({1, 2}, {1, 1}, 2, {0, 2}), (Values{-1, -1}));
  EXPECT_EQ(BlitRow({1, 2}, {0, 2}, 2, {1, 1}), (Values{-1, -1}));
}

TEST_F(BlitTest, LinearFilteringClampsToTheEdgeOfTheBufferNotOfTheRectangle) {
  EXPECT_EQ(BlitRow({0, 8}, {0, 2}, 4, {0, 4}, GL_LINEAR), (Values{0, 2, 6, 8}));
  EXPECT_EQ(BlitRow({0, 8, 16}, {1, 2}, 2, {0, 2}, GL_LINEAR), (Values{6, 10}));
  EXPECT_EQ(BlitRow({0, 2, 4, 8}, {0, 4}, 2, {0, 2}, GL_LINEAR), (Values{1, 6}));
}

TEST_F(BlitTest, ANeighbourOfNoWeightHasNoEffect) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  EXPECT_EQ(BlitRow({kInfinity, 5, std::nan("")}, {0, 3}, 1, {0, 1}, GL_LINEAR), Values{5});
}

TEST_F(BlitTest, ExtremeCornersMapExactly) {
  EXPECT_EQ(BlitRow({1, 2, 3}, {kMin, kMax}, 3, {kMin, kMax}, GL_LINEAR), (Values{1, 2, 3}));
  EXPECT_EQ(BlitRow({1, 2, 3}, {kMax, kMin + 4}, 4, {kMin + 4, kMax}), (Values{3, 2, 1, -1}));
  EXPECT_EQ(BlitRow({1, 2, 3}, {0, 3}, 2, {kMin, kMax}), (Values{2, 2}));
  EXPECT_EQ(BlitRow({1, 2, 3}, {-kMax, kMax}, 3, {0, 3}), (Values{-1, 1, -1}));
  EXPECT_EQ(BlitRow({1, 2, 3}, {kMin, 3}, 3, {kMin + 1, 3}), (Values{1, 2, 3}));
}

// Where the centre of a pixel falls, or -1 if the pixel is outside the destination.
double Mapped(int pixel, int source0, int source1, int destination0, int destination1) {
  if (pixel < std::min(destination0, destination1) || pixel >= std::max(destination0, destination1))
    return -1;
  return source0 +
         (pixel + 0.5 - destination0) * (source1 - source0) / (destination1 - destination0);
}

// The source is x + 6y, which linear filtering reproduces between the centres of its texels.
double ExpectedAt(const BlitRequest& request, int x, int y) {
  const auto& [from, to] = std::pair(request.source, request.destination);
  const double u = Mapped(x, from.x0, from.x1, to.x0, to.x1);
  const double v = Mapped(y, from.y0, from.y1, to.y0, to.y1);
  const bool writable = !Intersection(request.writable, {x, y, 1, 1}).empty();
  if (!writable || u < 0 || u >= 6 || v < 0 || v >= 5) return 0;
  if (request.filter == GL_NEAREST) return std::floor(u) + 6 * std::floor(v);
  return std::clamp(u - 0.5, 0.0, 5.0) + 6 * std::clamp(v - 0.5, 0.0, 4.0);
}

TEST_F(BlitTest, RandomRectanglesFollowTheMapping) {
  std::seed_seq seed = {4};
  std::mt19937 random(seed);
  const auto corner = [&] { return std::uniform_int_distribution(-2, 9)(random); };
  const TestImage from = NewImage(GL_R16F, {6, 5}, Reds(Ramp(30)));
  for (int i = 0; i < 600; ++i) {
    const TestImage to = NewImage(GL_R32F, {8, 8});
    BlitRequest request = Whole(from, to, i % 2 == 0 ? GL_NEAREST : GL_LINEAR);
    const Corners source = request.source = {corner(), corner(), corner(), corner()};
    if (source.x0 == source.x1 || source.y0 == source.y1) continue;
    const Corners shifted = {source.x0 + 2, source.y0 - 1, source.x1 + 2, source.y1 - 1};
    request.destination = i % 5 == 0 ? shifted : Corners{corner(), corner(), corner(), corner()};
    request.writable = {1, 0, 7, 6};
    Values expected(64);
    int pixel = 0;
    for (double& value : expected) {
      value = ExpectedAt(request, pixel % 8, pixel / 8);
      ++pixel;
    }
    ASSERT_THAT(Channel(BlitColor(from, to, request), 0), Near(expected, 1e-5)) << "case " << i;
  }
}

TEST_F(BlitTest, SrgbIsDecodedBeforeFilteringAndEncodedAfter) {
  const auto blit = [&](GLenum source, const Values& row, GLenum destination) {
    const TestImage from = NewImage(source, {static_cast<int32_t>(row.size()), 1}, Reds(row));
    const TestImage to = NewImage(destination, {1, 1});
    return std::round(255 * BlitColor(from, to, Whole(from, to, GL_LINEAR))[0][0]);
  };
  EXPECT_EQ(blit(GL_SRGB8_ALPHA8, {0, 1}, GL_SRGB8_ALPHA8), 188);
  EXPECT_EQ(blit(GL_SRGB8_ALPHA8, {188 / 255.0}, GL_RGBA8), 128);
  EXPECT_EQ(blit(GL_RGBA8, {128 / 255.0}, GL_SRGB8_ALPHA8), 188);
}

TEST_F(BlitTest, AMultisampleSourceIsResolvedIntoEveryDestination) {
  const TestImage from = {{NewStorage()}, {Format::Sized(GL_R32UI), {2, 1}, 4}};
  ExpectOk(backend().DefineImage(from.ref, {.image = from.image}));
  Fill({from.plane()}, {1, 0, 1, 1}, {4294967295});
  const TestImage to = NewImage(GL_R32UI, {2, 1, 3});
  const std::array<BlitRequest::Pair, 2> pairs = {
      {{from.plane(), to.plane(0)}, {from.plane(), to.plane(2)}}};
  BlitRequest request = Whole(from, to);
  request.colors = pairs;
  ExpectOk(backend().Blit(request));
  EXPECT_EQ(ReadReds(to), (Values{0, 4294967295, 0, 0, 0, 4294967295}));
}

TEST_F(BlitTest, DepthAndStencilMoveSeparatelyOrTogether) {
  const auto blit = [&](GLenum format, bool depth, bool stencil) {
    const TestImage from = NewImage(format, {2, 1}, {{0, 10}, {0, 20}});
    const TestImage to = NewImage(format, {2, 1}, {{1, 30}, {1, 40}});
    BlitRequest request = Whole(from, to);
    if (depth) request.depth = {from.plane(), to.plane()};
    if (stencil) request.stencil = {from.plane(), to.plane()};
    ExpectOk(backend().Blit(request));
    return ReadOne(to, 1);
  };
  for (const GLenum format : std::to_array<GLenum>({GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8})) {
    EXPECT_EQ(blit(format, true, false), (Texel{0, 40, 0, 1}));
    EXPECT_EQ(blit(format, false, true), (Texel{1, 20, 0, 1}));
    EXPECT_EQ(blit(format, true, true), (Texel{0, 20, 0, 1}));
  }
  EXPECT_EQ(blit(GL_DEPTH_COMPONENT24, true, false)[0], 0);
  EXPECT_EQ(blit(GL_STENCIL_INDEX8, false, true)[1], 20);
}

}  // namespace
}  // namespace texgate
