// The default framebuffer, as a window system makes it.
#ifndef TEXGATE_TOOLS_AUDIT_WINDOW_H_
#define TEXGATE_TOOLS_AUDIT_WINDOW_H_

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/profile.h"

namespace texgate::audit {

struct Window {
  // A window may be resized with no call, so nothing is taken to lie outside it.
  Surface surface = {.depth = 24, .stencil = 8, .extent = {kMaxSize, kMaxSize}};
  int samples = 0;
  bool exact = false;          // If not, its formats are a guess.
  bool reads_another = false;  // The read surface is not the draw surface.
};

struct ConfigAttribute {
  std::string_view name;
  int32_t token;
};

// From the attributes of an EGLConfig, each empty if it is not known.
Window WindowOf(absl::FunctionRef<std::optional<int64_t>(const ConfigAttribute&)> value_of);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_WINDOW_H_
