"""What a rule costs: against the same run without it, and against the last release."""
import random
import signal
import statistics
import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from figure import Figure, Setting
from rule_figures import enrolments, toronto
from suite import Contestant, mean_and_error

GRAPHS = ["random-1100-110", "random-650-325", "random-450-405", "random-40000-12", "planar-20000",
          "planted-12000-6-50"]
WEIGHTED_GRAPHS = ["random-1000-500", "random-1000-100", "random-40000-16"]


def table(path: Path, rows: Iterable[tuple[object, int]]) -> Path:
    path.write_text("".join(f"{vertex} {value}\n" for vertex, value in rows))
    return path


def light_rule_costs(setting: Setting, name: str, seed: int) -> list[tuple[float, float]]:
    """The percent by which the sum and the bound exceed the plain run's, under each of three rules that its
    coloring keeps. Weighted values are divided by the mean weight."""
    suite, chance, folder = setting.suite, random.Random(seed), setting.results
    graph, words = suite.graph(name, seed), ["-j", 2, "-t", 5 * setting.time_scale, "--seed", seed]
    plain = suite.solve(setting.solver, graph, words, solution=folder / "plain.sol")
    rows = (line.split() for line in (folder / "plain.sol").read_text().splitlines() if not line.startswith("c"))
    color = {vertex: int(value) for vertex, value in rows}
    weight = {vertex: chance.choice((100, 101)) for vertex in color}
    rules = [("--weights", table(folder / "weights", weight.items()), statistics.mean(weight.values())),
             ("--allowed", table(folder / "fixed", chance.sample(list(color.items()), 2)), 1),
             ("--capacity", max(Counter(color.values()).values()), 1)]
    costs = []
    for flag, value, scale in rules:
        ruled = suite.solve(setting.solver, graph, [*words, flag, value])
        excess, bound = (100 * (ruled[field] / scale / plain[field] - 1) for field in ("sum", "lower_bound"))
        print(f"{name}, seed {seed}, {flag}: sum {excess:+.2f}%, bound {bound:+.2f}%")
        costs.append((excess, bound))
    return costs


def light_rules(setting: Setting) -> list[Figure]:
    sums, bounds = zip(*(cost for name in GRAPHS for cost in light_rule_costs(setting, name, setting.seed)))
    return [Figure("Light rules, percent over the plain sum: mean", statistics.mean(sums), 0.3),
            Figure("The same, worst", max(sums), 1),
            Figure("Percent over the plain bound, worst", min(bounds), -5, True)]


def random_weights(setting: Setting) -> list[Figure]:
    figures = []
    for name in WEIGHTED_GRAPHS:
        chance, vertices = random.Random(name), int(name.split("-")[1])
        weights = table(setting.results / f"{name}.weights", ((v + 1, chance.randint(1, 100)) for v in range(vertices)))
        new, old = (who.using("--weights", weights) for who in (Contestant(setting.solver), setting.released))
        change = statistics.mean(setting.suite.changes(new, old, name, 5 * setting.time_scale))
        figures.append(Figure(f"{name}, weights from 1 to 100, percent over the release", change, -2))
    return figures


def toronto_paired(setting: Setting) -> list[Figure]:
    figures = []
    for rule, column in (("weights", "trial_sum"), ("seats", "trial_sum_with_seats")):
        changes = []
        for row in (row for row in toronto(setting) if row[column]):
            seats = ("--sizes", "input", "--capacity", row["seats"]) if rule == "seats" else ()
            words = ["-j", 2, "-t", 5 * setting.time_scale, "--seed", setting.seed, "--weights", "input",
                     "--max-colors", row["slots"], *seats]
            new, old = (setting.suite.solve(program, enrolments(setting, row["name"]), words)["sum"]
                        for program in (setting.solver, setting.released.program))
            changes.append([100 * (new / old - 1)])
            print(f"{row['name']} with {rule}: {changes[-1][0]:+.2f}%")
        mean, error = mean_and_error(changes)
        figures.append(Figure(f"Toronto with {rule}, mean percent over the release (± {error:.2f})", mean, 0))
    return figures


def stop_latency(setting: Setting) -> list[Figure]:
    """From the limit or a signal to the end of the process, with the result printed as JSON."""
    vertices, late = 2_000_000, []
    with tempfile.TemporaryDirectory() as folder:
        graph, amounts = Path(folder, "sparse.col"), Path(folder, "amounts.txt")
        draw = random.Random(1)
        graph.write_text(f"p edge {vertices} {2 * vertices}\n" + "".join(
            f"e {v // 2 + 1} {(v // 2 + draw.randrange(1, vertices)) % vertices + 1}\n" for v in range(2 * vertices)))
        amounts.write_text("".join(f"{v + 1} {draw.randint(1, 9)}\n" for v in range(vertices)))
        mixes: list[list[str]] = [[], ["--capacity", "1000"], ["--capacity", "5000", "--sizes", str(amounts)],
                                  ["--weights", str(amounts)]]
        for rules in mixes:
            for signalled in (False, True):
                seconds = 8 * setting.time_scale
                due = time.monotonic() + seconds
                with subprocess.Popen([setting.solver, "solve", graph, "-q", "--json", "-j2", "-t",
                                       "inf" if signalled else str(seconds), *rules],
                                      stdout=subprocess.DEVNULL) as process:
                    time.sleep(seconds)
                    if signalled:
                        process.send_signal(signal.SIGINT)
                if process.returncode:
                    raise RuntimeError(f"exit {process.returncode} under {rules}")
                late.append(time.monotonic() - due)
                print(*rules[::2], "SIGINT" if signalled else "limit", f"{late[-1]:.2f} s")
    return [Figure("2 million vertices, seconds from the stop to the end, worst", max(late), 0.5)]
