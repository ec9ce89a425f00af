// The contexts of one process.
#ifndef TEXGATE_TOOLS_WATCH_SESSION_H_
#define TEXGATE_TOOLS_WATCH_SESSION_H_

#include <absl/functional/function_ref.h>

#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include "tools/watch/reporter.h"
#include "tools/watch/watched_context.h"

namespace texgate::watch {

struct ContextRequest {
  void* display = nullptr;
  void* shared = nullptr;
  std::optional<Api> api = {};  // Empty unless it is for ES 2.0 or later.
  bool no_error = false;
};

class Session {
 public:
  // Null unless `texgate watch` has started the program. It is never destroyed, as a program may
  // make calls while it exits.
  static Session* Get();

  // False if the context is to be refused.
  bool Admits(const ContextRequest& request, const void* caller);
  void Add(void* handle, const ContextRequest& request);
  // With a null handle, all those of the display.
  void Destroy(void* display, void* handle);

  // These act on the calling thread.
  void MakeCurrent(void* handle, absl::FunctionRef<audit::Window()> window);
  void Release();
  void DoubtBoundTexture();
  int64_t Intercept(const GlCall& call);

 private:
  struct Created {
    ContextRequest request;
    std::shared_ptr<Sharing> sharing;
    std::shared_ptr<WatchedContext> watched = {};  // From when it is first current.
  };

  explicit Session(std::unique_ptr<Channel> channel) : reporter_(std::move(channel)) {}

  void SetCurrent(const std::shared_ptr<WatchedContext>& context);

  std::mutex mutex_;  // Guards all of the layer's state.
  Reporter reporter_;
  std::map<void*, Created> contexts_;
  // One that is destroyed lives on while it is current.
  std::map<const WatchedContext*, std::shared_ptr<WatchedContext>> current_;
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_SESSION_H_
