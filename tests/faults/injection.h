// Makes one allocation, or one operation of the backend, fail. Only for a program with one thread.
#ifndef TEXGATE_TESTS_FAULTS_INJECTION_H_
#define TEXGATE_TESTS_FAULTS_INJECTION_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "texgate/backend.h"

namespace texgate::host {

enum class Fault : uint8_t {
  kOneAllocation,
  kEveryLaterAllocation,
  kBackendOutOfMemory,
  kBackendThrows,
  kDeviceLost,
  kDeviceLostThrown,
};

// The fault strikes after `spared` allocations or operations have passed.
void Arm(Fault fault, int64_t spared);
// True if it struck.
bool Disarm();

// The `spared` to try next where there are far too many to try all: ever further apart.
constexpr int64_t NextSample(int64_t spared) { return spared + 1 + spared / 2; }

// The gate of a CheckedBackend.
tg_status AdmitOperation(std::string_view operation);
int64_t OperationCount();
// The functions of tg_backend that can fail, but have not since this was last called.
std::vector<std::string_view> TakeUnfailedOperations();

int64_t LiveAllocations();

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_FAULTS_INJECTION_H_
