// The child's side: it loads the driver, and makes the calls that it is sent.
#ifndef TEXGATE_TOOLS_CHILD_SERVE_H_
#define TEXGATE_TOOLS_CHILD_SERVE_H_

#include <string>

namespace texgate::child {

// Returns when the socket closes.
void Serve(int socket, const std::string& library);

}  // namespace texgate::child

#endif  // TEXGATE_TOOLS_CHILD_SERVE_H_
