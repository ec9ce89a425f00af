#include "api/query/device.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>
#include <variant>

#include "api/diagnosis/wording.h"
#include "api/query/neighbourhood.h"
#include "core/profile_string.h"
#include "formats/read_table.h"

namespace texgate::query {
namespace {

Change ToChange(const Requirement& way) {
  Change change = {
      way.api ? std::string(Info(*way.api).name) : "", {}, DescribeRequirements({&way, 1})};
  for (const Extension extension : way.extensions)
    change.extensions.emplace_back(Info(extension).name);
  return change;
}

}  // namespace

struct DeviceData : Neighbourhood {
  DeviceData(const Profile& profile, bool explains) : Neighbourhood(profile), explains(explains) {}

  // Remembered, since a table cites a few sections thousands of times.
  const std::string& Citation(const Sections& sections) const {
    const std::lock_guard lock(citations_mutex_);
    const auto [entry, is_new] = citations_.try_emplace(&sections);
    if (is_new) entry->second = diagnosis::Citation(sections, home().api());
    return entry->second;
  }

  const bool explains;

 private:
  mutable std::mutex citations_mutex_;
  mutable std::map<const Sections*, std::string> citations_;
};

namespace {

Answer Ask(const DeviceData& profiles, const Question& question) {
  const Ruling denial = question(profiles.home());
  Answer answer;
  answer.yes = !denial;
  if (answer.yes || !profiles.explains) return answer;
  if (denial->verdict) answer.rule = denial->verdict.rule().name;
  answer.reason = denial->Reason();
  answer.spec = profiles.Citation(*denial->sections);
  for (const Requirement& way : profiles.WaysToYes(question, *denial))
    answer.needs.push_back(ToChange(way));
  return answer;
}

}  // namespace

Device DeviceFor(const Profile& profile) {
  return Device(std::make_shared<const DeviceData>(profile, /*explains=*/true));
}

Device TerseDeviceFor(const Profile& profile) {
  return Device(std::make_shared<const DeviceData>(profile, /*explains=*/false));
}

Device::Device(std::shared_ptr<const DeviceData> data) : data_(std::move(data)) {}

std::optional<Device> Device::Parse(std::string_view profile, std::string* error) {
  const std::variant<Profile, ProfileError> parsed = ParseProfile(profile);
  if (const auto* valid = std::get_if<Profile>(&parsed)) return DeviceFor(*valid);
  if (error != nullptr) *error = std::get<ProfileError>(parsed).message;
  return std::nullopt;
}

Answer Device::Can(Use use, FormatId format) const {
  return Ask(*data_, [&](const Capabilities& caps) { return RuleOnUse(caps, use, format); });
}

std::vector<int> Device::SampleCounts(FormatId format) const {
  const Capabilities& caps = data_->home();
  if (RuleOnUse(caps, Use::kRenderbuffer, format)) return {};
  return RenderbufferSamples(caps, Resolve(caps, format));
}

Answer Device::CanUpload(Token internalformat, Pixels pixels) const {
  return Ask(*data_,
             [&](const Capabilities& caps) { return RuleOnUpload(caps, internalformat, pixels); });
}

Answer Device::CanRead(FormatId source, Pixels pixels) const {
  return Ask(*data_, [&](const Capabilities& caps) { return RuleOnRead(caps, source, pixels); });
}

std::vector<Pixels> Device::ReadPairs(FormatId source) const {
  std::vector<Pixels> pairs;
  const std::optional<Pixels> own = OwnReadPair(source);
  if (!own) return pairs;
  for (const ReadPair& pair : kReadPairs) {
    if (pair.AppliesTo(*Resolve(data_->home(), source)) && data_->home().Has(pair.when))
      pairs.push_back({pair.pixels.format, pair.pixels.type});
  }
  if (std::find(pairs.begin(), pairs.end(), *own) == pairs.end()) pairs.push_back(*own);
  return pairs;
}

std::optional<Pixels> Device::OwnReadPair(FormatId source) const {
  const Capabilities& caps = data_->home();
  if (RuleOnColorBuffer(caps, source)) return std::nullopt;
  const PixelFormat own = caps.OwnReadPair(Resolve(caps, source));
  return Pixels{own.format, own.type};
}

Answer Device::CanCopy(FormatId source, Token internalformat) const {
  return Ask(*data_,
             [&](const Capabilities& caps) { return RuleOnCopy(caps, source, internalformat); });
}

std::optional<Token> Device::CopiedFormat(FormatId source, Token internalformat) const {
  if (RuleOnCopy(data_->home(), source, internalformat)) return std::nullopt;
  return CopyResult(data_->home(), source, internalformat)->effective;
}

Answer Device::CanBlit(FormatId source, FormatId destination, BlitKind kind) const {
  return Ask(*data_,
             [&](const Capabilities& caps) { return RuleOnBlit(caps, source, destination, kind); });
}

}  // namespace texgate::query
