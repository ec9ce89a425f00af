// The lock of a share group.
#ifndef TEXGATE_CORE_GROUP_LOCK_H_
#define TEXGATE_CORE_GROUP_LOCK_H_

#include <atomic>
#include <mutex>

namespace texgate {

// While a group has one context, and so one thread at a time, a turn needs no atomic instruction:
// it only says that it is under way. The first outsider pays for ending that.
class GroupLock {
 public:
  // For the group's contexts. Leave takes what Enter returned.
  [[nodiscard]] bool Enter() {
    in_lone_turn_.store(true, std::memory_order_relaxed);
    std::atomic_signal_fence(std::memory_order_seq_cst);  // LockFromOutside makes this a real one.
    if (!contested_.load(std::memory_order_relaxed)) [[likely]]
      return false;
    LockContested();
    return true;
  }
  void Leave(bool locked) {
    if (locked) [[unlikely]]
      return mutex_.unlock();
    in_lone_turn_.store(false, std::memory_order_release);
  }

  // For a thread that is to add a context. All later turns take the mutex.
  std::unique_lock<std::mutex> LockFromOutside();

 private:
  void LockContested() noexcept;

  std::atomic<bool> in_lone_turn_ = false;
  std::atomic<bool> contested_ = false;
  std::mutex mutex_;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_GROUP_LOCK_H_
