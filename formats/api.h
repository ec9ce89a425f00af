// The APIs that texgate implements.
#ifndef TEXGATE_FORMATS_API_H_
#define TEXGATE_FORMATS_API_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace texgate {

// Within a family, in order of version.
enum class Api : uint8_t { kEs20, kEs30, kEs31, kEs32, kWebgl1, kWebgl2 };

struct ApiInfo {
  Api api;
  std::string_view name;   // As profiles spell it.
  std::string_view title;  // As its specification spells it.
};

inline constexpr std::array<ApiInfo, 6> kApis = {{
    {Api::kEs20, "es2.0", "OpenGL ES 2.0"},
    {Api::kEs30, "es3.0", "OpenGL ES 3.0"},
    {Api::kEs31, "es3.1", "OpenGL ES 3.1"},
    {Api::kEs32, "es3.2", "OpenGL ES 3.2"},
    {Api::kWebgl1, "webgl1", "WebGL 1"},
    {Api::kWebgl2, "webgl2", "WebGL 2"},
}};

constexpr const ApiInfo& Info(Api api) { return kApis[static_cast<size_t>(api)]; }
constexpr bool IsWebgl(Api api) { return api >= Api::kWebgl1; }

}  // namespace texgate

#endif  // TEXGATE_FORMATS_API_H_
