#include "tools/sequence/builder.h"

#include <algorithm>
#include <array>
#include <utility>

#include "tools/script/signature.h"
#include "tools/sequence/draft.h"
#include "tools/sequence/format_choice.h"
#include "validation/framebuffer_completeness.h"

namespace texgate::sequence {
namespace {

struct NamingCalls {
  std::string_view generate;
  std::string_view remove;
  std::string_view list;
};

// In the order of ObjectKind.
constexpr auto kNamingCalls = std::to_array<NamingCalls>({
    {"glGenTextures", "glDeleteTextures", "textures"},
    {"glGenSamplers", "glDeleteSamplers", "samplers"},
    {"glGenRenderbuffers", "glDeleteRenderbuffers", "renderbuffers"},
    {"glGenFramebuffers", "glDeleteFramebuffers", "framebuffers"},
    {"glGenBuffers", "glDeleteBuffers", "buffers"},
});

const Call& Named(std::string_view call) { return *script::FindSignature(call)->call; }

// A side of 0 is left to chance.
std::vector<Intent::Pin> Sized(int32_t side, std::vector<Intent::Pin> pins) {
  if (side != 0) pins.insert(pins.end(), {{"width", side}, {"height", side}});
  return pins;
}

}  // namespace

void Builder::Add(std::string_view call, std::vector<Intent::Pin> pins, Format format) {
  intents_.push_back({&Named(call), std::move(pins), format});
}

void Builder::AddOneOf(std::initializer_list<std::string_view> calls,
                       std::vector<Intent::Pin> pins) {
  std::string_view call = random.Pick(calls);
  while (!Has(call) && !random.OneIn(16)) call = random.Pick(calls);
  Add(call, std::move(pins));
}

bool Builder::Has(std::string_view call) const { return state.Has(*Named(call).when); }

TextureType Builder::DrawType() {
  if (random.OneIn(3)) return TextureType::k2D;
  const TextureTarget* target = &random.Pick(kTextureTargets);
  while (!state.Has(target->when)) target = &random.Pick(kTextureTargets);
  return target->type;
}

Format Builder::DrawDepthStencilFormat() {
  Format format = DrawFormat(state.caps, random, Usage::kRender);
  while (format->is_color()) format = DrawFormat(state.caps, random, Usage::kRender);
  return format;
}

GLuint Builder::NewName(ObjectKind kind) {
  const NamingCalls& calls = kNamingCalls[static_cast<size_t>(kind)];
  const auto taken = [&](GLuint name) {
    return std::find(taken_.begin(), taken_.end(), ObjectName{kind, name}) != taken_.end();
  };
  GLuint name = 1;
  while (name <= kLastName && (taken(name) || state.NameInUse({kind, name}))) ++name;
  if (name > kLastName) {
    name = static_cast<GLuint>(random.Between(1, kLastName));
    for (GLuint i = 0; i < kLastName && taken(name); ++i) name = name % kLastName + 1;
    Add(calls.remove, {{calls.list, name}});
  }
  Add(calls.generate, {{calls.list, name}});
  taken_.push_back({kind, name});
  return name;
}

GLuint Builder::NewBuffer(GLenum target, int64_t bytes) {
  const GLuint name = NewName(ObjectKind::kBuffer);
  Add("glBindBuffer", {{"target", target}, {"buffer", name}});
  Add("glBufferData", {{"target", target}, {"size", bytes}});
  return name;
}

GLuint Builder::NewTexture(const TextureShape& shape) {
  const GLenum target = TargetOf(shape.type).token;
  const GLuint name = NewName(ObjectKind::kTexture);
  Add("glBindTexture", {{"target", target}, {"texture", name}});
  if (shape.type == TextureType::kBuffer) {
    const GLuint buffer = NewBuffer(GL_TEXTURE_BUFFER, 64);
    AddOneOf({"glTexBuffer", "glTexBufferRange"}, {{"target", target}, {"buffer", buffer}});
  } else if (shape.type == TextureType::kExternal) {
    const int image = random.Between(1, 2);
    Add("tgCreateImage", {{"image", image}});
    Add("glEGLImageTargetTexture2DOES", {{"target", target}, {"image", image}});
  } else {
    DefineImages(shape, target, shape.side);
  }
  return name;
}

void Builder::DefineImages(const TextureShape& shape, GLenum target, int32_t side) {
  const bool deep = TargetOf(shape.type).dimensions == 3;
  if (IsMultisample(shape.type)) {
    std::vector<Intent::Pin> pins = Sized(side, {{"target", target}});
    if (shape.samples != 0) pins.push_back({"samples", shape.samples});
    return Add(deep ? "glTexStorage3DMultisample" : "glTexStorage2DMultisample", pins,
               shape.format);
  }
  const Format format = shape.format
                            ? shape.format
                            : DrawFormat(state.caps, random, Usage::kTexture, shape.immutable);
  const std::string_view storage = deep ? "glTexStorage3D" : "glTexStorage2D";
  if (format->sized() && Has(storage) && (shape.immutable || random.OneIn(2)))
    return Add(storage, Sized(side, {{"target", target}}), format);

  const bool cube = shape.type == TextureType::kCubeMap;
  if (side == 0 && random.OneIn(cube ? 4 : 3)) {
    side = format->compressed() ? 4 : random.Pick({2, 2, cube ? 1 : 4});
    return DefineLevels(shape.type, format, side, Log2(side));
  }
  DefineLevels(shape.type, format, side, 0);
  if (random.OneIn(3)) return Add("glGenerateMipmap", {{"target", target}});
  const auto filter = random.Pick<GLenum>({GL_NEAREST, GL_LINEAR});
  if (shape.side == 0) SetFilters(target, filter, filter);
}

void Builder::DefineLevels(TextureType type, Format format, int32_t side, int last_level) {
  const bool deep = TargetOf(type).dimensions == 3;
  const std::string_view plain = deep ? "glTexImage3D" : "glTexImage2D";
  const std::string_view blocks = deep ? "glCompressedTexImage3D" : "glCompressedTexImage2D";
  for (int level = 0; level <= last_level; ++level) {
    for (int face = 0; face < FaceCount(type); ++face) {
      std::vector<Intent::Pin> pins = {{"target", ImageTargetOf(type, face)}, {"level", level}};
      if (last_level > 0 && type == TextureType::k3D) pins.push_back({"depth", 1});
      Add(format->compressed() ? blocks : plain, Sized(level == 0 ? side : 0, pins), format);
    }
  }
}

void Builder::SetFilters(GLenum target, GLenum minification, GLenum magnification) {
  Add("glTexParameteri",
      {{"target", target}, {"pname", GL_TEXTURE_MIN_FILTER}, {"param", minification}});
  if (magnification == GL_LINEAR) return;
  Add("glTexParameteri",
      {{"target", target}, {"pname", GL_TEXTURE_MAG_FILTER}, {"param", magnification}});
}

GLuint Builder::NewFramebuffer(const FramebufferShape& shape) {
  const GLuint name = NewName(ObjectKind::kFramebuffer);
  Add("glBindFramebuffer", {{"target", shape.target}, {"framebuffer", name}});
  const int colors = std::min(shape.colors, state.caps.limits().color_attachments);
  for (int i = 0; i < colors; ++i) {
    // Some are merely texture formats, which may not render.
    const Usage usage = random.OneIn(6) ? Usage::kTexture : Usage::kRender;
    const bool given = shape.color && (i == 0 || random.OneIn(2));
    Attach(shape, ColorAttachment(i),
           given ? shape.color : DrawColorFormat(state.caps, random, usage));
  }
  if (shape.depth_stencil)
    Attach(shape, ProperAttachment(shape.depth_stencil), shape.depth_stencil);
  if (colors > 1) Add("glDrawBuffers");
  return name;
}

TextureType Builder::DrawAttachedType(bool layered, bool multisample) {
  TextureType type = multisample ? TextureType::k2DMultisample : TextureType::k2D;
  for (int tries = layered ? 6 : random.Between(0, 1); tries > 0 && !IsLayered(type); --tries) {
    const TextureType other = DrawType();
    if (multisample ? IsMultisample(other) : HasMipmaps(other)) type = other;
  }
  return type;
}

void Builder::Attach(const FramebufferShape& shape, GLenum point, Format format) {
  const int32_t side = random.OneIn(16) ? DrawSize(random) : shape.side;
  const int samples = random.OneIn(16) ? random.Between(0, 4) : shape.samples;
  const bool implicit =
      samples != 0 && Has("glFramebufferTexture2DMultisampleEXT") && random.OneIn(2);
  std::vector<Intent::Pin> pins = {{"target", shape.target}, {"samples", samples}};
  if (point == GL_DEPTH_STENCIL_ATTACHMENT && random.OneIn(3))
    point = random.Pick<GLenum>({GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT});
  pins.push_back({"attachment", point});

  const bool as_texture = state.caps.Can(Usage::kTexture, format) &&
                          (samples == 0 || implicit || Has("glTexStorage2DMultisample"));
  if (!as_texture ||
      (state.caps.Can(Usage::kRenderbuffer, format) && !shape.layered && random.OneIn(2))) {
    const GLuint name = NewName(ObjectKind::kRenderbuffer);
    Add("glBindRenderbuffer", {{"renderbuffer", name}});
    const std::string_view multisample =
        implicit ? "glRenderbufferStorageMultisampleEXT" : "glRenderbufferStorageMultisample";
    Add(samples == 0 ? "glRenderbufferStorage" : multisample,
        {{"width", side}, {"height", side}, {"samples", samples}}, format);
    pins.push_back({"renderbuffer", name});
    return Add("glFramebufferRenderbuffer", pins);
  }

  const TextureType type =
      implicit ? TextureType::k2D : DrawAttachedType(shape.layered, samples != 0);
  pins.push_back({"texture", NewTexture({type, format, side, samples})});
  if (!random.OneIn(8)) pins.push_back({"level", 0});
  if (implicit) return Add("glFramebufferTexture2DMultisampleEXT", pins);
  if (Has("glFramebufferTexture") && (shape.layered || random.OneIn(8)))
    return Add("glFramebufferTexture", pins);
  if (TargetOf(type).dimensions == 2) return Add("glFramebufferTexture2D", pins);
  Add(Has("glFramebufferTextureLayer") ? "glFramebufferTextureLayer" : "glFramebufferTexture3DOES",
      pins);
}

}  // namespace texgate::sequence
