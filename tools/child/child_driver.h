// A real driver that runs in a child process, so that its crash or hang is only an answer.
#ifndef TEXGATE_TOOLS_CHILD_CHILD_DRIVER_H_
#define TEXGATE_TOOLS_CHILD_CHILD_DRIVER_H_

#include <sys/types.h>

#include <chrono>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "tools/child/gl.h"
#include "tools/driver/driver_profile.h"
#include "tools/driver/egl_context.h"

namespace texgate::child {

class Message;

struct OpenedContext {
  driver::DriverProfile described;
  std::vector<std::string> requestable = {};  // Extensions that are off unless asked for; no "GL_".
};

// The child is a fork, so the process must have no other threads. It has one context at a time.
class ChildDriver : public Gl {
 public:
  // A call that takes longer than `patience` hangs.
  ChildDriver(std::string library, std::chrono::milliseconds patience)
      : library_(std::move(library)), patience_(patience) {}
  ChildDriver(const ChildDriver&) = delete;
  ChildDriver& operator=(const ChildDriver&) = delete;
  ~ChildDriver() override { Stop(); }

  // A fresh context in place of the last, in a new child if the last has died.
  std::variant<OpenedContext, driver::Failure> Open(const driver::ContextRequest& request);

  // Once one has crashed or hung, so do all until the next Open.
  GlReply Make(const GlCall& call) override;

  // Finishes the context's work, and destroys it.
  GlReply::Fate Close();

  // Has the next context start in a new child, free of what the driver did to its memory.
  void Stop();

  const std::string& library() const { return library_; }
  // What became of the last child that died: "crashes (Segmentation fault)".
  const std::string& death() const { return death_; }

 private:
  bool Start();
  bool Exchange(Message& message, std::chrono::milliseconds patience);
  int Reap();

  std::string library_;
  std::chrono::milliseconds patience_;
  pid_t child_ = -1;
  int socket_ = -1;
  GlReply::Fate fate_ = GlReply::Fate::kCrashed;
  std::string death_;
};

}  // namespace texgate::child

#endif  // TEXGATE_TOOLS_CHILD_CHILD_DRIVER_H_
