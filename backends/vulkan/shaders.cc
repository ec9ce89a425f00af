#include "backends/vulkan/shaders.h"

#include <algorithm>
#include <array>

namespace texgate::vulkan {
namespace {

struct Shader {
  std::string_view name;
  std::span<const uint32_t> code;
};

#include "backends/vulkan/shaders.inc"

}  // namespace

std::span<const uint32_t> ShaderCode(std::string_view name) {
  const auto* const shader = std::find_if(kShaders.begin(), kShaders.end(),
                                          [&](const Shader& row) { return row.name == name; });
  return kShaders.at(static_cast<size_t>(shader - kShaders.begin())).code;
}

}  // namespace texgate::vulkan
