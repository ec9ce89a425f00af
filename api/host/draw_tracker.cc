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

constexpr size_t kMostAttachments = kMaxColorAttachments + 2;

// Keeps another thread from freeing them while the host draws.
std::shared_ptr<void> Hold(const Texels& texels) {
  return texels.exist() ? texels.owner.Lock() : nullptr;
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
  return std::equal(declared.given_types.begin(), declared.given_types.end(), program.types) &&
         std::equal(declared.given_units.begin(), declared.given_units.end(), program.units) &&
         std::equal(declared.outputs.begin(), declared.outputs.end(), program.outputs,
                    [](const OutputType* type, GLenum token) { return type->token == token; });
}

}  // namespace

bool DrawTracker::Knows(const State& state, const tg_program& program) const {
  return knows_program_ && compute_ == program.compute && caps_revision_ == state.caps.revision() &&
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
  used_.reserve(uniforms.size());
  context.held().drawn.reserve(uniforms.size() + kMostAttachments);
}

void DrawTracker::ListUnits(const Program& program) {
  ++listings_;
  used_.clear();
  textures_.clear();
  images_.clear();
  const auto list = [&](const Program::Uniform& uniform, auto& unit, auto& told) {
    if (std::exchange(unit.listing, listings_) == listings_) return;
    used_.push_back(uniform);
    told.push_back(&unit.told);
  };
  for (const Program::Uniform& uniform : program.uniforms) {
    if (uniform.type->is_image()) {
      list(uniform, *image_units_[uniform.unit], images_);
    } else {
      list(uniform, *texture_units_[uniform.unit], textures_);
    }
  }
  told_.size = sizeof told_;
  told_.texture_count = textures_.size();
  told_.textures = textures_.data();
  told_.image_count = images_.size();
  told_.images = images_.data();
}

const tg_draw_state& DrawTracker::Report(Context& context, bool compute) {
  const State& state = context.state();
  // It has a place for each unit, and then the attachments. Most calls empty it.
  std::vector<std::shared_ptr<void>>& held = context.held().drawn;
  const bool afresh = !knows_program_ || held.empty();
  if (afresh) {
    held.clear();
    MakeRoom(context);
    ListUnits(state.program);
    held.resize(used_.size() + 1);
  }
  told_.dirty = 0;
  for (size_t i = 0; i < used_.size(); ++i) {
    const Program::Uniform& uniform = used_[i];
    if (uniform.type->is_image()) {
      if (ReportImage(state, uniform) || afresh)
        held[i] = Hold(image_units_[uniform.unit]->last->texels);
    } else if (ReportTexture(state, uniform) || afresh) {
      held[i] = Hold(texture_units_[uniform.unit]->last->source.base);
    }
  }
  // Another context of the group may have redefined an attachment.
  const uint64_t attachments = state.draw_framebuffer->ImagesRevision();
  if (!compute) {
    const bool retargeted = afresh || attachments != attachments_revision_;
    if (retargeted) ReportTargets(context);
    if (retargeted || setting_calls_ != context.setting_calls()) ReportSettings(state);
    if ((told_.dirty & (TG_DIRTY_FRAMEBUFFER | TG_DIRTY_BLEND)) != 0) DescribeAttachments();
  }
  setting_calls_ = context.setting_calls();
  knows_program_ = true;
  compute_ = compute;
  calls_ = state.shared->calls;
  caps_revision_ = state.caps.revision();
  attachments_revision_ = attachments;
  return told_;
}

inline bool DrawTracker::ReportTexture(const State& state, const Program::Uniform& sampler) {
  TextureUnit& unit = *texture_units_[sampler.unit];
  const Texture& texture = state.TextureOn(sampler.unit, sampler.type->texture);
  const Sampler* object = state.units[sampler.unit].sampler.get();
  const UnitVersion version = {sampler.type,
                               state.caps.revision(),
                               texture.serial(),
                               texture.revision() + texture.parameter_changes(),
                               object != nullptr ? object->serial() : 0,
                               object != nullptr ? object->parameter_changes : 0};
  // A buffer changes without telling its textures.
  if (version == unit.version && unit.last && texture.type() != TextureType::kBuffer) {
    unit.told.dirty = 0;
    return false;
  }
  unit.version = version;
  return Describe(state, sampler, unit);
}

bool DrawTracker::Describe(const State& state, const Program::Uniform& sampler, TextureUnit& unit) {
  TextureBinding now = TextureBindingOf(state, sampler);
  const Texels& base = now.source.base;
  // A host may well have bound its fallback with a sampler of its own.
  if (unit.last && !unit.last->source.base.exist() && base.exist()) unit.last.reset();
  uint32_t dirty = 0;
  if (!unit.last || unit.last->source != now.source) dirty |= TG_DIRTY_STORAGE;
  if (!unit.last || unit.last->sampler != now.sampler) dirty |= TG_DIRTY_SAMPLER;
  if (!unit.last || unit.last->swizzle != now.swizzle) dirty |= TG_DIRTY_SWIZZLE;
  unit.told.dirty = dirty;
  if (dirty == 0) return false;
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
  return true;
}

bool DrawTracker::ReportImage(const State& state, const Program::Uniform& image) {
  ImageUnit& unit = *image_units_[image.unit];
  ImageUnitBinding now = ImageBindingOf(state, image);
  unit.told.dirty = 0;
  if (unit.last == now) return false;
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
  return true;
}

void DrawTracker::ReportTargets(Context& context) {
  Targets targets = TargetsOf(context.state());
  std::vector<std::shared_ptr<void>>& held = context.held().drawn;
  held.resize(used_.size());
  for (const Texels& color : targets.colors) {
    if (color.exist()) held.push_back(Hold(color));
  }
  held.push_back(Hold(targets.depth));
  held.push_back(Hold(targets.stencil));
  if (targets_ == targets) return;
  told_.dirty |= TG_DIRTY_FRAMEBUFFER;
  targets_ = std::move(targets);
}

void DrawTracker::ReportSettings(const State& state) {
  const Rect area = state.WritableArea();
  const bool discard = state.IsEnabled(GL_RASTERIZER_DISCARD);
  if (!std::exchange(knows_area_, true) || bridge::FromC(told_.area) != area ||
      told_.discard != discard)
    told_.dirty |= TG_DIRTY_AREA;
  told_.area = ToC(area);
  told_.discard = discard;

  const Writes writes = WritesOf(state);
  if (writes_ == writes) return;
  told_.dirty |= TG_DIRTY_BLEND;
  writes_ = writes;
}

void DrawTracker::DescribeAttachments() {
  const Targets& targets = *targets_;
  const Writes& writes = *writes_;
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
}

}  // namespace texgate::hosting
