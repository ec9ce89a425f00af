// Asks the driver what a draw samples. None of the questions can raise an error.
#ifndef TEXGATE_TOOLS_WATCH_LIVE_PROGRAMS_H_
#define TEXGATE_TOOLS_WATCH_LIVE_PROGRAMS_H_

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <vector>

#include "tools/audit/shadow.h"
#include "tools/driver/function_finder.h"
#include "tools/glsl/samplers.h"

namespace texgate::watch {

struct ActiveSampler {
  const UniformType* type;
  GLint location;
  glsl::Use use;
};

// Of a share group.
struct KnownPrograms {
  absl::flat_hash_map<GLuint, std::vector<ActiveSampler>> samplers;
  uint64_t changes = 1;
};

class LivePrograms {
 public:
  LivePrograms(KnownPrograms& known, Api api) : known_(known), api_(api) {}

  void AfterLink(GLuint program);
  void AfterChoice() { ++known_.changes; }

  const std::vector<audit::Lookup>& Lookups(bool of_dispatch);

 private:
  std::vector<GLuint> CurrentPrograms(bool of_dispatch) const;
  GLint Parameter(GLuint program, GLenum pname) const;
  glsl::Samplers SamplersInSources(GLuint program) const;
  std::vector<ActiveSampler> ActiveSamplers(GLuint program) const;

  KnownPrograms& known_;
  Api api_;
  std::vector<audit::Lookup> lookups_;
  uint64_t changes_seen_ = 0;
  bool of_dispatch_ = false;

  driver::FunctionFinder find_ = Finder();
  PFNGLGETINTEGERVPROC get_integer_ = find_.Required("glGetIntegerv");
  PFNGLISPROGRAMPROC is_program_ = find_.Required("glIsProgram");
  PFNGLGETPROGRAMIVPROC get_program_ = find_.Required("glGetProgramiv");
  PFNGLGETACTIVEUNIFORMPROC get_active_uniform_ = find_.Required("glGetActiveUniform");
  PFNGLGETUNIFORMLOCATIONPROC get_location_ = find_.Required("glGetUniformLocation");
  PFNGLGETUNIFORMIVPROC get_uniform_ = find_.Required("glGetUniformiv");
  PFNGLGETATTACHEDSHADERSPROC get_shaders_ = find_.Required("glGetAttachedShaders");
  PFNGLGETSHADERIVPROC get_shader_ = find_.Required("glGetShaderiv");
  PFNGLGETSHADERSOURCEPROC get_source_ = find_.Required("glGetShaderSource");
  PFNGLGETPROGRAMPIPELINEIVPROC get_pipeline_ = find_.Optional("glGetProgramPipelineiv");

  static driver::FunctionFinder Finder();
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_LIVE_PROGRAMS_H_
