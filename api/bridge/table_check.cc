#include "api/bridge/table_check.h"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "api/bridge/hardware_description.h"
#include "api/bridge/sized_struct.h"

namespace texgate::bridge {
namespace {

std::string CheckFunctions(const tg_backend& table) {
  const auto required = std::to_array<std::pair<const char*, bool>>({
      {"create_storage", table.create_storage != nullptr},
      {"destroy_storage", table.destroy_storage != nullptr},
      {"define_image", table.define_image != nullptr},
      {"define_levels", table.define_levels != nullptr},
      {"generate_mipmaps", table.generate_mipmaps != nullptr},
      {"upload", table.upload != nullptr},
      {"copy", table.copy != nullptr},
      {"read", table.read != nullptr},
      {"fill", table.fill != nullptr},
  });
  for (const auto& [name, present] : required) {
    if (!present) return fmt::format("tg_backend.{} is NULL, but every backend needs it", name);
  }
  if ((table.create_buffer == nullptr) == (table.destroy_buffer == nullptr)) return {};
  return table.create_buffer == nullptr
             ? "tg_backend.create_buffer is NULL, but destroy_buffer is not"
             : "tg_backend.destroy_buffer is NULL, but create_buffer is not";
}

}  // namespace

std::string CheckTableSize(const tg_backend* table) {
  constexpr size_t kLeastSize = offsetof(tg_backend, blit);
  if (table == nullptr) return "the tg_backend is NULL";
  const size_t size = SizeOf(table);
  // Any other size would cut a function's address in two.
  if (size >= kLeastSize && size % alignof(tg_backend) == 0) return {};
  return fmt::format("tg_backend.size is {}, but must be sizeof(tg_backend), which is at least {}",
                     size, kLeastSize);
}

std::variant<CheckedTable, std::string> CheckTable(const tg_backend* table) {
  if (std::string fault = CheckTableSize(table); !fault.empty()) return fault;
  tg_backend whole = ReadSized(table);
  if (std::string fault = CheckFunctions(whole); !fault.empty()) return fault;
  if (whole.hardware == nullptr && whole.blit != nullptr && whole.copy_image != nullptr) {
    return CheckedTable{whole};
  }
  // The host need not keep its description.
  const tg_hardware* const description = std::exchange(whole.hardware, nullptr);
  auto read = description != nullptr ? ReadHardware(description) : FullHardware();
  if (const auto* fault = std::get_if<std::string>(&read)) return *fault;
  auto hardware = std::make_shared<Hardware>(std::get<Hardware>(read));
  if (whole.blit == nullptr) hardware->Set(Feature::kBlit, false);
  if (whole.copy_image == nullptr) {
    hardware->Set(Feature::kCopyImage, false);
    hardware->Set(Feature::kImportedImages,
                  false);  // Redefining a texture copies it off its image.
  }
  return CheckedTable{whole, std::move(hardware)};
}

}  // namespace texgate::bridge
