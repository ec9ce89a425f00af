// The errors or statuses that are allowed in one place.
#ifndef TEXGATE_TOOLS_ALLOWED_TOKENS_H_
#define TEXGATE_TOOLS_ALLOWED_TOKENS_H_

#include <absl/container/inlined_vector.h>

#include <algorithm>

#include "formats/gl.h"

namespace texgate::allowed {

// A set in the order of insertion. The first is texgate's own answer.
class Tokens {
 public:
  void Add(GLenum token) {
    if (!Has(token)) tokens_.push_back(token);
  }
  bool Has(GLenum token) const { return std::find(begin(), end(), token) != end(); }

  const GLenum* begin() const { return tokens_.data(); }
  const GLenum* end() const { return tokens_.data() + tokens_.size(); }

 private:
  absl::InlinedVector<GLenum, 6> tokens_;
};

}  // namespace texgate::allowed

#endif  // TEXGATE_TOOLS_ALLOWED_TOKENS_H_
