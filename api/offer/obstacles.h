// The search for obstacles, without their text.
#ifndef TEXGATE_API_OFFER_OBSTACLES_H_
#define TEXGATE_API_OFFER_OBSTACLES_H_

#include <functional>
#include <vector>

#include "api/offer/offer.h"

namespace texgate::offer {

// To the profile as it stands.
std::vector<Obstacle> FindObstacles(const Profile& profile, const Hardware& hardware);

// To advertising a version and extensions, whose limits are left to the hardware but must reach the
// minima of the specifications.
std::vector<Obstacle> FindObstaclesToOffering(const Profile& profile, const Hardware& hardware);

// Adds to `base` each of the wanted extensions whose dependencies it has, and with which it is
// still acceptable. Of two that exclude each other, the one that the table lists first stays.
Profile WithAcceptable(Profile base, const ExtensionSet& wanted,
                       const std::function<bool(const Profile&)>& is_acceptable);

}  // namespace texgate::offer

#endif  // TEXGATE_API_OFFER_OBSTACLES_H_
