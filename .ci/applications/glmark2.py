"""Holds every scene of glmark2 to the same pictures under `texgate watch`, with no finding."""

import re
from functools import cache

from programs import require, run, watch

VALIDATE = ["glmark2-es2", "--validate"]


@cache
def scenes() -> list[str]:
    return re.findall(r"^\[Scene\] (\w+)", run(["glmark2-es2", "--list-scenes"]).stdout, re.M)


def main() -> None:
    alone = run(VALIDATE).stdout
    require("Validation: Success" in alone, f"glmark2 does not run:\n{alone}")
    # Some scenes have no validation, and are not drawn by it.
    every_scene = ["glmark2-es2", "--size", "128x128"]
    for scene in scenes():
        every_scene += ["--benchmark", f"{scene}:nframes=3"]
    for mode in "--compare", "--enforce":
        validated = watch([mode], VALIDATE)
        require(validated.output == alone, f"under {mode} it prints:\n{validated.output}")
        drawn = watch([mode], every_scene)
        require(drawn.output.count("FPS:") == len(scenes()), f"under {mode}:\n{drawn.output}")
        for watched in validated, drawn:
            require(watched.status == 0 and watched.calls > 0, f"it is not watched under {mode}")
            require(not watched.findings, f"under {mode} there are findings: {watched.findings}")
    print(f"{len(scenes())} scenes; {alone.count('Success')} pictures validated")


if __name__ == "__main__":
    main()
