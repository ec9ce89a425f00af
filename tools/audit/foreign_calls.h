// The calls outside texgate's table that bear on its state all the same.
#ifndef TEXGATE_TOOLS_AUDIT_FOREIGN_CALLS_H_
#define TEXGATE_TOOLS_AUDIT_FOREIGN_CALLS_H_

#include <cstddef>
#include <cstdint>
#include <string_view>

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

struct ForeignCall {
  std::string_view prefix;  // So that every vendor's spelling is covered, known or not.
  Bearing bearing;
};

// Null if the call has no bearing, or is texgate's own to judge.
const ForeignCall* FindForeignCall(std::string_view name);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_FOREIGN_CALLS_H_
