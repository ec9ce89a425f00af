// Keeps a script's numbers for objects standing for the names that Gen* returned.
#ifndef TEXGATE_TOOLS_SCRIPT_OBJECT_NAMES_H_
#define TEXGATE_TOOLS_SCRIPT_OBJECT_NAMES_H_

#include <absl/container/flat_hash_map.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "api/call.h"
#include "core/object_name.h"
#include "core/state.h"
#include "tools/script/number.h"

namespace texgate::script {

// Nearly always the engine takes the script's number as the name. Only a number that it cannot
// take, being zero or in use, gets a stand-in and an entry here.
class ObjectNames {
 public:
  // Both leave a number alone unless its meaning is an object.
  Number ToEngine(Meaning meaning, const Number& number) const {
    return to_engine_.empty() ? number : Translate(to_engine_, meaning, number);
  }
  Number ToScript(Meaning meaning, const Number& number) const {
    return to_script_.empty() ? number : Translate(to_script_, meaning, number);
  }

  // The `count` unused names that a Gen* should return, given the script's numbers for the first.
  std::span<const GLuint> Propose(const State& state, ObjectKind kind,
                                  std::span<const GLuint> numbers, size_t count);

  // After the Gen*: records the stand-ins, if it did generate them.
  void Confirm(const State& state);

 private:
  using Map = absl::flat_hash_map<std::pair<ObjectKind, GLuint>, GLuint>;

  struct StandIn {
    GLuint number;
    ObjectName object;
  };

  static Number Translate(const Map& map, Meaning meaning, const Number& number);

  Map to_engine_;
  Map to_script_;
  std::vector<GLuint> proposed_;
  std::vector<StandIn> unconfirmed_;
  // Far from any round number, and small enough for a float query to return exactly.
  GLuint next_stand_in_ = 13'572'001;
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_OBJECT_NAMES_H_
