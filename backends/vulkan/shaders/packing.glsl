// Converts between a texel's bits and its values, rounding and clamping as formats/codecs does.

struct Packing {
  uvec4 padding;
  uint shifts;
  uint widths;
  uint type;
  uint srgb;
};

const uint kUnorm = 1, kSnorm = 2, kFloat = 3, kInt = 4, kUint = 5, kSharedExponent = 6;
const float kLargestFloat = 3.402823466e38;

uvec4 Bytes(uint word) { return uvec4(word) >> uvec4(0, 8, 16, 24) & 0xFFu; }
uvec4 LowBits(uvec4 widths) { return mix((uvec4(1) << widths) - 1, uvec4(~0u), equal(widths, uvec4(32))); }
ivec4 SignExtended(uvec4 codes, uvec4 widths) {
  const uvec4 unused = (32 - widths) & 31u;
  return ivec4(codes << unused) >> unused;
}

// These look at bits, which no compiler takes liberties with.
uvec4 Magnitude(vec4 values) { return floatBitsToUint(values) & 0x7FFFFFFFu; }
bvec4 IsNan(vec4 values) { return greaterThan(Magnitude(values), uvec4(0x7F800000)); }
bvec4 IsFinite(vec4 values) { return lessThan(Magnitude(values), uvec4(0x7F800000)); }
vec4 PowerOfTwo(ivec4 exponents) { return intBitsToFloat((exponents + 127) << 23); }
ivec4 ExponentOf(vec4 values) { return ivec4(Magnitude(values) >> 23) - 127; }
vec4 Saturate(vec4 values, float low, float high) {
  return mix(clamp(values, low, high), vec4(0), IsNan(values));
}

// A result overflows to the largest float, and is infinite only if an operand was not finite.
vec4 LimitOverflow(vec4 result, bvec4 finite_operands) {
  return mix(result, clamp(result, -kLargestFloat, kLargestFloat), finite_operands);
}

uvec4 Split(Packing packing, uvec4 bits) {
  const uvec4 shifts = Bytes(packing.shifts);
  const bvec4 odd = bvec4(shifts & 32u);
  const uvec4 words =
      mix(mix(bits.xxxx, bits.yyyy, odd), mix(bits.zzzz, bits.wwww, odd), bvec4(shifts & 64u));
  return words >> (shifts & 31u) & LowBits(Bytes(packing.widths));
}

uvec4 Join(Packing packing, uvec4 codes) {
  const uvec4 shifts = Bytes(packing.shifts);
  const uvec4 placed = (codes & LowBits(Bytes(packing.widths))) << (shifts & 31u);
  uvec4 bits = packing.padding;
  for (int i = 0; i < 4; ++i) {
    bits |= mix(uvec4(0), uvec4(placed[i]), equal(uvec4(shifts[i] >> 5), uvec4(0, 1, 2, 3)));
  }
  return bits;
}

// Floats of 16, 11 and 10 bits have 5 of exponent, and only the first a sign.
uvec4 MantissaBits(uvec4 widths) { return clamp(widths, 10u, 15u) - 5; }

vec4 DecodeSmallFloats(uvec4 codes, uvec4 widths) {
  const uvec4 bits = MantissaBits(widths);
  const uvec4 mantissa = codes & LowBits(bits);
  const uvec4 exponent = codes >> bits & 31u;
  const uvec4 biased = mix(exponent + 112, uvec4(255), equal(exponent, uvec4(31)));
  const uvec4 normal = biased << 23 | mantissa << (23 - bits);
  const uvec4 denormal = floatBitsToUint(vec4(mantissa) * PowerOfTwo(-14 - ivec4(bits)));
  return uintBitsToFloat(mix(normal, denormal, equal(exponent, uvec4(0))) | codes >> 15 << 31);
}

uvec4 EncodeSmallFloats(vec4 values, uvec4 widths) {
  const uvec4 bits = MantissaBits(widths);
  const uvec4 infinity = uvec4(31) << bits;
  const ivec4 exponent = clamp(ExponentOf(values), -14, 16);
  const vec4 scaled = min(abs(values), 65536) * PowerOfTwo(ivec4(bits) - exponent);
  // The sum carries the leading one, and any overflow from rounding, into the exponent.
  uvec4 codes = min((uvec4(exponent + 14) << bits) + uvec4(roundEven(scaled)), infinity - 1);
  codes = mix(infinity, codes, IsFinite(values));
  const uvec4 sign = floatBitsToUint(values) >> 31;
  codes = mix(codes * (1 - sign), codes | sign << 15, equal(widths, uvec4(16)));
  return mix(codes, infinity | uvec4(1) << (bits - 1), IsNan(values));
}

// ES 3.0 section 3.8.3.2.
uint EncodeSharedExponent(vec4 values) {
  const vec4 color = Saturate(values, 0, 65408);
  const vec4 brightest = vec4(max(color.r, max(color.g, color.b)));
  ivec4 exponent = max(ExponentOf(brightest), -16) + 16;
  if (brightest.r * PowerOfTwo(24 - exponent).r >= 511.5) ++exponent;
  const uvec4 mantissas = (uvec4(color * PowerOfTwo(25 - exponent)) + 1) >> 1;
  return mantissas.r | mantissas.g << 9 | mantissas.b << 18 | uint(exponent.r) << 27;
}

vec3 SrgbToLinear(vec3 color) {
  return mix(pow((color + 0.055) / 1.055, vec3(2.4)), color / 12.92, lessThanEqual(color, vec3(0.04045)));
}

vec3 LinearToSrgb(vec3 color) {
  const vec3 curve = mix(1.055 * pow(color, vec3(0.41666)) - 0.055, vec3(1), equal(color, vec3(1)));
  return mix(curve, 12.92 * color, lessThan(color, vec3(0.0031308)));
}

bvec4 Missing(Packing packing) { return equal(Bytes(packing.widths), uvec4(0)); }

// For any type but the two of integers.
vec4 Decode(Packing packing, uvec4 bits) {
  if (packing.type == kSharedExponent) {
    const uvec3 mantissas = bits.rrr >> uvec3(0, 9, 18) & 511u;
    return vec4(vec3(mantissas) * PowerOfTwo(ivec4(bits.r >> 27) - 24).r, 1);
  }
  const uvec4 widths = Bytes(packing.widths);
  const uvec4 codes = Split(packing, bits);
  vec4 values;
  if (packing.type == kUnorm) {
    values = vec4(codes) / vec4(LowBits(widths));
    if (packing.srgb != 0) values.rgb = SrgbToLinear(values.rgb);
  } else if (packing.type == kSnorm) {
    values = max(vec4(SignExtended(codes, widths)) / vec4(LowBits(widths) >> 1), -1);
  } else {
    values = mix(DecodeSmallFloats(codes, widths), uintBitsToFloat(codes), equal(widths, uvec4(32)));
  }
  return mix(values, vec4(0, 0, 0, 1), Missing(packing));
}

uvec4 Encode(Packing packing, vec4 values) {
  if (packing.type == kSharedExponent) return uvec4(EncodeSharedExponent(values), 0, 0, 0);
  const uvec4 widths = Bytes(packing.widths);
  uvec4 codes;
  if (packing.type == kUnorm) {
    values = Saturate(values, 0, 1);
    if (packing.srgb != 0) values.rgb = LinearToSrgb(values.rgb);
    codes = uvec4(roundEven(values * vec4(LowBits(widths))));
  } else if (packing.type == kSnorm) {
    codes = uvec4(ivec4(roundEven(Saturate(values, -1, 1) * vec4(LowBits(widths) >> 1))));
  } else {
    codes = mix(EncodeSmallFloats(values, widths), floatBitsToUint(values), equal(widths, uvec4(32)));
  }
  return Join(packing, codes);
}

// Both are signed or both unsigned. Values are clamped to the target's range.
uvec4 ConvertIntegers(Packing from, Packing to, uvec4 bits) {
  const uvec4 codes = mix(Split(from, bits), uvec4(0, 0, 0, 1), Missing(from));
  const uvec4 largest = LowBits(Bytes(to.widths));
  if (from.type == kUint) return Join(to, min(codes, largest));
  const ivec4 limit = ivec4(largest >> 1);
  return Join(to, uvec4(clamp(SignExtended(codes, Bytes(from.widths)), -limit - 1, limit)));
}
