#include "tools/audit/role.h"

#include <algorithm>
#include <array>
#include <variant>
#include <vector>

namespace texgate::audit {
namespace {

// The first that matches counts.
// clang-format off
constexpr auto kRoles = std::to_array<Role>({
    {.prefix = "glDebug",                  .effect = Effect::kSetting, .hosts = true},
    {.prefix = "glPushDebug",              .effect = Effect::kSetting, .hosts = true},
    {.prefix = "glPopDebug",               .effect = Effect::kSetting, .hosts = true},
    {.prefix = "glObject",                 .hosts = true},
    {.prefix = "glGetObject",              .hosts = true},
    {.prefix = "glGetDebug",               .hosts = true},
    {.prefix = "glGetPointerv",            .hosts = true},
    {.prefix = "glGetError",               .hosts = true},
    {.prefix = "glGetGraphicsResetStatus", .hosts = true},
    {.prefix = "glGet"},
    {.prefix = "glIs"},
    {.prefix = "tgIs"},
    {.prefix = "tgSample"},
    {.prefix = "glCheck"},
    {.prefix = "glInvalidate"},
    {.prefix = "glCopyImage"},
    {.prefix = "glCopyBuffer"},
    {.prefix = "glBufferSub"},
    {.prefix = "glFlush"},

    {.prefix = "glGenerateMipmap",         .effect = Effect::kReductions, .uses_image = true},
    {.prefix = "glGen",                    .effect = Effect::kNewNames},
    {.prefix = "glDelete",                 .effect = Effect::kDeletion},
    {.prefix = "glBind",                   .effect = Effect::kBinding},

    {.prefix = "glTexImage",               .effect = Effect::kImage},
    {.prefix = "tgTexImage",               .effect = Effect::kImage},
    {.prefix = "glCompressedTexImage",     .effect = Effect::kImage},
    {.prefix = "glCopyTexImage",           .effect = Effect::kImage, .reads = true},
    {.prefix = "glTexSub",                 .uses_image = true},
    {.prefix = "tgTexSub",                 .uses_image = true},
    {.prefix = "glCompressedTexSub",       .uses_image = true},
    {.prefix = "glCopyTexSub",             .uses_image = true, .reads = true},
    {.prefix = "glTexStorage",             .effect = Effect::kAllImages},
    {.prefix = "glTexBuffer",              .effect = Effect::kAllImages},
    {.prefix = "glEGLImageTargetTexture",  .effect = Effect::kAllImages},
    {.prefix = "glTexParameter",           .effect = Effect::kTextureParameter},
    {.prefix = "glSamplerParameter",       .effect = Effect::kSamplerParameter},

    {.prefix = "glRenderbufferStorage",    .effect = Effect::kRenderbuffer},
    {.prefix = "glEGLImageTargetRender",   .effect = Effect::kRenderbuffer},
    {.prefix = "glFramebufferParameter",   .effect = Effect::kFramebufferParameter},
    {.prefix = "glFramebuffer",            .effect = Effect::kAttachment},
    {.prefix = "glDrawBuffers",            .effect = Effect::kDrawBuffers},
    {.prefix = "glReadBuffer",             .effect = Effect::kReadBuffer},

    {.prefix = "glBufferData",             .effect = Effect::kBufferStore},
    {.prefix = "glMapBuffer",              .effect = Effect::kBufferMapping},
    {.prefix = "glUnmapBuffer",            .effect = Effect::kBufferMapping},

    {.prefix = "glRead",                   .reads = true},
    {.prefix = "glBlit",                   .reads = true, .writes = true},
    {.prefix = "glClearColor",             .effect = Effect::kSetting},
    {.prefix = "glClearDepth",             .effect = Effect::kSetting},
    {.prefix = "glClearStencil",           .effect = Effect::kSetting},
    {.prefix = "glClear",                  .writes = true},
    {.prefix = "glDraw",                   .writes = true, .samples = true},
    {.prefix = "tgFill",                   .writes = true, .samples = true},
    {.prefix = "tgPrepareDraw",            .writes = true, .samples = true},
    {.prefix = "tgPrepareDispatch",        .samples = true},
    {.prefix = "",                         .effect = Effect::kSetting},
});
// clang-format on

std::vector<const Role*> RolesByRow() {
  std::vector<const Role*> roles;
  for (const Call& call : AllCalls()) {
    roles.push_back(std::ranges::find_if(
        kRoles, [&](const Role& role) { return call.name.starts_with(role.prefix); }));
  }
  return roles;
}

}  // namespace

const Role& RoleOf(const Call& call) {
  static const std::vector<const Role*>& roles = *new std::vector(RolesByRow());
  return *roles[static_cast<size_t>(&call - AllCalls().data())];
}

int64_t Made::Integer(std::string_view parameter) const {
  const std::optional<size_t> index = call.FindParameter(parameter);
  const int64_t* value = index ? std::get_if<int64_t>(&arguments[*index]) : nullptr;
  return value != nullptr ? *value : 0;
}

}  // namespace texgate::audit
