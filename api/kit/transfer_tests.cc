// Uploads and reads.
#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <vector>

#include "api/bridge/pixel_pairs.h"
#include "api/kit/comparison.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"
#include "formats/upload_table.h"

namespace texgate::kit {
namespace {

using enum TextureType;

std::vector<PixelFormat> UploadPairs(Format format) {
  std::vector<PixelFormat> pairs;
  if (!format->compressed()) pairs.push_back(format->transfer());
  for (const Upload& row : AllUploads()) {
    if (UploadedFormat(row.internalformat, row.pixels)->effective == format->name &&
        std::find(pairs.begin(), pairs.end(), row.pixels) == pairs.end()) {
      pairs.push_back(row.pixels);
    }
  }
  return pairs;
}

void UploadPair(Trial& trial, Format format, PixelFormat pair) {
  Random& random = trial.random();
  const bool converts = pair != format->transfer();
  const Pattern pattern = [&](Offset /*texel*/) {
    return converts ? RandomValue(random, format) : RandomTexel(random, format);
  };
  const Image own = {format, SmallExtent(trial.claims(), k2D, format)};
  const ImageRef image = trial.NewStorage(k2D).Level(0);
  ClientPixels whole(random, pair, own.extent);
  whole.Set(pattern);
  trial.DefineImage(image, {.image = own, .pixels = whole.source()});
  ExpectSameImage(trial, image, converts ? kRounded : kExact);

  const Box box = RandomBox(random, own);
  ClientPixels part(random, pair, box.extent);
  part.Set(pattern);
  trial.Upload(image, box, part.source());
  ExpectSameImage(trial, image, converts ? kRounded : kExact);
}

// Any encoder will do, so each block is of one colour.
void UploadToCompress(Trial& trial, Format format, PixelFormat pair) {
  std::array<Texel, 4> colors = {};
  for (Texel& color : colors) {
    color = RandomTexel(trial.random(), format);
    if (BitsOf(format, kAlphaChannel) <= 1) color[kAlphaChannel] = 1;
  }
  const Image own = {format, {8, 8}};
  ClientPixels pixels(trial.random(), pair, own.extent);
  pixels.Set(
      [&](Offset texel) { return colors[(texel.x < 4 ? 0U : 1U) + (texel.y < 4 ? 0U : 2U)]; });
  const ImageRef image = trial.NewStorage(k2D).Level(0);
  trial.DefineImage(image, {.image = own, .pixels = pixels.source()});
  ExpectSameImage(trial, image, {.absolute = 0.1});
}

void UploadRegions(Trial& trial, Format format, TextureType type) {
  const Image own = {format, SmallExtent(trial.claims(), type, format)};
  Twin& twin = trial.NewStorage(type);
  for (int face = 0; face < FaceCount(type); ++face) DefineRandom(trial, twin.Level(0, face), own);
  const int face = trial.random().Between(0, FaceCount(type) - 1);
  UploadRandom(trial, twin.Level(0, face), RandomBox(trial.random(), own));
  ExpectSameImages(trial, twin, kExact);
}

// Infinities and NaN, in the top row, may become anything, but must not spread.
void UploadSpecials(Trial& trial, Format format, PixelFormat pair) {
  using Limits = std::numeric_limits<float>;
  const double largest = Representable(format, {1e300, 1e300, 1e300, 1e300})[0];
  const double least = format->layout.color[0] == 32 ? double{Limits::denorm_min()} : 0x1p-20;
  const bool has_sign = format->layout.color[0] % 16 == 0;
  using Doubles = std::numeric_limits<double>;
  const std::array<std::array<double, 4>, 3> rows = {
      {{0, -0.0, least, 0x1p-14},
       {-1, 1024, std::min(largest, has_sign ? largest : 64512), has_sign ? -1024 : 0x1p-13},
       {Doubles::infinity(), -Doubles::infinity(), Doubles::quiet_NaN(), 1}}};
  const Image own = {format, {4, 3}};
  ClientPixels pixels(trial.random(), pair, own.extent);
  pixels.Set([&](Offset texel) {
    const double value = rows[static_cast<size_t>(texel.y)][static_cast<size_t>(texel.x)];
    return Texel{value, value, value, BitsOf(format, 0) != 0 ? 1 : value};
  });
  const ImageRef image = trial.NewStorage(k2D).Level(0);
  trial.DefineImage(image, {.image = own, .pixels = pixels.source()});
  ExpectSameImage(trial, image, pair == format->transfer() ? kExact : kRounded, {0, 2, 3, 1});
}

void ReadPair(Trial& trial, Format format, PixelFormat pair) {
  const ImageRef image = NewPainted(trial, format);
  const Tolerance tolerance = trial.claims().Textures(format) ? kExact : kRewritten;
  ExpectSameRead(trial, {image}, AreaOf(image), pair, tolerance);
  ExpectSameRead(trial, {image}, RandomRect(trial.random(), ImageOf(image)), pair, tolerance);
}

// Texels go into an image from one part of a buffer, and come back to another.
void TransferThroughBuffer(Trial& trial, Format format) {
  constexpr size_t kRowPitch = 12;
  constexpr size_t kBytes = 2 * kRowPitch;
  constexpr size_t kFrom = 4;
  constexpr size_t kTo = kFrom + kBytes;
  std::shared_ptr<BufferStorage> buffer;
  Backend& subject = trial.backend(kSubject);
  trial.Require(kSubject, subject.CreateBuffer(kTo + kBytes, buffer), "create_buffer");
  std::byte* const data = buffer->data();
  if (std::count(data, data + kTo + kBytes, std::byte{}) != kTo + kBytes) {
    trial.Fail("a new buffer is not all zero");
  }
  std::generate_n(data + kFrom, kBytes,
                  [&] { return static_cast<std::byte>(trial.random().Bits()); });
  const PixelFormat pair = format->transfer();
  const ImageRef image = NewImage(trial, k2D, {format, {3, 2}}).Level(0);
  trial.Upload(image, {{}, {3, 2}}, {data + kFrom, pair, kRowPitch, kBytes, buffer.get(), kFrom});
  trial.Read(kSubject, {image}, AreaOf(image), {data + kTo, pair, kRowPitch, 0, buffer.get(), kTo});
  ExpectSameImage(trial, image, kExact);
  if (std::memcmp(data + kFrom, data + kTo, kBytes) != 0) {
    trial.Fail("the pixels that were read into a buffer are not those that were uploaded");
  }
}

}  // namespace

void TestTransfers(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  const std::string name = Text(format);
  for (const PixelFormat pair : claims.ReadPairs(format)) {
    suite.Run({"read", name, bridge::PairName(pair)},
              [&](Trial& trial) { ReadPair(trial, format, pair); });
  }
  if (!claims.Textures(format)) return;
  for (const PixelFormat pair : UploadPairs(format)) {
    const auto test = format->compressed() ? UploadToCompress : UploadPair;
    suite.Run({"upload", name, bridge::PairName(pair)},
              [&](Trial& trial) { test(trial, format, pair); });
    if (format->layout.type != ComponentType::kFloat || !format->is_color() || format->compressed())
      continue;
    suite.Run({"specials", name, bridge::PairName(pair)},
              [&](Trial& trial) { UploadSpecials(trial, format, pair); });
  }
  for (const TextureType type : claims.TextureTypes(format)) {
    suite.Run({"region", name, Text(type)},
              [&](Trial& trial) { UploadRegions(trial, format, type); });
  }
  if (IsCommonest(format) && claims.Renders(format)) {
    suite.Run({"buffer", name}, [&](Trial& trial) { TransferThroughBuffer(trial, format); });
  }
}

}  // namespace texgate::kit
