// The names by which a driver knows a sequence's objects.
#ifndef TEXGATE_TOOLS_TRANSLATE_DRIVER_NAMES_H_
#define TEXGATE_TOOLS_TRANSLATE_DRIVER_NAMES_H_

#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "core/object_name.h"

namespace texgate::translate {

class DriverNames {
 public:
  // A name that was not generated gets one that the driver has not generated either.
  GLuint ToDriver(ObjectName object);
  // A name that stands for none stays as it is.
  GLuint ToSequence(ObjectKind kind, GLuint driver_name) const;
  // A deleted object keeps its name where it is still attached.
  bool EverStoodFor(GLuint driver_name, ObjectName object) const;

  void Record(ObjectName object, GLuint driver_name);
  // After a deletion, as the driver may give its name to another object.
  void Forget(ObjectName object) { to_driver_.erase({object.kind, object.name}); }

 private:
  using Key = std::pair<ObjectKind, GLuint>;

  std::map<Key, GLuint> to_driver_;
  std::map<Key, GLuint> to_sequence_;
  std::set<std::tuple<ObjectKind, GLuint, GLuint>> history_;
  GLuint last_stand_in_ = 0;
};

}  // namespace texgate::translate

#endif  // TEXGATE_TOOLS_TRANSLATE_DRIVER_NAMES_H_
