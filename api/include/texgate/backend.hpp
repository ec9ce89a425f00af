// A backend as a C++ class. <texgate/backend.h> documents the requests and the contract.
#ifndef TEXGATE_BACKEND_HPP_
#define TEXGATE_BACKEND_HPP_

#include <memory>
#include <span>

#include "texgate/backend.h"

namespace texgate::host {

// An operation may throw: DeviceLost becomes TG_DEVICE_LOST, and anything else TG_OUT_OF_MEMORY.
// Either way it must leave everything as it was.
class Backend {
 public:
  struct DeviceLost {};

  // The optional operations that a class overrides. No other is called.
  struct Overrides {
    bool blit = false;
    bool copy_image = false;
    bool sample = false;
    bool buffers = false;  // CreateBuffer and DestroyBuffer.
  };

  Backend() = default;
  Backend(const Backend&) = delete;
  Backend& operator=(const Backend&) = delete;
  virtual ~Backend() = default;

  // Both are asked once, by TableOf. The description must last as long as the backend.
  virtual const tg_hardware* hardware() const { return nullptr; }
  virtual Overrides overrides() const { return {}; }

  virtual tg_status CreateStorage(const tg_create_storage_request& request, void*& storage) = 0;
  virtual void DestroyStorage(void* storage) noexcept = 0;
  virtual tg_status DefineImage(const tg_define_image_request& request) = 0;
  virtual tg_status DefineLevels(const tg_define_levels_request& request) = 0;
  virtual tg_status GenerateMipmaps(const tg_generate_mipmaps_request& request) = 0;
  virtual tg_status Upload(const tg_upload_request& request) = 0;
  virtual tg_status Copy(const tg_copy_request& request) = 0;
  virtual tg_status Read(const tg_read_request& request) = 0;
  virtual tg_status Fill(const tg_fill_request& request) = 0;

  virtual void Invalidate(const tg_invalidate_request& /*request*/) noexcept {}

  virtual tg_status Blit(const tg_blit_request& /*request*/) { return Missing(); }
  virtual tg_status CopyImage(const tg_copy_image_request& /*request*/) { return Missing(); }
  virtual tg_status Sample(const tg_sample_request& /*request*/, std::span<double, 4> /*result*/) {
    return Missing();
  }
  virtual tg_status CreateBuffer(const tg_create_buffer_request& /*request*/, void*& /*buffer*/,
                                 void*& /*data*/) {
    return Missing();
  }
  virtual void DestroyBuffer(void* /*buffer*/) noexcept {}

 private:
  static tg_status Missing() { return {TG_OUT_OF_MEMORY, 0, 0}; }
};

namespace internal {

inline Backend& Self(void* self) { return *static_cast<Backend*>(self); }

template <typename Operation>
tg_status StatusOf(const Operation& operation) noexcept {
#ifdef __cpp_exceptions
  try {
    return operation();
  } catch (const Backend::DeviceLost&) {
    return {TG_DEVICE_LOST, 0, 0};
  } catch (...) {
    return {TG_OUT_OF_MEMORY, 0, 0};
  }
#else
  return operation();
#endif
}

template <auto kMethod, typename Request, typename... Results>
tg_status Forward(void* self, const Request* request, Results*... results) noexcept {
  return StatusOf([&] { return (Self(self).*kMethod)(*request, *results...); });
}

}  // namespace internal

// The table owns the backend: its `destroy` deletes it. Null gives a table that texgate refuses.
inline tg_backend TableOf(std::unique_ptr<Backend> backend) {
  using internal::Forward;
  using internal::Self;
  tg_backend table = {};
  table.size = sizeof table;
  if (!backend) return table;
  table.hardware = backend->hardware();
  table.destroy = [](void* self) { delete &Self(self); };
  table.create_storage = Forward<&Backend::CreateStorage>;
  table.destroy_storage = [](void* self, void* storage) { Self(self).DestroyStorage(storage); };
  table.define_image = Forward<&Backend::DefineImage>;
  table.define_levels = Forward<&Backend::DefineLevels>;
  table.generate_mipmaps = Forward<&Backend::GenerateMipmaps>;
  table.upload = Forward<&Backend::Upload>;
  table.copy = Forward<&Backend::Copy>;
  table.read = Forward<&Backend::Read>;
  table.fill = Forward<&Backend::Fill>;
  table.invalidate = [](void* self, const tg_invalidate_request* request) {
    Self(self).Invalidate(*request);
  };
  const Backend::Overrides overrides = backend->overrides();
  if (overrides.blit) table.blit = Forward<&Backend::Blit>;
  if (overrides.copy_image) table.copy_image = Forward<&Backend::CopyImage>;
  if (overrides.sample) {
    table.sample = [](void* self, const tg_sample_request* request, double* result) {
      const std::span<double, 4> values(result, 4);
      return internal::StatusOf([&] { return Self(self).Sample(*request, values); });
    };
  }
  if (overrides.buffers) {
    table.create_buffer = Forward<&Backend::CreateBuffer>;
    table.destroy_buffer = [](void* self, void* buffer) { Self(self).DestroyBuffer(buffer); };
  }
  table.self = backend.release();
  return table;
}

}  // namespace texgate::host

#endif  // TEXGATE_BACKEND_HPP_
