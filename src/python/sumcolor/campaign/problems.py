"""The problems of a campaign or a tuning: the graphs of a folder, under the solver's flags."""
import os
from dataclasses import dataclass
from pathlib import Path

from sumcolor.campaign import jobs
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.graph_files import find_graphs


@dataclass(frozen=True)
class GraphFile:
    path: Path
    info: jobs.Result  # the member `graph` of a result


def split_flags(words: list[str]) -> tuple[list[str], tuple[str, ...]]:
    """The script's own words, and those after -- for `sumcolor solve`."""
    cut = words.index("--") if "--" in words else len(words)
    return words[:cut], tuple(words[cut + 1:])


def check_flags(solver: Path, options: tuple[str, ...]) -> None:
    if jobs.parameters(solver, options).get("state"):
        raise BenchmarkError("--state would let the runs build on each other")
    if any(word.startswith(("--seed", "seed=", "--set=seed=")) for word in options):
        raise BenchmarkError("a seed among the solver's flags would make every run the same")


def read_graphs(folder: Path, names: list[str] | None, solver: Path, options: tuple[str, ...],
                others: tuple[object, ...] = ()) -> dict[str, GraphFile]:
    """Reads each now, so that a bad one does not surface hours later. One that was not asked for by name is left
    out, with the solver's reason. The tables that the flags name, and `others`, are no graphs."""
    named = (*options, *jobs.Job(folder, 0, 0, options).inner_files(), *map(str, others))
    files = [word for word in named if os.path.isfile(word)]
    reading = jobs.reading_flags({"params": jobs.parameters(solver, options)})
    graphs = {}
    for name, path in find_graphs(folder, names).items():
        try:
            if names or not any(map(path.samefile, files)):
                graphs[name] = GraphFile(path, jobs.call(solver, "info", jobs.as_operand(path), *reading)["graph"])
        except BenchmarkError as error:
            if names:
                raise
            jobs.say_once(f"left out {path}: {str(error).rpartition('sumcolor: ')[2].splitlines()[0]}")
    if not graphs:
        raise BenchmarkError(f"{folder} lacks graphs")
    return graphs
