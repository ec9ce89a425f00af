// The calls outside texgate's table that bear on its state all the same.
#ifndef TEXGATE_TOOLS_AUDIT_FOREIGN_CALLS_H_
#define TEXGATE_TOOLS_AUDIT_FOREIGN_CALLS_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "api/call.h"

namespace texgate::audit {

enum class Bearing : uint8_t {
  kDraws,
  kDispatches,
  kBindsIndexedBuffer,
  kBindsVertexArray,
  kDeletesVertexArrays,

  // Each changes an object in a way that texgate has no rules for.
  kChangesBoundTexture,     // The first argument is its target.
  kChangesNamedTexture,     // The first argument is its name, and the second perhaps its target.
  kMakesView,               // Likewise, and the third is the texture that it is a view of.
  kChangesSampler,          // The first argument is its name.
  kChangesRenderbuffer,     // The bound one.
  kChangesFramebuffer,      // The first argument is its target.
  kChangesDrawFramebuffer,  // The bound one.
  kChangesReadFramebuffer,
  kChangesBoundBuffer,  // The first argument is its target.
  kChangesNamedBuffer,
};

// How an application's call is taken. With neither part, it is passed over.
struct Treatment {
  const Call* judge = nullptr;
  // Set for a call that is not texgate's. Its judge, if it has one, takes no arguments.
  std::optional<Bearing> bearing = {};
};

Treatment TreatmentOf(std::string_view name);

// The row that judges a draw or dispatch whose arguments texgate does not know; else null.
const Call* StandIn(Bearing bearing);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_FOREIGN_CALLS_H_
