"""The spread. Its table `spread.csv` is in the folder `timetables`, beside the standard graphs."""
import csv
import gzip
import json
import random
import statistics
from collections.abc import Iterable
from pathlib import Path

from family_figures import job, seeds
from figure import Figure, Setting
from rule_figures import Row, enrolments
from speed_figures import measured
from sumcolor.campaign import jobs

TUNED_ON = ("car-f-92", "kfu-s-93", "pur-s-93", "rye-s-93", "sta-f-83",  "tre-s-92", "yor-f-83")
ANY_TIMETABLE = ("--target", 10 ** 15)


def sets(setting: Setting) -> list[Row]:
    with open(setting.graphs.parent / "timetables" / "spread.csv", newline="") as table:
        return list(csv.DictReader(table))


def cost(setting: Setting, row: Row, seconds: float, *options: object, seed: int | None = None) -> float:
    """For each student."""
    limit = () if "--slots" in options else ("--max-colors", row["slots"])
    result, = setting.run([job(setting, enrolments(setting, row["name"]), seconds, "--objective", "spread", *limit,
                               *options, seed=seed)])
    return float(result["spread"]["cost"]) / int(row["students"])


def reaches(value: float, published: str) -> bool:
    return round(value, len(published.partition(".")[2])) <= float(published)


def spread_60(setting: Setting) -> list[Figure]:
    gaps, reached = {}, 0
    for row in sets(setting):
        value = cost(setting, row, 60)
        gaps[row["name"]] = 100 * (value / float(row["best_known"]) - 1)
        reached += reaches(value, row["best_known"])
        print(f"| {row['name']} | {value:.4f} | {row['best_known']} | {gaps[row['name']]:.2f} |")
    return [Figure("Toronto, 60 s: mean percent over the best known", statistics.mean(gaps.values()), 1.8),
            Figure("the same on the sets not tuned on",
                   statistics.mean(gap for name, gap in gaps.items() if name not in TUNED_ON), 1.8),
            Figure("sets at or under the best known", reached, 2, higher_is_better=True)]


def spread_10(setting: Setting) -> list[Figure]:
    reached = sum(reaches(cost(setting, row, 10), row["trial"]) for row in sets(setting))
    return [Figure("Toronto, 10 s: sets at or under the plain annealer's 20 s", reached, 12, higher_is_better=True)]


def table(setting: Setting, name: str, rows: Iterable[Iterable[object]]) -> Path:
    setting.results.mkdir(parents=True, exist_ok=True)
    path = setting.results / name
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return path


def calendar(setting: Setting, slots: int, seats: int) -> Path:
    return table(setting, f"slots-{slots}-{seats}.csv",
                 [("name", "day", "seats"), *((f"P{i + 1}", f"Day{i // 3 + 1}", seats) for i in range(slots))])


def relations_within(slot: dict[str, int], chance: random.Random) -> list[tuple[str, str, str]]:
    """Twenty that a known timetable keeps, so that they can all hold."""
    chosen = []
    for kind in ["before"] * 10 + ["together"] * 5 + ["apart"] * 5:
        while True:
            a, b = chance.sample(sorted(slot), 2)
            if {"before": slot[a] < slot[b], "together": slot[a] == slot[b], "apart": slot[a] != slot[b]}[kind]:
                break
        chosen.append((a, kind, b))
    return chosen


def some_timetable(setting: Setting, graph: Path, *options: object) -> dict[str, int]:
    result = jobs.call(setting.solver, "solve", graph, "--deterministic", "-j", 1, "--seed", 99, "--work-limit",
                       10 ** 7, "--objective", "spread", *options)
    return dict(zip(map(str, result["vertex_names"]), result["coloring"]))


def nottingham(setting: Setting) -> list[Figure]:
    graph = setting.graphs.parent / "timetables" / "nottingham-enrolments.txt.gz"
    words = ("--format", "memberships", "--slots", calendar(setting, 23, 1550), "--same-day", 8)
    slot, times = some_timetable(setting, graph, *words), []
    for seed in seeds(setting):
        chance = random.Random(seed)
        taught = {(chance.randrange(300), slot[exam]): exam for exam in slot}
        staff = table(setting, f"staff-{seed}.csv",
                      [("instructor", "exam"), *((f"T{who}", exam) for (who, _), exam in taught.items())])
        relations = table(setting, f"relations-{seed}.csv", relations_within(slot, chance))
        result, = setting.run([job(setting, graph, 10, *words, "--relations", relations, "--also", staff,
                                   *ANY_TIMETABLE, seed=seed)])
        times.append(result["history"][0]["seconds"])
    return [Figure("seconds to a Nottingham timetable with days, relations and staff, slowest", max(times), 1)]


def light_terms(setting: Setting) -> list[Figure]:
    """The seats and relations are taken from a good timetable, so they hardly bind."""
    rises = []
    for row in (row for row in sets(setting) if row["name"] in ("car-s-91", "ear-f-83", "lse-f-91", "uta-s-92")):
        graph = enrolments(setting, row["name"])
        slot = some_timetable(setting, graph, "--max-colors", row["slots"])
        sittings = [slot[exam] for exam in gzip.decompress(graph.read_bytes()).decode().split()]
        slots = calendar(setting, int(row["slots"]), max(map(sittings.count, set(sittings))))
        relations = table(setting, f"relations-{row['name']}.csv", relations_within(slot, random.Random(1))[5:11])
        rises += [100 * (cost(setting, row, 5, "--slots", slots, "--relations", relations, seed=seed)
                         / cost(setting, row, 5, seed=seed) - 1) for seed in seeds(setting)]
        print(row["name"], *(f"{rise:+.2f}%" for rise in rises[-3:]))
    return [Figure("percent that seats and relations which barely bind add, mean", statistics.mean(rises), 1)]


def timetable_growth(setting: Setting) -> list[Figure]:
    costs = []
    for exams in (2000, 20000):
        chance = random.Random(1)
        graph = table(setting, f"term-{exams}.csv", [("student", "exam"), *(
            (f"S{student}", f"E{(home + step) % exams}") for student in range(10 * exams)
            for home in [chance.randrange(exams)] for step in chance.sample(range(25), 4))])
        words = ("solve", graph, "--slots", calendar(setting, 36, 2 * exams), "--objective", "spread", "-j", 2)
        first = min(jobs.call(setting.solver, *words, *ANY_TIMETABLE)["history"][0]["seconds"] for _ in range(5))
        costs.append((first, measured(setting.solver, *words, "-t", 2)[1]))
    print(json.dumps(costs))
    return [Figure(f"{what} for ten times the exams and students, as a ratio", large / small, 13)
            for what, small, large in zip(("time to the first timetable", "memory"), *costs)]
