"""Certificates under rules, checked by the program and by a checker that follows docs/certificates.md alone."""
import itertools
import json
import math
import random
from fractions import Fraction

import numpy as np
import pytest
from program import ROOT, dimacs, generate, run, run_json, write
from scipy.optimize import LinearConstraint, milp
from second_checker import checked_cut

VERTICES = 30
# The density, the capacity, and whether the LP runs.
CASES = {"partition": (0.5, 0, False), "filling": (0.02, 25, False), "covers": (0.3, 45, True),
         "layers": (0.5, 0, False)}
MAX_COLORS = 14


class Problem:
    def __init__(self, folder, density, capacity, least_weight):
        chance = random.Random(5)
        self.graph, self.capacity = generate(folder, "gnp", VERTICES, density), capacity
        self.weight = [least_weight + chance.randrange(30) for _ in range(VERTICES)]
        self.size = [chance.randrange(1, 15) if capacity else 1 for _ in range(VERTICES)]
        self.ranges = [[(1 + v, 2 + v), (9, 12)] if v < 4 else [] for v in range(VERTICES)]
        lists = [" ".join(f"{first}-{last}" for first, last in ranges) for ranges in self.ranges[:4]]
        self.flags = {"--max-colors": MAX_COLORS}
        for flag, values in {"--weights": self.weight, "--sizes": self.size, "--allowed": lists}.items():
            self.flags[flag] = write(folder, "".join(f"{v},{x}\n" for v, x in enumerate(values, 1)), flag[2:] + ".csv")
        self.flags |= {"--capacity": capacity} if capacity else {}

    def words(self, **changes):
        return [word for pair in (self.flags | changes).items() for word in pair]

    def allowed(self, v):
        return [c for first, last in self.ranges[v] or [(1, MAX_COLORS)] for c in range(first, last + 1)]

    def fingerprint(self):
        numbers = [MAX_COLORS, self.capacity]
        for v in range(VERTICES):
            numbers += [self.weight[v], self.size[v], len(self.ranges[v]), *itertools.chain(*self.ranges[v])]
        value = 0xcbf29ce484222325
        for number in numbers:
            value = (value ^ number) * 0x100000001b3 % 2**64
        return f"{value:016x}"

    def is_clique(self, vertices):
        return {(u + 1, v + 1) for u, v in itertools.combinations(sorted(vertices), 2)} <= dimacs(self.graph)[1]


def by_partition(problem, certificate):
    cliques = certificate["cliques"]
    assert all(map(problem.is_clique, cliques)) and len(set().union(*cliques)) == sum(map(len, cliques))
    alone = [[v] for v in range(VERTICES) if not any(v in clique for clique in cliques)]
    return sum(max(sum(problem.weight[v] * problem.allowed(v)[0] for v in clique),
                   sum(rank * w for rank, w in enumerate(sorted(problem.weight[v] for v in clique)[::-1], 1)))
               for clique in cliques + alone)


def by_filling(problem, _):
    densest = sorted(zip(problem.weight, problem.size), key=lambda item: -Fraction(*item))
    total = 0
    for colors in range(VERTICES):
        room, inside = colors * problem.capacity, 0
        for weight, size in densest:
            inside, room = inside + Fraction(weight * min(size, room), size), max(0, room - size)
        total += sum(problem.weight) - math.floor(inside)
    return total


def by_covers(problem, certificate):
    cliques, scale, size_prices = certificate["cliques"], certificate["scale"], certificate["size_prices"]
    cliques = [checked_cut(k, problem.is_clique) for k in cliques]
    total = -sum(sum(k["weights"]) * k["rank"] for k in cliques) - problem.capacity * sum(size_prices)
    for v in range(VERTICES):
        total += min(problem.weight[v] * c * scale + problem.size[v] * sum(size_prices[c - 1:c]) +
                     sum(sum(k["weights"][c - 1:c]) for k in cliques if v in k["vertices"]) for c in problem.allowed(v))
    assert total == certificate["total"]
    return -(-total // scale)


def by_layers(problem, certificate):
    """The evidence for the plain graph has to stand as a certificate of its own."""
    folder, plain = problem.graph.parent, certificate["plain"]
    run("verify", problem.graph, folder / "s.sol", "--certificate",
        write(folder, json.dumps({"version": 3, "graph": certificate["graph"]} | plain), "plain.json"))
    least, alpha = min(problem.weight), plain.get("alpha", {"bound": VERTICES})["bound"]
    return least * plain["lower_bound"] + sum((weight - least) * (rank // alpha + 1)
                                              for rank, weight in enumerate(sorted(problem.weight, reverse=True)))


@pytest.fixture(params=CASES)
def proof(request, tmp_path):
    density, capacity, lp = CASES[request.param]
    layered = request.param == "layers"
    problem = Problem(tmp_path, density, capacity, 1000 * layered)
    alone = ["--set", "bounds.share=0"] * (request.param == "partition")
    result = run_json("solve", problem.graph, *problem.words(), "-p", ROOT / "params/prove.json", "--deterministic",
                      "--work-limit", 500000, "-j", 1, "-o", tmp_path / "s.sol", "--certificate", tmp_path / "c.json",
                      "--set", "bounds.exact-rules.enabled=false", "--set", f"bounds.compact.enabled={json.dumps(lp)}",
                      "--set", "bounds.splitting.enabled=false", "--set", "bounds.exact-costs.enabled=false", *alone)
    certificate = json.loads((tmp_path / "c.json").read_text())
    assert (certificate["kind"], certificate["lower_bound"]) == (request.param, result["proof"]["certified"])
    return problem, certificate


def verify(problem, certificate, words, code=0):
    folder = problem.graph.parent
    return run("verify", problem.graph, folder / "s.sol", *words, "--certificate",
               write(folder, json.dumps(certificate), "given.json"), code=code)


def test_both_checkers_confirm_it(proof):
    problem, certificate = proof
    kind = certificate["kind"]
    reference = {"partition": by_partition, "filling": by_filling, "covers": by_covers, "layers": by_layers}[kind]
    assert certificate["version"] == 5
    assert certificate["rules"] == problem.fingerprint()
    assert f"bound: {reference(problem, certificate)}" in verify(problem, certificate, problem.words()).stdout


def test_it_is_tied_to_its_rules_and_its_evidence(proof):
    problem, certificate = proof
    for words in ([], problem.words(**{"--max-colors": 15}), problem.words(**{"--weights": problem.flags["--sizes"]})):
        assert "other weights or rules" in verify(problem, certificate, words, code=1).stderr
    forgeries = [{"version": 1}, {"lower_bound": certificate["lower_bound"] + 1}, {"kind": "prices"}]
    if certificate["kind"] == "covers":
        forgeries += [{"size_prices": prices} for prices in ([], [-1] * certificate["colors"])]
    if certificate["kind"] == "layers":
        plain, raised = certificate["plain"], certificate["lower_bound"] + min(problem.weight)
        forgeries += [{"plain": plain | {"lower_bound": plain["lower_bound"] + 1}, "lower_bound": raised},
                      {"plain": plain | {"alpha": {"bound": 1, "dominated": [], "parts": []}}},
                      {"plain": certificate}, {"plain": None}]
    for forgery in forgeries:
        verify(problem, certificate | forgery, problem.words(), code=1)


@pytest.mark.parametrize("method, graph", [("elimination", ("tree", 90)), ("branching", ("gnp", 40, 0.15)),
                                           ("branching", ("gnp", 18, 0.6))])
@pytest.mark.parametrize("rules", ["weights", "color-costs", "costs", "weights allowed", "weights color-costs costs"])
def test_components_are_proven_under_weights_and_costs(tmp_path, method, graph, rules):
    """The least cost comes from SciPy's solver for integer programs."""
    if method == "branching" and "with Clp" not in run("--version").stdout:
        pytest.skip("branching needs Clp")
    path, chance, colors = generate(tmp_path, *graph), random.Random(rules), 9
    n, edges = dimacs(path)
    weight = [chance.randint(1, 20) if "weights" in rules else 1 for _ in range(n)]
    price = [chance.randint(0, 30) for _ in range(colors)] if "color-costs" in rules else range(1, colors + 1)
    more = {(v, c): chance.randint(1, 9) for v in range(n) for c in range(4) if "costs" in rules.split() and v % 3 == c}
    allowed = {v: chance.sample(range(colors), 5) for v in range(0, n, 5) if "allowed" in rules}
    given = {"weights": "".join(f"{v},{w}\n" for v, w in enumerate(weight, 1)),
             "costs": "".join(f"{v + 1},{c + 1},{x}\n" for (v, c), x in more.items()),
             "allowed": "".join(f"{v + 1},{' '.join(str(c + 1) for c in own)}\n" for v, own in allowed.items())}
    words = ["--max-colors", colors, *(word for rule in rules.split() for word in (
        f"--{rule}", write(tmp_path, given[rule], rule + ".csv") if rule in given else ",".join(map(str, price))))]
    ends = np.zeros((len(edges), n))
    for row, (u, v) in zip(ends, edges):
        row[[u - 1, v - 1]] = 1
    cost = [weight[v] * price[c] + more.get((v, c), 0) + 10**4 * (c not in allowed.get(v, [c]))
            for v in range(n) for c in range(colors)]
    least = round(milp(cost, integrality=1, options={"mip_rel_gap": 0}, constraints=[
        LinearConstraint(np.kron(np.eye(n), np.ones(colors)), 1, 1),
        LinearConstraint(np.kron(ends, np.eye(colors)), 0, 1)]).fun)
    off = [word for name in ("exact-rules", "compact", "splitting", "exact", "master")
           for word in ("--set", f"bounds.{name}.enabled=false")]
    proof, solution = tmp_path / "c.json", tmp_path / "s.sol"
    result = run_json("solve", path, *words, "-p", "prove", "-j", 1, "-t", 40, "-o", solution, "--certificate", proof,
                      *off)
    assert result["sum"] == result["proof"]["certified"] == least
    assert run_json("verify", path, solution, *words, "--certificate", proof)["optimal"]
    certificate = json.loads(proof.read_text())
    assert method in {part["method"] for part in certificate["parts"]}
    certificate["lower_bound"] += 1
    certificate["parts"][-1]["lower_bound"] += 1
    run("verify", path, solution, *words, "--certificate", write(tmp_path, json.dumps(certificate), "more.json"),
        code=1)
