"""The project's C++ rules: the native ones, with its warnings and symbol visibility."""

load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

COPTS = [
    "-Wall",
    "-Wextra",
    "-Wconversion",
    "-Werror",
    "-fvisibility=hidden",
]

def texgate_library(name, copts = [], **attributes):
    cc_library(name = name, copts = COPTS + copts, **attributes)

def texgate_binary(name, copts = [], **attributes):
    cc_binary(name = name, copts = COPTS + copts, **attributes)

def texgate_test(name, deps = [], size = "small", **attributes):
    cc_test(
        name = name,
        size = size,
        copts = COPTS,
        deps = deps + ["//third_party/system:gtest_main"],
        **attributes
    )
