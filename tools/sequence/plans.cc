#include "tools/sequence/plans.h"

#include <array>
#include <string_view>

#include "formats/view_table.h"
#include "tools/sequence/builder.h"
#include "tools/sequence/draft.h"
#include "tools/sequence/format_choice.h"

namespace texgate::sequence {
namespace {

void Probe(Builder& plan, GLenum target) {
  plan.Add("tgIsTextureComplete", {{"target", target}});
  if (plan.random.OneIn(2)) plan.AddOneOf({"tgSample", "tgSample4"}, {{"target", target}});
}

void Draw(Builder& plan) {
  plan.Add("tgDeclareProgram");
  plan.AddOneOf({"glDrawArrays", "glDrawElements", "tgPrepareDraw", "tgFill", "tgPrepareDispatch"});
}

// Some parameters matter only together.
void SetPairOfParameters(Builder& plan, GLenum target) {
  const bool wraps = plan.random.OneIn(2) || !plan.state.Has(kEs30);
  for (const GLenum pname :
       wraps ? std::array<GLenum, 2>{GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T}
             : std::array<GLenum, 2>{GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL})
    plan.Add("glTexParameteri", {{"target", target}, {"pname", pname}});
}

void ChangeTexture(Builder& plan, TextureType type) {
  const bool deep = TargetOf(type).dimensions == 3;
  const GLenum image = ImageTargetOf(type, plan.random.Between(0, kCubeFaces - 1));
  if (plan.random.OneIn(2) || !HasMipmaps(type)) {
    plan.AddOneOf({"glTexParameteri", "glTexParameteri", "glTexParameterfv", "glGenerateMipmap"},
                  {{"target", TargetOf(type).token}});
  } else if (deep) {
    plan.AddOneOf({"glTexImage3D", "glTexSubImage3D", "glTexSubImage3D", "glCopyTexSubImage3D",
                   "glCompressedTexSubImage3D"},
                  {{"target", image}});
  } else {
    plan.AddOneOf({"glTexImage2D", "glTexSubImage2D", "glTexSubImage2D", "glCopyTexImage2D",
                   "glCopyTexSubImage2D", "glCompressedTexSubImage2D"},
                  {{"target", image}});
  }
}

void UseFramebuffer(Builder& plan) {
  plan.AddOneOf({"glClear", "glClear", "tgFill", "tgFill", "glClearBufferfv", "glClearBufferiv",
                 "glClearBufferuiv", "glClearBufferfi", "glDrawArrays"});
  plan.AddOneOf({"glReadPixels", "glReadPixels", "glReadPixels", "glReadnPixels",
                 "glCopyTexImage2D", "glCopyTexImage2D", "glCopyTexSubImage2D", "glBlitFramebuffer",
                 "glGetIntegerv", "glGetFramebufferAttachmentParameteriv"});
}

Builder::FramebufferShape DrawShape(Builder& plan) {
  Random& random = plan.random;
  return {.side = DrawSize(random),
          .samples = random.OneIn(6) ? 4 : 0,
          .colors = random.Pick({1, 1, 1, 1, 2, 2, 0}),
          .depth_stencil = random.OneIn(3) ? plan.DrawDepthStencilFormat() : Format(),
          .layered = plan.Has("glFramebufferTexture") && random.OneIn(4)};
}

void PlanTexture(Builder& plan) {
  const TextureType type = plan.DrawType();
  if (plan.random.OneIn(6)) plan.Add("glActiveTexture");
  plan.NewTexture({.type = type});
  for (size_t changes = plan.random.Below(3); changes > 0; --changes) ChangeTexture(plan, type);
  if (plan.random.OneIn(4)) SetPairOfParameters(plan, TargetOf(type).token);
  Probe(plan, TargetOf(type).token);
}

// Every pair of filters, on a sampler object or on the texture itself.
void PlanFilters(Builder& plan) {
  const TextureType type = plan.random.OneIn(2) ? TextureType::k2D : plan.DrawType();
  const GLenum target = TargetOf(type).token;
  plan.NewTexture({.type = type, .immutable = plan.Has("glTexStorage2D") && plan.random.OneIn(2)});
  const bool on_sampler = plan.Has("glBindSampler") && !plan.random.OneIn(3);
  const GLuint sampler = on_sampler ? plan.NewName(ObjectKind::kSampler) : 0;
  if (on_sampler) plan.Add("glBindSampler", {{"sampler", sampler}});
  const auto third = plan.random.Pick<GLenum>(
      {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_COMPARE_MODE,
       on_sampler ? GLenum{GL_TEXTURE_MIN_FILTER} : GLenum{GL_DEPTH_STENCIL_TEXTURE_MODE}});
  for (const GLenum pname : {GLenum{GL_TEXTURE_MAG_FILTER}, GLenum{GL_TEXTURE_MIN_FILTER}, third}) {
    plan.Add(on_sampler ? "glSamplerParameteri" : "glTexParameteri",
             {{"sampler", sampler}, {"target", target}, {"pname", pname}});
    Probe(plan, target);
  }
}

void PlanFramebuffer(Builder& plan) {
  plan.NewFramebuffer(DrawShape(plan));
  plan.Add("glCheckFramebufferStatus");
  if (plan.random.OneIn(2)) plan.AddOneOf({"glClearColor", "glColorMask", "glReadBuffer"});
  UseFramebuffer(plan);
  if (plan.random.OneIn(2)) return;
  // What is attached is still bound, so this changes the framebuffer from outside.
  plan.AddOneOf({"glTexImage2D", "glRenderbufferStorage", "glTexParameteri", "glDeleteTextures",
                 "glFramebufferTexture2D", "glFramebufferRenderbuffer", "glFramebufferParameteri"});
  plan.Add("glCheckFramebufferStatus");
}

void PlanBlit(Builder& plan) {
  Builder::FramebufferShape shape = DrawShape(plan);
  shape.color = DrawColorFormat(plan.state.caps, plan.random, Usage::kRender, true);
  shape.samples = plan.random.OneIn(2) ? 4 : 0;
  plan.NewFramebuffer(shape);
  plan.AddOneOf({"glClear", "tgFill"});
  shape.target = GL_DRAW_FRAMEBUFFER;
  shape.samples = plan.random.OneIn(12) ? 4 : 0;
  if (plan.random.OneIn(3)) shape.color = {};
  if (plan.random.OneIn(4)) shape.depth_stencil = plan.DrawDepthStencilFormat();
  const GLuint destination = plan.NewFramebuffer(shape);
  plan.Add("glBlitFramebuffer");
  plan.Add("glBindFramebuffer", {{"target", GL_READ_FRAMEBUFFER}, {"framebuffer", destination}});
  plan.Add("glReadPixels");
}

void PlanBlending(Builder& plan) {
  if (!plan.random.OneIn(4)) plan.NewFramebuffer(DrawShape(plan));
  plan.Add("glEnable", {{"cap", GL_BLEND}});
  for (int changes = 0; changes < 2; ++changes) {
    plan.AddOneOf({"glBlendFunc", "glBlendFunci", "glBlendFuncSeparate", "glBlendEquation",
                   "glBlendColor", "glColorMask"});
  }
  plan.AddOneOf({"tgFill", "tgFill", "glDrawArrays"});
  plan.Add("glReadPixels");
}

void PlanFramebufferQueries(Builder& plan) {
  plan.NewFramebuffer(DrawShape(plan));
  plan.Add(
      "glGetIntegerv",
      {{"pname", plan.random.Pick<GLenum>(
                     {GL_RED_BITS, GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_SAMPLES,
                      GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_IMPLEMENTATION_COLOR_READ_TYPE})}});
  for (int queries = 0; queries < 3; ++queries) plan.Add("glGetFramebufferAttachmentParameteriv");
}

void PlanDraw(Builder& plan) {
  if (plan.random.OneIn(2)) {
    plan.NewFramebuffer(DrawShape(plan));
    plan.SetFilters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
  } else {
    plan.NewTexture({.type = plan.DrawType()});
  }
  Draw(plan);
}

void PlanTransfer(Builder& plan) {
  Random& random = plan.random;
  const bool reads = random.OneIn(3);
  const GLenum target = State::PixelBufferTarget(reads ? Direction::kPack : Direction::kUnpack);
  const bool buffered = plan.Has("glCopyBufferSubData") && random.OneIn(2);
  if (buffered) plan.NewBuffer(target, random.Pick({16, 256, 4096}));
  for (size_t modes = random.Below(4); modes > 0; --modes) plan.Add("glPixelStorei");
  if (reads) {
    plan.Add("glReadPixels");
  } else {
    const TextureType type = plan.DrawType();
    plan.NewTexture({.type = type});
    ChangeTexture(plan, type);
    if (plan.state.caps.webgl()) plan.AddOneOf({"tgTexImageSource", "tgTexSubImageSource"});
  }
  if (buffered && !random.OneIn(4)) plan.Add("glBindBuffer", {{"target", target}, {"buffer", 0}});
}

void PlanBufferUse(Builder& plan) {
  const GLenum target = plan.random.PickEarly(kBufferTargets).token;
  plan.NewBuffer(target, 64);
  if (plan.random.OneIn(2)) plan.Add("glMapBufferRange", {{"target", target}});
  plan.AddOneOf({"glBufferSubData", "glCopyBufferSubData", "glFlushMappedBufferRange",
                 "glGetBufferSubData", "glBindBuffer", "glGetBufferPointerv"});
  plan.Add("glUnmapBuffer", {{"target", target}});
}

// Another context changes or deletes what this one has bound or attached.
void PlanSharing(Builder& plan) {
  const TextureType type = plan.DrawType();
  const GLenum target = TargetOf(type).token;
  plan.Add("tgUseContext", {{"index", 0}});
  const GLuint texture = plan.NewTexture({.type = type});
  plan.Add("glBindFramebuffer", {{"framebuffer", plan.NewName(ObjectKind::kFramebuffer)}});
  plan.AddOneOf({"glFramebufferTexture2D", "glFramebufferTextureLayer"}, {{"texture", texture}});
  plan.Add("tgUseContext", {{"index", 1}});
  plan.Add("glBindTexture", {{"target", target}, {"texture", texture}});
  ChangeTexture(plan, type);
  if (plan.random.OneIn(4)) plan.Add("glDeleteTextures", {{"textures", texture}});
  plan.Add("tgUseContext", {{"index", 0}});
  Probe(plan, target);
  plan.Add("glCheckFramebufferStatus");
}

void PlanImageUnit(Builder& plan) {
  Format format = DrawColorFormat(plan.state.caps, plan.random, Usage::kTexture, true);
  while (!IsImageFormat(format) && !plan.random.OneIn(8)) format = plan.random.Pick(AllFormats());
  const TextureType type = plan.DrawType();
  const GLuint texture = plan.NewTexture({.type = type, .format = format, .immutable = true});
  if (!plan.random.OneIn(4)) plan.SetFilters(TargetOf(type).token, GL_NEAREST, GL_NEAREST);
  const int unit = plan.random.Between(0, 1);
  plan.Add("glBindImageTexture", {{"unit", unit}, {"texture", texture}});
  plan.Add("tgIsImageUnitValid", {{"unit", unit}});
  if (plan.random.OneIn(2)) Draw(plan);
}

void PlanImageCopy(Builder& plan) {
  Format format = DrawFormat(plan.state.caps, plan.random, Usage::kTexture, true);
  std::array<GLuint, 2> textures = {};
  for (GLuint& texture : textures) {
    const TextureType type = plan.DrawType();
    texture = plan.NewTexture({.type = type, .format = format});
    const Format other = DrawFormat(plan.state.caps, plan.random, Usage::kTexture, true);
    if (AreCopyCompatible(format, other) || plan.random.OneIn(4)) format = other;
  }
  plan.Add("glCopyImageSubData",
           {{"srcName", textures[0]}, {"dstName", textures[plan.random.OneIn(6) ? 0 : 1]}});
  plan.Add("tgSample");
}

void PlanEglImage(Builder& plan) {
  const int image = plan.random.Between(1, 2);
  if (plan.state.Has(TargetOf(TextureType::kExternal).when) && plan.random.OneIn(2)) {
    plan.Add("tgCreateImage", {{"image", image}, {"externalUnits", plan.random.Between(1, 3)}});
    plan.Add("glBindTexture", {{"target", GL_TEXTURE_EXTERNAL_OES},
                               {"texture", plan.NewName(ObjectKind::kTexture)}});
    plan.Add("glEGLImageTargetTexture2DOES",
             {{"target", GL_TEXTURE_EXTERNAL_OES}, {"image", image}});
    Probe(plan, GL_TEXTURE_EXTERNAL_OES);
    return Draw(plan);
  }
  plan.Add("tgCreateImage", {{"image", image}, {"externalUnits", 0}});
  plan.Add("glBindRenderbuffer", {{"renderbuffer", plan.NewName(ObjectKind::kRenderbuffer)}});
  plan.Add("glEGLImageTargetRenderbufferStorageOES", {{"image", image}});
  plan.Add("glEGLImageTargetTexture2DOES", {{"target", GL_TEXTURE_2D}, {"image", image}});
  ChangeTexture(plan, TextureType::k2D);
}

void PlanDebugOutput(Builder& plan) {
  plan.Add("glEnable", {{"cap", GL_DEBUG_OUTPUT}});
  for (int calls = 0; calls < 3; ++calls) {
    plan.AddOneOf({"glDebugMessageControl", "glDebugMessageInsert", "glPushDebugGroup",
                   "glPopDebugGroup", "glObjectLabel", "glGetObjectLabel"});
  }
  plan.Add("glGetDebugMessageLog");
}

struct Plan {
  void (*add)(Builder&);
  size_t weight;
  std::string_view needs = "glGetError";
};

constexpr auto kPlans = std::to_array<Plan>({
    {PlanTexture, 8},
    {PlanFilters, 6},
    {PlanFramebuffer, 8},
    {PlanBlit, 4, "glBlitFramebuffer"},
    {PlanBlending, 2},
    {PlanFramebufferQueries, 2},
    {PlanDraw, 3},
    {PlanTransfer, 4},
    {PlanBufferUse, 1},
    {PlanSharing, 2},
    {PlanImageUnit, 2, "glBindImageTexture"},
    {PlanImageCopy, 3, "glCopyImageSubData"},
    {PlanEglImage, 1, "tgCreateImage"},
    {PlanDebugOutput, 1, "glPushDebugGroup"},
});
constexpr size_t kMostWeight = 8;

}  // namespace

void AddPlan(const State& state, Random& random, std::deque<Intent>& intents) {
  Builder builder(state, random, intents);
  const Plan* plan = &random.Pick(kPlans);
  while (random.Below(kMostWeight) >= plan->weight || !builder.Has(plan->needs))
    plan = &random.Pick(kPlans);
  plan->add(builder);
}

}  // namespace texgate::sequence
