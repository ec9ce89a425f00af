"""Holds piglit's tests of OpenGL ES to the same results under `texgate watch`.

Each finding must be one that piglit_findings.txt has judged.
"""

import ast
import gzip
import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from programs import PIGLIT, require, run, watch

JUDGED = Path(__file__).with_name("piglit_findings.txt")
# On Mesa alone, their results differ from run to run.
UNSTEADY = {"egl_khr_fence_sync", "glsl-bug-110796"}


@cache
def is_of_es(program: str) -> bool:
    path = PIGLIT / "bin" / program
    return path.is_file() and re.search(rb"libpiglitutil_gles[23]", path.read_bytes()) is not None


def tests() -> list[list[str]]:
    commands = [
        ast.literal_eval(option.attrib["value"])
        for listing in ("opengl", "shader")
        for option in ElementTree.parse(gzip.open(PIGLIT / f"tests/{listing}.xml.gz")).iter()
        if option.get("name") == "command"
    ]
    return sorted(
        [str(PIGLIT / word) if word.endswith("_test") else word for word in command]
        for command in commands
        if is_of_es(command[0]) and command[0] not in UNSTEADY
    )


def results(output: str) -> list[str]:
    return re.findall(r'^PIGLIT: \{"(?:result|subtest)".*', output, re.M)


def try_test(command: list[str]) -> tuple[list[str], set[str]] | None:
    """Returns its failures and its findings, or None if it does not pass alone."""
    words = [f"{PIGLIT}/bin/{command[0]}", *command[1:], "-auto"]
    alone = run(words)
    if alone.returncode != 0 or '{"result": "pass"' not in alone.stdout:
        return None
    failures, findings = [], set()
    for mode in "--compare", "--enforce":
        watched = watch([mode], words)
        if watched.status != 0 or results(watched.output) != results(alone.stdout):
            failures.append(f"{' '.join(command)} fails under {mode}")
        findings |= {f"{command[0]} {each['rule']} {each['call']}" for each in watched.findings}
    return failures, findings


def main() -> None:
    commands = tests()
    with ThreadPoolExecutor(2) as pool:
        tried = [outcome for outcome in pool.map(try_test, commands) if outcome is not None]
    print(f"{len(tried)} of {len(commands)} tests pass on the driver alone")
    require(len(tried) > len(commands) // 2, "too few to say anything")
    seen = {line for failures, findings in tried for line in (*failures, *findings)}
    judged = {line for line in JUDGED.read_text().splitlines() if line and line[0] != "#"}
    problems = [f"not judged: {line}" for line in sorted(seen - judged)]
    problems += [f"not seen: {line}" for line in sorted(judged - seen)]
    require(not problems, "\n".join([f"{JUDGED.name} does not hold", *problems]))


if __name__ == "__main__":
    main()
