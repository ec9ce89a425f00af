// Internal formats: what each holds, and under which conditions it can be used.
#ifndef TEXGATE_FORMATS_FORMAT_H_
#define TEXGATE_FORMATS_FORMAT_H_

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "formats/byte_count.h"
#include "formats/compression.h"
#include "formats/condition.h"
#include "formats/geometry.h"
#include "formats/gl.h"
#include "formats/pixel_format.h"

namespace texgate {

enum class ComponentType : uint8_t { kNone, kUnorm, kSnorm, kFloat, kInt, kUint };

constexpr bool IsInteger(ComponentType type) {
  return type == ComponentType::kInt || type == ComponentType::kUint;
}

// Bits of red, green, blue and alpha. Luminance counts as red.
using ColorBits = std::array<uint8_t, 4>;

struct Block {
  uint8_t width = 1;
  uint8_t height = 1;
  uint8_t bytes = 0;  // Zero unless compressed.
  Compression compression = Compression::kNone;

  constexpr bool operator==(const Block&) const = default;
};

struct Layout {
  ComponentType type = ComponentType::kNone;  // Of the colour, else the depth, else the stencil.
  ColorBits color = {};
  uint8_t depth = 0;
  uint8_t stencil = 0;
  bool srgb = false;
  Block block = {};

  constexpr std::array<int, 6> sizes() const {
    return {color[0], color[1], color[2], color[3], depth, stencil};
  }
};

// The uses of a format that depend on the profile.
enum class Usage : uint8_t { kTexture, kFilter, kRender, kRenderbuffer, kBlend };
inline constexpr std::array kUsages = {Usage::kTexture, Usage::kFilter, Usage::kRender,
                                       Usage::kRenderbuffer, Usage::kBlend};

// A sized internal format, or an unsized one together with the type that it was given.
struct FormatInfo {
  GLenum name = GL_NONE;
  GLenum base = GL_NONE;
  Layout layout = {};
  GLenum type = GL_NONE;          // The pixel type that holds its texels without loss.
  GLenum pixel_format = GL_NONE;  // Likewise, if that is not the one named after its base.
  Condition texture = kNever;
  Condition filter = kNever;
  Condition render = kNever;  // Colour-, depth- or stencil-renderable, by its components.
  Condition renderbuffer = render;
  Condition blend = kAlways;    // A draw may blend into it without an error.
  Condition copy_to = kAlways;  // CopyTex* may write to it.
  bool multisample_optional = false;
  GLenum effective = name;  // The sized format with the same layout.

  constexpr bool sized() const { return name == effective; }
  constexpr bool compressed() const { return layout.block.bytes != 0; }
  constexpr Extent block_extent() const { return {layout.block.width, layout.block.height}; }
  constexpr bool is_color() const { return std::bit_cast<uint32_t>(layout.color) != 0; }
  constexpr bool is_integer_color() const { return is_color() && IsInteger(layout.type); }
  constexpr bool is_luminance() const { return base == GL_LUMINANCE || base == GL_LUMINANCE_ALPHA; }

  // The format and type that hold its texels without loss. Not for compressed formats.
  constexpr PixelFormat transfer() const {
    if (pixel_format != GL_NONE) return {pixel_format, type};
    for (const PixelFormatInfo& info : kPixelFormats) {
      if (info.base == base && info.integer == IsInteger(layout.type)) return {info.format, type};
    }
    return {};
  }

  constexpr const Condition& condition(Usage usage) const {
    const std::array conditions = {&texture, &filter, &render, &renderbuffer, &blend};
    return *conditions[static_cast<size_t>(usage)];
  }
};

inline constexpr size_t kMaxFormats = 256;

// Every row. The first stands for "no format" and meets no condition.
extern const std::span<const FormatInfo> kFormats;

// A row of the format table, or none.
class Format {
 public:
  constexpr Format() = default;
  constexpr explicit Format(size_t index) : index_(static_cast<uint8_t>(index)) {}

  // Both find a row whatever the profile, and return none if there is no such row.
  static Format Sized(GLenum internalformat);
  static Format Unsized(PixelFormat pixels);
  // For the calls that take no type: a sized format, or GL_BGRA_EXT, which counts as one.
  static Format ForStorage(GLenum internalformat);

  constexpr explicit operator bool() const { return index_ != 0; }
  constexpr size_t index() const { return index_; }
  const FormatInfo* operator->() const { return &kFormats[index_]; }
  const FormatInfo& operator*() const { return kFormats[index_]; }
  constexpr bool operator==(const Format&) const = default;

 private:
  uint8_t index_ = 0;
};

// Every format but none, in the table's order.
std::span<const Format> AllFormats();

// The bytes of an image with no padding: whole blocks if compressed, else pixels of transfer().
ByteCount ImageBytes(Format format, Extent extent);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_FORMAT_H_
