#include "api/offer/wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <tuple>
#include <utility>

#include "api/offer/tables.h"
#include "formats/token_name.h"

namespace texgate::offer {
namespace {

using Kind = Obstacle::Kind;

constexpr size_t kMostFormatsNamed = 4;

std::string WhoNeeds(const Obstacle& obstacle, Api api) {
  switch (obstacle.source) {
    case Obstacle::Source::kVersion:
      return fmt::format("{} needs", Info(api).title);
    case Obstacle::Source::kSurface:
      return "the window surface needs";
    case Obstacle::Source::kStatedLimit:
      return "the profile needs";
    case Obstacle::Source::kExtensions:
      break;
  }
  std::vector<std::string> names;
  names.reserve(obstacle.extensions.size());
  for (const Extension extension : obstacle.extensions) names.emplace_back(Info(extension).name);
  return Enumerate(names, names.size()) + (names.size() == 1 ? " needs" : " together need");
}

std::string_view UseOf(Usage usage) {
  if (usage == Usage::kTexture) return "textures of";
  if (usage == Usage::kFilter) return "filtering of";
  return usage == Usage::kBlend ? "blending into" : "rendering to";
}

std::string LimitShortfall(const Obstacle& obstacle) {
  if (obstacle.pname == GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT) {
    return fmt::format("a {} of {}, but the hardware takes only multiples of {}",
                       TokenName(obstacle.pname), obstacle.needed, obstacle.found);
  }
  return fmt::format("a {} of {}, but the hardware's is {}", TokenName(obstacle.pname),
                     obstacle.needed, obstacle.found);
}

// `formats` stands in for the obstacle's own.
std::string Sentence(const Obstacle& obstacle, Api api, std::string_view formats) {
  const std::string who = WhoNeeds(obstacle, api);
  switch (obstacle.kind) {
    case Kind::kFormat:
      return fmt::format("{} {} {}, which the hardware lacks", who, UseOf(obstacle.usage), formats);
    case Kind::kFeature:
      return fmt::format("{} {}, which the hardware lacks", who, InfoOf(obstacle.feature).noun);
    case Kind::kLimit:
      return fmt::format("{} {}", who, LimitShortfall(obstacle));
    case Kind::kSamples:
      return fmt::format(
          "{} {} samples ({}) in {} of {}, but the hardware's next lower count is {}", who,
          obstacle.needed, TokenName(obstacle.pname),
          obstacle.usage == Usage::kTexture ? "textures" : "renderbuffers", formats,
          obstacle.found);
    case Kind::kDependency:
      break;
  }
  return obstacle.text;
}

auto AllButFormat(const Obstacle& each) {
  return std::tie(each.kind, each.usage, each.feature, each.pname, each.found, each.needed,
                  each.source, each.extensions);
}

}  // namespace

std::string Enumerate(std::vector<std::string> names, size_t most) {
  if (const size_t count = names.size(); count > most) {
    names.resize(most - 1);
    names.push_back(fmt::format("{} more", count - names.size()));
  }
  if (names.size() < 2) return fmt::to_string(fmt::join(names, ""));
  return fmt::format("{} and {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back());
}

std::vector<Obstacle> Worded(std::vector<Obstacle> obstacles, Api api) {
  for (Obstacle& obstacle : obstacles)
    obstacle.text = Sentence(obstacle, api, obstacle.format ? FormatName(obstacle.format) : "");
  return obstacles;
}

std::vector<std::string> Summarize(std::span<const Obstacle> obstacles, Api api) {
  std::vector<std::string> sentences;
  for (auto first = obstacles.begin(); first != obstacles.end(); ++first) {
    const auto is_alike = [&](const Obstacle& other) {
      return AllButFormat(other) == AllButFormat(*first);
    };
    if (std::any_of(obstacles.begin(), first, is_alike)) continue;
    std::vector<std::string> formats;
    for (const Obstacle& other : obstacles) {
      if (other.format && is_alike(other)) formats.push_back(FormatName(other.format));
    }
    sentences.push_back(Sentence(*first, api, Enumerate(std::move(formats), kMostFormatsNamed)));
  }
  return sentences;
}

std::string ProfileString(const Profile& profile) {
  std::string text(Info(profile.api()).name);
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile.Supports(extension.id)) text += fmt::format("+{}", extension.name);
  }
  return text;
}

}  // namespace texgate::offer
