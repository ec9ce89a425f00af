// Follows the calls of EGL, GLX and WGL: which context and surface each thread has.
#ifndef TEXGATE_TOOLS_TRACE_CONTEXTS_H_
#define TEXGATE_TOOLS_TRACE_CONTEXTS_H_

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "tools/audit/window.h"
#include "tools/trace/programs.h"
#include "tools/trace/record.h"
#include "tools/trace/shadow_set.h"
#include "tools/trace/testimony.h"

namespace texgate::trace {

inline constexpr size_t kMaxContexts = 256;  // At one time.

enum class Dialect : uint8_t { kEs, kEs1, kDesktop };

struct RecordedContext {
  Dialect dialect = Dialect::kEs;
  bool dialect_is_a_guess = false;
  int64_t display = 0;
  Testimony* testimony = nullptr;
  uint64_t testimony_revision = 0;
  std::optional<ShadowSet> shadows;  // For ES.
  std::shared_ptr<Programs> programs;
  std::shared_ptr<ProgramObject> program;  // The current one.
};

class Contexts {
 public:
  explicit Contexts(Lanes lanes) : lanes_(lanes) {}

  // Of a call of the window system.
  [[nodiscard]] Objection Hear(const Record& record);

  // Null if the record's thread has none. A recording that makes no context current is taken to
  // begin in a fresh one.
  RecordedContext* CurrentFor(const Record& record);

  // Whether a context was used whose creation the recording lacks.
  bool began_midway() const { return began_midway_; }
  // Whether calls may have been put down to the wrong context.
  bool lacks_threads() const { return lacks_threads_; }

 private:
  struct Request {
    Dialect dialect = Dialect::kEs;
    bool is_a_guess = true;
    Api api = Api::kEs20;
    int64_t shared = 0;
  };

  struct RecordedSurface {
    int64_t config = 0;
    bool has_colour_space = false;
  };

  Request RequestOf(const Record& record) const;
  std::shared_ptr<RecordedContext> Create(const Request& request, const Record& record);
  std::shared_ptr<RecordedContext> Presume(Dialect dialect, const Record& record);
  void MakeCurrent(const Record& record);
  audit::Window WindowFor(const Record& record) const;

  Lanes lanes_;
  // A driver may give each version that is asked for another device.
  std::map<Api, Testimony> testimonies_;
  std::map<int64_t, std::shared_ptr<RecordedContext>> contexts_;
  std::map<uint64_t, std::shared_ptr<RecordedContext>> current_;
  std::map<uint64_t, bool> binds_desktop_;
  std::map<int64_t, RecordedSurface> surfaces_;
  std::map<std::pair<int64_t, std::string>, int64_t> config_attributes_;
  std::shared_ptr<RecordedContext> implied_;
  bool any_made_current_ = false;
  bool began_midway_ = false;
  bool lacks_threads_ = false;
};

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_CONTEXTS_H_
