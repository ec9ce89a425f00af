"""Writes the C++ tables of token and extension names, from the Khronos registry.

Usage: generate_names.py GL_XML GL_H TOKEN_NAMES_OUT REGISTRY_OUT
"""

import re
import sys
from pathlib import Path
from xml.etree import ElementTree

# Smaller values mean something different to each parameter, so they have no one name.
SMALLEST_UNAMBIGUOUS = 0x200

# Where extensions spell one token in several ways.
PREFERRED_VENDORS = ("GL_OES", "GL_KHR", "GL_EXT")

# Tokens that WebGL's extensions repeat under a name of their own.
WEBGL_ALIASES = {
    f"GL_{name}_WEBGL": f"GL_{name}"
    for name in [
        "DEPTH_STENCIL_TEXTURE_MODE",
        "MAX_COLOR_ATTACHMENTS",
        "MAX_DRAW_BUFFERS",
        "STENCIL_INDEX",
        "UNSIGNED_INT_24_8",
        *(f"{stem}{index}" for stem in ("COLOR_ATTACHMENT", "DRAW_BUFFER") for index in range(16)),
    ]
} | {"GL_COMPRESSED_RGB_ETC1_WEBGL": "GL_ETC1_RGB8_OES"}


def read_tokens(registry: ElementTree.Element) -> dict[str, int]:
    return {
        token.attrib["name"]: int(token.attrib["value"], 0)
        for token in registry.findall("enums/enum")
        if token.get("api", "gles2") == "gles2"
    }


def read_webgl_tokens(header: str) -> dict[str, int]:
    return {name: int(value, 0) for name, value in re.findall(r"#define (\w+_WEBGL) (\w+)", header)}


def names_by_preference(registry: ElementTree.Element, webgl: list[str]) -> list[str]:
    """ES core in order of version, then ES extensions, WebGL and desktop core."""
    es_extensions = [
        extension
        for extension in registry.findall("extensions/extension")
        if "gles2" in extension.attrib["supported"].split("|")
    ]
    es_extensions.sort(
        key=lambda extension: [
            not extension.attrib["name"].startswith(vendor) for vendor in PREFERRED_VENDORS
        ]
    )

    def required(parts: list[ElementTree.Element]) -> list[str]:
        return [token.attrib["name"] for part in parts for token in part.findall("require/enum")]

    return (
        required(registry.findall("feature[@api='gles2']"))
        + required(es_extensions)
        + webgl
        + required(registry.findall("feature[@api='gl']"))
    )


def token_rows(tokens: list[tuple[str, int]]) -> str:
    return "".join(f'{{"{name}", {value % 2**64:#x}U}},\n' for name, value in tokens)


def name_rows(names: list[str]) -> str:
    return "".join(f'"{name}",\n' for name in sorted(set(names)))


def main(registry_path: str, header_path: str, names_path: str, everything_path: str) -> None:
    registry = ElementTree.parse(registry_path).getroot()
    webgl = read_webgl_tokens(Path(header_path).read_text(encoding="utf-8"))
    tokens = read_tokens(registry) | webgl
    tokens |= {alias: tokens[name] for alias, name in WEBGL_ALIASES.items()}

    preferred: dict[int, str] = {}
    for name in names_by_preference(registry, list(webgl)):
        value = tokens.get(name, 0)
        if SMALLEST_UNAMBIGUOUS <= value <= 0xFFFF and not re.search(r"_BIT(_[A-Z]+)?$", name):
            preferred.setdefault(value, name)
    by_value = [(preferred[value], value) for value in sorted(preferred)]
    Path(names_path).write_text(
        f"constexpr NamedToken kByValue[] = {{\n{token_rows(by_value)}}};\n", encoding="utf-8"
    )

    extensions = [each.attrib["name"][3:] for each in registry.findall("extensions/extension")]
    commands = [each.text or "" for each in registry.findall("commands/command/proto/name")]
    Path(everything_path).write_text(
        f"constexpr Token kTokens[] = {{\n{token_rows(sorted(tokens.items()))}}};\n"
        f"constexpr std::string_view kExtensionNames[] = {{\n{name_rows(extensions)}}};\n"
        f"constexpr std::string_view kCommandNames[] = {{\n{name_rows(commands)}}};\n",
        encoding="utf-8",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
