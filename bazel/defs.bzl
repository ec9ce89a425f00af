"""The project's C++ rules: the native ones, with its warnings and symbol visibility."""

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

COPTS = [
    "-Wall",
    "-Wextra",
    "-Wconversion",
    "-Werror",
    "-fvisibility=hidden",
]

C99_COPTS = COPTS + [
    "-std=c99",
    "-pedantic",
]

# Another workspace does not read our .bazelrc, and its compiler may warn of other things.
_GUEST_COPTS = [
    "-std=c++20",
    "-w",
    "-fvisibility=hidden",
    "-fvisibility-inlines-hidden",
]

def _copts():
    # The generic tuning clears a small struct with `rep stos`, which takes as long as a whole call.
    tuning = select({
        str(Label("//bazel:x86_64")): ["-mtune=skylake"],
        "//conditions:default": [],
    })
    return (COPTS if native.repository_name() == "@" else _GUEST_COPTS) + tuning

def texgate_library(name, copts = [], **attributes):
    # With its symbols hidden, it would be of no use as a shared library of its own.
    cc_library(name = name, copts = _copts() + copts, linkstatic = True, **attributes)

def texgate_binary(name, copts = [], **attributes):
    cc_binary(name = name, copts = _copts() + copts, **attributes)

def texgate_test(name, deps = [], size = "small", **attributes):
    cc_test(
        name = name,
        size = size,
        copts = _copts(),
        deps = deps + ["//third_party/system:gtest_main"],
        **attributes
    )
