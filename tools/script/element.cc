#include "tools/script/element.h"

#include <fmt/core.h>

#include <bit>
#include <cstring>
#include <limits>

#include "formats/pixel_format.h"

namespace texgate::script {
namespace {

using Kind = ElementType::Kind;

static_assert(std::endian::native == std::endian::little, "elements are a word's first bytes");

struct Range {
  int64_t least;
  int64_t most;
};

// From 32 bits on, a value may be spelled signed or unsigned.
Range RangeOf(ElementType type) {
  if (type.bytes == 8) return {INT64_MIN, INT64_MAX};
  if (type.bytes == 4) return {INT32_MIN, UINT32_MAX};
  const int64_t count = int64_t{1} << (8 * type.bytes);
  return type.kind == Kind::kSigned ? Range{-count / 2, count / 2 - 1} : Range{0, count - 1};
}

// Extends the low bytes of `bits` by the type's sign.
Number FromBits(ElementType type, uint64_t bits) {
  const size_t unused = 64 - 8 * type.bytes;
  bits <<= unused;
  return Number::Integer(type.kind == Kind::kSigned ? static_cast<int64_t>(bits) >> unused
                                                    : static_cast<int64_t>(bits >> unused));
}

Kind KindOfPixels(const PixelTypeInfo& info) {
  if (info.packed_elements != 0) {
    return info.packed_elements == 1 ? Kind::kPacked : Kind::kFloatAndWord;
  }
  switch (info.type) {
    case GL_FLOAT:
      return Kind::kFloat;
    case GL_HALF_FLOAT:
    case GL_HALF_FLOAT_OES:
      return Kind::kHalf;
    case GL_BYTE:
    case GL_SHORT:
    case GL_INT:
      return Kind::kSigned;
    default:
      return Kind::kUnsigned;
  }
}

}  // namespace

ElementType ElementType::Of(Scalar scalar) {
  switch (scalar) {
    case Scalar::kInt32:
      return {Kind::kSigned, 4};
    case Scalar::kUint32:
      return {Kind::kUnsigned, 4};
    case Scalar::kInt64:
      return {Kind::kSigned, 8};
    case Scalar::kFloat:
      return {Kind::kFloat, 4};
    case Scalar::kAddress:
      return {Kind::kUnsigned, sizeof(void*)};
    case Scalar::kVoid:
    case Scalar::kByte:
      break;
  }
  return {Kind::kUnsigned, 1};
}

ElementType ElementType::OfPixels(GLenum type) {
  const PixelTypeInfo* info = FindPixelType(type);
  if (info == nullptr) return {Kind::kUnknown, 4};
  return {KindOfPixels(*info), static_cast<size_t>(info->element_bytes)};
}

std::optional<Number> ElementType::Convert(const Number& number) const {
  if (kind == Kind::kUnknown) return Number::Integer(0);
  if (kind == Kind::kFloat) {
    const std::optional<float> rounded = number.AsFloat();
    return rounded ? std::optional(Number::Float(*rounded)) : std::nullopt;
  }
  // Whoever writes 1.0 for a half float does not mean the pattern 0x0001.
  if (!number.whole || (kind == Kind::kHalf && number.floating && number.real != 0)) {
    return std::nullopt;
  }
  if (bytes < 8) {
    const auto [least, most] = RangeOf(*this);
    if (!number.fits_32_bits() || number.integer < least || number.integer > most) {
      return std::nullopt;
    }
  }
  return FromBits(*this, static_cast<uint64_t>(number.integer));
}

std::string ElementType::Describe() const {
  if (kind == Kind::kFloat) {
    return fmt::format("a float of magnitude at most {}", std::numeric_limits<float>::max());
  }
  if (kind == Kind::kHalf) return "the 16-bit pattern of a half float (0x3C00 for 1.0)";
  const auto [least, most] = RangeOf(*this);
  return fmt::format("an integer from {} to {}", least, most);
}

void ElementType::Store(const Number& number, std::byte* memory) const {
  const int64_t bits = kind == Kind::kFloat
                           ? std::bit_cast<uint32_t>(static_cast<float>(number.real))
                           : number.integer;
  std::memcpy(memory, &bits, bytes);
}

Number ElementType::Load(const std::byte* memory) const {
  uint64_t bits = 0;
  std::memcpy(&bits, memory, bytes);
  if (kind != Kind::kFloat) return FromBits(*this, bits);
  return Number::Float(std::bit_cast<float>(static_cast<uint32_t>(bits)));
}

}  // namespace texgate::script
