#include "tools/watch/live_programs.h"

#include <algorithm>
#include <array>
#include <string>

#include "tools/watch/hook.h"

namespace texgate::watch {
namespace {

// Calls `write` with the size of a buffer, a place for the length, and the buffer.
template <typename Write>
std::string TextOfAtMost(GLint size, Write write) {
  std::string text(static_cast<size_t>(std::max(size, 1)), '\0');
  GLsizei length = 0;
  write(static_cast<GLsizei>(text.size()), &length, text.data());
  text.resize(static_cast<size_t>(length));
  return text;
}

}  // namespace

driver::FunctionFinder LivePrograms::Finder() { return driver::FunctionFinder(DriverFunction); }

// A program may be rid of its shaders before it is drawn with.
void LivePrograms::AfterLink(GLuint program) {
  ++known_.changes;
  known_.samplers.erase(program);
  if (find_.missing().empty() && is_program_(program) == GL_TRUE)
    known_.samplers[program] = ActiveSamplers(program);
}

const std::vector<audit::Lookup>& LivePrograms::Lookups(bool of_dispatch) {
  if (!find_.missing().empty() || (changes_seen_ == known_.changes && of_dispatch_ == of_dispatch))
    return lookups_;
  changes_seen_ = known_.changes;
  of_dispatch_ = of_dispatch;
  lookups_.clear();
  for (const GLuint program : CurrentPrograms(of_dispatch)) {
    const auto [known, is_new] = known_.samplers.try_emplace(program);
    if (is_new) known->second = ActiveSamplers(program);
    for (const auto& [type, location, use] : known->second) {
      GLint unit = 0;
      get_uniform_(program, location, &unit);
      lookups_.push_back({{type, static_cast<size_t>(unit)}, use != glsl::Use::kAlways});
    }
  }
  return lookups_;
}

std::vector<GLuint> LivePrograms::CurrentPrograms(bool of_dispatch) const {
  GLint name = 0;
  get_integer_(GL_CURRENT_PROGRAM, &name);
  if (name != 0) return {static_cast<GLuint>(name)};
  if (api_ >= Api::kEs31 && get_pipeline_ != nullptr)
    get_integer_(GL_PROGRAM_PIPELINE_BINDING, &name);
  if (name == 0) return {};
  std::vector<GLenum> stages = {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER};
  if (api_ >= Api::kEs32)
    stages.insert(stages.end(),
                  {GL_GEOMETRY_SHADER, GL_TESS_CONTROL_SHADER, GL_TESS_EVALUATION_SHADER});
  if (of_dispatch) stages = {GL_COMPUTE_SHADER};
  std::vector<GLuint> programs;
  for (const GLenum stage : stages) {
    GLint program = 0;
    get_pipeline_(static_cast<GLuint>(name), stage, &program);
    if (program != 0 && std::ranges::count(programs, program) == 0)
      programs.push_back(static_cast<GLuint>(program));
  }
  return programs;
}

GLint LivePrograms::Parameter(GLuint program, GLenum pname) const {
  GLint value = 0;
  get_program_(program, pname, &value);
  return value;
}

glsl::Samplers LivePrograms::SamplersInSources(GLuint program) const {
  std::array<GLuint, 8> shaders = {};
  GLsizei count = 0;
  get_shaders_(program, shaders.size(), &count, shaders.data());
  glsl::Samplers samplers;
  for (const GLuint shader : std::span(shaders).first(static_cast<size_t>(count))) {
    GLint size = 0;
    get_shader_(shader, GL_SHADER_SOURCE_LENGTH, &size);
    const std::string source =
        TextOfAtMost(size, [&](auto... output) { get_source_(shader, output...); });
    glsl::Link(glsl::FindSamplers(source), samplers);
  }
  return samplers;
}

// The driver says which are active, and only the source whether a shader may do without one.
std::vector<ActiveSampler> LivePrograms::ActiveSamplers(GLuint program) const {
  if (Parameter(program, GL_LINK_STATUS) == GL_FALSE) return {};
  const glsl::Samplers in_sources = SamplersInSources(program);
  const GLint longest = Parameter(program, GL_ACTIVE_UNIFORM_MAX_LENGTH);
  const auto count = static_cast<GLuint>(Parameter(program, GL_ACTIVE_UNIFORMS));

  std::vector<ActiveSampler> samplers;
  for (GLuint index = 0; index < count; ++index) {
    GLint elements = 0;
    GLenum token = GL_NONE;
    std::string name = TextOfAtMost(longest, [&](GLsizei size, GLsizei* length, char* text) {
      get_active_uniform_(program, index, size, length, &elements, &token, text);
    });
    const UniformType* type = FindToken(AllUniformTypes(), token);
    if (type == nullptr || type->is_image()) continue;
    const bool is_array = elements > 1 || name.ends_with("[0]");
    if (name.ends_with("[0]")) name.resize(name.size() - 3);
    for (GLint i = 0; i < elements; ++i) {
      const std::string element = is_array ? name + '[' + std::to_string(i) + ']' : name;
      const auto in_source = in_sources.find(element);
      const glsl::Use use =
          in_source != in_sources.end() ? in_source->second.use : glsl::Use::kUnknown;
      const GLint location = get_location_(program, element.c_str());
      if (location >= 0 && !(is_array && use == glsl::Use::kNone))
        samplers.push_back({type, location, use});
    }
  }
  return samplers;
}

}  // namespace texgate::watch
