// A copy of the state to experiment on.
#ifndef TEXGATE_CORE_STATE_COPY_H_
#define TEXGATE_CORE_STATE_COPY_H_

#include <span>

#include "core/state.h"

namespace texgate {

// Copies the settings, the objects that the next call can reach through a binding, and the named
// ones; so its cost does not grow with the number of objects. The copies share the originals'
// storage, and must only meet a backend that leaves storage alone.
State CopyWhatIsInUse(const State& state, std::span<const ObjectName> also);

}  // namespace texgate

#endif  // TEXGATE_CORE_STATE_COPY_H_
