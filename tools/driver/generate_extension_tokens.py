"""Writes a C++ table of the tokens that each ES extension names, from the Khronos registry.

Usage: generate_extension_tokens.py GL_XML OUT
"""

import sys
from pathlib import Path
from xml.etree import ElementTree


def rows(registry: ElementTree.Element) -> list[str]:
    values = {
        token.attrib["name"]: int(token.attrib["value"], 0)
        for token in registry.findall("enums/enum")
        if token.get("api", "gles2") == "gles2"
    }
    # A bit is a small number, which says nothing of the extension.
    bits = {bit.attrib["name"] for bit in registry.findall("enums[@type='bitmask']/enum")}
    pairs = {
        (extension.attrib["name"].removeprefix("GL_"), values[token.attrib["name"]])
        for extension in registry.findall("extensions/extension")
        if "gles2" in extension.attrib["supported"].split("|")
        for block in extension.findall("require")
        if block.get("api", "gles2") == "gles2"
        for token in block.findall("enum")
        if token.attrib["name"] not in bits
    }
    # Below these lie the primitives, and numbers that programs pass in place of a token.
    tokens = range(0x100, 1 << 32)
    return [f'{{"{name}", {value:#x}}},\n' for name, value in sorted(pairs) if value in tokens]


if __name__ == "__main__":
    source, target = sys.argv[1:]
    Path(target).write_text("".join(rows(ElementTree.parse(source).getroot())))
