#include "tools/child/message.h"

#include <poll.h>
#include <sys/socket.h>

#include <algorithm>
#include <cerrno>
#include <string_view>

namespace texgate::child {
namespace {

// No call has more, so a larger length comes from a child whose memory is corrupt.
constexpr uint64_t kMostBytes = uint64_t{1} << 31;

Message::Arrival ReceiveAll(int socket, char* data, size_t size, int milliseconds) {
  while (size > 0) {
    pollfd readable = {.fd = socket, .events = POLLIN, .revents = 0};
    const int ready = milliseconds < 0 ? 1 : poll(&readable, 1, milliseconds);
    if (ready == 0) return Message::Arrival::kLate;
    const ssize_t count = ready < 0 ? -1 : recv(socket, data, size, 0);
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return Message::Arrival::kClosed;
    data += count;
    size -= static_cast<size_t>(count);
  }
  return Message::Arrival::kWhole;
}

}  // namespace

void Message::PutBytes(const void* data, size_t size) {
  if (size > 0) bytes_.append(static_cast<const char*>(data), size);
}

void Message::TakeBytes(void* data, size_t size) {
  if (size == 0) return;
  std::memset(data, 0, size);
  taken_ += bytes_.copy(static_cast<char*>(data), size, taken_);
}

bool Message::Send(int socket) const {
  Message framed;
  framed.Put(bytes_);
  for (std::string_view rest = framed.bytes_; !rest.empty();) {
    const ssize_t count = send(socket, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return false;
    rest.remove_prefix(static_cast<size_t>(count));
  }
  return true;
}

Message::Arrival Message::Receive(int socket, std::optional<std::chrono::milliseconds> patience) {
  const int milliseconds = patience ? static_cast<int>(patience->count()) : -1;
  size_t size = 0;
  const Arrival head =
      ReceiveAll(socket, reinterpret_cast<char*>(&size), sizeof(size), milliseconds);
  if (head != Arrival::kWhole) return head;
  if (size > kMostBytes) return Arrival::kClosed;
  bytes_.resize(size);
  taken_ = 0;
  return ReceiveAll(socket, bytes_.data(), size, milliseconds);
}

}  // namespace texgate::child
