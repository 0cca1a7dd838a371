"""Where a figure finds its data and keeps its runs."""
from dataclasses import dataclass
from pathlib import Path

from shuffle import relabelled
from suite import Contestant, Suite
from sumcolor.campaign import jobs
from sumcolor.campaign.graph_files import find_graphs


@dataclass(frozen=True)
class Setting:
    suite: Suite
    solver: Path
    time_scale: float

    @property
    def contestant(self) -> Contestant:
        return Contestant(self.solver)

    def standard_job(self, name: str, seconds: float, *options: object, certify: bool = False) -> jobs.Job:
        """On a shuffled copy of a standard graph, with the first seed."""
        seed = self.suite.seeds[0]
        graph = relabelled(find_graphs(self.suite.data / "graphs", [name])[name], seed, self.suite.results)
        words = ("-j", "2", *map(str, options))
        return jobs.Job(graph, seed, seconds * self.time_scale, words, certify).by(self.solver)

    def run(self, planned: list[jobs.Job]) -> list[jobs.Result]:
        return jobs.run_all(planned, self.suite.results, self.solver)
