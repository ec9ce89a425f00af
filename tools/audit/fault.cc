#include "tools/audit/fault.h"

namespace texgate::audit {

bool Lane::Offers(Api wanted, const Place& place, std::string_view name) const {
  if (!device) return true;
  const Api present = device->api();
  const Api built_on = kEs30.Holds(present, {}) ? Api::kEs30 : Api::kEs20;
  if (wanted <= (IsWebgl(present) ? built_on : present)) return true;
  if (jury != nullptr) jury->Hear(VersionRequest{place, name, wanted, present});
  return false;
}

}  // namespace texgate::audit
