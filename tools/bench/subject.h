// What is measured: texgate, or a peer.
#ifndef TEXGATE_TOOLS_BENCH_SUBJECT_H_
#define TEXGATE_TOOLS_BENCH_SUBJECT_H_

#include <functional>
#include <string>

#include "tools/bench/row.h"

namespace texgate::bench {

struct Subject {
  std::string name;
  // Makes a context, gives its functions to `use`, and destroys it. Returns why not, or nothing.
  std::function<std::string(const std::function<void(const Gl&)>& use)> with_context;
  bool no_error = false;
};

// `library` is a libtexgate.so. Its contexts have the CPU backend.
Subject Texgate(const std::string& library);
// `library` is a libEGL.so.
Subject Peer(const std::string& name, const std::string& library, bool no_error);

// The version and renderer of a peer.
std::string Describe(const Gl& gl);

}  // namespace texgate::bench

#endif  // TEXGATE_TOOLS_BENCH_SUBJECT_H_
