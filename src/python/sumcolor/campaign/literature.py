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


def _load() -> dict[str, Published]:
    with (Path(__file__).parent / "literature.csv").open(newline="") as file:
        return {row["name"]: Published(row["name"], (int(row["vertices"]), int(row["edges"])), row["set"] == "hard",
                                       int(row["best"]), int(row["lower_bound"])) for row in csv.DictReader(file)}


PUBLISHED = _load()
EASY = [name for name, row in PUBLISHED.items() if not row.hard]
HARD = [name for name, row in PUBLISHED.items() if row.hard]

# The defaults were tuned on these, and on generated graphs. The other hard graphs are held out.
TUNING = ["DSJC250.5", "DSJC500.5", "DSJC1000.1", "DSJC1000.9", "DSJR500.5", "flat1000_76_0", "le450_15b",
          "le450_15d", "le450_25b", "le450_25d", "queen12_12", "queen14_14", "queen16_16", "wap06a", "wap08a"]
HELD_OUT = [name for name in HARD if name not in TUNING]
SETS = {"easy": EASY, "hard": HARD, "tuning": TUNING, "held-out": HELD_OUT}


def published_sum(name: str, graph: dict[str, Any], params: dict[str, Any]) -> int | None:
    """None unless this is the plain sum of the standard graph. The two are those members of a JSON result."""
    plain = params.get("objective", "sum") in ("sum", "auto") and all(
        value in (None, False, "vertices", "auto") for value in params.get("rules", {}).values())
    row = PUBLISHED.get(name)
    return row.best if plain and row and row.size == (graph["vertices"], graph["edges"]) else None


def gap(name: str, total: float) -> float:
    """Percent above the best published sum."""
    return 100 * (total - PUBLISHED[name].best) / PUBLISHED[name].best
