#include "api/diagnosis/nearness.h"

#include <cstdlib>
#include <string>

#include "formats/token_name.h"

namespace texgate::diagnosis {
namespace {

// What each kind of difference costs, from the one that changes an application most.
constexpr int kOtherAspect = 10000;
constexpr int kLostComponent = 1000;
constexpr int kOtherNumbers = 400;  // Integers for reals, or the reverse.
constexpr int kOtherType = 200;
constexpr int kOtherMeaning = 40;  // Encoding, luminance for red, or compression.
constexpr int kAddedComponent = 8;
constexpr int kLostBit = 3;

}  // namespace

int FormatDistance(Format wanted, Format substitute) {
  const Layout& a = wanted->layout;
  const Layout& b = substitute->layout;
  int distance = wanted->sized() != substitute->sized() ? 1 : 0;
  if (wanted->is_color() != substitute->is_color()) distance += kOtherAspect;
  if (IsInteger(a.type) != IsInteger(b.type)) distance += kOtherNumbers;
  if (a.type != b.type) distance += kOtherType;
  if (a.srgb != b.srgb) distance += kOtherMeaning;
  if (wanted->is_luminance() != substitute->is_luminance()) distance += kOtherMeaning;
  if (wanted->compressed() != substitute->compressed()) distance += kOtherMeaning;
  const std::array had = a.sizes();
  const std::array has = b.sizes();
  for (size_t i = 0; i < had.size(); ++i) {
    if (had[i] == 0) {
      distance += has[i] != 0 ? kAddedComponent : 0;
    } else if (has[i] == 0) {
      distance += kLostComponent;
    } else {
      distance += has[i] < had[i] ? kLostBit * (had[i] - has[i]) : has[i] - had[i];
    }
  }
  return distance;
}

int TokenDistance(GLenum wanted, GLenum substitute) {
  const std::string a = TokenName(wanted);
  const std::string b = TokenName(substitute);
  constexpr size_t kRun = 3;
  size_t shared = 0;
  for (size_t i = 0; i + kRun <= a.size(); ++i) {
    if (b.find(&a[i], 0, kRun) != std::string::npos) ++shared;
  }
  // A name that shares only "GL_" says nothing, and the tables list common tokens first.
  if (shared <= 1) return 0;
  return -static_cast<int>(200 * shared / (a.size() + b.size()));
}

}  // namespace texgate::diagnosis
