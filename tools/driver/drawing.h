// The two things that texgate's engine and a real driver do by different calls.
#ifndef TEXGATE_TOOLS_DRIVER_DRAWING_H_
#define TEXGATE_TOOLS_DRIVER_DRAWING_H_

#include <cstdint>

namespace texgate::driver {

// The type of a shader's sampler or output.
enum class ValueType : uint8_t { kFloat, kInt, kUint };

class Drawing {
 public:
  virtual ~Drawing() = default;

  // Of the 2D texture on unit 0, which must not be all (0, 0, 0, 1), nor have an integer red of 0.
  // May bind another framebuffer.
  virtual bool IsTextureComplete(ValueType type) = 0;

  // Draws `value` in every component over the framebuffer, and leaves any GL error to be taken.
  virtual void Fill(ValueType type, float value) = 0;
};

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_DRAWING_H_
