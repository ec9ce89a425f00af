// The errors or statuses that are allowed in one place.
#ifndef TEXGATE_TOOLS_ALLOWED_TOKENS_H_
#define TEXGATE_TOOLS_ALLOWED_TOKENS_H_

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <string>

#include "formats/gl.h"
#include "formats/token_name.h"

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

// Of an error or a status.
inline std::string ErrorName(GLenum error) {
  return error == GL_NO_ERROR ? "GL_NO_ERROR" : TokenName(error);
}

}  // namespace texgate::allowed

#endif  // TEXGATE_TOOLS_ALLOWED_TOKENS_H_
