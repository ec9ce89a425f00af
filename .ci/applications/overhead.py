"""Measures what `texgate watch` costs glmark2. It needs an idle machine, and judges nothing."""

import statistics
import time

from glmark2 import scenes
from programs import run, watch

ROUNDS = 5
SLOW = {"terrain", "refract"}


def main() -> None:
    words = ["glmark2-es2"]
    for scene in scenes():
        words += ["--benchmark", f"{scene}:nframes={3 if scene in SLOW else 60}"]
    seconds: dict[str, list[float]] = {"alone": [], "watch": []}
    for _ in range(ROUNDS):
        for way, taken in seconds.items():
            start = time.monotonic()
            if way == "alone":
                run(words)
            else:
                watch([], words)
            taken.append(time.monotonic() - start)
    for way, taken in seconds.items():
        print(f"{way}: median {statistics.median(taken):.2f} s, from {min(taken):.2f} s")


if __name__ == "__main__":
    main()
