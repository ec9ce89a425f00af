// What a device can do with each format, and why not. There is no context and no state: every
// answer comes from the tables and rules that validate calls. Needs C++20.
#ifndef TEXGATE_QUERY_H_
#define TEXGATE_QUERY_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)

namespace texgate::query {

// A GLenum.
using Token = uint32_t;

// The `format` and `type` of pixels in memory.
struct Pixels {
  Token format = 0;
  Token type = 0;

  bool operator==(const Pixels&) const = default;
};

// {GL_RGBA16F}, or an unsized format with the type that it is given: {GL_RGBA, GL_FLOAT}.
struct FormatId {
  Token internalformat = 0;
  Token type = 0;

  bool operator==(const FormatId&) const = default;
};

// Stands for the colour buffer of the window, where a source or destination is asked for.
inline constexpr FormatId kWindowSurface = {0x0405};  // GL_BACK

// What holds of a format on every device.
struct FormatFacts {
  FormatId id;
  std::string name;       // "GL_RGBA16F", "GL_RGBA/GL_FLOAT".
  std::string effective;  // The name of the sized format with the same layout.
  std::string base;       // "GL_RGBA".
  // "unorm", "snorm", "float", "int" or "uint": of the colour, else the depth, else the stencil.
  std::string component_type;
  int red_bits = 0;  // Or luminance.
  int green_bits = 0;
  int blue_bits = 0;
  int alpha_bits = 0;
  int depth_bits = 0;
  int stencil_bits = 0;
  bool srgb = false;
  bool compressed = false;
  double bytes_per_texel = 0;  // Without padding; a fraction if compressed.
  Pixels pixels;               // Holds its texels without loss. Zero if compressed.
};

struct Upload {
  Token internalformat = 0;
  Pixels pixels;
};

// Everything that some device has, in the order of the specifications' tables.
std::vector<FormatFacts> Formats();
std::vector<Upload> Uploads();
std::vector<Token> InternalFormats();  // Those of Uploads(), each once.

// Takes a name of Formats() in any case, with or without "GL_" and a suffix such as "_EXT".
std::optional<FormatFacts> FindFormat(std::string_view name);

// "GL_RGBA16F"; the number if it has no name.
std::string TokenName(Token token);

// A change to a profile. All of its parts are needed.
struct Change {
  std::string api;  // A later version, as profiles spell it; empty if the version will do.
  std::vector<std::string> extensions;
  std::string text;  // "EXT_color_buffer_float", "OpenGL ES 3.0 and OES_texture_float_linear".
};

// A yes, or a no with its explanation.
struct Answer {
  explicit operator bool() const { return yes; }

  bool yes = false;
  std::string rule;  // That the calls would break. Empty if they would pass, to no effect.
  std::string reason;
  std::string spec;
  std::vector<Change> needs;  // Each makes it a yes; the smallest first. Empty if none does.
};

enum class Use : uint8_t {
  kTexture,       // A texture can have it, by TexImage, CompressedTexImage or TexStorage.
  kFilter,        // Such a texture is complete with GL_LINEAR, and no depth comparison.
  kMipmap,        // GenerateMipmap accepts such a texture.
  kRender,        // A texture or else a renderbuffer of it makes a complete framebuffer.
  kBlend,         // A draw into it blends.
  kRenderbuffer,  // RenderbufferStorage accepts it.
};

enum class BlitKind : uint8_t {
  kNearest,
  kLinear,
  kResolve,  // From a multisampled renderbuffer.
};

struct DeviceData;

// A profile, ready to be asked. In WebGL all of its extensions count as enabled. It never changes,
// and any number of threads may ask at once. A format or token that is unknown gets a no.
class Device {
 public:
  // Takes "es3.0+EXT_color_buffer_float", "es3.0+all" or "es3.2+all-EXT_float_blend". If that
  // fails, says why in `error` unless it is null.
  static std::optional<Device> Parse(std::string_view profile, std::string* error = nullptr);

  explicit Device(std::shared_ptr<const DeviceData> data);

  Answer Can(Use use, FormatId format) const;

  // Of a multisampled renderbuffer, largest first.
  std::vector<int> SampleCounts(FormatId format) const;

  // TexImage2D.
  Answer CanUpload(Token internalformat, Pixels pixels) const;

  // ReadPixels from a colour buffer. Of its pairs, the first is the one that every device accepts;
  // there are none if the device cannot have such a buffer.
  Answer CanRead(FormatId source, Pixels pixels) const;
  std::vector<Pixels> ReadPairs(FormatId source) const;
  // The pair among those that GL_IMPLEMENTATION_COLOR_READ_FORMAT and _TYPE name. Other devices
  // with the same profile may choose another.
  std::optional<Pixels> OwnReadPair(FormatId source) const;

  // CopyTexImage2D from a colour buffer, and the effective internal format of the new image.
  Answer CanCopy(FormatId source, Token internalformat) const;
  std::optional<Token> CopiedFormat(FormatId source, Token internalformat) const;

  // BlitFramebuffer of all the components that the source has.
  Answer CanBlit(FormatId source, FormatId destination, BlitKind kind = BlitKind::kNearest) const;

 private:
  std::shared_ptr<const DeviceData> data_;
};

}  // namespace texgate::query

#pragma GCC visibility pop

#endif  // TEXGATE_QUERY_H_
