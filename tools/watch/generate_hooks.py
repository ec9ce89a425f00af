"""Writes a macro call for each function of OpenGL ES and its extensions, from the Khronos registry.

Usage: generate_hooks.py GL_XML OUT
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

MOST_PARAMETERS = 15

# Only how a value is passed matters, so that few signatures are compiled.
SPELLINGS = {
    "void": ["void"],
    "float": ["GLfloat", "GLclampf"],
    "uint8_t": ["GLboolean", "GLubyte"],
    "int32_t": ["GLint", "GLsizei", "GLfixed"],
    "uint32_t": ["GLenum", "GLuint", "GLbitfield"],
    "int64_t": ["GLint64", "GLint64EXT", "GLuint64", "GLuint64EXT"],
    "intptr_t": ["GLintptr", "GLsizeiptr"],
    "Address": ["GLeglImageOES", "GLeglClientBufferEXT"],
}
TYPES = {name: spelling for spelling, names in SPELLINGS.items() for name in names}


def type_of(declaration: ElementTree.Element) -> str | None:
    text = "".join(declaration.itertext())
    if "*" in text or "[" in text:
        return "Address"
    return TYPES.get(declaration.findtext("ptype", "void"))


def required(blocks: list[ElementTree.Element]) -> set[str]:
    return {
        command.attrib["name"]
        for block in blocks
        for requirement in block.findall("require")
        if requirement.get("api", "gles2") == "gles2"
        for command in requirement.findall("command")
    }


def rows(registry: ElementTree.Element) -> list[str]:
    core = required(registry.findall("feature[@api='gles2']"))
    extensions = registry.findall("extensions/extension")
    wanted = core | required([e for e in extensions if "gles2" in e.attrib["supported"].split("|")])
    lines = {}
    for command in registry.findall("commands/command"):
        name = command.findtext("proto/name", "")
        result, *parameters = map(type_of, command.findall("proto") + command.findall("param"))
        # The few of other types have no bearing on textures, and are left alone.
        if name not in wanted or result in (None, "float") or None in parameters:
            continue
        if len(parameters) <= MOST_PARAMETERS:
            declared = ", ".join(f"{each} a{i}" for i, each in enumerate(parameters))
            passed = "".join(f", a{i}" for i in range(len(parameters)))
            kind = "CORE" if name in core else "EXTENSION"
            lines[name] = f"TEXGATE_{kind}_HOOK({name}, {result}, ({declared}){passed})\n"
    return [line for _, line in sorted(lines.items())]


if __name__ == "__main__":
    source, target = sys.argv[1:]
    Path(target).write_text("".join(rows(ElementTree.parse(source).getroot())))
