// A call to be made, with only some of its arguments settled.
#ifndef TEXGATE_TOOLS_SEQUENCE_INTENT_H_
#define TEXGATE_TOOLS_SEQUENCE_INTENT_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "api/call.h"

namespace texgate::sequence {

struct Intent {
  struct Pin {
    std::string_view parameter;  // Ignored if the call has none such.
    int64_t value;               // For an array, its one element.
  };

  const Call* call = nullptr;
  std::vector<Pin> pins = {};
  Format format = {};  // Of the image that it should define, if that matters.
};

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_INTENT_H_
