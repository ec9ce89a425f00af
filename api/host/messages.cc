// The host's callbacks, and its own errors and debug messages.
#include <cstring>
#include <string>

#include "api/bridge/sized_struct.h"
#include "api/debug_output.h"
#include "api/diagnosis/wording.h"
#include "api/host/diagnostic_callback.h"
#include "api/host/handles.h"
#include "formats/token_name.h"
#include "validation/debug_output.h"

namespace texgate::hosting {
namespace {

std::string Cut(const char* message) { return {message, strnlen(message, kMaxDebugMessageLength)}; }

}  // namespace
}  // namespace texgate::hosting

using texgate::Context;
using texgate::bridge::Guarded;
using texgate::hosting::Failed;

bool tg_context_set_host(tg_context* context, const tg_host* host) {
  return Guarded(
      [&]() -> bool {
        if (context == nullptr) return Failed("the context is NULL");
        // Any other size would cut a function's address in two.
        const size_t size = texgate::bridge::SizeOf(host);
        if (host != nullptr && (size == 0 || size % alignof(tg_host) != 0))
          return Failed("tg_host.size must be sizeof(tg_host)");
        const tg_host given = texgate::bridge::ReadSized(host);
        Context::Listener listener;
        if (given.diagnose != nullptr) {
          listener = [context](const texgate::Report& report) {
            texgate::hosting::DeferDiagnostic(*context, report);
          };
        }
        const Context::Turn turn(*context, Context::Turn::Kind::kHostFunction);
        context->draws.Outdate();
        context->SetListener(std::move(listener));
        context->host = given;
        return true;
      },
      false);
}

void tg_context_raise_error(tg_context* context, tg_enum error, const char* message) {
  if (context == nullptr || error == GL_NO_ERROR) return;
  Guarded([&] {
    const Context::Turn turn(*context, Context::Turn::Kind::kHostFunction);
    context->RaiseError(error);
    const texgate::MessageKind kind = {GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, error,
                                       GL_DEBUG_SEVERITY_HIGH};
    if (!WouldBeHeard(context->state(), kind)) return;
    Emit(*context,
         {kind, message != nullptr ? texgate::hosting::Cut(message) : texgate::TokenName(error)});
  });
}

bool tg_context_debug_message(tg_context* context, tg_enum source, tg_enum type, uint32_t id,
                              tg_enum severity, const char* message) {
  return Guarded(
      [&]() -> bool {
        if (context == nullptr || message == nullptr)
          return Failed("the context or the message is NULL");
        const Context::Turn turn(*context, Context::Turn::Kind::kHostFunction);
        const texgate::MessageKind kind = {source, type, id, severity};
        if (const texgate::Verdict verdict = CheckMessageKind(context->state(), kind))
          return Failed(texgate::diagnosis::Message(verdict));
        if (WouldBeHeard(context->state(), kind))
          Emit(*context, {kind, texgate::hosting::Cut(message)});
        return true;
      },
      false);
}
