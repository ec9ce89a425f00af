// texgate's API for a driver in C++20: owners for the C API's handles, and classes to derive from
// in place of its tables of functions. The C headers document each function. Nothing here throws;
// what fails says why in LastError().
#ifndef TEXGATE_TEXGATE_HPP_
#define TEXGATE_TEXGATE_HPP_

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "texgate/backend.hpp"
#include "texgate/texgate.h"

namespace texgate::host {

// A struct of the C API with its size set, and all else at its default.
template <typename T>
constexpr T Sized() {
  T value = {};
  value.size = sizeof value;
  return value;
}

inline std::string_view LastError() { return tg_last_error(); }

// GetProc<PFNGLTEXIMAGE2DPROC>("glTexImage2D"); null if the call is not texgate's.
template <typename Function>
Function GetProc(const char* name) {
  return reinterpret_cast<Function>(tg_get_proc_address(name));
}

template <auto kDestroy>
struct Destroyer {
  template <typename T>
  void operator()(T* handle) const {
    kDestroy(handle);
  }
};

using Offer = std::unique_ptr<const tg_offer, Destroyer<tg_offer_destroy>>;

class Device {
 public:
  // Both take the backend over, and destroy it if they fail.
  static std::optional<Device> Create(const tg_backend& table) {
    if (tg_device* made = tg_device_create(&table)) return Device(made);
    if (table.destroy != nullptr) table.destroy(table.self);
    return std::nullopt;
  }
  static std::optional<Device> Create(std::unique_ptr<Backend> backend) {
    return Create(TableOf(std::move(backend)));
  }

  tg_device* get() const { return device_.get(); }

  void Lose() const { tg_device_lose(get()); }

  // Null if it fails.
  Offer MakeOffer(const char* highest_api = nullptr) const {
    return Offer(tg_offer_create(get(), highest_api));
  }

  [[nodiscard]] bool AddImage(const void* handle, const tg_egl_image& image) const {
    return tg_device_add_image(get(), handle, &image);
  }
  bool RemoveImage(const void* handle) const { return tg_device_remove_image(get(), handle); }

 private:
  explicit Device(tg_device* device) : device_(device) {}

  std::unique_ptr<tg_device, Destroyer<tg_device_destroy>> device_;
};

// The rest of the driver, as tg_host has it. An exception from a function counts as "unknown".
class Host {
 public:
  virtual ~Host() = default;

  // Diagnose is called only if this is true when the host is set, since explaining takes time.
  virtual bool WantsDiagnostics() const { return false; }
  virtual void Diagnose(const tg_diagnostic& /*diagnostic*/) {}

  virtual bool GetState(tg_enum /*pname*/, std::optional<uint32_t> /*index*/,
                        tg_state_value& /*value*/) {
    return false;
  }
  virtual bool SetCapability(tg_enum /*capability*/, bool /*enabled*/) { return false; }
  virtual std::optional<bool> GetCapability(tg_enum /*capability*/) { return std::nullopt; }
  virtual bool SetHint(tg_enum /*target*/, tg_enum /*mode*/) { return false; }
  virtual bool SetLabel(tg_enum /*identifier*/, uintptr_t /*name*/, const char* /*label*/) {
    return false;
  }
  virtual const char* GetLabel(tg_enum /*identifier*/, uintptr_t /*name*/) { return nullptr; }

  tg_host Table() {
    auto table = Sized<tg_host>();
    table.user = this;
    if (WantsDiagnostics()) {
      table.diagnose = [](void* user, const tg_diagnostic* said) { Of(user).Diagnose(*said); };
    }
    table.get_state = [](void* user, tg_enum pname, int64_t index, tg_state_value* value) {
      return Of(user).GetState(
          pname, index < 0 ? std::nullopt : std::optional(static_cast<uint32_t>(index)), *value);
    };
    table.set_capability = [](void* user, tg_enum capability, bool enabled) {
      return Of(user).SetCapability(capability, enabled);
    };
    table.get_capability = [](void* user, tg_enum capability, bool* enabled) {
      const std::optional<bool> known = Of(user).GetCapability(capability);
      *enabled = known.value_or(false);
      return known.has_value();
    };
    table.set_hint = [](void* user, tg_enum target, tg_enum mode) {
      return Of(user).SetHint(target, mode);
    };
    table.set_label = [](void* user, tg_enum identifier, uintptr_t name, const char* label) {
      return Of(user).SetLabel(identifier, name, label);
    };
    table.get_label = [](void* user, tg_enum identifier, uintptr_t name) {
      return Of(user).GetLabel(identifier, name);
    };
    return table;
  }

 private:
  static Host& Of(void* user) { return *static_cast<Host*>(user); }
};

struct Program {
  std::span<const tg_enum> types = {};
  std::span<const int32_t> units = {};  // As many as there are types.
  std::optional<std::span<const tg_enum>> outputs = {};
  bool compute = false;
};

// Either the error, which has been raised, or what to bind.
struct Draw {
  explicit operator bool() const { return state != nullptr; }
  std::span<const tg_texture_binding* const> textures() const {
    return {state->textures, state->texture_count};
  }
  std::span<const tg_image_binding* const> images() const {
    return {state->images, state->image_count};
  }
  std::span<const tg_attachment* const> colors() const {
    return {state->colors, state->color_count};
  }

  tg_enum error = 0;
  const tg_draw_state* state = nullptr;
};

class Context;

struct ContextOptions {
  const Context* share = nullptr;
  uint32_t flags = 0;
  std::span<const tg_limit> limits = {};
};

class Context {
 public:
  static std::optional<Context> Create(const Device& device, const char* profile,
                                       const ContextOptions& options = {}) {
    auto config = Sized<tg_context_config>();
    config.profile = profile;
    config.share = options.share != nullptr ? options.share->get() : nullptr;
    config.flags = options.flags;
    config.limit_count = options.limits.size();
    config.limits = options.limits.data();
    return Own(tg_context_create(device.get(), &config));
  }
  static std::optional<Context> CreateOnCpu(const char* profile) {
    return Own(tg_context_create_cpu(profile));
  }

  tg_context* get() const { return context_.get(); }
  void MakeCurrent() const { tg_make_current(get()); }
  const char* Extension(size_t index) const { return tg_context_extension(get(), index); }

  [[nodiscard]] bool SetSurface(const tg_surface* draw, const tg_surface* read = nullptr) const {
    return tg_context_set_surface(get(), draw, read);
  }
  void* surface_storage() const { return tg_context_surface_storage(get()); }

  // The host must outlive the context, or be taken away with null.
  [[nodiscard]] bool SetHost(Host* host) const {
    if (host == nullptr) return tg_context_set_host(get(), nullptr);
    const tg_host table = host->Table();
    return tg_context_set_host(get(), &table);
  }
  bool OwnsPname(tg_enum pname) const { return tg_context_owns_pname(get(), pname); }
  bool OwnsCapability(tg_enum capability) const {
    return tg_context_owns_capability(get(), capability);
  }
  void RaiseError(tg_enum error, const char* message = nullptr) const {
    tg_context_raise_error(get(), error, message);
  }
  bool DebugMessage(tg_enum source, tg_enum type, uint32_t id, tg_enum severity,
                    const char* message) const {
    return tg_context_debug_message(get(), source, type, id, severity, message);
  }

  [[nodiscard]] bool DescribeBuffer(uint32_t name, const tg_buffer& buffer,
                                    void (*release)(void* handle) = nullptr) const {
    return tg_context_describe_buffer(get(), name, &buffer, release);
  }
  std::optional<tg_buffer> FindBuffer(uint32_t name) const {
    auto buffer = Sized<tg_buffer>();
    return tg_context_find_buffer(get(), name, &buffer) ? std::optional(buffer) : std::nullopt;
  }

  Draw PrepareDraw(const Program& program) const {
    static constexpr tg_enum kNoOutputs = 0;  // An empty span may have no address.
    auto plain = Sized<tg_program>();
    plain.uniform_count = static_cast<int32_t>(program.types.size());
    plain.types = program.types.data();
    plain.units = program.units.size() == program.types.size() ? program.units.data() : nullptr;
    if (program.outputs) {
      plain.output_count = static_cast<int32_t>(program.outputs->size());
      plain.outputs = program.outputs->empty() ? &kNoOutputs : program.outputs->data();
    }
    plain.compute = program.compute;
    Draw draw;
    draw.error = tg_prepare_draw(get(), &plain, &draw.state);
    return draw;
  }
  void MarkDirty() const { tg_context_mark_dirty(get()); }

  void Lose(tg_enum status) const { tg_context_lose(get(), status); }
  bool lost() const { return tg_context_is_lost(get()); }

 private:
  explicit Context(tg_context* context) : context_(context) {}
  static std::optional<Context> Own(tg_context* made) {
    return made != nullptr ? std::optional(Context(made)) : std::nullopt;
  }

  std::unique_ptr<tg_context, Destroyer<tg_context_destroy>> context_;
};

}  // namespace texgate::host

#endif  // TEXGATE_TEXGATE_HPP_
