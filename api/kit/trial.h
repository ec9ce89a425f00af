// One run of one test: it makes each request of both backends, and keeps a record of them.
#ifndef TEXGATE_API_KIT_TRIAL_H_
#define TEXGATE_API_KIT_TRIAL_H_

#include <array>
#include <deque>
#include <string>

#include "api/kit/claims.h"
#include "api/kit/random.h"
#include "api/kit/twin.h"
#include "core/backend.h"

namespace texgate::kit {

// Thrown to end a test early.
struct Failure {
  std::string message;
};
struct Skip {
  std::string reason;
};

// Every request's storages are Twins. One that does not succeed fails the test.
class Trial {
 public:
  Trial(Backend& subject, Backend& reference, const Claims& claims, const Random& random)
      : backends_{&subject, &reference}, claims_(claims), random_(random) {}

  const Claims& claims() const { return claims_; }
  Random& random() { return random_; }
  Backend& backend(Side side) { return *backends_[side]; }

  // It lasts as long as the trial.
  Twin& NewStorage(TextureType type);

  // Both skip the test if the image is beyond the hardware's limits.
  void DefineImage(ImageRef image, const ImageDefinition& definition);
  void DefineLevels(Twin& twin, const MipChain& chain, bool initialize);

  void GenerateMipmaps(Twin& twin, const MipChain& chain, bool decode_srgb);
  void Upload(ImageRef image, const Box& box, const PixelSource& pixels);
  void Copy(ImageRef image, const CopyRegion& region);
  void CopyImage(const ImageCopy& copy);
  void Fill(const FillRequest& request);
  void Blit(const BlitRequest& request);
  void Invalidate(const Plane& plane, GLenum aspect, const Rect& area);

  // These two ask one side, and are left out of the record unless they fail.
  void Read(Side side, const Plane& plane, const Rect& area, const PixelDestination& pixels);
  Texel Sample(Side side, SampleRequest request);

  void Require(Side side, const Status& status, const std::string& request) const;
  // The message gains the requests so far.
  [[noreturn]] void Fail(const std::string& message) const;

  // The test goes on, but can no longer pass.
  void NoteUnseen(const std::string& reason) {
    if (unseen_.empty()) unseen_ = reason;
  }
  const std::string& unseen() const { return unseen_; }

 private:
  template <typename Operation>
  void OnBoth(const std::string& request, const Operation& operation);
  void CheckFits(TextureType type, const Image& image) const;

  std::array<Backend*, 2> backends_;
  const Claims& claims_;
  Random random_;
  std::deque<Twin> twins_;
  std::string record_;
  std::string unseen_;
};

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_TRIAL_H_
