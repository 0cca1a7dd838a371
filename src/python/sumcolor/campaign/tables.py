"""Summaries of results, and their layout as Markdown, CSV and LaTeX."""
import csv
import statistics
from collections.abc import Sequence
from pathlib import Path

from sumcolor.campaign.jobs import Result, bound_of, measure_of, published_for, value_of
from sumcolor.campaign.literature import gap

Row = Sequence[object]
NAME_COLUMNS = ("graph", "configuration", "against")


def printable(cell: object) -> str:
    """A name from a file may have line breaks, or bytes that are no text."""
    return "".join(mark if mark.isprintable() else "?" for mark in str(cell))


def markdown(header: Row, rows: Sequence[Row]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(printable(cell).replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def write_csv(path: Path, header: Row, rows: Sequence[Row]) -> None:
    """A name that a spreadsheet would run as a formula gets an apostrophe, as in a solution."""
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(["'" * (title in NAME_COLUMNS and str(cell)[:1] in "=+-@") + printable(cell)
                                    for title, cell in zip(header, row)] for row in (header, *rows))


def latex(header: Row, rows: Sequence[Row]) -> str:
    special = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": "$<$", ">": "$>$",
               "|": "$|$"} | {mark: "\\" + mark for mark in "&%$#_{}"}
    special |= {mark: "{" + mark + "}" for mark in "[*"}  # after the end of a row, they would belong to it
    lines = [" & ".join("".join(special.get(mark, mark) for mark in printable(cell)) for cell in row) + r" \\"
             for row in (header, *rows)]
    return "\n".join([r"\begin{tabular}{" + "".join("l" if cell in NAME_COLUMNS else "r" for cell in header) + "}",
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


def target_of(runs: list[Result], target_gap: float) -> float:
    """For the runs of one graph: that many percent over the published sum, or without one over the best seen."""
    best = published_for(runs[0]) or min(map(value_of, runs))
    allowance = best * target_gap / 100
    return best + (allowance if measure_of(runs[0]) == "cost" else int(allowance + 1e-9))


def seconds_to_target(runs: list[Result], target: float) -> list[float]:
    """Sorted, and only for the runs that ended there or lower."""
    return sorted(next((step["seconds"] for step in run["history"] if step[measure_of(run)] <= target),
                       run["seconds_to_best"]) for run in runs if value_of(run) <= target)


HEADER = ["graph", "runs", "best", "mean", "deviation", "published", "mean gap %", "success %", "seconds to best",
          "lower bound", "target"]


def summarize(results: list[Result], target_gap: float = 0) -> list[Row]:
    """A row for each graph, in values of the objective."""
    rows: list[Row] = []
    for name, runs in by_graph(results).items():
        values = [value_of(run) for run in runs]
        published, target = published_for(runs[0]), target_of(runs, target_gap)
        rows.append([name, len(runs), f"{min(values):.15g}", f"{statistics.mean(values):.1f}",
                     f"{deviation(values):.1f}", published or "", f"{mean_gap(runs):.2f}" if published else "",
                     round(100 * len(seconds_to_target(runs, target)) / len(runs)),
                     f"{statistics.mean(run['seconds_to_best'] for run in runs):.2f}",
                     f"{max(map(bound_of, runs)):.15g}", f"{target:.15g}"])
    return rows
