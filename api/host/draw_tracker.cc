#include "api/host/draw_tracker.h"

#include <algorithm>
#include <span>
#include <utility>

#include "api/bridge/values.h"

namespace texgate::hosting {
namespace {

using bridge::ToC;

tg_plane PlaneOf(const Texels& texels) {
  return {texels.storage, texels.index.face, texels.index.level, texels.layer, texels.layer_count};
}

// Null if there are no texels.
const tg_attachment* Fill(tg_attachment& room, const Texels& texels,
                          const DrawBufferSettings& writes) {
  room = {sizeof room, PlaneOf(texels), ToC(texels.image), {}, writes.blends, ToC(writes.blend)};
  std::copy(writes.mask.begin(), writes.mask.end(), room.mask);
  return texels.exist() ? &room : nullptr;
}

// Keeps another thread from freeing them while the host draws. There is room for it.
void Hold(Context& context, const Texels& texels) {
  if (texels.exist()) context.held().drawn.push_back(texels.owner.Lock());
}

template <typename Unit>
void MakeUnit(std::vector<std::unique_ptr<Unit>>& units, size_t index) {
  if (index >= units.size()) units.resize(index + 1);
  if (!units[index]) units[index] = std::make_unique<Unit>();
}

bool IsDeclared(const Program& declared, const tg_program& program) {
  if (std::ssize(declared.uniforms) != program.uniform_count ||
      std::ssize(declared.outputs) != program.output_count ||
      declared.declares_outputs != (program.outputs != nullptr))
    return false;
  if (program.uniform_count != 0 && (program.types == nullptr || program.units == nullptr))
    return false;
  for (size_t i = 0; i < declared.uniforms.size(); ++i) {
    const auto& [type, unit] = declared.uniforms[i];
    if (type->token != program.types[i] || static_cast<int32_t>(unit) != program.units[i])
      return false;
  }
  return std::equal(declared.outputs.begin(), declared.outputs.end(), program.outputs,
                    [](const OutputType* type, GLenum token) { return type->token == token; });
}

}  // namespace

bool DrawTracker::IsCurrent(const State& state, const tg_program& program) const {
  return calls_ == state.shared->calls && compute_ == program.compute &&
         IsDeclared(state.program, program);
}

const tg_draw_state& DrawTracker::Repeat() {
  if (std::exchange(told_.dirty, 0) == 0) return told_;
  for (const tg_texture_binding* texture : textures_) texture_units_[texture->unit]->told.dirty = 0;
  for (const tg_image_binding* image : images_) image_units_[image->unit]->told.dirty = 0;
  return told_;
}

void DrawTracker::MarkDirty() {
  for (const std::unique_ptr<TextureUnit>& unit : texture_units_) {
    if (unit) unit->last.reset();
  }
  for (const std::unique_ptr<ImageUnit>& unit : image_units_) {
    if (unit) unit->last.reset();
  }
  targets_.reset();
  writes_.reset();
  knows_area_ = false;
  Outdate();
}

void DrawTracker::MakeRoom(Context& context) {
  const std::span uniforms(context.state().program.uniforms);
  for (const auto& [type, unit] : uniforms) {
    if (type->is_image()) {
      MakeUnit(image_units_, unit);
    } else {
      MakeUnit(texture_units_, unit);
    }
  }
  textures_.reserve(uniforms.size());
  images_.reserve(uniforms.size());
  context.held().drawn.reserve(uniforms.size() + kMaxColorAttachments + 2);
}

const tg_draw_state& DrawTracker::Report(Context& context, bool compute) {
  context.held().drawn.clear();
  MakeRoom(context);
  ++reports_;
  textures_.clear();
  images_.clear();
  told_.size = sizeof told_;
  told_.dirty = 0;
  for (const Program::Uniform& uniform : context.state().program.uniforms) {
    if (uniform.type->is_image()) {
      ReportImage(context, uniform);
    } else {
      ReportTexture(context, uniform);
    }
  }
  told_.texture_count = textures_.size();
  told_.textures = textures_.data();
  told_.image_count = images_.size();
  told_.images = images_.data();
  if (!compute) ReportFramebuffer(context);
  calls_ = context.state().shared->calls;
  compute_ = compute;
  return told_;
}

void DrawTracker::ReportTexture(Context& context, const Program::Uniform& sampler) {
  TextureUnit& unit = *texture_units_[sampler.unit];
  if (std::exchange(unit.report, reports_) == reports_) return;
  textures_.push_back(&unit.told);
  TextureBinding now = TextureBindingOf(context.state(), sampler);
  const Texels& base = now.source.base;
  Hold(context, base);

  // A host may well have bound its fallback with a sampler of its own.
  if (unit.last && !unit.last->source.base.exist() && base.exist()) unit.last.reset();
  uint32_t dirty = 0;
  if (!unit.last || unit.last->source != now.source) dirty |= TG_DIRTY_STORAGE;
  if (!unit.last || unit.last->sampler != now.sampler) dirty |= TG_DIRTY_SAMPLER;
  if (!unit.last || unit.last->swizzle != now.swizzle) dirty |= TG_DIRTY_SWIZZLE;
  unit.told.dirty = dirty;
  if (dirty == 0) return;
  told_.dirty |= TG_DIRTY_TEXTURES;
  unit.sampler = ToC(now.sampler);
  unit.told = {.size = sizeof unit.told,
               .unit = static_cast<uint32_t>(sampler.unit),
               .dirty = dirty,
               .type = sampler.type->token,
               .target = TargetOf(sampler.type->texture).token,
               .fallback = !base.exist(),
               .storage = base.storage,
               .base = ToC(base.image),
               .base_level = base.index.level,
               .last_level = now.source.last_level,
               .stencil = now.source.stencil,
               .required_units = now.source.required_units,
               .buffer = base.buffer,
               .buffer_data = base.buffer_data,
               .buffer_offset = base.buffer_offset,
               .sampler = &unit.sampler,
               .swizzle = {now.swizzle[0], now.swizzle[1], now.swizzle[2], now.swizzle[3]}};
  unit.last = std::move(now);
}

void DrawTracker::ReportImage(Context& context, const Program::Uniform& image) {
  ImageUnit& unit = *image_units_[image.unit];
  if (std::exchange(unit.report, reports_) == reports_) return;
  images_.push_back(&unit.told);
  ImageUnitBinding now = ImageBindingOf(context.state(), image);
  Hold(context, now.texels);
  unit.told.dirty = 0;
  if (unit.last == now) return;
  told_.dirty |= TG_DIRTY_IMAGES;
  unit.told = {.size = sizeof unit.told,
               .unit = static_cast<uint32_t>(image.unit),
               .dirty = TG_DIRTY_STORAGE,
               .type = image.type->token,
               .fallback = !now.texels.exist(),
               .plane = PlaneOf(now.texels),
               .image = ToC(now.texels.image),
               .access = now.access,
               .format = now.format,
               .buffer = now.texels.buffer,
               .buffer_data = now.texels.buffer_data,
               .buffer_offset = now.texels.buffer_offset};
  unit.last = std::move(now);
}

void DrawTracker::ReportFramebuffer(Context& context) {
  const State& state = context.state();
  const Rect area = state.WritableArea();
  const bool discard = state.IsEnabled(GL_RASTERIZER_DISCARD);
  if (!std::exchange(knows_area_, true) || bridge::FromC(told_.area) != area ||
      told_.discard != discard)
    told_.dirty |= TG_DIRTY_AREA;
  told_.area = ToC(area);
  told_.discard = discard;

  Targets targets = TargetsOf(state);
  const Writes writes = WritesOf(state);
  for (const Texels& color : targets.colors) Hold(context, color);
  Hold(context, targets.depth);
  Hold(context, targets.stencil);
  if (targets_ != targets) told_.dirty |= TG_DIRTY_FRAMEBUFFER;
  if (writes_ != writes) told_.dirty |= TG_DIRTY_BLEND;
  if ((told_.dirty & (TG_DIRTY_FRAMEBUFFER | TG_DIRTY_BLEND)) == 0) return;

  told_.framebuffer = targets.framebuffer;
  told_.width = targets.bounds.width;
  told_.height = targets.bounds.height;
  told_.layers = targets.layers;
  told_.samples = targets.samples;
  told_.color_count = 0;
  for (size_t i = 0; i < colors_.size(); ++i) {
    colors_[i] = Fill(color_room_[i], targets.colors[i], writes.colors[i]);
    if (colors_[i] != nullptr) told_.color_count = i + 1;
  }
  told_.colors = colors_.data();
  told_.depth = Fill(depth_, targets.depth, {});
  told_.stencil = Fill(stencil_, targets.stencil, {});
  told_.depth_mask = writes.depth_mask;
  told_.stencil_front_mask = writes.stencil_front_mask;
  told_.stencil_back_mask = writes.stencil_back_mask;
  targets_ = std::move(targets);
  writes_ = writes;
}

}  // namespace texgate::hosting
