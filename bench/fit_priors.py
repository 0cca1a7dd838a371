#!/usr/bin/python3
"""Runs each main engine alone on generated graphs, and prints the rows of src/solve/prior_table.h.

None of the graphs is in the held-out half of the suite.
"""
import argparse
from pathlib import Path

import numpy as np
from scipy.sparse import coo_matrix

import checkout  # noqa: F401
from suite import LIST_ENGINES, MATRIX_ENGINES, Contestant, Suite
from sumcolor.campaign import jobs
from sumcolor.campaign.errors import exit_cleanly

GRAPHS = """
    random-250-25 random-250-125 random-250-225 random-500-10 random-500-50 random-500-450 random-1000-20
    random-1000-100 random-1000-500 random-2000-60 random-2000-200 random-2000-1000 random-4000-40 random-4000-400
    random-3000-110 random-8000-80 random-700-170 random-80000-7 cliques-400-24-70 cliques-600-20-30
    random-10000-4 random-10000-200 random-40000-16 geometric-300-30 geometric-500-330 geometric-1000-20
    geometric-2000-200 geometric-4000-50 geometric-20000-12 power-500-20 power-1000-100 power-5000-80 power-50000-5
    clustered-500-30 clustered-2000-20 clustered-2500-150 clustered-10000-30 interval-1000-40 interval-10000-10
    planar-1000 planar-100000 exams-200-1500 exams-500-1500 exams-600-8000 exams-2000-20000 cliques-400-16-40
    cliques-400-16-90 cliques-500-25-90 cliques-1500-30-100 cliques-520-26-85-20 cliques-520-13-75-20
    cliques-520-17-40-20 routes-800-60 routes-2000-150""".split()
# Long enough for every engine to be well past its shortest run.
SECONDS, SECONDS_PER_EDGE, LARGE_SECONDS_PER_EDGE = 1.5, 1.5e-6, 8e-6
# The shorter runs, as parts of that; and how many seeds each length has.
PARTS_AND_SEEDS = (1 / 25, 4), (1 / 5, 2), (1, 1)
# An engine that is further behind than this, in percent, is not run at full length, or told apart from worse ones.
MOST_GAP = 4


def shape(graph: Path, vertices: int) -> tuple[float, ...]:
    """The mean degree, density, spread and skew of degrees, and clustering, as in src/graph/features.h."""
    ends = np.loadtxt(graph, skiprows=1, usecols=(1, 2), dtype=np.int64) - 1
    half = coo_matrix((np.ones(len(ends)), ends.T), (vertices, vertices))
    matrix = (half + half.T).tocsr()
    degree = np.diff(matrix.indptr)
    density, sample = degree.mean() / (vertices - 1), np.flatnonzero(degree > 1)[:1000]
    triangles = np.asarray((matrix[sample] @ matrix).multiply(matrix[sample]).sum(axis=1)).ravel()
    closed = (triangles / degree[sample] / (degree[sample] - 1)).mean()
    skew = ((degree - degree.mean()) ** 3).mean() / (degree.var() + 1) ** 1.5
    return degree.mean(), density, degree.std() / degree.mean(), skew, max(0, closed - density) / (1 - density)


def gaps(suite: Suite, solver: Contestant, name: str, engines: list[str], seconds: float,
         seeds: int) -> dict[str, float]:
    sums = {engine: sum(suite.run(solver.alone(engine), name, seed + 1, seconds)["sum"] for seed in range(seeds))
            for engine in engines}
    return {engine: 100 * (total / min(sums.values()) - 1) for engine, total in sums.items()}


def row(suite: Suite, solver: Contestant, name: str) -> str:
    look = suite.run(solver.using("--work-limit", 1), name, 1, 60)
    engines = [engine["name"] for engine in look["engines"]
               if engine["name"] in MATRIX_ENGINES + LIST_ENGINES and "skipped" not in engine]
    edges = look["graph"]["edges"]
    seconds = max(SECONDS + SECONDS_PER_EDGE * edges, LARGE_SECONDS_PER_EDGE * edges)
    rows: list[dict[str, float]] = []
    for part, seeds in PARTS_AND_SEEDS:
        if part == 1:
            engines = [engine for engine in engines if rows[-1][engine] < MOST_GAP]
        rows.append(gaps(suite, solver, name, engines, part * seconds, seeds))
    features = ", ".join(f"{value:.3g}" for value in shape(suite.graph(name, 1), look["graph"]["vertices"]))
    percents = "}, {".join(", ".join(f"{min(measured.get(engine, MOST_GAP), MOST_GAP):.1f}"
                                     for engine in MATRIX_ENGINES + LIST_ENGINES) for measured in rows)
    return f"{{{{{look['graph']['vertices']}, {features}}}, {seconds:.2g}, {{{{{percents}}}}}}}, /* {name} */"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--solver", type=Path, default=jobs.SOLVER)
    parser.add_argument("--results", type=Path, default=jobs.RESULTS)
    arguments = parser.parse_args()
    suite = Suite(Path(), arguments.results, range(1, 5))
    for name in GRAPHS:
        print(row(suite, Contestant(arguments.solver), name), flush=True)


if __name__ == "__main__":
    exit_cleanly(main)
