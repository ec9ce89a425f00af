#include "tools/trace/programs.h"

#include <algorithm>
#include <utility>

#include "tools/script/characters.h"
#include "tools/trace/values.h"

namespace texgate::trace {
namespace {

using glsl::Use;

constexpr size_t kMostUniforms = size_t{1} << 16U;

// "a[2]" and 3 give "a[5]". Empty if it is no element.
std::string LaterElement(const std::string& name, size_t step) {
  const size_t open = name.rfind('[');
  if (open == std::string::npos || !name.ends_with(']')) return {};
  const std::string_view whole = name;
  const auto index = IntegerOf(whole.substr(open + 1, name.size() - open - 2));
  return name.substr(0, open + 1) + std::to_string(static_cast<size_t>(index.value_or(0)) + step) +
         ']';
}

// The strings of glShaderSource, which apitrace has already cut to their lengths.
glsl::Samplers SamplersIn(const Record& record) {
  return glsl::FindSamplers(TextOf(record.Argument(2)));
}

// `first` is the index of the location among the arguments.
void SetUniform(const Record& record, size_t first, Executable& executable) {
  const bool is_array = record.arguments.size() == first + 3;
  const std::string_view value = record.Argument(first + (is_array ? 2 : 1));
  const std::optional<int64_t> location = IntegerOf(record.Argument(first));
  const auto elements = is_array ? ElementsOf(value) : std::vector{value};
  if (!location || !elements) return executable.ForgetUnits();
  std::vector<int64_t> units;
  for (const std::string_view element : *elements)
    units.push_back(IntegerOf(element).value_or(INT32_MAX));
  executable.SetUnits(*location, units);
}

bool SaysFalse(const Record& record, GLenum pname) {
  return IntegerOf(record.Argument(1)) == pname && ElementsOf(record.Argument(2)) &&
         IntegerOf(record.Argument(2)) == 0;
}

}  // namespace

glsl::Samplers::iterator Executable::Find(const std::string& name) {
  const auto found = samplers_.find(name);
  return found != samplers_.end() ? found : samplers_.find(name + "[0]");
}

void Executable::HearLocation(const std::string& name, int64_t location) {
  if (locations_.size() >= kMostUniforms) return;
  if (const size_t dot = name.rfind('.'); dot != std::string::npos && location >= 0) {
    const auto member = samplers_.find(name.substr(dot));
    if (member != samplers_.end()) HearActive(name, member->second.type->token);
  }
  const auto found = Find(name);
  if (location >= 0) locations_.insert(location);
  if (found == samplers_.end()) return;
  glsl::Sampler& sampler = found->second;
  if (location >= 0) sampler.location = static_cast<int32_t>(location);
  if (location >= 0) confirmed_.insert(found->first);
  if (location < 0) sampler.use = Use::kNone;
  if (sampler.use == Use::kUnknown) sampler.use = Use::kConditional;
}

void Executable::HearActive(const std::string& name, GLenum type) {
  const UniformType* known = FindToken(AllUniformTypes(), type);
  if (known == nullptr || known->is_image() || samplers_.size() >= kMostUniforms) return;
  auto found = Find(name);
  if (found == samplers_.end()) {
    const auto unit = has_source_ ? std::optional(0) : std::nullopt;
    found = samplers_.emplace(name, glsl::Sampler{known, Use::kUnknown, unit}).first;
  }
  confirmed_.insert(found->first);
  if (found->second.use == Use::kUnknown) found->second.use = Use::kConditional;
}

void Executable::SetUnits(int64_t location, std::span<const int64_t> units) {
  if (location < 0 || std::ranges::any_of(units, [](int64_t unit) { return unit < 0; })) return;
  const auto first = std::ranges::find_if(
      samplers_, [&](const auto& entry) { return entry.second.location == location; });
  if (first == samplers_.end()) {
    if (locations_.contains(location)) return;
    // It may be any sampler whose location the application has not asked for.
    has_source_ = false;
    for (auto& [name, sampler] : samplers_) {
      if (!sampler.location) sampler.unit.reset();
    }
    return;
  }
  for (size_t i = 0; i < units.size(); ++i) {
    const auto element = i == 0 ? first : samplers_.find(LaterElement(first->first, i));
    if (element == samplers_.end()) break;
    element->second.unit = static_cast<int32_t>(std::min<int64_t>(units[i], INT32_MAX));
  }
}

void Executable::ForgetUnits() {
  has_source_ = false;
  for (auto& [name, sampler] : samplers_) sampler.unit.reset();
}

std::vector<audit::Lookup> Executable::Lookups() const {
  std::vector<audit::Lookup> lookups;
  for (const auto& [name, sampler] : samplers_) {
    if (sampler.use < Use::kConditional || !sampler.unit || *sampler.unit < 0) continue;
    lookups.push_back({{sampler.type, static_cast<size_t>(*sampler.unit)},
                       sampler.use == Use::kConditional,
                       confirmed_.contains(name)});
  }
  return lookups;
}

void Programs::Hear(const Record& record, std::shared_ptr<ProgramObject>& current) {
  const std::string_view name = record.name;
  if (name == "glUniform1i" || name == "glUniform1iv") {
    if (current) SetUniform(record, 0, current->executable);
  } else if (name == "glCreateShader") {
    shaders_[IntegerOf(record.result).value_or(0)] = {};
  } else if (name == "glCreateProgram" || name.starts_with("glCreateShaderProgramv")) {
    auto& made = programs_[IntegerOf(record.result).value_or(0)] =
        std::make_shared<ProgramObject>();
    if (!record.arguments.empty()) made->executable = {SamplersIn(record), true};
  } else if (name.find("Shader") != std::string_view::npos ||
             name.find("Program") != std::string_view::npos || name.starts_with("glGet")) {
    HearOfObject(record, current);
  }
}

void Programs::HearOfObject(const Record& record, std::shared_ptr<ProgramObject>& current) {
  const std::string_view name = record.name;
  const int64_t object =
      IntegerOf(record.Argument(name.starts_with("glActiveShaderProgram") ? 1 : 0)).value_or(0);
  const auto found = programs_.find(object);
  const std::shared_ptr<ProgramObject> program = found != programs_.end() ? found->second : nullptr;
  if (program) HearOfProgram(record, *program);
  if (name == "glUseProgram") Sweep(std::exchange(current, program));
  if (const auto shader = shaders_.find(object); shader != shaders_.end())
    HearOfShader(record, shader->second);
  if (name == "glDeleteShader") shaders_.erase(object);
  if (name == "glDeleteProgram" && program) {
    program->doomed_name = object;
    Sweep(program);
  }
}

void Programs::Sweep(const std::shared_ptr<ProgramObject>& program) {
  // The table has one reference, and the caller the other.
  if (!program || !program->doomed_name || program.use_count() != 2) return;
  const auto found = programs_.find(*program->doomed_name);
  if (found != programs_.end() && found->second == program) programs_.erase(found);
}

void Programs::HearOfShader(const Record& record, Shader& shader) {
  if (record.name == "glShaderSource") shader.sourced = SamplersIn(record);
  if (record.name == "glCompileShader") *shader.compiled = shader.sourced;
  if (record.name == "glGetShaderiv" && SaysFalse(record, GL_COMPILE_STATUS))
    shader.compiled->clear();
}

void Programs::HearOfProgram(const Record& record, ProgramObject& program) {
  const std::string_view name = record.name;
  Executable& executable = program.executable;
  if (name == "glAttachShader") {
    const auto shader = shaders_.find(IntegerOf(record.Argument(1)).value_or(0));
    if (shader != shaders_.end()) program.shaders[shader->first] = shader->second.compiled;
  } else if (name == "glDetachShader") {
    program.shaders.erase(IntegerOf(record.Argument(1)).value_or(0));
  } else if (name == "glLinkProgram") {
    glsl::Samplers samplers;
    for (const auto& [shader, stage] : program.shaders) glsl::Link(*stage, samplers);
    executable = {std::move(samplers), !program.shaders.empty()};
  } else if (name.starts_with("glProgramBinary") ||
             (name == "glGetProgramiv" && SaysFalse(record, GL_LINK_STATUS))) {
    executable = {};
  } else if (name == "glGetUniformLocation" || name == "glGetProgramResourceLocation") {
    const std::optional<int64_t> location = IntegerOf(record.result);
    if (location && (record.arguments.size() == 2 || IntegerOf(record.Argument(1)) == GL_UNIFORM))
      executable.HearLocation(TextOf(record.arguments.back()), *location);
  } else if (name == "glGetActiveUniform") {
    executable.HearActive(TextOf(record.Argument(6)),
                          static_cast<GLenum>(IntegerOf(record.Argument(5)).value_or(0)));
  } else if (name.starts_with("glProgramUniform1i")) {
    SetUniform(record, 1, executable);
  } else if (name.starts_with("glActiveShaderProgram")) {
    executable.ForgetUnits();  // Pipelines are not followed.
  }
}

}  // namespace texgate::trace
