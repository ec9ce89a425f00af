#include "api/host/foreign_state.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <span>
#include <string_view>

#include "api/commands/debug.h"
#include "api/commands/queries.h"
#include "api/host/handles.h"
#include "validation/settings.h"
#include "validation/state_queries.h"
#include "validation/tokens.h"

namespace texgate::hosting {
namespace {

// A name as a template argument.
template <size_t kSize>
struct Name {
  // NOLINTNEXTLINE(google-explicit-constructor): a literal converts to it.
  constexpr Name(const char (&name)[kSize]) { std::copy_n(name, kSize, text.begin()); }

  std::array<char, kSize> text = {};
};

// The table is built by the time that anyone has a function of this file, so this cannot fail.
template <Name kName>
const Call& Row() {
  static const Call& row = *FindCall(kName.text.data());
  return row;
}

template <Name kName, typename Result = void, typename... Args>
Result AskEngine(Args... args) {
  return reinterpret_cast<Result (*)(Args...)>(Row<kName>().entry_point())(args...);
}

// Null unless the call is one that the current context would make.
template <Name kName>
tg_context* ContextFor() {
  tg_context* context = CurrentContext();
  const bool makes_it =
      context != nullptr && !context->state().lost() && context->state().Has(*Row<kName>().when);
  return makes_it ? context : nullptr;
}

// A host's function that is missing, or throws, knows nothing.
template <typename Result, typename... Parameters, typename... Args>
Result AskHost(const tg_context& context, Result (*function)(void*, Parameters...), Args... args) {
  if (function == nullptr) return Result();
  return bridge::Guarded([&] { return function(context.host.user, args...); }, Result());
}

std::optional<bool> HostCapability(const tg_context& context, GLenum capability) {
  bool enabled = false;
  if (OwnsCapability(context.state(), capability) ||
      !AskHost(context, context.host.get_capability, capability, &enabled))
    return std::nullopt;
  return enabled;
}

template <typename T>
bool WriteHostValue(const tg_context& context, GLenum pname, int64_t index, T* output) {
  tg_state_value value = {};
  value.size = sizeof value;
  if (output == nullptr || !AskHost(context, context.host.get_state, pname, index, &value))
    return false;
  const Answer kind = {.meaning = value.mask ? Meaning::kBits : Meaning::kNumber,
                       .normalized = value.normalized};
  const std::span values =
      std::span(value.values).first(std::min(value.count, std::size(value.values)));
  std::transform(values.begin(), values.end(), output,
                 [&](double each) { return commands::ConvertAnswer<T>(kind, each); });
  return true;
}

template <Name kName, typename T>
void Get(GLenum pname, T* output) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context != nullptr && output != nullptr && !OwnsVariable(context->state(), pname)) {
    if (const std::optional<bool> enabled = HostCapability(*context, pname)) {
      *output = static_cast<T>(*enabled);
      return;
    }
    if (WriteHostValue(*context, pname, -1, output)) return;
  }
  AskEngine<kName>(pname, output);
}

template <Name kName, typename T>
void GetIndexed(GLenum pname, GLuint index, T* output) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context == nullptr || OwnsIndexedVariable(context->state(), pname) ||
      !WriteHostValue(*context, pname, int64_t{index}, output))
    AskEngine<kName>(pname, index, output);
}

template <Name kName, bool kOn>
void Switch(GLenum capability) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context == nullptr || OwnsCapability(context->state(), capability) ||
      !AskHost(*context, context->host.set_capability, capability, kOn))
    AskEngine<kName>(capability);
}

template <Name kName>
GLboolean IsEnabled(GLenum capability) noexcept {
  if (const tg_context* context = ContextFor<kName>()) {
    if (const std::optional<bool> enabled = HostCapability(*context, capability))
      return *enabled ? GL_TRUE : GL_FALSE;
  }
  return AskEngine<kName, GLboolean>(capability);
}

template <Name kName>
void Hint(GLenum target, GLenum mode) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context == nullptr || target == GL_GENERATE_MIPMAP_HINT ||
      FindToken(kHintModes, mode) == nullptr ||
      !AskHost(*context, context->host.set_hint, target, mode))
    AskEngine<kName>(target, mode);
}

bool IsHostsObject(const State& state, GLenum identifier) {
  const LabelSpace* space = FindToken(kLabelSpaces, identifier);
  return space != nullptr &&
         (!space->kind || (identifier == GL_BUFFER && state.flags.host_buffers));
}

bool SetHostLabel(const tg_context& context, GLenum identifier, uintptr_t name, GLsizei length,
                  const char* label) {
  const CountedText text = {length, {Pointer::Raw(label)}};
  if (CheckLabelText(text)) return false;
  std::array<char, kMaxLabelLength> terminated = {};
  if (label != nullptr) text.view().copy(terminated.data(), terminated.size() - 1);
  return AskHost(context, context.host.set_label, identifier, name, terminated.data());
}

bool GetHostLabel(const tg_context& context, GLenum identifier, uintptr_t name, GLsizei room,
                  GLsizei* length, char* label) {
  const char* found =
      room < 0 ? nullptr : AskHost(context, context.host.get_label, identifier, name);
  if (found == nullptr) return false;
  commands::WriteLabel({{}, room, {Pointer::Raw(length)}, {Pointer::Raw(label)}}, found);
  return true;
}

template <Name kName>
void SetLabel(GLenum identifier, GLuint name, GLsizei length, const char* label) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context == nullptr || !IsHostsObject(context->state(), identifier) ||
      !SetHostLabel(*context, identifier, name, length, label))
    AskEngine<kName>(identifier, name, length, label);
}

template <Name kName>
void GetLabel(GLenum identifier, GLuint name, GLsizei room, GLsizei* length, char* label) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context == nullptr || !IsHostsObject(context->state(), identifier) ||
      !GetHostLabel(*context, identifier, name, room, length, label))
    AskEngine<kName>(identifier, name, room, length, label);
}

template <Name kName>
void SetSyncLabel(const void* sync, GLsizei length, const char* label) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context == nullptr ||
      !SetHostLabel(*context, GL_SYNC_FENCE, reinterpret_cast<uintptr_t>(sync), length, label))
    AskEngine<kName>(sync, length, label);
}

template <Name kName>
void GetSyncLabel(const void* sync, GLsizei room, GLsizei* length, char* label) noexcept {
  const tg_context* context = ContextFor<kName>();
  if (context == nullptr || !GetHostLabel(*context, GL_SYNC_FENCE,
                                          reinterpret_cast<uintptr_t>(sync), room, length, label))
    AskEngine<kName>(sync, room, length, label);
}

// texgate knows too little of a host's buffer to work on it.
template <Name kName, typename Result, typename... Args>
Result OnOwnBuffer(Args... args) noexcept {
  tg_context* context = ContextFor<kName>();
  if (context == nullptr || !context->state().flags.host_buffers)
    return AskEngine<kName, Result>(args...);
  tg_context_raise_error(
      context, GL_INVALID_OPERATION,
      "with TG_CONTEXT_HOST_BUFFERS, calls on the data of buffers are the host's");
  return Result();
}

struct Detour {
  template <typename Function>
  Detour(std::string_view call, Function* function)
      : name(call), entry_point(reinterpret_cast<void*>(function)) {}

  std::string_view name;
  void* entry_point;
};

#define TEXGATE_DETOUR(name, function, ...) Detour(name, &function<name __VA_OPT__(, ) __VA_ARGS__>)

}  // namespace

void* EntryPointOf(const Call& call) {
  const std::array detours = {
      TEXGATE_DETOUR("glGetBooleanv", Get, GLboolean),
      TEXGATE_DETOUR("glGetIntegerv", Get, GLint),
      TEXGATE_DETOUR("glGetInteger64v", Get, GLint64),
      TEXGATE_DETOUR("glGetFloatv", Get, GLfloat),
      TEXGATE_DETOUR("glGetBooleani_v", GetIndexed, GLboolean),
      TEXGATE_DETOUR("glGetIntegeri_v", GetIndexed, GLint),
      TEXGATE_DETOUR("glGetInteger64i_v", GetIndexed, GLint64),
      TEXGATE_DETOUR("glEnable", Switch, true),
      TEXGATE_DETOUR("glDisable", Switch, false),
      TEXGATE_DETOUR("glIsEnabled", IsEnabled),
      TEXGATE_DETOUR("glHint", Hint),
      TEXGATE_DETOUR("glObjectLabel", SetLabel),
      TEXGATE_DETOUR("glGetObjectLabel", GetLabel),
      TEXGATE_DETOUR("glObjectPtrLabel", SetSyncLabel),
      TEXGATE_DETOUR("glGetObjectPtrLabel", GetSyncLabel),
      TEXGATE_DETOUR("glBufferData", OnOwnBuffer, void, GLenum, GLsizeiptr, const void*, GLenum),
      TEXGATE_DETOUR("glBufferSubData", OnOwnBuffer, void, GLenum, GLintptr, GLsizeiptr,
                     const void*),
      TEXGATE_DETOUR("glGetBufferSubData", OnOwnBuffer, void, GLenum, GLintptr, GLsizeiptr, void*),
      TEXGATE_DETOUR("glCopyBufferSubData", OnOwnBuffer, void, GLenum, GLenum, GLintptr, GLintptr,
                     GLsizeiptr),
      TEXGATE_DETOUR("glMapBufferRange", OnOwnBuffer, void*, GLenum, GLintptr, GLsizeiptr,
                     GLbitfield),
      TEXGATE_DETOUR("glFlushMappedBufferRange", OnOwnBuffer, void, GLenum, GLintptr, GLsizeiptr),
      TEXGATE_DETOUR("glUnmapBuffer", OnOwnBuffer, GLboolean, GLenum),
      TEXGATE_DETOUR("glGetBufferPointerv", OnOwnBuffer, void, GLenum, GLenum, void**),
  };
  for (const Detour& detour : detours) {
    if (detour.name == call.name) return detour.entry_point;
  }
  return call.entry_point();
}

}  // namespace texgate::hosting

bool tg_context_owns_pname(const tg_context* context, tg_enum pname) {
  return context != nullptr &&
         (OwnsVariable(context->state(), pname) || OwnsIndexedVariable(context->state(), pname));
}

bool tg_context_owns_capability(const tg_context* context, tg_enum capability) {
  return context != nullptr && OwnsCapability(context->state(), capability);
}
