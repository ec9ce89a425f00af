#include "validation/state_queries.h"

#include <algorithm>
#include <optional>

#include "validation/common.h"
#include "validation/framebuffer_completeness.h"
#include "validation/object_queries.h"
#include "validation/reading.h"
#include "validation/settings.h"

namespace texgate {
namespace {

using Variable = Property<State>;

Answer Color(const std::array<GLfloat, 4>& color) {
  return {Meaning::kNumber, {color.begin(), color.end()}, true};
}

Answer CompressedFormats(const State& state) {
  Answer answer = {Meaning::kToken};
  for (const Format format : AllFormats()) {
    if (format->compressed() && state.caps.Can(Usage::kTexture, format))
      answer.values.push_back(format->name);
  }
  return answer;
}

Answer Version(const State& state, bool minor) {
  const std::string_view name = Info(state.caps.api()).name;  // "es3.1"
  return Answer::Numbers(name[minor ? 4 : 2] - '0');
}

GLbitfield FlagBits(const ContextFlags& flags) {
  return (flags.debug ? GL_CONTEXT_FLAG_DEBUG_BIT : 0U) |
         (flags.robust_access ? GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT : 0U) |
         (flags.no_error ? GL_CONTEXT_FLAG_NO_ERROR_BIT_KHR : 0U);
}

using S = const State&;
using D = const DrawBufferSettings&;
using I = const ImageUnit&;

// clang-format off
constexpr auto kVariables = std::to_array<Variable>({
    {GL_ACTIVE_TEXTURE, kAlways, [](S s) { return Answer::Of(Meaning::kToken, GL_TEXTURE0 + s.settings.active_unit); }},
    {GL_SAMPLER_BINDING, kEs30, [](S s) { return Answer::NameIn(Meaning::kSampler, s.unit().sampler); }},
    {GL_RENDERBUFFER_BINDING, kAlways, [](S s) { return Answer::NameIn(Meaning::kRenderbuffer, s.renderbuffer); }},
    {GL_FRAMEBUFFER_BINDING, kAlways, [](S s) { return Answer::NameIn(Meaning::kFramebuffer, s.draw_framebuffer); }},
    {GL_READ_FRAMEBUFFER_BINDING, kEs30, [](S s) { return Answer::NameIn(Meaning::kFramebuffer, s.read_framebuffer); }},
    {GL_READ_BUFFER, kEs30, [](S s) { return Answer::Token(s.read_framebuffer->ReadBuffer()); }},
    {GL_SAMPLES, kAlways, [](S s) { return Answer::Numbers(s.draw_framebuffer->Samples()); }},
    {GL_SAMPLE_BUFFERS, kAlways, [](S s) { return Answer::Numbers(s.draw_framebuffer->Samples() != 0); }},

    {GL_BLEND_COLOR, kAlways, [](S s) { return Color(s.settings.draw_buffers[0].blend.color); }},

    {GL_COLOR_CLEAR_VALUE, kAlways, [](S s) { return Color(s.settings.clear_color); }},
    {GL_DEPTH_CLEAR_VALUE, kAlways, [](S s) { return Answer{Meaning::kNumber, {s.settings.clear_depth}, true}; }},
    {GL_STENCIL_CLEAR_VALUE, kAlways, [](S s) { return Answer::Numbers(s.settings.clear_stencil); }},
    {GL_DEPTH_WRITEMASK, kAlways, [](S s) { return Answer::Boolean(s.settings.depth_mask); }},
    {GL_STENCIL_WRITEMASK, kAlways, [](S s) { return Answer::Of(Meaning::kBits, s.settings.stencil_front_mask); }},
    {GL_STENCIL_BACK_WRITEMASK, kAlways, [](S s) { return Answer::Of(Meaning::kBits, s.settings.stencil_back_mask); }},
    {GL_SCISSOR_BOX, kAlways, [](S s) {
       const Rect& box = s.settings.scissor;
       return Answer::Numbers(box.x, box.y, box.width, box.height); }},
    {GL_GENERATE_MIPMAP_HINT, kAlways, [](S s) { return Answer::Token(s.settings.mipmap_hint); }},
    {GL_FRAGMENT_SHADER_DERIVATIVE_HINT, kEs30, [](S s) { return Answer::Token(s.settings.derivative_hint); }},

    {GL_COMPRESSED_TEXTURE_FORMATS, kAlways, CompressedFormats},
    {GL_NUM_COMPRESSED_TEXTURE_FORMATS, kNative, [](S s) { return Answer::Numbers(CompressedFormats(s).values.size()); }},
    {GL_CONTEXT_FLAGS, kEs32, [](S s) { return Answer::Of(Meaning::kBits, FlagBits(s.flags)); }},
  {GL_RESET_NOTIFICATION_STRATEGY, kRobustReads, [](S s) {
    return Answer::Token(s.flags.notifies_reset ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION);
  }},
  {GL_CONTEXT_ROBUST_ACCESS_KHR, kKhrRobustness, [](S s) { return Answer::Boolean(s.flags.robust_access); }},
  {GL_MAX_DEBUG_MESSAGE_LENGTH, kDebugOutput, [](S) { return Answer::Numbers(kMaxDebugMessageLength); }},
  {GL_MAX_DEBUG_LOGGED_MESSAGES, kDebugOutput, [](S) { return Answer::Numbers(kMaxLoggedMessages); }},
  {GL_MAX_DEBUG_GROUP_STACK_DEPTH, kDebugOutput, [](S) { return Answer::Numbers(kMaxDebugGroups); }},
  {GL_MAX_LABEL_LENGTH, kDebugOutput, [](S) { return Answer::Numbers(kMaxLabelLength); }},
  {GL_DEBUG_GROUP_STACK_DEPTH, kDebugOutput, [](S s) { return Answer::Numbers(s.debug.groups.size() + 1); }},
  {GL_DEBUG_LOGGED_MESSAGES, kDebugOutput, [](S s) { return Answer::Numbers(s.debug.log.size()); }},
  {GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, kDebugOutput, [](S s) {
    return Answer::Numbers(s.debug.log.empty() ? 0 : s.debug.log.front().text.size() + 1);
  }},
  {GL_MAJOR_VERSION, kNativeEs30, [](S s) { return Version(s, false); }},
    {GL_MINOR_VERSION, kNativeEs30, [](S s) { return Version(s, true); }},
});

// The plain queries give draw buffer 0.
constexpr auto kDrawBufferVariables = std::to_array<Property<DrawBufferSettings>>({
    {GL_BLEND_EQUATION_RGB,   kIndexedBlending, [](D d) { return Answer::Token(d.blend.equation_rgb); }},
    {GL_BLEND_EQUATION_ALPHA, kIndexedBlending, [](D d) { return Answer::Token(d.blend.equation_alpha); }},
    {GL_BLEND_SRC_RGB,        kIndexedBlending, [](D d) { return Answer::Token(d.blend.source_rgb); }},
    {GL_BLEND_DST_RGB,        kIndexedBlending, [](D d) { return Answer::Token(d.blend.destination_rgb); }},
    {GL_BLEND_SRC_ALPHA,      kIndexedBlending, [](D d) { return Answer::Token(d.blend.source_alpha); }},
    {GL_BLEND_DST_ALPHA,      kIndexedBlending, [](D d) { return Answer::Token(d.blend.destination_alpha); }},
    {GL_COLOR_WRITEMASK,      kIndexedBlending,
     [](D d) { return Answer::Of(Meaning::kBoolean, d.mask[0], d.mask[1], d.mask[2], d.mask[3]); }},
});

constexpr auto kImageUnitVariables = std::to_array<Property<ImageUnit>>({
    {GL_IMAGE_BINDING_NAME,    kEs31, [](I i) { return Answer::NameIn(Meaning::kTexture, i.texture); }},
    {GL_IMAGE_BINDING_LEVEL,   kEs31, [](I i) { return Answer::Numbers(i.level); }},
    {GL_IMAGE_BINDING_LAYERED, kEs31, [](I i) { return Answer::Boolean(i.layered); }},
    {GL_IMAGE_BINDING_LAYER,   kEs31, [](I i) { return Answer::Numbers(i.layer); }},
    {GL_IMAGE_BINDING_ACCESS,  kEs31, [](I i) { return Answer::Token(i.access); }},
    {GL_IMAGE_BINDING_FORMAT,  kEs31, [](I i) { return Answer::Token(i.format); }},
});
// clang-format on

// In the order of ComponentSizes.
constexpr std::array<GLenum, 6> kBitsTokens = {GL_RED_BITS,   GL_GREEN_BITS, GL_BLUE_BITS,
                                               GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS};

Answer PixelStoreValue(const State& state, const PixelStoreMode& mode) {
  const GLint value = state.Store(mode.direction).*mode.value;
  if (mode.values == PixelStoreMode::Values::kFlag) return Answer::Boolean(value != 0);
  return Answer::Of(
      mode.values == PixelStoreMode::Values::kColorspace ? Meaning::kToken : Meaning::kNumber,
      value);
}

bool IsReadPair(GLenum pname) {
  return pname == GL_IMPLEMENTATION_COLOR_READ_FORMAT || pname == GL_IMPLEMENTATION_COLOR_READ_TYPE;
}

// If some profile has the variable, calls `use` with its condition and a function that finds its
// value. The read pair and the bits, which can fail, are not among these.
template <typename Use>
void LookUp(const State& state, GLenum pname, Use use) {
  if (const Variable* variable = FindToken(kVariables, pname))
    return use(variable->when, [&] { return variable->get(state); });
  if (const auto* variable = FindToken(kDrawBufferVariables, pname))
    return use(kAlways, [&] { return variable->get(state.settings.draw_buffers[0]); });
  if (const LimitInfo* limit = FindLimit(pname))
    return use(limit->when, [&] { return Answer::Numbers(state.caps.limits().*limit->value); });
  if (const Choice* capability = FindToken(kSwitches, pname))
    return use(capability->when, [&] { return Answer::Boolean(state.IsEnabled(pname)); });
  if (const PixelStoreMode* mode = FindToken(kPixelStoreModes, pname))
    return use(mode->when, [&] { return PixelStoreValue(state, *mode); });
  for (const TextureTarget& target : kTextureTargets) {
    if (target.binding != pname) continue;
    return use(target.when, [&] {
      return Answer::Of(Meaning::kTexture, state.BoundTexture(target.token).id().name);
    });
  }
  for (const BufferTarget& target : kBufferTargets) {
    if (target.binding != pname) continue;
    return use(target.when,
               [&] { return Answer::NameIn(Meaning::kBuffer, state.BoundBuffer(target.token)); });
  }
  if (const GLenum index = pname - GL_DRAW_BUFFER0;
      index < static_cast<GLenum>(state.caps.profile().limits().draw_buffers)) {
    use(kSeveralDrawBuffers,
        [&] { return Answer::Token(state.draw_framebuffer->DrawBuffer(static_cast<int>(index))); });
  }
}

Verdict CheckOneColorFormat(const Framebuffer& framebuffer, GLenum pname) {
  Format first;
  for (const Attachment& attachment : framebuffer.attachments()) {
    if (!framebuffer.DrawsTo(attachment)) continue;
    const Format format = attachment.image().format;
    if (!first) first = format;
    if (format->effective != first->effective) {
      return Broken<rules::kColorBitsAmbiguous>(first, attachment.point, format, pname);
    }
  }
  return {};
}

// ES 3.0 section 4.4.5.
Verdict QueryBits(const State& state, Answer& answer, size_t component) {
  const Framebuffer& framebuffer = *state.draw_framebuffer;
  const GLenum pname = kBitsTokens[component];
  const Attachment* attachment = framebuffer.At(GL_COLOR_ATTACHMENT0);
  if (pname == GL_DEPTH_BITS) {
    attachment = framebuffer.depth();
  } else if (pname == GL_STENCIL_BITS) {
    attachment = framebuffer.stencil();
  } else if (state.Has(kWebgl2)) {
    if (Verdict verdict = CheckOneColorFormat(framebuffer, pname)) return verdict;
  }
  answer = Answer::Numbers(
      attachment != nullptr ? ComponentSizes(state, framebuffer, *attachment)[component] : 0);
  return {};
}

// ES 3.0 section 4.3.2.
Verdict QueryReadPair(const State& state, Answer& answer, GLenum pname) {
  const Framebuffer& framebuffer = *state.read_framebuffer;
  if (CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER)) {
    return Broken<rules::kReadPairUndefined>(pname, framebuffer.id());
  }
  if (Verdict verdict = CheckReadImage(state)) return verdict;
  const PixelFormat pair = state.caps.OwnReadPair(framebuffer.read_color()->image().format);
  answer = Answer::Token(pname == GL_IMPLEMENTATION_COLOR_READ_FORMAT ? pair.format : pair.type);
  return {};
}

}  // namespace

Verdict QueryState(const State& state, Answer& answer, GLenum pname) {
  if (IsReadPair(pname)) return QueryReadPair(state, answer, pname);
  if (const auto* bits = std::find(kBitsTokens.begin(), kBitsTokens.end(), pname);
      bits != kBitsTokens.end()) {
    return QueryBits(state, answer, static_cast<size_t>(bits - kBitsTokens.begin()));
  }
  const Condition* unmet = &kNever;
  LookUp(state, pname, [&](const Condition& when, const auto& value) {
    unmet = state.Has(when) ? nullptr : &when;
    if (unmet == nullptr) answer = value();
  });
  if (unmet == nullptr) return {};
  const Verdict verdict = Broken<rules::kStateVariableInvalid>(ParameterName{"pname"}, pname);
  return unmet != &kNever ? verdict.Unless(*unmet) : verdict;
}

bool OwnsVariable(const State& state, GLenum pname) {
  if (FindToken(kSwitches, pname) != nullptr) return OwnsCapability(state, pname);
  if (pname == GL_FRAGMENT_SHADER_DERIVATIVE_HINT) return false;
  const auto binds = [pname](const BufferTarget& target) { return target.binding == pname; };
  if (state.flags.host_buffers && std::any_of(kBufferTargets.begin(), kBufferTargets.end(), binds))
    return false;
  bool owns = IsReadPair(pname) ||
              std::find(kBitsTokens.begin(), kBitsTokens.end(), pname) != kBitsTokens.end();
  LookUp(state, pname,
         [&](const Condition& when, const auto& /*value*/) { owns = state.Has(when); });
  return owns;
}

bool OwnsIndexedVariable(const State& state, GLenum pname) {
  const auto has = [&](const auto* row) { return row != nullptr && state.Has(row->when); };
  return has(FindToken(kImageUnitVariables, pname)) || has(FindToken(kDrawBufferVariables, pname));
}

Verdict QueryIndexedState(const State& state, Answer& answer, GLenum target, GLuint index) {
  const Limits& limits = state.caps.limits();
  if (const auto* variable = FindToken(kImageUnitVariables, target);
      variable != nullptr && state.Has(variable->when)) {
    if (Verdict verdict = CheckIndex("index", index, GL_MAX_IMAGE_UNITS, limits.image_units))
      return verdict;
    answer = variable->get(state.image_unit(index));
    return {};
  }
  if (Verdict verdict =
          CheckToken<rules::kStateVariableInvalid>(state, kDrawBufferVariables, "target", target))
    return verdict;
  if (Verdict verdict = CheckIndex("index", index, GL_MAX_DRAW_BUFFERS, limits.draw_buffers))
    return verdict;
  answer = FindToken(kDrawBufferVariables, target)->get(state.settings.draw_buffers[index]);
  return {};
}

std::vector<GLenum> IndexedVariableTokens() {
  return TokensOf(kImageUnitVariables, TokensOf(kDrawBufferVariables));
}

std::vector<GLenum> StateVariableTokens() {
  std::vector<GLenum> tokens = {GL_IMPLEMENTATION_COLOR_READ_FORMAT,
                                GL_IMPLEMENTATION_COLOR_READ_TYPE};
  for (const GLenum token : kBitsTokens) tokens.push_back(token);
  tokens = TokensOf(kDrawBufferVariables, std::move(tokens));
  for (const Variable& variable : kVariables) tokens.push_back(variable.token);
  for (const LimitInfo& limit : kLimits) tokens.push_back(limit.pname);
  for (const Choice& capability : kSwitches) tokens.push_back(capability.token);
  for (const PixelStoreMode& mode : kPixelStoreModes) tokens.push_back(mode.token);
  for (const TextureTarget& target : kTextureTargets) tokens.push_back(target.binding);
  for (const BufferTarget& target : kBufferTargets) tokens.push_back(target.binding);
  for (GLenum i = 0; i < kMaxColorAttachments; ++i) tokens.push_back(GL_DRAW_BUFFER0 + i);
  return tokens;
}

}  // namespace texgate
