// The tg_backend_init_* functions.
#include <fmt/format.h>

#include <stdexcept>
#include <string>
#include <variant>

#include "api/bridge/backend_table.h"
#include "api/bridge/last_error.h"
#include "api/bridge/sized_struct.h"
#include "api/bridge/table_check.h"
#include "backends/cpu/cpu_backend.h"
#include "backends/null/null_backend.h"
#include "backends/vulkan/vulkan_backend.h"
#include "texgate/backend.h"

namespace texgate::bridge {
namespace {

// `make` returns the backend, or throws the reason why there is none.
template <typename Make>
bool Initialize(tg_backend* table, const Make& make) {
  const auto initialize = [&] {
    if (const std::string fault = CheckTableSize(table); !fault.empty()) {
      throw std::invalid_argument(fault);
    }
    return WriteSized(TableOf(make()), table);
  };
  return Guarded(initialize, false);
}

}  // namespace
}  // namespace texgate::bridge

bool tg_backend_init_cpu(tg_backend* backend, int64_t memory_budget) {
  return texgate::bridge::Initialize(backend, [memory_budget] {
    if (memory_budget < 0) {
      throw std::invalid_argument(
          fmt::format("memory_budget is {}, but cannot be negative", memory_budget));
    }
    return texgate::MakeCpuBackend(memory_budget != 0 ? memory_budget
                                                      : texgate::kDefaultMemoryBudget);
  });
}

bool tg_backend_init_null(tg_backend* backend) {
  return texgate::bridge::Initialize(backend, [] { return texgate::MakeNullBackend(); });
}

bool tg_backend_init_vulkan(tg_backend* backend) {
  return texgate::bridge::Initialize(backend, [] {
    const auto made = texgate::MakeVulkanBackend();
    if (const auto* why = std::get_if<std::string>(&made)) throw std::runtime_error(*why);
    return std::get<texgate::VulkanBackend>(made).backend;
  });
}
