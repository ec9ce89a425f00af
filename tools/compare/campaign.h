// One whole `texgate fuzz`: it explores, reduces what it finds and writes that down.
#ifndef TEXGATE_TOOLS_COMPARE_CAMPAIGN_H_
#define TEXGATE_TOOLS_COMPARE_CAMPAIGN_H_

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <ostream>
#include <variant>

#include "tools/child/child_driver.h"

namespace texgate::compare {

struct CampaignOptions {
  uint64_t seed = 0;
  std::optional<int64_t> runs = {};  // If empty, it goes on for `duration`.
  std::chrono::duration<double> duration = {};
  std::filesystem::path folder = {};
};

// `first` is the context that the driver gives unasked. Returns the number of findings, which it
// lists on `report`.
std::variant<size_t, driver::Failure> RunCampaign(child::ChildDriver& driver,
                                                  const child::OpenedContext& first,
                                                  const CampaignOptions& options,
                                                  std::ostream& report, std::ostream& progress);

// "llvmpipe (LLVM 15.0.6, 256 bits), OpenGL ES 3.2 Mesa 22.3.6".
std::string NameOf(const driver::DriverProfile& described);

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_CAMPAIGN_H_
