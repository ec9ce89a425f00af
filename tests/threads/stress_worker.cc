#include "tests/threads/stress_worker.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <span>
#include <string>
#include <thread>

namespace texgate::host {
namespace {

// Far from the names that glGen* gives.
constexpr GLuint kFirstSharedName = 1000000;
constexpr GLuint kSampler = 1;
// Explaining is slow.
constexpr int kMostDiagnostics = 1;

uint8_t AlphaOf(const StressGroup& group) { return group.index == 0 ? 0 : 255; }

void ExpectOneWrite(std::span<const Rgba> texels, const StressGroup& group) {
  const uint8_t grey = texels[0][0];
  for (const Rgba& texel : texels) EXPECT_EQ(texel, (Rgba{grey, grey, grey, AlphaOf(group)}));
}

}  // namespace

StressWorker::StressWorker(CheckedBackend& backend, const Device& device, StressGroup& group,
                           uint32_t seed)
    : backend_(backend), device_(device), group_(group), random_(seed) {
  CheckedBackend::WorkFor(group.index);
  ReplaceContext();
  GLuint sampler = 0;
  GL(glGenSamplers)(1, &sampler);  // The group's first is kSampler.
}

void StressWorker::Step() {
  using W = StressWorker;
  static constexpr std::array kActions = {
      &W::Define,        &W::Define,          &W::Upload,
      &W::SetParameters, &W::GenerateMipmaps, &W::Attach,
      &W::Attach,        &W::Clear,           &W::Read,
      &W::Read,          &W::FillBuffer,      &W::FetchVertices,
      &W::Relabel,       &W::Delete,          &W::GenerateName,
      &W::Render,        &W::Render,          &W::AddOrRemoveImage,
      &W::UseImage,      &W::ResizeSurface,   &W::ProvokeDiagnostic};
  if (Below(100) == 0) ReplaceContext();
  if (Below(3) == 0) GL(glBindTexture)(GL_TEXTURE_2D, SharedName());
  (this->*kActions[Below(kActions.size())])();
  Succeeded();
}

GLuint StressWorker::SharedName() { return kFirstSharedName + Below(3); }

Rgba StressWorker::Color() {
  const auto grey = static_cast<uint8_t>(Below(256));
  return {grey, grey, grey, AlphaOf(group_)};
}

bool StressWorker::Succeeded(std::initializer_list<GLenum> possible) const {
  const GLenum error = GL(glGetError)();
  if (error == GL_NO_ERROR) return true;
  const bool expected = error == GL_CONTEXT_LOST
                            ? context_->lost()
                            : std::count(possible.begin(), possible.end(), error) != 0;
  EXPECT_TRUE(expected) << "error 0x" << std::hex << error;
  return false;
}

void StressWorker::ReplaceContext() {
  std::optional<Context> next =
      Context::Create(device_, "es3.2+OES_EGL_image", {&group_.root, TG_CONTEXT_DEBUG});
  EXPECT_TRUE(next || group_.root.lost()) << LastError();
  if (!next) return;
  context_ = std::move(next);
  context_->MakeCurrent();
  emitted_.reset();
  ResizeSurface();
  GL(glBindTexture)(GL_TEXTURE_2D, SharedName());
  GL(glBindFramebuffer)(GL_FRAMEBUFFER, 1);
}

void StressWorker::ResizeSurface() {
  const tg_surface surface = SurfaceOf(Side(), GL_DEPTH24_STENCIL8);
  if (context_->SetSurface(&surface)) {
    EXPECT_TRUE(backend_.IsLive(context_->surface_storage()));
  } else {
    EXPECT_TRUE(context_->lost()) << LastError();
  }
}

void StressWorker::Define() {
  const GLsizei side = Side();
  DefineSquare(side, Color());
}

void StressWorker::Upload() {
  const bool from_buffer = Below(2) == 0;
  GL(glBindBuffer)(GL_PIXEL_UNPACK_BUFFER, from_buffer ? SharedName() : 0);
  GL(glTexSubImage2D)
  (GL_TEXTURE_2D, 0, 0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE,
   from_buffer ? nullptr : Square(2, Color()).data());
  GL(glBindBuffer)(GL_PIXEL_UNPACK_BUFFER, 0);
  Succeeded({GL_INVALID_OPERATION});  // The texture or the buffer may be new.
}

void StressWorker::SetParameters() {
  const GLint filter = Below(4) == 0 ? GL_NEAREST_MIPMAP_NEAREST : GL_LINEAR;
  GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
  GL(glTexParameteri)(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, static_cast<GLint>(Below(3)));
  GL(glSamplerParameteri)(kSampler, GL_TEXTURE_MIN_FILTER, filter);
  GL(glBindSampler)(0, Below(2) * kSampler);
}

void StressWorker::GenerateMipmaps() {
  GL(glGenerateMipmap)(GL_TEXTURE_2D);
  Succeeded({GL_INVALID_OPERATION});
}

void StressWorker::Attach() {
  AttachTexture(SharedName());
  Succeeded({GL_INVALID_OPERATION});
  GL(glBindRenderbuffer)(GL_RENDERBUFFER, kFirstSharedName);
  GL(glRenderbufferStorage)(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 4, 4);
  GL(glFramebufferRenderbuffer)
  (GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, kFirstSharedName);
  Succeeded({GL_INVALID_OPERATION});
  const GLenum status = GL(glCheckFramebufferStatus)(GL_FRAMEBUFFER);
  if (!Succeeded()) return;
  EXPECT_TRUE(status == GL_FRAMEBUFFER_COMPLETE || status == GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT ||
              status == GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT)
      << status;
}

void StressWorker::Clear() {
  const auto grey = static_cast<GLfloat>(Below(2));
  GL(glClearColor)(grey, grey, grey, static_cast<GLfloat>(group_.index));
  GL(glClear)(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  Succeeded({GL_INVALID_FRAMEBUFFER_OPERATION});
}

void StressWorker::Read() {
  std::array<Rgba, 4> corner = {};
  GL(glReadPixels)(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, corner.data());
  if (!Succeeded({GL_INVALID_FRAMEBUFFER_OPERATION, GL_INVALID_OPERATION})) return;
  ExpectOneWrite(corner, group_);
  ++tally_.pixels;
}

void StressWorker::FillBuffer() {
  const GLsizei side = Side();
  GL(glBindBuffer)(GL_ARRAY_BUFFER, SharedName());
  GL(glBufferData)
  (GL_ARRAY_BUFFER, GLsizeiptr{4} * side * side, Square(side, Color()).data(), GL_STATIC_DRAW);
}

void StressWorker::FetchVertices() {
  const std::optional<tg_buffer> buffer = context_->FindBuffer(SharedName());
  if (!buffer || buffer->bytes == 0) return;
  PrepareDraw();
  ASSERT_TRUE(backend_.IsLive(buffer->handle));
  ExpectOneWrite({static_cast<const Rgba*>(buffer->data), static_cast<size_t>(buffer->bytes) / 4},
                 group_);
  ++tally_.stores;
  Succeeded({GL_INVALID_FRAMEBUFFER_OPERATION});
}

void StressWorker::Relabel() {
  const std::string found = Label(GL_TEXTURE, SharedName());
  if (!found.empty()) {
    EXPECT_EQ(found, std::string(static_cast<size_t>(found[0]), found[0]));
    ++tally_.labels;
  }
  const uint32_t letter = 'a' + Below(26);
  GL(glObjectLabel)
  (GL_TEXTURE, SharedName(), -1, std::string(letter, static_cast<char>(letter)).c_str());
  Succeeded({GL_INVALID_VALUE});
}

void StressWorker::Delete() {
  const GLuint name = SharedName();
  const std::array calls = {GL(glDeleteTextures), GL(glDeleteBuffers), GL(glDeleteRenderbuffers)};
  calls[Below(calls.size())](1, &name);
}

void StressWorker::GenerateName() {
  GLuint name = 0;
  GL(glGenTextures)(1, &name);
  if (!Succeeded()) return;
  {
    const std::scoped_lock lock(group_.mutex);
    EXPECT_TRUE(group_.generated.insert(name).second) << name << " was given to two contexts";
    group_.generated.erase(own_name_);
  }
  GL(glDeleteTextures)(1, &own_name_);
  own_name_ = name;
}

void StressWorker::Render() {
  PrepareDraw();
  Succeeded({GL_INVALID_FRAMEBUFFER_OPERATION});
}

// It makes no GL call, which would let go of what the context holds.
void StressWorker::PrepareDraw() {
  static constexpr std::array<tg_enum, 1> kType = {GL_SAMPLER_2D};
  static constexpr std::array<int32_t, 1> kUnit = {0};
  const Draw draw = context_->PrepareDraw({kType, kUnit});
  if (!draw) return;
  std::this_thread::yield();
  for (const tg_attachment* color : draw.colors())
    EXPECT_TRUE(backend_.IsLive(color->plane.storage));

  const tg_texture_binding& unit = *draw.textures()[0];
  if (unit.dirty & TG_DIRTY_STORAGE) emitted_ = unit;
  if (unit.dirty & TG_DIRTY_SAMPLER) emitted_filter_ = unit.sampler->min_filter;
  ASSERT_TRUE(emitted_);
  EXPECT_EQ(emitted_->fallback, unit.fallback);
  if (unit.fallback) return;
  EXPECT_TRUE(backend_.IsLive(emitted_->storage));
  EXPECT_EQ(emitted_->base.width, unit.base.height);
  EXPECT_EQ(emitted_->last_level, unit.last_level);
  EXPECT_EQ(emitted_filter_, unit.sampler->min_filter);
  EXPECT_GE(unit.base.width >> unit.last_level, 1);
  ++tally_.storages;
}

void StressWorker::AddOrRemoveImage() {
  const void* handle = &group_.image_handles[Below(2)];
  if (Below(3) == 0) {
    device_.RemoveImage(handle);
    return;
  }
  const tg_egl_image image = backend_.NewImage(2, Color());
  if (!device_.AddImage(handle, image)) backend_.DestroyStorage(image.storage);
}

void StressWorker::UseImage() {
  GL(glEGLImageTargetTexture2DOES)(GL_TEXTURE_2D, &group_.image_handles[Below(2)]);
  if (Succeeded({GL_INVALID_VALUE})) ++tally_.imports;
}

void StressWorker::ProvokeDiagnostic() {
  if (tally_.diagnostics >= kMostDiagnostics || Below(4) != 0) return;
  const int before = tally_.diagnostics;
  EXPECT_TRUE(context_->SetHost(this));
  GL(glTexSubImage2D)
  (GL_TEXTURE_2D, 0, 0, 0, 5, 1, GL_RGBA, GL_UNSIGNED_BYTE, Square(5, {}).data());
  EXPECT_EQ(tally_.diagnostics, before + 1);
}

void StressWorker::Diagnose(const tg_diagnostic& diagnostic) {
  ++tally_.diagnostics;
  EXPECT_TRUE(context_->SetHost(nullptr));
  EXPECT_STREQ(diagnostic.call, "glTexSubImage2D");
  EXPECT_EQ(GL(glGetError)(), diagnostic.error);
  Define();
}

}  // namespace texgate::host
