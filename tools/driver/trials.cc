#include "tools/driver/trials.h"

#include <array>
#include <cstdint>
#include <optional>

namespace texgate::driver {
namespace {

// Room for one pixel of any format and type.
using Pixel = std::array<uint32_t, 4>;

ValueType ValueTypeOf(Subject format) {
  if (format->component_type == "int") return ValueType::kInt;
  return format->component_type == "uint" ? ValueType::kUint : ValueType::kFloat;
}

Outcome Read(const GlFunctions& gl, query::Pixels pixels, Pixel& pixel) {
  gl.read_pixels(0, 0, 1, 1, pixels.format, pixels.type, pixel.data());
  return After(gl, "glReadPixels");
}

Outcome ReadWithOwnPair(const GlFunctions& gl, Pixel& pixel) {
  const GLint format = gl.Integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT);
  const GLint type = gl.Integer(GL_IMPLEMENTATION_COLOR_READ_TYPE);
  if (Outcome asked = After(gl, "glGetIntegerv"); !asked) return asked;
  Outcome read = Read(gl, {static_cast<GLenum>(format), static_cast<GLenum>(type)}, pixel);
  read.values = {format, type};
  return read;
}

// So that a fault in a driver's own pair does not count against its blending.
Outcome ReadSomehow(const GlFunctions& gl, Pixel& pixel) {
  for (const GLenum type : std::array<GLenum, 2>{GL_UNSIGNED_BYTE, GL_FLOAT}) {
    if (Outcome read = Read(gl, {GL_RGBA, type}, pixel)) return read;
  }
  return ReadWithOwnPair(gl, pixel);
}

// None if the API has no such query. WebGL 2 has GL_SAMPLES without GL_NUM_SAMPLE_COUNTS.
std::optional<std::vector<int>> ListedSampleCounts(const GlFunctions& gl, GLenum internalformat) {
  if (gl.get_internalformat == nullptr) return std::nullopt;
  std::vector<int> counts(kMaxSamples);
  gl.get_internalformat(GL_RENDERBUFFER, internalformat, GL_SAMPLES, kMaxSamples, counts.data());
  if (gl.TakeError() == GL_INVALID_OPERATION) return std::nullopt;
  std::erase(counts, 0);
  return counts;
}

}  // namespace

Outcome Trials::Try(const Cell& cell) {
  switch (cell.column) {
    case Column::kTexture:
    case Column::kFilter:
    case Column::kMipmap:
    case Column::kUpload:
      return TryTexture(cell);
    case Column::kRenderbuffer: {
      const Object renderbuffer(gl_, GL_RENDERBUFFER);
      return DefineRenderbuffer(gl_, cell.subject);
    }
    case Column::kSamples:
      return TrySamples(cell.subject);
    case Column::kRender:
      return Bind(GL_FRAMEBUFFER, cell.subject, sources_);
    case Column::kBlend:
    case Column::kOwnReadPair:
    case Column::kRead:
    case Column::kCopy:
      return TryColorBuffer(cell);
    case Column::kBlitNearest:
    case Column::kBlitLinear:
    case Column::kBlitResolve:
      break;
  }
  return TryBlit(cell);
}

const Outcome& Trials::Bind(GLenum target, Subject format, Buffers& buffers) {
  auto found = buffers.find(format);
  if (found == buffers.end()) {
    const auto make = &buffers == &multisampled_ ? MakeMultisampledBuffer : MakeBuffer;
    found = buffers.emplace(format, make(gl_, format)).first;
  }
  gl_.bind_framebuffer(target, found->second.framebuffer.name());
  return found->second.outcome;
}

Outcome Trials::TryTexture(const Cell& cell) {
  const Object texture(gl_, GL_TEXTURE_2D);
  if (cell.column == Column::kUpload) return Upload(gl_, cell.internalformat, cell.pixels);
  Outcome defined = DefineTexture(gl_, cell.subject);
  if (!defined || cell.column == Column::kTexture) return defined;
  if (cell.column == Column::kMipmap) {
    gl_.generate_mipmap(GL_TEXTURE_2D);
    return After(gl_, "glGenerateMipmap");
  }
  const ValueType type = ValueTypeOf(cell.subject);
  if (!drawing_.IsTextureComplete(type))
    return {false, "it samples as an incomplete texture even with GL_NEAREST"};
  gl_.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  gl_.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  if (drawing_.IsTextureComplete(type)) return {true, "it samples as a complete texture"};
  return {false, "it samples as an incomplete texture"};
}

// Asks for one sample more than the last renderbuffer got, until that is refused.
Outcome Trials::TrySamples(Subject format) const {
  const Object renderbuffer(gl_, GL_RENDERBUFFER);
  if (Outcome plain = DefineRenderbuffer(gl_, format); !plain) return plain;
  std::vector<int> counts;
  for (GLint wanted = 1; wanted <= kMaxSamples && DefineRenderbuffer(gl_, format, wanted);) {
    GLint got = 0;
    gl_.get_renderbuffer_parameter(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES, &got);
    if (got < wanted)
      return {false, "a renderbuffer gets fewer samples than it asks for", GL_NO_ERROR, {got}};
    counts.insert(counts.begin(), got);
    if (got >= kMaxSamples) break;
    wanted = got + 1;
  }
  if (const auto listed = ListedSampleCounts(gl_, format->id.internalformat);
      listed && listed != counts) {
    return {false, "GL_SAMPLES lists other counts than renderbuffers get", GL_NO_ERROR,
            listed->empty() ? counts : *listed};
  }
  return {!counts.empty(), "renderbuffers get other sample counts", GL_NO_ERROR, counts};
}

Outcome Trials::TryColorBuffer(const Cell& cell) {
  if (const Outcome& buffer = Bind(GL_FRAMEBUFFER, cell.subject, sources_); !buffer) return buffer;
  if (cell.column == Column::kBlend) return TryBlend(cell.subject);
  if (cell.column == Column::kCopy) return TryCopy(cell.internalformat);
  Pixel pixel = {};
  return cell.column == Column::kRead ? Read(gl_, cell.pixels, pixel) : ReadWithOwnPair(gl_, pixel);
}

// With factors that keep the destination, a draw that blends leaves what was there.
Outcome Trials::TryBlend(Subject format) {
  const auto draw = [&](float value, bool blend, Pixel& pixel) {
    if (blend) gl_.enable(GL_BLEND);
    drawing_.Fill(ValueTypeOf(format), value);
    gl_.disable(GL_BLEND);
    const Outcome drawn = After(gl_, "the draw");
    return drawn ? ReadSomehow(gl_, pixel) : drawn;
  };
  gl_.blend_func(GL_ZERO, GL_ONE);
  Pixel before = {};
  Pixel blended = {};
  Pixel replaced = {};
  if (Outcome step = draw(0, false, before); !step) return step;
  if (Outcome step = draw(1, true, blended); !step) return step;
  if (Outcome step = draw(1, false, replaced); !step) return step;
  if (replaced == before) return {false, "draws change nothing"};
  if (blended != before) return {false, "the draw does not blend"};
  return {true, "the draw blends"};
}

Outcome Trials::TryCopy(GLenum internalformat) const {
  const Object texture(gl_, GL_TEXTURE_2D);
  gl_.copy_tex_image(GL_TEXTURE_2D, 0, internalformat, 0, 0, kImageSize, kImageSize, 0);
  Outcome copied = After(gl_, "glCopyTexImage2D");
  if (!copied) return copied;
  // Before ES 3.1, only a framebuffer tells the bits of an image.
  const Object framebuffer(gl_, GL_FRAMEBUFFER);
  if (Attach(gl_, texture, GL_COLOR_BUFFER_BIT)) {
    copied.values = {gl_.Integer(GL_RED_BITS), gl_.Integer(GL_GREEN_BITS),
                     gl_.Integer(GL_BLUE_BITS), gl_.Integer(GL_ALPHA_BITS)};
  }
  return copied;
}

Outcome Trials::TryBlit(const Cell& cell) {
  if (gl_.blit_framebuffer == nullptr) return {false, "there is no glBlitFramebuffer"};
  Buffers& sources = cell.column == Column::kBlitResolve ? multisampled_ : sources_;
  // Making a buffer binds it to both targets, so the source is bound again after the destination.
  if (const Outcome& source = Bind(GL_FRAMEBUFFER, cell.subject, sources); !source) return source;
  if (const Outcome& to = Bind(GL_FRAMEBUFFER, cell.destination, destinations_); !to) return to;
  Bind(GL_READ_FRAMEBUFFER, cell.subject, sources);
  const GLbitfield mask = BufferBits(cell.subject);
  // Errors do not depend on the scissor, and it spares a driver a shader for each pair of formats.
  gl_.scissor(0, 0, 0, 0);
  gl_.enable(GL_SCISSOR_TEST);
  gl_.blit_framebuffer(0, 0, kImageSize, kImageSize, 0, 0, kImageSize, kImageSize, mask,
                       cell.column == Column::kBlitLinear ? GL_LINEAR : GL_NEAREST);
  gl_.disable(GL_SCISSOR_TEST);
  Outcome blitted = After(gl_, "glBlitFramebuffer");
  if (blitted && (mask & BufferBits(cell.destination)) == 0)
    return {false, "the destination has none of the source's buffers"};
  return blitted;
}

bool Agree(const Cell& cell, const Expectation& expected, const Outcome& found) {
  if (found.yes != expected.answer.yes) return false;
  return found.values == expected.values || (cell.column == Column::kCopy && found.values.empty());
}

}  // namespace texgate::driver
