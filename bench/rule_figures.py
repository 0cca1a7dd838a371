"""Timetables, rules and costs."""
import math
import random
import statistics
from collections import Counter
from collections.abc import Callable

from problems import chained_pieces, exam_sets, table
from setting import Setting
from suite import HALVES
from sumcolor.campaign import tables

# A lower cost has been listed for it, so a gap to the one in the table would flatter.
DISPUTED = "pur-s-93"
TUNED_ON = ("car-f-92", "kfu-s-93", "pur-s-93", "rye-s-93", "sta-f-83", "tre-s-92", "yor-f-83")
LIGHTLY_RULED = ["random-1100-110", "random-650-325", "random-450-405", "random-40000-12", "planar-20000",
                 "planted-12000-6-50"]
COLOR_COSTS: dict[str, Callable[[int], int]] = {"c²": lambda c: c * c, "1000 √c": lambda c: round(1000 * math.sqrt(c))}
CHAINED = ["jobs-25-50-9", "jobs-40-30-5", "jobs-60-10-6", "jobs-100-20-4", "jobs-400-2-5"]


def toronto(setting: Setting) -> str:
    suite, rows, gaps = setting.suite.under("spread"), [], {}
    for name, row in exam_sets(suite.data, "spread.csv").items():
        cost = suite.run(setting.contestant, name, 1, 60 * setting.time_scale)["spread"]["cost"] / int(row["students"])
        gaps[name] = 100 * (cost / float(row["best_known"]) - 1)
        rows.append([name, f"{cost:.4f}", row["best_known"], f"{gaps[name]:.2f}"])
    return tables.markdown(["Set", "Cost", "Best known", "Gap, %"], rows) + (
        f"\nMean gap without {DISPUTED}: {statistics.mean(gaps[name] for name in gaps.keys() - {DISPUTED}):+.2f}%. "
        f"On the sets not tuned on: {statistics.mean(gaps[name] for name in gaps.keys() - TUNED_ON):+.2f}%.")


def plain_coloring(setting: Setting, name: str, seed: int, words: list[object]) -> tuple[dict[str, int], int]:
    """And the lower bound of that run."""
    path = setting.suite.results / "plain.sol"
    result = setting.suite.solve(setting.solver, setting.suite.graph(name, seed), words, solution=path)
    rows = (line.split() for line in path.read_text().splitlines() if not line.startswith("c"))
    return {vertex: int(color) for vertex, color in rows}, result["lower_bound"]


def light_rules(setting: Setting) -> str:
    """Three rules that the plain run's coloring keeps. Weighted values are divided by the mean weight."""
    suite, chance, sums, bounds = setting.suite, random.Random(1), [], []
    words: list[object] = ["-j", 2, "-t", 5 * setting.time_scale]
    for name in LIGHTLY_RULED:
        color, bound = plain_coloring(setting, name, 1, words)
        weight = {vertex: chance.choice((100, 101)) for vertex in color}
        for flag, value, unit in (
                ("--weights", table(suite.results / "weights", weight.items()), statistics.mean(weight.values())),
                ("--allowed", table(suite.results / "fixed", chance.sample(list(color.items()), 2)), 1),
                ("--capacity", max(Counter(color.values()).values()), 1)):
            ruled = suite.solve(setting.solver, suite.graph(name, 1), [*words, flag, value])
            sums.append(100 * (ruled["sum"] / unit / sum(color.values()) - 1))
            bounds.append(100 * (ruled["lower_bound"] / unit / bound - 1))
    return (f"Over the plain run, the sum is {statistics.mean(sums):+.2f}% on average and {max(sums):+.2f}% at worst. "
            f"The bound is {min(bounds):+.1f}% at worst.")


def gains_at_costs(setting: Setting, name: str, seed: int) -> list[float]:
    """In percent, over the plain run's coloring at the same costs."""
    words: list[object] = ["-j", 2, "-t", 5 * setting.time_scale, "--seed", seed]
    colors, changes = plain_coloring(setting, name, seed, words)[0].values(), []
    for cost in COLOR_COSTS.values():
        costs = ",".join(str(cost(color)) for color in range(1, 2 * max(colors) + 1))
        result = setting.suite.solve(setting.solver, setting.suite.graph(name, seed), [*words, "--color-costs", costs])
        changes.append(100 * (result["sum"] / sum(map(cost, colors)) - 1))
    return changes


def color_costs(setting: Setting) -> str:
    runs = {name: [gains_at_costs(setting, name, seed) for seed in setting.suite.seeds] for name in HALVES["held-out"]}
    means = {name: list(map(statistics.mean, zip(*changes))) for name, changes in runs.items()}
    means["Mean"] = list(map(statistics.mean, zip(*means.values())))
    return tables.markdown(["Graph", *(f"{name}, %" for name in COLOR_COSTS)],
                           [[name, *(f"{mean:+.2f}" for mean in row)] for name, row in means.items()])


def chains(setting: Setting) -> str:
    """The good limit is one color over what the run without a limit takes."""
    suite, changes = setting.suite, []
    for name in CHAINED:
        for seed in suite.seeds:
            graph, rules = chained_pieces(name, seed, suite.results)
            words = [*rules, "-j", 2, "-t", setting.time_scale, "--seed", seed]
            free = suite.solve(setting.solver, graph, words)
            limited = suite.solve(setting.solver, graph, [*words, "--max-colors", free["last_color"] + 1])
            changes.append(100 * (free["sum"] / limited["sum"] - 1))
    return (f"With no limit on the colors, the sum is {statistics.mean(changes):+.2f}% over that with a good limit on "
            f"average, and {max(changes):+.2f}% at worst.")
