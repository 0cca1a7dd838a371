#!/usr/bin/env python3
"""Solves a folder of graphs, verifies every answer, and tabulates them against the published values.

Run it again with the same arguments to resume. Flags after -- go to `sumcolor solve`.
"""
import argparse
import sys
from pathlib import Path

import jobs
import tables
from literature import PUBLISHED, SETS
from relabel import relabelled


def parse(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", type=Path, help="a folder of graph files")
    parser.add_argument("--only", nargs="+", metavar="NAME", help=f"graph names, or the sets {', '.join(SETS)}")
    parser.add_argument("--seeds", nargs="+", type=int, default=[1])
    parser.add_argument("-t", "--time-limit", type=float, default=60)
    parser.add_argument("-p", "--params", type=Path)
    parser.add_argument("--stop-at-best", action="store_true", help="stop a run at the best published sum")
    parser.add_argument("--relabel", action="store_true", help="shuffle the vertex numbers, by seed")
    parser.add_argument("--results", type=Path, default=jobs.ROOT / "build" / "results")
    parser.add_argument("--solver", type=Path, default=jobs.SOLVER)
    cut = words.index("--") if "--" in words else len(words)
    return parser.parse_args(words[:cut], argparse.Namespace(flags=words[cut + 1:]))


def plan(arguments: argparse.Namespace) -> list[jobs.Job]:
    names = arguments.only and [name for word in arguments.only for name in SETS.get(word, [word])]
    planned = []
    for name, graph in jobs.find_graphs(arguments.graphs, names).items():
        options = ["-p", str(arguments.params)] if arguments.params else []
        if arguments.stop_at_best and name in PUBLISHED:
            options += ["--target", str(PUBLISHED[name].best)]
        for seed in arguments.seeds:
            path = relabelled(graph, seed, arguments.results) if arguments.relabel else graph
            planned.append(jobs.Job(path, seed, arguments.time_limit, (*options, *arguments.flags)))
    return planned


def main() -> None:
    arguments = parse(sys.argv[1:])
    results = jobs.run_all(plan(arguments), arguments.results, arguments.solver)
    print(tables.markdown(tables.HEADER, tables.summarize(results)), end="")
    if known := [result for result in results if result["name"] in PUBLISHED]:
        print(f"\nMean gap to the best published sums: {tables.mean_gap(known):.3f}%")


if __name__ == "__main__":
    jobs.exit_cleanly(main)
