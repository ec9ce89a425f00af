// How far a backend's texels may be from the reference's. docs/backends.md gives the reasons.
#ifndef TEXGATE_API_KIT_TOLERANCE_H_
#define TEXGATE_API_KIT_TOLERANCE_H_

#include <cstddef>

#include "api/kit/texels.h"
#include "formats/format.h"

namespace texgate::kit {

// What an operation may add to the error of storing and of reading. Integers are always exact.
struct Tolerance {
  double steps = 0;  // Of the format: each rounding may go either way.
  // A float's steps are those of this magnitude at least, as its operands were that large.
  double magnitude = 0;
  double absolute = 0;  // For sRGB, in linear values.
  // Whether a fixed-point 0 or 1 was given as such, and so has nothing to round.
  bool exact_ends = false;
};

inline constexpr Tolerance kExact = {};
inline constexpr Tolerance kRounded = {.steps = 1};
// For values that the format can hold, but that travel as floats.
inline constexpr Tolerance kRewritten = {.steps = 1, .exact_ends = true};

// For a weighted sum of random texels.
Tolerance Filtered(Format format);

// For texels that come from an image of another format, which was painted by uploads or by fills.
Tolerance ConvertedFrom(Format source, bool uploaded);

struct Range {
  double low = 0;
  double high = 0;
  bool or_zero = false;  // A denormal may be flushed.
  bool any = false;      // ES 3.0 section 2.1.1 does not say what infinity and NaN become.

  bool Holds(double value) const {
    return any || (value >= low && value <= high) || (or_zero && value == 0);
  }
};

// Judges texels of one format that were seen in one way.
class Judge {
 public:
  // `pair` is what they were read as; unset if they were looked up, which decodes sRGB unless
  // `encoded`.
  Judge(Format format, const Tolerance& tolerance, PixelFormat pair, bool encoded = false);

  Range Accepted(const Texel& expected, size_t channel) const;

 private:
  double FixedSlack(double expected, size_t channel) const;
  Range FloatRange(const Texel& expected, size_t channel) const;

  Format format_;
  Tolerance tolerance_;
  PixelFormat pair_;
  bool decoded_;
  Texel pair_steps_ = {};  // The value of the lowest bit of each channel of the pair.
};

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_TOLERANCE_H_
