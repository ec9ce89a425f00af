// Obstacles in words.
#ifndef TEXGATE_API_OFFER_WORDING_H_
#define TEXGATE_API_OFFER_WORDING_H_

#include <span>
#include <string>
#include <vector>

#include "api/offer/offer.h"

namespace texgate::offer {

// Gives each its text. `api` is the version that they stand in the way of.
std::vector<Obstacle> Worded(std::vector<Obstacle> obstacles, Api api);

// Their texts, with one sentence for all that differ only in the format.
std::vector<std::string> Summarize(std::span<const Obstacle> obstacles, Api api);

// "A", "A and B", "A, B and C"; past `most`, "A, B and 5 more".
std::string Enumerate(std::vector<std::string> names, size_t most);

}  // namespace texgate::offer

#endif  // TEXGATE_API_OFFER_WORDING_H_
