#include "tools/audit/foreign_calls.h"

#include <algorithm>
#include <array>

#include "tools/audit/role.h"

namespace texgate::audit {
namespace {

struct ForeignCall {
  std::string_view prefix;  // So that every vendor's spelling is covered, known or not.
  Bearing bearing;
};

// clang-format off
constexpr auto kForeignCalls = std::to_array<ForeignCall>({
    {"glDrawArrays",                  Bearing::kDraws},
    {"glDrawElements",                Bearing::kDraws},
    {"glDrawRangeElements",           Bearing::kDraws},
    {"glDrawTransformFeedback",       Bearing::kDraws},
    {"glDrawMeshTasks",               Bearing::kDraws},
    {"glMultiDraw",                   Bearing::kDraws},
    {"glDispatchCompute",             Bearing::kDispatches},
    {"glBindBufferBase",              Bearing::kBindsIndexedBuffer},
    {"glBindBufferRange",             Bearing::kBindsIndexedBuffer},
    {"glBindVertexArray",             Bearing::kBindsVertexArray},
    {"glDeleteVertexArrays",          Bearing::kDeletesVertexArrays},

    {"glTexImage",                    Bearing::kChangesBoundTexture},
    {"glTexStorage",                  Bearing::kChangesBoundTexture},
    {"glTexParameter",                Bearing::kChangesBoundTexture},
    {"glTexBuffer",                   Bearing::kChangesBoundTexture},
    {"glTexDirect",                   Bearing::kChangesBoundTexture},
    {"glCompressedTexImage",          Bearing::kChangesBoundTexture},
    {"glCopyTexImage",                Bearing::kChangesBoundTexture},
    {"glGenerateMipmap",              Bearing::kChangesBoundTexture},
    {"glEGLImageTargetTexture2D",     Bearing::kChangesBoundTexture},
    {"glEGLImageTargetTexStorage",    Bearing::kChangesBoundTexture},
    {"glEGLImageTargetTextureStorage", Bearing::kChangesNamedTexture},
    {"glTextureView",                 Bearing::kMakesView},
    {"glTextureStorage",              Bearing::kChangesNamedTexture},
    {"glCopyTextureLevels",           Bearing::kChangesNamedTexture},
    {"glSamplerParameter",            Bearing::kChangesSampler},

    {"glRenderbufferStorage",         Bearing::kChangesRenderbuffer},
    {"glEGLImageTargetRenderbuffer",  Bearing::kChangesRenderbuffer},
    {"glFramebufferTexture",          Bearing::kChangesFramebuffer},
    {"glFramebufferRenderbuffer",     Bearing::kChangesFramebuffer},
    {"glFramebufferParameter",        Bearing::kChangesFramebuffer},
    {"glDrawBuffers",                 Bearing::kChangesDrawFramebuffer},
    {"glReadBuffer",                  Bearing::kChangesReadFramebuffer},

    {"glBufferStorage",               Bearing::kChangesBoundBuffer},
    {"glMapBuffer",                   Bearing::kChangesBoundBuffer},
    {"glUnmapBuffer",                 Bearing::kChangesBoundBuffer},
    {"glNamedBufferStorage",          Bearing::kChangesNamedBuffer},
});
// clang-format on

}  // namespace

Treatment TreatmentOf(std::string_view name) {
  const Call* own = FindCall(name);
  // The table has the calls that take an EGL image, but what is in an application's is not known.
  if (own != nullptr && !name.starts_with("glEGLImage"))
    return {RoleOf(*own).hosts ? nullptr : own};
  const auto* found = std::ranges::find_if(
      kForeignCalls, [name](const ForeignCall& each) { return name.starts_with(each.prefix); });
  if (found == kForeignCalls.end()) return {};
  return {StandIn(found->bearing), found->bearing};
}

const Call* StandIn(Bearing bearing) {
  static const Call* const kDraw = FindCall("tgPrepareDraw");
  static const Call* const kDispatch = FindCall("tgPrepareDispatch");
  if (bearing == Bearing::kDraws) return kDraw;
  return bearing == Bearing::kDispatches ? kDispatch : nullptr;
}

}  // namespace texgate::audit
