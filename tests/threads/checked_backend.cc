#include "tests/threads/checked_backend.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <memory>
#include <span>
#include <utility>

namespace texgate::host {
namespace {

constexpr size_t kMostHandles = 1024;

thread_local size_t group_of_thread = 0;

}  // namespace

class CheckedBackend::Wrapper final : public Backend {
 public:
  explicit Wrapper(CheckedBackend& books) : books_(books), cpu_(books.cpu_) {}
  ~Wrapper() override {
    EXPECT_EQ(books_.live_count(), 0U) << "destroy came before the last destroy_storage";
    books_.destroyed_ = true;
  }

  const tg_hardware* hardware() const override { return cpu_.hardware; }
  Overrides overrides() const override { return {true, true, true, true}; }

  tg_status CreateStorage(const tg_create_storage_request& request, void*& storage) override {
    const tg_status status = Pass("create_storage", cpu_.create_storage, request, &storage);
    if (status.code == TG_OK) books_.Remember(storage);
    return status;
  }
  void DestroyStorage(void* storage) noexcept override { books_.DestroyStorage(storage); }

  tg_status CreateBuffer(const tg_create_buffer_request& request, void*& buffer,
                         void*& data) override {
    if (request.replaces != nullptr) Use(request.replaces);
    const tg_status status = Pass("create_buffer", cpu_.create_buffer, request, &buffer, &data);
    if (status.code == TG_OK) books_.Remember(buffer);
    return status;
  }
  void DestroyBuffer(void* buffer) noexcept override {
    books_.Forget(buffer);
    cpu_.destroy_buffer(cpu_.self, buffer);
  }

  tg_status DefineImage(const tg_define_image_request& request) override {
    Use(request.destination.storage);
    Use(request.pixels);
    if (request.copy != nullptr) Use(&request.copy->source);
    return Pass("define_image", cpu_.define_image, request);
  }
  tg_status DefineLevels(const tg_define_levels_request& request) override {
    Use(request.storage);
    return Pass("define_levels", cpu_.define_levels, request);
  }
  tg_status GenerateMipmaps(const tg_generate_mipmaps_request& request) override {
    Use(request.storage);
    return Pass("generate_mipmaps", cpu_.generate_mipmaps, request);
  }
  tg_status Upload(const tg_upload_request& request) override {
    Use(request.destination.storage);
    Use(request.pixels);
    return Pass("upload", cpu_.upload, request);
  }
  tg_status Copy(const tg_copy_request& request) override {
    Use(request.destination.storage);
    Use(&request.region.source);
    return Pass("copy", cpu_.copy, request);
  }
  tg_status Read(const tg_read_request& request) override {
    Use(&request.source);
    Use(request.pixels);
    return Pass("read", cpu_.read, request);
  }
  tg_status Fill(const tg_fill_request& request) override {
    for (const tg_color_target& color :
         std::span(request.color_targets, request.color_target_count))
      Use(&color.plane);
    Use(request.depth_target);
    Use(request.stencil_target);
    return Pass("fill", cpu_.fill, request);
  }
  tg_status Blit(const tg_blit_request& request) override {
    for (const tg_blit_pair& color : std::span(request.colors, request.color_count)) Use(&color);
    Use(request.depth);
    Use(request.stencil);
    return Pass("blit", cpu_.blit, request);
  }
  tg_status CopyImage(const tg_copy_image_request& request) override {
    Use(&request.source);
    Use(&request.destination);
    return Pass("copy_image", cpu_.copy_image, request);
  }
  tg_status Sample(const tg_sample_request& request, std::span<double, 4> result) override {
    Use(request.storage);
    return Pass("sample", cpu_.sample, request, result.data());
  }
  void Invalidate(const tg_invalidate_request& request) noexcept override { Use(&request.plane); }

 private:
  void Use(const void* handle) const {
    EXPECT_TRUE(books_.IsLive(handle)) << "a request uses what has been destroyed";
  }
  void Use(const tg_plane* plane) const {
    if (plane != nullptr) Use(plane->storage);
  }
  void Use(const tg_pixels* pixels) const {
    if (pixels != nullptr && pixels->buffer != nullptr) Use(pixels->buffer);
  }
  void Use(const tg_blit_pair* pair) const {
    if (pair == nullptr) return;
    Use(&pair->source);
    Use(&pair->destination);
  }

  template <typename Function, typename Request, typename... Results>
  tg_status Pass(std::string_view name, Function function, const Request& request,
                 Results... results) {
    if (const tg_status status = books_.gate_ ? books_.gate_(name) : tg_ok(); status.code != TG_OK)
      return status;
    // Relaxed, so as to order nothing that ThreadSanitizer should find unordered.
    std::atomic<int>& under_way = books_.calls_under_way_[group_of_thread];
    EXPECT_EQ(under_way.fetch_add(1, std::memory_order_relaxed), 0)
        << name << " overlaps another call of its share group";
    const tg_status status = function(cpu_.self, &request, results...);
    under_way.fetch_sub(1, std::memory_order_relaxed);
    return status;
  }

  CheckedBackend& books_;
  const tg_backend& cpu_;
};

CheckedBackend::CheckedBackend(Gate gate) : gate_(std::move(gate)) {
  live_.reserve(kMostHandles);
  EXPECT_TRUE(tg_backend_init_cpu(&cpu_, 0)) << LastError();
}

CheckedBackend::~CheckedBackend() {
  EXPECT_TRUE(destroyed()) << "destroy was never called";
  cpu_.destroy(cpu_.self);
}

void CheckedBackend::WorkFor(size_t group) { group_of_thread = group; }

tg_backend CheckedBackend::Table() { return TableOf(std::make_unique<Wrapper>(*this)); }

tg_egl_image CheckedBackend::NewImage(int32_t side, Rgba color) {
  tg_egl_image image = {sizeof image, nullptr, GL_RGBA8, side, side, 0, 0};
  const tg_create_storage_request create = {sizeof create, GL_TEXTURE_2D};
  EXPECT_EQ(cpu_.create_storage(cpu_.self, &create, &image.storage).code, TG_OK);
  Remember(image.storage);

  std::vector<Rgba> texels = Square(side, color);
  const size_t pitch = static_cast<size_t>(side) * sizeof color;
  const tg_pixels pixels = {sizeof pixels, GL_RGBA, GL_UNSIGNED_BYTE, pitch, 0, texels.data(),
                            nullptr,       0};
  const tg_define_image_request define = {
      sizeof define, {image.storage, 0, 0}, {GL_RGBA8, side, side, 1, 0, true}, false, &pixels,
      nullptr};
  EXPECT_EQ(cpu_.define_image(cpu_.self, &define).code, TG_OK);
  return image;
}

void CheckedBackend::DestroyStorage(void* storage) {
  Forget(storage);
  cpu_.destroy_storage(cpu_.self, storage);
}

bool CheckedBackend::IsLive(const void* handle) const {
  const std::scoped_lock lock(mutex_);
  return std::find(live_.begin(), live_.end(), handle) != live_.end();
}

size_t CheckedBackend::live_count() const {
  const std::scoped_lock lock(mutex_);
  return live_.size();
}

void CheckedBackend::Remember(const void* handle) {
  const std::scoped_lock lock(mutex_);
  EXPECT_LT(live_.size(), kMostHandles);
  live_.push_back(handle);
}

void CheckedBackend::Forget(const void* handle) {
  const std::scoped_lock lock(mutex_);
  EXPECT_EQ(std::erase(live_, handle), 1U) << "destroyed twice, or never created";
}

}  // namespace texgate::host
