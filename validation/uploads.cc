#include "validation/uploads.h"

#include "validation/common.h"
#include "validation/objects.h"
#include "validation/pixel_memory.h"

namespace texgate {
namespace {

// ES 3.0 tables 3.2 and 3.3.
Verdict CheckCombination(const Capabilities& caps, GLenum internalformat, PixelFormat pixels) {
  const Upload* upload = FindUpload(internalformat, pixels);
  if (upload != nullptr && caps.Has(upload->when)) return {};
  // ES 3.0 table 3.11 makes every base format an internal format, if not one of any valid row.
  const PixelFormatInfo* as_pixels = FindPixelFormat(internalformat);
  const bool is_base = as_pixels != nullptr && as_pixels->base == internalformat && caps.Has(kEs30);
  const Verdict verdict = is_base || KnowsInternalFormat(caps, internalformat)
                              ? Broken<rules::kUploadCombination>(internalformat, pixels)
                              : Broken<rules::kInternalFormatInvalid>(internalformat);
  return upload != nullptr ? verdict.Unless(upload->when) : verdict;
}

// All but the memory that the pixels come from.
Verdict CheckDefinition(const State& state, const TexImage& call) {
  const NewImage& image = call.image;
  if (Verdict verdict = CheckImageTarget(state, "target", image.target, image.dimensions))
    return verdict;
  if (Verdict verdict = CheckPixelTokens(state.caps, call.pixels, image.internalformat))
    return verdict;
  if (Verdict verdict = CheckImageSize(state, image)) return verdict;
  if (Verdict verdict = CheckCombination(state.caps, image.internalformat, call.pixels))
    return verdict;
  const Format format = UploadedFormat(image.internalformat, call.pixels);
  if (Verdict verdict = CheckFormatSuitsTarget(state, image.target, format)) return verdict;
  return CheckMutable(state, image.target);
}

Verdict CheckCompressedFormat(const State& state, const char* parameter, GLenum token) {
  const Format format = Format::Sized(token);
  if (format->compressed() && state.caps.Can(Usage::kTexture, format)) return {};
  const Verdict verdict = Broken<rules::kCompressedFormatInvalid>(ParameterName{parameter}, token);
  return format->compressed() ? verdict.Unless(format->texture) : verdict;
}

Verdict CheckCompressedSize(Format format, Extent extent, GLsizei given) {
  const int64_t needed = ImageBytes(format, extent).value();
  if (given == needed) return {};
  const int block_bytes = format->layout.block.bytes;
  return Broken<rules::kCompressedSizeWrong>(given, extent, needed / block_bytes, block_bytes,
                                             needed);
}

// ES 3.0 section 3.8.6: a region is whole blocks, but for those that the image's edge cuts.
Verdict CheckBlockAligned(const Image& image, const Box& box) {
  const std::optional<Misalignment> fault = FindMisalignment(image, box, kAxes);
  if (!fault) return {};
  return Broken<rules::kCompressedRegionUnaligned>(ParameterName{fault->parameter}, fault->value,
                                                   image.format->block_extent(), fault->aligned);
}

// WEBGL_depth_texture.
bool IsFilledOnlyByRendering(const State& state, GLenum format) {
  return state.Has(kWebgl1) && (format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL);
}

// All but the memory that the pixels come from.
Verdict CheckUpdate(const State& state, const TexSubImage& call) {
  const ImageRegion& region = call.region;
  if (Verdict verdict = CheckImageTarget(state, "target", region.target, region.dimensions))
    return verdict;
  const Format format = ImageAt(state, region).format;
  if (Verdict verdict = CheckPixelTokens(state.caps, call.pixels, format->name)) return verdict;
  if (IsFilledOnlyByRendering(state, call.pixels.format)) {
    return Broken<rules::kDepthTextureData>(call.pixels.format);
  }
  if (Verdict verdict = CheckImageExists(state, region)) return verdict;
  const ImageName image = {region.target, region.level};
  const ObjectName texture = state.BoundTexture(region.target).id();
  if (!CanUpdate(state.caps, format, call.pixels)) {
    return Broken<rules::kUpdateCombination>(image, texture, format, call.pixels);
  }
  if (state.Has(kWebgl1) && call.pixels.type != format->type) {
    return Broken<rules::kUpdateTypeChanged>(call.pixels.type, image, texture, format->type);
  }
  if (Verdict verdict = CheckRegionInside(state, region)) return verdict;
  // RGTC and BPTC let the block at the origin be cut; the rest of that block is then undefined.
  const Offset& offset = region.box.offset;
  const Compression compression = format->layout.block.compression;
  const bool may_cut = (compression == Compression::kRgtc || compression == Compression::kBptc) &&
                       offset.x == 0 && offset.y == 0;
  if (!format->compressed() || may_cut) return {};
  return CheckBlockAligned(ImageAt(state, region), region.box);
}

Verdict CheckImageSource(const State& state, GLenum internalformat, const Transfer& transfer,
                         const Pointer& rgba) {
  const Upload* upload = FindUpload(internalformat, transfer.pixels);
  if (upload == nullptr || !upload->from_image)
    return Broken<rules::kImageSourceFormat>(internalformat, transfer.pixels);
  if (Verdict verdict = CheckNoPixelBuffer(state, Direction::kUnpack)) return verdict;
  for (const auto skip : {&PixelStore::skip_pixels, &PixelStore::skip_rows}) {
    if (const GLint skipped = state.settings.unpack.*skip; skipped != 0) {
      return Broken<rules::kImageSourceTooSmall>(PixelStoreToken(Direction::kUnpack, skip),
                                                 skipped);
    }
  }
  const ByteCount bytes = ImageBytes(Format::Unsized(kImageSourcePixels), transfer.extent);
  if (rgba.null()) return Broken<rules::kNullData>(ParameterName{"rgba"}, bytes.value());
  return CheckRoom("rgba", rgba, bytes);
}

}  // namespace

bool KnowsInternalFormat(const Capabilities& caps, GLenum internalformat) {
  // EXT_texture_compression_dxt1 has its formats refused as known ones are.
  if (const Format format = Format::Sized(internalformat);
      format->layout.block.compression == Compression::kDxt1 &&
      caps.Has(kExtTextureCompressionDxt1) && caps.Can(Usage::kTexture, format)) {
    return true;
  }
  return caps.KnowsUploadTo(internalformat);
}

bool CanUpdate(const Capabilities& caps, Format format, PixelFormat pixels) {
  const Upload* upload = FindUpload(format->name, pixels);
  if (upload != nullptr && caps.Has(upload->when)) return true;
  // EXT_texture_storage: a sized format stands for the format and type that imply it.
  const Format implied = Format::Unsized(pixels);
  return implied->effective == format->name && caps.Has(kExtTextureStorage) &&
         caps.Can(Usage::kTexture, implied);
}

Verdict CheckUploadFormats(const Capabilities& caps, GLenum internalformat, PixelFormat pixels) {
  if (Verdict verdict = CheckPixelTokens(caps, pixels, internalformat)) return verdict;
  return CheckCombination(caps, internalformat, pixels);
}

[[gnu::flatten]] Verdict CheckTexImage(const State& state, const TexImage& call) {
  if (Verdict verdict = CheckDefinition(state, call)) return verdict;
  if (const GLenum format = call.pixels.format; IsFilledOnlyByRendering(state, format)) {
    if (call.image.level != 0) return Broken<rules::kDepthTextureLevel>(call.image.level, format);
    if (!call.data.null()) return Broken<rules::kDepthTextureData>(format);
  }
  return CheckPixelMemory(state, call.transfer(), call.data, NullPixels::kDefineOnly);
}

Verdict CheckTexImageSource(const State& state, const TexImage& call) {
  if (Verdict verdict = CheckDefinition(state, call)) return verdict;
  return CheckImageSource(state, call.image.internalformat, call.transfer(), call.data);
}

[[gnu::flatten]] Verdict CheckTexSubImage(const State& state, const TexSubImage& call) {
  if (Verdict verdict = CheckUpdate(state, call)) return verdict;
  return CheckPixelMemory(state, call.transfer(), call.data, NullPixels::kMissing);
}

Verdict CheckTexSubImageSource(const State& state, const TexSubImage& call) {
  if (Verdict verdict = CheckUpdate(state, call)) return verdict;
  return CheckImageSource(state, ImageAt(state, call.region).format->name, call.transfer(),
                          call.data);
}

Verdict CheckCompressedTexImage(const State& state, const CompressedTexImage& call) {
  const NewImage& image = call.image;
  if (Verdict verdict = CheckImageTarget(state, "target", image.target, image.dimensions))
    return verdict;
  if (Verdict verdict = CheckCompressedFormat(state, "internalformat", image.internalformat))
    return verdict;
  if (Verdict verdict = CheckImageSize(state, image)) return verdict;
  const Format format = Format::Sized(image.internalformat);
  if (Verdict verdict = CheckFormatSuitsTarget(state, image.target, format)) return verdict;
  if (Verdict verdict = CheckCompressedSize(format, image.extent, call.bytes)) return verdict;
  if (Verdict verdict = CheckWholeBlocks(state, format, image.level, image.extent)) return verdict;
  if (Verdict verdict = CheckMutable(state, image.target)) return verdict;
  return CheckCompressedMemory(state, call.data, call.bytes);
}

Verdict CheckCompressedTexSubImage(const State& state, const CompressedTexSubImage& call) {
  const ImageRegion& region = call.region;
  if (Verdict verdict = CheckImageTarget(state, "target", region.target, region.dimensions))
    return verdict;
  if (Verdict verdict = CheckCompressedFormat(state, "format", call.format)) return verdict;
  if (Verdict verdict = CheckFormatSuitsTarget(state, region.target, Format::Sized(call.format)))
    return verdict;
  if (Verdict verdict = CheckImageExists(state, region)) return verdict;
  const Image& image = ImageAt(state, region);
  if (image.format->name != call.format) {
    return Broken<rules::kCompressedFormatChanged>(
        call.format, ImageName{region.target, region.level}, state.BoundTexture(region.target).id(),
        image.format);
  }
  if (const Condition& when = Info(image.format->layout.block.compression).updatable;
      !state.Has(when)) {
    return Broken<rules::kCompressedNotUpdatable>(ImageName{region.target, region.level},
                                                  state.BoundTexture(region.target).id(),
                                                  image.format)
        .Unless(when);
  }
  if (Verdict verdict = CheckRegionInside(state, region)) return verdict;
  if (Verdict verdict = CheckBlockAligned(image, region.box)) return verdict;
  if (Verdict verdict = CheckCompressedSize(image.format, region.box.extent, call.bytes))
    return verdict;
  return CheckCompressedMemory(state, call.data, call.bytes);
}

}  // namespace texgate
