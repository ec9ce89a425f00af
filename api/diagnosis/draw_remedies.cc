// Remedies that change the program, the draw buffers or their blending.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>

#include "api/diagnosis/redeclaration.h"
#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

Ideas SeparateUnits(const Situation& s) {
  Program program = s.state.program;
  const auto is_taken = [&](size_t unit) {
    return std::any_of(program.uniforms.begin(), program.uniforms.end(),
                       [unit](const Program::Uniform& each) {
                         return each.unit == unit && !each.type->is_image();
                       });
  };
  size_t spare = 0;
  while (is_taken(spare)) ++spare;
  const auto second = s.Get<GLenum>("second");
  for (Program::Uniform& uniform : program.uniforms) {
    if (uniform.type->token == second &&
        static_cast<int64_t>(uniform.unit) == s.Get<int64_t>("unit"))
      uniform.unit = spare;
  }
  return {{{fmt::format("set the {} to a unit of its own, such as {}", Text(second), spare),
            {Declare(program)}}}};
}

HeldCall DrawBuffersCall(const Framebuffer& framebuffer, const Framebuffer::DrawMask& mask) {
  const int count = std::max(1, static_cast<int>(std::bit_width(mask.to_ulong())));
  HeldCall call("glDrawBuffers", {count, GL_NONE});
  for (size_t i = 0; i < mask.size(); ++i) {
    if (mask[i])
      call.Apply({1, Edit::Part::kElement,
                  framebuffer.PublicName(ColorAttachment(static_cast<int>(i))), i});
  }
  return call;
}

Idea StopDrawingTo(const Situation& s, size_t location) {
  const Framebuffer& framebuffer = *s.state.draw_framebuffer;
  return {{fmt::format("set draw buffer {} to GL_NONE", location),
           {DrawBuffersCall(framebuffer,
                            Framebuffer::DrawMask(framebuffer.draw_mask()).reset(location))}},
          {"turn the colour mask off for this draw",
           {{"glColorMask", {GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE}}}}};
}

Ideas SupplyOutput(const Situation& s) {
  const auto location = static_cast<size_t>(s.Get<int64_t>("location"));
  const ComponentType values = ShaderType(AttachmentAtFault(s).image().format->layout.type);
  const std::span types = AllOutputTypes();
  const OutputType& type =
      *std::find_if(types.begin(), types.end(),
                    [values](const OutputType& each) { return each.values == values; });
  Program program = s.state.program;
  program.outputs.resize(std::max(program.outputs.size(), location + 1), FindToken(types, GL_NONE));
  program.outputs[location] = &type;
  return {
      {{fmt::format("write a {} to location {}", Text(type.token), location), {Declare(program)}}},
      StopDrawingTo(s, location)};
}

// Each attachment that the call lists is drawn to, from the location that has its number.
Ideas PutBuffersInPlace(const Situation& s) {
  const std::vector<int64_t> given = s.call.Values(1);
  Framebuffer::DrawMask wanted;
  for (size_t i = 0; i < std::min(given.size(), static_cast<size_t>(s.call.Int("n"))); ++i) {
    const auto point = static_cast<GLenum>(given[i]);
    if (IsColorAttachment(point) && ColorIndex(point) < kMaxColorAttachments)
      wanted[static_cast<size_t>(ColorIndex(point))] = true;
  }
  if (wanted.none() || s.state.draw_framebuffer->is_default()) return {};
  return {{{.text = "list each attachment at its own index, with GL_NONE in the gaps",
            .replacement = DrawBuffersCall(*s.state.draw_framebuffer, wanted)}}};
}

Ideas BlendOneBuffer(const Situation& s) {
  return {{{"draw to draw buffer 0 alone",
            {{"glDrawBuffers", {1, s.state.draw_framebuffer->DrawBuffer(0)}}}}},
          {{"blend with an ordinary equation, such as GL_FUNC_ADD",
            {{"glBlendEquation", {GL_FUNC_ADD}}}}}};
}

Ideas BlendWithOneConstant(const Situation& s) {
  const auto other = s.Get<GLenum>("other");
  return {{{fmt::format("disable blending for {}, and draw to it in another pass", Text(other)),
            {{"glDisablei", {GL_BLEND, ColorIndex(other)}}}}}};
}

Ideas UnmaskAll(const Situation& /*s*/) {
  return {
      {{"turn the whole colour mask on", {{"glColorMask", {GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE}}}}}};
}

constexpr auto kRemedies = std::to_array<Remedy>({
    {&rules::kDrawBufferMisplaced, PutBuffersInPlace},
    {&rules::kSamplerTypesConflict, SeparateUnits},
    {&rules::kOutputMissing, SupplyOutput},
    {&rules::kOutputTypeMismatch, SupplyOutput},
    {&rules::kAdvancedBlendBuffers, BlendOneBuffer},
    {&rules::kBlendConstantsAcrossBuffers, BlendWithOneConstant},
    {&rules::kSharedExponentMask, UnmaskAll},
});

}  // namespace

std::span<const Remedy> DrawRemedies() { return kRemedies; }

}  // namespace texgate::diagnosis
