"""Summaries of results, and their layout as Markdown and CSV."""
import csv
import statistics
from collections.abc import Sequence
from pathlib import Path

from sumcolor.campaign.jobs import Result
from sumcolor.campaign.literature import PUBLISHED, gap

Row = Sequence[object]


def markdown(header: Row, rows: Sequence[Row]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def write_csv(path: Path, header: Row, rows: Sequence[Row]) -> None:
    """A graph's name that a spreadsheet would run as a formula gets an apostrophe, as in a solution."""
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([f"'{name}" if str(name).startswith(tuple("=+-@")) else name, *cells]
                                   for name, *cells in (header, *rows))


def by_graph(results: list[Result]) -> dict[str, list[Result]]:
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(result["name"], []).append(result)
    return groups


def mean_gap(results: list[Result]) -> float:
    return statistics.mean(gap(result["name"], result["sum"]) for result in results)


def mean_proof_gap(results: list[Result]) -> float:
    return float(statistics.mean(100 * (1 - result["lower_bound"] / result["sum"]) for result in results))


def target_of(runs: list[Result], target_gap: float) -> int:
    """For the runs of one graph: that many percent over the published sum, or without one over the best seen."""
    name = runs[0]["name"]
    best: int = PUBLISHED[name].best if name in PUBLISHED else min(run["sum"] for run in runs)
    return best + int(best * target_gap / 100 + 1e-9)


def seconds_to_target(runs: list[Result], target: int) -> list[float]:
    """Sorted, and only for the runs that ended there or lower."""
    return sorted(next(step["seconds"] for step in run["history"] if step["sum"] <= target)
                  for run in runs if run["sum"] <= target)


HEADER = ["graph", "runs", "best", "mean", "deviation", "published", "mean gap %", "success %", "seconds to best",
          "lower bound", "target"]


def summarize(results: list[Result], target_gap: float = 0) -> list[Row]:
    """A row for each graph."""
    rows: list[Row] = []
    for name, runs in by_graph(results).items():
        sums = [run["sum"] for run in runs]
        known, target = name in PUBLISHED, target_of(runs, target_gap)
        rows.append([name, len(runs), min(sums), f"{statistics.mean(sums):.1f}", f"{statistics.pstdev(sums):.1f}",
                     PUBLISHED[name].best if known else "", f"{mean_gap(runs):.2f}" if known else "",
                     round(100 * len(seconds_to_target(runs, target)) / len(runs)),
                     f"{statistics.mean(run['seconds_to_best'] for run in runs):.2f}",
                     max(run["lower_bound"] for run in runs), target])
    return rows
