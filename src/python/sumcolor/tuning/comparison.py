"""The tuned parameters against the starting ones, on graphs and seeds that the search never saw."""
import statistics
from pathlib import Path

from sumcolor.campaign import tables
from sumcolor.campaign.graph_files import graph_name
from sumcolor.campaign.significance import chance_of, percent_over
from sumcolor.tuning.runner import Runner, objective, say
from sumcolor.tuning.space import Values

FIRST_SEED = 1_000_001  # above any race's
SIGNIFICANCE = 0.05
LEAST_PAIRS = 6  # with fewer, even a clean sweep could hardly be significant


def verdict(changes: list[float], rival: str) -> str:
    """`changes` has a percentage for each pair of runs; below 0 the tuned run won."""
    mean = statistics.mean(changes)
    tally = (f"{sum(change < 0 for change in changes)} wins, {changes.count(0)} ties and "
             f"{sum(change > 0 for change in changes)} losses, {mean:+.3f}% on average")
    if mean >= 0:
        return f"The tuned parameters are NO BETTER than {rival}: {tally}. Keep {rival}."
    chance = chance_of(changes)
    if chance > SIGNIFICANCE:
        return (f"The tuned parameters are NO BETTER than {rival}, as far as these runs can tell: {tally}, "
                f"which may be luck (p = {chance:.2f}). Keep {rival}, or give a larger budget.")
    return f"The tuned parameters are better than {rival} on these graphs: {tally} (p = {chance:.2g})."


def compare(runner: Runner, values: Values, graphs: list[Path], seeds: int, rival: str) -> str:
    rows, changes = [], []
    for graph in graphs:
        say(f"Comparing on {graph_name(graph)}")
        # Turn by turn, so that a change in the machine's load hits both alike.
        pairs = [(objective(runner.run({}, graph, seed)), objective(runner.run(values, graph, seed)))
                 for seed in range(FIRST_SEED, FIRST_SEED + seeds)]
        changes += [percent_over(after, before) for before, after in pairs]
        before, after = map(statistics.fmean, zip(*pairs))
        rows.append([graph_name(graph), seeds, f"{before:.1f}", f"{after:.1f}",
                     f"{percent_over(after, before):+.3f}"])
    table = tables.markdown(["held-out graph", "seeds", f"mean with {rival}", "mean when tuned", "change, %"], rows)
    return f"{table}\n{verdict(changes, rival)}"
