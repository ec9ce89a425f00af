#include "core/profile.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "core/requirement.h"
#include "formats/token_name.h"

namespace texgate {
namespace {

bool Holds(const FormatInfo& format, const Layout& wanted) {
  if (!format.sized() || format.layout.srgb || format.layout.type != wanted.type) return false;
  // Luminance has the bits of red, and shared exponents do not hold each component on its own.
  if (format.is_luminance() || format.name == GL_RGB9_E5 || format.compressed()) return false;
  const std::array have = format.layout.sizes();
  const std::array want = wanted.sizes();
  return std::equal(have.begin(), have.end(), want.begin(),
                    [](int has, int wants) { return wants == 0 ? has == 0 : has >= wants; });
}

Format SmallestHolding(const Layout& wanted) {
  const auto bits = [](Format format) {
    const std::array sizes = format->layout.sizes();
    return std::accumulate(sizes.begin(), sizes.end(), 0);
  };
  Format best;
  for (const Format format : AllFormats()) {
    if (Holds(*format, wanted) && (!best || bits(format) < bits(best))) best = format;
  }
  return best;
}

size_t Row(const LimitInfo* limit) { return static_cast<size_t>(limit - kLimits.data()); }

}  // namespace

Format Surface::ColorFormat() const { return SmallestHolding({.type = type, .color = color}); }

Format Surface::DepthStencilFormat() const {
  for (const ComponentType each :
       {ComponentType::kUnorm, ComponentType::kFloat, ComponentType::kUint}) {
    if (const Format format = SmallestHolding({.type = each, .depth = depth, .stencil = stencil})) {
      return format;
    }
  }
  return {};
}

void Profile::AddAllExtensions() {
  ExtensionSet offered;
  for (const ExtensionInfo& extension : kExtensions) {
    if (extension.apis.Holds(api_, {})) offered.Add(extension.id);
  }
  for (const ExtensionInfo& extension : kExtensions) {
    if (offered.Has(extension.id) && extension.needs.Holds(api_, offered)) {
      extensions_.Add(extension.id);
    }
  }
}

bool Profile::Supports(Extension extension) const {
  return extensions_.Has(extension) && Info(extension).apis.Holds(api_, {});
}

Objection Profile::SetLimit(GLenum pname, int64_t value) {
  const LimitInfo* limit = FindLimit(pname);
  if (limit == nullptr) return fmt::format("{} is not a limit that texgate has", TokenName(pname));
  if (value < limit->least || value > limit->most) {
    return fmt::format("{} is {}, but must be from {} to {}", TokenName(pname), value, limit->least,
                       limit->most);
  }
  limits_.*limit->value = static_cast<int32_t>(value);
  stated_limits_[Row(limit)] = true;
  return std::nullopt;
}

bool Profile::StatesLimit(GLenum pname) const {
  const LimitInfo* limit = FindLimit(pname);
  return limit != nullptr && stated_limits_[Row(limit)];
}

Objection Profile::SetSurface(const Surface& surface) {
  if (!surface.ColorFormat()) {
    return fmt::format(
        "no format holds a colour buffer of {} bits: it must have R, RG, RGB, RGBA or A, of at "
        "most {} bits each",
        fmt::join(surface.color, " "), surface.type == ComponentType::kFloat ? 32 : 16);
  }
  if ((surface.depth != 0 || surface.stencil != 0) && !surface.DepthStencilFormat()) {
    return fmt::format("no format holds {} depth and {} stencil bits: the most is 32 and 8",
                       surface.depth, surface.stencil);
  }
  if (surface.extent.empty() || std::max(surface.extent.width, surface.extent.height) > kMaxSize) {
    return fmt::format("the surface's width and height must be from 1 to {}", kMaxSize);
  }
  surface_ = surface;
  return std::nullopt;
}

Objection Profile::LimitSamples(GLenum internalformat, int64_t samples) {
  const Format format = Format::Sized(internalformat);
  if (!format->multisample_optional) {
    std::vector<std::string> optional;
    for (const Format each : AllFormats()) {
      if (each->sized() && each->multisample_optional) optional.push_back(FormatName(each));
    }
    return fmt::format(
        "a device cannot lower the samples of {}; the specifications allow that only for {}",
        TokenName(internalformat), fmt::join(optional, ", "));
  }
  if (samples < 0 || samples > kMaxSamples) {
    return fmt::format("the sample count is {}, but must be from 0 to {}", samples, kMaxSamples);
  }
  std::erase_if(sample_limits_, [format](const SampleLimit& old) { return old.format == format; });
  sample_limits_.push_back({format, static_cast<int>(samples)});
  return std::nullopt;
}

std::optional<std::string> Profile::WarningAbout(Extension extension) const {
  const ExtensionInfo& info = Info(extension);
  if (info.core.Holds(api_, {})) return std::nullopt;
  if (!info.apis.Holds(api_, {})) {
    return fmt::format("{} does not exist in {}, and is ignored", info.name, Info(api_).title);
  }
  if (info.needs.Holds(api_, extensions_)) return std::nullopt;
  return fmt::format("{} depends on {}, which this profile lacks", info.name,
                     DescribeRequirements(WaysToMeet(info.needs, api_, extensions_)));
}

}  // namespace texgate
