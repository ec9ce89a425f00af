#include "tools/script/object_names.h"

#include <absl/container/flat_hash_set.h>

#include <optional>

namespace texgate::script {

Number ObjectNames::Translate(const Map& map, Meaning meaning, const Number& number) {
  const std::optional<ObjectKind> kind = KindNamedBy(meaning);
  if (!kind || !number.fits_32_bits()) return number;
  const auto found = map.find({*kind, static_cast<GLuint>(number.integer)});
  return found == map.end() ? number : Number::Integer(found->second);
}

std::span<const GLuint> ObjectNames::Propose(const State& state, ObjectKind kind,
                                             std::span<const GLuint> numbers, size_t count) {
  absl::flat_hash_set<GLuint> claimed;
  const auto claim = [&](GLuint name) {
    return name != 0 && !state.NameInUse({kind, name}) &&
           (count == 1 || claimed.insert(name).second);
  };
  const auto new_stand_in = [&] {
    while (!claim(next_stand_in_)) ++next_stand_in_;
    return next_stand_in_++;
  };

  proposed_.clear();
  for (const GLuint number : numbers) {
    // A stand-in whose object was deleted serves again, so that the maps do not grow.
    const auto earlier = to_engine_.find({kind, number});
    GLuint name = earlier == to_engine_.end() ? number : earlier->second;
    if (!claim(name)) {
      name = new_stand_in();
      unconfirmed_.push_back({number, {kind, name}});
    }
    proposed_.push_back(name);
  }
  // Left to itself the engine would count from 1, and so generate numbers that the script has not.
  while (proposed_.size() < count) proposed_.push_back(new_stand_in());
  return proposed_;
}

void ObjectNames::Confirm(const State& state) {
  for (const auto& [number, object] : unconfirmed_) {
    if (!state.NameInUse(object)) continue;
    to_engine_[{object.kind, number}] = object.name;
    to_script_[{object.kind, object.name}] = number;
  }
  unconfirmed_.clear();
}

}  // namespace texgate::script
