#include "tools/allowed/answers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <variant>

#include "core/state.h"
#include "formats/token_name.h"
#include "validation/framebuffer_completeness.h"

namespace texgate::allowed {
namespace {

constexpr auto kChosen = std::to_array<GLenum>({
    GL_IMPLEMENTATION_COLOR_READ_FORMAT,
    GL_IMPLEMENTATION_COLOR_READ_TYPE,
    GL_COMPRESSED_TEXTURE_FORMATS,
    GL_NUM_COMPRESSED_TEXTURE_FORMATS,
    GL_NUM_SAMPLE_COUNTS,
    GL_CONTEXT_FLAGS,
    GL_RESET_NOTIFICATION_STRATEGY,
    GL_CONTEXT_ROBUST_ACCESS_KHR,
    GL_DEBUG_LOGGED_MESSAGES,
    GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH,
    GL_IMAGE_FORMAT_COMPATIBILITY_TYPE,
    // Only the bits that the stencil buffer has need be kept.
    GL_STENCIL_WRITEMASK,
    GL_STENCIL_BACK_WRITEMASK,
    GL_STENCIL_CLEAR_VALUE,
});

constexpr auto kFloats = std::to_array<GLenum>({
    GL_BLEND_COLOR,
    GL_COLOR_CLEAR_VALUE,
    GL_DEPTH_CLEAR_VALUE,
    GL_TEXTURE_BORDER_COLOR,
    GL_TEXTURE_MIN_LOD,
    GL_TEXTURE_MAX_LOD,
});

template <typename Tokens>
bool Contains(const Tokens& tokens, GLenum token) {
  return std::find(tokens.begin(), tokens.end(), token) != tokens.end();
}

int64_t Get(const Call& call, Arguments arguments, std::string_view parameter) {
  const std::optional<size_t> index = call.FindParameter(parameter);
  return index ? std::get<int64_t>(arguments[*index]) : 0;
}

bool IsComponentSize(const std::string& name) {
  return std::ranges::any_of(std::array{"RED", "GREEN", "BLUE", "ALPHA", "DEPTH", "STENCIL"},
                             [&](const std::string& component) {
                               return name.ends_with(component + "_SIZE") ||
                                      name.ends_with(component + "_BITS");
                             });
}

// ES 3.2 section 8.11.3: an unsized or compressed format is stored as the driver likes.
bool HasChosenLayout(const State& state, const Call& call, Arguments arguments) {
  const auto target = static_cast<GLenum>(Get(call, arguments, "target"));
  const auto level = static_cast<GLint>(Get(call, arguments, "level"));
  const Format format = state.BoundTexture(target).image(IndexOf(target, level)).format;
  return format && (!format->sized() || format->compressed() || format->is_luminance());
}

}  // namespace

Leeway LeewayOf(const State& state, const Call& call, Arguments arguments) {
  if (call.name == "glGetDebugMessageLog" || call.name == "glGetPointerv") return Leeway::kAny;
  const auto pname = static_cast<GLenum>(Get(call, arguments, "pname"));
  // ES 3.2 section 8.23 does not say what an image unit keeps when its texture is zero.
  if (TokenName(static_cast<GLenum>(Get(call, arguments, "target")))
          .starts_with("GL_IMAGE_BINDING_") &&
      !state.image_unit(static_cast<size_t>(Get(call, arguments, "index"))).texture) {
    return Leeway::kAny;
  }
  if (pname == GL_NONE) return Leeway::kNone;
  const std::string name = TokenName(pname);
  if (Contains(kChosen, pname) || name.starts_with("GL_MAX_") ||
      call.name == "glGetInternalformativ")
    return Leeway::kAny;
  // A driver may keep it clamped to its limit.
  if (pname == GL_TEXTURE_MAX_ANISOTROPY_EXT) return Leeway::kAny;
  // ES 3.2 section 8.11.2: undefined if it was set as another type, which is not kept.
  if (pname == GL_TEXTURE_BORDER_COLOR) return Leeway::kAny;
  // No text says which of the types a stencil index has.
  const auto attachment = static_cast<GLenum>(Get(call, arguments, "attachment"));
  if (pname == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE &&
      (attachment == GL_STENCIL_ATTACHMENT || attachment == GL_STENCIL))
    return Leeway::kAny;
  if (Contains(kFloats, pname)) return Leeway::kRounding;

  const bool is_amount = IsComponentSize(name) || name.find("_SAMPLES") != std::string::npos;
  if (call.FindParameter("level") && HasChosenLayout(state, call, arguments) &&
      (IsComponentSize(name) || name.ends_with("_TYPE") || pname == GL_TEXTURE_INTERNAL_FORMAT)) {
    return Leeway::kAny;
  }
  // ES 3.0 section 4.4.5: these are undefined while the framebuffer is incomplete.
  if (call.parameter_count == 2 && (is_amount || pname == GL_SAMPLE_BUFFERS) &&
      CheckFramebufferComplete(state, GL_DRAW_FRAMEBUFFER)) {
    return Leeway::kAny;
  }
  // ES 3.0 ties the colour's bits to attachment zero, and says nothing for when that is empty.
  if (pname >= GL_RED_BITS && pname <= GL_ALPHA_BITS &&
      state.draw_framebuffer->At(GL_COLOR_ATTACHMENT0) == nullptr &&
      std::ranges::any_of(state.draw_framebuffer->attachments(), IsColorAttachment,
                          &Attachment::point))
    return Leeway::kAny;
  return is_amount ? Leeway::kMoreBits : Leeway::kNone;
}

Interval IntervalOf(Leeway leeway, double expected, bool whole) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  constexpr double kRelativeError = 1e-5;
  constexpr double kLargestExact = 0x1p24;
  // What a conversion makes of a huge float, or of NaN, is undefined.
  if (leeway == Leeway::kAny ||
      (leeway == Leeway::kRounding && !(std::abs(expected) < kLargestExact)))
    return {-kInfinity, kInfinity};
  if (leeway == Leeway::kMoreBits && expected > 0) return {1, kInfinity};
  const double steps = leeway == Leeway::kRounding ? 1 : 0;
  const double error = whole ? steps : kRelativeError * std::max(1.0, std::abs(expected));
  return {expected - error, expected + error};
}

bool IsWithin(Leeway leeway, double expected, double found, bool whole) {
  const auto [least, most] = IntervalOf(leeway, expected, whole);
  return (std::isinf(least) && std::isinf(most)) || (found >= least && found <= most);
}

}  // namespace texgate::allowed
