#include "core/device.h"

namespace texgate {

std::optional<EglImage> EglImageTable::Find(int64_t handle) const {
  const std::scoped_lock lock(mutex_);
  const auto found = images_.find(handle);
  if (found == images_.end()) return std::nullopt;
  return found->second;
}

int64_t EglImageTable::UnusedHandle() const {
  const std::scoped_lock lock(mutex_);
  int64_t handle = 1;
  while (images_.contains(handle)) ++handle;
  return handle;
}

bool EglImageTable::Remove(int64_t handle) {
  Images::node_type removed;  // Outlives the lock, since freeing storage calls the backend.
  const std::scoped_lock lock(mutex_);
  removed = images_.extract(handle);
  return !removed.empty();
}

void EglImageTable::CopyFrom(const EglImageTable& other) {
  const std::scoped_lock lock(other.mutex_);
  images_ = other.images_;
}

}  // namespace texgate
