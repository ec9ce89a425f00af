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
  // Whether the last report stands: it was of this very program, and nothing was called since.
  bool IsCurrent(const State& state, const tg_program& program) const;
  // That report again, with nothing dirty.
  const tg_draw_state& Repeat();

  // For the declared program, which has passed its checks. If memory runs out, what was dirty still
  // is.
  const tg_draw_state& Report(Context& context, bool compute);

  // The last report can no longer be repeated.
  void Outdate() { calls_.reset(); }
  void MarkDirty();

 private:
  struct TextureUnit {
    std::optional<TextureBinding> last;
    uint64_t report = 0;  // The latest that lists it.
    tg_sampler_state sampler = {};
    tg_texture_binding told = {};
  };
  struct ImageUnit {
    std::optional<ImageUnitBinding> last;
    uint64_t report = 0;
    tg_image_binding told = {};
  };

  void MakeRoom(Context& context);
  void ReportTexture(Context& context, const Program::Uniform& sampler);
  void ReportImage(Context& context, const Program::Uniform& image);
  void ReportFramebuffer(Context& context);

  // By unit, and null until one is used. The host has pointers into them.
  std::vector<std::unique_ptr<TextureUnit>> texture_units_;
  std::vector<std::unique_ptr<ImageUnit>> image_units_;
  std::optional<Targets> targets_;
  std::optional<Writes> writes_;
  bool knows_area_ = false;

  uint64_t reports_ = 0;
  std::optional<uint64_t> calls_;  // Of the share group, at the last report.
  bool compute_ = false;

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
