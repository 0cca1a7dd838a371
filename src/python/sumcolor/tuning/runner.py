"""Runs the solver with chosen values. Every run is verified and stored, so none is done twice."""
import json
import sys
from dataclasses import dataclass
from pathlib import Path

from sumcolor.campaign import jobs
from sumcolor.tuning.space import Values


@dataclass(frozen=True)
class Runner:
    solver: Path
    folder: Path
    seconds: float
    flags: tuple[str, ...]

    def params(self, *words: object) -> Values:
        return jobs.call(self.solver, "params", *words)

    def run(self, values: Values, graph: Path, seed: int) -> jobs.Result:
        settings = [word for key, value in sorted(values.items()) for word in ("--set", f"{key}={json.dumps(value)}")]
        return jobs.run(jobs.Job(graph, seed, self.seconds, (*self.flags, *settings)), self.folder, self.solver)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def objective(run: jobs.Result) -> float:
    return jobs.value_of(run)
