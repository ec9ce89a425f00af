workspace(name = "texgate")

# Bazel would download these two. The stand-ins forward to its native rules, so no network is needed.
local_repository(
    name = "rules_cc",
    path = "third_party/rules_cc",
)

local_repository(
    name = "rules_java",
    path = "third_party/rules_java",
)

new_local_repository(
    name = "khronos_registry",
    build_file_content = 'exports_files(["gl.xml"])',
    path = "/usr/share/khronos-api",
)
