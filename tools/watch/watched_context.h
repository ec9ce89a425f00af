// One context of the program: takes each call to texgate, and to the driver.
#ifndef TEXGATE_TOOLS_WATCH_WATCHED_CONTEXT_H_
#define TEXGATE_TOOLS_WATCH_WATCHED_CONTEXT_H_

#include <memory>
#include <mutex>
#include <optional>

#include "tools/audit/shadow.h"
#include "tools/watch/facade.h"
#include "tools/watch/hook.h"
#include "tools/watch/live_driver.h"
#include "tools/watch/live_programs.h"
#include "tools/watch/referee.h"
#include "tools/watch/reporter.h"

namespace texgate::watch {

// Of the contexts that share objects.
struct Sharing {
  std::shared_ptr<audit::Family> family = std::make_shared<audit::Family>();
  std::shared_ptr<audit::Family> mirrored = std::make_shared<audit::Family>();
  KnownPrograms programs;
};

class WatchedContext {
 public:
  using Lock = std::unique_lock<std::mutex>;

  // Of the thread's context, which has had no call yet. Null, with a note, if it is not usable.
  static std::shared_ptr<WatchedContext> OfCurrent(Reporter& reporter,
                                                   const std::shared_ptr<Sharing>& sharing,
                                                   bool no_error);

  WatchedContext(Reporter& reporter, std::shared_ptr<Sharing> sharing,
                 const driver::DriverProfile& real, bool no_error);

  void SetWindow(const audit::Window& window);
  void Follow(audit::Bearing bearing, Arguments arguments);
  // Lets go of the lock while the driver works.
  int64_t Intercept(const GlCall& call, Lock& lock);

 private:
  int64_t Judge(const GlCall& call, const audit::Made& made, Lock& lock);
  Referee::Answer PassOn(const GlCall& call, const audit::Made& made, const audit::Ruling& ruling,
                         Lock& lock);

  Reporter& reporter_;
  std::shared_ptr<Sharing> sharing_;
  bool enforces_;
  LiveDriver driver_;
  LivePrograms programs_;
  std::optional<Facade> facade_;
  audit::Lane lane_;
  std::optional<audit::Shadow> shadow_;
  std::optional<Referee> referee_;
};

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_WATCHED_CONTEXT_H_
