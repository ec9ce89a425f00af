// For --enforce: while it lasts, the driver has an empty texture for each that texgate finds
// incomplete, and so samples (0, 0, 0, 1).
#ifndef TEXGATE_TOOLS_WATCH_BLACKOUT_H_
#define TEXGATE_TOOLS_WATCH_BLACKOUT_H_

#include <span>
#include <vector>

#include "tools/audit/shadow.h"
#include "tools/driver/gl_functions.h"

namespace texgate::watch {

class Blackout {
 public:
  Blackout(const driver::GlFunctions& gl, const State& state, std::span<const audit::Fault> faults);
  Blackout(const Blackout&) = delete;
  Blackout& operator=(const Blackout&) = delete;
  ~Blackout();

 private:
  struct Swap {
    size_t unit;
    GLenum target;
    GLuint own;
    GLuint empty;  // Zero if the default texture serves.
  };

  void Bind(GLuint Swap::*texture) const;

  const driver::GlFunctions& gl_;
  size_t active_unit_;
  std::vector<Swap> swaps_;
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_BLACKOUT_H_
