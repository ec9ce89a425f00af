// Creating, using and losing contexts.
#include <fmt/format.h>

#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <variant>

#include "api/bridge/sized_struct.h"
#include "api/diagnosis/diagnostic.h"
#include "api/host/foreign_state.h"
#include "api/host/handles.h"
#include "api/offer/offer.h"
#include "backends/cpu/cpu_backend.h"
#include "core/profile_string.h"

namespace texgate::hosting {
namespace {

constexpr uint32_t kKnownFlags = TG_CONTEXT_DEBUG | TG_CONTEXT_ROBUST_ACCESS | TG_CONTEXT_NO_ERROR |
                                 TG_CONTEXT_NO_RESET_NOTIFICATION | TG_CONTEXT_HOST_BUFFERS;

ContextFlags FlagsOf(uint32_t bits) {
  return {.debug = (bits & TG_CONTEXT_DEBUG) != 0,
          .robust_access = (bits & TG_CONTEXT_ROBUST_ACCESS) != 0,
          .no_error = (bits & TG_CONTEXT_NO_ERROR) != 0,
          .notifies_reset = (bits & TG_CONTEXT_NO_RESET_NOTIFICATION) == 0,
          .host_buffers = (bits & TG_CONTEXT_HOST_BUFFERS) != 0};
}

Objection CheckFlags(const Capabilities& caps, const ContextFlags& flags) {
  if (flags.debug && !caps.Has(kDebugOutput))
    return "TG_CONTEXT_DEBUG needs OpenGL ES 3.2, or KHR_debug in the profile";
  if (flags.robust_access && !caps.Has(kRobustReads) && !caps.webgl())
    return "TG_CONTEXT_ROBUST_ACCESS needs OpenGL ES 3.2, or KHR_robustness in the profile";
  if (flags.no_error && !caps.Has(kKhrNoError))
    return "TG_CONTEXT_NO_ERROR needs KHR_no_error in the profile";
  if (flags.no_error && (flags.debug || flags.robust_access))
    return "TG_CONTEXT_NO_ERROR cannot go with TG_CONTEXT_DEBUG or TG_CONTEXT_ROBUST_ACCESS";
  return std::nullopt;
}

Objection CheckSharing(const tg_context& other, const tg_device& device, const Capabilities& caps,
                       const ContextFlags& flags) {
  const State& theirs = other.state();
  const std::unique_lock lock = theirs.shared->lock.LockFromOutside();
  if (other.device.shared != device.shared) return "the context to share with is of another device";

  // ES leaves new images undefined, which WebGL must never see.
  if (theirs.caps.webgl() != caps.webgl()) return "OpenGL ES and WebGL contexts cannot share";
  const auto differ = [](const char* flag) {
    return fmt::format("contexts that share must all have {}, or none of them", flag);
  };
  if (theirs.flags.no_error != flags.no_error) return differ("TG_CONTEXT_NO_ERROR");
  if (theirs.flags.notifies_reset != flags.notifies_reset)
    return differ("TG_CONTEXT_NO_RESET_NOTIFICATION");
  if (theirs.flags.host_buffers != flags.host_buffers) return differ("TG_CONTEXT_HOST_BUFFERS");
  return std::nullopt;
}

// With no surface.
std::variant<Profile, std::string> ReadProfile(const tg_context_config& config) {
  if (config.profile == nullptr) return "the profile is NULL, or tg_context_config.size is not set";
  const std::variant<Profile, ProfileError> parsed = ParseProfile(config.profile);
  if (const auto* error = std::get_if<ProfileError>(&parsed))
    return fmt::format("at character {} of the profile: {}", error->offset + 1, error->message);
  Profile profile = std::get<Profile>(parsed);
  if (Objection objection = profile.SetSurface({.present = false})) return *objection;

  if (config.limits == nullptr && config.limit_count != 0)
    return "tg_context_config.limits is NULL";
  for (const tg_limit& limit : std::span(config.limits, config.limit_count)) {
    if (Objection objection = profile.SetLimit(limit.pname, limit.value)) return *objection;
  }
  return profile;
}

tg_context* Create(const tg_device& device, const tg_context_config& config) {
  if (device.shared->lost) return Failed("the device is lost: create another", TG_ERROR_LOST);
  if (tg_context_is_lost(config.share))
    return Failed("the context to share with is lost", TG_ERROR_LOST);
  if (const uint32_t unknown = config.flags & ~kKnownFlags)
    return Failed(fmt::format("tg_context_config.flags has the unknown bits {:#x}", unknown));
  const std::shared_ptr<const Hardware> hardware = device.backend->DescribeHardware();
  const std::variant<Profile, std::string> read = ReadProfile(config);
  if (const auto* fault = std::get_if<std::string>(&read)) return Failed(*fault);
  Profile profile = std::get<Profile>(read);
  if (hardware) {
    profile = offer::Fit(profile, *hardware, offer::UnstatedLimits::kHardwares);
    const std::vector<offer::Obstacle> obstacles = offer::ObstaclesTo(profile, *hardware);
    if (!obstacles.empty()) return Failed(offer::Refusal(profile, obstacles), TG_ERROR_MISMATCH);
  }
  Capabilities caps(std::move(profile), hardware);
  const ContextFlags flags = FlagsOf(config.flags);
  if (const Objection objection = CheckFlags(caps, flags))
    return Failed(*objection, TG_ERROR_MISMATCH);

  std::shared_ptr<ShareGroup> group;
  if (config.share != nullptr) {
    if (const Objection objection = CheckSharing(*config.share, device, caps, flags))
      return Failed(*objection, TG_ERROR_MISMATCH);
    group = config.share->state().shared;
  } else {
    group = std::make_shared<ShareGroup>();
    group->device = device.shared;
  }
  State state(std::move(caps), std::move(group));
  state.flags = flags;
  state.settings.switches[RowOf(kSwitches, GL_DEBUG_OUTPUT)] = flags.debug;
  auto* context = new tg_context(std::move(state), device);
  context->SetExplainer(DebugText);
  return context;
}

tg_context* CreateOnCpu(const char* profile) {
  tg_context_config config = {};
  config.profile = profile;
  std::unique_ptr<tg_context> context(Create({.backend = MakeCpuBackend()}, config));
  const Extent extent = Surface().extent;
  tg_surface surface = {};
  surface.size = sizeof surface;
  surface.width = extent.width;
  surface.height = extent.height;
  return context && tg_context_set_surface(context.get(), &surface, nullptr) ? context.release()
                                                                             : nullptr;
}

}  // namespace
}  // namespace texgate::hosting

using texgate::bridge::Guarded;
using texgate::hosting::Failed;

tg_context* tg_context_create(tg_device* device, const tg_context_config* config) {
  return Guarded(
      [&]() -> tg_context* {
        const tg_context_config given = texgate::bridge::ReadSized(config);
        if (device == nullptr && given.share == nullptr)
          return Failed("the device is NULL, and there is no context to share with");
        return texgate::hosting::Create(device != nullptr ? *device : given.share->device, given);
      },
      nullptr);
}

tg_context* tg_context_create_cpu(const char* profile) {
  return Guarded([&] { return texgate::hosting::CreateOnCpu(profile); }, nullptr);
}

void tg_context_destroy(tg_context* context) {
  if (tg_get_current_context() == context) tg_make_current(nullptr);
  delete context;
}

void tg_make_current(tg_context* context) { texgate::Context::MakeCurrent(context); }

tg_context* tg_get_current_context() { return texgate::hosting::CurrentContext(); }

void* tg_get_proc_address(const char* name) {
  return Guarded(
      [&]() -> void* {
        const texgate::Call* call = name != nullptr ? texgate::FindCall(name) : nullptr;
        return call != nullptr ? texgate::hosting::EntryPointOf(*call) : nullptr;
      },
      nullptr);
}

const char* tg_context_extension(const tg_context* context, size_t index) {
  if (context == nullptr) return nullptr;
  for (const texgate::ExtensionInfo& extension : texgate::kExtensions) {
    if (context->state().caps.profile().Supports(extension.id) && index-- == 0)
      return extension.name.data();
  }
  return nullptr;
}

void tg_context_lose(tg_context* context, tg_enum status) {
  const bool known = status == GL_GUILTY_CONTEXT_RESET || status == GL_INNOCENT_CONTEXT_RESET;
  if (context != nullptr) context->Lose(known ? status : GL_UNKNOWN_CONTEXT_RESET);
}

bool tg_context_is_lost(const tg_context* context) {
  return context != nullptr && context->state().lost();
}
