// The names of one kind of object.
#ifndef TEXGATE_CORE_NAME_TABLE_H_
#define TEXGATE_CORE_NAME_TABLE_H_

#include <memory>
#include <span>
#include <unordered_map>

#include "formats/gl.h"

namespace texgate {

// An object lives while it has a name, a binding or an attachment.
template <typename T>
using Ref = std::shared_ptr<T>;

// A name is unused, reserved by Gen*, or the name of an object.
template <typename T>
class NameTable {
 public:
  bool InUse(GLuint name) const { return objects_.contains(name); }

  T* Find(GLuint name) const {
    const auto found = objects_.find(name);
    return found == objects_.end() ? nullptr : found->second.get();
  }

  // Like Find, for a caller that keeps the object alive.
  Ref<T> Share(GLuint name) const {
    const auto found = objects_.find(name);
    return found == objects_.end() ? nullptr : found->second;
  }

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
  const Ref<T>& Obtain(GLuint name, Arguments... arguments) {
    const auto found = objects_.find(name);
    if (found != objects_.end() && found->second) return found->second;
    return Insert(name, std::make_shared<T>(name, arguments...));
  }

  const Ref<T>& Insert(GLuint name, Ref<T> object) { return objects_[name] = std::move(object); }

  // Frees the name, and returns its object if it had one.
  Ref<T> Remove(GLuint name) {
    auto node = objects_.extract(name);
    return node ? std::move(node.mapped()) : nullptr;
  }

 private:
  // Not Abseil's map: that is left broken if it runs out of memory while growing, and its compiled
  // part cannot be linked statically into a shared library.
  std::unordered_map<GLuint, Ref<T>> objects_;
  GLuint next_ = 1;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_NAME_TABLE_H_
