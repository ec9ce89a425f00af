// The arithmetic that all filters share.
#ifndef TEXGATE_BACKENDS_CPU_WEIGHTED_SUM_H_
#define TEXGATE_BACKENDS_CPU_WEIGHTED_SUM_H_

#include <cstddef>

#include "formats/texel.h"

namespace texgate::cpu {

class WeightedSum {
 public:
  void Add(double weight, const Texel& texel) {
    for (size_t i = 0; i < sum_.size(); ++i) sum_[i] += weight * texel[i];
  }

  const Texel& value() const { return sum_; }

 private:
  Texel sum_ = {-0.0, -0.0, -0.0, -0.0};  // Unlike +0, adding to -0 keeps the sign of a zero.
};

// Mixes fetch(0) with fetch(1), whose weight is given. A texel of no weight is not fetched, since
// zero times infinity or NaN would be NaN.
template <typename Fetch>
Texel Interpolate(double weight, const Fetch& fetch) {
  if (weight == 0) return fetch(0);
  if (weight == 1) return fetch(1);
  WeightedSum sum;
  sum.Add(1 - weight, fetch(0));
  sum.Add(weight, fetch(1));
  return sum.value();
}

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_WEIGHTED_SUM_H_
