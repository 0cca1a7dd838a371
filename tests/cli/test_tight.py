"""Colorings that meet the clique bound, which only an exact cover finds."""
import random

import pytest
from program import SANITIZED, checked_sum, dimacs, generate, run_json, write


def shuffled(folder, *family):
    vertices, edges = dimacs(generate(folder, *family))
    name = [0, *random.Random(3).sample(range(1, vertices + 1), vertices)]
    return write(folder, f"p edge {vertices} {len(edges)}\n" + "".join(f"e {name[u]} {name[v]}\n" for u, v in edges))


def solve(graph, work):
    solution = graph.parent / "s.sol"
    result = run_json("solve", graph, "--engines", "tight", "-j", 1, "--deterministic", "--work-limit", work, "--set",
                      "bounds.share=0", "-o", solution)
    assert checked_sum(graph, solution.read_text()) == result["sum"]
    return result


@pytest.mark.parametrize("rows, columns", [(7, 7), (6, 9), (11, 11), *([] if SANITIZED else [(12, 12)])])
def test_it_meets_the_bound(tmp_path, rows, columns):
    result = solve(shuffled(tmp_path, "queen", rows, columns), 10 ** 8)
    assert (result["sum"], result["colors"]) == (rows * columns * (columns + 1) // 2, columns)


@pytest.mark.parametrize("family", [("queen", 6, 6), ("queen", 8, 8), ("gnp", 100, 0.5), ("myciel", 4)])
def test_it_ends_by_itself_where_no_coloring_does(tmp_path, family):
    assert solve(shuffled(tmp_path, *family), 10 ** 9)["stop_reason"] == "finished"
