#include "validation/pixel_memory.h"

#include <bit>

#include "validation/buffers.h"
#include "validation/common.h"

namespace texgate {
namespace {

// What the mode takes, if that is not this value; otherwise null.
const char* AllowedInstead(PixelStoreMode::Values values, GLint param) {
  switch (values) {
    case PixelStoreMode::Values::kAlignment:
      return param <= 8 && param > 0 && std::has_single_bit(static_cast<unsigned>(param))
                 ? nullptr
                 : "1, 2, 4 or 8";
    case PixelStoreMode::Values::kCount:
      return param >= 0 ? nullptr : "0 or more";
    case PixelStoreMode::Values::kColorspace:
      return param == GL_NONE || param == GL_BROWSER_DEFAULT_WEBGL
                 ? nullptr
                 : "GL_NONE or GL_BROWSER_DEFAULT_WEBGL";
    case PixelStoreMode::Values::kFlag:
      break;
  }
  return nullptr;
}

// ES 3.0 sections 3.7.2.1 and 4.3.2.4. `type` is GL_UNSIGNED_BYTE for compressed data.
[[gnu::noinline]] Verdict CheckPixelBuffer(const State& state, Direction direction,
                                           const char* parameter, const Pointer& pointer,
                                           GLenum type, ByteCount bytes) {
  if (pointer.kind == Pointer::Kind::kClient) return CheckNoPixelBuffer(state, direction);
  const int64_t offset = pointer.offset();
  if (state.caps.webgl()) {
    if (Verdict verdict = CheckNotNegative(parameter, offset)) return verdict;
  }
  if (Verdict verdict = CheckNotMapped(state, State::PixelBufferTarget(direction))) return verdict;
  if (const int size = FindPixelType(type)->element_bytes; offset % size != 0) {
    return Broken<rules::kPixelBufferMisaligned>(ParameterName{parameter}, offset, type, size);
  }
  const Buffer& buffer = *state.PixelBuffer(direction);
  if (bytes.value() > 0 && (bytes + offset).value() > buffer.size) {
    return Broken<rules::kPixelBufferTooSmall>(ParameterName{parameter}, offset, bytes.value(),
                                               buffer.id(), buffer.size);
  }
  return {};
}

Verdict CheckNotAnOffset(Direction direction, const char* parameter, const Pointer& pointer) {
  if (pointer.kind != Pointer::Kind::kOffset) return {};
  return Broken<rules::kOffsetWithoutBuffer>(ParameterName{parameter}, pointer.offset(),
                                             State::PixelBufferTarget(direction));
}

// WebGL 2 lets the modes select a region of a larger store, and nothing else.
Verdict CheckWebglStore(const State& state, const Transfer& transfer) {
  const PixelStore& store = state.Store(transfer.direction);
  const Extent& extent = transfer.extent;
  const GLint row = store.row_length != 0 ? store.row_length : extent.width;
  if (extent.width > row - store.skip_pixels) {
    return Broken<rules::kPixelStoreOverlap>(
        PixelStoreToken(transfer.direction, &PixelStore::skip_pixels), store.skip_pixels,
        extent.width, "a row", row);
  }
  const GLint image = store.image_height != 0 ? store.image_height : extent.height;
  if (transfer.dimensions == 3 && extent.height > image - store.skip_rows) {
    return Broken<rules::kPixelStoreOverlap>(GLenum{GL_UNPACK_SKIP_ROWS}, store.skip_rows,
                                             extent.height, "an image", image);
  }
  const bool buffered = state.PixelBuffer(transfer.direction) != nullptr;
  if ((store.flip_y != 0 || store.premultiply_alpha != 0) &&
      (buffered || transfer.dimensions == 3)) {
    const GLenum mode =
        store.flip_y != 0 ? GL_UNPACK_FLIP_Y_WEBGL : GL_UNPACK_PREMULTIPLY_ALPHA_WEBGL;
    return Broken<rules::kUnpackTransformUnavailable>(
        mode, buffered ? "a pixel buffer" : "a three-dimensional upload");
  }
  return {};
}

}  // namespace

Verdict CheckPixelStore(const State& state, GLenum pname, GLint param) {
  if (Verdict verdict =
          CheckToken<rules::kPixelStoreModeInvalid>(state, kPixelStoreModes, "pname", pname)) {
    return verdict;
  }
  if (const char* allowed = AllowedInstead(FindToken(kPixelStoreModes, pname)->values, param)) {
    return Broken<rules::kPixelStoreValueInvalid>(pname, param, allowed);
  }
  return {};
}

[[gnu::flatten]] Verdict CheckPixelMemory(const State& state, const Transfer& transfer,
                                          const Pointer& pixels, NullPixels null_means) {
  const bool buffered = state.PixelBuffer(transfer.direction) != nullptr;
  const bool webgl = state.caps.webgl();
  if (!buffered && pixels.null() && (!webgl || null_means == NullPixels::kDefineOnly)) return {};
  if (webgl) {
    if (Verdict verdict = CheckWebglStore(state, transfer)) return verdict;
  }
  const ByteCount bytes = LayOut(state.Store(transfer.direction), transfer).end;
  if (bytes.too_large()) return Broken<rules::kTransferTooLarge>(transfer.extent, transfer.pixels);
  if (buffered) {
    return CheckPixelBuffer(state, transfer.direction, "pixels", pixels, transfer.pixels.type,
                            bytes);
  }
  if (Verdict verdict = CheckNotAnOffset(transfer.direction, "pixels", pixels)) return verdict;
  if (webgl && transfer.pixels.type == GL_FLOAT_32_UNSIGNED_INT_24_8_REV) {
    return null_means == NullPixels::kDefineOnly
               ? Broken<rules::kDepthStencilFloatData>()
               : Broken<rules::kDepthStencilFloatUpdate>(bytes.value());
  }
  if (pixels.null()) return Broken<rules::kNullData>(ParameterName{"pixels"}, bytes.value());
  return CheckRoom("pixels", pixels, bytes);
}

Verdict CheckCompressedMemory(const State& state, const Pointer& data, GLsizei bytes) {
  if (state.PixelBuffer(Direction::kUnpack) != nullptr) {
    return CheckPixelBuffer(state, Direction::kUnpack, "data", data, GL_UNSIGNED_BYTE, bytes);
  }
  if (Verdict verdict = CheckNotAnOffset(Direction::kUnpack, "data", data)) return verdict;
  if (data.null() && !state.caps.webgl()) return {};
  return CheckArrayLength(state, "data", data, bytes);
}

Verdict CheckNoPixelBuffer(const State& state, Direction direction) {
  const Buffer* buffer = state.PixelBuffer(direction);
  if (buffer == nullptr) return {};
  return Broken<rules::kPixelBufferBound>(buffer->id(), State::PixelBufferTarget(direction));
}

}  // namespace texgate
