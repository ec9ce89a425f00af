"""Runs clang-tidy in parallel, on the sources that have changed since it found them clean.

Usage, in the checkout's root: clang_tidy.py CACHE_FOLDER FILE... < BAZEL_AQUERY_JSON

Headers are checked through the sources that include them.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

CLANG = "clang-14"
CLANG_TIDY = ["clang-tidy-14", "--quiet"]
# Assertions are code to check too; the others need g++'s optimiser or its warning flags.
DROPPED_MACROS = re.compile(r"-D(NDEBUG|_FORTIFY_SOURCE|__DATE__|__TIME__|__TIMESTAMP__)\b")


@dataclass(frozen=True)
class Unit:
    source: str
    flags: list[str]
    # The source and all that it includes; empty if it cannot be preprocessed.
    inputs: list[str]


def parsing_flags(arguments: list[str]) -> list[str]:
    """Those of a compiler's arguments that decide what the code means."""
    flags = []
    for argument, following in zip(arguments, arguments[1:] + [""]):
        if argument == "-isystem":
            # Bazel's `includes` makes system headers of ours, and those are not checked.
            flags += ["-I", following]
        elif argument in ("-iquote", "-include"):
            flags += [argument, following]
        elif argument.startswith(("-D", "-U", "-I", "-std=")):
            if not DROPPED_MACROS.match(argument):
                flags.append(argument)
    return flags


def flags_by_source(action_graph: str) -> dict[str, list[str]]:
    commands = [action["arguments"] for action in json.loads(action_graph).get("actions", [])]
    # Sorted, so that a source in two targets gets the same flags every time.
    return {each[each.index("-c") + 1]: parsing_flags(each) for each in sorted(commands)}


def scan(source: str, flags: list[str]) -> Unit:
    rule = subprocess.run([CLANG, "-M", *flags, source], capture_output=True, text=True).stdout
    return Unit(source, flags, shlex.split(rule.replace("\\\n", " "))[1:])


@functools.cache
def tool_version() -> str:
    # The package's version, as the tool's own omits Debian's revision and names the processor.
    return subprocess.check_output(["dpkg-query", "--show", CLANG_TIDY[0]], text=True)


def fingerprint(unit: Unit) -> str:
    """Covers all that the result depends on. Paths are relative, so clones agree on it."""
    folders = {folder for name in unit.inputs for folder in Path(name).parents}
    configs = sorted(folder / ".clang-tidy" for folder in folders if not folder.is_absolute())
    contents = [
        (str(path), hashlib.sha256(path.read_bytes()).hexdigest())
        for path in [*map(Path, unit.inputs), *configs]
        if path.exists()
    ]
    everything = json.dumps([tool_version(), CLANG_TIDY, unit.flags, contents])
    return hashlib.sha256(everything.encode()).hexdigest()


def is_clean(unit: Unit, cache: Path) -> bool:
    key = fingerprint(unit)
    if unit.inputs and (cache / key).exists():
        return True
    result = subprocess.run(
        [*CLANG_TIDY, unit.source, "--", *unit.flags],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    )
    # The count is of warnings in system headers, which are not shown.
    findings = re.sub(r"(?m)^\d+ warnings? generated\.\n", "", result.stdout)
    # A broken .clang-tidy is reported with a status of zero.
    clean = result.returncode == 0 and not findings
    print(f"{unit.source}: {'clean' if clean else 'FAILED'}\n{findings}", end="", flush=True)
    if clean and fingerprint(unit) == key:
        (cache / key).touch()
    return clean


def unreached(files: tuple[str, ...], units: list[Unit]) -> list[str]:
    reached = {Path(name).resolve() for name in {name for unit in units for name in unit.inputs}}
    return [file for file in files if Path(file).resolve() not in reached]


def main(cache_folder: str, *files: str) -> int:
    cache = Path(cache_folder)
    cache.mkdir(parents=True, exist_ok=True)
    flags = flags_by_source(sys.stdin.read())
    sources = [file for file in files if file in flags]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        units = list(pool.map(lambda source: scan(source, flags[source]), sources))
        results = list(pool.map(lambda unit: is_clean(unit, cache), units))
    missed = unreached(files, units)
    for file in missed:
        print(f"{file}: error: not checked, as no Bazel target compiles or includes it")
    print(f"clang-tidy: {sum(results)} of {len(results)} sources are clean")
    return 0 if all(results) and not missed else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
