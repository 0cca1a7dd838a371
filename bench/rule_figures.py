"""Weights and rules. The timetables are in the folder `timetables`, beside the standard graphs."""
import csv
import gzip
import itertools
import random
import statistics
from collections import Counter
from pathlib import Path

from family_figures import job, seeds
from figure import Figure, Setting
from sumcolor.campaign import jobs

# CP-SAT with 2 workers and 30 s. On car-s-91 it found nothing, which any timetable beats.
CP_SAT = {"sta-f-83": 35404, "ute-s-92": 48426, "hec-s-92": 76550, "tre-s-92": 161189, "lse-f-91": 82698,
          "car-s-91": 10 ** 9}
LATIN_SQUARES = {"order18.holes120": 18, "order30.holes316": 30, "order30.holes320": 30, "order35.holes405": 35,
                 "order40.holes528": 40}
Row = dict[str, str]


def toronto(setting: Setting) -> list[Row]:
    with open(setting.graphs.parent / "timetables" / "toronto.csv", newline="") as table:
        return list(csv.DictReader(table))


def enrolments(setting: Setting, name: str) -> Path:
    return setting.graphs.parent / "timetables" / f"{name}.stu.gz"


def attempt(setting: Setting, planned: jobs.Job) -> jobs.Result | None:
    """None if it found no coloring within the rules."""
    try:
        return setting.run([planned])[0]
    except jobs.NoColoring:
        return None


def weighted(setting: Setting, row: Row, seconds: float, *options: object) -> list[jobs.Result]:
    return setting.run([job(setting, enrolments(setting, row["name"]), seconds, "--weights", "input", "--max-colors",
                            row["slots"], *options, seed=seed) for seed in seeds(setting)])


def against_trial(setting: Setting, column: str, mean_required: float) -> list[Figure]:
    gaps = []
    for row in (row for row in toronto(setting) if row[column]):
        with_seats = ("--sizes", "input", "--capacity", row["seats"]) if "seats" in column else ()
        sums = [run["sum"] for run in weighted(setting, row, 10, *with_seats)]
        gaps.append(100 * (statistics.mean(sums) / int(row[column]) - 1))
        print(row["name"], *sums, f"{gaps[-1]:+.2f}%")
    return [Figure(f"Toronto, 10 s, worst percent over {column}", max(gaps), 0.1),
            Figure(f"Toronto, 10 s, mean percent over {column}", statistics.mean(gaps), mean_required)]


def weights(setting: Setting) -> list[Figure]:
    return against_trial(setting, "trial_sum", -0.6)


def seats(setting: Setting) -> list[Figure]:
    return against_trial(setting, "trial_sum_with_seats", -0.2)


def first_timetables(setting: Setting) -> list[Figure]:
    beating = [run["seconds_to_best"] if run["sum"] < CP_SAT[row["name"]] else 10
               for row in toronto(setting) if row["name"] in CP_SAT
               for run in weighted(setting, row, 1, "--target", CP_SAT[row["name"]] - 1)]
    nottingham = setting.run([
        job(setting, setting.graphs.parent / "timetables" / "nottingham-enrolments.txt.gz", 10, "--format",
            "memberships", "--max-colors", 23, "--sizes", "input", "--capacity", 1550, "--target", 10 ** 9, seed=seed)
        for seed in seeds(setting)])
    return [Figure("seconds to beat CP-SAT, slowest", max(beating), 1),
            Figure("seconds to a Nottingham timetable, slowest", max(run["seconds_to_best"] for run in nottingham), 10)]


def fits_on_every_seed(setting: Setting, graph: Path, *rules: object) -> bool:
    runs = [attempt(setting, job(setting, graph, 60, *rules, "--target", 10 ** 9, seed=seed))
            for seed in seeds(setting)]
    print(graph.name, *(f"{run['seconds_to_best']:.2f} s" if run else "none" for run in runs))
    return all(runs)


def tight_rules(setting: Setting) -> list[Figure]:
    fewest = sum(fits_on_every_seed(setting, enrolments(setting, row["name"]), "--max-colors",
                                    row["fewest_colors_seen"]) for row in toronto(setting))
    squares = sum(fits_on_every_seed(setting, setting.graphs.parent / "more-graphs" / f"qwhopt.{name}.1.col.gz",
                                     "--allowed", "input", "--max-colors", order)
                  for name, order in LATIN_SQUARES.items())
    return [Figure("Toronto in the fewest slots seen", fewest, 12, higher_is_better=True),
            Figure("Latin squares completed", squares, 3, higher_is_better=True)]


def weighted_bounds(setting: Setting) -> list[Figure]:
    """One seed: the bounds hardly depend on it."""
    gaps = {}
    for row in toronto(setting):
        run, = setting.run([job(setting, enrolments(setting, row["name"]), 60, "--weights", "input", "--max-colors",
                                row["slots"], "-p", "prove")])
        gaps[row["name"]] = 100 * (1 - run["lower_bound"] / run["sum"])
        print(f"{row['name']}: {gaps[row['name']]:.2f}%")
    return [Figure("Toronto, -p prove, 60 s, mean gap in percent", statistics.mean(gaps.values()), 10),
            Figure("the gap on sta-f-83", gaps["sta-f-83"], 0)]


def least_cover(edges: set[frozenset[str]]) -> int:
    if not edges:
        return 0
    degree = Counter(end for edge in edges for end in edge)
    for edge in edges:
        leaf, other = sorted(edge, key=degree.__getitem__)
        if degree[leaf] == 1:
            return 1 + least_cover({rest for rest in edges if other not in rest})
    return 1 + min(least_cover({edge for edge in edges if end not in edge}) for end in next(iter(edges)))


def one_repair(setting: Setting, seed: int) -> float:
    """Moves over the least vertex cover of the clashes, after 1% of the students each add an exam."""
    source = enrolments(setting, "car-s-91")
    rules = ("--weights", "input", "--max-colors", 35)
    published = job(setting, source, 10, *rules, seed=seed)
    timetable = jobs.solution_file(published, setting.run([published])[0], setting.results)
    slot = dict(line.split() for line in timetable.read_text().splitlines() if not line.startswith("c "))
    students = [line.split() for line in gzip.decompress(source.read_bytes()).decode().splitlines() if line.split()]
    exams = sorted({exam for student in students for exam in student})
    chance = random.Random(seed)
    for student in chance.sample(students, len(students) // 100):
        student.append(chance.choice([exam for exam in exams if exam not in student]))
    late = setting.results / f"car-s-91-late-{seed}.stu"
    late.write_text("".join(" ".join(student) + "\n" for student in students))
    clashes = {frozenset(pair) for student in students for pair in itertools.combinations(student, 2)
               if slot[pair[0]] == slot[pair[1]]}
    mended, = setting.run([job(setting, late, 10, *rules, "--initial", timetable, "--repair", seed=seed)])
    cover = least_cover(clashes)
    print(f"seed {seed}: {len(clashes)} clashes, a cover of {cover}, {mended['moves']} moves")
    return float(mended["moves"] / cover)


def repair(setting: Setting) -> list[Figure]:
    return [Figure("repair, moves over the least cover",
                   statistics.mean(one_repair(setting, seed) for seed in seeds(setting)), 2)]
