// Devices and their EGL images.
#include <fmt/format.h>

#include <memory>
#include <string>
#include <variant>

#include "api/bridge/sized_struct.h"
#include "api/commands/egl_images.h"
#include "api/diagnosis/wording.h"
#include "api/host/handles.h"
#include "packaging/version.h"

using texgate::bridge::Guarded;
using texgate::bridge::TableBackend;
using texgate::hosting::Failed;

const char* tg_version() { return TEXGATE_VERSION; }

tg_device* tg_device_create(const tg_backend* backend) {
  return Guarded(
      [&]() -> tg_device* {
        // First, since nothing may fail once the table is ours.
        auto device = std::make_unique<tg_device>();
        const auto made = TableBackend::Create(backend);
        if (const auto* fault = std::get_if<std::string>(&made)) return Failed(*fault);
        device->backend = std::get<0>(made);
        device->table = std::get<0>(made).get();
        return device.release();
      },
      nullptr);
}

void tg_device_destroy(tg_device* device) { delete device; }

void tg_device_lose(tg_device* device) {
  if (device != nullptr) device->shared->lost = true;
}

bool tg_device_add_image(tg_device* device, const void* handle, const tg_egl_image* image) {
  return Guarded(
      [&]() -> bool {
        if (device == nullptr) return Failed("the device is NULL");
        const tg_egl_image given = texgate::bridge::ReadSized(image);
        if (given.storage == nullptr)
          return Failed("tg_egl_image.storage is NULL, or its size is not set");
        const texgate::NewEglImage described = {reinterpret_cast<intptr_t>(handle),
                                                given.format,
                                                {given.width, given.height},
                                                given.samples,
                                                given.external_units};
        if (const texgate::Verdict verdict = CheckNewEglImage(
                *device->shared, device->backend->DescribeHardware().get(), described))
          return Failed(texgate::diagnosis::Message(verdict));
        const bool added = device->shared->images.Add(described.handle, [&] {
          texgate::EglImage made = texgate::commands::DescribedImage(described);
          made.storage = device->table->Adopt(given.storage);
          return made;
        });
        if (!added)
          return Failed(fmt::format("another thread has just taken the handle {}", handle));
        return true;
      },
      false);
}

bool tg_device_remove_image(tg_device* device, const void* handle) {
  return Guarded(
      [&]() -> bool {
        if (device == nullptr) return Failed("the device is NULL");
        if (device->shared->images.Remove(reinterpret_cast<intptr_t>(handle))) return true;
        return Failed(fmt::format("{} is not the handle of an image of this device", handle));
      },
      false);
}
