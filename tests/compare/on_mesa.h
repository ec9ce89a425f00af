// A test that has Mesa's llvmpipe as the system's driver, and a faulty library over that.
#ifndef TEXGATE_TESTS_COMPARE_ON_MESA_H_
#define TEXGATE_TESTS_COMPARE_ON_MESA_H_

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>

#include "tests/cli/texgate_command.h"

namespace texgate::cli {

inline constexpr const char* kFaultyEgl = "tests/compare/libfaulty_egl.so";

// Only children load a driver, so each reads the environment afresh.
class OnMesa : public ::testing::Test {
 protected:
  OnMesa() {
    setenv("__EGL_VENDOR_LIBRARY_FILENAMES", "/usr/share/glvnd/egl_vendor.d/50_mesa.json", 1);
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);
    setenv("GALLIUM_DRIVER", "llvmpipe", 1);
    setenv("MESA_SHADER_CACHE_DIR", ::testing::TempDir().c_str(), 1);
    Plant("");
  }

  // As faulty_egl.c spells it.
  static void Plant(const char* fault) { setenv("TEXGATE_FAULT", fault, 1); }
};

}  // namespace texgate::cli

#endif  // TEXGATE_TESTS_COMPARE_ON_MESA_H_
