import itertools
import json
import random

import pytest

from program import SANITIZED, generate, run, run_json, write
from second_checker import fingerprint


def running(result):
    return {engine["name"] for engine in result["engines"] if "skipped" not in engine}


def test_a_graph_too_large_for_a_matrix_is_improved_and_bounded(tmp_path):
    graph, out = generate(tmp_path, "geometric", 20000, 0.012), tmp_path / "out.sol"
    result = run_json("solve", graph, "--deterministic", "--work-limit", 3000000, "-j", 3, "-o", out)
    assert run_json("verify", graph, out)["sum"] == result["sum"] < 0.98 * result["history"][0]["sum"]
    assert 0.85 * result["sum"] < result["lower_bound"] < result["sum"]
    assert {"textbook", "anneal-lists", "ramp-lists", "expand-lists"} <= running(result)
    assert "anneal" not in running(result)


def test_hubs_of_very_high_degree_get_the_last_colors(tmp_path):
    """Two adjacent hubs, each joined to every vertex of a long path."""
    n = 70000
    edges = [("a", "b"), *((hub, v) for hub in "ab" for v in range(n)), *((v, v + 1) for v in range(n - 1))]
    graph = write(tmp_path, "".join(f"{u} {v}\n" for u, v in edges))
    assert run_json("solve", graph, "--work-limit", 8000000, "-o", tmp_path / "out.sol", "--deterministic",
                    "-j", 2)["sum"] == n // 2 * 3 + 7


@pytest.mark.skipif(SANITIZED, reason="too slow")
def test_workers_that_take_turns_in_memory_get_a_trial_and_repeat(tmp_path):
    graph, out = generate(tmp_path, "gnp", 700000, 5e-6), tmp_path / "out.sol"
    words = ("solve", graph, "--deterministic", "--work-limit", 80000000, "-j", 2, "--set", "presolve=false",
             "--set", "scheduler.floor=0.05", "-o", out)
    result, first = run_json(*words), out.read_text()
    assert sum(row["work"] > 0 for row in result["engines"] if row["name"].endswith(("-lists", "textbook"))) >= 3
    assert sum(row["evictions"] for row in result["engines"]) > 0
    assert run_json("verify", graph, out)["sum"] == result["sum"] < 0.95 * result["history"][0]["sum"]
    run(*words)
    assert out.read_text() == first


def test_memory_limit_drops_engines_and_workers(tmp_path):
    graph = generate(tmp_path, "gnp", 600, 0.1)
    free, tight = (run_json("solve", graph, "-j", 8, "--work-limit", 1000000, *flags)
                   for flags in ((), ("--set", "memory_limit=30")))
    assert any("memory_limit" in engine.get("skipped", "") for engine in tight["engines"] + tight["provers"])
    assert not any("memory_limit" in engine.get("skipped", "") for engine in free["engines"] + free["provers"])
    assert tight["sum"] < tight["history"][0]["sum"]


def test_an_incumbent_with_more_colors_than_the_tables_hold_is_safe_to_import(tmp_path):
    """On crowns, a greedy order needs many colors and yet can have the lower sum."""
    draw = random.Random(1)
    edges = [(u, v) for u, v in itertools.combinations(range(500), 2) if u % 10 != v % 10 and draw.random() < 0.5]
    edges += [(base + u, base + 10 + v) for base in range(500, 3500, 20)
              for u in range(10) for v in range(10) if u != v]
    graph, out = write(tmp_path, "".join(f"{u} {v}\n" for u, v in edges)), tmp_path / "out.sol"
    result = run_json("solve", graph, "-j", 1, "--set", "engines.pmm-ea.weight=5", "--set", "presolve=false",
                      "--work-limit", 3000000, "-o", out)
    assert run_json("verify", graph, out)["sum"] == result["sum"] >= 150 * 30 + 500


def test_choosing_an_engine_chooses_its_form_on_lists(tmp_path):
    graph = generate(tmp_path, "geometric", 20000, 0.012)
    assert running(run_json("solve", graph, "--engines", "ramp", "--work-limit", 3000000)) == {"ramp-lists"}


@pytest.mark.parametrize("engines, follower_enabled", [
    ({"anneal": {"enabled": False}}, False),
    ({"anneal-lists": {"enabled": True}, "anneal": {"enabled": False}}, True),
    ({"anneal": {"weight": 1}}, True)])
def test_a_file_that_switches_an_engine_off_does_so_on_lists_too(tmp_path, engines, follower_enabled):
    params = write(tmp_path, json.dumps({"engines": engines}), "params.json")
    assert json.loads(run("params", "-p", params).stdout)["engines"]["anneal-lists"]["enabled"] == follower_enabled


@pytest.mark.parametrize("vertices, prefix", [(700, "e "), (300000, "")])
def test_threads_read_a_long_file_as_one_does(tmp_path, vertices, prefix):
    """Out of order, with repeats, loops, a hub, and lines that the quick way has to leave."""
    rng = random.Random(vertices)
    pairs = [(rng.randrange(vertices) if i % 9 else 5, rng.randrange(vertices)) for i in range(260000)]
    lines = [f"{prefix}{u + 1} {v + 1}\n" for u, v in pairs]
    lines[90000] = "c a remark\n" + lines[90000].replace(" ", "  ")
    lines[-1] = lines[-1].rstrip()
    graph = write(tmp_path, f"p edge {vertices} {len(pairs)}\n" + "".join(lines))
    expected = fingerprint({(min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]})
    for threads in (1, 3):
        run("solve", graph, "-j", threads, "--work-limit", 1, "-o", tmp_path / "out.sol",
            "--certificate", tmp_path / "proof.json")
        assert json.loads((tmp_path / "proof.json").read_text())["graph"]["fingerprint"] == expected


@pytest.mark.parametrize("fault", ["e 1 901", "e 1 x"])
def test_a_fault_far_into_a_long_file_is_placed_exactly(tmp_path, fault):
    edges = "".join(f"e {1 + i % 400} {401 + i % 499}\n" for i in range(123456))
    graph = write(tmp_path, f"p edge 900 123457\n{edges}{fault}\n{edges}")
    assert f"{graph.name}:123458: " in run("info", graph, code=2).stderr


def test_windows_repair_a_large_graph_with_the_fewest_moves(tmp_path):
    """In each path of three, the middle vertex clashes with both ends, and only it has to move."""
    paths = 3000
    edges = "".join(f"e {3 * i + 1} {3 * i + 2}\ne {3 * i + 2} {3 * i + 3}\n" for i in range(paths))
    graph = write(tmp_path, f"p edge {3 * paths} {2 * paths}\n{edges}")
    former = "".join(f"{v + 1} {1 + (v % 3 == 1 and v % 90 != 1)}\n" for v in range(3 * paths))
    allowed = "".join(f"{v} 1 3\n" for v in range(2, 3 * paths, 90))
    result = run_json("solve", graph, "--repair", "--initial", write(tmp_path, former, "former.sol"), "--allowed",
                      write(tmp_path, allowed, "allowed.txt"), "--work-limit", 8000000, "--deterministic", "-j", 1)
    assert (result["moves"], result["sum"]) == (paths // 30, 4 * paths + paths // 30)


def test_windows_lower_the_sum_where_a_capacity_needs_thousands_of_colors(tmp_path):
    chance, n = random.Random(1), 6000
    graph = write(tmp_path, run("generate", "gnp", n, 0.002).stdout)
    weights = write(tmp_path, "".join(f"{v + 1} {chance.randint(1, 1000)}\n" for v in range(n)), "weights.txt")
    result = run_json("solve", graph, "--weights", weights, "--capacity", 4, "--work-limit", 3000000, "--deterministic",
                      "-j", 1)
    assert result["history"][-1]["engine"] == "anneal-rules" and result["sum"] < result["history"][0]["sum"]
