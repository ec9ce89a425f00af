// Turns the pointer argument of an upload into pixels that a backend can take as they are.
#ifndef TEXGATE_API_COMMANDS_UNPACKING_H_
#define TEXGATE_API_COMMANDS_UNPACKING_H_

#include <cstddef>
#include <vector>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate::commands {

// Holds a converted copy where WebGL asks for one, so backends know nothing of its modes.
class Unpacked {
 public:
  // From client memory or the pixel buffer, laid out by the pixel storage modes.
  static Unpacked FromMemory(const State& state, const Transfer& transfer, const Pointer& pointer);
  // From WebGL's image of RGBA bytes, converted to the transfer's format and type.
  static Unpacked FromImage(const State& state, const Transfer& transfer, const Pointer& pointer);
  static Unpacked FromBlocks(const State& state, Extent extent, const Pointer& pointer);

  // A copy would point into the original.
  Unpacked(Unpacked&&) = default;

  // Null if there are no pixels.
  const PixelSource* source() const {
    return source_.data != nullptr || source_.buffer != nullptr ? &source_ : nullptr;
  }

 private:
  Unpacked() = default;

  void Convert(const PixelStore& store, const Transfer& transfer, bool premultiply);

  PixelSource source_;
  std::vector<std::byte> converted_;
};

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_UNPACKING_H_
