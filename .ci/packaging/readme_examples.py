"""Writes the README's examples to the working folder.

Usage: readme_examples.py README_MD

example.c is its first block of C, as a program. script is the path of the call script that it runs,
and expected.txt is what it shows that run printing.
"""

import re
import sys
from pathlib import Path

CODE_BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
RUN_COMMAND = re.compile(r"^(?:\./dev|texgate) run (examples/\S+\.calls)$", re.MULTILINE)


def as_program(code: str) -> str:
    if re.search(r"\bmain\(", code):
        return code
    lines = code.splitlines()
    includes = [line for line in lines if line.startswith("#include")]
    statements = [line for line in lines if line not in includes]
    return "\n".join([*includes, "int main(void) {", *statements, "}", ""])


def first(candidates: list[str], what: str) -> str:
    if not candidates:
        sys.exit(f"the README has no {what}")
    return candidates[0]


def main(readme_path: str) -> None:
    readme = Path(readme_path).read_text(encoding="utf-8")
    blocks = CODE_BLOCK.findall(readme)
    code = first([text for language, text in blocks if language == "c"], "block of C")
    script = first(RUN_COMMAND.findall(readme), "command that runs an example")
    output = first([text for _, text in blocks if text.startswith(f"{script}:")], "output of it")
    Path("example.c").write_text(as_program(code), encoding="utf-8")
    Path("script").write_text(script, encoding="utf-8")
    Path("expected.txt").write_text(output, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
