"""Summaries of results, and their layout as Markdown, CSV and LaTeX."""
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
    """A name that a spreadsheet would run as a formula gets an apostrophe, as in a solution."""
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([f"'{cell}" if title in ("graph", "configuration") and str(cell)[:1] in "=+-@"
                                    else cell for title, cell in zip(header, row)] for row in (header, *rows))


def latex(header: Row, rows: Sequence[Row]) -> str:
    special = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": "$<$", ">": "$>$",
               "|": "$|$"} | {mark: "\\" + mark for mark in "&%$#_{}"}
    lines = [" & ".join("".join(special.get(mark, mark) for mark in str(cell)) for cell in row) + r" \\"
             for row in (header, *rows)]
    return "\n".join([r"\begin{tabular}{" + "".join("l" if cell in ("graph", "configuration") else "r"
                                                    for cell in header) + "}",
                      r"\hline", lines[0], r"\hline", *lines[1:], r"\hline", r"\end{tabular}", ""])


def deviation(values: Sequence[float]) -> float:
    """That of a sample."""
    return statistics.stdev(values) if len(values) > 1 else 0.0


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
        rows.append([name, len(runs), min(sums), f"{statistics.mean(sums):.1f}", f"{deviation(sums):.1f}",
                     PUBLISHED[name].best if known else "", f"{mean_gap(runs):.2f}" if known else "",
                     round(100 * len(seconds_to_target(runs, target)) / len(runs)),
                     f"{statistics.mean(run['seconds_to_best'] for run in runs):.2f}",
                     max(run["lower_bound"] for run in runs), target])
    return rows
