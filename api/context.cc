#include "api/context.h"

#include "api/commands/storage.h"

namespace texgate {
namespace {

thread_local Context* current_context = nullptr;

}  // namespace

std::unique_ptr<Context> Context::Create(const Profile& profile, std::shared_ptr<Backend> backend) {
  State state(Capabilities(profile, backend->DescribeHardware()));
  auto context = std::make_unique<Context>(std::move(state), std::move(backend));
  for (const Attachment& attachment : context->state().default_framebuffer->attachments()) {
    Renderbuffer& buffer = *attachment.renderbuffer;
    // Depth and stencil are one buffer.
    if (buffer.storage) continue;
    if (commands::DefineRenderbuffer(*context, buffer, buffer.image)) return nullptr;
  }
  return context;
}

Context* Context::Current() { return current_context; }
void Context::MakeCurrent(Context* context) { current_context = context; }

}  // namespace texgate
