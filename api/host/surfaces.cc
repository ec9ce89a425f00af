// A context's window surfaces.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <string>
#include <utility>

#include "api/bridge/sized_struct.h"
#include "api/commands/storage.h"
#include "api/diagnosis/wording.h"
#include "api/host/handles.h"
#include "core/window.h"
#include "formats/token_name.h"
#include "validation/common.h"

namespace texgate::hosting {
namespace {

Format ColorFormat(const tg_surface& surface) {
  return Format::Sized(surface.color_format != GL_NONE ? surface.color_format : GL_RGBA8);
}

bool Renders(const Capabilities& caps, Format format) {
  if (!caps.hardware()) return !format->render.never();
  // Nothing would refuse a draw that blends into the surface, but for 32-bit floats.
  const FormatSupport& support = caps.hardware()->Of(format);
  return support.render &&
         (support.blend || !format->is_color() || !caps.Can(Usage::kBlend, format));
}

Objection CheckFormats(const Capabilities& caps, const tg_surface& surface) {
  const Format color = ColorFormat(surface);
  const ComponentType type = color->layout.type;
  if (!color->is_color() || (type != ComponentType::kUnorm && type != ComponentType::kFloat) ||
      !Renders(caps, color)) {
    return fmt::format(
        "tg_surface.color_format is {}, but must be a sized format of fixed-point or "
        "float colours that the device renders and blends to",
        TokenName(color ? color->name : surface.color_format));
  }
  if (surface.depth_stencil_format == GL_NONE) {
    if (surface.depth_stencil_storage == nullptr) return std::nullopt;
    return "tg_surface.depth_stencil_storage is set, but has no format";
  }
  const Format second = Format::Sized(surface.depth_stencil_format);
  if (second && !second->is_color() && Renders(caps, second)) return std::nullopt;
  return fmt::format(
      "tg_surface.depth_stencil_format is {}, but must be 0 or a sized format of depth or "
      "stencil that the device renders to",
      TokenName(surface.depth_stencil_format));
}

Objection CheckSurface(const tg_context& context, const tg_surface& surface) {
  const Capabilities& caps = context.state().caps;
  const Limits& limits = caps.hardware() ? caps.hardware()->limits : Limits();
  const int32_t most = limits.renderbuffer_size;
  if (std::min(surface.width, surface.height) < 1 ||
      std::max(surface.width, surface.height) > most) {
    return fmt::format("the surface is {} x {}, but each side must be from 1 to {}", surface.width,
                       surface.height, most);
  }
  if (surface.samples < 0 || surface.samples == 1 || surface.samples > kMaxSamples ||
      std::popcount(static_cast<uint32_t>(surface.samples)) > 1)
    return fmt::format("tg_surface.samples is {}, but must be 0 or a power of two from 2 to {}",
                       surface.samples, kMaxSamples);
  if (context.device.table == nullptr &&
      (surface.color_storage != nullptr || surface.depth_stencil_storage != nullptr))
    return "a context from tg_context_create_cpu takes no storage of the host's";
  return CheckFormats(caps, surface);
}

Objection CheckSurfaces(const tg_context& context, const tg_surface& draw, const tg_surface* read) {
  if (Objection objection = CheckSurface(context, draw)) return objection;
  if (read == nullptr) return std::nullopt;
  if (Objection objection = CheckSurface(context, *read)) return objection;
  if (ColorFormat(draw) == ColorFormat(*read) && draw.samples == read->samples &&
      draw.depth_stencil_format == read->depth_stencil_format)
    return std::nullopt;
  return "the draw and read surfaces must have the same formats and samples";
}

Surface BitsOf(const tg_surface& surface) {
  const Layout& color = ColorFormat(surface)->layout;
  const Layout& second = Format::Sized(surface.depth_stencil_format)->layout;
  return {color.type, color.color, second.depth, second.stencil, {surface.width, surface.height}};
}

// `old` is the buffer in the same place until now, or null.
Verdict MakeBuffer(tg_context& context, const tg_surface& surface, Format format, void* storage,
                   const Attachment* old, Ref<Renderbuffer>& buffer) {
  buffer = WindowBuffer(format, {surface.width, surface.height});
  buffer->implicit_samples = static_cast<uint8_t>(surface.samples);
  const bool fits_own =
      old != nullptr && !old->renderbuffer->imported && old->image() == buffer->image;
  if (fits_own && (storage == nullptr || storage == old->renderbuffer->storage->handle())) {
    buffer->storage = old->renderbuffer->storage;
  } else if (storage != nullptr) {
    buffer->storage = context.device.table->Borrow(storage);
    buffer->imported = true;
  } else {
    return commands::DefineRenderbuffer(context, *buffer, buffer->image);
  }
  return {};
}

Verdict MakeWindow(tg_context& context, const tg_surface& surface, const Framebuffer& old,
                   Ref<Framebuffer>& window) {
  Ref<Renderbuffer> color;
  Ref<Renderbuffer> second;
  if (Verdict failure = MakeBuffer(context, surface, ColorFormat(surface), surface.color_storage,
                                   old.Aspect(GL_COLOR), color))
    return failure;
  if (const Format format = Format::Sized(surface.depth_stencil_format)) {
    if (Verdict failure = MakeBuffer(context, surface, format, surface.depth_stencil_storage,
                                     old.depth() != nullptr ? old.depth() : old.stencil(), second))
      return failure;
  }
  window = WindowFramebuffer(BitsOf(surface), color, second);
  return {};
}

bool SetSurfaces(tg_context& context, const tg_surface* draw, const tg_surface* read) {
  State& state = context.state();
  if (draw == nullptr && read != nullptr)
    return Failed("there is a read surface, but no draw surface", TG_ERROR_MISMATCH);
  if (draw != nullptr) {
    if (const Verdict lost = CheckNotLost(state))
      return Failed(diagnosis::Message(lost), TG_ERROR_LOST);
    if (const Objection objection = CheckSurfaces(context, *draw, read))
      return Failed(*objection, TG_ERROR_MISMATCH);
  }
  Profile profile = state.caps.profile();
  if (Objection objection =
          profile.SetSurface(draw != nullptr ? BitsOf(*draw) : Surface{.present = false}))
    return Failed(*objection, TG_ERROR_MISMATCH);

  const Ref<Framebuffer> none = WindowFramebuffer({.present = false});
  Ref<Framebuffer> drawn = none;
  Verdict failure;
  if (draw != nullptr) failure = MakeWindow(context, *draw, *state.default_framebuffer, drawn);
  Ref<Framebuffer> source = drawn;
  if (read != nullptr && !failure) {
    const bool had_two = state.default_read_framebuffer != state.default_framebuffer;
    failure = MakeWindow(context, *read, had_two ? *state.default_read_framebuffer : *none, source);
  }
  if (failure) {
    context.Raise(failure, false);
    return Failed(diagnosis::Message(failure),
                  state.lost() ? TG_ERROR_LOST : TG_ERROR_OUT_OF_MEMORY);
  }

  state.caps.Replace(std::move(profile));
  state.ReplaceWindow(drawn, source);
  if (draw != nullptr && !std::exchange(context.had_surface, true))
    state.settings.scissor = drawn->Bounds();
  return true;
}

}  // namespace
}  // namespace texgate::hosting

bool tg_context_set_surface(tg_context* context, const tg_surface* draw, const tg_surface* read) {
  using texgate::hosting::Failed;
  return texgate::bridge::Guarded(
      [&]() -> bool {
        if (context == nullptr) return Failed("the context is NULL");
        for (const tg_surface* given : {draw, read}) {
          if (given != nullptr && texgate::bridge::SizeOf(given) == 0)
            return Failed("tg_surface.size is not set");
        }
        const tg_surface whole_draw = texgate::bridge::ReadSized(draw);
        const tg_surface whole_read = texgate::bridge::ReadSized(read);
        const texgate::Context::Turn turn(*context, texgate::Context::Turn::Kind::kHostFunction);
        context->draws.Outdate();
        return texgate::hosting::SetSurfaces(
            *context, draw != nullptr ? &whole_draw : nullptr,
            read != nullptr && read != draw ? &whole_read : nullptr);
      },
      false);
}

void* tg_context_surface_storage(const tg_context* context) {
  if (context == nullptr) return nullptr;
  const texgate::Attachment* color = context->state().default_framebuffer->Aspect(GL_COLOR);
  return color != nullptr ? color->renderbuffer->storage->handle() : nullptr;
}
