#include "tests/faults/world.h"

#include <gtest/gtest.h>

#include "tests/faults/snapshot.h"

namespace texgate::host {
namespace {

constexpr size_t kRoomForText = 4096;

void DrainLog(std::string& logged) {
  std::array<char, kRoomForText> text;
  GLenum source = GL_NONE;
  while (GL(glGetDebugMessageLog)(1, text.size(), &source, nullptr, nullptr, nullptr, nullptr,
                                  text.data()) != 0) {
    if (source != GL_DEBUG_SOURCE_API) logged.append(text.data()).append("\n");
  }
}

}  // namespace

World::World(const char* profile, uint32_t flags)
    : device_(Device::Create(backend_.Table())),
      context_(Context::Create(device_.value(), profile, {.flags = flags})),
      observer_(Context::Create(*device_, profile,
                                {&context_.value(), flags & TG_CONTEXT_HOST_BUFFERS})) {
  for (tg_egl_image& image : images_) image = backend_.NewImage(4, {10, 20, 30, 40});
  images_.back().external_units = 2;
  released_stores = 0;
  heard_.reserve(kRoomForText);
  diagnostics_.reserve(kRoomForText);

  observer_.value().MakeCurrent();
  PrepareObserver();
  const tg_surface surface = SurfaceOf(4);
  EXPECT_TRUE(context_->SetSurface(&surface)) << LastError();
  context_->MakeCurrent();
}

World::~World() {
  context_.reset();
  observer_.reset();
  for (const tg_egl_image& image : images_) {
    if (image.storage != nullptr) backend_.DestroyStorage(image.storage);
  }
}

bool World::AddImage(size_t image) {
  if (!device_->AddImage(handle(image), images_[image])) return false;
  images_[image].storage = nullptr;
  return true;
}

void World::HearMessage(GLenum source, GLenum /*type*/, GLuint /*id*/, GLenum /*severity*/,
                        GLsizei /*length*/, const GLchar* text, const void* world) {
  if (source != GL_DEBUG_SOURCE_API)
    static_cast<const World*>(world)->heard_.append(text).append("\n");
}

void World::Diagnose(const tg_diagnostic& diagnostic) {
  diagnostics_.append(diagnostic.rule).append(": ").append(diagnostic.message).append("\n");
}

std::string World::TakeDiagnostics() {
  std::string taken = diagnostics_;
  diagnostics_.clear();
  return taken;
}

std::string World::Snapshot() {
  DrainLog(logged_);
  std::string seen = "logged:\n" + logged_ + "heard:\n" + heard_;
  seen += DescribeContext(*context_);
  observer_->MakeCurrent();
  seen += DescribeSharedObjects(*observer_);
  for (size_t i = 0; i < images_.size(); ++i) seen += DescribeEglImage(handle(i));
  context_->MakeCurrent();
  return seen + Line("names", names) + Line("sample", sample) + Line("pixels", pixels) +
         Line("released stores", std::array{released_stores}) +
         Line("storages and buffers", std::array{backend_.live_count()});
}

}  // namespace texgate::host
