"""One verified run of the solver, stored as one file so that a campaign can stop and resume."""
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from sumcolor import _places as places
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.graph_files import graph_name
from sumcolor.campaign.literature import PUBLISHED

SOLVER = places.program()
RESULTS = places.CHECKOUT / "build" / "results" if places.CHECKOUT else Path("results")
EXIT_NO_COLORING = 4
TABLE_KEYS = "weights|sizes|allowed|forbidden|slots|relations|also"
Result = dict[str, Any]


class NoColoring(BenchmarkError):
    """The solver found none within the rules."""


def call(solver: Path, *words: object) -> Result:
    """Runs one command of the solver and returns its JSON."""
    command = [str(word) for word in (solver, *words, *(() if words[0] == "params" else ("--json", "--quiet")))]
    try:
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    except OSError as error:
        raise BenchmarkError(f"cannot run {solver}: {error.strerror}") from error
    if done.returncode == EXIT_NO_COLORING:
        raise NoColoring(f"{' '.join(command)}: no coloring within the rules was found")
    if done.returncode != 0 or "internal fault" in done.stderr:
        raise BenchmarkError(f"{' '.join(command)}: {done.stderr.strip()}")
    result: Result = json.loads(done.stdout)
    return result


@dataclass(frozen=True)
class Job:
    graph: Path
    seed: int
    seconds: float
    options: tuple[str, ...] = ()
    certify: bool = False

    @property
    def name(self) -> str:
        return graph_name(self.graph)

    def words(self) -> list[str]:
        return ["-t", f"{self.seconds:g}", "--seed", str(self.seed), *self.options]

    def inner_files(self) -> list[str]:
        """Those that are named inside a word, as in --set rules.weights=FILE, or inside a parameter file."""
        named = []
        for before, word in zip(("", *self.options), self.options):
            inner = word.rpartition("=")[2] if word[:2] != "-p" or "=" in word else word[2:]
            named += [inner] * (inner != word)
            if (before in ("-p", "--params") or word.startswith(("-p", "--params="))) and os.path.isfile(inner):
                data = Path(inner).read_bytes()
                text = data.decode(json.detect_encoding(data), errors="replace")
                named += map(json.loads, re.findall(rf'[".](?:{TABLE_KEYS})"\s*:\s*("(?:[^"\\]|\\.)*")', text))
        return [name for name in named if os.path.isfile(name)]

    @cached_property
    def stem(self) -> str:
        """Changes with the graph, the flags, or any file that they name; not with where the files are."""
        digest = hashlib.sha256(b"certify" * self.certify)
        for word in (str(self.graph), *self.words(), *self.inner_files()):
            digest.update(Path(word).read_bytes() if os.path.isfile(word) else word.encode() + b"\0")
        return f"{self.name}-seed{self.seed}-{digest.hexdigest()[:10]}"


def is_plain(result: Result) -> bool:
    rules = result.get("params", {}).get("rules", {})
    return all(value in (None, False, "vertices", "auto") for value in rules.values())


def check(job: Job, result: Result, verdict: Result) -> None:
    if (verdict["sum"], verdict["colors"]) != (result["sum"], result["colors"]):
        raise BenchmarkError(f"{job.name}: reported sum {result['sum']}, but the file has {verdict['sum']}")
    if verdict.get("spread") != result.get("spread"):
        raise BenchmarkError(f"{job.name}: the reported spread is not that of the file")
    if result.get("objective") == "spread":
        return
    published = is_plain(result) and job.name in PUBLISHED
    known = min(result["sum"], PUBLISHED[job.name].best if published else result["sum"])
    if result["lower_bound"] > known:
        raise BenchmarkError(f"{job.name}: lower bound {result['lower_bound']} exceeds the known sum {known}")


def value_of(result: Result) -> float:
    """Of the objective."""
    objective = result.get("objective", "sum")
    return float(result["spread"]["cost"] if objective == "spread" else result[objective])


def reading_flags(result: Result) -> list[str]:
    """What `verify` needs to read the problem as the solve did."""
    params = result["params"]
    return [*(word for group in ("input", "rules") for name, value in params.get(group, {}).items()
              if value and value != "auto" and name != "repair"
              for word in ("--set", f"{group}.{name}={value}".replace("=True", "=true"))),
            *(("--set", "objective=spread") if result.get("objective") == "spread" else ())]


def solution_file(job: Job, result: Result, folder: Path) -> Path:
    return folder / str(result.get("solution", f"{job.stem}.sol"))


def stored(job: Job, folder: Path) -> Result | None:
    """None unless the result is whole and has its solution."""
    try:
        result: Result = json.loads((folder / f"{job.stem}.json").read_text())
    except (OSError, ValueError):
        return None
    return result if isinstance(result, dict) and solution_file(job, result, folder).is_file() else None


@contextmanager
def draft_for(job: Job, folder: Path) -> Iterator[Path]:
    """A private name to work under: the same job may be running elsewhere."""
    folder.mkdir(parents=True, exist_ok=True)
    draft = folder / f"{job.stem}.{os.uname().nodename}.{os.getpid()}.tmp"
    try:
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def publish(job: Job, result: Result, draft: Path) -> Result:
    """Stores the solution in `draft`, and then its result, unless a twin of the job has finished first."""
    if twin := stored(job, draft.parent):
        return twin
    # Named by its values, so that even twins that finish together leave a result that matches its solution.
    result["solution"] = f"{job.stem}-{result['sum']}-{result['colors']}.sol"
    draft.replace(draft.parent / result["solution"])
    draft.write_text(json.dumps(result))
    draft.replace(draft.parent / f"{job.stem}.json")
    return result


def fetch(job: Job, source: Path, folder: Path) -> Result:
    """Copies a stored run from another folder."""
    result = stored(job, source)
    if result is None:
        raise BenchmarkError(f"{source} has no result for {job.name} seed {job.seed}")
    if source == folder:
        return result
    with draft_for(job, folder) as draft:
        shutil.copyfile(solution_file(job, result, source), draft)
        return publish(job, result, draft)


def run(job: Job, folder: Path, solver: Path = SOLVER) -> Result:
    """Returns the stored result, or else solves, verifies and stores it."""
    if result := stored(job, folder):
        return result
    with draft_for(job, folder) as draft:
        certificate = ["--certificate", folder / f"{job.stem}.cert"] if job.certify else []
        result = call(solver, "solve", job.graph, *job.words(), "-o", draft, *certificate)
        if result["stop_reason"] == "interrupted":
            raise KeyboardInterrupt
        check(job, result, call(solver, "verify", job.graph, draft, *reading_flags(result)))
        return publish(job, result | {"name": job.name, "flags": job.words()}, draft)


def describe(job: Job, result: Result) -> str:
    return (f"{job.name} seed {job.seed}: sum {result['sum']}, {result['colors']} colors, "
            f"bound {result['lower_bound']}, best at {result['seconds_to_best']:.2f} s")


def run_all(jobs: list[Job], folder: Path, solver: Path = SOLVER) -> list[Result]:
    results = []
    for count, job in enumerate(jobs, 1):
        results.append(run(job, folder, solver))
        print(f"[{count}/{len(jobs)}] {describe(job, results[-1])}", file=sys.stderr)
    return results
