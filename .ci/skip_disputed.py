"""Copies a case file without the cases whose answers the project disputes.

Usage: skip_disputed.py DISPUTED_CASES_MD CASES_FOLDER FILE_NAME OUTPUT_FOLDER
"""

import re
import sys
from pathlib import Path

# | `recorded/x.calls` | `case/name` | section that decides |
TABLE_ROW = re.compile(r"^\|\s*`([^`]+)`\s*\|\s*`([^`]+)`\s*\|", re.MULTILINE)


def disputed_cases(table: Path, file_name: str) -> set[str]:
    if not table.exists():
        return set()
    rows = TABLE_ROW.findall(table.read_text(encoding="utf-8"))
    return {case for file, case in rows if file == file_name}


def case_started_by(line: str) -> str | None:
    words = line.split()
    return words[1] if len(words) > 1 and words[0] == "@case" else None


def blank_cases(lines: list[str], names: set[str]) -> list[str]:
    """Keeps the line numbers, and the directives, which the cases that follow depend on."""
    result = []
    skipping = False
    for line in lines:
        name = case_started_by(line)
        if name is not None:
            skipping = name in names
        is_setting = name is None and line.lstrip().startswith("@")
        result.append(line if is_setting or not skipping else "")
    return result


def main(table_path: str, cases_folder: str, file_name: str, output_folder: str) -> None:
    source = Path(cases_folder, file_name)
    if not source.is_file():
        sys.exit(f"there is no case file {file_name}")
    lines = source.read_text(encoding="utf-8").split("\n")
    disputed = disputed_cases(Path(table_path), file_name)
    if unknown := disputed.difference(map(case_started_by, lines)):
        sys.exit(f"{table_path} lists cases that {file_name} lacks: {', '.join(sorted(unknown))}")
    for name in sorted(disputed):
        print(f"skipping the disputed case {name}")
    output = Path(output_folder, file_name)
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_text("\n".join(blank_cases(lines, disputed)), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
