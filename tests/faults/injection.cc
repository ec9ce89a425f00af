#include "tests/faults/injection.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <optional>
#include <utility>

#include "texgate/backend.hpp"

namespace texgate::host {
namespace {

constexpr auto kOperations = std::to_array<std::string_view>(
    {"create_storage", "define_image", "define_levels", "generate_mipmaps", "upload", "copy",
     "read", "fill", "blit", "copy_image", "sample", "create_buffer"});
// The other three are destroy_storage, invalidate and destroy_buffer, which return nothing.
static_assert(sizeof(tg_backend) - offsetof(tg_backend, create_storage) ==
              (kOperations.size() + 3) * sizeof(void (*)()));

struct Unrelated {};

std::optional<Fault> armed;
int64_t left_to_spare = 0;
bool struck = false;
int64_t live_allocations = 0;
int64_t operation_count = 0;
std::array<bool, kOperations.size()> failed = {};

bool Strikes(bool allocation) {
  if (!armed || allocation != (*armed <= Fault::kEveryLaterAllocation)) return false;
  if (struck) return armed == Fault::kEveryLaterAllocation;
  struck = left_to_spare-- == 0;
  return struck;
}

void* Allocate(size_t bytes) noexcept {
  void* memory = Strikes(/*allocation=*/true) ? nullptr : std::malloc(std::max<size_t>(bytes, 1));
  if (memory != nullptr) ++live_allocations;
  return memory;
}

void* AllocateOrThrow(size_t bytes) {
  if (void* memory = Allocate(bytes)) return memory;
  throw std::bad_alloc();
}

// Not inlined, or GCC takes the call of free for a mismatch with new.
[[gnu::noinline]] void Free(void* memory) noexcept {
  if (memory != nullptr) --live_allocations;
  std::free(memory);
}

}  // namespace

void Arm(Fault fault, int64_t spared) {
  armed = fault;
  left_to_spare = spared;
}

bool Disarm() {
  armed.reset();
  return std::exchange(struck, false);
}

tg_status AdmitOperation(std::string_view operation) {
  ++operation_count;
  if (!Strikes(/*allocation=*/false)) return tg_ok();
  for (size_t i = 0; i < kOperations.size(); ++i) failed[i] |= kOperations[i] == operation;
  if (armed == Fault::kBackendThrows) throw Unrelated();
  if (armed == Fault::kDeviceLostThrown) throw Backend::DeviceLost();
  return armed == Fault::kDeviceLost ? tg_device_lost() : tg_out_of_memory(64, 32);
}

int64_t OperationCount() { return operation_count; }

std::vector<std::string_view> TakeUnfailedOperations() {
  std::vector<std::string_view> names;
  for (size_t i = 0; i < kOperations.size(); ++i) {
    if (!std::exchange(failed[i], false)) names.push_back(kOperations[i]);
  }
  return names;
}

int64_t LiveAllocations() { return live_allocations; }

}  // namespace texgate::host

// Every form, since AddressSanitizer's own do not call one another.
using texgate::host::Allocate;
using texgate::host::AllocateOrThrow;
using texgate::host::Free;

void* operator new(size_t bytes) { return AllocateOrThrow(bytes); }
void* operator new[](size_t bytes) { return AllocateOrThrow(bytes); }
void* operator new(size_t bytes, const std::nothrow_t& /*tag*/) noexcept { return Allocate(bytes); }
void* operator new[](size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return Allocate(bytes);
}
void operator delete(void* memory) noexcept { Free(memory); }
void operator delete[](void* memory) noexcept { Free(memory); }
void operator delete(void* memory, size_t /*bytes*/) noexcept { Free(memory); }
void operator delete[](void* memory, size_t /*bytes*/) noexcept { Free(memory); }
