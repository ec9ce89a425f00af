#include "api/offer/obstacles.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "api/offer/demands.h"
#include "api/offer/tables.h"
#include "api/offer/wording.h"

namespace texgate::offer {
namespace {

using Kind = Obstacle::Kind;
using Source = Obstacle::Source;

// The usages that hardware lacks, but not one that follows from another's lack.
std::array<std::optional<Usage>, 2> Lacks(const FormatSupport& support) {
  std::array<std::optional<Usage>, 2> lacks;
  if (!support.texture || !support.filter)
    lacks[0] = support.texture ? Usage::kFilter : Usage::kTexture;
  if (!support.render || !support.blend) lacks[1] = support.render ? Usage::kBlend : Usage::kRender;
  return lacks;
}

const Minimum* LargestMinimum(const Demands& demands, GLenum pname) {
  const Minimum* largest = nullptr;
  for (const Minimum& minimum : kMinima) {
    if (minimum.pname != pname || !demands.Has(minimum.when)) continue;
    if (largest == nullptr || minimum.value > largest->value) largest = &minimum;
  }
  return largest;
}

class Search {
 public:
  // With `at_minima`, a limit is beyond the hardware only because a specification asks for it.
  Search(const Profile& profile, const Hardware& hardware, bool at_minima)
      : profile_(profile), hardware_(hardware), demands_(profile), at_minima_(at_minima) {}

  std::vector<Obstacle> Run() && {
    CheckFeatures();
    CheckLimits();
    CheckFormats();
    CheckSurface();
    CheckSamples();
    return std::move(found_);
  }

 private:
  void CheckFeatures() {
    for (const FeatureInfo& info : kFeatures) {
      if (hardware_.Has(info.feature)) continue;
      Add({.kind = Kind::kFeature, .feature = info.feature}, demands_.Of(info.when));
    }
  }

  void CheckLimits() {
    for (const LimitInfo& limit : kLimits) {
      if (!demands_.Has(limit.when)) continue;
      const int32_t found = HardwareLimit(hardware_, limit, profile_.api());
      const int32_t needed = profile_.limits().*limit.value;
      const bool aligns = limit.pname == GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT;
      if (aligns ? needed % found == 0 : needed <= found) continue;
      const Obstacle obstacle = {
          .kind = Kind::kLimit, .pname = limit.pname, .found = found, .needed = needed};
      // No profile can state a value that is out of range.
      if (at_minima_ || found < limit.least || found > limit.most) {
        Add(obstacle, CauseOfMinimum(limit.pname));
      } else {
        Add(obstacle, Source::kStatedLimit);
      }
    }
  }

  void CheckFormats() {
    for (const Format format : AllFormats()) {
      for (const std::optional<Usage> usage : Lacks(hardware_.Of(format))) {
        if (usage) Add(OfFormat(format, *usage), demands_.Of(format, *usage));
      }
    }
  }

  void CheckSurface() {
    const Surface& surface = profile_.surface();
    if (!surface.present) return;
    const Format color = surface.ColorFormat();
    if (!hardware_.Of(color).render) {
      Add(OfFormat(color, Usage::kRender), Source::kSurface);
    } else if (!hardware_.Of(color).blend && demands_.Has(color->blend)) {
      Add(OfFormat(color, Usage::kBlend), Source::kSurface);
    }
    if (surface.depth == 0 && surface.stencil == 0) return;
    if (const Format format = surface.DepthStencilFormat(); !hardware_.Of(format).render)
      Add(OfFormat(format, Usage::kRender), Source::kSurface);
  }

  void CheckSamples() {
    for (const SamplePromise& promise : demands_.SamplePromises(hardware_)) {
      const Format format = Format::Sized(promise.format->effective);
      int32_t needed = profile_.limits().*FindLimit(promise.pname)->value;
      for (const Profile::SampleLimit& lowered : profile_.sample_limits()) {
        if (lowered.format == format) needed = std::min(needed, lowered.samples);
      }
      const int32_t found = LargestCount(promise.counts, needed);
      if (found == needed) continue;
      const Usage usage = promise.target == GL_RENDERBUFFER ? Usage::kRender : Usage::kTexture;
      const Obstacle obstacle = {.kind = Kind::kSamples,
                                 .format = format,
                                 .usage = usage,
                                 .pname = promise.pname,
                                 .found = found,
                                 .needed = needed};
      if (at_minima_) {
        Add(obstacle,
            Both(demands_.Of(promise.format, Usage::kRender), CauseOfMinimum(promise.pname)));
      } else {
        Add(obstacle, Source::kStatedLimit);
      }
    }
  }

  static Obstacle OfFormat(Format format, Usage usage) {
    return {.kind = Kind::kFormat, .format = Format::Sized(format->effective), .usage = usage};
  }

  std::optional<Cause> CauseOfMinimum(GLenum pname) const {
    const Minimum* minimum = LargestMinimum(demands_, pname);
    return demands_.Of(minimum != nullptr ? minimum->when : FindLimit(pname)->when);
  }

  void Add(Obstacle obstacle, std::optional<Cause> cause) {
    if (!cause) return;
    const Source source = cause->empty() ? Source::kVersion : Source::kExtensions;
    obstacle.extensions = *std::move(cause);
    Add(std::move(obstacle), source);
  }

  // Several rows are stored as one format. Its lack is told once, by the smallest cause.
  void Add(Obstacle obstacle, Source source) {
    obstacle.source = source;
    const auto subject = [](const Obstacle& each) {
      return std::tie(each.kind, each.format, each.usage, each.feature, each.pname);
    };
    const auto known = std::find_if(found_.begin(), found_.end(), [&](const Obstacle& each) {
      return subject(each) == subject(obstacle);
    });
    // Dropping extensions does not help the surface.
    if (known == found_.end() ||
        (source == Source::kSurface && known->source == Source::kExtensions)) {
      found_.push_back(std::move(obstacle));
    } else if (obstacle.extensions.size() < known->extensions.size()) {
      *known = std::move(obstacle);
    }
  }

  const Profile& profile_;
  const Hardware& hardware_;
  Demands demands_;
  bool at_minima_;
  std::vector<Obstacle> found_;
};

}  // namespace

std::vector<Obstacle> FindObstacles(const Profile& profile, const Hardware& hardware) {
  return Search(profile, hardware, /*at_minima=*/false).Run();
}

std::vector<Obstacle> FindObstaclesToOffering(const Profile& profile, const Hardware& hardware) {
  const Demands demands(profile);
  const Profile fitted = Fit(profile, hardware, UnstatedLimits::kHardwares);
  Profile raised = profile;
  bool falls_short = false;
  for (const LimitInfo& limit : kLimits) {
    const Minimum* minimum = LargestMinimum(demands, limit.pname);
    if (minimum == nullptr || fitted.limits().*limit.value >= minimum->value) continue;
    std::ignore = raised.SetLimit(limit.pname, minimum->value);
    falls_short = true;
  }
  // Fitting again lowers the optional formats under a raised GL_MAX_SAMPLES.
  if (falls_short) raised = Fit(std::move(raised), hardware, UnstatedLimits::kHardwares);
  return Search(falls_short ? raised : fitted, hardware, /*at_minima=*/true).Run();
}

Profile WithAcceptable(Profile base, const ExtensionSet& wanted,
                       const std::function<bool(const Profile&)>& is_acceptable) {
  // More extensions never demand less, so one that fails need not be tried again.
  ExtensionSet untried = wanted;
  for (bool grew = true; grew;) {
    grew = false;
    for (const ExtensionInfo& extension : kExtensions) {
      if (!untried.Has(extension.id) || !extension.needs.Holds(base.api(), base.extensions()))
        continue;
      untried.Remove(extension.id);
      base.AddExtension(extension.id);
      if (is_acceptable(base)) {
        grew = true;
      } else {
        base.RemoveExtension(extension.id);
      }
    }
  }
  return base;
}

std::vector<Obstacle> ObstaclesTo(const Profile& profile, const Hardware& hardware) {
  return Worded(FindObstacles(profile, hardware), profile.api());
}

}  // namespace texgate::offer
