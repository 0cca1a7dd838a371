"""Solves a folder of graphs, verifies every answer, and tabulates them against the published values.

Run it again with the same arguments to resume. Flags after -- go to `sumcolor solve`.
"""
import argparse
import importlib.util
import sys
from pathlib import Path

from sumcolor.campaign import cluster, contest, jobs, tables
from sumcolor.campaign.errors import BenchmarkError, exit_cleanly
from sumcolor.campaign.graph_files import find_graphs
from sumcolor.campaign.literature import PUBLISHED, SETS
from sumcolor.campaign.relabel import relabelled


def parse(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", type=Path, help="a folder of graph files")
    parser.add_argument("--only", nargs="+", metavar="NAME", help=f"graph names, or the sets {', '.join(SETS)}")
    parser.add_argument("--seeds", nargs="+", type=int, default=[1])
    parser.add_argument("-t", "--time-limit", type=float, default=60)
    parser.add_argument("-j", "--threads", type=int, help="for each run")
    parser.add_argument("-p", "--params", help="a parameter file or a preset")
    parser.add_argument("--compare", nargs="+", metavar="WHAT",
                        help="run each of these: an engine alone, a parameter file, a preset, or portfolio")
    parser.add_argument("--stop-at-best", action="store_true", help="stop a run at the best published sum")
    parser.add_argument("--relabel", action="store_true", help="shuffle the vertex numbers, by seed")
    parser.add_argument("--results", type=Path, default=jobs.RESULTS, help="the folder that holds a file for each run")
    parser.add_argument("--solver", type=Path, default=jobs.SOLVER)
    elsewhere = parser.add_argument_group("running elsewhere").add_mutually_exclusive_group()
    elsewhere.add_argument("--emit", choices=("parallel", "slurm"),
                           help="print the runs that have no result yet, for GNU parallel or as a script for sbatch")
    elsewhere.add_argument("--merge", nargs="*", type=Path, metavar="FOLDER",
                           help="run nothing; report the results that are there, with those in these other folders")
    parser.add_argument("--memory", type=int, metavar="MB",
                        help="what a Slurm task asks for (default: from the threads and the largest graph file)")
    report = parser.add_argument_group("reporting")
    report.add_argument("--csv", type=Path, metavar="FILE", help="also write the table as CSV")
    report.add_argument("--latex", type=Path, metavar="FILE", help="also write the table as LaTeX")
    report.add_argument("--plot", type=Path, metavar="FILE",
                        help="plot time to target, or with --compare convergence, as .png, .svg or .pdf")
    report.add_argument("--target-gap", type=float, default=0, metavar="PERCENT",
                        help="a success is within this of the published sum, or without one of the best seen")
    cut = words.index("--") if "--" in words else len(words)
    arguments = parser.parse_args(words[:cut], argparse.Namespace(flags=words[cut + 1:]))
    if arguments.emit and not arguments.threads:
        parser.error("--emit needs --threads, or each job would take every core of its machine")
    if arguments.plot and arguments.plot.suffix not in (".png", ".svg", ".pdf"):
        parser.error(f"--plot {arguments.plot}: the name must end in .png, .svg or .pdf")
    if arguments.plot and not importlib.util.find_spec("matplotlib"):
        parser.error("--plot needs matplotlib; on Debian, install python3-matplotlib")
    return arguments


def plan(arguments: argparse.Namespace) -> list[tuple[contest.Configuration, jobs.Job]]:
    """The configurations take turns, so that a change in the machine's load hits all alike."""
    names = arguments.only and [name for word in arguments.only for name in SETS.get(word, [word])]
    rivals = [contest.configuration(word, arguments.solver)
              for word in dict.fromkeys(arguments.compare or [contest.PORTFOLIO])]
    planned = []
    for name, graph in find_graphs(arguments.graphs, names).items():
        options = ["-p", arguments.params] if arguments.params else []
        if arguments.threads:
            options += ["-j", str(arguments.threads)]
        if arguments.stop_at_best and name in PUBLISHED:
            options += ["--target", str(PUBLISHED[name].best)]
        for seed in dict.fromkeys(arguments.seeds):
            path = relabelled(graph, seed, arguments.results) if arguments.relabel else graph
            planned += [(rival, jobs.Job(path, seed, arguments.time_limit,
                                         (*options, *rival.options, *arguments.flags))) for rival in rivals]
    return planned


def write_table(header: tables.Row, rows: list[tables.Row], arguments: argparse.Namespace) -> None:
    print(tables.markdown(header, rows), end="")
    if arguments.csv:
        tables.write_csv(arguments.csv, header, rows)
    if arguments.latex:
        arguments.latex.write_text(tables.latex(header, rows), encoding="utf-8")


def report(results: list[jobs.Result], arguments: argparse.Namespace) -> None:
    write_table(tables.HEADER, tables.summarize(results, arguments.target_gap), arguments)
    if known := [result for result in results if result["name"] in PUBLISHED]:
        print(f"\nMean gap to the best published sums: {tables.mean_gap(known):.3f}%")
    if arguments.plot:
        from sumcolor.campaign import plots  # only this needs matplotlib
        plots.time_to_target(arguments.plot, results, arguments.target_gap)


def report_contest(held: contest.Contest, arguments: argparse.Namespace) -> None:
    write_table(contest.HEADER, held.rows(arguments.target_gap), arguments)
    pairs = held.paired_rows()
    print("\n" + tables.markdown(contest.PAIRED_HEADER, pairs), end="")
    if arguments.csv:
        tables.write_csv(arguments.csv.with_stem(arguments.csv.stem + "-pairs"), contest.PAIRED_HEADER, pairs)
    if arguments.latex:
        with arguments.latex.open("a", encoding="utf-8") as file:
            file.write("\n" + tables.latex(contest.PAIRED_HEADER, pairs))
    if arguments.plot:
        from sumcolor.campaign import plots
        plots.convergence(arguments.plot, held)


def emit(planned: list[jobs.Job], arguments: argparse.Namespace) -> None:
    wanted = [job for job in planned if not jobs.stored(job, arguments.results)]
    print(f"{len(wanted)} of {len(planned)} runs have no result yet", file=sys.stderr)
    if wanted and arguments.emit == "parallel":
        print(cluster.for_parallel(wanted, arguments.results, arguments.solver))
    elif wanted:
        print(cluster.for_slurm(wanted, arguments.results, arguments.solver, arguments.threads, arguments.memory))


def run() -> None:
    arguments = parse(sys.argv[1:])
    if any(word.partition("=")[0] == "--state" for word in arguments.flags):
        raise BenchmarkError("--state would let the runs of a campaign build on each other")
    entries = plan(arguments)
    planned = [job for _, job in entries]
    if arguments.emit:
        emit(planned, arguments)
        return
    results = (jobs.run_all(planned, arguments.results, arguments.solver) if arguments.merge is None
               else cluster.merge(planned, arguments.results, arguments.merge))
    if arguments.compare:
        report_contest(contest.Contest([(rival, result) for rival, job in entries
                                        if (result := jobs.stored(job, arguments.results))]), arguments)
    else:
        report(results, arguments)


def main() -> None:
    exit_cleanly(run)
