#include "tools/translate/driver_names.h"

namespace texgate::translate {

GLuint DriverNames::ToDriver(ObjectName object) {
  // Drivers count up, either from 1 or from the highest name in use.
  constexpr GLuint kSpacing = 10'000;
  if (object.name == 0) return 0;
  const Key key = {object.kind, object.name};
  if (!to_driver_.contains(key)) {
    do {
      last_stand_in_ += kSpacing;
    } while (to_sequence_.contains({object.kind, last_stand_in_}));
    Record(object, last_stand_in_);
  }
  return to_driver_[key];
}

GLuint DriverNames::ToSequence(ObjectKind kind, GLuint driver_name) const {
  const auto found = to_sequence_.find({kind, driver_name});
  return found != to_sequence_.end() ? found->second : driver_name;
}

bool DriverNames::EverStoodFor(GLuint driver_name, ObjectName object) const {
  if (object.name == 0) return driver_name == 0;
  return history_.contains({object.kind, object.name, driver_name});
}

void DriverNames::Record(ObjectName object, GLuint driver_name) {
  to_driver_[{object.kind, object.name}] = driver_name;
  to_sequence_[{object.kind, driver_name}] = object.name;
  history_.emplace(object.kind, object.name, driver_name);
}

}  // namespace texgate::translate
