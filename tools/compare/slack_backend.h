// A backend that also works out how far each texel of a correct driver may be from its own.
#ifndef TEXGATE_TOOLS_COMPARE_SLACK_BACKEND_H_
#define TEXGATE_TOOLS_COMPARE_SLACK_BACKEND_H_

#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

#include "tools/script/failing_backend.h"

namespace texgate::compare {

// The slack of a texel is the error that each component may have: a part of 1, or of the value if
// that is larger. It is infinite where the texel is undefined or the driver's choice.
inline constexpr double kAnything = std::numeric_limits<double>::infinity();

// What storing a value in the format may cost.
Texel RoundingOf(Format format);

// Its base passes every request on.
class SlackBackend : public script::FailingBackend {
 public:
  struct Reading {
    Rect area;
    PixelDestination pixels;
    std::vector<Texel> slack;  // Row by row.
  };

  using FailingBackend::FailingBackend;

  // While it is set, whatever is written is undefined.
  void set_undefined(bool undefined) { undefined_ = undefined; }
  // No pixel buffer is known to hold the same on the driver until it is trusted.
  void Trust(const BufferStorage* buffer) { trusted_.insert(buffer); }
  void DistrustBuffers() { trusted_.clear(); }

  // Of colour, to client memory, since this was last asked.
  std::optional<Reading> TakeReading() { return std::exchange(reading_, std::nullopt); }
  bool IsDefined(ImageRef image);

  Status CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) override;
  Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) override;
  Status DefineImage(ImageRef image, const ImageDefinition& definition) override;
  Status DefineLevels(Storage& storage, const MipChain& chain, bool initialize) override;
  Status GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) override;
  Status Upload(ImageRef image, const Box& box, const PixelSource& pixels) override;
  Status Copy(ImageRef image, const CopyRegion& region) override;
  Status CopyImage(const ImageCopy& copy) override;
  Status Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) override;
  Status Fill(const FillRequest& request) override;
  Status Blit(const BlitRequest& request) override;
  void Invalidate(const Plane& plane, GLenum aspect, const Rect& area) override;

 private:
  struct Map {
    // Outside the map, all is undefined.
    Texel Get(int32_t x, int32_t y, int32_t layer) const;

    Image image;
    std::vector<Texel> slack;  // Empty if the image is not colour that can be read, or is large.
  };

  Map& MapOf(ImageRef image) { return maps_[{image.storage, image.index.level, image.index.face}]; }
  void Reset(ImageRef image, const Image& shape);
  void ResetChain(Storage& storage, const MipChain& chain, int first_level);
  // Sets each texel of the area to `slack(x, y, old)`, plus the rounding of its format.
  template <typename Slack>
  void Write(const Plane& plane, const Rect& area, Slack slack);
  void Spoil(const Plane& plane, const Rect& area);
  void WritePixels(ImageRef image, const Box& box, const PixelSource& pixels);
  void Move(const Map& from, int32_t layer, const Rect& area, const Plane& to, Offset offset);

  std::map<std::tuple<const Storage*, int32_t, int32_t>, Map> maps_;
  std::set<const BufferStorage*> trusted_;
  std::optional<Reading> reading_;
  bool undefined_ = false;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_SLACK_BACKEND_H_
