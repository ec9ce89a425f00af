#include "tools/translate/painter.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "tools/translate/gl_arguments.h"
#include "tools/translate/shaders.h"
#include "tools/translate/suffix.h"

namespace texgate::translate {
namespace {

using child::GlReply;
using Fate = GlReply::Fate;
using Kind = GlArgument::Kind;

constexpr Rect kCanvas = {0, 0, 4, 1};
constexpr std::array<GLfloat, 6> kCoveringTriangle = {-1, -1, 3, -1, -1, 3};

// Each starts as 1, which is what those who only print the calls should find.
GlArgument OutputOf(size_t integers, const char* c_type) {
  const std::vector<GLint> ones(integers, 1);
  return Memory(Kind::kOutput, std::as_bytes(std::span(ones)), c_type);
}

GLuint FirstOf(const GlReply& reply) {
  GLuint value = 0;
  if (reply.output.size() >= sizeof(value)) std::memcpy(&value, reply.output.data(), sizeof(value));
  return value;
}

}  // namespace

bool HasCanvasOfBytes(const State& state) { return state.Has(kEs30) || state.Has(kOesRgb8Rgba8); }

Vector PlaceOfCompleteness(GLenum target) {
  if (target == GL_TEXTURE_CUBE_MAP || target == GL_TEXTURE_CUBE_MAP_ARRAY)
    return {1, 0.875F, 0.875F, 0};
  return {0.0625F, 0.0625F, 0.0625F, 0};
}

GlReply Painter::Do(std::string name, Arguments arguments, bool returns_name) {
  if (fate_ != Fate::kReturned) return {.fate = fate_};
  GlReply reply = gl_.Make({std::move(name), "", std::move(arguments), returns_name});
  fate_ = reply.fate;
  return reply;
}

void Painter::Undo(std::string name, Arguments arguments, std::string suffix) {
  undo_.push_back({std::move(name), std::move(suffix), std::move(arguments)});
}

GlReply Painter::Finish(GlReply reply) {
  for (const child::GlCall& call : std::exchange(undo_, {}))
    fate_ = std::max(fate_, gl_.Make(call).fate);
  reply.fate = std::exchange(fate_, Fate::kReturned);
  return reply;
}

int64_t Painter::Generate(const char* call) {
  GlArgument name = OutputOf(1, "GLuint");
  name.holds_names = true;
  return FirstOf(Do(call, {Integer(1), name}));
}

template <typename Object>
GlArgument Painter::NameOf(const Object* object) {
  return Name(object != nullptr ? names_.ToDriver(object->id()) : 0);
}

const Painter::Program& Painter::Use(const State& state, const std::string& shader) {
  const auto [entry, is_new] = programs_.try_emplace(shader);
  Program& program = entry->second;
  if (is_new) {
    const GlArgument name = Name(Do("glCreateProgram", {}, true).result);
    for (const auto& [stage, source] :
         {std::pair(GLenum{GL_VERTEX_SHADER}, VertexShader(state)), {GL_FRAGMENT_SHADER, shader}}) {
      const GlArgument compiled = Name(Do("glCreateShader", {Token(stage)}, true).result);
      Do("glShaderSource", {compiled, Integer(1), Text(source, Kind::kSource), Integer(0)});
      Do("glCompileShader", {compiled});
      Do("glAttachShader", {name, compiled});
    }
    Do("glBindAttribLocation", {name, Integer(0), Text("position")});
    Do("glLinkProgram", {name});
    if (FirstOf(Do("glGetProgramiv", {name, Token(GL_LINK_STATUS), OutputOf(1, "GLint")})) != 0) {
      program = {name.integer, Do("glGetUniformLocation", {name, Text("value")}, true).result,
                 Do("glGetUniformLocation", {name, Text("image")}, true).result};
    }
  }
  if (program.name == 0) fate_ = std::max(fate_, Fate::kMissing);
  Do("glUseProgram", {Name(program.name)});
  return program;
}

void Painter::Disable(const State& state, std::initializer_list<GLenum> capabilities) {
  for (const GLenum capability : capabilities) {
    if (!state.IsEnabled(capability)) continue;
    Do("glDisable", {Token(capability)});
    Undo("glEnable", {Token(capability)});
  }
}

GlReply Painter::Cover(const State& state, const Rect& area) {
  Disable(state, {GL_CULL_FACE, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_SAMPLE_ALPHA_TO_COVERAGE});
  if (triangle_ == 0) {
    triangle_ = Generate("glGenBuffers");
    Do("glBindBuffer", {Token(GL_ARRAY_BUFFER), Name(triangle_)});
    Do("glBufferData",
       {Token(GL_ARRAY_BUFFER), Integer(sizeof(kCoveringTriangle)),
        Memory(Kind::kInput, std::as_bytes(std::span(kCoveringTriangle)), "GLfloat"),
        Token(GL_STATIC_DRAW)});
    Do("glVertexAttribPointer",
       {Integer(0), Integer(2), Token(GL_FLOAT), Integer(0), Integer(0), Integer(0)});
    Undo("glBindBuffer", {Token(GL_ARRAY_BUFFER), NameOf(state.BoundBuffer(GL_ARRAY_BUFFER))});
  }
  Do("glViewport", {Integer(0), Integer(0), Integer(area.width), Integer(area.height)});
  Do("glEnableVertexAttribArray", {Integer(0)});
  Undo("glDisableVertexAttribArray", {Integer(0)});
  return Do("glDrawArrays",
            {{.integer = GL_TRIANGLES, .spelling = "GL_TRIANGLES"}, Integer(0), Integer(3)});
}

GlReply Painter::DrawNothing(const State& state, const child::GlCall& draw) {
  Use(state, FillShader(state));
  Do("glVertexAttrib4f", {Integer(0), Float(4), Float(4), Float(4), Float(1)});
  return Finish(Do(draw.name, draw.arguments));
}

GlReply Painter::Fill(const State& state, const Vector& color) {
  const Program& program = Use(state, FillShader(state));
  Do("glUniform4f",
     {Name(program.value), Float(color[0]), Float(color[1]), Float(color[2]), Float(color[3])});
  return Finish(Cover(state, state.draw_framebuffer->Bounds()));
}

void Painter::BindCanvas(const State& state) {
  const bool is_new = canvas_ == 0;
  if (is_new) canvas_ = Generate("glGenFramebuffers");
  Do("glBindFramebuffer", {Token(GL_FRAMEBUFFER), Name(canvas_)});
  Undo("glBindFramebuffer", {Token(GL_FRAMEBUFFER), NameOf(state.draw_framebuffer.get())});
  if (state.read_framebuffer != state.draw_framebuffer)
    Undo("glBindFramebuffer", {Token(GL_READ_FRAMEBUFFER), NameOf(state.read_framebuffer.get())});
  if (!is_new) return;
  const GlArgument buffer = Name(Generate("glGenRenderbuffers"));
  const bool has_bytes = HasCanvasOfBytes(state);
  Do("glBindRenderbuffer", {Token(GL_RENDERBUFFER), buffer});
  Undo("glBindRenderbuffer", {Token(GL_RENDERBUFFER), NameOf(state.renderbuffer.get())});
  Do("glRenderbufferStorage", {Token(GL_RENDERBUFFER), Token(has_bytes ? GL_RGBA8 : GL_RGBA4),
                               Integer(kCanvas.width), Integer(kCanvas.height)});
  Do("glFramebufferRenderbuffer",
     {Token(GL_FRAMEBUFFER), Token(GL_COLOR_ATTACHMENT0), Token(GL_RENDERBUFFER), buffer});
}

void Painter::OpenCanvasToColor(const State& state) {
  Disable(state, {GL_SCISSOR_TEST, GL_RASTERIZER_DISCARD});
  const Call& indexed = *FindCall("glColorMaski");
  const bool each_has_its_own = state.Has(*indexed.when);
  const auto buffers =
      std::span(state.settings.draw_buffers)
          .first(each_has_its_own ? static_cast<size_t>(state.caps.limits().draw_buffers) : 1);
  // Only what is changed for a draw buffer need be put back for it.
  const auto restore = [&](const std::string& call, Arguments arguments, ptrdiff_t index_at,
                           size_t index) {
    if (!each_has_its_own) return Undo(call, std::move(arguments));
    arguments.insert(arguments.begin() + index_at, Integer(static_cast<int64_t>(index)));
    Undo(call + "i", std::move(arguments), SuffixOf(state, indexed));
  };
  bool blends = false;
  bool masks = false;
  for (size_t i = 0; i < buffers.size(); ++i) {
    if (buffers[i].blends) {
      blends = true;
      restore("glEnable", {Token(GL_BLEND)}, 1, i);
    }
    if (const ColorMask& mask = buffers[i].mask; mask != DrawBufferSettings().mask) {
      masks = true;
      restore("glColorMask",
              {Integer(mask[0]), Integer(mask[1]), Integer(mask[2]), Integer(mask[3])}, 0, i);
    }
  }
  if (blends) Do("glDisable", {Token(GL_BLEND)});
  if (masks) Do("glColorMask", Arguments(4, Integer(1)));
}

GlReply Painter::ReadCanvas(const State& state) {
  if (const Buffer* buffer = state.PixelBuffer(Direction::kPack)) {
    Do("glBindBuffer", {Token(GL_PIXEL_PACK_BUFFER), Name(0)});
    Undo("glBindBuffer", {Token(GL_PIXEL_PACK_BUFFER), NameOf(buffer)});
  }
  for (const PixelStoreMode& mode : kPixelStoreModes) {
    const GLint value = state.settings.pack.*mode.value;
    if (mode.direction != Direction::kPack || mode.values != PixelStoreMode::Values::kCount ||
        value == 0)
      continue;
    Do("glPixelStorei", {Token(mode.token), Integer(0)});
    Undo("glPixelStorei", {Token(mode.token), Integer(value)});
  }
  return Do("glReadPixels",
            {Integer(0), Integer(0), Integer(kCanvas.width), Integer(kCanvas.height),
             Token(GL_RGBA), Token(GL_UNSIGNED_BYTE), OutputOf(kCanvas.width, "GLubyte")});
}

GlReply Painter::LookUp(const State& state, const std::string& shader, const Vector& place) {
  const Program& program = Use(state, shader);
  Do("glUniform1i",
     {Name(program.image), Integer(static_cast<int64_t>(state.settings.active_unit))});
  Do("glUniform4f",
     {Name(program.value), Float(place[0]), Float(place[1]), Float(place[2]), Float(place[3])});
  BindCanvas(state);
  OpenCanvasToColor(state);
  const GLenum error = Cover(state, kCanvas).error;
  GlReply reply = ReadCanvas(state);
  if (error != GL_NO_ERROR) reply.error = error;
  return Finish(std::move(reply));
}

// The swizzle tells a complete texture from an incomplete one whatever its texels are.
GlReply Painter::IsComplete(const State& state, GLenum target) {
  if (state.Has(kEs30)) {
    const TextureParameters& own = state.BoundTexture(target).parameters();
    Do("glTexParameteri", {Token(target), Token(GL_TEXTURE_SWIZZLE_R), Integer(GL_ONE)});
    Do("glTexParameteri", {Token(target), Token(GL_TEXTURE_SWIZZLE_A), Integer(GL_ZERO)});
    Undo("glTexParameteri", {Token(target), Token(GL_TEXTURE_SWIZZLE_R), Token(own.swizzle_r)});
    Undo("glTexParameteri", {Token(target), Token(GL_TEXTURE_SWIZZLE_A), Token(own.swizzle_a)});
  }
  return LookUp(state, CompletenessShader(state, target), PlaceOfCompleteness(target));
}

}  // namespace texgate::translate
