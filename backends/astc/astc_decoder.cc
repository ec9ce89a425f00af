#include "backends/astc/astc_decoder.h"

#include <astcenc.h>
#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <map>
#include <new>
#include <tuple>

#include "formats/codecs/block_codec.h"
#include "formats/codecs/fixed_point.h"

namespace texgate {
namespace {

using BlockBytes = std::array<uint8_t, 16>;

constexpr size_t kMostTexels = size_t{12} * 12;

// Each block size and profile needs a context, of about 9 MB that no budget counts.
constexpr size_t kMostContexts = 4;

// KHR_texture_compression_astc_hdr section C.2.15.
constexpr std::array kHdrEndpointModes = {2U, 3U, 7U, 11U, 14U, 15U};

bool IsHdrTexel(const astcenc_block_info& info, size_t texel) {
  if (info.is_constant_block) return false;
  const unsigned mode = info.color_endpoint_modes[info.partition_assignment[texel]];
  return std::find(kHdrEndpointModes.begin(), kHdrEndpointModes.end(), mode) !=
         kHdrEndpointModes.end();
}

struct CloseLibrary {
  void operator()(void* handle) const { dlclose(handle); }
};

}  // namespace

class AstcDecoder::Library {
 public:
  explicit Library(const char* name) : handle_(dlopen(name, RTLD_NOW | RTLD_LOCAL)) {}

  bool complete() const { return complete_; }

  Texel Decode(const Block& size, astcenc_profile profile, const BlockBytes& block, size_t texel) {
    astcenc_context* const context = complete_ ? ContextFor(size, profile) : nullptr;
    if (context == nullptr) return kAstcErrorColor;

    // The library's own error colour for HDR endpoints falls short of 1.
    astcenc_block_info info = {};
    if (get_block_info_(context, block.data(), &info) != ASTCENC_SUCCESS || info.is_error_block ||
        (profile != ASTCENC_PRF_HDR && IsHdrTexel(info, texel))) {
      return kAstcErrorColor;
    }

    std::array<std::array<float, 4>, kMostTexels> texels = {};
    void* slice = texels.data();
    astcenc_image image = {size.width, size.height, 1, ASTCENC_TYPE_F32, &slice};
    constexpr astcenc_swizzle kRgba = {ASTCENC_SWZ_R, ASTCENC_SWZ_G, ASTCENC_SWZ_B, ASTCENC_SWZ_A};
    const astcenc_error error =
        decompress_image_(context, block.data(), block.size(), &image, &kRgba, 0);
    const auto [red, green, blue, alpha] = texels[texel];
    // NaN is how it reports a block of one HDR colour to an LDR profile.
    if (error != ASTCENC_SUCCESS || std::isnan(red)) return kAstcErrorColor;
    return {red, green, blue, alpha};
  }

 private:
  using Context = std::unique_ptr<astcenc_context, decltype(&astcenc_context_free)>;

  template <typename Function>
  Function* Find(const char* name) {
    void* const address = handle_ ? dlsym(handle_.get(), name) : nullptr;
    if (address == nullptr) complete_ = false;
    return reinterpret_cast<Function*>(address);
  }

  // Null if the library cannot run on this processor.
  astcenc_context* ContextFor(const Block& size, astcenc_profile profile) {
    const std::tuple key = {size.width, size.height, profile};
    if (contexts_.size() == kMostContexts && !contexts_.contains(key)) contexts_.clear();
    Context& context = contexts_.try_emplace(key, nullptr, context_free_).first->second;
    if (context) return context.get();
    astcenc_config config = {};
    astcenc_context* fresh = nullptr;
    astcenc_error error = config_init_(profile, size.width, size.height, 1, ASTCENC_PRE_FASTEST,
                                       ASTCENC_FLG_DECOMPRESS_ONLY, &config);
    if (error == ASTCENC_SUCCESS) error = context_alloc_(&config, 1, &fresh);
    if (error == ASTCENC_ERR_OUT_OF_MEM) throw std::bad_alloc();
    if (error == ASTCENC_SUCCESS) context.reset(fresh);
    return context.get();
  }

  std::unique_ptr<void, CloseLibrary> handle_;
  bool complete_ = true;
  decltype(&astcenc_config_init) config_init_ =
      Find<decltype(astcenc_config_init)>("astcenc_config_init");
  decltype(&astcenc_context_alloc) context_alloc_ =
      Find<decltype(astcenc_context_alloc)>("astcenc_context_alloc");
  decltype(&astcenc_context_free) context_free_ =
      Find<decltype(astcenc_context_free)>("astcenc_context_free");
  decltype(&astcenc_get_block_info) get_block_info_ =
      Find<decltype(astcenc_get_block_info)>("astcenc_get_block_info");
  decltype(&astcenc_decompress_image) decompress_image_ =
      Find<decltype(astcenc_decompress_image)>("astcenc_decompress_image");
  std::map<std::tuple<uint8_t, uint8_t, astcenc_profile>, Context> contexts_;
};

AstcDecoder::AstcDecoder(const char* library) : name_(library) {}

AstcDecoder::~AstcDecoder() = default;

bool AstcDecoder::Available() {
  if (!library_) library_ = std::make_unique<Library>(name_);
  return library_->complete();
}

Texel AstcDecoder::DecodeTexel(const Layout& layout, bool hdr, const std::byte* block, int x,
                               int y) {
  BlockBytes bytes = {};
  std::memcpy(bytes.data(), block, bytes.size());
  if (bytes == kAstcZeroBlock) return {};
  if (!Available()) return kAstcErrorColor;
  const size_t texel = static_cast<size_t>(y) * layout.block.width + static_cast<size_t>(x);
  if (!layout.srgb) {
    return library_->Decode(layout.block, hdr ? ASTCENC_PRF_HDR : ASTCENC_PRF_LDR, bytes, texel);
  }
  // These are bytes, which the library has passed through halves.
  Texel color = library_->Decode(layout.block, ASTCENC_PRF_LDR_SRGB, bytes, texel);
  for (double& value : color) value = DecodeUnorm(EncodeUnorm(value, 8), 8);
  return color;
}

}  // namespace texgate
