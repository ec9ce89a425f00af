// What the command and its child tell each other. Both are the same program, so bytes will do.
#ifndef TEXGATE_TOOLS_CHILD_MESSAGE_H_
#define TEXGATE_TOOLS_CHILD_MESSAGE_H_

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "tools/child/gl.h"

namespace texgate::child {

enum class Request : uint8_t { kOpen, kCall, kClose };

class Message {
 public:
  enum class Arrival : uint8_t { kWhole, kClosed, kLate };

  template <typename... Values>
  void Put(const Values&... values) {
    (PutOne(values), ...);
  }
  // In the order of putting. Past the end, values are zero or empty.
  template <typename... Values>
  void Take(Values&... values) {
    (TakeOne(values), ...);
  }

  // False if the other side has gone.
  bool Send(int socket) const;
  Arrival Receive(int socket, std::optional<std::chrono::milliseconds> patience);

 private:
  void PutBytes(const void* data, size_t size);
  void TakeBytes(void* data, size_t size);

  template <typename T>
  void PutOne(const T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      PutBytes(&value, sizeof(T));
    } else if constexpr (std::is_trivially_copyable_v<typename T::value_type>) {
      PutOne(value.size());
      PutBytes(value.data(), value.size() * sizeof(typename T::value_type));
    } else {
      PutOne(value.size());
      for (const auto& element : value) PutOne(element);
    }
  }
  template <typename T>
  void TakeOne(T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      TakeBytes(&value, sizeof(T));
    } else {
      size_t size = 0;
      TakeOne(size);
      value.resize(std::min(size, bytes_.size()));
      if constexpr (std::is_trivially_copyable_v<typename T::value_type>) {
        TakeBytes(value.data(), value.size() * sizeof(typename T::value_type));
      } else {
        for (auto& element : value) TakeOne(element);
      }
    }
  }
  void PutOne(const GlArgument& value) { Put(value.kind, value.integer, value.real, value.memory); }
  void TakeOne(GlArgument& value) { Take(value.kind, value.integer, value.real, value.memory); }

  std::string bytes_;
  size_t taken_ = 0;
};

}  // namespace texgate::child

#endif  // TEXGATE_TOOLS_CHILD_MESSAGE_H_
