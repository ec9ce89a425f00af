#include "api/diagnosis/redeclaration.h"

#include <fmt/format.h>

#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "validation/programs.h"

namespace texgate::diagnosis {

HeldCall Declare(const Program& program) {
  constexpr size_t kTypes = 1;
  constexpr size_t kUnits = 2;
  constexpr size_t kOutputs = 4;
  const std::span outputs(program.outputs);
  HeldCall call("tgDeclareProgram", {std::ssize(program.uniforms), 0, 0, std::ssize(outputs), 0});
  for (size_t i = 0; i < program.uniforms.size(); ++i) {
    call.Apply({kTypes, Edit::Part::kElement, program.uniforms[i].type->token, i});
    call.Apply({kUnits, Edit::Part::kElement, static_cast<int64_t>(program.uniforms[i].unit), i});
  }
  for (size_t i = 0; i < outputs.size(); ++i)
    call.Apply({kOutputs, Edit::Part::kElement, outputs[i]->token, i});
  if (!program.declares_outputs) call.Apply({kOutputs, Edit::Part::kValue, 0});
  return call;
}

Idea RetypeSampler(const Situation& situation) {
  const Program::Uniform faulty = *UniformAtFault(situation);
  Idea idea;
  for (const UniformType& type : AllUniformTypes()) {
    if (type.is_image() || type.texture != faulty.type->texture ||
        CheckSamplerDefined(situation.state, {&type, faulty.unit}))
      continue;
    Program program = situation.state.program;
    for (Program::Uniform& uniform : program.uniforms) {
      if (uniform.unit == faulty.unit && uniform.type == faulty.type) uniform.type = &type;
    }
    idea.push_back(
        {fmt::format("read unit {} with a {}", faulty.unit, Text(type.token)), {Declare(program)}});
  }
  return idea;
}

}  // namespace texgate::diagnosis
