"""Each engine that serves one kind of graph finds, alone, the coloring that was hidden in one."""
import itertools
import random

import pytest
from program import SANITIZED, generate, run_json, write


def solve_alone(folder, engine, vertices, edges, *words):
    graph = write(folder, f"p edge {vertices} {len(edges)}\n" + "".join(f"e {u + 1} {v + 1}\n" for u, v in edges))
    result = run_json("solve", graph, "--engines", engine, "--deterministic", "-j", 1, "--set", "bounds.share=0",
                      *words)
    assert all(result["coloring"][u] != result["coloring"][v] for u, v in edges)
    assert result["history"][-1]["engine"] == engine
    return result


def test_uniform_finds_equal_hidden_classes(tmp_path):
    chance, classes, size = random.Random(1), 15, 10
    hidden = chance.sample([v % classes for v in range(classes * size)], classes * size)
    edges = [(u, v) for u, v in itertools.combinations(range(len(hidden)), 2)
             if hidden[u] != hidden[v] and chance.random() < 0.53]
    planted = size * classes * (classes + 1) // 2
    result = solve_alone(tmp_path, "uniform", len(hidden), edges, "--target", planted, "--work-limit", 30000000)
    assert result["sum"] <= planted


def test_completion_fills_a_latin_square(tmp_path):
    chance, order = random.Random(1), 20
    cells = list(itertools.product(range(order), repeat=2))
    edges = [(u, v) for u, v in itertools.combinations(range(len(cells)), 2)
             if cells[u][0] == cells[v][0] or cells[u][1] == cells[v][1]]
    given = {v: sum(cells[v]) % order + 1 for v in chance.sample(range(len(cells)), 58 * len(cells) // 100)}
    allowed = write(tmp_path, "".join(f"{v + 1},{color}\n" for v, color in given.items()), "given.csv")
    result = solve_alone(tmp_path, "completion", len(cells), edges, "--allowed", allowed, "--max-colors", order,
                         "--work-limit", 30000000)
    assert max(result["coloring"]) == order and all(result["coloring"][v] == color for v, color in given.items())


@pytest.mark.skipif(SANITIZED, reason="slow")
def test_a_hurried_build_is_followed_by_a_slower_one(tmp_path):
    """Reheating alone would leave the longer solve 4% worse."""
    words = ("solve", generate(tmp_path, "gnp", 3000, 0.03), "--engines", "ramp-lists", "--deterministic", "-j", 1,
             "--set", "bounds.share=0", "--color-costs", ",".join(str(color * color) for color in range(1, 60)))
    short, long = (run_json(*words, "--work-limit", work)["sum"] for work in (4000000, 16000000))
    assert long < 1.01 * short


def test_hesa_breeds_from_the_runs_of_others_unless_it_is_to_work_as_published(tmp_path):
    graph = generate(tmp_path, "gnp", 150, 0.5)
    words = ("solve", graph, "--engines", "anneal,hesa", "--deterministic", "-j", 2, "--work-limit", 3000000,
             "--set", "engines.hesa.rounds=50", "--set", "engines.hesa.population=200")
    hesa = [next(row for row in run_json(*words, *flags)["engines"] if row["name"] == "hesa")
            for flags in (("--set", "scheduler.floor=0.1"), ("--set", "scheduler.adaptive=false"))]
    assert hesa[0]["generations"] > 0 == hesa[1]["generations"]
