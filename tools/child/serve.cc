#include "tools/child/serve.h"

#include <memory>
#include <optional>
#include <utility>
#include <variant>

#include "tools/child/dispatch.h"
#include "tools/child/message.h"
#include "tools/driver/driver_profile.h"
#include "tools/driver/egl_context.h"
#include "tools/driver/gl_functions.h"
#include "tools/script/directives.h"

namespace texgate::child {
namespace {

class Server {
 public:
  explicit Server(std::string library) : library_(std::move(library)) {}

  Message Answer(Message& message) {
    Request request = {};
    message.Take(request);
    Message reply;
    if (request == Request::kOpen) {
      driver::ContextRequest wanted = {.swiftshader_first = true};
      message.Take(wanted.api, wanted.extensions);
      if (const std::optional<driver::Failure> failure = Open(wanted, reply))
        reply.Put(failure->message);
    } else if (request == Request::kCall) {
      GlCall call;
      message.Take(call.name, call.suffix, call.arguments);
      const GlReply made = Dispatch(gl_->find.lookup(), std::move(call));
      reply.Put(made.fate, gl_->TakeError(), made.result, made.output);
    } else {
      Close();
    }
    return reply;
  }

 private:
  std::optional<driver::Failure> Open(const driver::ContextRequest& wanted, Message& reply) {
    Close();
    auto opened = driver::EglContext::Open(library_, wanted);
    if (auto* failure = std::get_if<driver::Failure>(&opened)) return std::move(*failure);
    context_ = std::move(std::get<0>(opened));
    auto read = driver::ReadDriverProfile(context_->lookup(), context_->has_surface());
    if (auto* failure = std::get_if<driver::Failure>(&read)) return std::move(*failure);
    auto& described = std::get<driver::DriverProfile>(read);
    if (!context_->has_surface()) (void)described.profile.SetSurface({.present = false});
    gl_.emplace(context_->lookup());
    gl_->TakeError();
    reply.Put(std::string(), script::DirectivesFor(described.profile), described.vendor,
              described.renderer, described.version, described.other_extensions,
              context_->requestable_extensions());
    return std::nullopt;
  }

  // Work that the driver has put off may crash too, and should do so before the next context.
  void Close() {
    if (gl_) Dispatch(gl_->find.lookup(), {.name = "glFinish", .suffix = ""});
    gl_.reset();
    context_.reset();
  }

  std::string library_;
  std::unique_ptr<driver::EglContext> context_;
  std::optional<driver::GlFunctions> gl_;
};

}  // namespace

void Serve(int socket, const std::string& library) {
  Server server(library);
  Message message;
  while (message.Receive(socket, std::nullopt) == Message::Arrival::kWhole &&
         server.Answer(message).Send(socket)) {
  }
}

}  // namespace texgate::child
