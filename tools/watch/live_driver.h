// Puts the layer's own questions to the driver, and keeps the program's error apart from them.
#ifndef TEXGATE_TOOLS_WATCH_LIVE_DRIVER_H_
#define TEXGATE_TOOLS_WATCH_LIVE_DRIVER_H_

#include <optional>

#include "tools/allowed/errors.h"
#include "tools/driver/gl_functions.h"

namespace texgate::watch {

class LiveDriver final : public allowed::Choices {
 public:
  explicit LiveDriver(const Profile& profile);

  const driver::GlFunctions& gl() const { return gl_; }

  // Moves the driver's error here, and returns it. The first that is held stays.
  GLenum HoldDriversError();
  // An error of texgate's own, after any that the driver has.
  void Raise(GLenum error);
  // For glGetError. GL_NO_ERROR if the driver is to be asked.
  GLenum TakeHeldError();

  std::optional<PixelFormat> ReadPair() override;
  std::optional<int> MostSamples(GLenum target, GLenum internalformat) override;

 private:
  driver::GlFunctions gl_;
  GLenum held_ = GL_NO_ERROR;
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_LIVE_DRIVER_H_
