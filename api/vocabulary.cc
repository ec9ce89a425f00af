#include "api/vocabulary.h"

#include <algorithm>

#include "core/framebuffer.h"
#include "core/pixel_store.h"
#include "validation/framebuffer_defaults.h"
#include "validation/labels.h"
#include "validation/level_queries.h"
#include "validation/object_queries.h"
#include "validation/state_queries.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

using Tokens = std::vector<GLenum>;

void Add(Tokens& tokens, GLenum token) {
  if (std::find(tokens.begin(), tokens.end(), token) == tokens.end()) tokens.push_back(token);
}

template <typename Table, typename Row = typename Table::value_type>
Tokens Column(const Table& table, GLenum Row::*column = &Row::token, Tokens tokens = {}) {
  for (const Row& row : table) Add(tokens, row.*column);
  return tokens;
}

Tokens Run(GLenum first, int count, Tokens tokens = {}) {
  for (int i = 0; i < count; ++i) tokens.push_back(first + static_cast<GLenum>(i));
  return tokens;
}

Tokens SingleBits(GLbitfield all) {
  Tokens bits;
  for (GLbitfield bit = 1; bit != 0; bit <<= 1U) {
    if ((all & bit) != 0) bits.push_back(bit);
  }
  return bits;
}

Tokens ParameterValues() {
  Tokens tokens;
  for (const ParameterInfo& parameter : AllParameters())
    tokens = Column(parameter.choices, &Choice::token, tokens);
  return tokens;
}

}  // namespace

std::vector<GLenum> TokensOf(Vocabulary vocabulary) {
  constexpr int kNamedUnits = 32;
  switch (vocabulary) {
    case Vocabulary::kTextureTargets:
      return Column(kTextureTargets);
    case Vocabulary::kImageTargets:
      return Run(GL_TEXTURE_CUBE_MAP_POSITIVE_X, kCubeFaces, Column(kTextureTargets));
    case Vocabulary::kTextureUnits:
      return Run(GL_TEXTURE0, kNamedUnits);
    case Vocabulary::kInternalFormats:
      return Column(kFormats.subspan(1), &FormatInfo::name);
    case Vocabulary::kPixelFormats:
      return Column(kPixelFormats, &PixelFormatInfo::format);
    case Vocabulary::kPixelTypes:
      return Column(kPixelTypes, &PixelTypeInfo::type);
    case Vocabulary::kParameters:
      return Column(AllParameters());
    case Vocabulary::kParameterValues:
      return ParameterValues();
    case Vocabulary::kPixelStoreModes:
      return Column(kPixelStoreModes);
    case Vocabulary::kBufferTargets:
      return Column(kBufferTargets);
    case Vocabulary::kBufferUsages:
      return Column(kBufferUsages);
    case Vocabulary::kBufferParameters:
      return BufferParameterTokens();
    case Vocabulary::kFramebufferTargets:
      return Column(kFramebufferTargets);
    case Vocabulary::kRenderbufferTargets:
      return Column(kRenderbufferTargets);
    case Vocabulary::kRenderbufferParameters:
      return RenderbufferParameterTokens();
    case Vocabulary::kAttachments:
      return Column(kDepthStencilPoints, &Choice::token,
                    Run(GL_COLOR_ATTACHMENT0, kMaxColorAttachments,
                        {GL_BACK, GL_COLOR, GL_DEPTH, GL_STENCIL, GL_NONE}));
    case Vocabulary::kAspects:
      return {GL_COLOR, GL_DEPTH, GL_STENCIL, GL_DEPTH_STENCIL};
    case Vocabulary::kAttachmentParameters:
      return AttachmentParameterTokens();
    case Vocabulary::kFormatParameters:
      return Column(kFormatParameters);
    case Vocabulary::kStateVariables:
      return StateVariableTokens();
    case Vocabulary::kSwitches:
      return Column(kSwitches);
    case Vocabulary::kBlendEquations:
      return Column(kAdvancedBlendEquations, &Choice::token, Column(kBlendEquations));
    case Vocabulary::kBlendFactors:
      return Column(kBlendFactors);
    case Vocabulary::kFaces:
      return Column(kFaces);
    case Vocabulary::kFilters:
      return Column(kBlitFilters);
    case Vocabulary::kHints:
      return Column(kHintModes, &Choice::token, Column(kHintTargets));
    case Vocabulary::kPrimitives:
      return Column(kPrimitives);
    case Vocabulary::kIndexTypes:
      return Column(kIndexTypes);
    case Vocabulary::kBufferBits:
      return SingleBits(kAllBufferBits);
    case Vocabulary::kAccessBits:
      return SingleBits(kAllAccessBits);
    case Vocabulary::kLevelParameters:
      return LevelParameterTokens();
    case Vocabulary::kFramebufferParameters:
      return Column(kFramebufferParameters);
    case Vocabulary::kFormatTargets:
      return Column(kFormatTargets);
    case Vocabulary::kCopyTargets:
      return Column(kRenderbufferTargets, &Choice::token, Column(kTextureTargets));
    case Vocabulary::kIndexedVariables:
      return IndexedVariableTokens();
    case Vocabulary::kImageAccesses:
      return Column(kImageAccesses);
    case Vocabulary::kUniformTypes:
      return Column(AllUniformTypes());
    case Vocabulary::kOutputTypes:
      return Column(AllOutputTypes());
    case Vocabulary::kDebugSources:
      return Column(kDebugSources, &Choice::token, {GL_DONT_CARE});
    case Vocabulary::kDebugTypes:
      return Column(kDebugTypes, &Choice::token, {GL_DONT_CARE});
    case Vocabulary::kDebugSeverities:
      return Column(kDebugSeverities, &Choice::token, {GL_DONT_CARE});
    case Vocabulary::kDebugPointers:
      return Column(kDebugPointers);
    case Vocabulary::kLabelSpaces:
      return Column(kLabelSpaces);
    case Vocabulary::kNone:
      break;
  }
  return {};
}

}  // namespace texgate
