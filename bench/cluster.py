"""Sends the runs of a campaign to other machines and collects their results. As a script, it does one run."""
import argparse
import math
import os
import shlex
import shutil
import sys
from pathlib import Path

import jobs
from errors import BenchmarkError, exit_cleanly

MOST_TASKS = 1000  # Slurm's default limit on an array
SPARE_SECONDS = 60  # for starting a run and verifying its answer


def command(job: jobs.Job, results: Path, solver: Path) -> str:
    """A shell command that works from any folder."""
    options = [os.path.abspath(word) if os.path.isfile(word) else word for word in job.options]
    words = (sys.executable, Path(__file__).resolve(), os.path.abspath(shutil.which(solver) or solver),
             results.resolve(), job.graph.absolute(), job.seed, job.seconds, "--", *options)
    return shlex.join(map(str, words))


def for_parallel(wanted: list[jobs.Job], results: Path, solver: Path, threads: int) -> str:
    return "\n".join(command(job, results, solver) for job in wanted)


def for_slurm(wanted: list[jobs.Job], results: Path, solver: Path, threads: int) -> str:
    tasks = min(len(wanted), MOST_TASKS)
    minutes = math.ceil(math.ceil(len(wanted) / tasks) * (max(job.seconds for job in wanted) + SPARE_SECONDS) / 60)
    lines = ["#!/bin/sh", "#SBATCH --job-name=sumcolor", f"#SBATCH --array=0-{tasks - 1}",
             f"#SBATCH --cpus-per-task={threads}", f"#SBATCH --time={minutes}", "failed=0",
             "case $SLURM_ARRAY_TASK_ID in"]
    for task in range(tasks):
        runs = "; ".join(f"{command(job, results, solver)} || failed=1" for job in wanted[task::tasks])
        lines.append(f"{task}) {runs} ;;")
    return "\n".join([*lines, "esac", "exit $failed"])


EMITTERS = {"parallel": for_parallel, "slurm": for_slurm}


def merge(planned: list[jobs.Job], results: Path, others: list[Path]) -> list[jobs.Result]:
    """Gathers the runs into `results`. A repeated run counts once, by the first folder to have it, not by luck."""
    for folder in others:
        if not folder.is_dir():
            raise BenchmarkError(f"{folder} is not a folder")
    found = []
    for job in planned:
        source = next((folder for folder in (results, *others) if jobs.stored(job, folder)), None)
        if source is None:
            print(f"missing: {job.name} seed {job.seed}", file=sys.stderr)
        else:
            found.append(jobs.fetch(job, source, results))
    if not found:
        raise BenchmarkError("none of these runs has a result; give the same arguments as to --emit")
    if len(found) < len(planned):
        print(f"{len(planned) - len(found)} of {len(planned)} runs are missing; --emit lists them", file=sys.stderr)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description="Does one run that bench/run.py --emit has listed.")
    for name in ("solver", "results", "graph"):
        parser.add_argument(name, type=Path)
    parser.add_argument("seed", type=int)
    parser.add_argument("seconds", type=float)
    parser.add_argument("options", nargs="*", help="for `sumcolor solve`, after --")
    given = parser.parse_args()
    job = jobs.Job(given.graph, given.seed, given.seconds, tuple(given.options))
    print(jobs.describe(job, jobs.run(job, given.results, given.solver)), file=sys.stderr)


if __name__ == "__main__":
    exit_cleanly(main)
