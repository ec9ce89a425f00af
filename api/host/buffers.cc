// Buffer objects, between the host and texgate.
#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "api/bridge/sized_struct.h"
#include "api/host/handles.h"

namespace texgate::hosting {
namespace {

using Release = void (*)(void* handle);

class HostStore final : public BufferStorage {
 public:
  explicit HostStore(const tg_buffer& described)
      : handle_(described.handle), data_(described.data) {}
  HostStore(const HostStore&) = delete;
  HostStore& operator=(const HostStore&) = delete;
  ~HostStore() override {
    if (release_ != nullptr) bridge::Guarded([this] { release_(handle_); });
  }

  std::byte* data() override { return static_cast<std::byte*>(data_); }
  void* handle() override { return handle_; }
  void set_release(Release release) { release_ = release; }

 private:
  void* handle_;
  void* data_;
  Release release_ = nullptr;
};

bool HasStore(const Buffer* buffer, const tg_buffer& described) {
  return buffer != nullptr && buffer->storage && buffer->size == described.bytes &&
         buffer->storage->handle() == described.handle && buffer->storage->data() == described.data;
}

bool Describe(tg_context& context, GLuint name, const tg_buffer& described, Release release) {
  if (!context.state().flags.host_buffers)
    return Failed("buffers are texgate's in a context without TG_CONTEXT_HOST_BUFFERS",
                  TG_ERROR_MISMATCH);
  if (name == 0) return Failed("no buffer has the name 0");
  if (described.bytes < 0)
    return Failed(fmt::format("tg_buffer.bytes is {}, but must not be negative", described.bytes));
  if (described.bytes > 0 && described.handle == nullptr && described.data == nullptr)
    return Failed("a buffer that is not empty needs a handle or an address");

  // Only a GL call may let go of what the context holds, but every context's next draw must look.
  const Context::Turn turn(context, Context::Turn::Kind::kHostFunction);
  ++context.state().shared->calls;
  NameTable<Buffer>& names = context.state().shared->buffers;
  const auto store =
      HasStore(names.Find(name), described) ? nullptr : std::make_shared<HostStore>(described);
  Buffer& buffer = *names.Obtain(name, GLenum{GL_NONE});
  if (store) {
    store->set_release(release);  // Only now, since a failure leaves the store the host's.
    buffer.storage = store;
  }
  buffer.size = described.bytes;
  buffer.mapping =
      described.mapped ? Buffer::Mapping{GL_MAP_READ_BIT, 0, described.bytes} : Buffer::Mapping();
  return true;
}

bool Find(tg_context& context, GLuint name, tg_buffer* found) {
  const Context::Turn turn(context, Context::Turn::Kind::kHostFunction);
  const Buffer* buffer = context.state().shared->buffers.Find(name);
  if (buffer == nullptr) return Failed(fmt::format("no buffer has the name {}", name));
  tg_buffer described = {sizeof(tg_buffer), buffer->size, buffer->mapped(), nullptr, nullptr};
  if (buffer->storage) {
    std::vector<std::shared_ptr<void>>& held = context.held().found;
    if (std::find(held.begin(), held.end(), buffer->storage) == held.end())
      held.push_back(buffer->storage);
    described.handle = buffer->storage->handle();
    described.data = buffer->storage->data();
  }
  if (!bridge::WriteSized(described, found)) return Failed("tg_buffer.size is not set");
  return true;
}

}  // namespace
}  // namespace texgate::hosting

using texgate::bridge::Guarded;
using texgate::hosting::Failed;

bool tg_context_describe_buffer(tg_context* context, uint32_t name, const tg_buffer* buffer,
                                void (*release)(void* handle)) {
  return Guarded(
      [&]() -> bool {
        if (context == nullptr) return Failed("the context is NULL");
        if (texgate::bridge::SizeOf(buffer) == 0)
          return Failed("the tg_buffer is NULL, or its size is not set");
        return texgate::hosting::Describe(*context, name, texgate::bridge::ReadSized(buffer),
                                          release);
      },
      false);
}

bool tg_context_find_buffer(tg_context* context, uint32_t name, tg_buffer* buffer) {
  return Guarded(
      [&]() -> bool {
        if (context == nullptr) return Failed("the context is NULL");
        return texgate::hosting::Find(*context, name, buffer);
      },
      false);
}
