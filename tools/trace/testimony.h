// What a recording tells of the device that it was made on.
#ifndef TEXGATE_TOOLS_TRACE_TESTIMONY_H_
#define TEXGATE_TOOLS_TRACE_TESTIMONY_H_

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "tools/allowed/errors.h"
#include "tools/driver/driver_profile.h"
#include "tools/trace/record.h"

namespace texgate::trace {

// All the limits as large as texgate can work with.
void LiftLimits(Profile& profile);

// Whatever it has not been told is taken to be as generous as can be, so that nothing is found
// wrong for want of knowing.
class Testimony final : public allowed::Choices {
 public:
  // Of a glGet*.
  void Hear(const Record& record);

  // Changes whenever the driver's description does.
  uint64_t revision() const { return revision_; }
  driver::DriverProfile Driver() const;
  // A sentence on what was told and what is assumed.
  std::string Describe() const;
  bool has_strings() const { return api_ || extensions_; }

  // An application that has not asked for the driver's own pair cannot count on it.
  std::optional<PixelFormat> ReadPair() override { return read_pair_; }

 private:
  void HearString(GLenum name, const Record& record);
  void HearInteger(GLenum pname, int64_t value);
  void SetExtensions(std::string extensions);

  std::optional<Api> api_;
  std::optional<std::string> extensions_;
  std::map<GLenum, int64_t> limits_;
  int64_t extension_count_ = 0;
  std::map<int64_t, std::string> listed_;  // By glGetStringi, which may stop short.
  PixelFormat read_pair_ = {GL_NONE, GL_NONE};
  uint64_t revision_ = 0;
};

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_TESTIMONY_H_
