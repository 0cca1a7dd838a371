"""Summaries of results, and their layout as Markdown."""
import statistics
from collections.abc import Sequence

from jobs import Result
from literature import PUBLISHED, gap

Row = Sequence[object]


def markdown(header: Row, rows: Sequence[Row]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def by_graph(results: list[Result]) -> dict[str, list[Result]]:
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(result["name"], []).append(result)
    return groups


def mean_gap(results: list[Result]) -> float:
    return statistics.mean(gap(result["name"], result["sum"]) for result in results)


HEADER = ["graph", "runs", "best", "mean", "deviation", "published", "mean gap %", "success %", "seconds to best",
          "lower bound"]


def summarize(results: list[Result]) -> list[Row]:
    """A row for each graph. A success reaches the published sum, or without one the best sum seen."""
    rows: list[Row] = []
    for name, runs in by_graph(results).items():
        sums = [run["sum"] for run in runs]
        known = name in PUBLISHED
        target = PUBLISHED[name].best if known else min(sums)
        rows.append([name, len(runs), min(sums), f"{statistics.mean(sums):.1f}", f"{statistics.pstdev(sums):.1f}",
                     target if known else "", f"{mean_gap(runs):.2f}" if known else "",
                     round(100 * sum(total <= target for total in sums) / len(sums)),
                     f"{statistics.mean(run['seconds_to_best'] for run in runs):.2f}",
                     max(run["lower_bound"] for run in runs)])
    return rows
