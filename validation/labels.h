// The labels of objects: ES 3.2 sections 18.7 and 18.9.
#ifndef TEXGATE_VALIDATION_LABELS_H_
#define TEXGATE_VALIDATION_LABELS_H_

#include <array>
#include <optional>
#include <string_view>

#include "validation/debug_output.h"

namespace texgate {

struct LabelSpace {
  GLenum token;
  std::optional<ObjectKind> kind;  // None if the objects are the host's.
  Condition when = kAlways;
};

// clang-format off
// Table 18.4.
inline constexpr auto kLabelSpaces = std::to_array<LabelSpace>({
  {GL_TEXTURE, ObjectKind::kTexture},           {GL_SAMPLER, ObjectKind::kSampler, kEs30},
  {GL_RENDERBUFFER, ObjectKind::kRenderbuffer}, {GL_FRAMEBUFFER, ObjectKind::kFramebuffer},
  {GL_BUFFER, ObjectKind::kBuffer},
  {GL_SHADER, {}}, {GL_PROGRAM, {}}, {GL_VERTEX_ARRAY, {}}, {GL_QUERY, {}},
  {GL_PROGRAM_PIPELINE, {}}, {GL_TRANSFORM_FEEDBACK, {}}});
// clang-format on

struct Labelled {
  std::optional<GLenum> identifier;  // None for a sync object.
  int64_t name;

  // Empty unless it is one of texgate's.
  std::optional<ObjectName> object() const;
};

struct LabelChange {
  Labelled of;
  CountedText label;  // Null takes the label away.
};

struct LabelQuery {
  Labelled of;
  GLsizei room;
  Out<GLsizei> length;
  Out<char> label;

  // The part of a label that there is room for.
  std::string_view Cut(std::string_view whole) const;
};

Verdict CheckLabelText(const CountedText& label);
Verdict CheckLabelChange(const State& state, const LabelChange& change);
Verdict CheckLabelQuery(const State& state, const LabelQuery& query);

// Of an object whose name is in use.
std::string_view LabelOf(const State& state, ObjectName object);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_LABELS_H_
