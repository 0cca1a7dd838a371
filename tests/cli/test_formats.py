import bz2
import csv
import gzip
import itertools
import lzma
import random
import resource
import subprocess

import networkx
import pytest
from program import PATH_4, SANITIZED, run, run_json, write


def random_graph(seed):
    """Vertices from 1, the last of them never isolated."""
    rng = random.Random(seed)
    n = rng.randint(6, 40)
    edges = {pair for pair in itertools.combinations(range(1, n + 1), 2) if rng.random() < 0.25}
    return n, sorted(edges | {(1, 2), (1, 3), (1, 4), (2, 3), (1, n)})


def lines(rows, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def neighbours(v, edges):
    return [a + b - v for a, b in edges if v in (a, b)]


def binary(n, edges):
    header = f"c a comment\np edge {n} {len(edges)}\n".encode()
    rows = [bytearray(i // 8 + 1) for i in range(n)]
    for u, v in edges:
        rows[v - 1][(u - 1) // 8] |= 0x80 >> (u - 1) % 8
    return b"%d\n" % len(header) + header + b"".join(rows)


def cells(n, edges):
    return [[int((min(u, v), max(u, v)) in edges) for v in range(1, n + 1)] for u in range(1, n + 1)]


def with_isolated(n, edges):
    return [*edges, *((v,) for v in range(1, n + 1) if not neighbours(v, edges))]


WRITERS = [
    ("dimacs", lambda n, e: f"p edge {n} {len(e)}\n" + lines(("e", *edge) for edge in e)),
    ("dimacs", lambda n, e: f"{n} 13 {n} 0\n{n} {len(e)}\n" + lines(("e", *edge) for edge in e)),
    ("dimacs", lambda n, e: f"My graph\nP,EDGE,{n},{len(e)}\n" + lines((("E", *edge) for edge in e), ",")),
    ("dimacs-binary", binary),
    ("pace", lambda n, e: f"c x\np tw {n} {len(e)}\n" + lines(e)),
    ("counted-pairs", lambda n, e: f"{n} {len(e)}\n" + lines(e)),
    ("matrix-market", lambda n, e: f"%%MatrixMarket matrix coordinate real general\n%\n{n} {n} {len(e)}\n"
     + lines((v, u, 0.5) for u, v in e)),
    ("matrix-market", lambda n, e: f"% {n} {n} {len(e)}\n" + lines(e)),
    ("matrix-market", lambda n, e: "%MatrixMarket matrix coordinate pattern symmetric\n" + lines(e)),
    ("metis", lambda n, e: f"% x\n{n} {len(e)}\n" + lines(neighbours(v, e) for v in range(1, n + 1))),
    ("metis", lambda n, e: f"{n} {len(e)} 111 2\n"
     + lines([1, 7, 8, *(x for u in neighbours(v, e) for x in (u, 3))] for v in range(1, n + 1))),
    ("matrix", lambda n, e: lines(cells(n, e))),
    ("matrix", lambda n, e: lines([["", *range(1, n + 1)], *([v, *row] for v, row in enumerate(cells(n, e), 1))], ";")),
    ("edge-list", lambda n, e: "# from to\n" + lines(with_isolated(n, e), "\t")),
    ("csv", lambda n, e: "Conflicts,,\n,,\nId,Target,Source\n"
     + lines(((9, *row) for row in with_isolated(n, e)), ",")),
    ("csv", lambda n, e: "sep=;\nfirst;second;weight\n"
     + lines(((*row, "", "1,5") for row in with_isolated(n, e)), ";")),
]
SAVINGS = [str.encode, lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
           lambda text: gzip.compress(text.replace("\n", "\r").encode("utf-16")),
           lambda text: lzma.compress(text.encode()), lambda text: bz2.compress(text.encode())]


def assert_same_graph(path, n, edges, first_id=1, *flags):
    """Equal counts, and a coloring in the file's own ids that is proper for the true edges."""
    result = run_json("solve", path, "-t", 0, *flags)
    assert (result["graph"]["vertices"], result["graph"]["edges"]) == (n, len(edges))
    color = dict(zip(result["vertex_names"], result["coloring"]))
    assert all(color[str(u + first_id - 1)] != color[str(v + first_id - 1)] for u, v in edges)
    return result["graph"]["format"]


@pytest.mark.parametrize("index", range(len(WRITERS)))
def test_each_format_round_trips_however_it_is_saved(tmp_path, index):
    name, writer = WRITERS[index]
    for seed, save in enumerate(SAVINGS, 10 * index):
        n, edges = random_graph(seed)
        content = writer(n, edges)
        path = write(tmp_path, content if isinstance(content, bytes) else save(content), "data")
        assert assert_same_graph(path, n, edges) == name
    assert_same_graph(path, n, edges, 1, "--format", name)


@pytest.mark.parametrize("form", ["-g", "-s"])
def test_graph6_and_sparse6_agree_with_nauty(tmp_path, form):
    for n in (2, 4, 8, 16, 17, 62, 63, 130):
        graphs = subprocess.check_output(["nauty-genrang", form, "-q", "-P3", f"-S{n}", str(n), "3"])
        path = write(tmp_path, graphs, "data")
        listed = subprocess.check_output(["nauty-listg", "-q", "-e", "-p2", path]).split()
        ends = [int(word) + 1 for word in listed[2:]]
        assert_same_graph(path, n, list(zip(ends[::2], ends[1::2])), 0, "--index", 2)
    assert "holds 3 graphs; choose one with --index" in run("info", path, code=2).stderr


@pytest.mark.parametrize("options", [{"data": False}, {"data": True}, {"data": ["weight"], "delimiter": ","}])
def test_edge_lists_agree_with_networkx(tmp_path, options):
    graph = networkx.relabel_nodes(networkx.les_miserables_graph(), {"Valjean": "Véra", "Javert": "c"})
    networkx.set_edge_attributes(graph, "x", "kind")
    networkx.write_edgelist(graph, tmp_path / "data", **options)
    result = run_json("solve", tmp_path / "data", "-t", 0)
    color = dict(zip(result["vertex_names"], result["coloring"]))
    assert set(color) == set(graph) and result["graph"]["edges"] == graph.number_of_edges()
    assert all(color[u] != color[v] for u, v in graph.edges)


NAMES = ["Zoë", "c", "c d", "Smith, J.", 'the "one"', "two\nlines", "=1+1", "'=1+1", "@x", "-5", "007", "7", "1/2",
         "#tag", "vertex", " padded ", "a;b"]


@pytest.mark.parametrize("name", ["out.sol", "out.csv"])
def test_names_come_back_as_given_and_are_read_again(tmp_path, name):
    graph, out = tmp_path / "g.csv", tmp_path / name
    with graph.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows([("Source", "Target"), *zip(NAMES, NAMES[1:])])
    assert run_json("solve", graph)["vertex_names"] == NAMES
    total = run_json("solve", graph, "-o", out)["sum"]
    assert run_json("verify", graph, out)["sum"] == total == run_json("solve", graph, "--initial", out)["sum"] == 25
    if name.endswith(".csv"):
        written = [row[0] for row in csv.reader(out.open(newline="", encoding="utf-8"))][1:]
        assert written == ["'" * (n in ("=1+1", "'=1+1", "@x", "-5", "007", "1/2")) + n for n in NAMES]


def test_names_in_an_old_code_page_are_kept_byte_for_byte(tmp_path):
    graph, out = write(tmp_path, "from;to\nRené;Zoë\n".encode("cp1252"), "g.csv"), tmp_path / "out.sol"
    run("solve", graph, "-o", out)
    assert b"Ren\xe9 1" in out.read_bytes() and run_json("verify", graph, out)["valid"]


@pytest.mark.parametrize("content, name, settled", [
    ("Ann,Bob\nCy,Di\nDi,Ed\n", "g.csv", {"--header no": (5, 3), "--header yes": (3, 2)}),
    ("0 7 0 0 2\n7 0 3 0 0\n0 3 0 4 0\n0 0 4 0 0\n2 0 0 0 0\n", "data",
     {"--format matrix": (5, 4), "--format edge-list": (4, 3)}),
    ("0 7 1 5 2\n7 0 3 0 0\n1 3 0 4 0\n5 0 4 0 0\n2 0 0 0 0\n", "data", {"--format matrix": (5, 6)}),
    ("% bip unweighted\n1 1\n1 2\n", "data", {"--format edge-list": (2, 1)})])
def test_an_ambiguous_file_is_refused_with_the_flags_that_settle_it(tmp_path, content, name, settled):
    path = write(tmp_path, content, name)
    offered = [(each["vertices"], each["edges"]) for each in run_json("info", path, code=2)["readings"]]
    for flags, size in settled.items():
        graph = run_json("info", path, *flags.split())["graph"]
        assert size in offered and (graph["vertices"], graph["edges"]) == size


@pytest.mark.parametrize("content, flags, message", [
    (lzma.compress(PATH_4.encode())[:-9], (), "cut off"),
    (bz2.compress(PATH_4.encode())[:-4], (), "cut off"),
    (bz2.compress(PATH_4.encode()) + b"junk", (), "more follows its end"), (binary(20, [(1, 2)])[:-3], (), "cut off"),
    ("%%MatrixMarket matrix coordinate real general\n3 4 1\n1 2 1\n", (), ":2: the matrix is 3 by 4"),
    ("%%MatrixMarket matrix array real general\n2 2\n1\n", (), "cut off"),
    ("3 2\n2\n1 3\n1\n", ("--format", "metis"), "both of its ends"), ("3 2\n2\n", ("--format", "metis"), "cut off"),
    (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,?,0\n", ("--format", "matrix"), ":4: expected a number"),
    (">>graph6<<DQ\n", (), "cut off"),
    ('from,to\na,"b\nc,d\n', (), ":2: a quote is not closed"), (b"PK\x03\x04\x14\x00\x08\x00", (), "damaged"),
    ("a " + "b" * 5000, (), "4096 bytes"), (PATH_4, ("--index", 2), "holds one graph")])
def test_bad_files_are_refused_with_their_cause(tmp_path, content, flags, message):
    assert message in run("info", write(tmp_path, content, "data"), *flags, code=2).stderr


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (500 << 20, 500 << 20))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


@pytest.mark.skipif(SANITIZED, reason="the sanitizers reserve more address space than the cap")
@pytest.mark.parametrize("make, flags, message", [
    (lambda: gzip.compress(b"1" * (1 << 24)) * 1000, (), "longer than the limit of 64 MiB"),
    (lambda: gzip.compress(b"1 2\n" * (1 << 22)) * 1000, ("--set", "memory_limit=100"), "limit of 100 MiB"),
    (lambda: "p edge 90000000 0\n", ("--set", "memory_limit=100"), "over memory_limit"),
    (lambda: "p edge 100000001 0\n", (), "0 to 100000000 vertices"),
    (lambda: ":~~~~~~~~\n", ("--format", "sparse6"), "limit")])
def test_input_past_a_limit_is_refused_within_little_memory_and_time(tmp_path, make, flags, message):
    assert message in run("solve", write(tmp_path, make(), "data"), *flags, code=2, preexec_fn=capped).stderr


def test_deeply_nested_json_is_refused(tmp_path):
    assert "depth" in run("params", "-p", write(tmp_path, '{"a":' * 100000, "p.json"), code=2).stderr


def test_an_empty_export_is_no_graph_whatever_its_name(tmp_path):
    for name in ("g.mtx", "g.g6", "g.csv"):
        assert "is empty" in run("info", write(tmp_path, "", name), code=2).stderr


def test_a_solution_saved_by_a_spreadsheet_verifies(tmp_path):
    text = "Plan;\r\n;\r\nVertex;Colour\r\n1;1.0\r\n2;2.00\r\n3;1\r\n4;20\r\n"
    saved = write(tmp_path, text.encode("utf-16"), "s.csv")
    assert run_json("verify", write(tmp_path, PATH_4), saved)["sum"] == 24


@pytest.mark.parametrize("text", ["color,vertex\n2,1\n1,2\n3,3\n1,4\n",
                                  ",vertex,room,color\n0,1,A,2\n1,2,B,1\n2,3,,3\n3,4,A,1\n"])
def test_a_solution_table_is_read_by_its_header(tmp_path, text):
    assert run_json("verify", write(tmp_path, PATH_4), write(tmp_path, text, "s.csv"))["sum"] == 7


@pytest.mark.parametrize("mark", ["12", "x", "0.5"])
def test_a_named_matrix_may_hold_counts_or_crosses(tmp_path, mark):
    text = f",a,b,c,d\na,,{mark},0,\nb,{mark},,{mark},\nc,0,{mark},,{mark}\nd,,,{mark},\n"
    result = run_json("solve", write(tmp_path, text, "g.csv"))
    assert (result["graph"]["edges"], result["sum"], result["vertex_names"]) == (3, 6, list("abcd"))


@pytest.mark.parametrize("twin, doubtful", [("art", True), ("Art.", True), ("A rt", True), ("Arts", False)])
def test_names_that_look_alike_are_refused(tmp_path, twin, doubtful):
    done = run("info", write(tmp_path, f"from,to\nLaw,Art\n{twin},Music\n", "g.csv"), code=2 * doubtful)
    assert f"'Art' and '{twin}'" in done.stderr if doubtful else "vertices: 4" in done.stdout


@pytest.mark.parametrize("header, row", [("students,Exam 1,Exam 2", "9,{},{}"), ("job_b,place,job_a", "{},Hall,{}")])
def test_a_numbered_pair_of_headings_is_found_in_any_columns(tmp_path, header, row):
    done = run("solve", write(tmp_path, "\n".join([header, row.format("x", "y"), row.format("y", "z")]), "g.csv"), "-q")
    assert done.stdout.endswith("x 1\ny 2\nz 1\n") and done.stderr == ""


@pytest.mark.parametrize("name", ["out.sol", "out.csv"])
def test_names_of_many_lines_keep_their_blanks_and_are_read_again(tmp_path, name):
    graph = write(tmp_path, 'sep=,\n"a \n b\nc\nd\ne","f\t\ng"\n', "g.txt")
    flags = ("--format", "csv", "--header", "no")
    assert run_json("solve", graph, *flags)["vertex_names"] == ["a \n b\nc\nd\ne", "f\t\ng"]
    run("solve", graph, *flags, "-o", tmp_path / name)
    assert run_json("verify", graph, tmp_path / name, *flags)["sum"] == 3
