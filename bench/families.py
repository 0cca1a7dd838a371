#!/usr/bin/python3
"""Generates graphs of the kinds that users bring, with shuffled vertex numbers, as DIMACS text.

A graph is named by its family and arguments, such as planted-20000-5-40.
"""
import argparse
import math
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import shortest_path
from scipy.spatial import Delaunay, cKDTree

import checkout  # noqa: F401
from sumcolor.campaign.errors import BenchmarkError, exit_cleanly

Numbers = NDArray[np.int64]


@dataclass(frozen=True)
class Graph:
    vertices: int
    edges: Numbers  # one row for each; loops and repeats are allowed


def pairs(first: Numbers, second: Numbers) -> Numbers:
    return np.column_stack([first.ravel(), second.ravel()])


def within(groups: Numbers) -> Numbers:
    """Makes each row a clique."""
    first, second = np.triu_indices(groups.shape[1], 1)
    return pairs(groups[:, first], groups[:, second])


def random(rng: Generator, vertices: int, degree: int) -> Graph:
    """Each pair is an edge with the same chance."""
    possible = vertices * (vertices - 1) // 2
    chance = degree / (vertices - 1)
    places = np.cumsum(rng.geometric(chance, int(possible * chance + 10 * math.sqrt(possible * chance)))) - 1
    places = places[places < possible]
    higher = ((1 + np.sqrt(1 + 8.0 * places)) / 2).astype(np.int64)
    return Graph(vertices, pairs(higher, places - higher * (higher - 1) // 2))


def planted(rng: Generator, vertices: int, colors: int, degree: int) -> Graph:
    """Disjoint cliques, and random edges between vertices of different hidden colors."""
    cliques = within(np.arange(vertices).reshape(-1, colors))
    extra = random(rng, vertices, round((degree - colors + 1) * colors / (colors - 1))).edges
    return Graph(vertices, np.concatenate([cliques, extra[extra[:, 0] % colors != extra[:, 1] % colors]]))


def grid(_: Generator, side: int) -> Graph:
    square = np.arange(side * side).reshape(side, side)
    return Graph(side * side, np.concatenate([pairs(square[1:], square[:-1]), pairs(square[:, 1:], square[:, :-1])]))


def king(rng: Generator, side: int) -> Graph:
    square = np.arange(side * side).reshape(side, side)
    return Graph(side * side, np.concatenate([grid(rng, side).edges, pairs(square[1:, 1:], square[:-1, :-1]),
                                              pairs(square[1:, :-1], square[:-1, 1:])]))


def triangular(_: Generator, side: int) -> Graph:
    """The triangular lattice on a torus."""
    square = np.arange(side * side).reshape(side, side)
    return Graph(side * side, np.concatenate([pairs(square, np.roll(square, step, (0, 1)))
                                              for step in ((0, 1), (1, 0), (1, 1))]))


def sudoku(_: Generator, box: int) -> Graph:
    side = box * box
    square = np.arange(side * side).reshape(side, side)
    boxes = square.reshape(box, box, box, box).transpose(0, 2, 1, 3).reshape(side, side)
    return Graph(side * side, within(np.concatenate([square, square.T, boxes])))


def robin(_: Generator, teams: int) -> Graph:
    """The games of a round robin."""
    game = np.zeros((teams, teams), np.int64)
    game[np.triu_indices(teams, 1)] = np.arange(teams * (teams - 1) // 2)
    return Graph(teams * (teams - 1) // 2, within((game + game.T)[~np.eye(teams, dtype=bool)].reshape(teams, -1)))


def line(rng: Generator, vertices: int, degree: int) -> Graph:
    """The line graph of a regular bipartite multigraph."""
    left = np.arange(vertices).reshape(-1, degree)
    return Graph(vertices, within(np.concatenate([left, rng.permutation(vertices).reshape(-1, degree)])))


def power(rng: Generator, vertices: int, degree: int) -> Graph:
    """Degrees follow a power law with exponent 2.3 (the model of Chung and Lu)."""
    weight = np.arange(1, vertices + 1) ** (-1 / 1.3)
    return Graph(vertices, rng.choice(vertices, (vertices * degree // 2, 2), p=weight / weight.sum()))


def geometric(rng: Generator, vertices: int, degree: int) -> Graph:
    """Points in a square that are close together."""
    radius = math.sqrt(degree / (math.pi * vertices))
    return Graph(vertices, cKDTree(rng.random((vertices, 2))).query_pairs(radius, output_type="ndarray"))


def interval(rng: Generator, vertices: int, degree: int) -> Graph:
    """Overlapping jobs, with exponential lengths."""
    start = np.sort(rng.random(vertices)) * vertices
    later = np.searchsorted(start, start + rng.exponential(degree / 2, vertices)) - np.arange(vertices) - 1
    first = np.repeat(np.arange(vertices), later)
    return Graph(vertices, pairs(first, first + 1 + np.arange(len(first)) - (np.cumsum(later) - later)[first]))


def planar(rng: Generator, vertices: int) -> Graph:
    """A Delaunay triangulation."""
    return Graph(vertices, within(Delaunay(rng.random((vertices, 2))).simplices.astype(np.int64)))


def clustered(rng: Generator, vertices: int, degree: int) -> Graph:
    """Communities of about three times the degree, which hold four fifths of the edges."""
    bounds = np.unique(np.concatenate([[0, vertices], rng.integers(vertices, size=vertices // (3 * degree))]))
    first = rng.integers(vertices, size=vertices * degree // 2)
    community = np.searchsorted(bounds, first, "right")
    near, far = rng.integers(bounds[community - 1], bounds[community]), rng.integers(vertices, size=len(first))
    return Graph(vertices, pairs(first, np.where(rng.random(len(first)) < 0.8, near, far)))


def exams(rng: Generator, vertices: int, students: int) -> Graph:
    """Each student takes five exams, mostly in one subject. A few exams are far more popular than the rest."""
    popularity, subject = rng.lognormal(0, 1.3, vertices), rng.integers(vertices // 30 + 1, size=vertices)
    taken = []
    for own in rng.choice(subject, students):
        chance = popularity * np.where(subject == own, vertices / 8, 1)
        taken.append(rng.choice(vertices, 5, replace=False, p=chance / chance.sum()))
    return Graph(vertices, within(np.array(taken)))


def cliques(rng: Generator, vertices: int, colors: int, degree: int, evenness: int = 4) -> Graph:
    """Cliques of every size across hidden colors, as in Leighton's graphs. Some vertices are in more than others."""
    chance = rng.gamma(evenness, size=(colors, vertices // colors)).cumsum(axis=1)
    edges: list[Numbers] = []
    while sum(map(len, edges)) < vertices * degree // 2:
        members = [color + colors * np.searchsorted(chance[color], rng.random() * chance[color, -1])
                   for color in rng.permutation(colors)[:int(2 * (colors / 2) ** rng.random() + 0.5)]]
        edges.append(within(np.array([members])))
    return Graph(vertices, np.concatenate(edges))


def routes(rng: Generator, vertices: int, nodes: int) -> Graph:
    """Shortest routes through a planar network, in conflict if they share a link."""
    points = rng.random((nodes, 2))
    links = np.unique(np.sort(within(Delaunay(points).simplices.astype(np.int64)), axis=1), axis=0)
    lengths = coo_matrix((np.linalg.norm(points[links[:, 0]] - points[links[:, 1]], axis=1), links.T), (nodes, nodes))
    previous = shortest_path(lengths, directed=False, return_predecessors=True)[1]
    users: dict[frozenset[int], list[int]] = {}
    for route, (source, node) in enumerate(rng.integers(nodes, size=(vertices, 2))):
        while node != source:
            users.setdefault(frozenset((node, previous[source, node])), []).append(route)
            node = previous[source, node]
    return Graph(vertices, np.concatenate([within(np.array([sharing])) for sharing in users.values()]))


MAKERS: list[Callable[..., Graph]] = [
    random, planted, grid, king, triangular, sudoku, robin, line, power, geometric, interval, planar, clustered,
    exams, cliques, routes]
FAMILIES = {family.__name__: family for family in MAKERS}


def least_sum(name: str) -> int | None:
    """If a graph splits into k-cliques and has a k-coloring, its least sum is n(k + 1)/2."""
    family, *words = name.split("-")
    size, second = (*map(int, words), 0)[:2]
    known = {"planted": (size, second), "line": (size, second), "sudoku": (size ** 4, size ** 2)}
    if size % 2 == 0:
        known |= {"grid": (size ** 2, 2), "king": (size ** 2, 4), "robin": (size * (size - 1) // 2, size - 1)}
    if size % 3 == 0:
        known["triangular"] = (size ** 2, 3)
    return known[family][0] * (known[family][1] + 1) // 2 if family in known else None


def shuffled(graph: Graph, rng: Generator) -> Numbers:
    """The distinct edges, numbered from 1 in random order."""
    ends = np.sort(rng.permutation(graph.vertices)[graph.edges], axis=1)
    ends = ends[ends[:, 0] != ends[:, 1]]
    return pairs(*np.divmod(np.unique(ends[:, 0] * graph.vertices + ends[:, 1]), graph.vertices)) + 1


def named(name: str, rng: Generator) -> Graph:
    family, *words = name.split("-")
    try:
        return FAMILIES[family](rng, *map(int, words))
    except (KeyError, TypeError, ValueError) as error:
        raise BenchmarkError(f"{name} is not a family with its arguments; see bench/families.py") from error


def generate(name: str, seed: int, folder: Path) -> Path:
    return stored(f"{name}.s{seed}", seed, folder, lambda rng: named(name, rng))


def stored(stem: str, seed: int, folder: Path, make: Callable[[Generator], Graph]) -> Path:
    """The file of a shuffled graph, which is made unless it is there already."""
    path = folder / f"{stem}.col"
    if path.exists():
        return path
    rng = np.random.default_rng(seed)
    graph = make(rng)
    edges = shuffled(graph, rng)
    folder.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}.tmp")
    with draft.open("w") as file:
        file.write(f"p edge {graph.vertices} {len(edges)}\n")
        for chunk in np.array_split(edges, len(edges) // 100_000 + 1):
            file.write("e %d %d\n" * len(chunk) % tuple(chunk.ravel().tolist()))
    return draft.replace(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="+", metavar="NAME", help="families: " + ", ".join(FAMILIES))
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    for name in arguments.names:
        print(generate(name, arguments.seed, arguments.folder))


if __name__ == "__main__":
    exit_cleanly(main)
