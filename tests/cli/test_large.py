from program import generate, run_json, write


def test_a_graph_too_large_for_a_matrix_is_improved_and_bounded(tmp_path):
    graph, out = generate(tmp_path, "geometric", 20000, 0.012), tmp_path / "out.sol"
    result = run_json("solve", graph, "--deterministic", "--work-limit", 3000000, "-j", 3, "-o", out)
    assert run_json("verify", graph, out)["sum"] == result["sum"] < 0.98 * result["history"][0]["sum"]
    assert 0.85 * result["sum"] < result["lower_bound"] < result["sum"]
    assert {engine["name"] for engine in result["engines"] if "skipped" not in engine} == {"sparse"}


def test_hubs_of_very_high_degree_get_the_last_colors(tmp_path):
    """Two adjacent hubs, each joined to every vertex of a long path."""
    n = 70000
    edges = [("a", "b"), *((hub, v) for hub in "ab" for v in range(n)), *((v, v + 1) for v in range(n - 1))]
    graph = write(tmp_path, "".join(f"{u} {v}\n" for u, v in edges))
    assert run_json("solve", graph, "--work-limit", 2000000, "-o", tmp_path / "out.sol")["sum"] == n // 2 * 3 + 7


def test_memory_limit_drops_engines_and_copies(tmp_path):
    graph = generate(tmp_path, "gnp", 600, 0.1)
    free, tight = (run_json("solve", graph, "-j", 8, "--work-limit", 1000000, *flags)
                   for flags in ((), ("--set", "memory_limit=30")))
    assert any("memory_limit" in engine.get("skipped", "") for engine in tight["engines"] + tight["provers"])
    assert not any("memory_limit" in engine.get("skipped", "") for engine in free["engines"] + free["provers"])
    assert tight["sum"] < tight["history"][0]["sum"]
