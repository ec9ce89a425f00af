// A Device from a whole profile, limits and surface included, for the project's own tools.
#ifndef TEXGATE_API_QUERY_DEVICE_H_
#define TEXGATE_API_QUERY_DEVICE_H_

#include "core/profile.h"
#include "texgate/query.h"

namespace texgate::query {

Device DeviceFor(const Profile& profile);

// Its answers are a bare yes or no, which is several times as fast.
Device TerseDeviceFor(const Profile& profile);

}  // namespace texgate::query

#endif  // TEXGATE_API_QUERY_DEVICE_H_
