"""How fast graphs are read, and how that grows with their size."""
import json
import statistics
import subprocess
import tarfile
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np

from figure import Figure, Setting
from speed_figures import measured
from sumcolor.campaign import jobs
from sumcolor.campaign.errors import BenchmarkError

Edges = list[list[int]]
REPEATS = 5


def random_edges(vertices: int, edges: int) -> Edges:
    pairs: Edges = np.random.default_rng(1).integers(1, vertices + 1, (edges, 2)).tolist()
    return [pair for pair in pairs if pair[0] != pair[1]]


def each(pattern: str, rows: Iterable[Iterable[object]]) -> str:
    return "".join(pattern.format(*row) for row in rows)


def nodes(vertices: int) -> list[list[int]]:
    return [[v] for v in range(1, vertices + 1)]


def dimacs(vertices: int, edges: Edges) -> str:
    return f"p edge {vertices} {len(edges)}\n" + each("e {} {}\n", edges)


def lists(vertices: int, edges: Edges) -> dict[int, list[int]]:
    neighbours: dict[int, list[int]] = {v: [] for v in range(1, vertices + 1)}
    for u, v in edges:
        neighbours[u].append(v)
    return neighbours


def spelt(vertices: int, edges: Edges, separator: str) -> list[tuple[int, str]]:
    return [(v, separator.join(map(str, listed))) for v, listed in lists(vertices, edges).items()]


def xml(root: str) -> Callable[[int, Edges], str]:
    return lambda n, e: (f"<{root}><graph>" + each('<node id="{}"/>\n', nodes(n))
                         + each('<edge source="{}" target="{}"/>\n', e) + f"</graph></{root}>")


def incidence(vertices: int, _: Edges) -> str:
    marks = np.random.default_rng(1).random((vertices, 50)) < 0.1
    return ("student" + "".join(f",C{c}" for c in range(50)) + "\n"
            + each("S{},{}\n", enumerate(",".join("01"[mark] for mark in row) for row in marks.tolist())))


TEXTS: dict[str, Callable[[int, Edges], str]] = {
    "graphml": xml("graphml"), "gexf": xml("gexf"), "incidence.csv": incidence,
    "gml": lambda n, e: (
        "graph [" + each("node [ id {} ]\n", nodes(n)) + each("edge [ source {} target {} ]\n", e) + "]"),
    "dot": lambda n, e: "graph {" + each("{} -- {};\n", e) + "}",
    "net": lambda n, e: f"*Vertices {n}\n*Edges\n" + each("{} {}\n", e),
    "node-link.json": lambda n, e: json.dumps({"nodes": [{"id": v} for v, in nodes(n)],
                                               "links": [{"source": u, "target": v} for u, v in e]}),
    "adjacency.json": lambda n, e: json.dumps(lists(n, e)),
    "adjacency.txt": lambda n, e: each("{}: {}\n", spelt(n, e, " ")),
    "memberships.csv": lambda n, e: "student,exam\n" + each("S{},E{}\n", e),
    "stu": lambda n, e: each("{1}\n", spelt(n, e, " ")),
    "exam": lambda n, e: f"[Exams:{n}]\n" + each("90, {1}\n", spelt(n, e, ", "))}


def write(path: Path, kind: str, vertices: int, edges: Edges) -> None:
    if kind in TEXTS:
        path.write_text(TEXTS[kind](vertices, edges))
    elif kind == "xlsx":
        import openpyxl  # type: ignore[import]  # only this figure needs it
        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet()
        for edge in edges:
            sheet.append([f"v{end}" for end in edge])
        book.save(path)
    elif kind == "zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr("g.col", dimacs(vertices, edges))
    else:
        path.with_name("g.col").write_text(dimacs(vertices, edges))
        with tarfile.open(path, "w") as tape:
            tape.add(path.with_name("g.col"), "g.col")


def reading_seconds(solver: Path, path: Path) -> float:
    return measured(solver, "info", path)[0]


def reading(setting: Setting) -> list[Figure]:
    if not setting.release:
        raise BenchmarkError("this figure needs --release PROGRAM, a build of the last release")
    vertices, edges = 10**6, random_edges(10**6, 10**7)
    figures = []
    with tempfile.TemporaryDirectory() as folder:
        for name, text in (("DIMACS", dimacs(vertices, edges)), ("an edge list", each("{} {}\n", edges))):
            path = Path(folder) / "graph"
            path.write_text(text)
            ratios = [reading_seconds(setting.solver, path) / reading_seconds(setting.release, path)
                      for _ in range(REPEATS)]
            figures.append(Figure(f"Time to read 10M edges as {name}, over the release's", statistics.median(ratios),
                                  1.05))
    return figures


def listing(setting: Setting) -> list[Figure]:
    """A million rows of two kinds of name that are about as many, which only a flag can settle."""
    def seconds(*words: object) -> tuple[float, str]:
        start = time.perf_counter()
        done = subprocess.run([setting.solver, "info", *map(str, words), "--json"], capture_output=True, text=True)
        return time.perf_counter() - start, done.stdout

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "rows.csv"
        path.write_text("who,what,when\n" + each("P{},Q{},2031-03-01\n", sorted(random_edges(300_000, 10**6))))
        flags = json.loads(seconds(path)[1])["readings"][0]["flags"]
        ratio = statistics.median(seconds(path)[0] / seconds(path, *flags)[0] for _ in range(REPEATS))
    return [Figure("Time to list the readings of a million rows, over reading them once", ratio, 3)]


def format_growth(setting: Setting) -> list[Figure]:
    graphs = [(vertices, random_edges(vertices, 5 * vertices)) for vertices in (20_000, 200_000)]
    figures = []
    with tempfile.TemporaryDirectory() as folder:
        for kind in [*TEXTS, "xlsx", "zip", "tar"]:
            path, costs = Path(folder) / f"graph.{kind}", []
            for vertices, edges in graphs:
                write(path, kind, vertices, edges)
                jobs.call(setting.solver, "info", path)
                costs.append(min(measured(setting.solver, "info", path) for _ in range(REPEATS)))
            figures += [Figure(f"{kind}: {what} for ten times the size, as a ratio", large / small, 13)
                        for what, small, large in zip(("time", "memory"), *costs)]
    return figures
