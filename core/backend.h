// What texgate asks of the code that owns the texels.
//
// Every request is valid and within bounds, and no region in one is empty. An operation that fails
// must leave everything as it was. Row 0 of an image is its bottom row, as in GL.
#ifndef TEXGATE_CORE_BACKEND_H_
#define TEXGATE_CORE_BACKEND_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>

#include "core/blend_state.h"
#include "core/hardware.h"
#include "core/image.h"
#include "core/sampler_state.h"
#include "formats/texel.h"

namespace texgate {

// The images of one texture or renderbuffer. A backend derives its own, and outlives them.
class Storage {
 public:
  virtual ~Storage() = default;
  // What a host knows it by.
  virtual void* handle() { return this; }
};

// The bytes of a buffer object, zero at first.
class BufferStorage {
 public:
  virtual ~BufferStorage() = default;
  // Null only in a buffer that the host owns and the CPU cannot reach.
  virtual std::byte* data() = 0;
  virtual void* handle() { return this; }
};

struct [[nodiscard]] Status {
  bool out_of_memory = false;
  int64_t needed_bytes = 0;     // Zero if the backend cannot tell.
  int64_t available_bytes = 0;  // Counting what the operation would have freed.
  bool device_lost = false;     // For good: every context that meets it is lost.

  static Status OutOfMemory(int64_t needed, int64_t available) { return {true, needed, available}; }
  static Status DeviceLost() { return {.device_lost = true}; }
  bool failed() const { return out_of_memory || device_lost; }
};

struct ImageRef {
  Storage* storage = nullptr;
  ImageIndex index = {};
};

// One layer of an image: what a framebuffer attaches.
struct Plane {
  ImageRef image = {};
  int32_t layer = 0;
  // Only Fill and CopyImage are given more: the next layers, or in a cube map the next faces.
  int32_t layer_count = 1;
};

// Pixels in memory, from the first one transferred. If `format` is unset they are the blocks of a
// compressed image, tightly packed. Other pixels for a compressed image (S3TC, RGTC or BPTC) are
// for the backend to compress.
template <typename Byte>
struct PixelMemory {
  Byte* data = nullptr;
  PixelFormat format = {};
  size_t row_pitch = 0;
  size_t image_pitch = 0;
  // The pixel buffer that they are in, if any. `data` is null if the buffer's own is.
  BufferStorage* buffer = nullptr;
  size_t buffer_offset = 0;
};
using PixelSource = PixelMemory<const std::byte>;
using PixelDestination = PixelMemory<std::byte>;

// Values move as they are stored, with no sRGB conversion. Source and destination may overlap.
struct CopyRegion {
  Plane source = {};
  Rect area = {};
  Offset destination = {};
};

// Moves bits, with no conversion: ES 3.2 section 16.2.2. Where one side is compressed and the other
// is not, a block stands for a texel. Both sides have the same layer count, and may overlap.
struct ImageCopy {
  Plane source = {};
  Rect area = {};  // In the source's texels. It cuts a block only at the image's edge.
  Plane destination = {};
  int32_t x = 0;  // In the destination's texels.
  int32_t y = 0;
};

// An image that is given no texels, or not all, starts with colour and stencil 0 and depth 1.
// Only WebGL requires that; elsewhere `initialize` is false and any contents will do.
struct ImageDefinition {
  Image image = {};  // May be empty.
  bool initialize = false;
  std::optional<PixelSource> pixels = {};
  std::optional<CopyRegion> copy = {};  // Its source may be the image that is being replaced.
};

// Colours are linear: an sRGB target encodes them. Values are clamped to a fixed-point target.
struct ColorTarget {
  Plane plane = {};
  ColorMask mask = {true, true, true, true};
  const BlendState* blend = nullptr;  // Null if not blending. Integer targets never blend.
};

// Writes constant values to a rectangle: a clear, or a draw of one fragment colour.
struct FillRequest {
  Rect area = {};
  std::span<const ColorTarget> color_targets = {};
  Texel color = {};
  std::optional<Plane> depth_target = {};
  double depth = 0;
  std::optional<Plane> stencil_target = {};
  uint32_t stencil = 0;
  uint32_t stencil_mask = 0;
};

// ES 3.0 section 4.3.3. A pixel in `writable` whose centre lies in `destination` and maps into
// `readable` is written; any other is left alone. A multisample source is resolved.
struct BlitRequest {
  struct Pair {
    Plane source;
    Plane destination;
  };

  Corners source = {};
  Corners destination = {};
  Rect readable = {};
  Rect writable = {};
  GLenum filter = GL_NEAREST;
  std::span<const Pair> colors = {};
  std::optional<Pair> depth = {};
  std::optional<Pair> stencil = {};
};

// One lookup in a complete texture, as ES 3.0 sections 3.8.9 to 3.8.16 describe it.
struct SampleRequest {
  Storage* storage = nullptr;
  MipChain levels = {};  // Only the base level need exist if the sampler uses no mipmaps.
  SamplerState sampler = {};
  std::array<GLenum, 4> swizzle = {GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA};
  bool seamless = false;                  // Whether filtering crosses the edges of cube faces.
  std::array<float, 4> coordinates = {};  // Any values, NaN included. The last selects a cube.
  float lod = 0;                          // Not yet clamped to the sampler's range.
  std::optional<float> reference = {};    // Set if depth is to be compared. Depth lands in red.
  bool stencil = false;                   // Whether the stencil is looked up instead, into red.
  bool astc_hdr = false;                  // If not, ASTC's HDR blocks decode to its error colour.
};

class Backend {
 public:
  virtual ~Backend() = default;

  // Null if the backend can do whatever any profile asks.
  virtual std::shared_ptr<const Hardware> DescribeHardware() { return nullptr; }

  // A renderbuffer, a window's buffer and an imported image are stored as level 0 of a 2D texture.
  virtual Status CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) = 0;
  // Replaces `buffer`, whose bytes count as freed if nothing else holds it.
  virtual Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) = 0;

  virtual Status DefineImage(ImageRef image, const ImageDefinition& definition) = 0;
  // Replaces all the images of the storage with the chain.
  virtual Status DefineLevels(Storage& storage, const MipChain& chain, bool initialize) = 0;
  // Replaces the levels of the chain after its base with reductions of the base. sRGB texels are
  // made linear for that only if `decode_srgb`.
  virtual Status GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) = 0;

  virtual Status Upload(ImageRef image, const Box& box, const PixelSource& pixels) = 0;
  virtual Status Copy(ImageRef image, const CopyRegion& region) = 0;
  virtual Status CopyImage(const ImageCopy& copy) = 0;
  // Writes no padding, and makes no sRGB conversion. Depth and stencil formats read those.
  virtual Status Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) = 0;
  virtual Status Fill(const FillRequest& request) = 0;
  virtual Status Blit(const BlitRequest& request) = 0;
  virtual Status Sample(const SampleRequest& request, Texel& result) = 0;

  // A hint that one aspect (GL_COLOR, GL_DEPTH or GL_STENCIL) of the area need not be kept.
  virtual void Invalidate(const Plane& /*plane*/, GLenum /*aspect*/, const Rect& /*area*/) {}
};

}  // namespace texgate

#endif  // TEXGATE_CORE_BACKEND_H_
