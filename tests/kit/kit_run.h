// Runs the kit on the CPU backend, with some of its table changed.
#ifndef TEXGATE_TESTS_KIT_KIT_RUN_H_
#define TEXGATE_TESTS_KIT_KIT_RUN_H_

#include <functional>
#include <map>
#include <string>
#include <type_traits>

#include "texgate/backend_kit.h"

namespace texgate::kit {

// The functions that a changed table may pass its requests on to, with its own `self`.
const tg_backend& Cpu();

struct KitRun {
  using Messages = std::map<std::string, std::string>;  // By the name of the test.

  bool succeeded = false;
  tg_kit_totals totals = {};
  Messages passed;
  Messages failed;
  Messages skipped;
};

using Change = std::function<void(tg_backend&)>;

KitRun RunKit(const Change& change, const char* filter, uint64_t seed = 0);

// Has one function of the table change each request before the CPU backend gets it. The last of
// these that was made for a kind of request is the one in force.
template <typename Request, typename... Results>
Change Editing(tg_status (*tg_backend::*function)(void*, const Request*, Results...),
               std::type_identity_t<void (*)(Request&)> edit) {
  return [function, edit](tg_backend& table) {
    static void (*current_edit)(Request&) = nullptr;
    static tg_status (*original)(void*, const Request*, Results...) = nullptr;
    current_edit = edit;
    original = table.*function;
    table.*function = [](void* self, const Request* request, Results... results) {
      Request edited = *request;
      current_edit(edited);
      return original(self, &edited, results...);
    };
  };
}

// For an edit: a copy of what a request points to, which it then points to instead.
template <typename Part>
Part& Own(const Part*& part) {
  static Part copy;
  copy = *part;
  part = &copy;
  return copy;
}

}  // namespace texgate::kit

#endif  // TEXGATE_TESTS_KIT_KIT_RUN_H_
