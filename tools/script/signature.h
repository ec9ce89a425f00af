// What scripts need to know of a call, worked out once from its row in the table.
#ifndef TEXGATE_TOOLS_SCRIPT_SIGNATURE_H_
#define TEXGATE_TOOLS_SCRIPT_SIGNATURE_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "api/call.h"

namespace texgate::script {

struct Signature {
  explicit Signature(const Call& row);

  bool is_query() const { return call->result || (output && !generates); }

  // "glBindTexture(target, texture)".
  std::string Usage() const;

  const Call* call;
  size_t spelled_count = 0;             // The parameters that scripts spell out, which come first.
  std::optional<size_t> output;         // The index of the output parameter.
  std::optional<size_t> pixel_type;     // The index of `type`.
  std::optional<ObjectKind> generates;  // For Gen*, whose first parameter is the count.
  bool reads_texels = false;            // Whether its output is pixels or a lookup.
};

// By name or alias; null if the call is not texgate's.
const Signature* FindSignature(std::string_view name);

// Tells a GL call that is not texgate's from a slip, for which it suggests the nearest name.
std::string UnknownCallMessage(std::string_view name);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_SIGNATURE_H_
