// The parts that plans are made of: new textures, buffers and framebuffers.
#ifndef TEXGATE_TOOLS_SEQUENCE_BUILDER_H_
#define TEXGATE_TOOLS_SEQUENCE_BUILDER_H_

#include <deque>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "core/state.h"
#include "tools/sequence/intent.h"
#include "tools/sequence/random.h"

namespace texgate::sequence {

class Builder {
 public:
  struct TextureShape {
    TextureType type = TextureType::k2D;
    Format format = {};
    int32_t side = 0;  // Zero for any extent.
    int samples = 0;
    bool immutable = false;  // If not, it may be either.
  };

  struct FramebufferShape {
    GLenum target = GL_FRAMEBUFFER;
    Format color = {};  // Of the first attachment; none for any.
    int32_t side = 4;
    int samples = 0;
    int colors = 1;
    Format depth_stencil = {};
    bool layered = false;  // If so, attachments lean to be.
  };

  Builder(const State& met, Random& dice, std::deque<Intent>& intents)
      : state(met), random(dice), intents_(intents) {}

  void Add(std::string_view call, std::vector<Intent::Pin> pins = {}, Format format = {});
  void AddOneOf(std::initializer_list<std::string_view> calls, std::vector<Intent::Pin> pins = {});
  bool Has(std::string_view call) const;

  // A type that the profile has; 2D more often than any other.
  TextureType DrawType();
  Format DrawDepthStencilFormat();

  // Each generates the object, and all but the first bind it.
  GLuint NewName(ObjectKind kind);
  GLuint NewBuffer(GLenum target, int64_t bytes);
  // Its images are nearly always complete under its own filters.
  GLuint NewTexture(const TextureShape& shape);
  GLuint NewFramebuffer(const FramebufferShape& shape);

  void SetFilters(GLenum target, GLenum minification, GLenum magnification);

  const State& state;
  Random& random;

 private:
  void DefineImages(const TextureShape& shape, GLenum target, int32_t side);
  void DefineLevels(TextureType type, Format format, int32_t side, int last_level);
  TextureType DrawAttachedType(bool layered, bool multisample);
  void Attach(const FramebufferShape& shape, GLenum point, Format format);

  std::deque<Intent>& intents_;
  std::vector<ObjectName> taken_;
};

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_BUILDER_H_
