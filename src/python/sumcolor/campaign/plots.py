"""Plots with a panel for each graph: time to target, and the convergence of several configurations."""
import math
import statistics
from pathlib import Path

from matplotlib.figure import Figure

from sumcolor.campaign import tables
from sumcolor.campaign.contest import Contest
from sumcolor.campaign.jobs import Result, measure_of

MOST_COLUMNS = 4


def time_to_target(path: Path, results: list[Result], target_gap: float) -> None:
    groups = tables.by_graph(results)
    columns = min(len(groups), MOST_COLUMNS)
    rows = math.ceil(len(groups) / columns)
    figure = Figure(figsize=(1 + 3 * columns, 0.6 + 2.4 * rows), layout="constrained")
    for place, (name, runs) in enumerate(groups.items(), 1):
        target = tables.target_of(runs, target_gap)
        times = tables.seconds_to_target(runs, target)
        end = max(run["seconds"] for run in runs)
        start = min(times, default=end / 10) / 2
        shares = [100 * count / len(runs) for count in range(len(times) + 1)]
        axes = figure.add_subplot(rows, columns, place, xscale="log", xlim=(start, 1.2 * end), ylim=(-4, 104))
        axes.step([start, *times, end], [*shares, shares[-1]], where="post")
        axes.plot(times, shares[1:], "o", color="C0", markersize=4)
        title = f"{tables.printable(name)}: {measure_of(runs[0])} ≤ {target:.15g} in {len(times)} of {len(runs)}"
        axes.set_title(title, fontsize=10, parse_math=False)
        axes.xaxis.set_major_formatter("{x:g}")
        axes.xaxis.set_minor_formatter(lambda x, _, wide=end > 100 * start: "" if wide else label_2_and_5(x))
        axes.grid(alpha=0.3)
    figure.supxlabel("seconds")
    figure.supylabel("runs at the target, %")
    figure.savefig(path)


def convergence(path: Path, contest: Contest) -> None:
    """The median over the seeds, from the time when most of them have a result."""
    columns = min(len(contest.runs), MOST_COLUMNS)
    rows = math.ceil(len(contest.runs) / columns)
    figure = Figure(figsize=(2.4 + 3 * columns, 0.6 + 2.6 * rows), layout="constrained")
    lines = {}
    for place, (graph, groups) in enumerate(contest.runs.items(), 1):
        axes, reference = figure.add_subplot(rows, columns, place, xscale="log"), max(contest.reference(graph), 1)
        for name, runs in groups.items():
            times = sorted({max(time, 1e-4) for run in runs for time, _ in run.steps} | {runs[0].limit})
            gaps = [100 * (statistics.median_high(run.value_at(time) for run in runs) / reference - 1)
                    for time in times]
            index = contest.names.index(name)
            lines[name], = axes.step(times, gaps, where="post", color=f"C{index}", ls=("-", "--")[index // 10 % 2])
        axes.set_yscale("symlog", linthresh=1)
        axes.set_ylim(bottom=-0.1)
        axes.set_title(tables.printable(graph), fontsize=10, parse_math=False)
        axes.xaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_major_formatter("{x:g}")
        axes.grid(alpha=0.3)
        if place == columns:
            last_of_first_row = axes
    last_of_first_row.legend(lines.values(), [name.replace("$", r"\$") for name in lines], loc="upper left",
                             bbox_to_anchor=(1, 1), frameon=False)
    figure.supxlabel("seconds")
    figure.supylabel("% over the best known")
    figure.savefig(path)


def label_2_and_5(value: float) -> str:
    return f"{value:g}" if f"{value:.0e}"[0] in "25" else ""
