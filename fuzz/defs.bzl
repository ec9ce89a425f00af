"""The rules of a fuzz target. docs/fuzzing.md has the layout of its folder."""

load("//bazel:defs.bzl", "texgate_binary", "texgate_library")

# g++ has no libFuzzer, so there `//...` compiles a target's sources and skips the rest.
_NEEDS_LIBFUZZER = select({
    "//fuzz:libfuzzer": [],
    "//conditions:default": ["//fuzz:no_platform"],
})

# An export keeps its shared libraries in lib/. The older tag also serves the libraries' own needs.
_FIND_EXPORTED_LIBRARIES = ["-Wl,--disable-new-dtags,-rpath,$$ORIGIN/lib"]

def _options_file(name, options):
    lines = ["[libfuzzer]"] + ["{} = {}".format(*option) for option in sorted(options.items())]
    native.genrule(
        name = name + "_options",
        outs = [name + "_fuzzer.options"],
        cmd = "printf '%s\\n' {} >$@".format(" ".join(["'{}'".format(line) for line in lines])),
    )

def texgate_fuzzer(
        name,
        srcs,
        deps,
        runs = 2000,
        options = {},
        to_script = "//fuzz/support:input_is_script",
        **attributes):
    """Declares the fuzz target of the folder fuzz/NAME.

    The rules are the library NAME, the libFuzzer program NAME_fuzzer, the converter NAME_to_script,
    and the tests NAME_replay_test (corpus/ and reproducers/) and NAME_runs_test.

    Args:
      name: The folder's name.
      srcs: Sources that define LLVMFuzzerTestOneInput.
      deps: What they need.
      runs: How many seeded runs the test makes. They should take a few seconds.
      options: libFuzzer's flags for every run, as in {"max_len": 4096}.
      to_script: A library that defines ToScript of fuzz/support/to_script.h.
      **attributes: For the library.
    """
    texgate_library(name = name, srcs = srcs, deps = deps, alwayslink = True, **attributes)

    _options_file(name, dict({"timeout": 60}, **options))

    texgate_binary(
        name = name + "_fuzzer",
        data = [name + "_fuzzer.options"],
        linkopts = ["-fsanitize=fuzzer"] + _FIND_EXPORTED_LIBRARIES,
        target_compatible_with = _NEEDS_LIBFUZZER,
        deps = [name],
    )

    texgate_binary(
        name = name + "_to_script",
        linkopts = _FIND_EXPORTED_LIBRARIES,
        target_compatible_with = _NEEDS_LIBFUZZER,
        deps = ["//fuzz/support:to_script_main", to_script],
    )

    inputs = native.glob(["corpus/*", "reproducers/*", name + ".dict"])
    for test, arguments in [("replay", []), ("runs", [str(runs)])]:
        native.sh_test(
            name = "{}_{}_test".format(name, test),
            size = "small",
            srcs = ["//fuzz:check_inputs"],
            args = ["$(rootpath {}_fuzzer)".format(name)] + arguments,
            data = [name + "_fuzzer", "//fuzz:options"] + inputs,
            target_compatible_with = _NEEDS_LIBFUZZER,
        )
