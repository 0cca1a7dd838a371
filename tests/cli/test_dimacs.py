import gzip

import pytest
from program import PATH_4, run, run_json, write


@pytest.mark.parametrize("content, warning", [
    (gzip.compress(PATH_4.encode()), ""),
    (gzip.compress(PATH_4[:9].encode()) + gzip.compress(PATH_4[9:].encode()), ""),
    (PATH_4.replace("\n", "\r\n"), ""), (PATH_4.replace("\n", "\r"), ""), (PATH_4.strip(), ""),
    (PATH_4.upper().replace(" ", "\t"), ""), ("\ufeff" + PATH_4, ""), (PATH_4.encode("utf-16"), ""),
    (PATH_4.encode("utf-16-be"), ""),
    ("c one\n\np col 4 6\ne 1 2\ne 2 1\nc two\ne 2 3\ne 3 2\ne 3 4\ne 4 3\n", ""),
    (PATH_4.replace("4 3", "4 6"), ""),
    (PATH_4 + "e 2 2\n", "1 self loops"), (PATH_4 + "n 1 5\ne 1 2 9\n", "weights"),
    (PATH_4 + "f 1 2\n", "list coloring"),
    ("p edge 4 3\ne 0 1\ne 1 2\ne 2 3\n", "numbered from 0")])
def test_oddities_give_the_same_graph(tmp_path, content, warning):
    path = write(tmp_path, content)
    result = run_json("solve", path)
    assert (result["graph"]["vertices"], result["graph"]["edges"], result["sum"]) == (4, 3, 6)
    printed = run("info", path, "-q").stderr
    assert warning in printed and bool(warning) == bool(printed)


def test_a_graph_numbered_from_0_is_answered_in_its_own_ids(tmp_path):
    assert run("solve", write(tmp_path, "p edge 2 1\ne 0 1\n")).stdout.splitlines()[1].startswith("0 ")


@pytest.mark.parametrize("content, message", [
    (PATH_4.replace("4 3", "4 5"), "cut off"),
    ("", "graph.col"), ("e 1 2\n", ":1:"), (PATH_4 + "p edge 4 3\n", ":5: a second 'p' line"),
    (PATH_4 + "e 1 5\n", ":5: vertex 5 is outside 1 to 4"), (PATH_4 + "e 1 -2\n", ":5: vertex -2"),
    (PATH_4 + "e 1", ":5: expected a vertex number, but the line ends"), (PATH_4 + "e 1 2x\n", "found '2x'"),
    (PATH_4 + "e 0 1\n", "both occur"), (PATH_4 + "\x1b[2J 1\n", "found '?[2J'"),
    ("p edge 99999999999 1\n", ":1: a graph has 0 to"), ("p edge many 1\n", "found 'many'"),
    (gzip.compress(PATH_4.encode())[:-5], "cut off"), (gzip.compress(PATH_4.encode())[:-8] + b"12345678", "damaged")])
def test_bad_files_are_refused_with_their_place(tmp_path, content, message):
    assert message in run("info", write(tmp_path, content), code=2).stderr
