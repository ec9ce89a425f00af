// The SPIR-V of shaders/, by the names that shaders/compile.sh gives it.
#ifndef TEXGATE_BACKENDS_VULKAN_SHADERS_H_
#define TEXGATE_BACKENDS_VULKAN_SHADERS_H_

#include <cstdint>
#include <span>
#include <string_view>

namespace texgate::vulkan {

// Throws std::out_of_range if there is no such shader.
std::span<const uint32_t> ShaderCode(std::string_view name);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_SHADERS_H_
