// The CPU backend, behind a wrapper that fails the test if texgate breaks backend.h's contract.
#ifndef TEXGATE_TESTS_THREADS_CHECKED_BACKEND_H_
#define TEXGATE_TESTS_THREADS_CHECKED_BACKEND_H_

#include <array>
#include <atomic>
#include <functional>
#include <mutex>
#include <string_view>
#include <vector>

#include "tests/threads/gl_calls.h"

namespace texgate::host {

// One backend's books. It must outlive the device. Once made, it allocates nothing of its own.
class CheckedBackend {
 public:
  // Hears the name of each operation that can fail, and fails it by a status or an exception.
  using Gate = std::function<tg_status(std::string_view operation)>;

  static constexpr size_t kGroups = 2;

  explicit CheckedBackend(Gate gate = nullptr);
  CheckedBackend(const CheckedBackend&) = delete;
  CheckedBackend& operator=(const CheckedBackend&) = delete;
  ~CheckedBackend();

  // Says which share group the calling thread works for: 0 until then.
  static void WorkFor(size_t group);

  // Only once.
  tg_backend Table();

  // An RGBA8 image with a new storage, as the host would import it.
  tg_egl_image NewImage(int32_t side, Rgba color);
  void DestroyStorage(void* storage);

  // Of storages and buffers.
  bool IsLive(const void* handle) const;
  size_t live_count() const;
  bool destroyed() const { return destroyed_; }

 private:
  class Wrapper;

  void Remember(const void* handle);
  void Forget(const void* handle);

  Gate gate_;
  tg_backend cpu_ = Sized<tg_backend>();
  std::array<std::atomic<int>, kGroups> calls_under_way_ = {};
  mutable std::mutex mutex_;
  std::vector<const void*> live_;
  std::atomic<bool> destroyed_ = false;
};

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_THREADS_CHECKED_BACKEND_H_
