// What the layer does with each function of GL.
#ifndef TEXGATE_TOOLS_WATCH_INTEREST_H_
#define TEXGATE_TOOLS_WATCH_INTEREST_H_

#include <cstdint>

#include "api/call.h"
#include "tools/audit/foreign_calls.h"
#include "tools/watch/hook.h"

namespace texgate::watch {

struct Interest {
  enum class Kind : uint8_t {
    kNone,
    kTreated,
    kGetError,
    kGetString,
    kLink,            // The first argument is a program, whose samplers change.
    kChooseSamplers,  // It changes which samplers a draw has, or their units.
  };

  Kind kind = Kind::kNone;
  audit::Treatment treatment = {};
};

const Interest& InterestIn(const Hook& hook);

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_INTEREST_H_
