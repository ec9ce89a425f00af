"""A static library that holds all its dependencies, and shows the linker only its API."""

def _sealed_archive(ctx):
    archives = []
    link_arguments = []
    for linker_input in ctx.attr.library[CcInfo].linking_context.linker_inputs.to_list():
        for library in linker_input.libraries:
            archive = library.pic_static_library or library.static_library
            archives.append(archive)
            extent = "-Wl,--whole-archive" if library.alwayslink else "-Wl,--no-whole-archive"
            link_arguments += [extent, archive.path]

    ctx.actions.run(
        executable = "bash",
        arguments = [ctx.file._seal.path, ctx.outputs.out.path, ctx.file.exports_of.path] + link_arguments,
        inputs = archives + [ctx.file._seal, ctx.file.exports_of],
        outputs = [ctx.outputs.out],
        mnemonic = "SealArchive",
        use_default_shell_env = True,
    )

sealed_archive = rule(
    implementation = _sealed_archive,
    attrs = {
        "exports_of": attr.label(
            doc = "The shared library whose symbols stay global.",
            allow_single_file = True,
            mandatory = True,
        ),
        "library": attr.label(providers = [CcInfo], mandatory = True),
        "out": attr.output(mandatory = True),
        "_seal": attr.label(default = ":seal_archive", allow_single_file = True),
    },
)
