"""Graphs unlike the standard ones: generated families, real networks, and the fewest colors."""
import csv
import statistics
from collections import Counter
from pathlib import Path

import families
from figure import Figure, Setting
from sumcolor.campaign import jobs, tables
from sumcolor.campaign.graph_files import find_graphs

SEEDS = 3
RANDOM = {"random-17000-20": (10, 3.29), "random-17000-200": (10, 15.0), "random-200000-20": (15, 3.34),
          "random-17000-1700": (15, 100), "random-1000000-20": (60, 3.35)}
KNOWN = ["planted-20000-5-40", "planted-30000-3-12", "king-100", "king-200", "line-32000-16"]
NETWORKS = {"polblogs.graph": 3735, "email-Eu-core.txt": 3990, "email-Enron.txt.gz": 75250, "wing.graph": 112000}


def generated(setting: Setting, name: str, seed: int) -> Path:
    return families.generate(name, seed, setting.results / "families")


def job(setting: Setting, graph: Path, seconds: float, *options: object, seed: int | None = None) -> jobs.Job:
    return jobs.Job(graph, setting.seed if seed is None else seed, seconds * setting.time_scale,
                    ("-j", "2", *map(str, options)))


def seeds(setting: Setting) -> range:
    return range(setting.seed, setting.seed + SEEDS)


def seeded_runs(setting: Setting, name: str, seconds: float, *options: object) -> list[jobs.Result]:
    """Each seed has a graph of its own."""
    return setting.run([job(setting, generated(setting, name, seed), seconds, *options, seed=seed)
                        for seed in seeds(setting)])


def per_vertex(result: jobs.Result) -> float:
    return float(result["sum"] / result["graph"]["vertices"])


def random_graphs(setting: Setting) -> list[Figure]:
    return [Figure(f"{name}, {seconds} s, sum for each vertex",
                   statistics.mean(map(per_vertex, seeded_runs(setting, name, seconds))), required)
            for name, (seconds, required) in RANDOM.items()]


def known_optima(setting: Setting) -> list[Figure]:
    figures = []
    for name in KNOWN:
        least = families.least_sum(name) or 0
        runs = seeded_runs(setting, name, 10, "--target", least)
        print(f"{name}: seconds to the best", *(f"{run['seconds_to_best']:.2f}" for run in runs))
        figures.append(Figure(f"{name}, percent over the optimum in 10 s",
                              statistics.mean(100 * (run["sum"] / least - 1) for run in runs), 0.05))
    return figures


def networks(setting: Setting) -> list[Figure]:
    """The files are in the folder `formats`, beside the standard graphs."""
    figures = []
    for name, required in NETWORKS.items():
        graph = setting.graphs.parent / "formats" / name
        quick, runs = (setting.run([job(setting, graph, seconds, seed=seed) for seed in seeds(setting)])
                       for seconds in (1, 10))
        print(f"{name}: 1 s", *(run["sum"] for run in quick), "and 10 s", *(run["sum"] for run in runs))
        figures.append(Figure(f"{name}, 10 s", statistics.mean(run["sum"] for run in runs), required))
    return figures


def division(setting: Setting) -> list[Figure]:
    """A run plans for its deadline, so each candidate time is a run of its own."""
    def mean_sum(seconds: float, *options: object) -> float:
        return statistics.mean(map(per_vertex, seeded_runs(setting, "random-200000-20", seconds, *options)))

    alone = mean_sum(20, "-j", 1)
    print(f"1 thread, 20 s: {alone:.4f}")
    needed = 20.0
    for seconds in (13, 11.5, 10.5):
        together = mean_sum(seconds)
        print(f"2 threads, {seconds} s: {together:.4f}")
        if together > alone:
            break
        needed = seconds
    return [Figure("Seconds for 2 threads to reach the 20 s sum of 1", needed, 13)]


def fewest_colors(setting: Setting) -> list[Figure]:
    """The rivals' counts are in more-graphs/colors.csv, beside the standard graphs."""
    data = setting.graphs.parent
    paths = {path.name.split(".col")[0]: path for path in (data / "formats").glob("*.col.gz")}
    paths |= find_graphs(setting.graphs) | find_graphs(data / "more-graphs")
    rows, losses = [], Counter[str]()
    with (data / "more-graphs" / "colors.csv").open() as file:
        for row in csv.DictReader(file):
            quick, slow = (run["colors"] for run in setting.run(
                [job(setting, paths[row["name"]], seconds, "--objective", "colors") for seconds in (1, 10)]))
            losses["dsatur"] += quick > int(row["dsatur"] or quick)
            losses["rivals"] += slow > min(int(row[rival] or slow) for rival in ("sumcolor", "conflict_optimizer"))
            rows.append([row["name"], quick, slow, row["dsatur"], row["conflict_optimizer"], row["best_known"]])
    print(tables.markdown(["Graph", "1 s", "10 s", "DSATUR", "Conflict optimizer, 10 s", "Best known"], rows))
    return [Figure("Graphs with more colors than DSATUR in 1 s", losses["dsatur"], 0),
            Figure("Graphs with more colors than either rival in 10 s", losses["rivals"], 1)]
