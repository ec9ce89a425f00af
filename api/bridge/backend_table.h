// One of the engine's backends, as a table of functions.
#ifndef TEXGATE_API_BRIDGE_BACKEND_TABLE_H_
#define TEXGATE_API_BRIDGE_BACKEND_TABLE_H_

#include <memory>

#include "core/backend.h"
#include "texgate/backend.h"

namespace texgate::bridge {

// The table holds the backend until its `destroy` is called. It makes one call at a time, whatever
// the thread, and reaches pixels only by their address. May throw std::bad_alloc.
tg_backend TableOf(std::shared_ptr<Backend> backend);

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_BACKEND_TABLE_H_
