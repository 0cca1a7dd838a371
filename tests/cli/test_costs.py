"""Costs of colors and of single vertices, against brute force."""
import itertools
import json
import random

import pytest
from program import SANITIZED, run, run_json, write

TERMS = ("color-costs", "costs", "weights", "allowed", "capacity", "relations")
MIXES = [mix for count in range(1, len(TERMS) + 1) for mix in itertools.combinations(TERMS, count)
         if mix[0].endswith("costs")]
TRIANGLE = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n"
REPEATABLE = ("-j", 1, "--deterministic", "--work-limit")


def rows(lines):
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


class Case:
    """A random problem around a hidden coloring, so that it has a solution. Vertices count from 0 here."""

    def __init__(self, folder, mix, vertices=6, colors=4, seed=0):
        chance, every = random.Random(f"{mix} {seed}"), range(vertices)
        self.folder, self.mix, self.colors = folder, mix, range(1, colors + 1)
        hidden = [chance.choice(self.colors) for _ in every]
        self.edges = [(u, v) for u, v in itertools.combinations(every, 2)
                      if hidden[u] != hidden[v] and chance.random() < 0.6]
        self.of_color = [chance.randint(0, 30) if "color-costs" in mix else color for color in self.colors]
        self.more = {(v, color): chance.choice((0, 3, 8, 20, 1000)) for v in every for color in self.colors
                     if "costs" in mix and chance.random() < 0.6}
        self.weights = [chance.randint(0, 5) if "weights" in mix else 1 for _ in every]
        self.allowed = {v: {hidden[v], chance.choice(self.colors)} for v in every[::2] if "allowed" in mix}
        self.capacity = max(map(hidden.count, hidden)) if "capacity" in mix else vertices
        self.before = [(u, v) for u, v in itertools.permutations(every, 2)
                       if "relations" in mix and hidden[u] < hidden[v]][:2]
        self.graph = write(folder, f"p edge {vertices} {len(self.edges)}\n"
                           + "".join(f"e {u + 1} {v + 1}\n" for u, v in self.edges))
        tables = {"costs": [(v + 1, color, cost) for (v, color), cost in self.more.items()],
                  "weights": list(enumerate(self.weights, 1)),
                  "allowed": [(v + 1, " ".join(map(str, own))) for v, own in self.allowed.items()],
                  "relations": [(u + 1, "before", v + 1) for u, v in self.before]}
        self.words = [word for flag, table in tables.items() if flag in mix and table
                      for word in (f"--{flag}", write(folder, rows(table), f"{flag}.csv"))]
        self.words += ["--color-costs", rows([self.of_color]).strip()] if "color-costs" in mix else [
            "--max-colors", colors]
        self.words += ["--capacity", self.capacity] * ("capacity" in mix)

    def is_valid(self, coloring):
        return (all(coloring[u] != coloring[v] for u, v in self.edges)
                and all(coloring[v] in own for v, own in self.allowed.items())
                and all(coloring[u] < coloring[v] for u, v in self.before)
                and max(map(coloring.count, self.colors)) <= self.capacity and set(coloring) <= set(self.colors))

    def cost(self, coloring):
        return sum(weight * self.of_color[color - 1] + self.more.get((v, color), 0)
                   for v, (weight, color) in enumerate(zip(self.weights, coloring)))

    def colorings(self):
        return filter(self.is_valid, itertools.product(self.colors, repeat=len(self.weights)))

    def solve(self, *words, work=100000):
        """The certificate must prove just what the result says it does."""
        solution, certificate = self.folder / "out.csv", self.folder / "out.cert"
        result = run_json("solve", self.graph, *self.words, *words, *REPEATABLE, work, "-o", solution,
                          "--certificate", certificate)
        coloring = [int(line.split(",")[1]) for line in solution.read_text().splitlines()[1:]]
        assert self.is_valid(coloring) and result["sum"] == self.cost(coloring)
        verdict = run_json("verify", self.graph, solution, *self.words, "--certificate", certificate)
        assert (verdict["sum"], verdict["lower_bound"]) == (result["sum"], result["proof"]["certified"])
        return result


def without(*provers):
    return [word for prover in provers for word in ("--set", f"bounds.{prover}.enabled=false")]


@pytest.mark.parametrize("mix", MIXES[::7 if SANITIZED else 1], ids="+".join)
def test_engines_reach_the_least_cost_and_no_bound_passes_it(tmp_path, mix):
    case = Case(tmp_path, mix)
    least = min(map(case.cost, case.colorings()))
    proved = case.solve()
    assert proved["optimal"] and proved["sum"] == least
    assert proved["proof"]["certified"] == least or "relations" in mix
    assert case.solve("--set", "bounds.share=0", work=40000)["sum"] == least
    assert case.solve(*without("exact-rules"), work=30000)["lower_bound"] <= least


@pytest.mark.parametrize("mix", [("color-costs",), ("costs",), ("color-costs", "costs", "weights", "capacity")],
                         ids="+".join)
@pytest.mark.parametrize("seed", range(1 if SANITIZED else 4))
def test_the_checker_refuses_a_claim_over_the_least_cost(tmp_path, mix, seed):
    case = Case(tmp_path, mix, seed=seed)
    least = min(map(case.cost, case.colorings()))
    case.solve()
    honest = json.loads((tmp_path / "out.cert").read_text())
    for claim, code in ((least, 0), (least + 1, 1)):
        forged = {key: honest[key] for key in ("version", "graph", "rules")} | {"kind": "classes", "lower_bound": claim}
        run("verify", case.graph, tmp_path / "out.csv", *case.words, "--certificate",
            write(tmp_path, json.dumps(forged), "forged.cert"), code=code)


def test_a_certificate_holds_only_for_its_own_costs(tmp_path):
    graph, solution, certificate = write(tmp_path, TRIANGLE), tmp_path / "out.csv", tmp_path / "out.cert"
    run("solve", graph, "--color-costs", "4,5,6", "-o", solution, "--certificate", certificate)
    for words in (("--color-costs", "0,5,6"), ("--max-colors", 3)):
        assert "other weights or rules" in run("verify", graph, solution, *words, "--certificate", certificate,
                                               code=1).stderr
    honest = json.loads(certificate.read_text())
    forged = {key: honest[key] for key in ("version", "graph", "rules")} | {"kind": "motif", "lower_bound": 3}
    assert "knows no weights or costs" in run("verify", graph, solution, "--color-costs", "4,5,6", "--certificate",
                                              write(tmp_path, json.dumps(forged), "forged.cert"), code=1).stderr


@pytest.mark.parametrize("mix", [("color-costs",), ("color-costs", "weights"), ("costs",), TERMS], ids="+".join)
def test_larger_cases_have_true_costs_and_certified_bounds(tmp_path, mix):
    result = Case(tmp_path, mix, vertices=90, colors=25).solve(work=400000)
    assert 0 < result["lower_bound"] == result["proof"]["certified"] <= result["sum"]


@pytest.mark.parametrize("engine", ["exscol", "hesa", "dbg-ga", "pmm-ea", "strength", "anneal", "ramp"])
def test_each_engine_works_at_the_costs_of_the_colors(tmp_path, engine):
    """An engine on the plain problem would report a plain sum, which is far under every cost here."""
    case = Case(tmp_path, ("color-costs",), vertices=80, colors=40)
    case.of_color = [1000 + 7 * color * color for color in reversed(case.colors)]
    case.words = ["--color-costs", rows([case.of_color]).strip()]
    result = case.solve("--engines", engine, "--set", "bounds.share=0", "--set", "engines.anneal-rules.enabled=false",
                        work=600000)
    best, = (row["best"] for row in result["engines"] if row["name"] == engine)
    assert result["sum"] <= best <= 1.1 * result["sum"]


@pytest.mark.parametrize("engine", ["hesa", "strength", "anneal"])
def test_a_dear_color_is_avoided_although_the_least_sum_has_it(tmp_path, engine):
    """Two joined stars, whose least sum takes three colors."""
    edges = [(1, 2), *((1, leaf) for leaf in range(3, 7)), *((2, leaf) for leaf in range(7, 11))]
    graph = write(tmp_path, "p edge 10 9\n" + "".join(f"e {u} {v}\n" for u, v in edges))
    for costs, least in (("50,2,1", 15), ("3,1,2", 13)):
        assert run_json("solve", graph, "--color-costs", costs, "--engines", engine, *REPEATABLE, 50000)["sum"] == least


def test_motifs_and_ubs_serve_costs_of_colors(tmp_path):
    """A board of 9 by 9 needs 9 colors with 9 squares each."""
    cells = list(itertools.product(range(9), repeat=2))
    graph = write(tmp_path, "".join(f"{9 * a + b} {9 * c + d}\n" for (a, b), (c, d) in itertools.combinations(cells, 2)
                                    if a == c or b == d))
    costs = [color * color for color in range(30, 0, -1)]
    result = run_json("solve", graph, "--color-costs", rows([costs]).strip(), *REPEATABLE, 2000000)
    assert result["optimal"] and result["sum"] == 9 * sum(costs[-9:]) and result["strength"]["ubs"] == 9
    assert set(result["coloring"]) == set(range(22, 31))


def test_without_a_limit_a_vertex_may_go_past_its_dear_colors(tmp_path):
    costs = write(tmp_path, "vertex,color,cost\n1,1-6,50\n", "costs.csv")
    result = run_json("solve", write(tmp_path, TRIANGLE), "--costs", costs)
    assert result["optimal"] and (result["sum"], result["coloring"][0]) == (10, 7)


@pytest.mark.parametrize("seed", range(3))
def test_a_repair_moves_the_fewest_and_then_costs_least(tmp_path, seed):
    case = Case(tmp_path, ("color-costs", "costs")[:1 + seed % 2], seed=seed)
    former = [1 + (v + seed) % 3 for v in range(6)]

    def rank(coloring):
        return sum(a != b for a, b in zip(coloring, former)), case.cost(coloring)

    result = run_json("solve", case.graph, *case.words, "--repair", "--initial",
                      write(tmp_path, rows(enumerate(former, 1)), "former.csv"), *REPEATABLE, 100000)
    assert rank(result["coloring"]) == min(map(rank, case.colorings()))


def test_a_column_of_costs_is_no_column_of_seats(tmp_path):
    graph = write(tmp_path, "student,exam\nA,Art\nA,Law\nB,Art\nC,Art\nD,Math\n", "enrolments.csv")
    slots = write(tmp_path, "slot,cost\nMon,9\nTue,1\nWed,2\n", "slots.csv")
    assert run_json("solve", graph, "--slots", slots, "--objective", "sum")["sum"] == 1 + 2 + 1
    assert run_json("solve", graph, "--slots", slots, "--weights", "input")["sum"] == 3 * 1 + 2 + 1
    # Under the spread each exam pays once: Art and Law two slots apart, at 9 and 2, and Math at 1.
    spread = ("--slots", slots, "--objective", "spread", "--spread", "16,1")
    assert run_json("solve", graph, *spread)["spread"]["cost"] == 1 + 9 + 2 + 1
    costs = write(tmp_path, "exam,slot,penalty\nMath,Tue,5\n", "costs.csv")
    for words in ((), ("--set", "bounds.share=0", *REPEATABLE, 20000)):
        assert run_json("solve", graph, *spread, "--costs", costs, *words)["spread"]["cost"] == 1 + 9 + 2 + 2
    assert "leave one out" in run("solve", graph, "--slots", slots, "--color-costs", "1,2,3", code=2).stderr


@pytest.mark.parametrize("text", [
    "1,1,7\n2,2,7\n2,1,7\n", "1 1 7\n2 1-2 7\n", "Costs of the week\n\nvertex;color;cost\n1;1;7\n2;1 2;7.0\n",
    "cost,node,slot\n7,1,1\n7,2,1-2\n14,Total,\n",
    ",vertex,color,cost\n0,1,1,7\n1,2,1,7\n2,2,2,7\n3,3,3,0\n",
    '[{"vertex": 1, "color": 1, "cost": 7}, {"vertex": 2, "color": "1-2", "cost": 7}]'])
def test_tables_of_costs_as_people_write_them(tmp_path, text):
    result = run_json("solve", write(tmp_path, TRIANGLE), "--costs", write(tmp_path, text, "costs.txt"))
    assert (result["sum"], result["coloring"]) == (6, [2, 3, 1])


@pytest.mark.parametrize("text, cause", [
    ("1,1,7\n9,1,7\n", ":2: the graph has no vertex 9"), ("1,1,-7\n", ":1: the cost -7 is negative"),
    ("1,1,0.5\n", "not a whole number"), ("1,0,7\n", "color 0 is outside"), ("1,1,7\n1,1-2,8\n", "two costs"),
    ("1,1,7,500\n", "the row to end"), ("1,1\n", "no column of costs"), ("vertex,Mon,Tue\n1,2,3\n", "2 columns could"),
    ("1,5000,1\n", "up to 4096")])
def test_a_bad_table_of_costs_is_refused_with_its_cause(tmp_path, text, cause):
    assert cause in run("solve", write(tmp_path, TRIANGLE), "--costs", write(tmp_path, text, "c.csv"), code=2).stderr


@pytest.mark.parametrize("words, cause", [
    (("1,-2,3",), "outside 0 to 10^12"), (("1,2.5,3",), "color 2 is '2.5'"), (("1,,3",), "color 2"),
    (("1,000,2,000",), "thousands"), (("1,2,3", "--objective", "colors"), "not to --objective colors")])
def test_bad_costs_of_colors_are_refused(tmp_path, words, cause):
    assert cause in run("solve", write(tmp_path, TRIANGLE), "--color-costs", *words, code=2).stderr


def test_there_are_no_further_colors_and_no_overflow(tmp_path):
    graph = write(tmp_path, TRIANGLE)
    run("solve", graph, "--color-costs", "1,2", code=4)
    assert run_json("solve", graph, "--color-costs", rows([[10**12] * 4096]).strip())["sum"] == 3 * 10**12
    weights = write(tmp_path, "1,1000000\n", "weights.csv")
    assert "2^53" in run("solve", graph, "--color-costs", f"1,2,{10**12}", "--weights", weights, code=2).stderr
