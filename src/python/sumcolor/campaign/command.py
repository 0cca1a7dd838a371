"""Solves a folder of graphs, verifies every answer, and tabulates them against the published values.

Run it again with the same arguments to resume. Flags after -- go to `sumcolor solve`.
"""
import argparse
import importlib.util
import itertools
import os
import sys
from dataclasses import replace
from pathlib import Path

from sumcolor.campaign import cluster, contest, jobs, problems, tables
from sumcolor.campaign.errors import exit_cleanly
from sumcolor.campaign.literature import SETS, published_sum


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
    parser.add_argument("--relabel", action="store_true", help="solve in another order of the vertices for each seed")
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
    own, flags = problems.split_flags(words)
    arguments = parser.parse_args(own, argparse.Namespace(flags=flags))
    if not arguments.time_limit >= 0:
        parser.error("--time-limit must be a number of seconds from 0, or inf")
    if arguments.emit and not arguments.threads:
        parser.error("--emit needs --threads, or each job would take every core of its machine")
    if arguments.plot and arguments.plot.suffix not in (".png", ".svg", ".pdf"):
        parser.error(f"--plot {arguments.plot}: the name must end in .png, .svg or .pdf")
    if arguments.plot and not importlib.util.find_spec("matplotlib"):
        parser.error("--plot needs matplotlib; on Debian, install python3-matplotlib")
    return arguments


def as_stored_by_earlier_release(job: jobs.Job, graph: problems.GraphFile, results: Path) -> jobs.Job | None:
    """Up to 0.3, --relabel solved a copy of the graph. That was the same problem only with no rules, and all edges."""
    old = replace(job, graph=results / f"relabelled-{job.seed}" / f"{job.name}.col")
    result = jobs.stored(old, results)
    same = result and result["graph"]["edges"] == graph.info["edges"] and all(
        value in (None, False, "vertices", "auto") for value in result["params"].get("rules", {}).values())
    return old if same else None


def plan(arguments: argparse.Namespace) -> list[tuple[contest.Configuration, jobs.Job]]:
    """The configurations take turns, so that a change in the machine's load hits all alike."""
    names = arguments.only and [name for word in arguments.only for name in SETS.get(word, [word])]
    solver, results = arguments.solver, arguments.results
    rivals = [contest.configuration(word, solver) for word in dict.fromkeys(arguments.compare or [contest.PORTFOLIO])]
    base = (*(("-p", arguments.params) if arguments.params else ()),
            *(("-j", str(arguments.threads)) if arguments.threads else ()))
    for rival in rivals:
        problems.check_flags(solver, (*base, *rival.options, *arguments.flags))
    graphs = problems.read_graphs(arguments.graphs, names, solver, (*base, *rivals[0].options, *arguments.flags),
                                  (*(arguments.compare or ()), arguments.csv, arguments.latex, arguments.plot))
    planned = []
    for (name, graph), seed, rival in itertools.product(graphs.items(), dict.fromkeys(arguments.seeds), rivals):
        best = published_sum(name, graph.info, jobs.parameters(solver, (*base, *rival.options, *arguments.flags)))
        target = ("--target", str(best)) if arguments.stop_at_best and best else ()
        job = jobs.Job(graph.path, seed, arguments.time_limit, (*base, *target, *rival.options, *arguments.flags))
        if arguments.relabel:
            own = replace(job, options=(*job.options, "--relabel", str(seed + 1)))
            may_be_old = arguments.merge is not None and not jobs.stored(own.by(solver), results)
            job = may_be_old and as_stored_by_earlier_release(job, graph, results) or own
        planned.append((rival, job.by(solver)))
    return planned


def write_table(header: tables.Row, rows: list[tables.Row], arguments: argparse.Namespace) -> None:
    print(tables.markdown(header, rows), end="")
    if arguments.csv:
        tables.write_csv(arguments.csv, header, rows)
    if arguments.latex:
        arguments.latex.write_text(tables.latex(header, rows), encoding="utf-8")


def note_measure(result: jobs.Result) -> None:
    if words := {"colors": "numbers of colors", "cost": "costs of the spread"}.get(jobs.measure_of(result)):
        print(f"\nThe values are {words}.")


def report(results: list[jobs.Result], arguments: argparse.Namespace) -> None:
    write_table(tables.HEADER, tables.summarize(results, arguments.target_gap), arguments)
    note_measure(results[0])
    if known := [result for result in results if jobs.published_for(result)]:
        print(f"\nMean gap to the best published sums: {tables.mean_gap(known):.3f}%")
    if arguments.plot:
        from sumcolor.campaign import plots  # only this needs matplotlib
        plots.time_to_target(arguments.plot, results, arguments.target_gap)


def report_contest(held: contest.Contest, arguments: argparse.Namespace) -> None:
    write_table(contest.HEADER, held.rows(arguments.target_gap), arguments)
    for name, header, rows in (("pairs", contest.PAIRED_HEADER, held.paired_rows()),
                               ("ranks", contest.RANKS_HEADER, held.rank_rows())):
        print("\n" + tables.markdown(header, rows), end="")
        if arguments.csv:
            tables.write_csv(arguments.csv.with_stem(f"{arguments.csv.stem}-{name}"), header, rows)
        if arguments.latex:
            with arguments.latex.open("a", encoding="utf-8") as file:
                file.write("\n" + tables.latex(header, rows))
    if arguments.plot:
        from sumcolor.campaign import plots
        plots.convergence(arguments.plot, held)


def emit(planned: list[jobs.Job], arguments: argparse.Namespace) -> None:
    wanted = [job for job in planned if not jobs.stored(job, arguments.results)]
    print(f"{len(wanted)} of {len(planned)} runs have no result yet", file=sys.stderr)
    if wanted:
        place = wanted, arguments.results, arguments.solver
        script = (cluster.for_parallel(*place) if arguments.emit == "parallel"
                  else cluster.for_slurm(*place, arguments.threads, arguments.memory))
        sys.stdout.buffer.write(os.fsencode(script + "\n"))


def run() -> None:
    arguments = parse(sys.argv[1:])
    entries = plan(arguments)
    planned = [job for _, job in entries]
    if arguments.emit:
        emit(planned, arguments)
        return
    found: list[jobs.Result | None]
    found = ([*jobs.run_all(planned, arguments.results, arguments.solver)] if arguments.merge is None
             else cluster.merge(planned, arguments.results, arguments.merge))
    results = [result for result in found if result]
    if arguments.compare:
        report_contest(contest.Contest([(rival, result) for (rival, _), result in zip(entries, found) if result]),
                       arguments)
        note_measure(results[0])
    else:
        report(results, arguments)


def main() -> None:
    exit_cleanly(run)
