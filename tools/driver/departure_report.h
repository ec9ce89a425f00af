// The text of `texgate probe --verify`.
#ifndef TEXGATE_TOOLS_DRIVER_DEPARTURE_REPORT_H_
#define TEXGATE_TOOLS_DRIVER_DEPARTURE_REPORT_H_

#include <string>

#include "tools/driver/driver_profile.h"
#include "tools/driver/verification.h"

namespace texgate::driver {

std::string DepartureReport(const DriverProfile& driver, const Verification& verification);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_DEPARTURE_REPORT_H_
