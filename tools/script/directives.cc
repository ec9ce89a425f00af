#include "tools/script/directives.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "core/profile_string.h"
#include "formats/text.h"
#include "formats/token_name.h"
#include "tools/script/known_names.h"
#include "tools/script/number.h"

namespace texgate::script {
namespace {

// Those after the directive's name.
using Words = std::span<const std::string_view>;

std::string ApiLine(Api api) { return fmt::format("@api {}", Info(api).name); }

std::string ExtensionsLine(std::span<const std::string_view> names) {
  return fmt::format("@extensions{}{}", names.empty() ? "" : " ", fmt::join(names, " "));
}

std::string LimitLine(GLenum pname, int64_t value) {
  return fmt::format("@limit {} {}", TokenName(pname), value);
}

std::string SamplesLine(GLenum format, int64_t samples) {
  return fmt::format("@samples {} {}", TokenName(format), samples);
}

std::string SurfaceLine(const Surface& surface) {
  if (!surface.present) return "@surface none";
  std::string line =
      fmt::format("@surface {} {}", surface.type == ComponentType::kFloat ? "float" : "fixed",
                  fmt::join(surface.color, " "));
  if (surface.depth == 0 && surface.stencil == 0) return line;
  return fmt::format("{} {} {}", line, surface.depth, surface.stencil);
}

Failure Refusal(std::string_view where, Objection objection) {
  if (!objection) return std::nullopt;
  return Problem{where, *std::move(objection)};
}

template <typename Integer>
Failure ParseCount(std::string_view word, Integer& count) {
  Number number;
  if (Failure failure = ParseNumber(word, number)) return failure;
  if (!number.whole) return Problem{word, fmt::format("{} is not an integer", Excerpt(word))};
  if (!std::in_range<Integer>(number.integer) || (number.real < 0) != (number.integer < 0)) {
    return Problem{word, fmt::format("{} is out of range", Excerpt(word))};
  }
  count = static_cast<Integer>(number.integer);
  return std::nullopt;
}

Failure ApplyApi(Words words, Profile& profile, Directive& directive) {
  const std::optional<Api> api = FindApi(words[0]);
  if (!api) return Problem{words[0], UnknownApiMessage(Excerpt(words[0]))};
  profile = Profile(*api);
  directive.text = ApiLine(*api);
  return std::nullopt;
}

Failure ListExtension(std::string_view word, Profile& profile, Directive& directive) {
  if (const std::optional<Extension> extension = FindExtension(word)) {
    profile.AddExtension(*extension);
    directive.extensions.push_back({word, Info(*extension).name});
  } else if (const std::optional<std::string_view> name = FindRegisteredExtension(word)) {
    directive.extensions.push_back({word, *name});
  } else {
    return Problem{word, UnknownExtensionMessage(Excerpt(word))};
  }
  return std::nullopt;
}

Failure ApplyExtensions(Words words, Profile& profile, Directive& directive) {
  std::vector<std::string_view> names;
  for (std::string_view word : words) {
    // Lists are often pasted with their commas.
    while (!word.empty()) {
      const std::string_view name = word.substr(0, word.find(','));
      word.remove_prefix(std::min(name.size() + 1, word.size()));
      if (name.empty()) continue;
      if (Failure failure = ListExtension(name, profile, directive)) return failure;
      const std::string_view spelled = directive.extensions.back().name;
      if (std::find(names.begin(), names.end(), spelled) == names.end()) names.push_back(spelled);
    }
  }
  directive.text = ExtensionsLine(names);
  return std::nullopt;
}

std::string UnknownLimitMessage(std::string_view name) {
  std::vector<std::string> names;
  names.reserve(kLimits.size());
  for (const LimitInfo& limit : kLimits) names.push_back(TokenName(limit.pname));
  const std::vector<std::string_view> known(names.begin(), names.end());
  const std::string suggestion = DidYouMean(fmt::format("GL_{}", WithoutGlPrefix(name)), known);
  return fmt::format(
      "'{}' is not a limit that texgate has{}", Excerpt(name),
      suggestion.empty() ? fmt::format(" (there are {})", fmt::join(known, ", ")) : suggestion);
}

Failure ApplyLimit(Words words, Profile& profile, Directive& directive) {
  GLenum pname = GL_NONE;
  if (ParseCount(words[0], pname) || FindLimit(pname) == nullptr) {
    return Problem{words[0], UnknownLimitMessage(words[0])};
  }
  int64_t value = 0;
  if (Failure failure = ParseCount(words[1], value)) return failure;
  directive.text = LimitLine(pname, value);
  return Refusal(words[1], profile.SetLimit(pname, value));
}

Failure ApplySamples(Words words, Profile& profile, Directive& directive) {
  GLenum format = GL_NONE;
  int64_t samples = 0;
  if (Failure failure = ParseCount(words[0], format)) return failure;
  if (Failure failure = ParseCount(words[1], samples)) return failure;
  directive.text = SamplesLine(format, samples);
  return Refusal(words[Format::Sized(format)->multisample_optional ? 1 : 0],
                 profile.LimitSamples(format, samples));
}

Failure ApplySurface(Words words, Profile& profile, Directive& directive) {
  Surface surface = {.extent = profile.surface().extent};
  if (EqualsIgnoringCase(words[0], "none") && words.size() == 1) {
    surface.present = false;
    directive.text = SurfaceLine(surface);
    return Refusal(words[0], profile.SetSurface(surface));
  }
  if (words.size() < 5) {
    return Problem{words.back(),
                   "a surface is 'none', or 'fixed' or 'float' and then R G B A [DEPTH STENCIL]"};
  }
  if (EqualsIgnoringCase(words[0], "float")) {
    surface.type = ComponentType::kFloat;
  } else if (!EqualsIgnoringCase(words[0], "fixed")) {
    return Problem{words[0],
                   fmt::format("a surface is 'fixed' or 'float', not '{}'", Excerpt(words[0]))};
  }
  const Words sizes = words.subspan(1);
  if (sizes.size() == 5) {
    return Problem{sizes.back(), "the depth bits must be followed by the stencil bits, if only 0"};
  }
  std::array<uint8_t, 6> bits = {};
  for (size_t i = 0; i < sizes.size(); ++i) {
    if (Failure failure = ParseCount(sizes[i], bits[i])) return failure;
  }
  std::copy_n(bits.begin(), surface.color.size(), surface.color.begin());
  surface.depth = bits[4];
  surface.stencil = bits[5];
  directive.text = SurfaceLine(surface);
  return Refusal(sizes.front(), profile.SetSurface(surface));
}

Failure ApplyCase(Words words, Profile& /*profile*/, Directive& directive) {
  directive.case_name = fmt::to_string(fmt::join(words, " "));
  directive.text = "@case " + directive.case_name;
  return std::nullopt;
}

struct Form {
  std::string_view name;
  std::string_view operands;
  size_t fewest;
  size_t most;
  Failure (*apply)(Words, Profile&, Directive&);
};

constexpr auto kForms = std::to_array<Form>({
    {"@api", "NAME", 1, 1, ApplyApi},
    {"@extensions", "NAME...", 0, SIZE_MAX, ApplyExtensions},
    {"@limit", "GL_MAX_NAME N", 2, 2, ApplyLimit},
    {"@samples", "FORMAT N", 2, 2, ApplySamples},
    {"@surface", "fixed|float R G B A [DEPTH STENCIL], or none", 1, 7, ApplySurface},
    {"@case", "NAME", 1, SIZE_MAX, ApplyCase},
});

std::string UnknownDirectiveMessage(std::string_view name) {
  std::array<std::string_view, kForms.size()> known;
  std::transform(kForms.begin(), kForms.end(), known.begin(),
                 [](const Form& form) { return form.name; });
  return fmt::format("unknown directive '{}' (there are {}){}", Excerpt(name),
                     fmt::join(known, ", "), DidYouMean(name, known));
}

}  // namespace

Failure ApplyDirective(std::span<const std::string_view> words, std::optional<Profile>& profile,
                       Directive& directive) {
  const std::string_view name = words.front();
  const Words operands = words.subspan(1);
  const auto* form = std::find_if(kForms.begin(), kForms.end(),
                                  [name](const Form& each) { return each.name == name; });
  if (form == kForms.end()) return Problem{name, UnknownDirectiveMessage(name)};
  if (operands.size() < form->fewest || operands.size() > form->most) {
    const bool too_few = operands.size() < form->fewest;
    return Problem{
        too_few ? words.back().substr(words.back().size()) : operands[form->most],
        fmt::format("too {} words: write {} {}", too_few ? "few" : "many", name, form->operands)};
  }
  if (!profile && form->apply != ApplyApi && form->apply != ApplyCase) {
    return Problem{name, MissingApiMessage()};
  }
  Profile changed = profile.value_or(Profile(Api::kEs20));
  if (Failure failure = form->apply(operands, changed, directive)) return failure;
  if (form->apply != ApplyCase) profile = std::move(changed);
  return std::nullopt;
}

std::optional<std::string> WarningAbout(std::string_view extension, const Profile& profile) {
  if (const std::optional<Extension> known = FindExtension(extension)) {
    return profile.WarningAbout(*known);
  }
  return fmt::format("texgate has no rules for {}", extension);
}

std::vector<std::string> DirectivesFor(const Profile& profile) {
  std::vector<std::string> lines = {ApiLine(profile.api())};
  std::vector<std::string_view> extensions;
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile.extensions().Has(extension.id)) extensions.push_back(extension.name);
  }
  if (!extensions.empty()) lines.push_back(ExtensionsLine(extensions));
  const Limits usual;
  for (const LimitInfo& limit : kLimits) {
    const int32_t value = profile.limits().*limit.value;
    if (value != usual.*limit.value) lines.push_back(LimitLine(limit.pname, value));
  }
  for (const auto& [format, samples] : profile.sample_limits()) {
    lines.push_back(SamplesLine(format->name, samples));
  }
  if (std::string surface = SurfaceLine(profile.surface()); surface != SurfaceLine({})) {
    lines.push_back(std::move(surface));
  }
  return lines;
}

std::string MissingApiMessage() {
  return "no API has been chosen: begin the file with a line such as '@api es3.0', or run it with "
         "--profile es3.0";
}

}  // namespace texgate::script
