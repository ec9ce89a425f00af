"""Records real programs with apitrace, and checks the recordings."""

from pathlib import Path

from programs import PIGLIT, TEXGATE, records, require, run


def record(name: str, words: list[str]) -> str:
    run(["apitrace", "trace", "--api", "egl", "--output", name, *words])
    require(Path(name).is_file(), f"apitrace did not record {words[0]}")
    return name


def expect(status: int, part: str, arguments: list[str], text: str = "") -> None:
    ended = run([TEXGATE, *arguments], text)
    printed = ended.stdout + ended.stderr
    problem = f"expected {status} and '{part}' of {arguments}, not {ended.returncode}:\n{printed}"
    require(ended.returncode == status and part in printed, problem)


def check_half_floats() -> None:
    trace = record("half.trace", [f"{PIGLIT}/bin/oes_texture_float", "half", "linear", "-auto"])
    on_phone = ["check", "--profile", "es2.0+OES_texture_half_float"]
    expect(0, "tells es3.2 and its extensions", ["check", trace])
    expect(1, "OES_texture_half_float_linear", [*on_phone, trace])
    expect(0, "es2.0+OES_texture_half_float+OES_texture_half_float_linear\n", ["needs", trace])
    for flags in "", "--verbose", "--arg-names=no --multiline=no", "--color=always":
        dump = run(["apitrace", "dump", *flags.split(), trace]).stdout
        expect(0, " 0 findings", ["check", "-"], dump)
        expect(1, "OES_texture_half_float_linear", [*on_phone, "-"], dump)


def check_float_targets() -> None:
    trace = record("draw.trace", [f"{PIGLIT}/bin/ext_color_buffer_float-draw_gles3", "-auto"])
    expect(0, " 0 findings", ["check", trace])
    expect(0, "es3.0+EXT_color_buffer_", ["needs", trace])
    expect(1, "EXT_color_buffer_float", ["check", "--profile", "es3.0", trace])


def check_a_cut() -> None:
    scenes = ["-b", "texture:duration=0.1", "-b", "shadow:duration=0.1", "-b", "terrain:duration=0"]
    trace = record("scenes.trace", ["glmark2-es2", "--size", "64x64", *scenes])
    expect(0, " 0 findings", ["check", trace])
    needed = records(run([TEXGATE, "needs", "--json", trace]).stdout, "summary")[0]["profile"]
    expect(0, " 0 findings", ["check", "--profile", needed, trace])
    whole = Path(trace).read_bytes()
    Path("cut.trace").write_bytes(whole[: len(whole) // 2])
    expect(0, "cut off", ["check", "cut.trace"])


def check_desktop() -> None:
    trace = record("desktop.trace", [f"{PIGLIT}/bin/fbo-1d", "-auto"])
    expect(2, "a recording of desktop OpenGL", ["check", trace])


if __name__ == "__main__":
    check_half_floats()
    check_float_targets()
    check_a_cut()
    check_desktop()
