"""What a workspace with no network needs before Bazel 4 compiles any C or C++."""

def _stand_in(ctx):
    texgate = ctx.path(ctx.attr._workspace).dirname
    for entry in texgate.get_child("third_party").get_child(ctx.name).readdir():
        ctx.symlink(entry, entry.basename)

_stand_in_repository = repository_rule(
    implementation = _stand_in,
    attrs = {"_workspace": attr.label(default = Label("//:WORKSPACE"))},
    local = True,
)

# buildifier: disable=unnamed-macro
def texgate_dependencies():
    """Stands in for rules_cc and rules_java, which Bazel would download, unless they are declared.

    The stand-ins forward to the native rules.
    """
    for name in ["rules_cc", "rules_java"]:
        if not native.existing_rule(name):
            _stand_in_repository(name = name)
