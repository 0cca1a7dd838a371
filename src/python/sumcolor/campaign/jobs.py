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
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from sumcolor import _places as places
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.graph_files import graph_name
from sumcolor.campaign.literature import published_sum

SOLVER = places.program()
RESULTS = places.CHECKOUT / "build" / "results" if places.CHECKOUT else Path("results")
EXIT_NO_COLORING = 4
PROGRAM_DIGITS = 8  # at the start of a build
TABLE_KEYS = "weights|sizes|allowed|forbidden|slots|relations|also|costs|durations|attributes|rooms"
STRING = r'"(?:[^"\\]|\\.)*"'
# The flags of `solve` that take a value and are no parameters.
FILE_FLAGS = ("--initial", "--report", "--certificate", "--by-exam", "--by-slot", "--by-student", "--by-clash",
              "--by-room", "--by-staff")
Result = dict[str, Any]


class NoColoring(BenchmarkError):
    """The solver found none within the rules."""


def as_operand(path: Path) -> str:
    """So that no name is taken for a flag."""
    return f"./{path}" if str(path).startswith("-") else str(path)


def call(solver: Path, *words: object) -> Result:
    """Runs one command of the solver and returns its JSON, with its `warnings` if there are any."""
    command = [str(word) for word in (solver, *words, *(() if words[0] == "params" else ("--json", "--quiet")))]
    try:
        done = subprocess.run(command, capture_output=True, errors="replace", check=False)
    except OSError as error:
        raise BenchmarkError(f"cannot run {solver}: {error.strerror}") from error
    if done.returncode == EXIT_NO_COLORING:
        raise NoColoring(f"{' '.join(command)}: no coloring within the rules was found")
    if done.returncode != 0 or "internal fault" in done.stderr:
        raise BenchmarkError(f"{' '.join(command)}: {done.stderr.strip()}")
    result: Result = json.loads(done.stdout)
    warnings = [line for line in done.stderr.splitlines() if line.startswith("warning: ")]
    return result | ({"warnings": warnings} if warnings else {})


@cache
def say_once(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


@cache
def parameters(solver: Path, options: tuple[str, ...]) -> Result:
    """Those that a run with these flags of `solve` has."""
    kept = [word for before, word in zip(("", *options), options)
            if word.partition("=")[0] not in (*FILE_FLAGS, "-q", "--quiet", "--json") and before not in FILE_FLAGS]
    return call(solver, "params", *kept)


@cache
def build_of(solver: Path, presets: tuple[str, ...]) -> str:
    """Changes with the program, or with a preset that it is given."""
    try:
        digest = hashlib.sha256(Path(shutil.which(solver) or solver).read_bytes())
    except OSError as error:
        raise BenchmarkError(f"cannot read {solver}: {error.strerror}") from error
    settings = json.dumps([call(solver, "params", "-p", preset, "--diff") for preset in presets])
    return digest.hexdigest()[:PROGRAM_DIGITS] + hashlib.sha256(settings.encode()).hexdigest()[:4] * bool(presets)


@dataclass(frozen=True)
class Job:
    graph: Path
    seed: int
    seconds: float
    options: tuple[str, ...] = ()
    certify: bool = False
    build: str = ""  # of the solver; the releases up to 0.3 stored none

    def by(self, solver: Path) -> "Job":
        presets = tuple(word for word in self.parameter_files() if not os.path.isfile(word))
        return replace(self, build=build_of(solver, presets))

    @property
    def name(self) -> str:
        return graph_name(self.graph)

    def words(self) -> list[str]:
        return ["-t", f"{self.seconds:g}", "--seed", str(self.seed), *self.options]

    def parameter_files(self) -> list[str]:
        """Presets among them."""
        return [word if before in ("-p", "--params") else word.removeprefix("--params=").removeprefix("-p")
                for before, word in zip(("", *self.options), self.options)
                if before in ("-p", "--params") or (word.startswith(("-p", "--params=")) and word != "-p")]

    def inner_files(self) -> list[str]:
        """Those that are named inside a word, as in --set rules.weights=FILE, or inside a parameter file."""
        named, files = [], self.parameter_files()
        for word in self.options:
            inner = word.rpartition("=")[2] if word[:2] != "-p" or "=" in word else word[2:]
            named += [inner] * (inner != word)
            if inner in files and os.path.isfile(inner):
                data = Path(inner).read_bytes()
                text = data.decode(json.detect_encoding(data), errors="replace")
                for value in re.findall(rf'[".](?:{TABLE_KEYS})"\s*:\s*({STRING}|\[(?:\s*{STRING}\s*,?)*)', text):
                    named += map(json.loads, re.findall(STRING, value))
        return [name for name in named if os.path.isfile(name)]

    @cached_property
    def task(self) -> str:
        """Changes with the graph, the flags, or any file that they name; not with where the files are."""
        digest = hashlib.sha256(b"certify" * self.certify)
        for word in (str(self.graph), *self.words(), *self.inner_files()):
            digest.update(Path(word).read_bytes() if os.path.isfile(word) else os.fsencode(word) + b"\0")
        return f"{self.name}-seed{self.seed}-{digest.hexdigest()[:10]}"

    @property
    def stem(self) -> str:
        return f"{self.task}-{self.build}" if self.build else self.task


def published_for(result: Result) -> int | None:
    return published_sum(result["name"], result["graph"], result["params"])


def check(job: Job, result: Result, verdict: Result) -> None:
    if (verdict["sum"], verdict["colors"]) != (result["sum"], result["colors"]):
        raise BenchmarkError(f"{job.name}: reported sum {result['sum']}, but the file has {verdict['sum']}")
    if verdict.get("spread") != result.get("spread"):
        raise BenchmarkError(f"{job.name}: the reported spread is not that of the file")
    if result.get("objective") == "spread":
        return
    known = min(result["sum"], published_for(result | {"name": job.name}) or result["sum"])
    if result["lower_bound"] > known:
        raise BenchmarkError(f"{job.name}: lower bound {result['lower_bound']} exceeds the known sum {known}")


def value_of(result: Result) -> float:
    """Of the objective."""
    objective = result.get("objective", "sum")
    value: float = (result["spread"]["cost"] if objective == "spread" else
                    result.get("last_color", result["colors"]) if objective == "colors" else result["sum"])
    return value


def bound_of(result: Result) -> float:
    value: float = result["colors_lower_bound" if result.get("objective") == "colors" else "lower_bound"]
    return value


def measure_of(result: Result) -> str:
    """The field of the history that has the objective."""
    return {"spread": "cost", "colors": "colors"}.get(result.get("objective", "sum"), "sum")


def reading_flags(result: Result) -> list[str]:
    """What `verify` needs to read the problem as the solve did, but in its own order."""
    params = result["params"]
    return [*(word for group in ("input", "rules") for name, value in params.get(group, {}).items()
              if value and value != "auto" and name not in ("repair", "relabel")
              for item in (value if isinstance(value, list) else [value])
              for word in ((f"--{name}", item) if isinstance(value, list) else
                           ("--set", f"{group}.{name}={'true' if item is True else item}"))),
            "--set", f"objective={params.get('objective', 'sum')}"]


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


def solve(job: Job, folder: Path, solver: Path) -> Result:
    with draft_for(job, folder) as draft:
        certificate = ["--certificate", folder / f"{job.stem}.cert"] if job.certify else []
        result = call(solver, "solve", as_operand(job.graph), *job.words(), "-o", draft, *certificate)
        if result["stop_reason"] == "interrupted":
            raise KeyboardInterrupt
        check(job, result, call(solver, "verify", as_operand(job.graph), as_operand(draft), *reading_flags(result)))
        return publish(job, result | {"name": job.name, "flags": job.words()}, draft)


def with_warnings_shown(result: Result) -> Result:
    for warning in result.get("warnings", []):
        say_once(warning)
    return result


def run(job: Job, folder: Path, solver: Path = SOLVER) -> Result:
    """Returns the result that this very solver has stored, or else solves, verifies and stores it."""
    job = job.by(solver)
    return with_warnings_shown(stored(job, folder) or solve(job, folder, solver))


def describe(job: Job, result: Result) -> str:
    return (f"{job.name} seed {job.seed}: {measure_of(result)} {value_of(result):.15g}, "
            f"bound {bound_of(result):.15g}, best at {result['seconds_to_best']:.2f} s")


def run_all(jobs: list[Job], folder: Path, solver: Path = SOLVER) -> list[Result]:
    results = []
    for count, job in enumerate(jobs, 1):
        results.append(run(job, folder, solver))
        print(f"[{count}/{len(jobs)}] {describe(job, results[-1])}", file=sys.stderr)
    return results
