// The calls that ask the host about what is not texgate's, before texgate would refuse them.
#ifndef TEXGATE_API_HOST_FOREIGN_STATE_H_
#define TEXGATE_API_HOST_FOREIGN_STATE_H_

#include "api/call.h"

namespace texgate::hosting {

// The function to give a host for this call.
void* EntryPointOf(const Call& call);

}  // namespace texgate::hosting

#endif  // TEXGATE_API_HOST_FOREIGN_STATE_H_
