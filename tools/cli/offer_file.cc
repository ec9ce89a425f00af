#include "tools/cli/offer_file.h"

#include <fmt/format.h>

#include <span>

#include "api/offer/wording.h"
#include "tools/script/directives.h"
#include "tools/script/problem.h"
#include "tools/text/wrap.h"

namespace texgate::cli {
namespace {

std::string Comments(std::span<const offer::Obstacle> obstacles, Api api) {
  constexpr size_t kWidth = 100;
  std::string text;
  for (const std::string& sentence : offer::Summarize(obstacles, api))
    text += fmt::format("//   - {}\n", Wrap(sentence, "//     ", kWidth));
  return text;
}

}  // namespace

std::string OfferFile(std::string_view device_name, const offer::Offer& offer) {
  std::string file = fmt::format("// Device: {}\n", script::Printable(device_name));
  if (offer.profile)
    file += fmt::format("{}\n", fmt::join(script::DirectivesFor(*offer.profile), "\n"));
  if (offer.next) {
    file += fmt::format("\n// In the way of {}:\n{}", Info(*offer.next).title,
                        Comments(offer.obstacles, *offer.next));
  }
  if (!offer.profile || offer.withheld.empty()) return file;
  file += '\n';
  for (const auto& [extension, obstacles] : offer.withheld) {
    file += fmt::format("// {} is withheld:\n{}", Info(extension).name,
                        Comments(obstacles, offer.profile->api()));
  }
  return file;
}

}  // namespace texgate::cli
