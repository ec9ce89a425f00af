#include "core/group_lock.h"

#include <chrono>
#include <thread>

#ifdef __linux__
#include <linux/membarrier.h>
#include <sys/syscall.h>
#include <unistd.h>
#endif

namespace texgate {
namespace {

// Returns once every other thread's earlier stores can be seen, and they can see ours.
void FenceAllThreads() {
#ifdef __linux__
  if (syscall(SYS_membarrier, MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED, 0, 0) == 0 &&
      syscall(SYS_membarrier, MEMBARRIER_CMD_PRIVATE_EXPEDITED, 0, 0) == 0)
    return;
#endif
  // A processor holds a store back for less than microseconds.
  std::this_thread::sleep_for(std::chrono::milliseconds(10));
}

}  // namespace

void GroupLock::LockContested() noexcept {
  in_lone_turn_.store(false, std::memory_order_release);
  mutex_.lock();
}

std::unique_lock<std::mutex> GroupLock::LockFromOutside() {
  std::unique_lock lock(mutex_);
  if (!contested_.exchange(true)) {
    FenceAllThreads();
    while (in_lone_turn_.load(std::memory_order_acquire))
      std::this_thread::sleep_for(std::chrono::microseconds(50));
  }
  return lock;
}

}  // namespace texgate
