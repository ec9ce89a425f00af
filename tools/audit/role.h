// What a call of the table means for one who follows an application.
#ifndef TEXGATE_TOOLS_AUDIT_ROLE_H_
#define TEXGATE_TOOLS_AUDIT_ROLE_H_

#include <cstdint>
#include <string_view>

#include "api/call.h"

namespace texgate::audit {

// The state that a valid call changes. Texels and the bytes of buffers are not state.
enum class Effect : uint8_t {
  kNone,
  kNewNames,
  kDeletion,
  kBinding,
  kSetting,
  kImage,
  kAllImages,
  kReductions,
  kTextureParameter,
  kSamplerParameter,
  kRenderbuffer,
  kAttachment,
  kFramebufferParameter,
  kDrawBuffers,
  kReadBuffer,
  kBufferStore,
  kBufferMapping,
};

struct Role {
  std::string_view prefix;  // Of the names of the calls that have it.
  Effect effect = Effect::kNone;
  bool uses_image = false;  // Of the bound texture.
  bool reads = false;       // The read framebuffer.
  bool writes = false;      // The draw framebuffer.
  bool samples = false;
  bool hosts = false;  // In an application it is also about the driver's objects, or its errors.
};

const Role& RoleOf(const Call& call);

// A call, with its arguments by the names of their parameters.
struct Made {
  bool Has(std::string_view parameter) const { return call.FindParameter(parameter).has_value(); }
  // Zero if there is no such parameter.
  int64_t Integer(std::string_view parameter) const;
  GLenum Token(std::string_view parameter) const { return static_cast<GLenum>(Integer(parameter)); }

  const Call& call;
  Arguments arguments;
  const Role& role = RoleOf(call);
};

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_ROLE_H_
