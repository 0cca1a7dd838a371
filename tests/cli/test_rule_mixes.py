"""Every mix of rules and objectives is solved, compared with brute force, and verified with its certificate."""
import itertools
import json
import random

import pytest
from program import SANITIZED, run, run_json, write

RULES = ("weights", "max-colors", "allowed", "capacity", "repair")
ENGINES = json.loads(run("params").stdout)["engines"]
MIXES = [mix for count in range(len(RULES) + 1) for mix in itertools.combinations(RULES, count)]


class Case:
    """A random problem around a hidden coloring, so that it has a solution."""

    def __init__(self, folder, mix, seed, vertices, colors, density=0.6):
        chance = random.Random(f"{mix} {seed}")
        hidden = [chance.randint(1, colors) for _ in range(vertices)]
        self.edges = [(u, v) for u, v in itertools.combinations(range(vertices), 2)
                      if hidden[u] != hidden[v] and chance.random() < density]
        self.graph = write(folder, f"p edge {vertices} {len(self.edges)}\n"
                           + "".join(f"e {u + 1} {v + 1}\n" for u, v in self.edges))
        self.weight = [chance.randint(1, 20) if "weights" in mix else 1 for _ in hidden]
        self.size = [chance.randint(1, 5) for _ in hidden]
        self.capacity = max(self.loads(hidden)) + 3 * (vertices > 10) if "capacity" in mix else None
        self.limit = colors + chance.randint(0, 2) if "max-colors" in mix else None
        self.allowed = {v: {color, *chance.sample(range(1, colors + 2), chance.randint(0, 2))}
                        for v, color in enumerate(hidden) if "allowed" in mix and (v == 0 or chance.random() < 0.3)}
        self.former = [chance.randint(1, colors) for _ in hidden] if "repair" in mix else None

        def table(name, values):
            return write(folder, "".join(f"{v + 1},{value}\n" for v, value in values), name)

        flags = {"weights": ["--weights", table("w.csv", enumerate(self.weight))],
                 "max-colors": ["--max-colors", self.limit],
                 "allowed": ["--allowed", table("a.csv", ((v, " ".join(map(str, listed)))
                                                          for v, listed in self.allowed.items()))],
                 "capacity": ["--capacity", self.capacity, "--sizes", table("s.csv", enumerate(self.size))]}
        self.words = [word for rule in mix for word in flags.get(rule, [])]
        self.start = ["--repair", "--initial", table("former.csv", enumerate(self.former))] if self.former else []

    def loads(self, coloring):
        return [sum(size for size, own in zip(self.size, coloring) if own == color) for color in set(coloring)]

    def keeps_the_rules(self, coloring):
        return (all(coloring[u] != coloring[v] for u, v in self.edges)
                and all(coloring[v] in listed for v, listed in self.allowed.items())
                and (not self.limit or max(coloring) <= self.limit)
                and (not self.capacity or max(self.loads(coloring)) <= self.capacity))

    def value(self, coloring, objective):
        return max(coloring) if objective == "colors" else sum(w * c for w, c in zip(self.weight, coloring))

    def moves(self, coloring):
        return sum(old != new for old, new in zip(self.former or [], coloring))


@pytest.mark.parametrize("mix", MIXES[::3 if SANITIZED else 1], ids="+".join)
def test_small_problems_are_solved_exactly_and_verify(tmp_path, mix):
    for seed in range(2):
        case = Case(tmp_path, mix, seed, vertices=5, colors=3)
        colorings = list(filter(case.keeps_the_rules, itertools.product(range(1, 8), repeat=5)))
        for objective in ("sum", "colors"):
            result = run_json("solve", case.graph, *case.words, *case.start, "--objective", objective, "-j", 2,
                              "--deterministic", "--work-limit", 100000, "--certificate", tmp_path / "c.json")
            found = result["coloring"]
            assert case.keeps_the_rules(found) and result["sum"] == case.value(found, "sum")
            assert case.moves(found) == min(map(case.moves, colorings))
            least = min(case.value(coloring, objective) for coloring in colorings)
            assert result["lower_bound" if objective == "sum" else "colors_lower_bound"] <= least
            assert case.former or case.value(found, objective) == least
            solution = write(tmp_path, "".join(f"{v} {color}\n" for v, color in enumerate(found, 1)), "s.sol")
            run("verify", case.graph, solution, *case.words, "--certificate", tmp_path / "c.json")


@pytest.mark.parametrize("engine", ["ramp", "ramp-lists", "ramp-rules", "exscol", "expand-lists", "anneal",
                                    "anneal-lists", "anneal-rules"])
@pytest.mark.parametrize("mix", [("weights",), ("allowed",), ("capacity",), ("weights", "allowed", "capacity")],
                         ids="+".join)
def test_each_strong_engine_alone_serves_the_rules(tmp_path, engine, mix):
    case = Case(tmp_path, mix, 1, vertices=150, colors=20, density=0.1)
    other_forms = [word for form in ("lists", "rules") if f"{engine}-{form}" in ENGINES
                   for word in ("--set", f"engines.{engine}-{form}.enabled=false")]
    result = run_json("solve", case.graph, *case.words, "--engines", engine, *other_forms, "--deterministic", "-j", 1,
                      "--work-limit", 300000, "--set", "bounds.share=0")
    assert case.keeps_the_rules(result["coloring"]) and result["sum"] == case.value(result["coloring"], "sum")
    row, = (row for row in result["engines"] if row["name"] == engine)
    assert "skipped" not in row and row["work"] > 0
    # A form that works without the rules cannot be expected to do well under lists on a third of the vertices.
    if "-" in engine or "allowed" not in mix:
        assert result["sum"] <= row["best"] < result["history"][0]["sum"]
