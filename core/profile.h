// A description of a device: its API, extensions, limits and window surface.
#ifndef TEXGATE_CORE_PROFILE_H_
#define TEXGATE_CORE_PROFILE_H_

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/limits.h"
#include "formats/extension.h"
#include "formats/format.h"

namespace texgate {

struct Surface {
  ComponentType type = ComponentType::kUnorm;
  ColorBits color = {8, 8, 8, 8};
  uint8_t depth = 0;
  uint8_t stencil = 0;
  Extent extent = {16, 16};
  bool present = true;  // If not, the context has no default framebuffer.

  // The smallest formats that hold it; none if there is no such buffer or no such format.
  Format ColorFormat() const;
  Format DepthStencilFormat() const;
};

// Why a change was refused, as a sentence for the user; empty if it was made.
using Objection = std::optional<std::string>;

class Profile {
 public:
  struct SampleLimit {
    Format format;
    int samples;
  };

  explicit Profile(Api api) : api_(api) {}

  Api api() const { return api_; }
  void set_api(Api api) { api_ = api; }

  // On in ES; in WebGL supported, and off until enabled. One that the API lacks has no effect.
  const ExtensionSet& extensions() const { return extensions_; }
  void AddExtension(Extension extension) { extensions_.Add(extension); }
  void RemoveExtension(Extension extension) { extensions_.Remove(extension); }
  // Adds every extension that a device of this API can have.
  void AddAllExtensions();
  bool Supports(Extension extension) const;

  const Limits& limits() const { return limits_; }
  [[nodiscard]] Objection SetLimit(GLenum pname, int64_t value);
  // Whether SetLimit gave it its value. One that is not stated may follow the hardware.
  bool StatesLimit(GLenum pname) const;

  const Surface& surface() const { return surface_; }
  [[nodiscard]] Objection SetSurface(const Surface& surface);

  // Gives a format fewer samples than GL_MAX_SAMPLES, where the specifications allow that.
  const std::vector<SampleLimit>& sample_limits() const { return sample_limits_; }
  [[nodiscard]] Objection LimitSamples(GLenum internalformat, int64_t samples);

  // What is odd about listing the extension: a missing dependency, or an API that lacks it.
  std::optional<std::string> WarningAbout(Extension extension) const;

 private:
  Api api_;
  ExtensionSet extensions_;
  Limits limits_;
  std::bitset<kLimits.size()> stated_limits_;
  Surface surface_;
  std::vector<SampleLimit> sample_limits_;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_PROFILE_H_
