// Plays the real calls behind a cell, on texgate's engine or on a driver.
#ifndef TEXGATE_TOOLS_DRIVER_TRIALS_H_
#define TEXGATE_TOOLS_DRIVER_TRIALS_H_

#include <map>

#include "tools/driver/cell.h"
#include "tools/driver/drawing.h"
#include "tools/driver/gl_functions.h"
#include "tools/driver/images.h"

namespace texgate::driver {

// It never asks the query API what to expect. The context must be in its initial state, and stay
// current for as long as this lives.
class Trials {
 public:
  Trials(const GlFunctions& gl, Drawing& drawing) : gl_(gl), drawing_(drawing) {}

  Outcome Try(const Cell& cell);

 private:
  using Buffers = std::map<Subject, Buffer>;

  // Binds a framebuffer of the format, made when it is first needed.
  const Outcome& Bind(GLenum target, Subject format, Buffers& buffers);

  Outcome TryTexture(const Cell& cell);
  Outcome TrySamples(Subject format) const;
  Outcome TryColorBuffer(const Cell& cell);
  Outcome TryBlend(Subject format);
  Outcome TryCopy(GLenum internalformat) const;
  Outcome TryBlit(const Cell& cell);

  const GlFunctions& gl_;
  Drawing& drawing_;
  Buffers sources_;
  Buffers destinations_;
  Buffers multisampled_;
};

// Whether the calls did just what the query API says.
bool Agree(const Cell& cell, const Expectation& expected, const Outcome& found);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_TRIALS_H_
