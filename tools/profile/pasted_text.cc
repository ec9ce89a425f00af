#include "tools/profile/pasted_text.h"

#include <algorithm>
#include <charconv>
#include <string>
#include <utility>

#include "formats/text.h"
#include "tools/profile/headings.h"
#include "tools/profile/text_file.h"
#include "tools/script/known_names.h"

namespace texgate::profile {
namespace {

using script::Failure;
using script::Problem;

constexpr size_t kNowhere = std::string_view::npos;

bool IsLowerCase(char letter) { return letter >= 'a' && letter <= 'z'; }

bool BelongsToWindowSystem(std::string_view word) {
  return word.starts_with("EGL_") || word.starts_with("GLX_") || word.starts_with("WGL_");
}

bool IsRealExtension(std::string_view word) {
  return FindExtension(word) || script::FindRegisteredExtension(word);
}

// VENDOR_name, which a token such as GL_VERSION is not.
bool LooksLikeExtension(std::string_view word) {
  const std::string_view name = WithoutGlPrefix(word);
  const size_t gap = name.find('_');
  const auto lower = std::find_if(name.begin(), name.end(), IsLowerCase) - name.begin();
  return (gap < static_cast<size_t>(lower) && lower != std::ssize(name)) || IsRealExtension(word);
}

class Reader {
 public:
  explicit Reader(std::vector<Description>& devices) : devices_(devices) {}

  Failure Read(std::span<const std::string_view> lines) {
    std::string_view taken;  // The start of this line, if it ended a name on the line before.
    for (size_t i = 0; i < lines.size(); ++i) {
      const std::string_view line = lines[i].substr(taken.size());
      if (const std::optional<Heading> heading = FindHeading(line)) OnHeading(*heading);
      taken = {};
      if (!in_other_api_) taken = ReadWords(line, i + 1 < lines.size() ? lines[i + 1] : "");
    }
    if (open_bracket_.data() != nullptr && has_list_)
      return Problem{open_bracket_, "this '[' is never closed, so the list has been cut short"};
    EndDevice();
    return devices_.empty() ? Failure(WhyThereIsNone()) : std::nullopt;
  }

 private:
  void OnHeading(const Heading& heading) {
    const bool whole = has_list_ && !device_.versions.empty();
    if (!heading.api || (whole && !list_came_first_)) EndDevice();
    in_other_api_ = !heading.api;
    if (heading.api) {
      device_.versions.push_back({*heading.api, heading.where});
      last_version_ = heading.where;
    } else {
      other_version_ = heading.where;
    }
  }

  // Returns the part of the next line that it has used.
  std::string_view ReadWords(std::string_view line, std::string_view next) {
    std::string_view taken;
    std::string_view rest = line;
    for (auto word = TakeWord(rest); !word.empty(); word = TakeWord(rest)) {
      std::string name(word);
      // A terminal breaks a long line anywhere.
      if (const std::string_view tail = rest.empty() ? TakeWord(next) : "";
          !tail.empty() && IsRealExtension(name + std::string(tail))) {
        name += taken = tail;
      }
      if (BelongsToWindowSystem(name)) {
        saw_window_system_ = true;
      } else if (name.find('_') != kNowhere) {
        OnName(name, word, rest);
      }
    }
    ReadPunctuation(line);
    return taken;
  }

  void OnName(std::string_view name, std::string_view where, std::string_view after) {
    if (ReadLimit(name, after)) return;
    if (LooksLikeExtension(name)) OnList();
    device_.List(name, where);
  }

  void OnList() {
    if (list_came_first_ && !device_.versions.empty()) EndDevice();
    if (!has_list_) list_came_first_ = device_.versions.empty();
    has_list_ = true;
  }

  // "GL_MAX_SAMPLES = 4", as `glxinfo -l` and `eglinfo -l` print it.
  bool ReadLimit(std::string_view name, std::string_view after) {
    const std::optional<int64_t> pname = script::FindToken(name);
    if (!pname || FindLimit(static_cast<GLenum>(*pname)) == nullptr) return false;
    const std::string_view digits = TakeWord(after);
    int64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || end != after.data()) return true;
    if (Objection objection = device_.profile.SetLimit(static_cast<GLenum>(*pname), value))
      device_.Warn(digits, *objection + "; the default stays");
    return true;
  }

  void ReadPunctuation(std::string_view line) {
    if (const size_t last = line.find_last_of("[]"); last != kNowhere) {
      // A terminal's colour codes begin with a bracket too.
      const bool opens = line[last] == '[' && !line.substr(0, last).ends_with('\x1B');
      open_bracket_ = opens ? line.substr(last, 1) : std::string_view();
    }
    const size_t dots = std::min(line.find("..."), line.find("\u2026"));
    if (dots != kNowhere && has_list_) {
      device_.Warn(line.substr(dots),
                   "the list seems to have been shortened here, so extensions may be missing");
    }
  }

  void EndDevice() {
    if (has_list_) devices_.push_back(std::move(device_));
    device_ = {};
    has_list_ = list_came_first_ = false;
  }

  Problem WhyThereIsNone() const {
    if (last_version_.data() != nullptr) {
      return {last_version_,
              "there is a version but no list of extensions; eglinfo and glxinfo leave it out "
              "with -B"};
    }
    if (other_version_.data() != nullptr) {
      return {other_version_,
              "this version is not OpenGL ES 2.0 to 3.2 or WebGL, and there is no other; use the "
              "output of es2_info or 'texgate probe'"};
    }
    if (saw_window_system_) {
      return {{},
              "lists the extensions of EGL or GLX but none of OpenGL ES, as eglinfo does before "
              "version 9; use the output of es2_info or 'texgate probe'"};
    }
    return {{},
            "holds no profile: expected directives such as '@api es3.0', the output of es2_info "
            "or eglinfo, or a list of extensions"};
  }

  std::vector<Description>& devices_;
  Description device_;
  bool has_list_ = false;
  bool list_came_first_ = false;  // Then a version ends the device, where it would begin one.
  bool in_other_api_ = false;
  bool saw_window_system_ = false;
  std::string_view last_version_;
  std::string_view other_version_;
  std::string_view open_bracket_;
};

bool IsEmptyArray(std::span<const std::string_view> lines) {
  std::string text;
  for (const std::string_view line : lines) text += line;
  std::erase(text, ' ');
  return text == "[]";
}

}  // namespace

Failure ReadPastedText(std::span<const std::string_view> lines, std::vector<Description>& devices) {
  if (!IsEmptyArray(lines)) return Reader(devices).Read(lines);
  devices.emplace_back();
  return std::nullopt;
}

}  // namespace texgate::profile
