// For --compare: holds the driver's answers to what the specification allows.
#ifndef TEXGATE_TOOLS_WATCH_REFEREE_H_
#define TEXGATE_TOOLS_WATCH_REFEREE_H_

#include <cstdint>
#include <memory>

#include "tools/audit/ledger.h"
#include "tools/audit/shadow.h"
#include "tools/watch/live_driver.h"

namespace texgate::watch {

class Referee {
 public:
  Referee(audit::Ledger& ledger, std::shared_ptr<audit::Family> family,
          const driver::DriverProfile& profile, LiveDriver& driver)
      : ledger_(ledger), driver_(driver), mirror_(lane_, std::move(family), profile, &driver) {}

  // The driver's state, whatever device the program is held to.
  audit::Shadow& mirror() { return mirror_; }

  struct Answer {
    GLenum error;
    int64_t result;
  };

  // After the driver has made the call.
  void Judge(const audit::Made& made, const audit::Place& place, std::string_view name,
             Answer answer);

 private:
  allowed::Tokens AllowedErrors(const audit::Made& made);
  void Report(const audit::Sighting& sighting, std::string_view rule, GLenum found,
              const allowed::Tokens& allowed);

  audit::Ledger& ledger_;
  LiveDriver& driver_;
  audit::Lane lane_;
  audit::Shadow mirror_;
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_REFEREE_H_
