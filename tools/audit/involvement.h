// The objects that a call depends on, and the one that it changes. Arguments need not be valid.
#ifndef TEXGATE_TOOLS_AUDIT_INVOLVEMENT_H_
#define TEXGATE_TOOLS_AUDIT_INVOLVEMENT_H_

#include <vector>

#include "core/state.h"
#include "tools/audit/history.h"
#include "tools/audit/role.h"

namespace texgate::audit {

// Each is null if there is no such object, or the token is no target.
const Texture* TextureAt(const State& state, GLenum target);
const Framebuffer* FramebufferAt(const State& state, GLenum target);
const Buffer* BufferAt(const State& state, GLenum target);
AnyObject Named(const State& state, ObjectName name);

AnyObject ObjectOf(const Attachment& attachment);

// Null if it changes none.
AnyObject ChangedBy(const State& state, const Made& made);

// Apart from what a program samples. None is null.
std::vector<AnyObject> InvolvedIn(const State& state, const Made& made);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_INVOLVEMENT_H_
