#include "backends/common/host_buffer.h"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace texgate {
namespace {

class Buffer final : public BufferStorage {
 public:
  // Unlike new, calloc leaves the pages of a large buffer untouched.
  Buffer(const Account& budget, ByteCount bytes)
      : account_(budget.Open()),
        data_(static_cast<std::byte*>(std::calloc(std::max<size_t>(bytes.size(), 1), 1))) {
    if (data_ == nullptr) throw std::bad_alloc();
    account_.Charge(bytes.value());
  }

  std::byte* data() override { return data_.get(); }
  int64_t bytes() const { return account_.bytes(); }

 private:
  struct Free {
    void operator()(std::byte* data) const { std::free(data); }
  };

  Account account_;
  std::unique_ptr<std::byte, Free> data_;
};

// The bytes that are freed if the pointer is given another buffer.
int64_t BytesHeldOnlyBy(const std::shared_ptr<BufferStorage>& buffer) {
  return buffer.use_count() == 1 ? static_cast<const Buffer&>(*buffer).bytes() : 0;
}

}  // namespace

Status CreateHostBuffer(const Account& budget, int64_t bytes,
                        std::shared_ptr<BufferStorage>& buffer) {
  const Status status = budget.Check(bytes, BytesHeldOnlyBy(buffer));
  if (!status.failed()) buffer = std::make_shared<Buffer>(budget, bytes);
  return status;
}

}  // namespace texgate
