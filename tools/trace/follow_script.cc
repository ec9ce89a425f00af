#include <array>
#include <memory>

#include "backends/null/null_backend.h"
#include "tools/script/player.h"
#include "tools/script/stage.h"
#include "tools/trace/follow.h"

namespace texgate::trace {
namespace {

// The player gives the calls their arguments, and the shadows judge them again.
class ScriptFollower final : public script::Observer {
 public:
  ScriptFollower(Lanes lanes, Followed& followed) : lanes_(lanes), followed_(followed) {}

  void OnContext(Context& context) override {
    device_.profile = context.state().caps.profile();
    if (IsWebgl(device_.profile.api())) followed_.webgl = device_.profile.api();
    for (audit::Lane* lane : lanes_) ++lane->scene;
    contexts_ = {};
    Use(0);
  }

  void OnCall(const script::PlayedCall& played) override {
    if (&played.call == &script::kFailRequest) return;
    if (&played.call == &script::kUseContext)
      return Use(static_cast<size_t>(std::get<int64_t>(played.arguments[0])));
    current_->Make({played.call, played.arguments}, {.line = played.location.line},
                   played.source.name);
  }

  void OnWarning(const script::Location& location, std::string_view message) override {
    constexpr size_t kMostWarnings = 100;
    if (followed_.warnings.size() < kMostWarnings)
      followed_.warnings.push_back({location.line, std::string(message)});
  }

  void OnMistake(const script::Location& location, std::string_view message) override {
    followed_.mistake = {location.line, std::string(message)};
  }

 private:
  void Use(size_t index) {
    if (!contexts_[index]) {
      contexts_[index] = std::make_unique<ShadowSet>(lanes_, contexts_[0].get(), device_, nullptr);
      const audit::Window window = {.surface = device_.profile.surface(), .exact = true};
      contexts_[index]->ForEach([&](audit::Shadow& shadow) { shadow.SetWindow(window); });
    }
    current_ = contexts_[index].get();
  }

  Lanes lanes_;
  Followed& followed_;
  driver::DriverProfile device_ = {Profile(Api::kEs20)};
  std::array<std::unique_ptr<ShadowSet>, script::Stage::kContexts> contexts_;
  ShadowSet* current_ = nullptr;
};

}  // namespace

Followed FollowScript(std::istream& input, Lanes lanes, const std::optional<Profile>& otherwise) {
  Followed followed;
  ScriptFollower follower(lanes, followed);
  const script::PlayOptions options = {otherwise, [] { return MakeNullBackend(); }, false};
  followed.calls = script::Play(input, "", follower, options).calls;
  return followed;
}

}  // namespace texgate::trace
