"""Many threads, shorter deadlines and the inner loops, against the last release."""
import csv
import os
import statistics
import subprocess
from dataclasses import replace
from pathlib import Path

from figure import Figure, Setting
from suite import HALVES, Contestant, mean_and_error

HELD_OUT = HALVES["held-out"]
# Graphs, each with about the colors that it needs.
DENSE = {"random-900-80": 19, "random-600-300": 57, "random-800-700": 170, "le450_15b": 16, "wap06a": 43}
LOOP_CASES = {"region": ({"pur-s-93": 33, "tre-s-92": 21, "power-3000-30": 50}, 2), "ramp": (DENSE, 1.2),
              "ejection": (DENSE, 1.2)}


def over_release(setting: Setting, new: Contestant, seconds: float, release_seconds: float, seeds: range) -> float:
    suite = replace(setting.suite, seeds=seeds)
    changes = [suite.changes(new, setting.released, name, seconds * setting.time_scale,
                             old_seconds=release_seconds * setting.time_scale) for name in HELD_OUT]
    mean, error = mean_and_error(changes)
    print(f"{mean:+.2f} ± {error:.2f};", *(f"{name} {statistics.mean(c):+.2f}" for name, c in zip(HELD_OUT, changes)))
    return mean


def many_threads(setting: Setting) -> list[Figure]:
    """On two processors, this stands in for 32 cores and a sixteenth of the time."""
    mean = over_release(setting, Contestant(setting.solver).using("-j", 32), 24, 24, setting.suite.seeds[:1])
    return [Figure("32 threads for 24 s, percent over the release's 2", mean, 0.15)]


def half_the_time(setting: Setting) -> list[Figure]:
    return [Figure(f"{seconds:g} s, percent over the release in twice that",
                   over_release(setting, Contestant(setting.solver), seconds, 2 * seconds, setting.suite.seeds), 0)
            for seconds in (0.5, 5)]


def rates(program: Path, loop: str, graph: Path, colors: int) -> dict[str, float]:
    table = subprocess.check_output([program.parent / "kernel_rates", graph, str(colors), "1"], text=True,
                                    env=os.environ | {"LOOPS": loop})
    return {row["kernels"]: float(row["iterations_per_second"]) for row in csv.DictReader(table.splitlines())
            if row["loop"] == loop}


def loops(setting: Setting) -> list[Figure]:
    """Both builds need SUMCOLOR_BENCH. Noise only slows a run, so the best of five counts."""
    figures = []
    for loop, (cases, required) in LOOP_CASES.items():
        ratios: dict[str, list[float]] = {}
        for name, colors in cases.items():
            graph = setting.suite.graph(name, setting.seed)
            pairs = [[rates(program, loop, graph, colors) for program in (setting.solver, setting.released.program)]
                     for _ in range(5)]
            for kernels in pairs[0][0]:
                ratios.setdefault(kernels, []).append(max(new[kernels] for new, _ in pairs) /
                                                      max(old[kernels] for _, old in pairs))
        print(loop, *(f"{kernels} {statistics.geometric_mean(found):.2f};" for kernels, found in ratios.items()))
        widest = next(kernels for kernels in ("avx512", "avx2", "neon", "portable") if kernels in ratios)
        figures.append(Figure(f"Proposals a second of {loop} over the release's, {widest}",
                              statistics.geometric_mean(ratios[widest]), required, True))
    return figures
