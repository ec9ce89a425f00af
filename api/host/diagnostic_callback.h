// Gives the host's callback a diagnostic as the C API has it.
#ifndef TEXGATE_API_HOST_DIAGNOSTIC_CALLBACK_H_
#define TEXGATE_API_HOST_DIAGNOSTIC_CALLBACK_H_

#include "api/call.h"
#include "api/host/handles.h"

namespace texgate::hosting {

// Explains the report now, and calls the host once the turn is over.
void DeferDiagnostic(tg_context& context, const Report& report);

}  // namespace texgate::hosting

#endif  // TEXGATE_API_HOST_DIAGNOSTIC_CALLBACK_H_
