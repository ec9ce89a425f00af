// For --enforce: the device that a program is shown in place of the driver's.
#ifndef TEXGATE_TOOLS_WATCH_FACADE_H_
#define TEXGATE_TOOLS_WATCH_FACADE_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tools/audit/shadow.h"
#include "tools/watch/live_driver.h"

namespace texgate::watch {

class Facade {
 public:
  // Leaves out of `wanted` what the driver could not carry out.
  Facade(Profile wanted, std::span<const std::string> other_extensions,
         const driver::DriverProfile& real, LiveDriver& driver);

  const Profile& profile() const { return profile_; }
  const std::vector<std::string>& other_extensions() const { return other_extensions_; }
  // "EXT_a", "GL_MAX_SAMPLES of 8".
  const std::vector<std::string>& left_out() const { return left_out_; }

  // For glGetString and glGetStringi. Empty if the driver is to answer.
  std::optional<const char*> String(Arguments arguments);
  // Answers a query that texgate does not refuse, and returns true, if it is about the device.
  bool Answer(const audit::Made& made, audit::Shadow& shadow, bool is_valid);

 private:
  void Fit(const driver::DriverProfile& real);
  std::optional<int> ContextInteger(GLenum pname) const;

  LiveDriver& driver_;
  Profile profile_;
  std::vector<std::string> other_extensions_;
  std::vector<std::string> left_out_;
  std::string version_;
  std::string language_;
  std::vector<std::string> extensions_;
  std::string all_extensions_;
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_FACADE_H_
