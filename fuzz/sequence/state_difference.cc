#include "fuzz/sequence/state_difference.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "api/diagnosis/wording.h"

namespace texgate::fuzz {
namespace {

// A NaN that was set equals itself.
bool Same(double a, double b) { return std::bit_cast<uint64_t>(a) == std::bit_cast<uint64_t>(b); }

template <typename T, size_t kSize>
bool Same(const std::array<T, kSize>& a, const std::array<T, kSize>& b);
template <typename T>
bool Same(const std::vector<T>& a, const std::vector<T>& b);
template <typename T>
bool Same(const Ref<T>& a, const Ref<T>& b);

// Padding may make equal values differ, but never the other way round.
template <typename T>
bool SameBytes(const T& a, const T& b) {
  return std::memcmp(static_cast<const void*>(&a), static_cast<const void*>(&b), sizeof a) == 0;
}

bool Same(const TextureParameters& a, const TextureParameters& b) {
  // Nearly always their very bytes are the same, and that is far quicker to tell.
  if (SameBytes(a, b)) return true;
  return std::all_of(AllParameters().begin(), AllParameters().end(), [&](const ParameterInfo& row) {
    if (row.choice != nullptr) return a.*row.choice == b.*row.choice;
    if (row.integer != nullptr) return a.*row.integer == b.*row.integer;
    return row.real != nullptr ? Same(a.*row.real, b.*row.real) : Same(a.*row.color, b.*row.color);
  });
}

bool Same(const Sampler& a, const Sampler& b) {
  return a.name == b.name && a.label == b.label && Same(a.parameters, b.parameters);
}

bool Same(const Buffer& a, const Buffer& b) {
  const auto fields = [](const Buffer& of) {
    return std::tie(of.name, of.holds_indices, of.usage, of.size, of.mapping.access,
                    of.mapping.offset, of.mapping.length, of.label);
  };
  return fields(a) == fields(b) && !a.storage == !b.storage;
}

bool Same(const Renderbuffer& a, const Renderbuffer& b) {
  const auto fields = [](const Renderbuffer& of) {
    return std::tie(of.name, of.internalformat, of.image, of.implicit_samples, of.revision,
                    of.imported, of.label);
  };
  return fields(a) == fields(b) && !a.storage == !b.storage;
}

bool Same(const Texture& a, const Texture& b) {
  const auto fields = [](const Texture& of) {
    const BufferView& view = of.buffer_view();
    return std::tuple(of.id(), of.type(), of.revision(), of.imported(), !of.storage(),
                      std::string_view{of.label}, view.format, view.offset, view.size);
  };
  // The revision stands for the other images.
  return fields(a) == fields(b) && a.base_image() == b.base_image() &&
         Same(a.parameters(), b.parameters()) &&
         Same(a.buffer_view().buffer, b.buffer_view().buffer);
}

bool Same(const Attachment& a, const Attachment& b) {
  const auto fields = [](const Attachment& of) {
    return std::tie(of.point, of.index, of.layer, of.layered, of.texture_samples);
  };
  return fields(a) == fields(b) && Same(a.texture, b.texture) &&
         Same(a.renderbuffer, b.renderbuffer);
}

bool Same(const Framebuffer& a, const Framebuffer& b) {
  return a.id() == b.id() && a.label == b.label && a.draw_mask() == b.draw_mask() &&
         a.ReadBuffer() == b.ReadBuffer() && SameBytes(a.defaults(), b.defaults()) &&
         std::equal(a.attachments().begin(), a.attachments().end(), b.attachments().begin(),
                    b.attachments().end(),
                    [](const Attachment& x, const Attachment& y) { return Same(x, y); });
}

bool Same(const TextureUnit& a, const TextureUnit& b) {
  return Same(a.textures, b.textures) && Same(a.sampler, b.sampler);
}

bool Same(const ImageUnit& a, const ImageUnit& b) {
  const auto fields = [](const ImageUnit& of) {
    return std::tie(of.level, of.layered, of.layer, of.access, of.format);
  };
  return fields(a) == fields(b) && Same(a.texture, b.texture);
}

bool Same(const DrawBufferSettings& a, const DrawBufferSettings& b) {
  const auto without_color = [](DrawBufferSettings settings) {
    settings.blend.color = {};
    return settings;
  };
  return a == b || (without_color(a) == without_color(b) && Same(a.blend.color, b.blend.color));
}

static_assert(std::has_unique_object_representations_v<PixelStore> &&
              std::has_unique_object_representations_v<FramebufferDefaults> &&
              std::has_unique_object_representations_v<Program::Uniform>);

bool Same(const Settings& a, const Settings& b) {
  const auto fields = [](const Settings& of) {
    return std::tie(of.switches, of.depth_mask, of.stencil_front_mask, of.stencil_back_mask,
                    of.scissor, of.clear_stencil, of.mipmap_hint, of.derivative_hint,
                    of.active_unit);
  };
  return fields(a) == fields(b) && SameBytes(a.unpack, b.unpack) && SameBytes(a.pack, b.pack) &&
         Same(a.draw_buffers, b.draw_buffers) && Same(a.clear_color, b.clear_color) &&
         Same(a.clear_depth, b.clear_depth);
}

bool Same(const Program::Uniform& a, const Program::Uniform& b) { return SameBytes(a, b); }

bool Same(const Program& a, const Program& b) {
  return Same(a.uniforms, b.uniforms) && a.outputs == b.outputs &&
         a.declares_outputs == b.declares_outputs;
}

template <typename Range>
bool SameElements(const Range& a, const Range& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](const auto& x, const auto& y) { return Same(x, y); });
}
template <typename T, size_t kSize>
bool Same(const std::array<T, kSize>& a, const std::array<T, kSize>& b) {
  return SameElements(a, b);
}
template <typename T>
bool Same(const std::vector<T>& a, const std::vector<T>& b) {
  return SameElements(a, b);
}
template <typename T>
bool Same(const Ref<T>& a, const Ref<T>& b) {
  return a && b ? Same(*a, *b) : a == b;
}

bool SameUnderName(const State& one, const State& other, ObjectName object) {
  return State::WithNames(one, object.kind, [&](const auto& names) {
    return State::WithNames(other, object.kind, [&](const auto& others) {
      if constexpr (std::is_same_v<decltype(names), decltype(others)>) {
        return names.InUse(object.name) == others.InUse(object.name) &&
               names.NextUnused() == others.NextUnused() &&
               Same(names.Share(object.name), others.Share(object.name));
      }
      return false;
    });
  });
}

}  // namespace

std::string FirstDifference(const State& one, const State& other,
                            std::span<const ObjectName> named) {
  for (const ObjectName object : named) {
    if (!SameUnderName(one, other, object)) return diagnosis::Text(object);
  }
  if (one.caps.revision() != other.caps.revision()) return "the enabled extensions";
  if (!Same(one.settings, other.settings)) return "a setting";
  if (!Same(one.default_textures, other.default_textures)) return "a default texture";
  if (!Same(one.units, other.units)) return "a texture unit";
  if (!Same(one.image_units, other.image_units)) return "an image unit";
  if (!Same(one.program, other.program)) return "the program";
  if (!Same(one.default_framebuffer, other.default_framebuffer)) return "the window";
  if (!Same(one.draw_framebuffer, other.draw_framebuffer)) return "the draw framebuffer";
  if (!Same(one.read_framebuffer, other.read_framebuffer)) return "the read framebuffer";
  if (!Same(one.renderbuffer, other.renderbuffer)) return "the bound renderbuffer";
  if (!Same(one.buffers, other.buffers)) return "a bound buffer";
  if (one.debug.groups.size() != other.debug.groups.size()) return "the debug groups";
  if (one.shared->device->images.UnusedHandle() != other.shared->device->images.UnusedHandle())
    return "the EGL images";
  return {};
}

}  // namespace texgate::fuzz
