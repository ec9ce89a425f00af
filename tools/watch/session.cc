#include "tools/watch/session.h"

#include <cerrno>
#include <cstdlib>

namespace texgate::watch {

Session* Session::Get() {
  static Session* const kSession = []() -> Session* {
    const char* folder = std::getenv(kChannelVariable);
    std::unique_ptr<Channel> channel = folder != nullptr ? Channel::Open(folder) : nullptr;
    return channel ? new Session(std::move(channel)) : nullptr;
  }();
  return kSession;
}

bool Session::Admits(const ContextRequest& request, const void* caller) {
  if (!request.api) return true;
  const std::lock_guard lock(mutex_);
  const audit::Lane lane = {reporter_.settings().profile, &reporter_.ledger()};
  return lane.Offers(*request.api, reporter_.PlaceOfCall(caller), "eglCreateContext") ||
         !reporter_.settings().enforce;
}

void Session::Add(void* handle, const ContextRequest& request) {
  const std::lock_guard lock(mutex_);
  if (!request.api) {
    Increment(reporter_.counters().other_contexts);
    return;
  }
  const auto shared = contexts_.find(request.shared);
  contexts_[handle] = {
      request, shared != contexts_.end() ? shared->second.sharing : std::make_shared<Sharing>()};
}

void Session::Destroy(void* display, void* handle) {
  const std::lock_guard lock(mutex_);
  std::erase_if(contexts_, [&](const auto& entry) {
    return entry.second.request.display == display && (handle == nullptr || entry.first == handle);
  });
}

void Session::MakeCurrent(void* handle, absl::FunctionRef<audit::Window()> window) {
  const std::lock_guard lock(mutex_);
  const auto found = contexts_.find(handle);
  if (found == contexts_.end()) return SetCurrent(nullptr);
  auto& [request, sharing, watched] = found->second;
  if (!watched) watched = WatchedContext::OfCurrent(reporter_, sharing, request.no_error);
  if (watched) watched->SetWindow(window());
  SetCurrent(watched);
}

void Session::Release() {
  const std::lock_guard lock(mutex_);
  SetCurrent(nullptr);
}

void Session::SetCurrent(const std::shared_ptr<WatchedContext>& context) {
  current_.erase(this_thread.current);
  if (context) current_[context.get()] = context;
  this_thread.current = context.get();
}

void Session::DoubtBoundTexture() {
  const std::lock_guard lock(mutex_);
  const std::array<Argument, 1> target = {int64_t{GL_TEXTURE_2D}};
  if (this_thread.current != nullptr)
    this_thread.current->Follow(audit::Bearing::kChangesBoundTexture, target);
}

int64_t Session::Intercept(const GlCall& call) {
  std::unique_lock lock(mutex_);
  return this_thread.current->Intercept(call, lock);
}

int64_t Intercept(const GlCall& call) {
  const Inside inside;
  const int error = errno;
  const int64_t result = Session::Get()->Intercept(call);
  errno = error;
  return result;
}

}  // namespace texgate::watch
