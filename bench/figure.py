"""What the benchmark figures share: their setting, and how they are judged."""
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from shuffle import relabelled
from suite import Contestant, Suite
from sumcolor.campaign import jobs
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.graph_files import find_graphs


@dataclass(frozen=True)
class Figure:
    what: str
    value: float
    required: float
    higher_is_better: bool = False

    @property
    def holds(self) -> bool:
        return self.value >= self.required if self.higher_is_better else self.value <= self.required

    def __str__(self) -> str:
        limit = "at least" if self.higher_is_better else "at most"
        return f"{'ok  ' if self.holds else 'MISS'} {self.what}: {self.value:.6g} ({limit} {self.required:g})"


@dataclass(frozen=True)
class Setting:
    graphs: Path
    results: Path
    solver: Path
    head: Path | None
    seed: int
    time_scale: float
    release: Path | None = None

    @property
    def suite(self) -> Suite:
        return Suite(self.graphs.parent, self.results, range(self.seed, self.seed + 3))

    @property
    def released(self) -> Contestant:
        if not self.release:
            raise BenchmarkError("this figure compares with a release: give its program with --release")
        return Contestant(self.release)

    def graph(self, name: str) -> Path:
        return find_graphs(self.graphs, [name])[name]

    def job(self, name: str, seconds: float, *options: object, seed: int | None = None,
            certify: bool = False) -> jobs.Job:
        return jobs.Job(self.graph(name), self.seed if seed is None else seed, seconds * self.time_scale,
                        ("-j", "2", *map(str, options)), certify).by(self.solver)

    def shuffled_job(self, name: str, seconds: float, *options: object, seed: int | None = None,
                     certify: bool = False) -> jobs.Job:
        job = self.job(name, seconds, *options, seed=seed, certify=certify)
        return replace(job, graph=relabelled(job.graph, job.seed, self.results))

    def run(self, planned: list[jobs.Job]) -> list[jobs.Result]:
        return jobs.run_all(planned, self.results, self.solver)

    def run_paired(self, job: jobs.Job) -> tuple[int, int]:
        """The sums of the solver and of the release. They take turns to go first, by the seed."""
        sides = [self, replace(self, results=self.results / "release", solver=self.released.program)]
        sums = {side: side.run([job])[0]["sum"] for side in sides[::1 if job.seed % 2 else -1]}
        return sums[sides[0]], sums[sides[1]]


Measurement = Callable[[Setting], list[Figure]]
