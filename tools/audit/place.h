// Where an application made a call.
#ifndef TEXGATE_TOOLS_AUDIT_PLACE_H_
#define TEXGATE_TOOLS_AUDIT_PLACE_H_

#include <cstdint>

namespace texgate::audit {

struct Place {
  int64_t call = -1;             // Its number; negative if it has none.
  int64_t line = 0;              // In a text file, from 1.
  const void* caller = nullptr;  // In a running program, the return address.
};

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_PLACE_H_
