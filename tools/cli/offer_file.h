// What a device could offer, as a profile file.
#ifndef TEXGATE_TOOLS_CLI_OFFER_FILE_H_
#define TEXGATE_TOOLS_CLI_OFFER_FILE_H_

#include <string>
#include <string_view>

#include "api/offer/offer.h"

namespace texgate::cli {

// Script directives, with the device's name and the obstacles in comments.
std::string OfferFile(std::string_view device_name, const offer::Offer& offer);

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_OFFER_FILE_H_
