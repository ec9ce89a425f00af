// Remedies for objects that are missing, unbound or in the wrong state.

#include <fmt/format.h>

#include <array>

#include "api/diagnosis/steps.h"
#include "api/diagnosis/wording.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

Proposal BindNew(const Situation& s, GLenum target, ObjectKind kind, std::string_view what) {
  return {fmt::format("generate a {} and bind it to {}", what, Text(target)),
          Create(target, FreshName(s, kind))};
}

Ideas BindNewTexture(const Situation& s) {
  return {
      {BindNew(s, TextureTargetOf(s.call.Token("target")), ObjectKind::kTexture, "new texture")}};
}

Ideas BindNewBuffer(const Situation& s) {
  return {{BindNew(s, s.Get<GLenum>("target"), ObjectKind::kBuffer, "buffer")}};
}

Ideas BindNewRenderbuffer(const Situation& s) {
  return {{BindNew(s, GL_RENDERBUFFER, ObjectKind::kRenderbuffer, "renderbuffer")}};
}

Ideas BindNewFramebuffer(const Situation& s) {
  return {{BindNew(s, s.Get<GLenum>("target"), ObjectKind::kFramebuffer, "framebuffer")}};
}

// The parameter by which the call names an object of that kind; empty if it has none.
std::optional<std::string_view> ParameterNaming(const Situation& s, ObjectKind kind) {
  for (const Parameter& parameter : s.call.call().parameters()) {
    if (parameter.meaning == MeaningOf(kind)) return parameter.name;
  }
  return std::nullopt;
}

Idea UseFreshName(const Situation& s, ObjectKind kind, std::string text) {
  const ObjectName fresh = FreshName(s, kind);
  const std::optional<std::string_view> parameter = ParameterNaming(s, kind);
  if (!parameter) return {};
  return {{std::move(text), {Generate(fresh)}, {s.Set(*parameter, fresh.name)}}};
}

Ideas GenerateName(const Situation& s) {
  const ObjectKind kind = s.Get<ObjectName>("object").kind;
  return {UseFreshName(
      s, kind, fmt::format("use a name that {} has returned", Generate({kind}).call().name))};
}

Ideas UseAnotherTexture(const Situation& s) {
  return {UseFreshName(s, ObjectKind::kTexture, "use another texture for this target")};
}

Ideas UseAnotherBuffer(const Situation& s) {
  return {UseFreshName(s, ObjectKind::kBuffer, "use another buffer for this target")};
}

// The target that the call would have the object bound to.
GLenum TargetFor(const Situation& s, ObjectName object) {
  if (object.kind == ObjectKind::kRenderbuffer) return GL_RENDERBUFFER;
  if (object.kind == ObjectKind::kFramebuffer)
    return FramebufferTarget(s.state, GL_DRAW_FRAMEBUFFER);
  if (object.kind == ObjectKind::kBuffer)
    return s.call.Has("label") ? GL_ARRAY_BUFFER : GL_TEXTURE_BUFFER;
  if (s.call.Has("srcName"))
    return s.call.Token(s.Get<ParameterName>("parameter").name == std::string_view("srcName")
                            ? "srcTarget"
                            : "dstTarget");
  if (s.call.Has("textarget")) return TextureTargetOf(s.call.Token("textarget"));
  return s.call.Has("layer") && !s.call.Has("layered") ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
}

// Brings an object into being, by binding its name for a moment.
Steps Materialize(const Situation& s, ObjectName object) {
  const GLenum target = TargetFor(s, object);
  ObjectName bound = {object.kind, 0};
  if (object.kind == ObjectKind::kTexture) bound = s.state.BoundTexture(target).id();
  if (object.kind == ObjectKind::kRenderbuffer && s.state.renderbuffer)
    bound = s.state.renderbuffer->id();
  if (object.kind == ObjectKind::kBuffer && s.state.BoundBuffer(target) != nullptr)
    bound = s.state.BoundBuffer(target)->id();
  if (object.kind == ObjectKind::kSampler) return {Generate(object)};
  if (object.kind == ObjectKind::kFramebuffer) bound = s.state.draw_framebuffer->id();
  return Join({s.state.NameInUse(object) ? Steps() : Steps{Generate(object)},
               {Bind(target, object), Bind(target, bound)}});
}

Ideas BindOnce(const Situation& s) {
  const auto object = s.Get<ObjectName>("object");
  if (object.name == 0) return {};
  const char* action = s.state.NameInUse(object) ? "bind" : "generate and bind";
  return {{{fmt::format("{} {} before this call", action, Text(object)), Materialize(s, object)}}};
}

Ideas SetFourValues(const Situation& s) {
  const bool sampler = s.call.Has("sampler");
  HeldCall call(sampler ? "glSamplerParameterfv" : "glTexParameterfv",
                {s.call.Value(sampler ? "sampler" : "target"), s.call.Value("pname"), 0});
  call.Apply({2, Edit::Part::kElement, 0, 3});
  return {{{.text = fmt::format("pass all four to {}", call.call().name), .replacement = call}}};
}

Ideas LeaveSamplingAlone(const Situation& /*s*/) {
  return {{LeaveOut("leave this call out: the texture is complete without it")}};
}

Ideas AttachOtherwise(const Situation& s) {
  const ObjectName fresh = FreshName(s, ObjectKind::kTexture);
  const auto target = s.Get<GLenum>("target");
  const GLenum framebuffer = s.call.Token("target");
  const GLenum point = s.call.Token("attachment");
  const Attachment same = {.texture = s.state.shared->textures.Share(s.call.Token("texture")),
                           .index = {0, s.call.Int("level")}};
  const HeldCall other_call = Attach(framebuffer, point, same);
  Idea other_form;
  if (&other_call.call() != &s.call.call()) {
    other_form.push_back(
        {.text = fmt::format("attach a {} with {}", Text(target), other_call.call().name),
         .replacement = other_call});
  }
  other_form.push_back({"attach a texture of the kind that this call takes",
                        Materialize(s, fresh),
                        {s.Set("texture", fresh.name)}});
  return {other_form};
}

Ideas Unmap(const Situation& s) {
  return {{{fmt::format("unmap {} first", Text(s.Get<ObjectName>("buffer"))),
            {{"glUnmapBuffer", {s.Get<GLenum>("target")}}}}}};
}

Ideas Map(const Situation& s) {
  const auto target = s.Get<GLenum>("target");
  const Buffer& buffer = *s.state.BoundBuffer(target);
  Steps steps;
  if (buffer.mapped()) steps.push_back({"glUnmapBuffer", {target}});
  if (buffer.size == 0) steps.push_back({"glBufferData", {target, 1, 0, buffer.usage}});
  const GLbitfield access =
      GL_MAP_WRITE_BIT | (s.call.Has("length") ? GL_MAP_FLUSH_EXPLICIT_BIT : 0);
  steps.push_back({"glMapBufferRange", {target, 0, std::max<int64_t>(buffer.size, 1), access}});
  return {{{fmt::format("map {}{} first", Text(buffer.id()), s.Get<const char*>("how")), steps}}};
}

Ideas EnlargeBuffer(const Situation& s) {
  const std::string_view offset = s.Get<ParameterName>("parameter").name;
  const GLenum target = s.call.Token(offset == "offset"       ? "target"
                                     : offset == "readOffset" ? "readTarget"
                                                              : "writeTarget");
  const Buffer& buffer = *s.state.BoundBuffer(target);
  const ByteCount needed = ByteCount(s.Get<int64_t>("offset")) + s.Get<int64_t>("size");
  if (buffer.mapped() || needed.too_large()) return {};
  return {{{fmt::format("give {} at least {} bytes", Text(buffer.id()), needed.value()),
            {{"glBufferData", {target, needed.value(), 0, buffer.usage}}}}}};
}

// ActiveTexture takes GL_TEXTURE0 + i and BindSampler takes i, and each is mistaken for the other.
Ideas AddTexture0(const Situation& s) {
  const int64_t unit = s.call.Value("texture");
  return {unit < kMaxTextureUnits ? Idea{{.edits = {s.Set("texture", GL_TEXTURE0 + unit)}}}
                                  : Idea()};
}

Ideas SubtractTexture0(const Situation& s) {
  const int64_t unit = s.call.Value("unit") - GL_TEXTURE0;
  return {unit >= 0 && unit < kMaxTextureUnits ? Idea{{.edits = {s.Set("unit", unit)}}} : Idea()};
}

constexpr auto kRemedies = std::to_array<Remedy>({
    {&rules::kNoTextureBound, BindNewTexture},
    {&rules::kStorageDefaultTexture, BindNewTexture},
    {&rules::kTextureImmutable, BindNewTexture},
    {&rules::kCopyFeedbackLoop, BindNewTexture},
    {&rules::kNoBufferBound, BindNewBuffer},
    {&rules::kNoRenderbufferBound, BindNewRenderbuffer},
    {&rules::kDefaultFramebufferBound, BindNewFramebuffer},
    {&rules::kNameNotCreated, GenerateName},
    {&rules::kTextureTypeFixed, UseAnotherTexture},
    {&rules::kBufferContentsMixed, UseAnotherBuffer},
    {&rules::kObjectMissing, BindOnce},
    {&rules::kObjectUnknown, BindOnce},
    {&rules::kParameterNotScalar, SetFourValues},
    {&rules::kMultisampleSamplerState, LeaveSamplingAlone},
    {&rules::kAttachedTextureType, AttachOtherwise},
    {&rules::kBufferMapped, Unmap},
    {&rules::kBufferNotMapped, Map},
    {&rules::kBufferRangeOutside, EnlargeBuffer},
    {&rules::kTextureUnitInvalid, AddTexture0},
    {&rules::kSamplerUnitInvalid, SubtractTexture0},
});

}  // namespace

std::span<const Remedy> ObjectRemedies() { return kRemedies; }

}  // namespace texgate::diagnosis
