// The functions that the shared library exports.

#include <memory>
#include <new>
#include <variant>

#include "api/context.h"
#include "backends/cpu/cpu_backend.h"
#include "core/profile_string.h"
#include "texgate/texgate.h"

namespace {

// tg_context is never defined: it is C's name for a Context.
texgate::Context* Unwrap(tg_context* context) {
  return reinterpret_cast<texgate::Context*>(context);
}

}  // namespace

tg_context* tg_context_create_cpu(const char* profile) try {
  if (profile == nullptr) return nullptr;
  const auto parsed = texgate::ParseProfile(profile);
  const auto* valid = std::get_if<texgate::Profile>(&parsed);
  if (valid == nullptr) return nullptr;
  return reinterpret_cast<tg_context*>(
      texgate::Context::Create(*valid, texgate::MakeCpuBackend()).release());
} catch (const std::bad_alloc&) {
  return nullptr;
}

void tg_context_destroy(tg_context* context) {
  const std::unique_ptr<texgate::Context> owned(Unwrap(context));
  if (texgate::Context::Current() == owned.get()) texgate::Context::MakeCurrent(nullptr);
}

void tg_make_current(tg_context* context) { texgate::Context::MakeCurrent(Unwrap(context)); }

void* tg_get_proc_address(const char* name) try {
  const texgate::Call* call = name != nullptr ? texgate::FindCall(name) : nullptr;
  return call != nullptr ? call->entry_point() : nullptr;
} catch (const std::bad_alloc&) {
  return nullptr;
}
