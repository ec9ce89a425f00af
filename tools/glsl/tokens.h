// The words and signs of a shader.
#ifndef TEXGATE_TOOLS_GLSL_TOKENS_H_
#define TEXGATE_TOOLS_GLSL_TOKENS_H_

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace texgate::glsl {

using Token = std::string_view;
using Tokens = std::span<const Token>;

// Joins continued lines, and puts a space for each comment.
std::string WithoutComments(std::string_view source);

// The tokens are parts of `line`.
std::vector<Token> Tokenize(std::string_view line);

bool IsName(Token token);

// The index of the token that closes the bracket at `open`; the size if none does.
size_t Closing(Tokens tokens, size_t open);

// The runs between the commas that are outside all brackets.
std::vector<Tokens> SplitAtCommas(Tokens tokens);

}  // namespace texgate::glsl

#endif  // TEXGATE_TOOLS_GLSL_TOKENS_H_
