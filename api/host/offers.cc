// What a device may advertise.
#include <fmt/format.h>

#include <memory>
#include <string>
#include <vector>

#include "api/bridge/hardware_description.h"
#include "api/host/handles.h"
#include "api/host/string_list.h"
#include "api/offer/offer.h"
#include "core/profile_string.h"

namespace texgate::hosting {
namespace {

std::vector<std::string> Sentences(const std::vector<offer::Obstacle>& obstacles) {
  std::vector<std::string> sentences;
  sentences.reserve(obstacles.size());
  for (const offer::Obstacle& obstacle : obstacles) sentences.push_back(obstacle.text);
  return sentences;
}

class HeldOffer : public tg_offer {
 public:
  explicit HeldOffer(const offer::Offer& derived)
      : tg_offer(), obstacles_(Sentences(derived.obstacles)) {
    size = sizeof(tg_offer);
    if (derived.profile) Take(*derived.profile);
    if (derived.next) next_api = Info(*derived.next).name.data();
    obstacle_count = obstacles_.size();
    obstacles = obstacles_.data();

    std::vector<std::string> reasons;
    for (const auto& [extension, in_the_way] : derived.withheld) {
      withheld_.push_back(Info(extension).name.data());
      reasons.push_back(fmt::format("{}", fmt::join(Sentences(in_the_way), "\n")));
    }
    reasons_ = StringList(reasons);
    withheld_count = withheld_.size();
    withheld = withheld_.data();
    withheld_reasons = reasons_.data();
  }

 private:
  void Take(const Profile& offered) {
    profile_ = offer::ProfileString(offered);
    for (const ExtensionInfo& extension : kExtensions) {
      if (offered.Supports(extension.id)) extensions_.push_back(extension.name.data());
    }
    api = Info(offered.api()).name.data();
    profile = profile_.c_str();
    extension_count = extensions_.size();
    extensions = extensions_.data();
  }

  std::string profile_;
  std::vector<const char*> extensions_;
  StringList obstacles_;
  std::vector<const char*> withheld_;
  StringList reasons_;
};

const tg_offer* MakeOffer(const tg_device* device, const char* highest_api) {
  if (device == nullptr) return Failed("the device is NULL");
  const std::optional<Api> ceiling = highest_api != nullptr ? FindApi(highest_api) : Api::kEs32;
  if (!ceiling) return Failed(UnknownApiMessage(highest_api));
  const std::shared_ptr<const Hardware> described = device->backend->DescribeHardware();
  return new HeldOffer(offer::Derive(described ? *described : bridge::FullHardware(), *ceiling));
}

}  // namespace
}  // namespace texgate::hosting

const tg_offer* tg_offer_create(const tg_device* device, const char* highest_api) {
  return texgate::bridge::Guarded([&] { return texgate::hosting::MakeOffer(device, highest_api); },
                                  nullptr);
}

void tg_offer_destroy(const tg_offer* offer) {
  delete static_cast<const texgate::hosting::HeldOffer*>(offer);
}
