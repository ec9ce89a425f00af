#include "tools/script/known_names.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/ascii.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "formats/registry.h"
#include "formats/text.h"
#include "tools/script/problem.h"

namespace texgate::script {
namespace {

// What browsers list, and gl.xml does not.
constexpr auto kWebglExtensions = std::to_array<std::string_view>({
    "EXT_disjoint_timer_query_webgl2",
    "EXT_frag_depth",
    "WEBGL_blend_equation_advanced_coherent",
    "WEBGL_blend_func_extended",
    "WEBGL_clip_cull_distance",
    "WEBGL_color_buffer_float",
    "WEBGL_compressed_texture_astc",
    "WEBGL_compressed_texture_atc",
    "WEBGL_compressed_texture_etc",
    "WEBGL_compressed_texture_etc1",
    "WEBGL_compressed_texture_pvrtc",
    "WEBGL_compressed_texture_s3tc",
    "WEBGL_compressed_texture_s3tc_srgb",
    "WEBGL_debug_renderer_info",
    "WEBGL_debug_shaders",
    "WEBGL_depth_texture",
    "WEBGL_draw_buffers",
    "WEBGL_draw_instanced_base_vertex_base_instance",
    "WEBGL_lose_context",
    "WEBGL_multi_draw",
    "WEBGL_multi_draw_instanced_base_vertex_base_instance",
    "WEBGL_polygon_mode",
    "WEBGL_provoking_vertex",
    "WEBGL_render_shared_exponent",
    "WEBGL_shader_pixel_local_storage",
    "WEBGL_stencil_texturing",
});

using TokenMap = absl::flat_hash_map<std::string_view, int64_t>;

TokenMap MapTokens() {
  TokenMap tokens(registry::Tokens().size());
  for (const auto& [name, value] : registry::Tokens()) {
    tokens.emplace(name, static_cast<int64_t>(value));
    // WebGL itself spells its tokens with no prefix.
    if (name.ends_with("_WEBGL")) tokens.emplace(WithoutGlPrefix(name), value);
  }
  return tokens;
}

}  // namespace

std::optional<int64_t> FindToken(std::string_view name) {
  static const TokenMap& tokens = *new TokenMap(MapTokens());
  const auto found = tokens.find(name);
  return found == tokens.end() ? std::nullopt : std::optional(found->second);
}

std::string UnknownTokenMessage(std::string_view name) {
  const bool looks_like_variable = name.find_first_of("_.") == std::string_view::npos &&
                                   std::none_of(name.begin(), name.end(), absl::ascii_isupper);
  if (looks_like_variable && name != "null" &&
      !FindToken("GL_" + absl::AsciiStrToUpper(std::string(name)))) {
    return fmt::format("unknown name '{}'; scripts have no variables, so write its number",
                       Excerpt(name));
  }
  std::vector<std::string_view> known = {"NULL"};
  for (const registry::Token& token : registry::Tokens()) known.push_back(token.name);
  // "TEXTURE_2D" and JavaScript's "gl.TEXTURE_2D" are meant as GL_TEXTURE_2D.
  const std::string_view bare = name.starts_with("gl.") ? name.substr(3) : WithoutGlPrefix(name);
  const std::string meant = EqualsIgnoringCase(name, "NULL") ? "NULL" : fmt::format("GL_{}", bare);
  return fmt::format("unknown name '{}'{}", Excerpt(name), DidYouMean(meant, known));
}

bool IsGlCommand(std::string_view name) {
  const std::span commands = registry::CommandNames();
  return std::binary_search(commands.begin(), commands.end(), name);
}

std::optional<std::string_view> FindRegisteredExtension(std::string_view name) {
  using Names = std::span<const std::string_view>;
  const std::string_view bare = WithoutGlPrefix(name);
  for (const Names names : {registry::ExtensionNames(), Names(kWebglExtensions)}) {
    for (const std::string_view known : names) {
      if (EqualsIgnoringCase(bare, known)) return known;
    }
  }
  return std::nullopt;
}

}  // namespace texgate::script
