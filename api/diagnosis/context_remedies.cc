// Remedies for a lost context, EGL images and debug output.
#include <fmt/format.h>

#include <array>
#include <string>

#include "api/diagnosis/proposal.h"
#include "api/diagnosis/steps.h"
#include "api/diagnosis/wording.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

Ideas StartAgain(const Situation& /*s*/) {
  return {{LeaveOut("destroy this context and those that share with it, and create new ones")}};
}

Ideas CreateTheImage(const Situation& s) {
  if (s.call.call().name == "tgDestroyImage") return {{LeaveOut("destroy each image only once")}};
  const int64_t handle = s.state.shared->device->images.UnusedHandle();
  const GLenum format = s.call.Token("target") == GL_RENDERBUFFER ? GL_RGBA4 : GL_RGBA8;
  const std::string text =
      s.verdict.Is(rules::kEglImageUnknown)
          ? "pass a live image of this device"
          : fmt::format("pass another image, such as a plain {} one within the limits",
                        Text(format));
  return {{{text, {{"tgCreateImage", {handle, format, 1, 1, 0, 0}}}, {s.Set("image", handle)}}}};
}

Ideas UseFreeHandle(const Situation& s) {
  return {{{.edits = {s.Set("image", s.state.shared->device->images.UnusedHandle())}}}};
}

Ideas SampleLess(const Situation& s) {
  Idea idea;
  for (const auto& [type, unit] : s.state.program.uniforms) {
    if (type->is_image() || s.state.TextureOn(unit, type->texture).parameters().required_units == 1)
      continue;
    idea.push_back({"give an external texture an image that needs just one unit",
                    OnUnit(s.state, unit, GiveTexels(s, type->texture, Format::Sized(GL_RGBA8)))});
  }
  return {idea};
}

Ideas CutTheText(const Situation& s) {
  const auto most = s.Get<int64_t>("most");
  Idea idea = {
      {.text = fmt::format("cut it to {} characters", most), .edits = {s.Set("length", most)}}};
  // Where the text is known to be shorter, it is the length that is wrong.
  if (std::get<Pointer>(s.call.arguments().back()).room() <= most)
    idea.insert(idea.begin(), {.edits = {s.Set("length", -1)}});
  return {idea};
}

Ideas PopFirst(const Situation& /*s*/) {
  return {{{"pop each group once it is over", {{"glPopDebugGroup", {}}}}}};
}

Ideas LeavePopOut(const Situation& /*s*/) {
  return {{LeaveOut("leave this call out: every group has been popped")}};
}

Ideas LeaveLabelOut(const Situation& /*s*/) {
  return {{LeaveOut("label the object only between its creation and its deletion")}};
}

constexpr auto kRemedies = std::to_array<Remedy>({
    {&rules::kContextLost, StartAgain},
    {&rules::kEglImageUnknown, CreateTheImage},
    {&rules::kEglImageUnusable, CreateTheImage},
    {&rules::kEglImageHandleTaken, UseFreeHandle},
    {&rules::kExternalUnitsExceeded, SampleLess},
    {&rules::kDebugTextTooLong, CutTheText},
    {&rules::kDebugGroupOverflow, PopFirst},
    {&rules::kDebugGroupUnderflow, LeavePopOut},
    {&rules::kLabelledObjectUnknown, LeaveLabelOut},
});

}  // namespace

std::span<const Remedy> ContextRemedies() { return kRemedies; }

}  // namespace texgate::diagnosis
