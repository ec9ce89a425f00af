#include "formats/codecs/vector/pixel_shape.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace texgate::simd {
namespace {

struct TypeRow {
  GLenum type = GL_NONE;
  Encoding encoding = Encoding::kUnorm8;
  size_t fields = 0;  // Of a packed type.
};

struct FormatRow {
  GLenum format = GL_NONE;
  Components components = {};
};

struct ElementRow {
  size_t bytes = 0;
  uint32_t one = 0;
};

// clang-format off
constexpr auto kTypeRows = std::to_array<TypeRow>({
    {GL_UNSIGNED_BYTE,                Encoding::kUnorm8},
    {GL_UNSIGNED_SHORT,               Encoding::kUnorm16},
    {GL_HALF_FLOAT,                   Encoding::kHalf},
    {GL_HALF_FLOAT_OES,               Encoding::kHalf},
    {GL_FLOAT,                        Encoding::kFloat},
    {GL_UNSIGNED_SHORT_5_6_5,         Encoding::kRgb565,         3},
    {GL_UNSIGNED_SHORT_4_4_4_4,       Encoding::kRgba4444,       4},
    {GL_UNSIGNED_SHORT_5_5_5_1,       Encoding::kRgba5551,       4},
    {GL_UNSIGNED_INT_2_10_10_10_REV,  Encoding::kRgb10A2,        4},
    {GL_UNSIGNED_INT_10F_11F_11F_REV, Encoding::kPackedFloat,    3},
    {GL_UNSIGNED_INT_5_9_9_9_REV,     Encoding::kSharedExponent, 3},
});

constexpr auto kFormatRows = std::to_array<FormatRow>({
    {GL_RGBA,            "RGBA"},
    {GL_RGB,             "RGB"},
    {GL_RG,              "RG"},
    {GL_RED,             "R"},
    {GL_BGRA_EXT,        "BGRA"},
    {GL_LUMINANCE_ALPHA, "LA"},
    {GL_LUMINANCE,       "L"},
    {GL_ALPHA,           "A"},
    {GL_SRGB_ALPHA_EXT,  "RGBA"},
    {GL_SRGB_EXT,        "RGB"},
});
// clang-format on

// In the order of Encoding.
constexpr auto kElementRows =
    std::to_array<ElementRow>({{1, 0xFF}, {2, 0xFFFF}, {2, 0x3C00}, {4, 0x3F800000}});

size_t SourceOf(char component, Components from) {
  if (component == 'A') return from.find('A');
  return std::min(from.find(component == 'L' ? 'R' : component), from.find('L'));
}

}  // namespace

std::optional<PixelShape> ShapeOf(PixelFormat format) {
  const auto* const type = std::find_if(kTypeRows.begin(), kTypeRows.end(),
                                        [&](const auto& row) { return row.type == format.type; });
  const auto* const order =
      std::find_if(kFormatRows.begin(), kFormatRows.end(),
                   [&](const auto& row) { return row.format == format.format; });
  if (type == kTypeRows.end() || order == kFormatRows.end()) return std::nullopt;
  if (type->fields != 0 && order->components != kRgba.substr(0, type->fields)) return std::nullopt;
  return PixelShape{type->encoding, order->components};
}

Shuffle MakeShuffle(Encoding encoding, Components from, Components to) {
  const ElementRow& element = kElementRows[static_cast<size_t>(encoding)];
  Shuffle shuffle = {.from_bytes = static_cast<uint8_t>(from.size() * element.bytes),
                     .to_bytes = static_cast<uint8_t>(to.size() * element.bytes)};
  shuffle.pixels =
      static_cast<uint8_t>(Shuffle::kBytes / std::max(shuffle.from_bytes, shuffle.to_bytes));
  shuffle.sources.fill(Shuffle::kNoSource);
  size_t next = 0;
  for (size_t pixel = 0; pixel < shuffle.pixels; ++pixel) {
    for (const char component : to) {
      const size_t source = SourceOf(component, from);
      for (size_t byte = 0; byte < element.bytes; ++byte, ++next) {
        if (source != Components::npos) {
          shuffle.sources[next] =
              static_cast<uint8_t>(pixel * shuffle.from_bytes + source * element.bytes + byte);
        } else if (component == 'A') {
          shuffle.constants[next] = static_cast<uint8_t>(element.one >> (8 * byte));
        }
      }
    }
  }
  return shuffle;
}

}  // namespace texgate::simd
