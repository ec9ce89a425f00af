// What the C API's opaque pointers point to.
#ifndef TEXGATE_API_HOST_HANDLES_H_
#define TEXGATE_API_HOST_HANDLES_H_

#include <memory>
#include <string_view>
#include <utility>

#include "api/bridge/last_error.h"
#include "api/bridge/table_backend.h"
#include "api/context.h"
#include "api/host/draw_tracker.h"
#include "texgate/host.h"

// NOLINTBEGIN(readability-identifier-naming): C names them.
struct tg_device {
  std::shared_ptr<texgate::Backend> backend;
  texgate::bridge::TableBackend* table =
      nullptr;  // The same, unless it is tg_context_create_cpu's.
  std::shared_ptr<texgate::Device> shared = std::make_shared<texgate::Device>();
};

struct tg_context final : texgate::Context {
  tg_context(texgate::State initial, tg_device on)
      : Context(std::move(initial), on.backend), device(std::move(on)) {}

  const tg_device device;
  tg_host host = {};
  texgate::hosting::DrawTracker draws;
  bool had_surface = false;
};
// NOLINTEND(readability-identifier-naming)

namespace texgate::hosting {

inline tg_context* CurrentContext() { return static_cast<tg_context*>(Context::Current()); }

// What an exported function returns when it fails, be that a pointer or a bool.
struct Failed {
  explicit Failed(std::string_view why, int32_t code = TG_ERROR_INVALID) {
    bridge::SetLastError(why, code);
  }

  template <typename T>
  operator T() const {  // NOLINT(google-explicit-constructor): it stands for any such zero.
    return T();
  }
};

}  // namespace texgate::hosting

#endif  // TEXGATE_API_HOST_HANDLES_H_
