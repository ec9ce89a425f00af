// Single values, drawn with no regard to the state.
#ifndef TEXGATE_TOOLS_SEQUENCE_VALUES_H_
#define TEXGATE_TOOLS_SEQUENCE_VALUES_H_

#include <cstdint>
#include <span>

#include "api/call.h"
#include "tools/script/element.h"
#include "tools/sequence/random.h"

namespace texgate::sequence {

// TokensOf, gathered once.
std::span<const GLenum> Tokens(Vocabulary vocabulary);

// Of any vocabulary.
GLenum AnyToken(Random& random);

// Mostly from 0 to 1; also the edges of the small float formats, infinities and NaN.
float DrawFloat(Random& random);

// Of an array of pixels or bytes.
script::Number DrawElement(Random& random, script::ElementType type);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_VALUES_H_
