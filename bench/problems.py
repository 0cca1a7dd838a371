"""Problems with rules: the Toronto exam sets, and generated ones."""
import csv
import itertools
import random
from collections.abc import Iterable
from pathlib import Path

Problem = tuple[Path, list[object]]  # a graph, and the flags of its rules
EXAM_RULES = ("weights", "seats", "spread")
RANDOMLY_WEIGHTED = ["random-1000-500", "random-1000-100", "random-40000-16"]


def table(path: Path, rows: Iterable[Iterable[object]]) -> Path:
    path.write_text("".join(" ".join(map(str, row)) + "\n" for row in rows))
    return path


def exam_sets(data: Path, listing: str = "toronto.csv") -> dict[str, dict[str, str]]:
    with open(data / "timetables" / listing, newline="") as file:
        return {row["name"]: row for row in csv.DictReader(file)}


def exam_names(data: Path, rules: str) -> list[str]:
    return [name for name, row in exam_sets(data).items() if rules != "seats" or row["trial_sum_with_seats"]]


def exams(data: Path, name: str, rules: str) -> Problem:
    row = exam_sets(data)[name]
    seats = ["--sizes", "input", "--capacity", row["seats"]] * (rules == "seats")
    objective = ["--objective", "spread"] if rules == "spread" else ["--weights", "input"]
    return data / "timetables" / f"{name}.stu.gz", ["--max-colors", row["slots"], *objective, *seats]


def random_weights(graph: Path) -> Problem:
    """From 1 to 100."""
    with graph.open() as file:
        chance, vertices = random.Random(graph.name), int(file.readline().split()[2])
    return graph, ["--weights", table(graph.with_suffix(".weights"),
                                      ((v + 1, chance.randint(1, 100)) for v in range(vertices)))]


def chained_pieces(name: str, seed: int, folder: Path) -> Problem:
    """`jobs-N-P-D` has N jobs of up to D pieces, and P% of the pairs conflict. Only last pieces have a weight."""
    count, percent, longest = map(int, name.split("-")[1:])
    chance, numbers, stem = random.Random(f"{name} {seed}"), itertools.count(1), folder / f"{name}.s{seed}"
    jobs = [list(itertools.islice(numbers, chance.randint(1, longest))) for _ in range(count)]
    edges = [("e", u, v) for a, b in itertools.combinations(jobs, 2) if 100 * chance.random() < percent
             for u in a for v in b]
    return table(Path(f"{stem}.col"), [("p edge", jobs[-1][-1], len(edges)), *edges]), [
        "--weights", table(Path(f"{stem}.weights"), ((v, int(v == job[-1])) for job in jobs for v in job)),
        "--relations", table(Path(f"{stem}.chains"), ((u, "before", v) for job in jobs for u, v in zip(job, job[1:])))]
