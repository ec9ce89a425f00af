// Finds the fixes for a report, by trying proposals until the call passes.
#ifndef TEXGATE_API_DIAGNOSIS_FIX_SEARCH_H_
#define TEXGATE_API_DIAGNOSIS_FIX_SEARCH_H_

#include <vector>

#include "api/diagnosis/diagnostic.h"

namespace texgate::diagnosis {

// Best first: what the application can do on this device comes before other devices.
std::vector<Fix> FindFixes(const Report& report);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_FIX_SEARCH_H_
