"""What each change brought: the tuned parameters against themselves with that one undone."""
import math
import statistics
from pathlib import Path

from sumcolor.campaign import tables
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.significance import percent_over
from sumcolor.tuning.runner import Runner, objective
from sumcolor.tuning.space import Values

FIRST_SEED = 2_000_001
LEAST_PAIRS = 2


def changes_of(values: Values) -> dict[str, list[str]]:
    """The keys of each. The choice of engines is one change."""
    switches = [key for key in values if key.startswith("engines.") and key.endswith(".enabled")]
    on = ", ".join(key.split(".")[1] for key in switches if values[key])
    choice = f"engines: {on or 'fewer'}" + " alone" * (bool(on) and not all(values[key] for key in switches))
    return ({choice: switches} if switches else {}) | {f"{key} = {value}": [key] for key, value in values.items()
                                                       if key not in switches}


def rank_changes(runner: Runner, values: Values, graphs: list[Path], runs: int) -> str:
    changes = changes_of(values)
    pairs = runs // (len(changes) + 1)
    if not changes or pairs < LEAST_PAIRS:
        return "The budget left no runs to rank the changes.\n" * bool(changes)
    rises: dict[str, list[float]] = {name: [] for name in changes}
    for index in range(pairs):
        graph, seed = graphs[index % len(graphs)], FIRST_SEED + index
        tuned = objective(runner.run(values, graph, seed))
        for name, keys in changes.items():
            try:
                undone = runner.run({key: value for key, value in values.items() if key not in keys}, graph, seed)
            except BenchmarkError:  # the other changes need this one
                rises[name].append(percent_over(math.inf, tuned))
            else:
                rises[name].append(percent_over(objective(undone), tuned))
    ranked = sorted(rises.items(), key=lambda item: -statistics.fmean(item[1]))
    return tables.markdown(["change", "what it brought, %", "standard error"], [
        [name, f"{statistics.fmean(own):+.3f}", f"{statistics.stdev(own) / math.sqrt(pairs):.3f}"]
        for name, own in ranked]) + "\n"
