// What a finding is about, where the call's arguments do not say it outright.
#ifndef TEXGATE_API_DIAGNOSIS_SUBJECT_H_
#define TEXGATE_API_DIAGNOSIS_SUBJECT_H_

#include <optional>

#include "api/diagnosis/proposal.h"

namespace texgate::diagnosis {

// The target of the framebuffer that the verdict is about: the one that is incomplete, or else the
// one that is written or, by a call that writes none, read.
GLenum FramebufferAtFault(const Situation& situation);

// The attachment that the verdict's operand "attachment" names.
const Attachment& AttachmentAtFault(const Situation& situation);

// The pixels that the call moves to or from memory; empty if it has none, or they are compressed.
std::optional<Transfer> TransferOf(const HeldCall& call);

// Whether the call has a `type`, and that is of 16-bit or 32-bit floats.
bool TransfersFloats(const HeldCall& call);

// A texture, and the sampler object that it is looked up with.
struct Sampling {
  const Texture& texture;
  const Sampler* sampler;
  size_t unit;
};

// For a verdict about completeness, or about a sampler of the program.
Sampling SamplingAtFault(const Situation& situation);

// The program's sampler or image that the verdict is about; null if the call is no draw.
const Program::Uniform* UniformAtFault(const Situation& situation);

// What is wrong with one of them, whether or not it is what the verdict says.
Verdict FaultOf(const State& state, const Program::Uniform& uniform);

// The texture fault or framebuffer fault behind a verdict that only refers to it; else a pass.
Situation CauseOf(const Situation& s);

// The remedies for that fault.
Ideas RemedyTheCause(const Situation& situation);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_SUBJECT_H_
