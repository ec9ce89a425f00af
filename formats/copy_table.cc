#include "formats/copy_table.h"

#include <array>
#include <cstdint>
#include <span>

namespace texgate {
namespace {

struct Sizes {
  uint8_t least;
  uint8_t most;
};

constexpr Sizes kZero = {0, 0};
constexpr Sizes kAny = {0, UINT8_MAX};
constexpr Sizes kOver16 = {17, UINT8_MAX};
constexpr GLenum kAnySized = GL_NONE;

struct Row {
  GLenum destination;
  std::array<Sizes, 4> source;
  GLenum effective;
  Condition when = kAlways;
};

// clang-format off
// ES 3.0 table 3.17.
constexpr auto kFixedPointRows = std::to_array<Row>({
    {kAnySized,          {{kZero,   kZero,   kZero,   {1, 8}}}, GL_ALPHA8_EXT},
    {kAnySized,          {{{1, 8},  kZero,   kZero,   kZero}},  GL_R8},
    {kAnySized,          {{{1, 8},  {1, 8},  kZero,   kZero}},  GL_RG8},
    {kAnySized,          {{{1, 5},  {1, 6},  {1, 5},  kZero}},  GL_RGB565},
    {kAnySized,          {{{6, 8},  {7, 8},  {6, 8},  kZero}},  GL_RGB8},
    {kAnySized,          {{{1, 4},  {1, 4},  {1, 4},  {1, 4}}}, GL_RGBA4},
    {kAnySized,          {{{5, 5},  {5, 5},  {5, 5},  {1, 1}}}, GL_RGB5_A1},
    {kAnySized,          {{{5, 8},  {5, 8},  {5, 8},  {2, 8}}}, GL_RGBA8},
    {kAnySized,          {{{9, 10}, {9, 10}, {9, 10}, {2, 2}}}, GL_RGB10_A2},
    {GL_ALPHA,           {{kAny,    kAny,    kAny,    {1, 8}}}, GL_ALPHA8_EXT},
    {GL_LUMINANCE,       {{{1, 8},  kAny,    kAny,    kAny}},   GL_LUMINANCE8_EXT},
    {GL_LUMINANCE_ALPHA, {{{1, 8},  kAny,    kAny,    {1, 8}}}, GL_LUMINANCE8_ALPHA8_EXT},
    {GL_RGB,             {{{1, 5},  {1, 6},  {1, 5},  kAny}},   GL_RGB565},
    {GL_RGB,             {{{6, 8},  {7, 8},  {6, 8},  kAny}},   GL_RGB8},
    {GL_RGBA,            {{{1, 4},  {1, 4},  {1, 4},  {1, 4}}}, GL_RGBA4},
    {GL_RGBA,            {{{5, 5},  {5, 5},  {5, 5},  {1, 1}}}, GL_RGB5_A1},
    {GL_RGBA,            {{{5, 8},  {5, 8},  {5, 8},  {2, 8}}}, GL_RGBA8},
    // EXT_texture_rg's unsized formats, which the table does not know, by the same pattern.
    {GL_RED,             {{{1, 8},  kAny,    kAny,    kAny}},   GL_R8},
    {GL_RG,              {{{1, 8},  {1, 8},  kAny,    kAny}},   GL_RG8},
});

// EXT_color_buffer_float table 3.17, under the row of QCOM_render_shared_exponent.
constexpr auto kFloatRows = std::to_array<Row>({
    {kAnySized, {{{1, 9},  {1, 9},  {1, 9},  kZero}},   GL_RGB9_E5, kSharedExponentTargets},
    {kAnySized, {{{1, 16}, kZero,   kZero,   kZero}},   GL_R16F},
    {kAnySized, {{{1, 16}, {1, 16}, kZero,   kZero}},   GL_RG16F},
    {kAnySized, {{kOver16, kZero,   kZero,   kZero}},   GL_R32F},
    {kAnySized, {{kOver16, kOver16, kZero,   kZero}},   GL_RG32F},
    {kAnySized, {{{1, 16}, {1, 16}, {1, 16}, kZero}},   GL_RGB16F},
    {kAnySized, {{{1, 16}, {1, 16}, {1, 16}, {1, 16}}}, GL_RGBA16F},
    {kAnySized, {{kOver16, kOver16, kOver16, kZero}},   GL_RGB32F},
    {kAnySized, {{kOver16, kOver16, kOver16, kOver16}}, GL_RGBA32F},
});
// clang-format on

bool Matches(const Row& row, const ColorBits& bits) {
  for (size_t i = 0; i < bits.size(); ++i) {
    if (bits[i] < row.source[i].least || bits[i] > row.source[i].most) return false;
  }
  return true;
}

}  // namespace

Format EffectiveSurfaceFormat(ComponentType type, const ColorBits& bits, GLenum destination,
                              Api api, const ExtensionSet& enabled) {
  std::span<const Row> rows = kFixedPointRows;
  if (type == ComponentType::kFloat) rows = kFloatRows;
  const GLenum column = Format::ForStorage(destination) ? kAnySized : destination;
  for (const Row& row : rows) {
    if (row.destination == column && Matches(row, bits) && row.when.Holds(api, enabled))
      return Format::Sized(row.effective);
  }
  return {};
}

}  // namespace texgate
