#include "tests/driver/engine.h"

#include <string>
#include <variant>

#include "backends/cpu/cpu_backend.h"
#include "core/profile_string.h"

namespace texgate::driver {

Profile ProfileOf(std::string_view text) { return std::get<Profile>(ParseProfile(text)); }

std::string Label(const Cell& cell) {
  const auto [row, across] = NameOf(cell);
  return ColumnName(cell.column) + (' ' + row) + (across.empty() ? "" : ' ' + across);
}

void* FindEngineFunction(const char* name) {
  const Call* call = FindCall(name);
  return call != nullptr ? call->entry_point() : nullptr;
}

Engine::Engine(const Profile& profile) : context_(Context::Create(profile, MakeCpuBackend())) {
  Context::MakeCurrent(context_.get());
  // Unlike a driver, the engine can be asked for what its profile lacks, and must refuse.
  gl_.AddFunctionsOf(Profile(Api::kEs30));
  gl_.AddFunctionsOf(profile);
  if (IsWebgl(profile.api())) {
    GLboolean (*enable)(const char*) = gl_.find.Required("tgEnableExtension");
    for (const ExtensionInfo& extension : kExtensions) enable(std::string(extension.name).c_str());
  }
  Drawing& drawing = *this;
  trials_ = std::make_unique<Trials>(gl_, drawing);
}

Engine::~Engine() {
  trials_.reset();
  Context::MakeCurrent(nullptr);
}

bool Engine::IsTextureComplete(ValueType /*type*/) {
  GLboolean (*is_complete)(GLenum) = gl_.find.Required("tgIsTextureComplete");
  return is_complete(GL_TEXTURE_2D) != GL_FALSE;
}

void Engine::Fill(ValueType /*type*/, float value) {
  void (*fill)(GLfloat, GLfloat, GLfloat, GLfloat) = gl_.find.Required("tgFill");
  fill(value, value, value, value);
}

}  // namespace texgate::driver
