"""Optuna's search over the training graphs."""
import statistics
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path

import optuna
from optuna.trial import FrozenTrial, TrialState

import jobs
import tables
from errors import BenchmarkError
from tuning.runner import Runner, mean_excess, objective
from tuning.space import Space, Values

BASELINE_SEEDS = range(1, 3)
FINAL_SEEDS = range(3, 5)
FIRST_TRIAL_SEED = 100
FINALISTS = 3
ROUNDS_BESIDE_TRIALS = len(BASELINE_SEEDS) + FINALISTS * len(FINAL_SEEDS)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def rounded(values: Values) -> Values:
    return {key: float(f"{value:.3g}") if isinstance(value, float) else value for key, value in values.items()}


def open_study(folder: Path, seed: int) -> optuna.Study:
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
    study = optuna.create_study(storage=f"sqlite:///{folder / 'study.db'}", study_name="tune", load_if_exists=True)
    # The same seed again would repeat the first suggestions.
    study.sampler = optuna.samplers.TPESampler(seed=(seed + len(study.trials)) % 2**32, multivariate=True)
    for trial in study.get_trials(states=[TrialState.RUNNING]):
        study.enqueue_trial(trial.params)
        study.tell(trial.number, state=TrialState.FAIL)
    return study


@dataclass
class Search:
    runner: Runner
    graphs: list[Path]
    study: optuna.Study

    def __post_init__(self) -> None:
        say(f"Running the starting parameters {len(BASELINE_SEEDS) * len(self.graphs)} times")
        self.baseline = self.rounds({}, BASELINE_SEEDS)
        self.reference = {name: statistics.mean(map(objective, runs))
                          for name, runs in tables.by_graph(self.baseline).items()}

    def rounds(self, values: Values, seeds: range) -> list[jobs.Result]:
        return [self.runner.run(values, graph, seed) for seed in seeds for graph in self.graphs]

    def finished(self) -> list[FrozenTrial]:
        """Best first."""
        return sorted(self.study.get_trials(states=[TrialState.COMPLETE]), key=lambda trial: trial.value or 0)

    def try_next(self, space: Space, count: int, trials: int) -> None:
        """Each trial has its own seed, so that no seed is tuned for."""
        trial = self.study.ask(space)
        values = rounded(trial.params)
        try:
            runs = self.rounds(values, range(FIRST_TRIAL_SEED + count, FIRST_TRIAL_SEED + count + 1))
        except BenchmarkError as error:
            say(f"Trial {count + 1} of {trials} failed: {error}")
            self.study.tell(trial, float("inf"))
            return
        excess = mean_excess(runs, self.reference)
        self.study.tell(trial, excess)
        minutes = (trials - count - 1) * sum(run["seconds"] for run in runs) / 60
        say(f"Trial {count + 1} of {trials}: {excess:+.3f}% against the start; best {self.study.best_value:+.3f}%; "
            f"{minutes:.1f} min of trials left")

    def best_values(self, space: Space, trials: int) -> Values:
        for count in range(len(self.finished()), trials):
            self.try_next(space, count, trials)
        # The best trial is partly the luckiest, so the best few run again on new seeds.
        scored = []
        for trial in self.finished()[:FINALISTS]:
            if trial.value != float("inf"):
                values = rounded(trial.params)
                scored.append((mean_excess(self.rounds(values, FINAL_SEEDS), self.reference), values))
                say(f"Finalist {len(scored)}: {trial.value:+.3f}% in its trial, {scored[-1][0]:+.3f}% on new seeds")
        if not scored:
            raise BenchmarkError("every trial failed; vary other keys")
        return min(scored, key=lambda pair: pair[0])[1]
