// A backend's description of its hardware, as the C API has it and as the engine does.
#ifndef TEXGATE_API_BRIDGE_HARDWARE_DESCRIPTION_H_
#define TEXGATE_API_BRIDGE_HARDWARE_DESCRIPTION_H_

#include <string>
#include <variant>
#include <vector>

#include "core/hardware.h"
#include "texgate/backend.h"

namespace texgate::bridge {

// The hardware, or a sentence that names the field at fault.
std::variant<Hardware, std::string> ReadHardware(const tg_hardware* description);

// Every feature, and every use that some profile makes of a format, within the default limits.
Hardware FullHardware();

// A tg_hardware with the arrays that it points to.
class HardwareDescription {
 public:
  explicit HardwareDescription(const Hardware& hardware);
  HardwareDescription(const HardwareDescription&) = delete;
  HardwareDescription& operator=(const HardwareDescription&) = delete;

  const tg_hardware* get() const { return &description_; }

 private:
  std::vector<tg_format_support> formats_;
  std::vector<tg_limit> limits_;
  tg_hardware description_ = {};
};

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_HARDWARE_DESCRIPTION_H_
