// What the contexts of one backend have in common, whether or not they share objects.
#ifndef TEXGATE_CORE_DEVICE_H_
#define TEXGATE_CORE_DEVICE_H_

#include <atomic>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include "core/backend.h"

namespace texgate {

// Storage that the host has imported: an EGLImage.
struct EglImage {
  std::shared_ptr<Storage> storage = {};
  Image image = {};
  int32_t external_units = 0;  // If not zero, only an external texture can use it.
};

// The valid handles. Any thread may use it at any time.
class EglImageTable {
 public:
  std::optional<EglImage> Find(int64_t handle) const;
  // The first handle that is not in use.
  int64_t UnusedHandle() const;

  // Takes the handle if it is not in use, and only then calls `make`, which gives the image.
  template <typename Make>
  bool Add(int64_t handle, Make make) {
    Images made = {{handle, {}}};
    const std::scoped_lock lock(mutex_);
    if (images_.contains(handle)) return false;
    made.begin()->second = make();
    images_.merge(made);
    return true;
  }
  bool Remove(int64_t handle);
  void CopyFrom(const EglImageTable& other);

 private:
  using Images = std::map<int64_t, EglImage>;

  mutable std::mutex mutex_;
  Images images_;
};

struct Device {
  std::atomic<bool> lost = false;
  EglImageTable images;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_DEVICE_H_
