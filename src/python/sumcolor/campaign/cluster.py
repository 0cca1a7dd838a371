"""Sends the runs of a campaign to other machines and collects their results. As a script, it does one run."""
import argparse
import hashlib
import math
import os
import shlex
import shutil
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

from sumcolor.campaign import jobs
from sumcolor.campaign.errors import BenchmarkError, exit_cleanly

MOST_TASKS = 1000  # Slurm's default limit on an array
SPARE_SECONDS = 60  # for starting a run and verifying its answer
LONGEST_MINUTES = 365 * 24 * 60
LONGEST_SCRIPT = 1 << 20  # a quarter of Slurm's default limit
BASE_MB, MB_PER_THREAD, MB_PER_MB_OF_TEXT, PACKING_RATIO = 512, 192, 12, 6
DEFINE_NEWLINE = "nl=$(printf '\\n.'); nl=${nl%.}; "
PACKAGE_FOLDER = Path(__file__).resolve().parents[2]


def command(job: jobs.Job, results: Path, solver: Path) -> str:
    """A shell command of one line that works from any folder."""
    options = [os.path.abspath(word) if os.path.isfile(word) else word for word in job.options]
    # The solver looks for those from the folder that it runs in.
    folder = ("-C", os.getcwd()) if not all(map(os.path.isabs, job.inner_files())) else ()
    words = ("env", *folder, f"PYTHONPATH={PACKAGE_FOLDER}", sys.executable, "-m", "sumcolor.campaign.cluster",
             os.path.abspath(shutil.which(solver) or solver), results.resolve(), job.graph.absolute(), job.seed,
             job.seconds, "--", *options)
    line = shlex.join(map(str, words))
    # A line break is inside single quotes, and a POSIX shell has no escape for one.
    return DEFINE_NEWLINE + line.replace("\n", "'\"$nl\"'") if "\n" in line else line


def for_parallel(wanted: list[jobs.Job], results: Path, solver: Path) -> str:
    return "\n".join(command(job, results, solver) for job in wanted)


def megabytes_for(graphs: set[Path], threads: int) -> int:
    """An estimate with room to spare. The solver plans within what it is given."""
    text = max(graph.stat().st_size * (PACKING_RATIO if graph.suffix in (".gz", ".xz", ".bz2", ".zst", ".zip") else 1)
               for graph in graphs)
    return BASE_MB + MB_PER_THREAD * threads + (MB_PER_MB_OF_TEXT + threads // 2) * text // 2**20


def for_slurm(wanted: list[jobs.Job], results: Path, solver: Path, threads: int, megabytes: int | None = None) -> str:
    """The commands of a large campaign go into a file among the results, which the script reads."""
    tasks = min(len(wanted), MOST_TASKS)
    minutes = math.ceil(len(wanted) / tasks) * (max(job.seconds for job in wanted) + SPARE_SECONDS) / 60
    megabytes = megabytes or megabytes_for({job.graph for job in wanted}, threads)
    header = ["#!/bin/sh", "#SBATCH --job-name=sumcolor", f"#SBATCH --array=0-{tasks - 1}",
              f"#SBATCH --cpus-per-task={threads}", f"#SBATCH --mem={megabytes}M"]
    if minutes < LONGEST_MINUTES:  # otherwise the partition's own limit holds
        header.append(f"#SBATCH --time={math.ceil(minutes)}")
    lines = ["failed=0", "case $SLURM_ARRAY_TASK_ID in"]
    for task in range(tasks):
        runs = "; ".join(f"{command(job, results, solver)} || failed=1" for job in wanted[task::tasks])
        lines.append(f"{task}) {runs} ;;")
    body = "\n".join([*lines, "esac", "exit $failed"])
    if len(content := os.fsencode(body)) > LONGEST_SCRIPT:
        listed = results.resolve() / f"slurm-{hashlib.sha256(content).hexdigest()[:10]}.sh"
        results.mkdir(parents=True, exist_ok=True)
        if not listed.exists() or listed.stat().st_size != len(content):  # an earlier array may be reading it
            listed.write_bytes(content)
        body = f"exec sh {shlex.quote(str(listed))}"
    return "\n".join([*header, body])


def of_one_build(planned: list[jobs.Job], folders: list[Path]) -> list[jobs.Job]:
    """A table never mixes solvers. If this one has no result, those of the one that has most are reported."""
    if any(jobs.stored(job, folder) for job in planned for folder in folders):
        return planned
    builds: dict[str, list[str]] = {job.task: [] for job in planned}
    for stem in sorted({path.stem for folder in folders for path in folder.glob("*.json")}):
        task, _, build = stem.rpartition("-")
        builds.get(stem, builds.get(task, [])).append("" if stem in builds else build)
    counts = Counter(build[:jobs.PROGRAM_DIGITS] for found in builds.values() for build in found)
    if not counts:
        raise BenchmarkError("none of these runs has a result; give the same arguments as to --emit")
    program = counts.most_common(1)[0][0]
    print("These results are from another build of the solver.", file=sys.stderr)
    return [replace(job, build=next((build for build in builds[job.task] if build[:jobs.PROGRAM_DIGITS] == program),
                                    job.build)) for job in planned]


def merge(planned: list[jobs.Job], results: Path, others: list[Path]) -> list[jobs.Result | None]:
    """Gathers the runs into `results`. A repeated run counts once, by the first folder to have it, not by luck."""
    for folder in others:
        if not folder.is_dir():
            raise BenchmarkError(f"{folder} is not a folder")
    found = []
    for job in of_one_build(planned, [results, *others]):
        source = next((folder for folder in (results, *others) if jobs.stored(job, folder)), None)
        if source is None:
            print(f"missing: {job.name} seed {job.seed}", file=sys.stderr)
        found.append(jobs.with_warnings_shown(jobs.fetch(job, source, results)) if source else None)
    if not any(found):
        raise BenchmarkError("none of these runs has a whole result")
    if not all(found):
        print(f"{found.count(None)} of {len(planned)} runs are missing; --emit lists them", file=sys.stderr)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description="Does one run that sumcolor-campaign --emit has listed.")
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
