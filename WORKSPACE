workspace(name = "texgate")

load("//bazel:dependencies.bzl", "texgate_dependencies")

texgate_dependencies()
