// One thread of the stress test: random calls on a few names that its whole group uses.
#ifndef TEXGATE_TESTS_THREADS_STRESS_WORKER_H_
#define TEXGATE_TESTS_THREADS_STRESS_WORKER_H_

#include <array>
#include <cstdint>
#include <initializer_list>
#include <mutex>
#include <optional>
#include <random>
#include <set>

#include "tests/threads/checked_backend.h"

namespace texgate::host {

struct StressGroup {
  size_t index;
  Context root;  // Never current: the workers' contexts share with it.
  std::array<char, 2> image_handles = {};
  std::mutex mutex = {};
  std::set<GLuint> generated = {};  // The names of textures that some worker holds.
};

// How often the invariants had something to judge.
struct StressTally {
  int pixels = 0;
  int labels = 0;
  int stores = 0;
  int storages = 0;
  int imports = 0;
  int diagnostics = 0;
};

// Every write gives an image's 2 x 2 corner one grey, with the group's own alpha, and a buffer or a
// label one value throughout. So a call that was not atomic, or reached another group, shows.
class StressWorker : private Host {
 public:
  StressWorker(CheckedBackend& backend, const Device& device, StressGroup& group, uint32_t seed);

  void Step();
  const Context& context() const { return *context_; }
  const StressTally& tally() const { return tally_; }

 private:
  bool WantsDiagnostics() const override { return true; }
  void Diagnose(const tg_diagnostic& diagnostic) override;

  uint32_t Below(size_t limit) { return static_cast<uint32_t>(random_() % limit); }
  GLuint SharedName();
  GLsizei Side() { return 2 << Below(2); }
  Rgba Color();
  // True if there was no error. Any but these, and the loss of a lost context, fails the test.
  bool Succeeded(std::initializer_list<GLenum> possible = {}) const;

  void ReplaceContext();
  void ResizeSurface();
  void Define();
  void Upload();
  void SetParameters();
  void GenerateMipmaps();
  void Attach();
  void Clear();
  void Read();
  void FillBuffer();
  void FetchVertices();
  void Relabel();
  void Delete();
  void GenerateName();
  void Render();
  void PrepareDraw();
  void AddOrRemoveImage();
  void UseImage();
  void ProvokeDiagnostic();

  CheckedBackend& backend_;
  const Device& device_;
  StressGroup& group_;
  std::mt19937 random_;
  std::optional<Context> context_;
  std::optional<tg_texture_binding> emitted_;  // What a host that heeds the dirty bits has bound.
  tg_enum emitted_filter_ = GL_NONE;
  GLuint own_name_ = 0;
  StressTally tally_;
};

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_THREADS_STRESS_WORKER_H_
