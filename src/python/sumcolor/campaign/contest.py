"""Several configurations on the same graphs and seeds."""
import itertools
import math
import os
import statistics
from dataclasses import dataclass
from operator import itemgetter
from pathlib import Path

from sumcolor.campaign import jobs, tables
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.significance import chance_of, corrected, percent_over, ranks

PORTFOLIO = "portfolio"
# Presolving and the provers would do some of the engine's work, and take some of its time.
ALONE = ("--set", "bounds.share=0", "--set", "presolve=false")
HEADER = ["graph", "configuration", "runs", "no result", "best", "mean", "deviation", "hits", "seconds to best",
          "primal integral"]
PAIRED_HEADER = ["configuration", "against", "wins", "ties", "losses", "mean change %", "p"]
RANKS_HEADER = ["configuration", "mean rank", "graphs", "best on", "mean % behind the best"]


@dataclass(frozen=True)
class Configuration:
    name: str
    options: tuple[str, ...]
    alone: bool = False


def configuration(word: str, solver: Path) -> Configuration:
    """The portfolio, a parameter file, an engine, or a preset."""
    if word == PORTFOLIO:
        return Configuration(word, ())
    if os.path.isfile(word):
        return Configuration(word.removesuffix(".json"), ("-p", word))
    if all(name in jobs.call(solver, "params")["engines"] for name in word.split(",")):
        return Configuration(word, ("--engines", word, *ALONE), alone=True)
    try:
        jobs.call(solver, "params", "-p", word)
    except BenchmarkError:
        raise BenchmarkError(f"--compare {word}: it is not '{PORTFOLIO}', a file, an engine or a preset") from None
    return Configuration(word, ("-p", word))


@dataclass(frozen=True)
class Run:
    """Its value over time. An engine alone has only its own results, and so may have none."""
    seed: int
    limit: float
    steps: list[tuple[float, float]]

    @property
    def value(self) -> float:
        return self.steps[-1][1] if self.steps else math.inf

    def value_at(self, seconds: float) -> float:
        return min((value for time, value in self.steps if time <= seconds), default=math.inf)

    def primal_integral(self, reference: float) -> float:
        """The mean over the time limit of the percent by which it is behind, 100 while it has nothing (Berthold)."""
        times = [0.0, *(min(time, self.limit) for time, _ in self.steps), self.limit]
        gaps = [1.0, *(1 - reference / value if value else 0 for _, value in self.steps)]
        return 100 * sum(gap * (end - start) for gap, start, end in zip(gaps, times, times[1:])) / (self.limit or 1)


def run_of(result: jobs.Result, alone: bool) -> Run:
    field = jobs.measure_of(result)
    engines = {engine["name"] for engine in result["engines"]}
    events = [step for step in (*result.get("warm_up", []), *result["history"])
              if field in step and (not alone or step["engine"] in engines)]
    if alone and result["optimal"] and not events:  # the start left it nothing to do
        events = result["history"][-1:]
    steps: list[tuple[float, float]] = []
    for step in sorted(events, key=itemgetter("seconds")):
        if not steps or step[field] < steps[-1][1]:
            steps.append((step["seconds"], step[field]))
    limit = float(result["params"]["time_limit"])
    return Run(result["seed"], limit if math.isfinite(limit) else result["seconds"], steps)


class Contest:
    def __init__(self, entries: list[tuple[Configuration, jobs.Result]]) -> None:
        self.runs: dict[str, dict[str, list[Run]]] = {}
        self.published: dict[str, float] = {}
        if len({result["objective"] for _, result in entries}) > 1:
            raise BenchmarkError("these configurations have different objectives, so they cannot be compared")
        self.names = list(dict.fromkeys(chosen.name for chosen, _ in entries))
        ruled = {result["name"] for _, result in entries if not jobs.published_for(result)}
        for chosen, result in entries:
            graph = result["name"]
            self.runs.setdefault(graph, {}).setdefault(chosen.name, []).append(run_of(result, chosen.alone))
            if (published := jobs.published_for(result)) and graph not in ruled:
                self.published[graph] = published

    def reference(self, graph: str) -> float:
        """The best value that is known."""
        return min(self.published.get(graph, math.inf),
                   *(run.value for runs in self.runs[graph].values() for run in runs))

    def row(self, graph: str, name: str, target_gap: float) -> tables.Row:
        runs, reference = self.runs[graph][name], self.reference(graph)
        values = [run.value for run in runs if run.steps]
        target = self.published.get(graph, reference) * (1 + target_gap / 100)
        measures = ["", "", "", 0, ""] if not values else [
            f"{min(values):.15g}", f"{statistics.mean(values):.1f}", f"{tables.deviation(values):.1f}",
            sum(value <= target for value in values),
            f"{statistics.mean(run.steps[-1][0] for run in runs if run.steps):.2f}"]
        return [graph, name, len(runs), len(runs) - len(values), *measures,
                f"{statistics.mean(run.primal_integral(reference) for run in runs):.3f}"]

    def rows(self, target_gap: float) -> list[tables.Row]:
        return [self.row(graph, name, target_gap) for graph, runs in self.runs.items() for name in runs]

    def changes(self, name: str, rival: str) -> list[float]:
        """For each graph and seed. No result loses to any."""
        return [percent_over(own.value, other.value) for runs in self.runs.values() for own in runs.get(name, [])
                for other in runs.get(rival, []) if own.seed == other.seed]

    def paired_rows(self) -> list[tables.Row]:
        """The sign-flip test, on both sides."""
        pairs = {pair: self.changes(*pair) for pair in itertools.combinations(self.names, 2)}
        chances = corrected([min(1, 2 * chance_of(changes), 2 * chance_of([-change for change in changes]))
                             for changes in pairs.values()])
        return [[*pair, sum(change < 0 for change in changes), changes.count(0), sum(change > 0 for change in changes),
                 f"{round(statistics.fmean(changes or [0]), 3) + 0:.3f}", f"{chance:.2g}"]
                for (pair, changes), chance in zip(pairs.items(), chances)]

    def rank_rows(self) -> list[tables.Row]:
        """Best first, over the graphs and seeds that all have run. Each graph counts once, whatever its size."""
        places: dict[str, list[tuple[float, bool, float]]] = {name: [] for name in self.names}
        for runs in self.runs.values():
            if seeds := set.intersection(*({run.seed for run in runs.get(name, [])} for name in self.names)):
                means = [statistics.fmean(run.value for run in runs[name] if run.seed in seeds) for name in self.names]
                for name, mean, rank in zip(self.names, means, ranks(means)):
                    places[name].append((rank, mean == min(means) < math.inf, percent_over(mean, min(means))))
        totals = {name: [statistics.fmean(column) for column in zip(*own)] for name, own in places.items() if own}
        return [[name, f"{rank:.2f}", len(places[name]), round(best * len(places[name])), f"{behind:.3f}"]
                for name, (rank, best, behind) in sorted(totals.items(), key=lambda item: item[1][0])]
