// What the steps of a scenario work on, and all that can be seen of it.
#ifndef TEXGATE_TESTS_FAULTS_WORLD_H_
#define TEXGATE_TESTS_FAULTS_WORLD_H_

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "tests/faults/injection.h"
#include "tests/threads/checked_backend.h"

namespace texgate::host {

// Scenarios give each texture name this target, so that a snapshot can bind it.
enum TextureName : GLuint {
  kFlat = 1,
  kCopied,
  kBlocks,
  kDepth,
  kImmutable,
  kCube,
  kVolume,
  kLayers,
  kBlockLayers,
  kMultisample,
  kMultisampleLayers,
  kBufferTexture,
  kExternal
};
inline constexpr std::array<GLenum, kExternal> kTargetOfName = {GL_TEXTURE_2D,
                                                                GL_TEXTURE_2D,
                                                                GL_TEXTURE_2D,
                                                                GL_TEXTURE_2D,
                                                                GL_TEXTURE_2D,
                                                                GL_TEXTURE_CUBE_MAP,
                                                                GL_TEXTURE_3D,
                                                                GL_TEXTURE_2D_ARRAY,
                                                                GL_TEXTURE_2D_ARRAY,
                                                                GL_TEXTURE_2D_MULTISAMPLE,
                                                                GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
                                                                GL_TEXTURE_BUFFER,
                                                                GL_TEXTURE_EXTERNAL_OES};

// The first sampler is the snapshot's.
inline constexpr GLuint kSampler = 2;
// Of every other kind of object, a snapshot sees this many names.
inline constexpr GLuint kNames = 4;

// None of what a step may use here allocates.
class World : public Host {
 public:
  World(const char* profile, uint32_t flags);
  World(const World&) = delete;
  World& operator=(const World&) = delete;
  ~World() override;

  const Device& device() const { return *device_; }
  const Context& context() const { return *context_; }
  const Context& observer() const { return *observer_; }

  void* handle(size_t image) { return &images_[image]; }
  // The last image is an external one.
  bool AddImage(size_t image);
  void* storage(size_t image) const { return images_[image].storage; }

  static void HearMessage(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                          const GLchar* text, const void* world);

  // A line for each thing that can be seen. It leaves the context with a program that uses nothing.
  std::string Snapshot();

  // The rule and message of each since the last call.
  std::string TakeDiagnostics();

  // For the steps' outputs, which a call that fails must leave alone.
  std::array<GLuint, 16> names = {};
  std::array<GLfloat, 4> sample = {};
  std::array<uint8_t, 64> pixels = {};
  static inline int released_stores = 0;  // Of the host's buffers.

 private:
  bool WantsDiagnostics() const override { return true; }
  void Diagnose(const tg_diagnostic& diagnostic) override;

  CheckedBackend backend_{AdmitOperation};
  std::array<tg_egl_image, 3> images_ = {};  // With no storage once the device has taken it.
  std::optional<Device> device_;
  std::optional<Context> context_;
  std::optional<Context> observer_;  // Shares with the context, and binds what it wants to see.
  // KHR_debug's messages, but for those about errors, which a fault adds to.
  std::string logged_;
  mutable std::string heard_;
  std::string diagnostics_;
};

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_FAULTS_WORLD_H_
