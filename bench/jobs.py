"""One verified run of the solver, stored as one file so that a campaign can stop and resume."""
import hashlib
import json
import os
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from literature import PUBLISHED

ROOT = Path(__file__).resolve().parent.parent
SOLVER = ROOT / "build" / "sumcolor"
Result = dict[str, Any]


class BenchmarkError(Exception):
    """A run failed, or its answer did not stand up."""


def graph_name(path: Path) -> str:
    name = path.name
    for suffix in (".gz", ".xz", ".bz2", ".b", ".col"):
        name = name.removesuffix(suffix)
    return name


def find_graphs(folder: Path, names: list[str] | None = None) -> dict[str, Path]:
    """The named graphs in a folder, or all of them."""
    if not folder.is_dir():
        raise BenchmarkError(f"{folder} is not a folder")
    found = {graph_name(path): path for path in sorted(folder.iterdir())
             if path.is_file() and not path.name.startswith(".") and path.suffix not in (".md", ".json", ".sol")
             and path.name not in ("published.csv", "strength-bounds.csv", "expected.csv")}
    missing = [name for name in names or [] if name not in found]
    if missing or not found:
        raise BenchmarkError(f"{folder} lacks {', '.join(missing) or 'graphs'}")
    return found if names is None else {name: found[name] for name in names}


def call(solver: Path, *words: object) -> Result:
    """Runs one command of the solver and returns its JSON."""
    command = [str(word) for word in (solver, *words, "--json", "--quiet")]
    try:
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    except OSError as error:
        raise BenchmarkError(f"cannot run {solver}: {error.strerror}") from error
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

    def stem(self) -> str:
        """Changes with the graph, the flags, or any file that they name; not with where the files are."""
        digest = hashlib.sha256(b"certify" * self.certify)
        for word in (str(self.graph), *self.words()):
            digest.update(Path(word).read_bytes() if Path(word).is_file() else word.encode() + b"\0")
        return f"{self.name}-seed{self.seed}-{digest.hexdigest()[:10]}"


def check(job: Job, result: Result, verdict: Result) -> None:
    if (verdict["sum"], verdict["colors"]) != (result["sum"], result["colors"]):
        raise BenchmarkError(f"{job.name}: reported sum {result['sum']}, but the file has {verdict['sum']}")
    known = min(result["sum"], PUBLISHED[job.name].best if job.name in PUBLISHED else result["sum"])
    if result["lower_bound"] > known:
        raise BenchmarkError(f"{job.name}: lower bound {result['lower_bound']} exceeds the known sum {known}")


def stored(job: Job, folder: Path) -> Result | None:
    try:
        result: Result = json.loads((folder / f"{job.stem()}.json").read_text())
        return result
    except (OSError, ValueError):
        return None


def run(job: Job, folder: Path, solver: Path = SOLVER) -> Result:
    """Returns the stored result, or else solves, verifies and stores it."""
    if result := stored(job, folder):
        return result
    folder.mkdir(parents=True, exist_ok=True)
    stem = job.stem()
    # Work under a private name: the same job may be running elsewhere.
    draft = folder / f"{stem}.{os.uname().nodename}.{os.getpid()}.tmp"
    try:
        certificate = ["--certificate", folder / f"{stem}.cert"] if job.certify else []
        result = call(solver, "solve", job.graph, *job.words(), "-o", draft, *certificate)
        if result["stop_reason"] == "interrupted":
            raise KeyboardInterrupt
        check(job, result, call(solver, "verify", job.graph, draft))
        result.update(name=job.name, flags=job.words())
        draft.replace(folder / f"{stem}.sol")
        draft.write_text(json.dumps(result))
        draft.replace(folder / f"{stem}.json")
    finally:
        draft.unlink(missing_ok=True)
    return result


def run_all(jobs: list[Job], folder: Path, solver: Path = SOLVER) -> list[Result]:
    results = []
    for count, job in enumerate(jobs, 1):
        results.append(result := run(job, folder, solver))
        print(f"[{count}/{len(jobs)}] {job.name} seed {job.seed}: sum {result['sum']}, {result['colors']} colors, "
              f"bound {result['lower_bound']}, best at {result['seconds_to_best']:.2f} s", file=sys.stderr)
    return results


def exit_cleanly(main: Callable[[], None]) -> None:
    """Runs a script's main function, and reports the expected failures without a traceback."""
    try:
        main()
    except (BenchmarkError, OSError) as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit("interrupted; run the same command again to resume")
