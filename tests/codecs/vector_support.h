// Compares the vector kernels with the scalar codecs.
#ifndef TEXGATE_TESTS_CODECS_VECTOR_SUPPORT_H_
#define TEXGATE_TESTS_CODECS_VECTOR_SUPPORT_H_

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "formats/codecs/vector/row_converter.h"
#include "formats/token_name.h"

namespace texgate {

using Bytes = std::vector<std::byte>;

// One for each way in which the kernels know values to be stored.
inline constexpr auto kEncodings = std::to_array<PixelFormat>({
    {GL_RGBA, GL_HALF_FLOAT},
    {GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV},
    {GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV},
    {GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_RGBA, GL_UNSIGNED_SHORT},
    {GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
    {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},
    {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1},
    {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {GL_RGBA, GL_FLOAT},
});

inline std::string NameOf(PixelFormat format) {
  return TokenName(format.format) + "_" + TokenName(format.type);
}

// On every instruction set of this machine. The rows start `skew` bytes past an aligned address,
// and end where their memory does, so that a sanitizer sees an overrun.
inline testing::AssertionResult ConvertsAsScalar(PixelFormat from, PixelFormat to,
                                                 std::span<const std::byte> pixels,
                                                 size_t skew = 0) {
  const RowConverter scalar(from, to, nullptr);
  const size_t count = pixels.size() / scalar.from().pixel_bytes();
  Bytes source(skew + count * scalar.from().pixel_bytes());
  std::copy_n(pixels.data(), source.size() - skew, source.data() + skew);
  const auto convert = [&](const RowConverter& converter) {
    Bytes result(skew + count * scalar.to().pixel_bytes(), std::byte{0xA5});
    converter.Convert(source.data() + skew, result.data() + skew, count);
    return result;
  };
  const Bytes expected = convert(scalar);
  for (const simd::Kernels* kernels : simd::SupportedKernels()) {
    const Bytes found = convert(RowConverter(from, to, kernels));
    if (found == expected) continue;
    const auto byte =
        std::mismatch(found.begin(), found.end(), expected.begin()).first - found.begin();
    return testing::AssertionFailure()
           << kernels->name << " differs from " << NameOf(from) << " to " << NameOf(to)
           << " in pixel " << (static_cast<size_t>(byte) - skew) / scalar.to().pixel_bytes()
           << " of " << count;
  }
  return testing::AssertionSuccess();
}

}  // namespace texgate

#endif  // TEXGATE_TESTS_CODECS_VECTOR_SUPPORT_H_
