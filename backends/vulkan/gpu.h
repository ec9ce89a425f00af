// All that a backend's operations share.
#ifndef TEXGATE_BACKENDS_VULKAN_GPU_H_
#define TEXGATE_BACKENDS_VULKAN_GPU_H_

#include "backends/astc/astc_decoder.h"
#include "backends/vulkan/device.h"
#include "backends/vulkan/pipelines.h"
#include "backends/vulkan/stored_format.h"

namespace texgate::vulkan {

struct Gpu {
  explicit Gpu(const Options& options) : device(options), formats(device), pipelines(device) {}

  Device device;
  StoredFormats formats;
  Pipelines pipelines;
  AstcDecoder astc;
};

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_GPU_H_
