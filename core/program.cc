#include "core/program.h"

#include <array>

#include "formats/features.h"

namespace texgate {
namespace {

// clang-format off
constexpr auto kUniformTypes = [] {
  using T = TextureType;
  using C = ComponentType;
  using A = UniformType::Access;
  return std::to_array<UniformType>({
      {GL_SAMPLER_2D,                                T::k2D,                 C::kFloat, A::kPlain,  kAlways},
      {GL_INT_SAMPLER_2D,                            T::k2D,                 C::kInt,   A::kPlain,  kEs30},
      {GL_UNSIGNED_INT_SAMPLER_2D,                   T::k2D,                 C::kUint,  A::kPlain,  kEs30},
      {GL_SAMPLER_2D_SHADOW,                         T::k2D,                 C::kFloat, A::kShadow, kShadowSamplers},
      {GL_IMAGE_2D,                                  T::k2D,                 C::kFloat, A::kImage,  kEs31},
      {GL_INT_IMAGE_2D,                              T::k2D,                 C::kInt,   A::kImage,  kEs31},
      {GL_UNSIGNED_INT_IMAGE_2D,                     T::k2D,                 C::kUint,  A::kImage,  kEs31},
      {GL_SAMPLER_CUBE,                              T::kCubeMap,            C::kFloat, A::kPlain,  kAlways},
      {GL_INT_SAMPLER_CUBE,                          T::kCubeMap,            C::kInt,   A::kPlain,  kEs30},
      {GL_UNSIGNED_INT_SAMPLER_CUBE,                 T::kCubeMap,            C::kUint,  A::kPlain,  kEs30},
      {GL_SAMPLER_CUBE_SHADOW,                       T::kCubeMap,            C::kFloat, A::kShadow, kEs30},
      {GL_IMAGE_CUBE,                                T::kCubeMap,            C::kFloat, A::kImage,  kEs31},
      {GL_INT_IMAGE_CUBE,                            T::kCubeMap,            C::kInt,   A::kImage,  kEs31},
      {GL_UNSIGNED_INT_IMAGE_CUBE,                   T::kCubeMap,            C::kUint,  A::kImage,  kEs31},
      {GL_SAMPLER_3D,                                T::k3D,                 C::kFloat, A::kPlain,  kTexture3D},
      {GL_INT_SAMPLER_3D,                            T::k3D,                 C::kInt,   A::kPlain,  kEs30},
      {GL_UNSIGNED_INT_SAMPLER_3D,                   T::k3D,                 C::kUint,  A::kPlain,  kEs30},
      {GL_IMAGE_3D,                                  T::k3D,                 C::kFloat, A::kImage,  kEs31},
      {GL_INT_IMAGE_3D,                              T::k3D,                 C::kInt,   A::kImage,  kEs31},
      {GL_UNSIGNED_INT_IMAGE_3D,                     T::k3D,                 C::kUint,  A::kImage,  kEs31},
      {GL_SAMPLER_2D_ARRAY,                          T::k2DArray,            C::kFloat, A::kPlain,  kEs30},
      {GL_INT_SAMPLER_2D_ARRAY,                      T::k2DArray,            C::kInt,   A::kPlain,  kEs30},
      {GL_UNSIGNED_INT_SAMPLER_2D_ARRAY,             T::k2DArray,            C::kUint,  A::kPlain,  kEs30},
      {GL_SAMPLER_2D_ARRAY_SHADOW,                   T::k2DArray,            C::kFloat, A::kShadow, kEs30},
      {GL_IMAGE_2D_ARRAY,                            T::k2DArray,            C::kFloat, A::kImage,  kEs31},
      {GL_INT_IMAGE_2D_ARRAY,                        T::k2DArray,            C::kInt,   A::kImage,  kEs31},
      {GL_UNSIGNED_INT_IMAGE_2D_ARRAY,               T::k2DArray,            C::kUint,  A::kImage,  kEs31},
      {GL_SAMPLER_CUBE_MAP_ARRAY,                    T::kCubeMapArray,       C::kFloat, A::kPlain,  kCubeMapArrays},
      {GL_INT_SAMPLER_CUBE_MAP_ARRAY,                T::kCubeMapArray,       C::kInt,   A::kPlain,  kCubeMapArrays},
      {GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY,       T::kCubeMapArray,       C::kUint,  A::kPlain,  kCubeMapArrays},
      {GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW,             T::kCubeMapArray,       C::kFloat, A::kShadow, kCubeMapArrays},
      {GL_IMAGE_CUBE_MAP_ARRAY,                      T::kCubeMapArray,       C::kFloat, A::kImage,  kCubeMapArrays},
      {GL_INT_IMAGE_CUBE_MAP_ARRAY,                  T::kCubeMapArray,       C::kInt,   A::kImage,  kCubeMapArrays},
      {GL_UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY,         T::kCubeMapArray,       C::kUint,  A::kImage,  kCubeMapArrays},
      {GL_SAMPLER_2D_MULTISAMPLE,                    T::k2DMultisample,      C::kFloat, A::kPlain,  kEs31},
      {GL_INT_SAMPLER_2D_MULTISAMPLE,                T::k2DMultisample,      C::kInt,   A::kPlain,  kEs31},
      {GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE,       T::k2DMultisample,      C::kUint,  A::kPlain,  kEs31},
      {GL_SAMPLER_2D_MULTISAMPLE_ARRAY,              T::k2DMultisampleArray, C::kFloat, A::kPlain,  kMultisampleArrays},
      {GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,          T::k2DMultisampleArray, C::kInt,   A::kPlain,  kMultisampleArrays},
      {GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY, T::k2DMultisampleArray, C::kUint,  A::kPlain,  kMultisampleArrays},
      {GL_SAMPLER_EXTERNAL_OES,                      T::kExternal,           C::kFloat, A::kPlain,  kOesEglImageExternal},
      {GL_SAMPLER_BUFFER,                            T::kBuffer,             C::kFloat, A::kPlain,  kBufferTextures},
      {GL_INT_SAMPLER_BUFFER,                        T::kBuffer,             C::kInt,   A::kPlain,  kBufferTextures},
      {GL_UNSIGNED_INT_SAMPLER_BUFFER,               T::kBuffer,             C::kUint,  A::kPlain,  kBufferTextures},
      {GL_IMAGE_BUFFER,                              T::kBuffer,             C::kFloat, A::kImage,  kBufferTextures},
      {GL_INT_IMAGE_BUFFER,                          T::kBuffer,             C::kInt,   A::kImage,  kBufferTextures},
      {GL_UNSIGNED_INT_IMAGE_BUFFER,                 T::kBuffer,             C::kUint,  A::kImage,  kBufferTextures},
  });
}();

constexpr auto kOutputTypes = std::to_array<OutputType>({
    {GL_FLOAT_VEC4, ComponentType::kFloat},
    {GL_FLOAT_VEC3, ComponentType::kFloat},
    {GL_FLOAT_VEC2, ComponentType::kFloat},
    {GL_FLOAT, ComponentType::kFloat},
    {GL_INT_VEC4, ComponentType::kInt, kEs30},
    {GL_INT_VEC3, ComponentType::kInt, kEs30},
    {GL_INT_VEC2, ComponentType::kInt, kEs30},
    {GL_INT, ComponentType::kInt, kEs30},
    {GL_UNSIGNED_INT_VEC4, ComponentType::kUint, kEs30},
    {GL_UNSIGNED_INT_VEC3, ComponentType::kUint, kEs30},
    {GL_UNSIGNED_INT_VEC2, ComponentType::kUint, kEs30},
    {GL_UNSIGNED_INT, ComponentType::kUint, kEs30},
    {GL_NONE, ComponentType::kNone},
});
// clang-format on

}  // namespace

std::span<const UniformType> AllUniformTypes() { return kUniformTypes; }
std::span<const OutputType> AllOutputTypes() { return kOutputTypes; }

}  // namespace texgate
