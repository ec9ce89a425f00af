#include "tools/driver/shader_drawing.h"

#include <fmt/core.h>

#include <array>
#include <string>
#include <vector>

#include "tools/driver/images.h"
#include "tools/script/problem.h"

namespace texgate::driver {
namespace {

struct ShaderFunctions {
  FunctionFinder find;
  PFNGLATTACHSHADERPROC attach_shader = find.Required("glAttachShader");
  PFNGLBINDATTRIBLOCATIONPROC bind_attrib_location = find.Required("glBindAttribLocation");
  PFNGLCOMPILESHADERPROC compile_shader = find.Required("glCompileShader");
  PFNGLCREATEPROGRAMPROC create_program = find.Required("glCreateProgram");
  PFNGLCREATESHADERPROC create_shader = find.Required("glCreateShader");
  PFNGLDELETEPROGRAMPROC delete_program = find.Required("glDeleteProgram");
  PFNGLDELETESHADERPROC delete_shader = find.Required("glDeleteShader");
  PFNGLDRAWARRAYSPROC draw_arrays = find.Required("glDrawArrays");
  PFNGLENABLEVERTEXATTRIBARRAYPROC enable_attrib = find.Required("glEnableVertexAttribArray");
  PFNGLGETPROGRAMINFOLOGPROC get_program_log = find.Required("glGetProgramInfoLog");
  PFNGLGETPROGRAMIVPROC get_program = find.Required("glGetProgramiv");
  PFNGLGETUNIFORMLOCATIONPROC get_uniform_location = find.Required("glGetUniformLocation");
  PFNGLLINKPROGRAMPROC link_program = find.Required("glLinkProgram");
  PFNGLSHADERSOURCEPROC shader_source = find.Required("glShaderSource");
  PFNGLUNIFORM1FPROC uniform = find.Required("glUniform1f");
  PFNGLUSEPROGRAMPROC use_program = find.Required("glUseProgram");
  PFNGLVERTEXATTRIBPOINTERPROC attrib_pointer = find.Required("glVertexAttribPointer");
  PFNGLVIEWPORTPROC viewport = find.Required("glViewport");
};

constexpr std::array<GLfloat, 6> kCoveringTriangle = {-1, -1, 3, -1, -1, 3};

struct Sources {
  std::string vertex;
  std::string fill;
  std::string sample;  // Writes white if the texture is complete, else black.
};

// Two corners are sampled, as a part of a compressed block may decode to black.
Sources FloatSources() {
  const std::string precision = R"(
#ifdef GL_FRAGMENT_PRECISION_HIGH
#define BEST highp
#else
#define BEST mediump
#endif
precision BEST float;
)";
  return {"attribute vec4 position; void main() { gl_Position = position; }",
          precision + "uniform float value; void main() { gl_FragColor = vec4(value); }",
          precision + R"(uniform BEST sampler2D image;
bool shows(float at) { return texture2D(image, vec2(at)) != vec4(0, 0, 0, 1); }
void main() { gl_FragColor = vec4(shows(0.125) || shows(0.875)); })"};
}

// `prefix` is GLSL's "i" or "u".
Sources IntegerSources(const char* prefix) {
  constexpr const char* kStart = "#version 300 es\nprecision highp float; precision highp int;\n";
  return {fmt::format("{}in vec4 position; void main() {{ gl_Position = position; }}", kStart),
          fmt::format("{0}uniform float value; out {1}vec4 color;\n"
                      "void main() {{ color = {1}vec4(value); }}",
                      kStart, prefix),
          fmt::format("{}uniform highp {}sampler2D image; out vec4 color;\n"
                      "void main() {{ color = vec4(bool(texture(image, vec2(0.5)).r)); }}",
                      kStart, prefix)};
}

class ShaderDrawing : public Drawing {
 public:
  explicit ShaderDrawing(const GlFunctions& gl) : gl_(gl), shaders_{gl.find} {}
  ShaderDrawing(const ShaderDrawing&) = delete;
  ShaderDrawing& operator=(const ShaderDrawing&) = delete;
  ~ShaderDrawing() override {
    for (const GLuint program : fills_) shaders_.delete_program(program);
    for (const GLuint program : samples_) shaders_.delete_program(program);
  }

  // Returns what went wrong; empty if nothing did.
  std::string Prepare(Api api) {
    if (!shaders_.find.missing().empty()) return "it has no " + shaders_.find.missing();
    std::vector<Sources> all = {FloatSources()};
    if (kEs30.Holds(api, {})) all.insert(all.end(), {IntegerSources("i"), IntegerSources("u")});
    for (const Sources& sources : all) {
      fills_.push_back(Link(sources.vertex, sources.fill));
      samples_.push_back(Link(sources.vertex, sources.sample));
      for (const GLuint program : {fills_.back(), samples_.back()}) {
        if (std::string problem = ProblemOf(program); !problem.empty()) return problem;
      }
    }
    shaders_.viewport(0, 0, kImageSize, kImageSize);
    shaders_.attrib_pointer(0, 2, GL_FLOAT, GL_FALSE, 0, kCoveringTriangle.data());
    shaders_.enable_attrib(0);
    // ES 2.0 promises no one format that renders.
    for (const char* name : {"RGBA/UNSIGNED_BYTE", "RGBA4", "RGB565", "RGB5_A1"}) {
      const query::FormatFacts format = query::FindFormat(name).value();
      canvas_ = MakeBuffer(gl_, &format);
      if (canvas_.outcome) return "";
    }
    return "no framebuffer is complete";
  }

  bool IsTextureComplete(ValueType type) override {
    gl_.bind_framebuffer(GL_FRAMEBUFFER, canvas_.framebuffer.name());
    // Black first, so that a draw that is dropped does not show the last answer.
    Fill(ValueType::kFloat, 0);
    shaders_.use_program(ProgramFor(type, samples_));
    shaders_.draw_arrays(GL_TRIANGLES, 0, 3);
    std::array<GLubyte, 4> pixel = {};
    gl_.read_pixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
    return gl_.TakeError() == GL_NO_ERROR && pixel[0] != 0;
  }

  void Fill(ValueType type, float value) override {
    const GLuint program = ProgramFor(type, fills_);
    shaders_.use_program(program);
    shaders_.uniform(shaders_.get_uniform_location(program, "value"), value);
    shaders_.draw_arrays(GL_TRIANGLES, 0, 3);
  }

 private:
  // ES 2.0 has only floats.
  static GLuint ProgramFor(ValueType type, const std::vector<GLuint>& programs) {
    const auto index = static_cast<size_t>(type);
    return programs[index < programs.size() ? index : 0];
  }

  void AddShader(GLuint program, GLenum stage, const char* source) const {
    const GLuint shader = shaders_.create_shader(stage);
    shaders_.shader_source(shader, 1, &source, nullptr);
    shaders_.compile_shader(shader);
    shaders_.attach_shader(program, shader);
    shaders_.delete_shader(shader);
  }

  GLuint Link(const std::string& vertex, const std::string& fragment) const {
    const GLuint program = shaders_.create_program();
    AddShader(program, GL_VERTEX_SHADER, vertex.c_str());
    AddShader(program, GL_FRAGMENT_SHADER, fragment.c_str());
    shaders_.bind_attrib_location(program, 0, "position");
    shaders_.link_program(program);
    return program;
  }

  std::string ProblemOf(GLuint program) const {
    GLint linked = GL_FALSE;
    shaders_.get_program(program, GL_LINK_STATUS, &linked);
    if (linked != GL_FALSE) return "";
    std::array<GLchar, 256> log = {};
    shaders_.get_program_log(program, log.size() - 1, nullptr, log.data());
    return "a program does not link: " + script::Printable(log.data());
  }

  const GlFunctions& gl_;
  ShaderFunctions shaders_;
  std::vector<GLuint> fills_;  // Both by ValueType.
  std::vector<GLuint> samples_;
  Buffer canvas_;
};

}  // namespace

std::variant<std::unique_ptr<Drawing>, Failure> MakeShaderDrawing(const GlFunctions& gl, Api api) {
  auto drawing = std::make_unique<ShaderDrawing>(gl);
  const std::string problem = drawing->Prepare(api);
  if (!problem.empty()) return Failure{"cannot draw with this driver: " + problem};
  return drawing;
}

}  // namespace texgate::driver
