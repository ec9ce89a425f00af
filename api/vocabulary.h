// The tokens behind each Vocabulary, gathered from the tables that the rules read.
#ifndef TEXGATE_API_VOCABULARY_H_
#define TEXGATE_API_VOCABULARY_H_

#include <vector>

#include "api/call.h"

namespace texgate {

// For a mask, its single bits.
std::vector<GLenum> TokensOf(Vocabulary vocabulary);

}  // namespace texgate

#endif  // TEXGATE_API_VOCABULARY_H_
