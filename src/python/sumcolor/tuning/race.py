"""Iterated racing, after irace (López-Ibáñez et al. 2016).

Candidates run on the same graphs and seeds, and those that are clearly behind drop out. The survivors are the parents
of the next race. The starting parameters are always a candidate. Every choice follows from the seed and from stored
runs, so a tuning resumes by running again.
"""
import json
import math
import random
import statistics
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from sumcolor.campaign import jobs
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.significance import percent_over
from sumcolor.tuning.runner import Runner, objective, say
from sumcolor.tuning.space import Space, Values

FIRST_SEED = 100
RUNS_PER_RACE, RUNS_PER_CANDIDATE, LEAST_RUNS = 100, 6, 8
FIRST_TEST, ELITES = 3, 3  # rounds before anyone drops out; survivors that go on
BEHIND, HOPELESS = 1.8, 3  # standard errors; percent


@dataclass
class Candidate:
    values: Values
    scores: dict[int, float] = field(default_factory=dict)  # by round; infinite if the run failed
    results: list[jobs.Result] = field(default_factory=list)


def lag(candidate: Candidate, rival: Candidate, rounds: list[int]) -> list[float]:
    return [percent_over(candidate.scores[i], rival.scores[i]) for i in rounds]


def is_behind(lags: list[float]) -> bool:
    """A paired t-test, with a margin that is wider while the rounds are few. Identical candidates are thinned too."""
    margin = BEHIND * (1 + 1 / (len(lags) - 1)) * statistics.stdev(lags) / math.sqrt(len(lags))
    return statistics.fmean(lags) >= margin


def finalists_of_version_1(runs: Path) -> list[Values]:
    """That version ran its best trials again with seed 3."""
    found = []
    for path in sorted(runs.glob("*-seed3-*.json")):
        flags = json.loads(path.read_text())["flags"]
        pairs = (word.split("=", 1) for flag, word in zip(flags, flags[1:]) if flag == "--set")
        found.append({key: json.loads(value) for key, value in pairs})
    return found


class Search:
    def __init__(self, runner: Runner, graphs: list[Path], runs: int, seed: int) -> None:
        self.runner, self.graphs, self.runs_left, self.chance = runner, graphs, runs, random.Random(seed)
        self.start, self.rounds = Candidate({}), 0

    def run(self, candidate: Candidate, index: int) -> jobs.Result:
        result = self.runner.run(candidate.values, self.graphs[index % len(self.graphs)], FIRST_SEED + index)
        candidate.scores[index] = objective(result)
        candidate.results.append(result)
        self.runs_left -= 1
        return result

    def survey(self) -> list[jobs.Result]:
        """The starting parameters, once on each graph."""
        self.rounds = len(self.graphs)
        return [self.run(self.start, index) for index in range(self.rounds)]

    def score(self, candidate: Candidate, index: int) -> None:
        try:
            if index not in candidate.scores:
                self.run(candidate, index)
        except BenchmarkError as error:
            if candidate is self.start:
                raise
            say(f"A candidate failed: {error}")
            candidate.scores[index] = math.inf
            self.runs_left -= 1

    def child(self, parent: Values, space: Space, race: int) -> Values:
        """Early children change much of their parent, and later ones a few keys by a little."""
        share = max(0.5 / race, 2 / len(space))
        keys = [key for key in space if self.chance.random() < share] or [self.chance.choice(list(space))]
        spread = max(0.35 / math.sqrt(race), 0.12)
        values = parent | {key: space[key].step(parent.get(key, space[key].start), spread, self.chance) for key in keys}
        return {key: value for key, value in values.items() if key not in space or value != space[key].start}

    def race(self, alive: list[Candidate], runs: int) -> list[Candidate]:
        """Returns the survivors, best first. All its rounds are new, so that earlier luck counts for nothing."""
        rounds: list[int] = []
        end = self.runs_left - runs
        while len(alive) > 1 and self.runs_left - len(alive) >= end:
            rounds.append(self.rounds)
            self.rounds += 1
            for candidate in alive:
                self.score(candidate, rounds[-1])
            alive = [candidate for candidate in alive if math.isfinite(candidate.scores[rounds[-1]])] or [self.start]
            reference = alive[0]
            if len(alive) > 1:
                alive.sort(key=lambda candidate: sum(lag(candidate, reference, rounds)))
            # So far behind, one round is enough.
            alive[1:] = [candidate for candidate in alive[1:] if min(lag(candidate, alive[0], rounds)) < HOPELESS]
            if len(rounds) >= FIRST_TEST:
                alive[1:] = [candidate for candidate in alive[1:] if not is_behind(lag(candidate, alive[0], rounds))]
        return alive

    def best_values(self, openers: list[Values], space_for: Callable[[list[jobs.Result]], Space]) -> Values:
        """The first race is among the openers, and its winner shows which keys matter. The last has no newcomers."""
        elites, race = [Candidate(values) for values in (*finalists_of_version_1(self.runner.folder), *openers)], 0
        space: Space = {}
        while self.runs_left >= LEAST_RUNS:
            race += 1
            opening = race == 1 and any(openers)
            deciding = race > 1 and self.runs_left < 1.5 * RUNS_PER_RACE and len(elites) > 1
            runs = self.runs_left if deciding else min(self.runs_left, RUNS_PER_RACE // (1 + opening))
            if not opening and not space:
                space = space_for((elites and elites[0].results) or self.start.results)
                say(f"Varying {', '.join(space)}")
            entrants = [self.start.values, *(elite.values for elite in elites)]
            parents = entrants[1:] or entrants
            for _ in range(0 if deciding or opening else max(1, runs // RUNS_PER_CANDIDATE - len(entrants))):
                entrants.append(self.child(self.chance.choices(parents, range(len(parents), 0, -1))[0], space, race))
            distinct = [values for i, values in enumerate(entrants) if values and values not in entrants[:i]]
            if not distinct:
                self.runs_left -= 1
                continue
            elites = self.race([self.start, *map(Candidate, distinct[:runs // 2 - 1])], runs)[:ELITES]
            say(f"Race {race}: the best of {len(distinct) + 1} changes {len(elites[0].values)} keys; "
                f"{self.runs_left * self.runner.seconds / 60:.1f} min of racing left")
            if deciding:
                break
        return elites[0].values if race else {}
