"""Tables as pandas, R, spreadsheets and people write them."""
import itertools
import random
import unicodedata

import networkx
import numpy
import pandas
import pytest
from program import run, run_json, write
from readings import COURSES, assert_reads_as, named_graph, refusal

GRAPH = named_graph(1)
NUMBERED = named_graph(2, list(range(1, 15)))


def edges(graph, **columns):
    return pandas.DataFrame(graph.edges, **columns)


def matrix(graph, kind=int):
    return networkx.to_pandas_adjacency(graph, dtype=kind)


def rows(pattern, items):
    return "".join(pattern.format(*item, i=i + 1, w=i % 5 + 1) + "\n" for i, item in enumerate(items))


def lists(pattern, graph, separator):
    return "".join(pattern.format(v, separator.join(map(str, graph[v]))) + "\n" for v in graph)


def every_pair(graph):
    return [(u, v, 3 * graph.has_edge(u, v)) for u, v in itertools.combinations(graph, 2)]


WRITERS = {
    "index": lambda g: edges(g).to_csv(),
    "index and headings": lambda g: edges(g, columns=["left", "right"]).to_csv(sep=";"),
    "joined files": lambda g: 2 * edges(g, columns=["source", "target"]).to_csv(index=False),
    "matrix": lambda g: matrix(g).to_csv(),
    "matrix of reals": lambda g: matrix(g, float).to_csv(sep=";", decimal=","),
    "matrix of truth values": lambda g: matrix(g, bool).to_csv(),
    "matrix without index": lambda g: matrix(g).to_csv(index=False),
    "matrix without header": lambda g: matrix(g).to_csv(header=False),
    "matrix printed": lambda g: matrix(g).to_string(),
    "matrix with shuffled rows": lambda g: matrix(g).sample(frac=1, random_state=1).to_csv(),
    "matrix with gaps": lambda g: matrix(g).replace(0, numpy.nan).to_csv(),
    "matrix with totals": lambda g: matrix(g).assign(Total=matrix(g).sum()).to_csv(),
    "margins": lambda g: pandas.crosstab(*(pandas.concat([edges(g)[a], edges(g)[1 - a]], ignore_index=True)
                                           for a in (0, 1)), margins=True, rownames=["exam"]).to_csv(),
    "melted": lambda g: matrix(g).stack().rename_axis(["from", "to"]).rename("count").to_csv(),
    "every pair": lambda g: "exam 1,exam 2,students\n" + rows("{},{},{}", every_pair(g)),
    "every pair, no header": lambda g: rows("{} {} {}", every_pair(g)),
    "R table": lambda g: '"V1" "V2"\n' + rows('"{i}" "{}" "{}"', g.edges),
    "row ids": lambda g: "id,course,conflicts_with\n" + rows("{i},{},{}", g.edges),
    "weights": lambda g: rows("{} {} {w}", g.edges),
    "times and labels": lambda g: rows("{}\t{}\t17000000{i:02}\tmet", g.edges),
    "dashes": lambda g: rows("{} - {}", g.edges),
    "arrows": lambda g: rows("{} -> {};", g.edges),
    "colon lists": lambda g: lists("{}: {}", g, " "),
    "colon and comma lists": lambda g: lists("{}: {}", g, ", "),
    "tight colon lists": lambda g: lists("{}:{}", g, ","),
    "markdown": lambda g: "| from | to |\n|---|:-:|\n" + rows("| {} | {} |", g.edges),
    "lists": lambda g: lists("{},{}", g, ","),
    "lists in a cell": lambda g: "course,conflicts\n" + lists('{},"{}"', g, "; "),
    "python lists in a cell": lambda g: pandas.Series({v: list(g[v]) for v in g}, name="neighbors").to_csv(),
    "adjlist": lambda g: "\n".join(networkx.generate_adjlist(g)),
    "notes of several lines": lambda g: "source,target,note\n" + rows('{},{},"one\ntwo three\nfour"', g.edges),
}


@pytest.mark.parametrize("name", WRITERS)
def test_each_shape_gives_the_true_graph_without_a_warning(tmp_path, name):
    for graph in (GRAPH, NUMBERED):
        assert_reads_as(write(tmp_path, WRITERS[name](graph), "data"), graph)


def test_a_crosstab_keeps_the_names_of_its_rows_and_columns(tmp_path):
    text = pandas.crosstab(edges(GRAPH)[0], edges(GRAPH)[1], rownames=["exam"]).to_csv()
    assert_reads_as(write(tmp_path, text, "g.csv"), GRAPH)


def test_names_with_blanks_or_brackets(tmp_path):
    spaced = networkx.relabel_nodes(GRAPH, {name: f"Modern {name}" for name in COURSES[::2]})
    assert_reads_as(write(tmp_path, rows("{} - {}", spaced.edges), "a"), spaced)
    assert_reads_as(write(tmp_path, lists("{}: {}", spaced, ", "), "b"), spaced)
    assert "more than two vertices" in refusal(tmp_path, rows("{} {}", spaced.edges), "c.edgelist")
    grid = networkx.grid_2d_graph(3, 4)
    assert_reads_as(write(tmp_path, "\n".join(networkx.generate_edgelist(grid)), "d"), grid)


def test_whole_numbers_written_as_reals_are_one_vertex(tmp_path):
    numpy.savetxt(tmp_path / "a", list(NUMBERED.edges))
    assert_reads_as(tmp_path / "a", NUMBERED)
    assert_reads_as(write(tmp_path, "from,to\n1,2.0\n2,1e+05\n3,NA\n", "b"),
                    networkx.Graph({1: [2], 2: [100000], 3: []}))
    assert_reads_as(write(tmp_path, "1.0 1.1\n1.1 1\n1 1.10\n", "c"), networkx.path_graph(["1.0", "1.1", "1", "1.10"]))


def test_both_unicode_forms_are_one_name_and_the_first_spelling_stays(tmp_path):
    apart = unicodedata.normalize("NFD", "Café")
    path = write(tmp_path, f"from,to\n{apart},Art\nLaw,Café\n", "g.csv")
    assert_reads_as(path, networkx.path_graph(["Art", apart, "Law"]))
    assert run_json("verify", path, write(tmp_path, "Café 1\nArt 2\nLaw 2\n", "s"))["sum"] == 5


def test_zero_is_still_a_weight_unless_every_pair_is_listed(tmp_path):
    assert_reads_as(write(tmp_path, "a b 0\nb c 1\nc d 0\n", "a"), networkx.path_graph("abcd"))
    assert_reads_as(write(tmp_path, "from,to,time\na,b,0\nb,c,1\na,c,2\n", "b"), networkx.complete_graph("abc"))


def test_no_row_that_holds_vertices_is_taken_for_a_title(tmp_path):
    pairs = [("Art", "Law"), ("Math", "Music"), ("Drama", "Logic"), ("Art", "Music"), ("Law", "1984"), ("Art", "2001")]
    assert_reads_as(write(tmp_path, rows("{},{}", pairs), "a.csv"), networkx.Graph(pairs))
    assert "--header no" in refusal(tmp_path, "Yoga\n" + rows("{},{}", pairs), "b.csv")


def test_columns_are_chosen_by_heading_or_by_number(tmp_path):
    path = write(tmp_path, '"day, week",red,blue\n' + rows("d{i},{},{}", GRAPH.edges), "g.csv")
    assert_reads_as(path, GRAPH, "--header", "yes")
    assert_reads_as(path, GRAPH, "--columns", "Red,blue")
    assert_reads_as(path, GRAPH, "--columns", "3,2", "--header", "yes")
    assert run_json("info", path, "--columns", '"day, week",blue')["graph"]["edges"] == GRAPH.number_of_edges()
    for columns, message in (("red,visitor", "no column 'visitor'"), ("red", "two headings"), ("2,red", "twice")):
        assert message in run("info", path, "--columns", columns, code=2).stderr


@pytest.mark.parametrize("text, message", [
    ("1 3 7\n1 2\n3 4 5\n2 7\n", "--format groups"),
    ("Ann: Art, Law\nBob: Law, Music\n", "--format memberships"),
    ("id,label\n1,Art\n2,Law\n", "no conflicts"),
    ("exam,students\nArt,40\nLaw,12\n", "no conflicts"),
    ("0.12 0.5\n0.33 0.71\n0.9 0.14\n", "coordinates"),
    ("0 0 0 1 1\n1 2 3 2 4\n", "--records columns"),
    ("n = 3;\nedges = [|1,2\n|2,3|];\n", "no edge"),
    (",a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nk,0,1,0,1\nd,0,0,1,0\n", "looks like a matrix"),
    ("0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0\n", "--format incidence"),
    ("node1,node2,node3\na,b,c\nb,c,d\n", "--format groups"),
    (",A,B,C\nA,1.0,-0.3,0.2\nB,-0.3,1.0,0.1\nC,0.2,0.1,1.0\n", "looks like a matrix"),
    ("0\n1 0\n0 1 0\n1 0 1 0\n", "looks like a matrix"), ("a:\n  - b\n  - c\nb:\n  - c\n", "looks like code"),
    ("p cnf 3 2\n1 2 0\n-1 3 0\n", "formula")])
def test_what_is_no_plain_edge_list_is_refused_with_the_way_out(tmp_path, text, message):
    assert message in refusal(tmp_path, text, "data")


def test_lines_that_list_each_other_by_number_are_read(tmp_path):
    assert_reads_as(write(tmp_path, "1 2 3\n0\n0 3\n0 2\n", "data"), networkx.Graph({0: [1, 2, 3], 2: [3]}))


def test_small_weights_are_never_mistaken_for_vertices(tmp_path):
    for seed in range(25):
        rng, graph = random.Random(seed), named_graph(seed, list(range(seed % 2, 8 + seed)))
        text = "".join(f"{u} {v} {rng.randint(1, 3 + seed)}\n" for u, v in graph.edges)
        assert run_json("info", write(tmp_path, text, "data"))["graph"]["edges"] == graph.number_of_edges()


def test_a_row_far_down_can_overturn_the_reading(tmp_path):
    pairs = "".join(f"v{i} v{i // 2}\n" for i in range(1, 60000))
    assert run_json("info", write(tmp_path, pairs + "v3 v9 0.5\n", "a"))["graph"]["edges"] == 60000
    assert ":60000: its rows name more than two" in refusal(tmp_path, pairs + "v3 v9 v12 v14\n", "b")


def test_solutions_stored_with_row_numbers_still_verify_when_a_matrix_has_names(tmp_path):
    for names in ("a,b,c,d", "0,1,2,3"):
        path = write(tmp_path, names + "\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n", "g.csv")
        assert run_json("solve", path)["vertex_names"] == names.split(",")
        assert run_json("verify", path, write(tmp_path, "1 1\n2 2\n3 1\n4 2\n", "old.sol"))["sum"] == 6
        run("verify", path, write(tmp_path, "1 1\n2 1\n3 2\n4 1\n", "wrong.sol"), code=1)


@pytest.mark.parametrize("heading, edges", [("count", 60000 - 20), ("weight", 60000)])
def test_a_count_of_zero_far_down_is_no_edge(tmp_path, heading, edges):
    text = f"source,target,{heading}\n" + "".join(f"{i},{i + 1},{i % 3000}\n" for i in range(1, 60001))
    assert run_json("info", write(tmp_path, text, "g.csv"))["graph"]["edges"] == edges
