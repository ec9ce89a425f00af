#include "tools/audit/window.h"

#include <EGL/egl.h>

#include <algorithm>

namespace texgate::audit {

Window WindowOf(absl::FunctionRef<std::optional<int64_t>(const ConfigAttribute&)> value_of) {
  Window window = {.exact = true};
  const auto read = [&](const ConfigAttribute& attribute, uint8_t guess) {
    const std::optional<int64_t> value = value_of(attribute);
    window.exact = window.exact && value;
    return static_cast<uint8_t>(std::clamp<int64_t>(value.value_or(guess), 0, kMaxSamples));
  };
  Surface& surface = window.surface;
  surface.color = {
      read({"EGL_RED_SIZE", EGL_RED_SIZE}, 8), read({"EGL_GREEN_SIZE", EGL_GREEN_SIZE}, 8),
      read({"EGL_BLUE_SIZE", EGL_BLUE_SIZE}, 8), read({"EGL_ALPHA_SIZE", EGL_ALPHA_SIZE}, 8)};
  surface.depth = read({"EGL_DEPTH_SIZE", EGL_DEPTH_SIZE}, surface.depth);
  surface.stencil = read({"EGL_STENCIL_SIZE", EGL_STENCIL_SIZE}, surface.stencil);
  window.samples = read({"EGL_SAMPLES", EGL_SAMPLES}, 0);
  // Only floats come this wide.
  if (surface.color[0] >= 16) surface.type = ComponentType::kFloat;
  return window;
}

}  // namespace texgate::audit
