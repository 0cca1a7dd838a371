"""Certificates, checked by the program and by a second checker that follows docs/certificates.md alone."""
import copy
import functools
import itertools
import json

import pytest
from program import PATH_4, ROOT, dimacs, generate, run, run_json, write
from second_checker import checked_cut, fingerprint, splits_bound

PROVERS = ("partition", "compact", "master", "exact", "alpha", "clique", "tiling", "lovasz", "splitting")
HAS_CLP = "with Clp" in run("--version").stdout
CASES = {"partition": (("gnp", 24, 0.5), "partition"), "covers": (("geometric", 40, 0.25), "compact"),
         "prices": (("gnp", 18, 0.5), "master"), "gains": (("myciel", 5), "master"),
         "splits": (("geometric", 40, 0.3), "splitting")}


def reference_bound(graph, certificate):
    n, pairs = dimacs(graph)
    edges = sorted((u - 1, v - 1) for u, v in pairs)
    assert certificate["graph"] == {"vertices": n, "edges": len(edges), "fingerprint": fingerprint(edges)}

    def joined(vertices):
        return [pair in edges for pair in itertools.combinations(sorted(vertices), 2)]

    if certificate["kind"] == "partition":
        cliques = certificate["cliques"]
        assert all(all(joined(clique)) for clique in cliques) and len(set().union(*cliques)) == sum(map(len, cliques))
        return n + sum(len(clique) * (len(clique) - 1) // 2 for clique in cliques)
    if certificate["kind"] == "splits":
        return splits_bound(certificate, lambda vertices: all(joined(vertices)), [1] * n, [1] * n, [0] * n)
    scale = certificate["scale"]
    if certificate["kind"] == "covers":
        cliques, colors = certificate["cliques"], certificate["colors"]
        cliques = [checked_cut(k, lambda vertices: all(joined(vertices))) for k in cliques]
        assert all(min(k["weights"]) >= 0 for k in cliques)
        total = -sum(sum(k["weights"]) * k["rank"] for k in cliques)
        for v in range(n):
            reach = min(sum(v in edge for edge in edges), colors) + 1
            total += min(c * scale + sum(sum(k["weights"][c - 1:c]) for k in cliques if v in k["vertices"])
                         for c in range(1, reach + 1))
    elif certificate["kind"] == "gains":
        prices, gains = certificate["prices"], certificate["gains"]
        neighbours = [{u + v - w for u, v in edges if w in (u, v)} for w in range(n)]

        @functools.cache
        def most(vertices, cost):
            v = max(vertices, key=lambda v: len(neighbours[v] & vertices), default=None)
            if v is None or not neighbours[v] & vertices:
                return sum(max(0, prices[u] - cost) for u in vertices)
            return max(most(vertices - {v}, cost), prices[v] - cost + most(vertices - {v} - neighbours[v], cost))

        assert all(most(frozenset(range(n)), c * scale) <= gain for c, gain in enumerate([*gains, 0], 1))
        total = sum(prices) - sum(gains)
    else:
        prices, limits = certificate["prices"], certificate["limits"]
        stable = [()]
        for v in range(n):
            stable += [(*others, v) for others in stable if not any((u, v) in edges for u in others)]
        assert all(sum(prices[v] for v in s) <= limits[min(len(s), len(limits)) - 1] for s in stable[1:])
        total = sum(prices) - sum(max(0, *(limit - c * t * scale for t, limit in enumerate(limits, 1)))
                                  for c in range(1, n + 1))
    assert total == certificate["total"]
    return -(-total // scale)


@pytest.fixture(params=CASES)
def proof(request, tmp_path):
    if request.param in ("prices", "gains") and not HAS_CLP:
        pytest.skip("the master needs Clp")
    words, prover = CASES[request.param]
    graph, solution, path = generate(tmp_path, *words), tmp_path / "s.sol", tmp_path / "c.json"
    off = [word for other in PROVERS if other != prover
           for word in ("--set", f"bounds.{other}.enabled=false")]
    result = run_json("solve", graph, "-p", ROOT / "params/prove.json", "--deterministic", "--work-limit", 500000,
                      "-j", 1, "-o", solution, "--certificate", path, *off)
    certificate = json.loads(path.read_text())
    assert certificate["kind"] == request.param
    return graph, solution, certificate, result


def verify(graph, solution, certificate, code=0):
    path = write(graph.parent, json.dumps(certificate).encode("utf-16"), "given.json")
    return run_json("verify", graph, solution, "--certificate", path, code=code)


def test_both_checkers_confirm_the_certified_bound(proof):
    graph, solution, certificate, result = proof
    assert verify(graph, solution, certificate)["lower_bound"] == reference_bound(graph, certificate)
    assert certificate["lower_bound"] == result["proof"]["certified"] <= result["lower_bound"]


def forgeries(certificate, stranger):
    """Changes that would prove more if they went unnoticed, with the totals adjusted to match."""
    def changed(**members):
        return {**copy.deepcopy(certificate), **members}

    bound, scale = certificate["lower_bound"], certificate.get("scale")
    yield from (changed(lower_bound=bound + 1), changed(lower_bound=bound - 1), changed(version=2))
    yield changed(kind="faith")
    if certificate["kind"] == "partition":
        first = certificate["cliques"][0]
        for extra in (first[:2], [first[0], stranger(first[0])], [0, 0], [0, 999], [-1, 0], 7):
            yield changed(cliques=[*certificate["cliques"], extra], lower_bound=bound + 1)
        return
    if certificate["kind"] == "splits":
        for extra in ({"clique": [0], "shares": [scale + 1]}, {"clique": [0], "shares": [-1]}, {"clique": [0]}, 7):
            yield changed(machines=[*certificate["machines"], extra], **({"scale": 0} if extra == 7 else {}))
        return
    raised = {"lower_bound": bound + 1, "total": certificate["total"] + scale}
    yield from (changed(**raised), changed(scale=0))
    if certificate["kind"] == "covers":
        for extra in ({"vertices": [], "weights": [-scale]}, {"vertices": [0, stranger(0)], "weights": [0]},
                      {"vertices": [0], "weights": [2**62]}, {"vertices": [0], "weights": [0] * 2000}):
            yield changed(cliques=[*certificate["cliques"], extra], **(raised if not extra["vertices"] else {}))
    else:
        for v in range(len(certificate["prices"])):
            yield changed(prices=[price + scale * (u == v) for u, price in enumerate(certificate["prices"])], **raised)
        yield changed(prices=certificate["prices"][1:])
        yield from (changed(limits=numbers, gains=numbers) for numbers in ([], [5, 4], [-1], [2**62], 7))


def test_an_altered_certificate_is_rejected(proof):
    graph, solution, certificate, _ = proof
    n, edges = dimacs(graph)

    def stranger(v):
        return next(u for u in range(n) if u != v and (min(u, v) + 1, max(u, v) + 1) not in edges)

    for forgery in forgeries(certificate, stranger):
        verdict = verify(graph, solution, forgery, code=1)
        assert (verdict["valid"], verdict["lower_bound"]) == (False, None)


def test_another_graphs_certificate_is_rejected(tmp_path):
    solution, path = tmp_path / "s.sol", tmp_path / "c.json"
    run("bounds", write(tmp_path, PATH_4), "--certificate", path)
    star = write(tmp_path, "p edge 4 3\ne 1 2\ne 1 3\ne 1 4\n", "star.col")
    run("solve", star, "-o", solution)
    assert "another graph" in run("verify", star, solution, "--certificate", path, code=1).stderr


def test_an_unwritable_certificate_is_reported_before_the_search(tmp_path):
    graph = write(tmp_path, PATH_4)
    assert "cannot write" in run("solve", graph, "--certificate", tmp_path / "no/c.json", code=3).stderr
    assert "solution file" in run("solve", graph, "-o", tmp_path / "x", "--certificate", tmp_path / "x", code=2).stderr


def test_a_forest_too_large_for_any_matrix_is_solved_exactly(tmp_path):
    result = run_json("solve", generate(tmp_path, "tree", 30000), "-o", tmp_path / "s.sol")
    assert result["stop_reason"] == "optimal"


def test_cuts_close_a_graph_without_triangles(tmp_path):
    rings = 250
    edges = "".join(f"e {5 * ring + i + 1} {5 * ring + (i + 1) % 5 + 1}\n" for ring in range(rings) for i in range(5))
    graph, path = write(tmp_path, f"p edge {5 * rings} {5 * rings}\n{edges}"), tmp_path / "c.json"
    off = [word for other in PROVERS if other != "compact" for word in ("--set", f"bounds.{other}.enabled=false")]
    run("solve", graph, "-o", tmp_path / "s.sol", "--certificate", path, "-p", "prove", *off)
    certificate = json.loads(path.read_text())
    assert verify(graph, tmp_path / "s.sol", certificate)["lower_bound"] == 9 * rings
    entry = next(entry for entry in certificate["cliques"] if "vertices" not in entry)
    weights = entry["weights"]
    ring = 5 * (entry.get("cycle", entry.get("set"))[0] // 5)
    for cut, reason in (({"set": list(range(ring, ring + 5)), "rank": 1}, "larger than its rank"),
                        ({"set": [ring, ring, ring + 2], "rank": 2}, "larger than its rank"),
                        ({"set": [5 * rings], "rank": 2}, "the graph lacks"),
                        ({"set": [ring], "rank": 0}, "a rank of 1 to 4"),
                        ({"cycle": [ring + 1, ring, ring + 2, ring + 3, ring + 4]}, "not a cycle")):
        entry.clear()
        entry.update(cut, weights=weights)
        assert reason in verify(graph, tmp_path / "s.sol", certificate, code=1)["reason"]
