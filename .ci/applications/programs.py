"""Runs programs, alone or under `texgate watch`."""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

TEXGATE = os.environ["TEXGATE"]
PIGLIT = Path(os.environ["PIGLIT_SOURCE_DIR"])

Record = dict[str, Any]


@dataclass
class Watched:
    status: int
    output: str
    findings: list[Record]
    calls: int


def run(words: list[str], text: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        words, input=text, capture_output=True, text=True, errors="replace", timeout=600
    )


def records(text: str, kind: str) -> list[Record]:
    return [record for record in map(json.loads, text.splitlines()) if record["type"] == kind]


def watch(flags: list[str], words: list[str]) -> Watched:
    with tempfile.NamedTemporaryFile("r") as log:
        ended = run([TEXGATE, "watch", "--json", "--log", log.name, *flags, "--", *words])
        text = log.read()
    calls = records(text, "summary")[0]["calls"]
    return Watched(ended.returncode, ended.stdout, records(text, "finding"), calls)


def require(holds: bool, problem: str) -> None:
    if not holds:
        sys.exit(f"error: {problem}")
