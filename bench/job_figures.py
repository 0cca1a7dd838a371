"""Jobs with durations, and the graphs that are made of cliques."""
import bisect
import csv
import itertools
import random
import statistics
from pathlib import Path

from problems import table
from setting import Setting
from suite import HALVES
from sumcolor.campaign import tables

WEIGHTED = {"mug88_1": 88, "3-Insertions_3": 56, "games120": 120}


def jobs(setting: Setting) -> str:
    """The multicoloring graphs, with their demands as durations."""
    suite, rows, changes = setting.suite, [], []
    with open(suite.data / "jobs" / "reference.csv", newline="") as file:
        references = list(csv.DictReader(file))
    for known in references:
        runs = [suite.solve(setting.solver, suite.data / "jobs" / f"{known['name']}.col.gz",
                            ["--durations", "input", "-j", 2, "-t", 10 * setting.time_scale, "--seed", seed])
                for seed in suite.seeds]
        sums = [run["sum"] for run in runs]
        changes.append([100 * (statistics.mean(sums) / int(known[rival]) - 1) for rival in ("trial", "cp_sat")])
        rows.append([known["name"], " ".join(map(str, sums)), *(f"{change:+.2f}" for change in changes[-1]),
                     f"{100 * (min(run['proof']['certified'] for run in runs) / int(known['clique_bound']) - 1):+.2f}",
                     str(sum(run["optimal"] for run in runs))])
    rows.append(["Mean", "", *(f"{statistics.mean(column):+.2f}" for column in zip(*changes)), "", ""])
    return tables.markdown(["Graph", "Sums", "Over a simple annealer, %", "Over CP-SAT, %",
                            "Least bound over the clique LP, %", "Proven"], rows)


def near_equal(setting: Setting) -> str:
    """Durations of 100 or 101, over 101 times the plain sum."""
    suite, changes = setting.suite, []
    for name, seed in itertools.product(HALVES["held-out"], suite.seeds):
        graph, words, chance = suite.graph(name, seed), ["-j", 2, "-t", 5 * setting.time_scale], random.Random(seed)
        plain = suite.solve(setting.solver, graph, [*words, "--seed", seed])
        lengths = table(suite.results / "durations",
                        ([chance.choice((100, 101))] for _ in range(plain["graph"]["vertices"])))
        timed = suite.solve(setting.solver, graph, [*words, "--seed", seed, "--durations", lengths])
        changes.append(100 * (timed["sum"] / (101 * plain["sum"]) - 1))
    return f"The sum is {statistics.mean(changes):+.2f}% on average, and {max(changes):+.2f}% at worst."


def transfers(seed: int, folder: Path) -> Path:
    """10,000 of them between 1,000 hosts, of which some are busy."""
    chance, pairs = random.Random(seed), set[frozenset[int]]()
    traffic = list(itertools.accumulate(host**-0.5 for host in range(1, 1001)))
    while len(pairs) < 10000:
        ends = frozenset(chance.choices(range(1, 1001), cum_weights=traffic, k=2))
        pairs |= {ends} if len(ends) == 2 else set()
    return table(folder / "transfers.col", [("p edge", 1000, len(pairs)), *(("e", *ends) for ends in pairs)])


def intervals(seed: int, folder: Path) -> Path:
    """20,000 of them, each of which meets 24 on average."""
    chance, count = random.Random(seed), 20000
    starts, names = sorted(chance.uniform(0, count) for _ in range(count)), chance.sample(range(1, count + 1), count)
    edges = [("e", names[i], names[j]) for i, start in enumerate(starts)
             for j in range(i + 1, bisect.bisect(starts, start + chance.expovariate(1 / 12)))]
    return table(folder / "intervals.col", [("p edge", count, len(edges)), *edges])


def cliques(setting: Setting) -> str:
    """The gaps that a default run reports."""
    suite, rows = setting.suite, []
    for name, seconds in (("transfers", 2), ("intervals", 10), ("wap02a", 2)):
        runs = []
        for seed in suite.seeds:
            graph = (transfers(seed, suite.results) if name == "transfers" else
                     intervals(seed, suite.results) if name == "intervals" else
                     suite.data / "more-graphs" / f"{name}.col.gz")
            runs.append(suite.solve(setting.solver, graph, ["--color", "edges" if name == "transfers" else "vertices",
                                                            "-j", 2, "-t", seconds * setting.time_scale,
                                                            "--seed", seed]))
        rows.append([name, " ".join(f"{100 * (1 - run['lower_bound'] / run['sum']):.2f}" for run in runs)])
    return tables.markdown(["Graph", "Gaps, %"], rows)


def weighted_proofs(setting: Setting) -> str:
    """Vertex v weighs 37 v mod 20 + 1."""
    suite, rows = setting.suite, []
    for name, count in WEIGHTED.items():
        weights = table(suite.results / "weights", ((v, 37 * v % 20 + 1) for v in range(1, count + 1)))
        runs = [suite.solve(setting.solver, suite.data / "graphs" / f"{name}.col.gz",
                            ["--weights", weights, "-p", "prove", "-j", 2, "-t", 20 * setting.time_scale, "--seed",
                             seed])
                for seed in suite.seeds]
        rows.append([name, " ".join(f"{run['seconds']:.2f}" if run["proof"]["certified"] == run["sum"] else "none"
                                    for run in runs)])
    return tables.markdown(["Graph", "Seconds to a certified optimum"], rows)
