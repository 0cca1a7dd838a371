"""Files in unusual shapes are read rightly, or refused with a list of readings that has the right one."""
import itertools
import json

import pytest
from program import SANITIZED, run, run_json, write
from readings import COURSES, assert_right_or_offered, conflicts, enrolments, named_graph, size


def lines(rows, between=",", end="\n"):
    return "".join(between.join(map(str, row)) + end for row in rows)


def rosters(taken):
    return {course: [student for student in taken if course in taken[student]] for course in COURSES}


def quoted(names, between=", "):
    return '"' + between.join(names) + '"'


ENROLMENT_SHAPES = {
    "form.csv": lambda t: "When,Mail,Which papers?\n" + lines(
        (f"2031/03/01 9:{i:02}:00", f"{s.lower()}@example.org", quoted(own)) for i, (s, own) in enumerate(t.items())),
    "sets.csv": lambda t: lines(t.values()),
    "bar.txt": lambda t: lines(((s, " ".join(own)) for s, own in t.items()), " | "),
    "title.txt": lambda t: "Summer term\nprinted by the office\n\n" + lines(((s, *own) for s, own in t.items()), " "),
    "roster-cell.csv": lambda t: "course,students\n" + lines((c, quoted(own, ";")) for c, own in rosters(t).items()),
    "roster-columns.csv": lambda t: lines([COURSES, *itertools.zip_longest(*rosters(t).values(), fillvalue="")]),
    "roster-blocks.txt": lambda t: lines(([c, *own] for c, own in rosters(t).items()), "\n", "\n\n"),
    "filled.csv": lambda t: "student,course\n" + lines(
        ("" if i else s, c) for s, own in t.items() for i, c in enumerate(own)),
    "records.json": lambda t: json.dumps({"term": 2, "pupils": [{"id": s, "takes": own} for s, own in t.items()]}),
    "nested.json": lambda t: json.dumps({"data": {"students": [
        {"name": s, "courses": [{"code": c} for c in own]} for s, own in t.items()]}}),
    "rosters.json": lambda t: json.dumps(rosters(t))}
GRAPH_SHAPES = {
    "counts.txt": lambda g: f"vertices: {len(g)}\nedges: {g.size()}\n" + lines(g.edges, " "),
    "arcs.txt": lambda g: f"NODES = {len(g)}\nARCS = {g.size()}\n" + lines(
        (edge[::1 - 2 * (i % 2)] for i, edge in enumerate(g.edges)), " "),
    "ended.txt": lambda g: lines(((v, *g[v], "-1") for v in g), " "),
    "footer.csv": lambda g: "source,target\n" + lines(g.edges) + "END\n",
    "brackets.txt": lambda g: "".join(f"({u}, {v})\n" for u, v in g.edges),
    "neighbours.json": lambda g: json.dumps({"title": "t", "graph": {v: list(g[v]) for v in g}})}


@pytest.mark.parametrize("name", ENROLMENT_SHAPES)
@pytest.mark.parametrize("seed", range(1 if SANITIZED else 3))
def test_shapes_of_enrolments(tmp_path, name, seed):
    taken = enrolments(seed)
    assert_right_or_offered(write(tmp_path, ENROLMENT_SHAPES[name](taken), name), conflicts(taken))


@pytest.mark.parametrize("name", GRAPH_SHAPES)
@pytest.mark.parametrize("names", [COURSES, list(map(str, range(1, 13)))], ids=["words", "numbers"])
@pytest.mark.parametrize("seed", range(1 if SANITIZED else 2))
def test_shapes_of_graphs(tmp_path, name, names, seed):
    graph = named_graph(seed, names)
    assert_right_or_offered(write(tmp_path, GRAPH_SHAPES[name](graph), name), graph)


def test_the_columns_of_a_matrix(tmp_path):
    matrix = write(tmp_path, "%%MatrixMarket matrix coordinate real general\n"
                             "2 4 5\n1 1 1\n1 2 1\n1 3 0\n2 2 1\n2 4 1\n",
                   "j.mtx")
    assert "--color columns" in run("info", matrix, code=2).stderr
    assert size(run_json("info", matrix, "--color", "columns")["graph"]) == (4, 2)
    assert size(run_json("info", matrix, "--color", "columns", "--zeros", "keep")["graph"]) == (4, 4)


def test_a_subgraph_in_dot_stands_for_its_own_nodes(tmp_path):
    assert size(run_json("info", write(tmp_path, "graph { x; a -- { b c }; { d } -- e }", "g.dot"))["graph"]) == (6, 3)


def test_content_that_gives_no_vertices_is_refused(tmp_path):
    run("info", write(tmp_path, "x1 x2 x3\n", "a.stu"), code=2)
