"""Runs the solver with chosen values. Every run is verified and stored, so none is done twice."""
import json
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

import jobs
from errors import BenchmarkError
from tuning.space import Values


@dataclass(frozen=True)
class Runner:
    solver: Path
    folder: Path
    seconds: float
    flags: tuple[str, ...]

    def params(self, *words: object) -> Values:
        done = subprocess.run([self.solver, "params", *map(str, words)], capture_output=True, text=True, check=False)
        if done.returncode != 0:
            raise BenchmarkError(done.stderr.strip())
        return dict(json.loads(done.stdout))

    def run(self, values: Values, graph: Path, seed: int) -> jobs.Result:
        settings = [word for key, value in sorted(values.items()) for word in ("--set", f"{key}={json.dumps(value)}")]
        return jobs.run(jobs.Job(graph, seed, self.seconds, (*self.flags, *settings)), self.folder, self.solver)


def objective(run: jobs.Result) -> int:
    return int(run[run["objective"]])


def percent_over(value: float, reference: float) -> float:
    return 100 * (value - reference) / max(reference, 1)


def mean_excess(runs: list[jobs.Result], reference: dict[str, float]) -> float:
    """In percent, so that large graphs weigh no more than small ones."""
    return statistics.mean(percent_over(objective(run), reference[run["name"]]) for run in runs)
