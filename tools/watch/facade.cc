#include "tools/watch/facade.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/token_name.h"

namespace texgate::watch {
namespace {

int MajorOf(Api api) { return api == Api::kEs20 ? 2 : 3; }
int MinorOf(Api api) { return std::max(static_cast<int>(api) - static_cast<int>(Api::kEs30), 0); }

void Write(const audit::Made& made, int value) {
  void* output = std::get<Pointer>(made.arguments.back()).address;
  if (output == nullptr) return;
  switch (made.call.parameters().back().scalar) {
    case Scalar::kByte:
      *static_cast<GLboolean*>(output) = value != 0 ? GL_TRUE : GL_FALSE;
      return;
    case Scalar::kFloat:
      *static_cast<GLfloat*>(output) = static_cast<GLfloat>(value);
      return;
    case Scalar::kInt64:
      *static_cast<GLint64*>(output) = value;
      return;
    default:
      *static_cast<GLint*>(output) = value;
  }
}

}  // namespace

Facade::Facade(Profile wanted, std::span<const std::string> other_extensions,
               const driver::DriverProfile& real, LiveDriver& driver)
    : driver_(driver), profile_(std::move(wanted)) {
  Fit(real);
  const Api api = profile_.api();
  version_ = fmt::format("OpenGL ES {}.{} texgate", MajorOf(api), MinorOf(api));
  language_ = fmt::format("OpenGL ES GLSL ES {}.{}0", api == Api::kEs20 ? 1 : 3, MinorOf(api));
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile_.Supports(extension.id))
      extensions_.push_back(fmt::format("GL_{}", extension.name));
  }
  for (const std::string& name : other_extensions) {
    const bool is_there = std::ranges::binary_search(real.other_extensions, name);
    (is_there ? other_extensions_ : left_out_).push_back(name);
    if (is_there) extensions_.push_back("GL_" + name);
  }
  all_extensions_ = fmt::format("{}", fmt::join(extensions_, " "));
}

void Facade::Fit(const driver::DriverProfile& real) {
  const Profile& has = real.profile;
  if (profile_.api() > has.api()) {
    left_out_.emplace_back(Info(profile_.api()).name);
    profile_.set_api(has.api());
  }
  for (const ExtensionInfo& extension : kExtensions) {
    if (!profile_.Supports(extension.id) || has.Supports(extension.id) ||
        std::ranges::count(real.other_extensions, extension.name) != 0)
      continue;
    left_out_.emplace_back(extension.name);
    profile_.RemoveExtension(extension.id);
  }
  for (const LimitInfo& limit : kLimits) {
    const int32_t wanted = profile_.limits().*limit.value;
    const int32_t possible = has.limits().*limit.value;
    const bool less_is_more = limit.pname == GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT;
    if (less_is_more ? wanted >= possible : wanted <= possible) continue;
    if (profile_.StatesLimit(limit.pname))
      left_out_.push_back(fmt::format("{} of {}", TokenName(limit.pname), wanted));
    static_cast<void>(profile_.SetLimit(limit.pname, possible));  // The driver's profile holds it.
  }
  // A profile that states only the total would leave a stage more units than that.
  const Limits limits = profile_.limits();
  static_cast<void>(
      profile_.SetLimit(GL_MAX_TEXTURE_IMAGE_UNITS,
                        std::min(limits.fragment_texture_units, limits.combined_texture_units)));
  static_cast<void>(
      profile_.SetLimit(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS,
                        std::min(limits.vertex_texture_units, limits.combined_texture_units)));
}

std::optional<const char*> Facade::String(Arguments arguments) {
  const int64_t name = std::get<int64_t>(arguments[0]);
  if (arguments.size() == 1) {
    if (name == GL_VERSION) return version_.c_str();
    if (name == GL_SHADING_LANGUAGE_VERSION) return language_.c_str();
    return name == GL_EXTENSIONS ? std::optional(all_extensions_.c_str()) : std::nullopt;
  }
  if (name != GL_EXTENSIONS) return std::nullopt;
  const auto index = static_cast<size_t>(std::get<int64_t>(arguments[1]));
  if (index < extensions_.size()) return extensions_[index].c_str();
  driver_.Raise(GL_INVALID_VALUE);
  return nullptr;
}

std::optional<int> Facade::ContextInteger(GLenum pname) const {
  if (pname == GL_MAJOR_VERSION) return MajorOf(profile_.api());
  if (pname == GL_MINOR_VERSION) return MinorOf(profile_.api());
  return pname == GL_NUM_EXTENSIONS ? std::optional(static_cast<int>(extensions_.size()))
                                    : std::nullopt;
}

bool Facade::Answer(const audit::Made& made, audit::Shadow& shadow, bool is_valid) {
  const bool asks_state = made.arguments.size() == 2 &&
                          made.call.parameters()[0].vocabulary == Vocabulary::kStateVariables;
  const GLenum pname = asks_state ? made.Token("pname") : GL_NONE;
  if (const std::optional<int> value = ContextInteger(pname)) {
    if (profile_.api() == Api::kEs20) {
      driver_.Raise(GL_INVALID_ENUM);
    } else {
      Write(made, *value);
    }
    return true;
  }
  const bool is_of_device =
      FindLimit(pname) != nullptr || pname == GL_NUM_COMPRESSED_TEXTURE_FORMATS ||
      pname == GL_COMPRESSED_TEXTURE_FORMATS || made.call.name == "glGetInternalformativ";
  if (is_valid && is_of_device) shadow.Answer(made);
  return is_valid && is_of_device;
}

}  // namespace texgate::watch
