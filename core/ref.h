// Counted references to GL objects.
#ifndef TEXGATE_CORE_REF_H_
#define TEXGATE_CORE_REF_H_

#include <cstddef>
#include <cstdint>
#include <utility>

namespace texgate {

// What every GL object is. A copy is another object, with no references yet.
class Object {
 public:
  Object() = default;
  Object(const Object& /*other*/) {}
  Object& operator=(const Object&) = delete;

  // Tells it from every other object that its table has had. Zero if it never had a name.
  uint64_t serial() const { return serial_; }
  void set_serial(uint64_t serial) { serial_ = serial; }

 private:
  template <typename T>
  friend class Ref;

  uint64_t serial_ = 0;
  uint32_t references_ = 0;
};

// An object lives while it has a name, a binding or an attachment. The share group's lock guards
// the count. std::shared_ptr's is atomic, and would cost more than all the rest of a bind.
template <typename T>
class Ref {
 public:
  Ref() = default;
  Ref(std::nullptr_t) {}  // NOLINT(google-explicit-constructor): like any pointer.
  // Null, or an object that MakeRef made.
  explicit Ref(T* object) : object_(object) {
    if (object_ != nullptr) ++object_->references_;
  }
  Ref(const Ref& other) : Ref(other.object_) {}
  Ref(Ref&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
  Ref& operator=(Ref other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Ref() {
    if (object_ != nullptr && --object_->references_ == 0) Destroy(object_);
  }

  T* get() const { return object_; }
  T* operator->() const { return object_; }
  T& operator*() const { return *object_; }
  explicit operator bool() const { return object_ != nullptr; }
  bool operator==(const Ref&) const = default;

  bool is_last() const { return object_ != nullptr && object_->references_ == 1; }

 private:
  [[gnu::noinline, gnu::cold]] static void Destroy(T* object) noexcept { delete object; }

  T* object_ = nullptr;
};

template <typename T, typename... Arguments>
Ref<T> MakeRef(Arguments&&... arguments) {
  return Ref<T>(new T(std::forward<Arguments>(arguments)...));
}

}  // namespace texgate

#endif  // TEXGATE_CORE_REF_H_
