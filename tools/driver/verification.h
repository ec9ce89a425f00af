// Tries every cell on a driver, and keeps what the specifications do not allow.
#ifndef TEXGATE_TOOLS_DRIVER_VERIFICATION_H_
#define TEXGATE_TOOLS_DRIVER_VERIFICATION_H_

#include <cstddef>
#include <functional>
#include <vector>

#include "core/profile.h"
#include "tools/driver/cell.h"
#include "tools/driver/images.h"

namespace texgate::driver {

struct Departure {
  Cell cell;
  Expectation expected;
  Outcome found;
};

struct Verification {
  size_t agreed = 0;
  size_t choices = 0;  // Cells where the driver differs from texgate, and may.
  size_t skipped = 0;  // Cells that need a texture or buffer on which the two already differ.
  std::vector<Departure> departures;
};

Verification Verify(const Profile& profile, bool has_window,
                    const std::function<Outcome(const Cell&)>& try_cell);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_VERIFICATION_H_
