// texgate's own engine, in the place of a driver.
#ifndef TEXGATE_TESTS_DRIVER_ENGINE_H_
#define TEXGATE_TESTS_DRIVER_ENGINE_H_

#include <memory>
#include <string>
#include <string_view>

#include "api/context.h"
#include "tools/driver/trials.h"

namespace texgate::driver {

Profile ProfileOf(std::string_view text);

// "render GL_R16F", "copy GL_R8 GL_RGBA".
std::string Label(const Cell& cell);

void* FindEngineFunction(const char* name);

// A context that is current while this lives. In WebGL, all of its extensions are enabled.
class Engine : private Drawing {
 public:
  explicit Engine(std::string_view profile) : Engine(ProfileOf(profile)) {}
  explicit Engine(const Profile& profile);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine() override;

  Outcome Try(const Cell& cell) { return trials_->Try(cell); }

 private:
  bool IsTextureComplete(ValueType type) override;
  void Fill(ValueType type, float value) override;

  std::unique_ptr<Context> context_;
  GlFunctions gl_{FindEngineFunction};
  std::unique_ptr<Trials> trials_;
};

}  // namespace texgate::driver

#endif  // TEXGATE_TESTS_DRIVER_ENGINE_H_
