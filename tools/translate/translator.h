// Plays steps on one context of a real driver.
#ifndef TEXGATE_TOOLS_TRANSLATE_TRANSLATOR_H_
#define TEXGATE_TOOLS_TRANSLATE_TRANSLATOR_H_

#include "core/state.h"
#include "tools/child/gl.h"
#include "tools/sequence/step.h"
#include "tools/translate/driver_names.h"
#include "tools/translate/painter.h"

namespace texgate::translate {

// Why a real driver cannot be given the step; null if it can. `refused` is texgate's verdict.
const char* ObstacleTo(const State& state, const sequence::Step& step, bool refused);

class Translator {
 public:
  explicit Translator(child::Gl& gl) : gl_(gl), painter_(gl, names_) {}

  // For a step with no obstacle, in texgate's state before it. The reply is as texgate's own call
  // would give it, but with the driver's names.
  child::GlReply Play(const State& state, const sequence::Step& step);

  DriverNames& names() { return names_; }

 private:
  child::GlCall Translate(const State& state, const sequence::Step& step);
  void NoteNames(const sequence::Step& step, const child::GlReply& reply);

  child::Gl& gl_;
  DriverNames names_;
  Painter painter_;
};

}  // namespace texgate::translate

#endif  // TEXGATE_TOOLS_TRANSLATE_TRANSLATOR_H_
