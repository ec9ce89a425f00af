#include "tools/watch/live_driver.h"

#include <utility>

#include "tools/watch/hook.h"

namespace texgate::watch {

LiveDriver::LiveDriver(const Profile& profile) : gl_(DriverFunction) {
  gl_.AddFunctionsOf(profile);
}

GLenum LiveDriver::HoldDriversError() {
  const GLenum error = gl_.TakeError();
  if (held_ == GL_NO_ERROR) held_ = error;
  return error;
}

void LiveDriver::Raise(GLenum error) {
  HoldDriversError();
  if (held_ == GL_NO_ERROR) held_ = error;
}

GLenum LiveDriver::TakeHeldError() {
  // The driver would have dropped the later ones, had it still had this one.
  if (held_ != GL_NO_ERROR) HoldDriversError();
  return std::exchange(held_, GL_NO_ERROR);
}

std::optional<PixelFormat> LiveDriver::ReadPair() {
  HoldDriversError();
  const PixelFormat pair = {static_cast<GLenum>(gl_.Integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT)),
                            static_cast<GLenum>(gl_.Integer(GL_IMPLEMENTATION_COLOR_READ_TYPE))};
  return gl_.TakeError() == GL_NO_ERROR ? std::optional(pair) : std::nullopt;
}

std::optional<int> LiveDriver::MostSamples(GLenum target, GLenum internalformat) {
  if (gl_.get_internalformat == nullptr) return std::nullopt;
  HoldDriversError();
  GLint most = 0;
  gl_.get_internalformat(target, internalformat, GL_SAMPLES, 1, &most);
  return gl_.TakeError() == GL_NO_ERROR ? std::optional(most) : std::nullopt;
}

}  // namespace texgate::watch
