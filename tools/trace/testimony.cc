#include "tools/trace/testimony.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "tools/driver/foreign_extensions.h"
#include "tools/text/phrases.h"
#include "tools/trace/values.h"

namespace texgate::trace {
namespace {

constexpr int64_t kMostExtensions = 4096;
constexpr size_t kLongestExtension = 256;

}  // namespace

void LiftLimits(Profile& profile) {
  for (const LimitInfo& limit : kLimits) {
    const bool less_is_more = limit.pname == GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT;
    static_cast<void>(profile.SetLimit(limit.pname, less_is_more ? limit.least : limit.most));
  }
}

void Testimony::Hear(const Record& record) {
  const auto asked = static_cast<GLenum>(IntegerOf(record.Argument(0)).value_or(0));
  if (record.name.starts_with("glGetString")) {
    if (record.result.starts_with('"')) HearString(asked, record);
  } else if (record.name == "glGetIntegerv" || record.name == "glGetInteger64v" ||
             record.name == "glGetFloatv") {
    // A query that failed leaves whatever was there, which is most often zero.
    const int64_t value =
        ElementsOf(record.Argument(1)) ? IntegerOf(record.Argument(1)).value_or(0) : 0;
    if (value > 0) HearInteger(asked, value);
  }
}

void Testimony::HearString(GLenum name, const Record& record) {
  if (name == GL_VERSION) {
    const std::optional<Api> api = driver::ApiOf(TextOf(record.result));
    if (api && std::exchange(api_, api) != api) ++revision_;
  }
  if (name != GL_EXTENSIONS) return;
  if (record.name == "glGetString") return SetExtensions(TextOf(record.result));
  const int64_t index = IntegerOf(record.Argument(1)).value_or(-1);
  if (index < 0 || index >= extension_count_) return;
  listed_[index] = TextOf(record.result).substr(0, kLongestExtension);
  if (std::ssize(listed_) != extension_count_) return;
  std::string all;
  for (const auto& entry : std::exchange(listed_, {})) all += entry.second + ' ';
  SetExtensions(std::move(all));
}

void Testimony::HearInteger(GLenum pname, int64_t value) {
  if (pname == GL_IMPLEMENTATION_COLOR_READ_FORMAT) read_pair_.format = static_cast<GLenum>(value);
  if (pname == GL_IMPLEMENTATION_COLOR_READ_TYPE) read_pair_.type = static_cast<GLenum>(value);
  if (pname == GL_NUM_EXTENSIONS && value <= kMostExtensions &&
      std::exchange(extension_count_, value) != value)
    listed_.clear();
  if (FindLimit(pname) != nullptr && std::exchange(limits_[pname], value) != value) ++revision_;
}

void Testimony::SetExtensions(std::string extensions) {
  if (extensions_ == extensions) return;
  extensions_ = std::move(extensions);
  ++revision_;
}

driver::DriverProfile Testimony::Driver() const {
  driver::DriverProfile driver = {Profile(api_.value_or(Api::kEs32))};
  if (extensions_) {
    driver::ReadExtensions(*extensions_, driver);
  } else {
    driver.profile.AddAllExtensions();
    driver.other_extensions = driver::AllOtherExtensions();
  }
  LiftLimits(driver.profile);
  // A value out of range leaves the generous one.
  for (const auto& [pname, value] : limits_)
    static_cast<void>(driver.profile.SetLimit(pname, value));
  return driver;
}

std::string Testimony::Describe() const {
  const std::string_view version = Info(api_.value_or(Api::kEs32)).name;
  const std::string_view limits = limits_.empty() ? "limits" : "other limits";
  if (!has_strings()) {
    return fmt::format(
        "the recording tells neither version nor extensions, so {}+all is assumed, with the "
        "largest {}",
        version, limits);
  }
  std::string told = api_ ? std::string(version) : "";
  if (extensions_) told += api_ ? " and its extensions" : "the extensions";
  if (!limits_.empty()) told += ", and " + Counted(std::ssize(limits_), "limit");
  return fmt::format("the recording tells {}; assumed are {}{}the largest {}", told,
                     api_ ? "" : "es3.2 and ", extensions_ ? "" : "all extensions and ", limits);
}

}  // namespace texgate::trace
