// Draws on a real driver, and leaves the state that texgate keeps as it found it.
#ifndef TEXGATE_TOOLS_TRANSLATE_PAINTER_H_
#define TEXGATE_TOOLS_TRANSLATE_PAINTER_H_

#include <array>
#include <map>
#include <string>
#include <vector>

#include "core/state.h"
#include "tools/child/gl.h"
#include "tools/translate/driver_names.h"

namespace texgate::translate {

using Vector = std::array<float, 4>;

// Whether a lookup can give whole bytes, and not just black or white.
bool HasCanvasOfBytes(const State& state);

// Where IsComplete looks: within the first texel of a small image, or of its first face.
Vector PlaceOfCompleteness(GLenum target);

// Each method's reply is missing if the driver cannot link the program.
class Painter {
 public:
  Painter(child::Gl& gl, DriverNames& names) : gl_(gl), names_(names) {}

  // Makes a draw call with a program whose vertices are all clipped.
  child::GlReply DrawNothing(const State& state, const child::GlCall& draw);
  child::GlReply Fill(const State& state, const Vector& color);
  // The output is the pixels of a shader of shaders.h.
  child::GlReply IsComplete(const State& state, GLenum target);
  child::GlReply LookUp(const State& state, const std::string& shader, const Vector& place);

 private:
  using Arguments = std::vector<child::GlArgument>;

  struct Program {
    int64_t name = 0;  // Zero if it does not link.
    int64_t value = 0;
    int64_t image = 0;
  };

  child::GlReply Do(std::string name, Arguments arguments = {}, bool returns_name = false);
  // Has Finish make this call.
  void Undo(std::string name, Arguments arguments, std::string suffix = "");
  child::GlReply Finish(child::GlReply reply);

  int64_t Generate(const char* call);
  template <typename Object>
  child::GlArgument NameOf(const Object* object);
  const Program& Use(const State& state, const std::string& shader);
  void Disable(const State& state, std::initializer_list<GLenum> capabilities);
  child::GlReply Cover(const State& state, const Rect& area);
  void BindCanvas(const State& state);
  void OpenCanvasToColor(const State& state);
  child::GlReply ReadCanvas(const State& state);

  child::Gl& gl_;
  DriverNames& names_;
  std::map<std::string, Program> programs_;
  int64_t triangle_ = 0;
  int64_t canvas_ = 0;
  std::vector<child::GlCall> undo_;
  child::GlReply::Fate fate_ = child::GlReply::Fate::kReturned;
};

}  // namespace texgate::translate

#endif  // TEXGATE_TOOLS_TRANSLATE_PAINTER_H_
