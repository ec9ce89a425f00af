#include "tools/allowed/latitude.h"

#include <array>
#include <optional>
#include <string_view>
#include <variant>

#include "core/state.h"
#include "validation/rules.h"

namespace texgate::allowed {
namespace {

struct Alternative {
  const Rule& rule;
  GLenum error;
  std::string_view calls = {};  // The start of their names.
  Condition when = kAlways;
};

constexpr GLenum kEnum = GL_INVALID_ENUM;
constexpr GLenum kValue = GL_INVALID_VALUE;
constexpr GLenum kOperation = GL_INVALID_OPERATION;

// clang-format off
constexpr auto kOverlaps = std::to_array<Alternative>({
    // A token that is no format or type is in no valid combination either.
    {rules::kPixelFormatInvalid,       kOperation},
    {rules::kPixelTypeInvalid,         kOperation},
    {rules::kReadFormatInvalid,        kOperation},
    {rules::kInternalFormatInvalid,    kOperation},
    {rules::kCompressedFormatInvalid,  kOperation, "glCompressedTexSub"},
    // A level that cannot exist has no image, and no region lies within a missing image.
    {rules::kLevelOutOfRange,          kOperation, "glTexSub"},
    {rules::kLevelOutOfRange,          kOperation, "glCopyTexSub"},
    {rules::kLevelOutOfRange,          kOperation, "glCompressedTexSub"},
    {rules::kImageUndefined,           kValue},
    // ES 3.2 section 2.3.1 has an error for any token that a call does not take.
    {rules::kInternalFormatInvalid,    kEnum},
    {rules::kSurfaceBufferInvalid,     kEnum},
    {rules::kTextargetNotFlat,         kEnum},
    {rules::kCopyFormatInvalid,        kOperation},
    // Another format has blocks of another size, and a region past the edge may cut one.
    {rules::kCompressedFormatChanged,  kValue},
    {rules::kCompressedFormatInvalid,  kValue},
    {rules::kRegionOutsideImage,       kOperation, "glCompressed"},
    // A wrong textarget is not the texture's either, and has other levels.
    {rules::kImageTargetInvalid,       kOperation, "glFramebufferTexture"},
    {rules::kTextureTargetInvalid,     kOperation, "glFramebufferTexture"},
    {rules::kAttachedTextureType,      kValue},
    // A texture with no images is neither immutable nor complete, and has no such level.
    {rules::kObjectUnknown,            kOperation, "glBindImageTexture"},
    {rules::kObjectUnknown,            kOperation, "glCopyImageSubData"},
    {rules::kImageTextureMultisampled, kOperation},
    {rules::kImageCopyIncomplete,      kValue},
    // No object is of a type that is none.
    {rules::kImageCopyTargetInvalid,   kValue},
    // A token that names no attachment point is not one of this framebuffer's.
    {rules::kAttachmentInvalid,        kOperation, "glGet"},
});

constexpr auto kReadings = std::to_array<Alternative>({
    {rules::kCopyIntoFloat,            GL_NO_ERROR, "", kBeforeEs30},
    {rules::kCopyComponentType,        GL_NO_ERROR, "", kBeforeEs30},
    {rules::kAttachedLevelNotStored,   GL_NO_ERROR, "", Condition(Term{Api::kEs31})},
    {rules::kAttachedImageCompressed,  GL_NO_ERROR},
    {rules::kMipmapSrgb,               GL_NO_ERROR, "", kEs30},
    {rules::kBorderNotZero,            kOperation, "glCompressed"},
    {rules::kImageTargetInvalid,       kOperation, "glCompressed"},
    {rules::kImageAccessInvalid,       kValue},
    // Shaders and the like are the host's, so texgate knows of none.
    {rules::kLabelledObjectUnknown,    GL_NO_ERROR},
});
// clang-format on

template <typename Table>
void AddFrom(const Table& table, const State& state, const Call& call, const Rule& rule,
             Tokens& errors) {
  for (const Alternative& row : table) {
    if (&row.rule == &rule && call.name.starts_with(row.calls) && state.Has(row.when))
      errors.Add(row.error);
  }
}

GLenum TokenOf(const Call& call, Arguments arguments, std::string_view parameter) {
  const std::optional<size_t> index = call.FindParameter(parameter);
  return index ? static_cast<GLenum>(std::get<int64_t>(arguments[*index])) : GL_NONE;
}

// The format that the call names, or else that of the image which it updates.
Format SubjectOf(const State& state, const Call& call, Arguments arguments) {
  if (!call.FindParameter("xoffset"))
    return Format::ForStorage(TokenOf(call, arguments, "internalformat"));
  const GLenum target = TokenOf(call, arguments, "target");
  if (FindToken(kTextureTargets, TextureTargetOf(target)) == nullptr) return {};
  const auto level = static_cast<GLint>(TokenOf(call, arguments, "level"));
  return state.BoundTexture(target).image(IndexOf(target, level)).format;
}

// Whether an extension's revisions, or its text and the core's, disagree on such a call.
bool IsUnsettled(const State& state, const Call& call, Arguments arguments) {
  const Format format = SubjectOf(state, call, arguments);
  // Only later revisions of EXT_texture_format_BGRA8888 have a sized format, or renderbuffers.
  if (format->effective == GL_BGRA8_EXT && !call.FindParameter("xoffset"))
    return !call.FindParameter("pixels") ||
           TokenOf(call, arguments, "internalformat") == GL_BGRA8_EXT;
  const Compression compression = format->layout.block.compression;
  if (compression == Compression::kEtc1)
    return call.name.starts_with("glCompressedTexSub") && state.Has(kExtTextureStorage);
  if (!format->compressed() || compression == Compression::kEtc2 ||
      compression == Compression::kAstc)
    return false;
  // The texts of S3TC, RGTC and BPTC are written for desktop GL, which compresses pixels of any
  // type and has other targets.
  const bool takes_blocks =
      call.name.starts_with("glCompressed") || call.name.starts_with("glTexStorage");
  return !takes_blocks || call.FindParameter("depth");
}

// Whether another reading has the pair read the colour buffer.
bool MayRead(const State& state, PixelFormat pair) {
  const ComponentType source = state.read_framebuffer->read_color()->image().format->layout.type;
  // EXT_render_snorm may add its pair to the core's, and not replace that.
  if (source == ComponentType::kSnorm) return pair == PixelFormat{GL_RGBA, GL_UNSIGNED_BYTE};
  // EXT_read_format_bgra may offer its packed types whatever the device's own pair is.
  return source == ComponentType::kUnorm && state.Has(kExtReadFormatBgra) &&
         pair.format == GL_BGRA_EXT &&
         (pair.type == GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT ||
          pair.type == GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT);
}

}  // namespace

void AddOverlaps(const State& state, const Call& call, const Rule& rule, Tokens& errors) {
  AddFrom(kOverlaps, state, call, rule, errors);
  // A draw has errors of its program and vertices, which are the host's.
  if (call.name.starts_with("glDraw") && call.FindParameter("mode")) errors.Add(kOperation);
  // Mending a size may also make the pixels fit their buffer.
  if (call.FindParameter("pixels") || call.FindParameter("imageSize")) {
    const bool packs = call.parameters().back().passing == Passing::kOut;
    if (state.PixelBuffer(packs ? Direction::kPack : Direction::kUnpack) != nullptr)
      errors.Add(kOperation);
  }
  // The engine looks no further into a framebuffer that is incomplete.
  if (rule.outcome.subject == Outcome::Subject::kFramebuffer && call.name != "glClear")
    errors.Add(GL_INVALID_OPERATION);
}

void AddReadings(const State& state, const Call& call, Arguments arguments, const Finding& finding,
                 Tokens& errors) {
  if (finding.refused) AddFrom(kReadings, state, call, finding.verdict.rule(), errors);
  if (IsUnsettled(state, call, arguments)) {
    for (const GLenum error : {kEnum, kValue, kOperation}) errors.Add(error);
    if (finding.verdict.Is(rules::kCompressedTarget) ||
        finding.verdict.Is(rules::kCopyDestinationForbidden) ||
        (finding.verdict.Is(rules::kUploadCombination) &&
         SubjectOf(state, call, arguments)->compressed()))
      errors.Add(GL_NO_ERROR);
  }
  // "Discarded, but do not generate an error" may be said of valid messages alone.
  if (call.name == "glDebugMessageInsert" && !state.IsEnabled(GL_DEBUG_OUTPUT)) {
    errors.Add(kEnum);
    errors.Add(kValue);
  }
  if (finding.verdict.Is(rules::kReadPairUnsupported) &&
      MayRead(state, {TokenOf(call, arguments, "format"), TokenOf(call, arguments, "type")}))
    errors.Add(GL_NO_ERROR);
  // ES 3.2 section 8.10: a negative base level is not a multisample texture's zero either.
  if (const TextureTarget* target = FindToken(kTextureTargets, TokenOf(call, arguments, "target"));
      finding.verdict.Is(rules::kParameterNegative) && target != nullptr &&
      IsMultisample(target->type) && TokenOf(call, arguments, "pname") == GL_TEXTURE_BASE_LEVEL)
    errors.Add(kOperation);
  // ES 3.2 section 10.5 only recommends this error.
  if (finding.verdict.Is(rules::kNegativeArgument) &&
      static_cast<GLint>(TokenOf(call, arguments, "first")) < 0)
    errors.Add(GL_NO_ERROR);
  // The buffers of a framebuffer are identical to its own, even if the mask names none of them.
  if (call.name == "glBlitFramebuffer" && state.read_framebuffer == state.draw_framebuffer)
    errors.Add(kOperation);
}

}  // namespace texgate::allowed
