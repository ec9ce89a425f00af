// Follows the shaders and programs of a share group, to know what each draw samples.
#ifndef TEXGATE_TOOLS_TRACE_PROGRAMS_H_
#define TEXGATE_TOOLS_TRACE_PROGRAMS_H_

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tools/audit/shadow.h"
#include "tools/glsl/samplers.h"
#include "tools/trace/record.h"

namespace texgate::trace {

// The samplers of a program as it was last linked.
class Executable {
 public:
  Executable() = default;
  // Without its source, not even a sampler's first unit is known.
  Executable(glsl::Samplers samplers, bool has_source)
      : samplers_(std::move(samplers)), has_source_(has_source) {}

  // What the driver said of a uniform. A negative location is that of one which is not active.
  void HearLocation(const std::string& name, int64_t location);
  void HearActive(const std::string& name, GLenum type);

  void SetUnits(int64_t location, std::span<const int64_t> units);
  void ForgetUnits();

  // Those that it surely has, on units that are surely known.
  std::vector<audit::Lookup> Lookups() const;

 private:
  glsl::Samplers::iterator Find(const std::string& name);

  glsl::Samplers samplers_;
  std::set<int64_t> locations_;  // Of all uniforms that were asked for.
  std::set<std::string> confirmed_;
  bool has_source_ = false;
};

struct ProgramObject {
  std::map<int64_t, std::shared_ptr<const glsl::Samplers>> shaders;
  Executable executable;
  std::optional<int64_t> doomed_name;  // If it was deleted while in use, and so keeps that.
};

class Programs {
 public:
  // Passes over the calls that are about something else. `current` is the calling context's.
  void Hear(const Record& record, std::shared_ptr<ProgramObject>& current);

 private:
  struct Shader {
    glsl::Samplers sourced;
    std::shared_ptr<glsl::Samplers> compiled = std::make_shared<glsl::Samplers>();
  };

  void HearOfObject(const Record& record, std::shared_ptr<ProgramObject>& current);
  void Sweep(const std::shared_ptr<ProgramObject>& program);
  static void HearOfShader(const Record& record, Shader& shader);
  void HearOfProgram(const Record& record, ProgramObject& program);

  absl::flat_hash_map<int64_t, Shader> shaders_;
  absl::flat_hash_map<int64_t, std::shared_ptr<ProgramObject>> programs_;
};

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_PROGRAMS_H_
