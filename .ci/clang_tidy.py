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
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

CLANG = "clang-14"
CLANG_TIDY = ["clang-tidy-14", "--quiet"]
# Together these two make clang-tidy several times as fast.
PLUGIN = ".ci/skip_system_headers.cc"
PRECOMPILED = ".ci/system_headers.h"
PLUGIN_FLAGS = ["-std=c++17", "-isystem", "/usr/lib/llvm-14/include"]
PRECOMPILED_FLAGS = ["-std=c++20"]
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
        for path in [*map(Path, unit.inputs), *configs, Path(PLUGIN)]
        if path.exists()
    ]
    everything = json.dumps([tool_version(), CLANG_TIDY, unit.flags, contents])
    return hashlib.sha256(everything.encode()).hexdigest()


def build_plugin(cache: Path) -> Path:
    plugin = cache / f"{fingerprint(scan(PLUGIN, PLUGIN_FLAGS))}.so"
    if not plugin.exists():
        partial = plugin.with_suffix(f".{os.getpid()}")
        command = [CLANG, *PLUGIN_FLAGS, "-shared", "-fPIC", PLUGIN, "-o", str(partial)]
        subprocess.run(command, check=True)
        partial.rename(plugin)
    return plugin


def precompile(folder: Path) -> Path:
    output = folder / "system_headers.pch"
    options = ["-fpch-instantiate-templates", "-x", "c++-header"]
    subprocess.run([CLANG, *PRECOMPILED_FLAGS, *options, PRECOMPILED, "-o", output], check=True)
    return output


def is_known_clean(unit: Unit, cache: Path) -> bool:
    return bool(unit.inputs) and (cache / fingerprint(unit)).exists()


def is_clean(unit: Unit, cache: Path, plugin: Path, headers: Path) -> bool:
    key = fingerprint(unit)
    speed_up = ["-include-pch", str(headers)] if PRECOMPILED_FLAGS[0] in unit.flags else []
    result = subprocess.run(
        [*CLANG_TIDY, f"--load={plugin}", unit.source, "--", *unit.flags, *speed_up],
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


def check(units: list[Unit], cache: Path, pool: ThreadPoolExecutor) -> int:
    """Returns how many are not clean."""
    with tempfile.TemporaryDirectory() as scratch:
        plugin = pool.submit(build_plugin, cache)
        headers = precompile(Path(scratch))
        results = pool.map(lambda unit: is_clean(unit, cache, plugin.result(), headers), units)
        return list(results).count(False)


def unreached(files: tuple[str, ...], units: list[Unit]) -> list[str]:
    reached = {Path(name).resolve() for name in {name for unit in units for name in unit.inputs}}
    return [file for file in files if Path(file).resolve() not in reached]


def main(cache_folder: str, *files: str) -> int:
    cache = Path(cache_folder)
    cache.mkdir(parents=True, exist_ok=True)
    flags = flags_by_source(sys.stdin.read())
    flags |= {PLUGIN: PLUGIN_FLAGS, PRECOMPILED: ["-x", "c++", *PRECOMPILED_FLAGS]}
    sources = [file for file in files if file in flags]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        units = list(pool.map(lambda source: scan(source, flags[source]), sources))
        changed = [unit for unit in units if not is_known_clean(unit, cache)]
        failures = check(changed, cache, pool) if changed else 0
    missed = unreached(files, units)
    for file in missed:
        print(f"{file}: error: not checked, as no Bazel target compiles or includes it")
    print(f"clang-tidy: {len(units) - failures} of {len(units)} sources are clean")
    return 0 if failures == 0 and not missed else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
