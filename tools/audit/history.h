// Which call last set each piece of state, and which objects texgate no longer knows.
#ifndef TEXGATE_TOOLS_AUDIT_HISTORY_H_
#define TEXGATE_TOOLS_AUDIT_HISTORY_H_

#include <absl/container/node_hash_map.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <variant>
#include <vector>

#include "api/call.h"
#include "core/framebuffer.h"
#include "tools/audit/place.h"

namespace texgate::audit {

// A parameter, setting, binding point or attachment point; or an image, by target and level.
struct Aspect {
  static constexpr int32_t kWhole = -1;

  GLenum token = GL_NONE;
  int32_t index = kWhole;  // A level or a unit.

  bool operator==(const Aspect&) const = default;
};

struct Stamp {
  Aspect aspect;
  Place place;
  const Call* call;
  bool refused = false;  // It was to set the aspect, which is still unset.
};

class Stamps {
 public:
  void Set(const Stamp& stamp);
  const Stamp* Find(Aspect aspect) const;
  std::span<const Stamp> all() const { return stamps_; }

 private:
  std::vector<Stamp> stamps_;
};

using AnyObject =
    std::variant<Ref<Texture>, Ref<Sampler>, Ref<Renderbuffer>, Ref<Framebuffer>, Ref<Buffer>>;

// Another reference to an object of a state; null for null.
template <typename T>
AnyObject Hold(const T* object) {
  return Ref<T>(const_cast<T*>(object));
}

const Object* AddressOf(const AnyObject& object);

// Of one share group. Its size is in proportion to the objects that live.
class History {
 public:
  // These two pass over null.
  void Set(const AnyObject& object, const Stamp& stamp);
  void Doubt(const AnyObject& object);

  const Stamps& StampsOf(const Object* object) const;
  bool IsDoubted(const Object* object) const;
  bool has_doubts() const { return has_doubts_; }

 private:
  struct Notes {
    AnyObject object;  // Keeps its address from being used again.
    Stamps stamps = {};
    bool doubted = false;
  };

  Notes& NotesOf(const AnyObject& object);

  absl::node_hash_map<const Object*, Notes> notes_;
  size_t size_to_sweep_at_ = 0;
  bool has_doubts_ = false;
  Stamps none_;
};

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_HISTORY_H_
