#!/usr/bin/python3
"""Measures the figures in docs/benchmarks.md on this machine, and prints them as Markdown."""
import argparse
from collections.abc import Callable
from pathlib import Path

import checkout  # noqa: F401
import exam_figures
import job_figures
import rule_figures
import sum_figures
from setting import Setting
from suite import Suite
from sumcolor.campaign import jobs
from sumcolor.campaign.errors import exit_cleanly

FIGURES: dict[str, Callable[[Setting], str]] = {function.__name__.replace("_", "-"): function for function in (
    sum_figures.sums, sum_figures.proofs, rule_figures.toronto, rule_figures.light_rules, rule_figures.color_costs,
    rule_figures.chains, exam_figures.competition, exam_figures.rooms, exam_figures.rooms_scale, job_figures.jobs,
    job_figures.near_equal, job_figures.cliques, job_figures.weighted_proofs, sum_figures.scale, sum_figures.speed_up)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that has graphs/, more-graphs/, timetables/ and jobs/")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(FIGURES)}; by default all")
    parser.add_argument("--seeds", type=int, default=3, help="for the figures that take a mean")
    parser.add_argument("--time-scale", type=float, default=1, help="multiplies every time limit")
    parser.add_argument("--results", type=Path, default=jobs.RESULTS, help="where runs are stored, and reused")
    parser.add_argument("--solver", type=Path, default=jobs.SOLVER)
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.names) - FIGURES.keys():
        parser.error(f"no figure is named {unknown.pop()}; choose from {', '.join(FIGURES)}")
    arguments.results.mkdir(parents=True, exist_ok=True)
    suite = Suite(arguments.data, arguments.results, range(1, arguments.seeds + 1))
    for name in arguments.names or FIGURES:
        print(f"## {name}\n\n{FIGURES[name](Setting(suite, arguments.solver, arguments.time_scale))}\n", flush=True)


if __name__ == "__main__":
    exit_cleanly(main)
