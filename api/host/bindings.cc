#include "api/host/bindings.h"

#include <algorithm>

#include "api/commands/sampling.h"
#include "validation/programs.h"

namespace texgate::hosting {
namespace {

Texels TexelsOf(const Attachment& attachment) {
  const std::shared_ptr<Storage>& storage =
      attachment.texture ? attachment.texture->storage() : attachment.renderbuffer->storage;
  return {.owner = Identity(storage),
          .revision = attachment.texture ? attachment.texture->revision()
                                         : attachment.renderbuffer->revision,
          .storage = storage->handle(),
          .image = attachment.image(),
          .index = attachment.index,
          .layer = attachment.layer,
          .layer_count = attachment.all_planes().layer_count};
}

// A view with no texels has nothing to bind.
Texels TexelsOf(const State& state, const BufferView& view) {
  const Image image = view.AsImage(state.caps.limits().texture_buffer_size);
  if (image.extent.empty()) return {};
  return {.owner = Identity(view.buffer->storage),
          .buffer = view.buffer->storage->handle(),
          .buffer_data = view.buffer->storage->data(),
          .buffer_offset = view.offset,
          .image = image};
}

}  // namespace

[[gnu::flatten]] TextureBinding TextureBindingOf(const State& state,
                                                 const Program::Uniform& sampler) {
  TextureBinding binding = {.source = {sampler.type}};
  if (CheckUniformReadable(state, sampler)) return binding;
  const Texture& texture = state.TextureOn(sampler.unit, sampler.type->texture);
  if (texture.type() == TextureType::kBuffer) {
    binding.source.base = TexelsOf(state, texture.buffer_view());
    return binding;
  }
  const SampleRequest plan =
      commands::PlanSampling(state.caps, texture, state.units[sampler.unit].sampler.get());
  binding.source.base = {.owner = Identity(texture.storage()),
                         .revision = texture.revision(),
                         .storage = texture.storage()->handle(),
                         .image = plan.levels.base,
                         .index = {0, plan.levels.base_level}};
  binding.source.last_level = plan.levels.last_level;
  binding.source.stencil = plan.stencil;
  binding.source.required_units = texture.parameters().required_units;
  binding.sampler = plan.sampler;
  binding.swizzle = plan.swizzle;
  return binding;
}

ImageUnitBinding ImageBindingOf(const State& state, const Program::Uniform& image) {
  if (CheckUniformReadable(state, image)) return {image.type};
  const ImageUnit& unit = state.image_unit(image.unit);
  const TextureType type = unit.texture->type();
  if (type == TextureType::kBuffer)
    return {image.type, TexelsOf(state, unit.texture->buffer_view()), unit.access, unit.format};
  const bool whole = unit.layered || !IsLayered(type);
  Attachment layers = LayerOf(unit.texture, unit.level, whole ? 0 : unit.layer);
  layers.layered = whole;
  return {image.type, TexelsOf(layers), unit.access, unit.format};
}

Targets TargetsOf(const State& state) {
  const Framebuffer& framebuffer = *state.draw_framebuffer;
  Targets targets = {
      .framebuffer = framebuffer.id().name,
      .bounds = framebuffer.Bounds(),
      .layers = framebuffer.attachments().empty() ? framebuffer.defaults().layers : 0,
      .samples = framebuffer.Samples()};
  for (const Attachment& attachment : framebuffer.attachments()) {
    if (framebuffer.DrawsTo(attachment))
      targets.colors[static_cast<size_t>(ColorIndex(attachment.point))] = TexelsOf(attachment);
    if (!attachment.layered) continue;
    const int32_t layers = attachment.all_planes().layer_count;
    targets.layers = targets.layers == 0 ? layers : std::min(targets.layers, layers);
  }
  if (const Attachment* depth = framebuffer.depth()) targets.depth = TexelsOf(*depth);
  if (const Attachment* stencil = framebuffer.stencil()) targets.stencil = TexelsOf(*stencil);
  return targets;
}

Writes WritesOf(const State& state) {
  const Settings& settings = state.settings;
  Writes writes = {.depth_mask = settings.depth_mask,
                   .stencil_front_mask = settings.stencil_front_mask,
                   .stencil_back_mask = settings.stencil_back_mask};
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (!state.draw_framebuffer->DrawsTo(attachment)) continue;
    DrawBufferSettings& color = writes.colors[static_cast<size_t>(ColorIndex(attachment.point))];
    color = state.SettingsOf(attachment);
    if (attachment.image().format->is_integer_color()) color.blends = false;
    if (!color.blends) color.blend = {};
  }
  return writes;
}

}  // namespace texgate::hosting
