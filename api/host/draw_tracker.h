// Remembers what the host was last told to bind, and so what is dirty.
#ifndef TEXGATE_API_HOST_DRAW_TRACKER_H_
#define TEXGATE_API_HOST_DRAW_TRACKER_H_

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "api/context.h"
#include "api/host/bindings.h"
#include "texgate/draw.h"

namespace texgate::hosting {

class DrawTracker {
 public:
  // Whether the last report was of this very program, which is still declared and valid.
  bool Knows(const State& state, const tg_program& program) const;
  // Whether no call was made since that report.
  bool IsCurrent(const State& state) const { return calls_ == state.shared->calls; }
  // That report again, with nothing dirty.
  const tg_draw_state& Repeat();

  // For the declared program, which has passed its checks. If memory runs out, what was dirty still
  // is.
  const tg_draw_state& Report(Context& context, bool compute);

  // The program or the surface is about to change.
  void Outdate() { knows_program_ = false; }
  void MarkDirty();

 private:
  // Equal only if the unit's binding is, and far cheaper to get.
  struct UnitVersion {
    const UniformType* type = nullptr;
    uint64_t caps = 0;
    uint64_t texture = 0;
    uint64_t texture_changes = 0;
    uint64_t sampler = 0;
    uint64_t sampler_changes = 0;

    bool operator==(const UnitVersion&) const = default;
  };
  struct TextureUnit {
    UnitVersion version;
    std::optional<TextureBinding> last;
    uint64_t listing = 0;  // The latest that has it.
    tg_sampler_state sampler = {};
    tg_texture_binding told = {};
  };
  struct ImageUnit {
    std::optional<ImageUnitBinding> last;
    uint64_t listing = 0;
    tg_image_binding told = {};
  };

  void MakeRoom(Context& context);
  void ListUnits(const Program& program);
  // Both return whether the unit is dirty.
  bool ReportTexture(const State& state, const Program::Uniform& sampler);
  bool ReportImage(const State& state, const Program::Uniform& image);
  bool Describe(const State& state, const Program::Uniform& sampler, TextureUnit& unit);
  void ReportTargets(Context& context);
  void ReportSettings(const State& state);
  void DescribeAttachments();

  // By unit, and null until one is used. The host has pointers into them.
  std::vector<std::unique_ptr<TextureUnit>> texture_units_;
  std::vector<std::unique_ptr<ImageUnit>> image_units_;
  std::optional<Targets> targets_;
  std::optional<Writes> writes_;
  bool knows_area_ = false;

  // At the last report.
  bool knows_program_ = false;
  bool compute_ = false;
  uint64_t calls_ = 0;  // Of the share group.
  uint64_t setting_calls_ = 0;
  uint64_t caps_revision_ = 0;
  uint64_t attachments_revision_ = 0;

  uint64_t listings_ = 0;
  std::vector<Program::Uniform> used_;  // Those of the program that are the first on their unit.

  std::vector<const tg_texture_binding*> textures_;
  std::vector<const tg_image_binding*> images_;
  std::array<tg_attachment, kMaxColorAttachments> color_room_ = {};
  std::array<const tg_attachment*, kMaxColorAttachments> colors_ = {};
  tg_attachment depth_ = {};
  tg_attachment stencil_ = {};
  tg_draw_state told_ = {};
};

}  // namespace texgate::hosting

#endif  // TEXGATE_API_HOST_DRAW_TRACKER_H_
