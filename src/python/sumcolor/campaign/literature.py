"""Published results on the standard graphs. docs/benchmarks.md gives the sources."""
import csv
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Published:
    name: str
    size: tuple[int, int]  # vertices and edges
    hard: bool
    best: int
    lower_bound: int
    exscol_mean: float | None
    exscol_minutes: float | None
    two_hour_mean: float | None  # the better of HESA's and sumHEAD's


def _load() -> dict[str, Published]:
    def number(text: str) -> float | None:
        return float(text) if text else None

    table = {}
    with (Path(__file__).parent / "literature.csv").open(newline="") as file:
        for row in csv.DictReader(file):
            means = [float(row[key]) for key in ("hesa_mean", "sumhead_mean") if row[key]]
            table[row["name"]] = Published(
                row["name"], (int(row["vertices"]), int(row["edges"])), row["set"] == "hard", int(row["best"]),
                int(row["lower_bound"]), number(row["exscol_mean"]), number(row["exscol_minutes"]),
                min(means, default=None))
    return table


PUBLISHED = _load()
EASY = [name for name, row in PUBLISHED.items() if not row.hard]
HARD = [name for name, row in PUBLISHED.items() if row.hard]

# The defaults were tuned on these, and on generated graphs. The other hard graphs are held out.
TUNING = ["DSJC250.5", "DSJC500.5", "DSJC1000.1", "DSJC1000.9", "DSJR500.5", "flat1000_76_0", "le450_15b",
          "le450_15d", "le450_25b", "le450_25d", "queen12_12", "queen14_14", "queen16_16", "wap06a", "wap08a"]
HELD_OUT = [name for name in HARD if name not in TUNING]
SETS = {"easy": EASY, "hard": HARD, "tuning": TUNING, "held-out": HELD_OUT}

# Douiri and Elbernoussi 2011, Tables 2 and 3. Their second "mug88-25" has 100 vertices.
DBG_GA_SUMS = {
    "huck": 243, "queen6_6": 138, "miles250": 343, "miles500": 755, "games120": 446, "myciel3": 21,
    "myciel4": 45, "myciel5": 93, "myciel6": 189, "myciel7": 381, "fpsol2.i.1": 3405, "inithx.i.1": 3679,
    "mug88_1": 190, "mug88_25": 187, "mug100_1": 211, "mug100_25": 214, "2-Insertions_3": 62,
    "3-Insertions_3": 92, "zeroin.i.2": 1013, "zeroin.i.3": 1007}

# Juhos et al., Figure 7.
CHROMATIC_NUMBERS = {
    "anna": 11, "david": 11, "homer": 13, "huck": 11, "jean": 10, "fpsol2.i.1": 65, "fpsol2.i.2": 30,
    "fpsol2.i.3": 30, "mulsol.i.1": 49, "mulsol.i.2": 31, "mulsol.i.3": 31, "mulsol.i.4": 31,
    "mulsol.i.5": 31, "zeroin.i.1": 49, "zeroin.i.2": 30, "zeroin.i.3": 30, "games120": 9, "miles250": 8,
    "miles500": 20, "miles750": 31, "miles1000": 42, "miles1500": 73, "queen5_5": 5, "queen6_6": 7,
    "myciel3": 4, "myciel4": 5, "myciel5": 6, "myciel6": 7, "myciel7": 8}


def published_sum(name: str, graph: dict[str, Any], params: dict[str, Any]) -> int | None:
    """None unless this is the plain sum of the standard graph. The two are those members of a JSON result."""
    plain = params.get("objective", "sum") == "sum" and all(
        value in (None, False, "vertices", "auto") for value in params.get("rules", {}).values())
    row = PUBLISHED.get(name)
    return row.best if plain and row and row.size == (graph["vertices"], graph["edges"]) else None


def gap(name: str, total: float) -> float:
    """Percent above the best published sum."""
    return 100 * (total - PUBLISHED[name].best) / PUBLISHED[name].best
