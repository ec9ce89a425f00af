#include "tools/compare/difference.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string_view>

#include "api/diagnosis/wording.h"
#include "validation/sections.h"

namespace texgate::compare {
namespace {

struct Topic {
  std::string_view part;  // Of a call's name. The first that is found decides.
  const Sections& sections;
};

namespace s = sections;

// clang-format off
constexpr auto kTopics = std::to_array<Topic>({
    {"TexLevelParameter", s::kLevelQueries},        {"TexParameter", s::kTextureParameters},
    {"Sampler", s::kSamplerObjects},                {"Compressed", s::kCompressedImages},
    {"CopyTex", s::kSubImage},                      {"TexSubImage", s::kSubImage},
    {"TexImage", s::kTexImage},                     {"2DMultisampleEXT", s::kImplicitResolve},
    {"DMultisample", s::kMultisampleTextures},      {"TexStorage", s::kTexStorage},
    {"TexBuffer", s::kBufferTextures},              {"CopyImage", s::kImageCopies},
    {"ImageTexture", s::kImageUnits},               {"Mipmap", s::kMipmapGeneration},
    {"TextureComplete", s::kCompleteness},          {"FramebufferStatus", s::kWholeFramebuffer},
    {"FramebufferTexture", s::kAttachingTextures},  {"FramebufferRenderbuffer", s::kAttaching},
    {"AttachmentParameter", s::kAttachmentQueries}, {"FramebufferParameter", s::kFramebufferDefaults},
    {"Blit", s::kBlitting},                         {"Invalidate", s::kInvalidating},
    {"Framebuffer", s::kFramebufferBinding},        {"RenderbufferParameter", s::kRenderbufferQueries},
    {"Renderbuffer", s::kRenderbuffers},            {"Internalformat", s::kFormatQueries},
    {"ActiveTexture", s::kTextureUnits},            {"Texture", s::kTextureObjects},
    {"PixelStore", s::kPixelStorage},               {"Pixels", s::kReadPixels},
    {"ReadBuffer", s::kReadBuffer},                 {"DrawBuffers", s::kDrawBuffers},
    {"Clear", s::kClearing},                        {"Blend", s::kBlending},
    {"Mask", s::kMasks},                            {"Draw", s::kDrawing},
    {"Fill", s::kDrawing},                          {"GetBuffer", s::kBufferQueries},
    {"CopyBuffer", s::kBufferCopies},               {"Data", s::kBufferData},
    {"apBuffer", s::kBufferMapping},                {"MappedBuffer", s::kBufferMapping},
    {"Buffer", s::kBufferBinding},                  {"Debug", s::kDebugOutput},
    {"Label", s::kDebugOutput},                     {"Hint", s::kHints},
    {"glGet", s::kSimpleQueries},                   {"", s::kErrors},
});
// clang-format on

}  // namespace

std::string Difference::Family() const {
  return fmt::format("{} {} {}", rule, step.call->name, variant);
}

std::string Difference::Key() const { return Family() + instance; }

std::string InstanceOf(const sequence::Step& step, const Verdict& refusal) {
  constexpr int64_t kHuge = 1 << 30;
  const bool huge = std::ranges::any_of(step.values, [](const sequence::Value& value) {
    return value.integer >= kHuge || value.integer <= -kHuge;
  });
  if (huge) return " huge";
  std::string instance;
  for (const Operand& operand : refusal.operands()) {
    if (std::holds_alternative<GLenum>(operand) || std::holds_alternative<PixelFormat>(operand) ||
        std::holds_alternative<ParameterName>(operand)) {
      (instance += ' ') += diagnosis::Text(operand);
    }
  }
  return instance;
}

std::string KindOfLookup(const State& state, GLenum target) {
  const Sampler* sampler = state.unit().sampler.get();
  if (sampler != nullptr && sampler->parameters.compare_mode != GL_NONE) return "comparing sampler";
  std::string kind = sampler != nullptr ? "sampler" : "own";
  const Format format = state.BoundTexture(target).base_image().format;
  if (!format->filter.never() && !state.caps.Can(Usage::kFilter, format)) {
    kind +=
        fmt::format(" {} {}", std::ranges::max(format->layout.color), Info(state.caps.api()).name);
  }
  return kind;
}

std::string Summary(const Difference& difference) {
  return fmt::format("{}: expected {}, found {}", difference.step.call->name, difference.expected,
                     difference.found);
}

std::string CitationOf(const Call& call, Api api) {
  const auto* topic = std::ranges::find_if(kTopics, [&](const Topic& each) {
    return call.name.find(each.part) != std::string_view::npos;
  });
  return diagnosis::Citation(topic->sections, api);
}

}  // namespace texgate::compare
