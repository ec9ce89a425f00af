#include "backends/cpu/texel_fetch.h"

#include "backends/common/border.h"
#include "backends/cpu/image_set.h"
#include "formats/codecs/block_codec.h"
#include "formats/codecs/fixed_point.h"

namespace texgate::cpu {
namespace {

// ES 3.0 table 3.23.
bool Passes(GLenum function, float reference, float depth) {
  switch (function) {
    case GL_LEQUAL:
      return reference <= depth;
    case GL_GEQUAL:
      return reference >= depth;
    case GL_LESS:
      return reference < depth;
    case GL_GREATER:
      return reference > depth;
    case GL_EQUAL:
      return reference == depth;
    case GL_NOTEQUAL:
      return reference != depth;
    default:
      return function == GL_ALWAYS;
  }
}

bool Contains(Extent extent, Offset position) {
  return position.x >= 0 && position.x < extent.width && position.y >= 0 &&
         position.y < extent.height && position.z >= 0 && position.z < extent.depth;
}

Texel LoadStored(const TexelImage& image, Offset position, bool astc_hdr, AstcDecoder& astc) {
  const Cell cell = image.CellAt(position);
  const Layout& layout = image.layout();
  if (layout.block.compression == Compression::kNone) return image.Decode(cell);
  const int x = position.x % layout.block.width;
  const int y = position.y % layout.block.height;
  return layout.block.compression == Compression::kAstc
             ? astc.DecodeTexel(layout, astc_hdr, cell.data(), x, y)
             : DecodeBlockTexel(layout, cell.data(), x, y);
}

// ES 3.2 section 8.20.1.
double DepthOrStencil(const SampleRequest& request, const Layout& layout, const Texel& value) {
  if (layout.stencil != 0 && (request.stencil || layout.depth == 0)) return value[kStencilChannel];
  if (!request.reference) return value[kDepthChannel];
  float reference = *request.reference;
  if (layout.type != ComponentType::kFloat) reference = static_cast<float>(Saturate(reference));
  const auto depth = static_cast<float>(value[kDepthChannel]);
  return Passes(request.sampler.compare_func, reference, depth) ? 1 : 0;
}

}  // namespace

Texel FetchTexel(const SampleRequest& request, ImageIndex index, Offset position,
                 AstcDecoder& astc) {
  const TexelImage& image = ImageOf({request.storage, index});
  const FormatInfo& format = *image.image().format;
  Texel value = {};
  if (Contains(image.image().extent, position)) {
    value = LoadStored(image, position, request.astc_hdr, astc);
    if (request.sampler.srgb_decode != GL_SKIP_DECODE_EXT) value = image.ToLinear(value);
  } else {
    value = BorderTexel(format, request.sampler.border_color);
  }
  if (format.is_color()) return value;
  return {DepthOrStencil(request, format.layout, value), 0, 0, 1};
}

}  // namespace texgate::cpu
