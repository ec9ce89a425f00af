// Remedies for image units, and for copies between images.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "api/diagnosis/steps.h"
#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "validation/image_units.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

const ImageUnit& UnitIn(const Situation& s) {
  return s.state.image_unit(static_cast<size_t>(s.Get<int64_t>("unit")));
}

HeldCall BindImage(const Situation& s, GLuint texture, const ImageUnit& as) {
  return {"glBindImageTexture",
          {s.Get<int64_t>("unit"), texture, as.level, as.layered ? GL_TRUE : GL_FALSE, as.layer,
           as.access, as.format}};
}

// Binds the same texture again, with one thing changed.
template <typename T>
Idea Rebind(const Situation& s, std::string text, T ImageUnit::*field, T value) {
  ImageUnit changed = UnitIn(s);
  changed.*field = value;
  return {{std::move(text), {BindImage(s, changed.texture->id().name, changed)}}};
}

// Of the type and kind of value that the program's image has, if this is a draw.
Ideas BindNewImage(const Situation& s) {
  const Program::Uniform* uniform = UniformAtFault(s);
  const TextureType type = uniform != nullptr ? uniform->type->texture : TextureType::k2D;
  const ComponentType values = uniform != nullptr ? uniform->type->values : ComponentType::kFloat;
  GLenum format = values == ComponentType::kInt ? GL_R32I : GL_R32UI;
  if (values == ComponentType::kFloat) format = GL_RGBA8;
  const ObjectName texture = FreshName(s, ObjectKind::kTexture);
  return {{{fmt::format("bind a {} in a format such as {} to the image unit",
                        Text(TargetOf(type).token), Text(format)),
            Join({OnNewTexture(s.state, type, texture, GiveTexels(s, type, Format::Sized(format))),
                  {BindImage(s, texture.name,
                             {.layered = true, .access = GL_READ_WRITE, .format = format})}})}}};
}

Ideas BindBaseLevel(const Situation& s) {
  const int base = UnitIn(s).texture->base_level();
  return {Rebind(s, fmt::format("bind level {}", base), &ImageUnit::level, base)};
}

Ideas BindLastLayer(const Situation& s) {
  const auto last = static_cast<GLint>(std::max<int64_t>(s.Get<int64_t>("layers") - 1, 0));
  return {Rebind(s, fmt::format("bind a layer from 0 to {}", last), &ImageUnit::layer, last)};
}

Ideas BindAsItIs(const Situation& s) {
  const GLenum format = TexelFormat(*UnitIn(s).texture)->name;
  return {Rebind(s, fmt::format("bind it as {}", Text(format)), &ImageUnit::format, format)};
}

Ideas SuitTheImageUniform(const Situation& s) {
  const ImageUnit& unit = UnitIn(s);
  Ideas ideas = BindNewImage(s);
  if (s.Get<GLenum>("target") != TargetOf(UniformAtFault(s)->type->texture).token &&
      IsLayered(unit.texture->type())) {
    ideas.insert(ideas.begin(), Rebind(s, unit.layered ? "bind one layer" : "bind all layers",
                                       &ImageUnit::layered, !unit.layered));
  }
  return ideas;
}

Ideas MakeImmutable(const Situation& s) {
  const Texture& texture = *s.state.shared->textures.Find(s.Get<ObjectName>("texture").name);
  Image image = texture.base_image();
  if (image.extent.empty())
    image = SmallestImage(texture.type(), Format::Sized(s.call.Token("format")));
  const HeldCall storage = StorageCall(texture.type(), image);
  return {{{fmt::format("define {} with {}", Text(texture.id()), storage.call().name),
            OnTexture(s.state, texture, {storage})}}};
}

Ideas UseSingleSampled(const Situation& s) {
  const ObjectName texture = FreshName(s, ObjectKind::kTexture);
  return {{{"bind a texture that has no samples",
            OnNewTexture(s.state, TextureType::k2D, texture,
                         GiveTexels(s, TextureType::k2D, Format::Sized(s.call.Token("format")))),
            {s.Set("texture", texture.name)}}}};
}

// A new object like the source takes any region of it.
Ideas CopyToTwin(const Situation& s) {
  const GLenum target = s.call.Token("srcTarget");
  const bool renderbuffer = target == GL_RENDERBUFFER;
  const ObjectName twin =
      FreshName(s, renderbuffer ? ObjectKind::kRenderbuffer : ObjectKind::kTexture);
  const Texture* texture =
      renderbuffer ? nullptr : s.state.shared->textures.Find(s.call.Token("srcName"));
  const Image& image = renderbuffer
                           ? s.state.shared->renderbuffers.Find(s.call.Token("srcName"))->image
                           : texture->image({0, s.call.Int("srcLevel")});
  return {{{fmt::format("copy into another image, which is {} with {} samples like the source",
                        Text(image.format), image.samples),
            renderbuffer ? DefineRenderbuffer(s.state, twin, image)
                         : OnNewTexture(s.state, texture->type(), twin,
                                        {StorageCall(texture->type(), image)}),
            {s.Set("dstName", twin.name), s.Set("dstTarget", target), s.Set("dstLevel", 0),
             s.Set("dstX", s.call.Value("srcX")), s.Set("dstY", s.call.Value("srcY")),
             s.Set("dstZ", s.call.Value("srcZ"))}}}};
}

// For a renderbuffer that has no storage at all.
Ideas SupplyStorage(const Situation& s) {
  const auto object = s.Get<ObjectName>("object");
  if (object.kind != ObjectKind::kRenderbuffer || s.Get<int64_t>("level") != 0) return {};
  const Image image = {Format::Sized(GL_RGBA8), {s.call.Int("srcWidth"), s.call.Int("srcHeight")}};
  return {
      {{fmt::format("give {} storage", Text(object)), DefineRenderbuffer(s.state, object, image)}}};
}

constexpr auto kRemedies = std::to_array<Remedy>({
    {&rules::kImageTextureMutable, MakeImmutable},
    {&rules::kImageTextureMultisampled, UseSingleSampled},
    {&rules::kImageUnitEmpty, BindNewImage},
    {&rules::kImageUnitIncomplete, RemedyTheCause},
    {&rules::kImageUnitLevel, BindBaseLevel},
    {&rules::kImageUnitLayer, BindLastLayer},
    {&rules::kImageUnitTextureFormat, BindNewImage},
    {&rules::kImageUnitFormatSize, BindAsItIs},
    {&rules::kImageUniformMismatch, SuitTheImageUniform},
    {&rules::kImageCopyIncomplete, RemedyTheCause},
    {&rules::kImageCopyLevelMissing, SupplyStorage},
    {&rules::kImageCopyFormats, CopyToTwin},
    {&rules::kImageCopySamples, CopyToTwin},
    {&rules::kImageCopyOverlap, CopyToTwin},
});

}  // namespace

std::span<const Remedy> ImageRemedies() { return kRemedies; }

}  // namespace texgate::diagnosis
