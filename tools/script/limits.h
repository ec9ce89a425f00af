// The most that a script may ask of its reader.
#ifndef TEXGATE_TOOLS_SCRIPT_LIMITS_H_
#define TEXGATE_TOOLS_SCRIPT_LIMITS_H_

#include <cstddef>
#include <cstdint>

namespace texgate::script {

inline constexpr size_t kMaxLineBytes = size_t{1} << 20U;  // As UTF-8, without the line's end.
inline constexpr int64_t kMaxBlobBytes = int64_t{1} << 28U;
inline constexpr size_t kMaxGeneratedNames = size_t{1} << 20U;  // In one call.
inline constexpr size_t kMaxPrintedPixelValues = 64;

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_LIMITS_H_
