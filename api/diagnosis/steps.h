// The sequences of calls that remedies are made of. Each leaves other bindings as it found them.
#ifndef TEXGATE_API_DIAGNOSIS_STEPS_H_
#define TEXGATE_API_DIAGNOSIS_STEPS_H_

#include <initializer_list>

#include "api/diagnosis/proposal.h"

namespace texgate::diagnosis {

Steps Join(std::initializer_list<Steps> parts);

// A name that no object has.
ObjectName FreshName(const Situation& situation, ObjectKind kind);

HeldCall Generate(ObjectName object);
HeldCall Bind(GLenum target, ObjectName object);

// Generates the object, and leaves it bound.
Steps Create(GLenum target, ObjectName object);

// Runs the steps with the texture bound.
Steps OnTexture(const State& state, const Texture& texture, const Steps& steps);

// Both define one image of the bound texture, with no data. The second minds a pixel buffer.
HeldCall DefinitionCall(const Capabilities& caps, ImageName name, const Image& image);
Steps DefineImage(const State& state, ImageName name, const Image& image);

// Defines each image of the chain that the texture does not already have as the chain has it.
Steps DefineChain(const State& state, const Texture& texture, const MipChain& chain);

// Generates a texture, and runs the steps with it bound.
Steps OnNewTexture(const State& state, TextureType type, ObjectName texture, const Steps& steps);
Steps OnUnit(const State& state, size_t unit, const Steps& steps);

// Makes the bound texture immutable, with this one level.
HeldCall StorageCall(TextureType type, const Image& image);
Image SmallestImage(TextureType type, Format format);
// Likewise with the smallest image, or for a buffer texture attaches a new buffer.
Steps GiveTexels(const Situation& situation, TextureType type, Format format);

// For a call that has no valid form.
Proposal LeaveOut(std::string text);

// Gives the renderbuffer storage, generating it first if it is new. Any samples are of the kind
// that the attachments of `beside` have.
Steps DefineRenderbuffer(const State& state, ObjectName renderbuffer, const Image& image,
                         const Framebuffer* beside = nullptr);

HeldCall Attach(GLenum target, GLenum point, const Attachment& attachment);
HeldCall Detach(GLenum target, GLenum point);
Steps AttachNewRenderbuffer(const Situation& situation, GLenum target, GLenum point,
                            const Image& image);

// A new framebuffer, bound to the target, with one image.
Steps NewFramebuffer(const Situation& situation, GLenum target, const Image& image);

// GL_FRAMEBUFFER where that says the same, as it does before ES 3.0.
GLenum FramebufferTarget(const State& state, GLenum read_or_draw);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_STEPS_H_
