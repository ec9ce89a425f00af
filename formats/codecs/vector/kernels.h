// The vector code of one instruction set, as a table of functions.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_KERNELS_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_KERNELS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace texgate::simd {

// How values are stored. The unit of the first four is a component, and of the rest a pixel.
enum class Encoding : uint8_t {
  kUnorm8,
  kUnorm16,
  kHalf,
  kFloat,
  kRgb565,
  kRgba4444,
  kRgba5551,
  kRgb10A2,
  kPackedFloat,
  kSharedExponent,
};
inline constexpr size_t kEncodingCount = 10;

// Moves the bytes of each pixel about, as many pixels at once as fit in 16 bytes.
struct Shuffle {
  static constexpr size_t kBytes = 16;
  static constexpr uint8_t kNoSource = 0x80;

  std::array<uint8_t, kBytes> sources = {};    // Of each byte of the result.
  std::array<uint8_t, kBytes> constants = {};  // For the bytes that have no source.
  uint8_t from_bytes = 0;                      // Of a pixel.
  uint8_t to_bytes = 0;
  uint8_t pixels = 0;
};

// All memory may be unaligned, and no byte beyond the given count is touched.
struct Kernels {
  using Transcode = void (*)(const std::byte* source, std::byte* destination, size_t units);
  // Makes `count` pixels, each the mean of two of `lower` and two of `upper`. `pixel_bytes` is a
  // power of two. Gives up, and returns false, if it meets an infinity or a NaN.
  using Halve = bool (*)(const std::byte* lower, const std::byte* upper, std::byte* destination,
                         size_t pixel_bytes, size_t count);

  struct Codec {
    Transcode decode = nullptr;  // To floats. A packed pixel makes four.
    Transcode encode = nullptr;  // From floats. A packed pixel takes one for each of its fields.
    Halve halve = nullptr;
  };

  const Codec& operator[](Encoding encoding) const { return codecs[static_cast<size_t>(encoding)]; }

  const char* name = nullptr;
  std::array<Codec, kEncodingCount> codecs = {};
  void (*shuffle)(const Shuffle& shuffle, const std::byte* source, std::byte* destination,
                  size_t count) = nullptr;
};

// Each is defined only on its own architecture.
extern const Kernels kAvx2Kernels;
extern const Kernels kSse4Kernels;
extern const Kernels kNeonKernels;

// Those that this processor can run, the fastest first.
std::span<const Kernels* const> SupportedKernels();

// Null if there are none.
const Kernels* FastestKernels();

// The kernels round by adding, so they agree with the scalar code only in the default mode.
inline bool RoundsToNearest() {
  static const volatile float kTiny = 0x1p-30F;
  const float tiny = kTiny;
  return 1 + tiny == 1 - tiny;
}

}  // namespace texgate::simd

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_KERNELS_H_
