#include "tests/faults/snapshot.h"

#include <array>
#include <initializer_list>
#include <span>
#include <vector>

#include "tests/faults/world.h"

// A query that the profile or the object has no answer to is refused, the same way each time.
namespace texgate::host {
namespace {

using Numbers = std::vector<int64_t>;

template <typename Query, typename... Arguments>
std::string Ask(std::string_view what, std::initializer_list<GLenum> pnames, Query query,
                Arguments... arguments) {
  std::string line(what);
  for (const GLenum pname : pnames) {
    std::array<GLint, 4> values = {-1};
    query(arguments..., pname, values.data());
    line.append(" ").append(std::to_string(values[0]));
  }
  return line + "\n";
}

std::string Heading(const char* kind, GLenum identifier, GLuint name) {
  return kind + std::to_string(name) + " " + Label(identifier, name) + "\n";
}

std::string Pixels() {
  if (GL(glCheckFramebufferStatus)(GL_READ_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) return "";
  std::array<uint32_t, 16> pixels = {};
  GL(glReadPixels)(0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
  return Line("pixels", pixels);
}

// For texels that cannot be attached.
std::string Sample(GLenum target) {
  std::array<GLfloat, 4> texel = {};
  GL(tgSample)(target, 0.1F, 0.1F, 0, 0, texel.data());
  return Line("sample", texel);
}

std::string DescribeDraw(const Context& context) {
  static constexpr std::array<tg_enum, 1> kType = {GL_SAMPLER_2D};
  static constexpr std::array<int32_t, 1> kUnit = {0};
  const Draw draw = context.PrepareDraw({kType, kUnit});
  if (!draw) return Line("refused draw", Numbers{draw.error});
  const tg_texture_binding& unit = *draw.textures()[0];
  const tg_draw_state& state = *draw.state;
  std::string seen =
      Line("draw", Numbers{unit.fallback, unit.base.format, unit.base.width, unit.last_level,
                           unit.sampler->min_filter, state.framebuffer, state.width, state.samples,
                           state.area.width, state.depth != nullptr, state.stencil != nullptr});
  for (const tg_attachment* color : draw.colors()) {
    if (color != nullptr)
      seen += Line("color", Numbers{color->image.format, color->plane.level, color->plane.layer});
  }
  return seen;
}

// Shows which messages the filter lets through.
std::string DescribeDebugState() {
  void* callback = nullptr;
  GL(glGetPointerv)(GL_DEBUG_CALLBACK_FUNCTION, &callback);
  Numbers seen = {Integer(GL_DEBUG_GROUP_STACK_DEPTH), callback != nullptr};
  for (GLuint id = 1; id <= kNames && callback == nullptr; ++id) {
    GL(glDebugMessageInsert)
    (GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, GL_DEBUG_SEVERITY_HIGH, -1, "");
    seen.push_back(
        GL(glGetDebugMessageLog)(1, 0, nullptr, nullptr, nullptr, nullptr, nullptr, nullptr));
  }
  return Line("debug", seen);
}

std::string DescribeTexture(GLuint name) {
  const GLenum target = kTargetOfName[name - 1];
  const GLenum image = target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : target;
  const bool layered = target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY;
  GL(glBindTexture)(target, name);
  std::string seen =
      Heading("texture ", GL_TEXTURE, name) + Sample(target) +
      Ask("parameters",
          {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_IMMUTABLE_LEVELS, GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES},
          GL(glGetTexParameteriv), target);
  for (GLint level = 0; level < 3; ++level) {
    seen += Ask("level", {GL_TEXTURE_WIDTH, GL_TEXTURE_INTERNAL_FORMAT},
                GL(glGetTexLevelParameteriv), image, level);
    AttachTexture(0);
    if (layered) {
      GL(glFramebufferTextureLayer)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, name, level, 0);
    } else {
      GL(glFramebufferTexture2D)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, image, name, level);
    }
    seen += Pixels();
  }
  GL(glBindTexture)(target, 0);
  return seen;
}

std::string DescribeRenderbuffer(GLuint name) {
  GL(glBindRenderbuffer)(GL_RENDERBUFFER, name);
  GL(glFramebufferRenderbuffer)(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, name);
  std::string seen =
      Heading("renderbuffer ", GL_RENDERBUFFER, name) + Pixels() +
      Ask("image",
          {GL_RENDERBUFFER_WIDTH, GL_RENDERBUFFER_INTERNAL_FORMAT, GL_RENDERBUFFER_SAMPLES},
          GL(glGetRenderbufferParameteriv), GLenum{GL_RENDERBUFFER});
  GL(glBindRenderbuffer)(GL_RENDERBUFFER, 0);
  return seen;
}

std::string DescribeBuffer(const Context& observer, GLuint name) {
  GL(glBindBuffer)(GL_COPY_READ_BUFFER, name);
  std::string seen = Heading("buffer ", GL_BUFFER, name) +
                     Ask("store", {GL_BUFFER_USAGE, GL_BUFFER_MAPPED}, GL(glGetBufferParameteriv),
                         GLenum{GL_COPY_READ_BUFFER});
  const tg_buffer buffer = observer.FindBuffer(name).value();
  seen += Line("words", std::span(static_cast<const uint32_t*>(buffer.data),
                                  static_cast<size_t>(buffer.bytes) / 4));
  GL(glBindBuffer)(GL_COPY_READ_BUFFER, 0);
  return seen;
}

}  // namespace

std::string DescribeContext(const Context& context) {
  std::string seen =
      Ask("bindings",
          {GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_3D, GL_TEXTURE_BINDING_CUBE_MAP,
           GL_TEXTURE_BINDING_2D_ARRAY, GL_SAMPLER_BINDING, GL_RENDERBUFFER_BINDING,
           GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING, GL_PIXEL_PACK_BUFFER_BINDING,
           GL_PIXEL_UNPACK_BUFFER_BINDING, GL_RED_BITS, GL_DEPTH_BITS, GL_READ_BUFFER},
          GL(glGetIntegerv));
  GLint image = -1;
  GL(glGetIntegeri_v)(GL_IMAGE_BINDING_NAME, 1, &image);
  seen += Line("image unit", Numbers{image}) + DescribeDebugState();
  for (GLuint name = 1; name <= kNames; ++name) {
    if (GL(glIsFramebuffer)(name)) seen += Heading("framebuffer ", GL_FRAMEBUFFER, name);
  }
  if (Integer(GL_DRAW_FRAMEBUFFER_BINDING) != 0) {
    for (const GLenum point : std::to_array<GLenum>({GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1,
                                                     GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT3,
                                                     GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT})) {
      seen += Ask("attachment",
                  {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME},
                  GL(glGetFramebufferAttachmentParameteriv), GLenum{GL_DRAW_FRAMEBUFFER}, point);
    }
  }
  if (Integer(GL_PIXEL_PACK_BUFFER_BINDING) == 0) seen += Pixels();
  seen += DescribeDraw(context);
  context.PrepareDraw({});
  GL(glGetError)();
  return seen;
}

void PrepareObserver() {
  GLuint name = 0;
  GL(glGenSamplers)(1, &name);
  GL(glSamplerParameteri)(name, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  GL(glSamplerParameteri)(name, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  GL(glBindSampler)(0, name);
  GL(glGenFramebuffers)(1, &name);
  GL(glBindFramebuffer)(GL_FRAMEBUFFER, name);
}

std::string DescribeSharedObjects(const Context& observer) {
  std::string seen;
  for (GLuint name = 1; name <= kTargetOfName.size(); ++name) {
    if (GL(glIsTexture)(name)) seen += DescribeTexture(name);
  }
  for (GLuint name = 1; name <= kNames; ++name) {
    if (GL(glIsRenderbuffer)(name)) seen += DescribeRenderbuffer(name);
    if (GL(glIsBuffer)(name)) seen += DescribeBuffer(observer, name);
    if (GL(glIsSampler)(name))
      seen += Heading("sampler ", GL_SAMPLER, name) +
              Ask("filter", {GL_TEXTURE_MIN_FILTER}, GL(glGetSamplerParameteriv), name);
  }
  AttachTexture(0);
  return seen;
}

std::string DescribeEglImage(void* handle) {
  GL(glGetError)();
  GL(glEGLImageTargetTexture2DOES)(GL_TEXTURE_2D, handle);
  std::string seen = Line("EGL image", Numbers{GL(glGetError)()});
  seen += Sample(GL_TEXTURE_2D);
  DefineSquare(0, {});  // Lets go of it.
  return seen;
}

}  // namespace texgate::host
