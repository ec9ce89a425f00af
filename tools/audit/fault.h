// Something that is surely wrong with a call, and who hears of it.
#ifndef TEXGATE_TOOLS_AUDIT_FAULT_H_
#define TEXGATE_TOOLS_AUDIT_FAULT_H_

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/profile.h"
#include "core/program.h"
#include "tools/audit/place.h"
#include "tools/audit/role.h"
#include "validation/rule.h"

namespace texgate::audit {

class Shadow;

struct Fault {
  Finding finding;
  std::optional<Program::Uniform> sampler = {};  // Of a draw, the one that it is about.
};

struct Ruling {
  enum class Outcome : uint8_t {
    kValid,
    kRefused,
    kUnknown,  // texgate would refuse it, but may lack what the driver knows.
  };

  GLenum error() const {
    return outcome == Outcome::kRefused ? faults.front().finding.verdict.rule().outcome.error
                                        : GL_NO_ERROR;
  }

  Outcome outcome = Outcome::kValid;
  std::vector<Fault> faults = {};  // One if it is refused.
  // If only the driver's other extensions stand against it, so that an error would confirm it.
  std::optional<Fault> suspect = {};
};

// An earlier call that set the state which a fault is about.
struct Origin {
  Place place;
  std::string_view call;
  std::string what;  // "set GL_TEXTURE_MIN_FILTER of texture 1".
};

struct Sighting {
  Shadow& shadow;
  const Place& place;
  std::string_view name;  // As the application spelled it.
  const Made& made;
  std::span<const Fault> faults;
};

// An application that asks for a context of a later version than the device has.
struct VersionRequest {
  const Place& place;
  std::string_view name;
  Api wanted;
  Api present;
};

class Jury {
 public:
  virtual ~Jury() = default;

  // Before the call takes effect. If it changes the lane's device, the call is judged again.
  virtual void Hear(const Sighting& sighting) = 0;
  virtual void Hear(const VersionRequest& request) = 0;
};

// One device on which an application is followed, in all its contexts.
struct Lane {
  void Change(const Profile& profile) {
    device = profile;
    ++changes;
  }
  // False, once the jury has heard of it, if the device could not make such a context.
  bool Offers(Api wanted, const Place& place, std::string_view name) const;

  std::optional<Profile> device = {};  // Empty for the one that the application ran on.
  Jury* jury = nullptr;
  std::vector<std::string> other_extensions = {};  // Of `device`, with no rules here. Sorted.
  bool retired = false;                            // Nobody cares for it any more.
  uint64_t changes = 0;
  int64_t scene = 0;  // Counts the cases of a script, whose findings are not one another's.
};

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_FAULT_H_
