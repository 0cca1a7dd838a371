"""Files written by networkx, igraph, Graphviz, SciPy and NumPy."""
import json
import subprocess

import igraph
import networkx
import pytest
import scipy.io
from program import run, run_json, write
from readings import COURSES, assert_reads_as, named_graph, refusal

PLAIN = named_graph(3, isolated=True)
AWKWARD = named_graph(4, ["Café", "a b", "x & y", "<tag>", "日本", "graph", "-1", "semi;colon", "a--b", "]"], True)


def dump(data):
    return lambda graph, path: path.write_text(json.dumps(data(graph)))


@pytest.mark.parametrize("name, writer", [
    ("graphml", networkx.write_graphml), ("gexf", networkx.write_gexf), ("gml", networkx.write_gml),
    ("pajek", networkx.write_pajek), ("json", dump(networkx.node_link_data)), ("json", dump(networkx.adjacency_data)),
    ("json", dump(networkx.cytoscape_data)), ("json", dump(networkx.to_dict_of_lists)),
    ("json", dump(networkx.to_dict_of_dicts)),
    ("json", lambda graph, path: path.write_text(str({v: set(graph[v]) for v in graph})))])
def test_networkx(tmp_path, name, writer):
    directed = networkx.DiGraph(PLAIN)
    networkx.set_edge_attributes(directed, 0.5, "weight")
    for graph in (PLAIN, AWKWARD, directed):
        writer(graph, tmp_path / "data")
        assert assert_reads_as(tmp_path / "data", networkx.Graph(graph))["format"] == name
    assert_reads_as(tmp_path / "data", PLAIN, "--format", name)


@pytest.mark.parametrize("form", ["graphml", "gml", "dot", "pajek", "lgl", "leda", "ncol"])
def test_igraph_names_are_used_and_its_numbers_verify_too(tmp_path, form):
    graph = named_graph(5, isolated=form != "ncol")
    theirs = igraph.Graph.from_networkx(graph, vertex_attr_hashable="id" if form == "pajek" else "name")
    theirs.write(str(tmp_path / "data"), form, **({"weights": None} if form in ("lgl", "leda", "ncol") else {}))
    assert_reads_as(tmp_path / "data", graph)
    ids = {"graphml": "n{}".format, "gml": str, "dot": str, "pajek": lambda i: i + 1}.get(form)
    if ids:
        run("verify", tmp_path / "data", write(tmp_path, "".join(f"{ids(i)} {i + 1}\n" for i in range(12)), "s"))


DOT = r"""/* c */ strict digraph "G" {  // c
# c
  rankdir = LR; node [shape=box, label="a -> z"] edge [x=1][y=<<b>--</b>>]
  a -> b -> c [label="};"]; "d \"e\"" -> {a b; c} -> f:port:n
  subgraph cluster_1 { label="k"; g; h -> i } -> "long" + " name"
  -1.5 -> 2; a, b -> j; "split\
line"; <html> -> subgraph cluster_1 { l }; é_1 -> "node"
}"""


def test_dot_agrees_with_graphviz(tmp_path):
    path = write(tmp_path, DOT, "data")
    listed = subprocess.check_output(["gvpr", 'N{print(name)} E{print(tail.name, "\t", head.name)}', path], text=True)
    graph = networkx.parse_adjlist(listed.splitlines(), delimiter="\t", comments="\0")
    assert_reads_as(path, graph)
    assert_reads_as(write(tmp_path, subprocess.check_output(["dot", "-Txdot", path]), "laid-out"), graph)


def test_scipy_and_numpy(tmp_path):
    graph = named_graph(6, list(range(1, 10)), isolated=True)
    for matrix in (networkx.to_numpy_array(graph), networkx.to_numpy_array(graph, dtype=int)):
        for symmetry in ("general", "symmetric"):
            scipy.io.mmwrite(tmp_path / "a.mtx", matrix, symmetry=symmetry)
            assert_reads_as(tmp_path / "a.mtx", graph)
        assert_reads_as(write(tmp_path, str(matrix), "printed"), graph)
    assert_reads_as(write(tmp_path, str(PLAIN.edges), "tuples"), PLAIN.subgraph(COURSES[:-1]))


@pytest.mark.parametrize("name, text", [
    ("data", '*Network x\n*Vertices 3\n1 "a"\n2 "b" 0.1 0.2\n3 "c"\n*Arcslist\n2 1 3\n*Partition p\n*Vertices 3\n1\n'),
    ("data", "*vertices 3\n1 a\n2 b\n3 c\n*matrix\n0 1 0\n0 0 2.5\n0 0 0\n"),
    ("data", '{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c", "x": NaN}],\n'
             ' "links": [{"source": 0, "target": 1}, {"source": 2, "target": 1}]}'),
    ("data", '{"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [["a", "b"], ["b", "c"]]}}'),
    ("data", "1 a\n2 b\n3 c\n#\n1 2 knows\n2 3\n"), ("g.sif", "b pp a c\n"),
    ("data", '<graphml><graph><node id="a"><graph><node id="b"/></graph></node><node id="c"/>'
             '<edge source="a" target="b"/><edge source="c" target="b"/></graph></graphml>'),
    ("data", '<?xml version="1.0" encoding="UTF-16"?><gexf><graph><edge source="a" target="b"/>'
             '<edge source="c" target="b"/></graph></gexf>'.encode("utf-16"))])
def test_other_forms_of_a_path(tmp_path, name, text):
    assert_reads_as(write(tmp_path, text, name), networkx.path_graph("abc"))


@pytest.mark.parametrize("text", ["graph {a -- b} graph {a -- b -- c}", "graph [] graph [ edge [source 1 target 2]"
                                  "edge [source 3 target 2] ]"])
def test_one_of_several_graphs_is_chosen_by_index(tmp_path, text):
    assert "holds 2 graphs" in refusal(tmp_path, text, "data")
    assert run_json("info", tmp_path / "data", "--index", 2)["graph"]["edges"] == 2


@pytest.mark.parametrize("text, message", [
    ("<?xml version='1.0'?>\n<graphml>\n<graph>\n<node id='a'/>", ":4: not valid XML"),
    ("<?xml version='1.0'?><svg/>", "kind 'svg'"), ("<graphml><graph><hyperedge/></graph></graphml>", "hyperedge"),
    ("<!DOCTYPE g [<!ENTITY x SYSTEM 'secret'>]><graphml>&x;</graphml>", "never loaded"),
    ("<graphml>" + "<a>" * 300, "limit of 256"), ("graph {" + "{" * 300, "limit of 256"),
    ("graph {\na -- b\n", "cut off"), ("graph {\na --\n;}", ":3: expected a node"),
    ("graph [\nnode [ id 1 ]\nedge [ source 1", "cut off"), ("graph [ edge [ source 1 ] ]", "lacks its source"),
    ("*Vertices 2\n*Edges\n1 3\n", ":3: expected a vertex from 1"), ('{"nodes": [1, 2], "edges": [[1, 2]', "JSON"),
    ('{"nodes": ["a"], "edges": [["a", "b"]]}', "'b', which is not among"), ('{"time_limit": 3}', "neither"),
    (":Fa@x^\n;@\n", "incremental sparse6"), (b"\x93NUMPY\x01\x00", "numpy.savetxt")])
def test_faults_are_named(tmp_path, text, message):
    assert message in refusal(tmp_path, text, "data")


def test_binary_dimacs_may_be_longer_than_any_line(tmp_path):
    n = 34000
    header = f"p edge {n} 1\n".encode()
    bitmap = bytearray(sum(i // 8 + 1 for i in range(n)))
    bitmap[1] = 0x80
    graph = run_json("info", write(tmp_path, b"%d\n" % len(header) + header + bitmap, "data"))["graph"]
    assert (graph["vertices"], graph["edges"]) == (n, 1)
