// The names of one kind of object.
#ifndef TEXGATE_CORE_NAME_TABLE_H_
#define TEXGATE_CORE_NAME_TABLE_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/ref.h"
#include "formats/gl.h"

namespace texgate {

// A name is unused, reserved by Gen*, or the name of an object.
template <typename T>
class NameTable {
 public:
  bool InUse(GLuint name) const { return FindQuickly(name) != nullptr || objects_.contains(name); }

  T* Find(GLuint name) const {
    if (T* object = FindQuickly(name)) [[likely]]
      return object;
    return FindSlowly(name);
  }

  // Like Find, for a caller that keeps the object alive.
  Ref<T> Share(GLuint name) const { return Ref<T>(Find(name)); }

  // Names count up, so that a stale one keeps naming nothing for as long as possible.
  GLuint NextUnused() const {
    GLuint name = next_;
    while (name == 0 || InUse(name)) ++name;
    return name;
  }

  // Reserves all of `names` or, if memory runs out, none. Each holds a wish, and gets the name.
  void ReserveAll(std::span<GLuint> names) {
    struct Undo {
      NameTable& table;
      GLuint next;
      std::span<const GLuint> names;
      ~Undo() {
        for (const GLuint name : names) table.objects_.erase(name);
        table.next_ = next;
      }
    } undo = {*this, next_, {}};
    for (size_t i = 0; i < names.size(); ++i) {
      names[i] = Reserve(names[i]);
      undo.names = names.first(i + 1);
    }
    undo.names = {};
    undo.next = next_;
  }

  // Takes `wanted` if that is a possible name and unused.
  GLuint Reserve(GLuint wanted) {
    const bool granted = wanted != 0 && !InUse(wanted);
    const GLuint name = granted ? wanted : NextUnused();
    objects_.try_emplace(name);
    if (!granted) next_ = name + 1;
    return name;
  }

  // The object of a name that is not zero, made from `name, arguments...` if there is none.
  template <typename... Arguments>
  Ref<T> Obtain(GLuint name, Arguments... arguments) {
    T* object = Find(name);
    return Ref<T>(object != nullptr ? object : Create(name, arguments...));
  }

  // The name must have no object yet.
  void Insert(GLuint name, Ref<T> object) {
    if (object_count_ == shortcuts_.size()) GrowShortcuts();
    T* inserted = (objects_[name] = std::move(object)).get();
    inserted->set_serial(++last_serial_);
    ++object_count_;
    shortcuts_[SlotOf(name)] = inserted;
  }

  // Frees the name, and returns its object if it had one.
  Ref<T> Remove(GLuint name) {
    auto node = objects_.extract(name);
    if (!node || !node.mapped()) return nullptr;
    if (FindQuickly(name) != nullptr) shortcuts_[SlotOf(name)] = nullptr;
    --object_count_;
    return std::move(node.mapped());
  }

 private:
  size_t SlotOf(GLuint name) const { return name & slot_mask_; }

  T* FindQuickly(GLuint name) const {
    if (slot_mask_ == 0) [[unlikely]]
      return nullptr;
    T* object = shortcuts_[SlotOf(name)];
    return object != nullptr && object->id().name == name ? object : nullptr;
  }

  [[gnu::noinline]] T* FindSlowly(GLuint name) const noexcept {
    const auto found = name == 0 ? objects_.end() : objects_.find(name);
    if (found == objects_.end() || !found->second) return nullptr;
    return shortcuts_[SlotOf(name)] = found->second.get();
  }

  template <typename... Arguments>
  [[gnu::noinline]] T* Create(GLuint name, Arguments... arguments) {
    const Ref<T> object = MakeRef<T>(name, arguments...);
    Insert(name, object);
    return object.get();
  }

  void GrowShortcuts() {
    shortcuts_ = std::vector<T*>(shortcuts_.empty() ? 8 : 2 * shortcuts_.size());
    slot_mask_ = shortcuts_.size() - 1;
    for (const auto& [name, object] : objects_) {
      if (object) shortcuts_[SlotOf(name)] = object.get();
    }
  }

  // By the low bits of a name, the object last found or made. Consecutive names never collide.
  mutable std::vector<T*> shortcuts_;
  size_t slot_mask_ = 0;
  // Not Abseil's map: that is left broken if it runs out of memory while growing, and its compiled
  // part cannot be linked statically into a shared library.
  std::unordered_map<GLuint, Ref<T>> objects_;
  size_t object_count_ = 0;
  uint64_t last_serial_ = 0;
  GLuint next_ = 1;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_NAME_TABLE_H_
