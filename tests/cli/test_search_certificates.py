"""Motifs, parts and colors: checked by the program and by a second checker, whole and altered."""
import copy
import json

import networkx as nx
import pytest
import second_checker
from program import dimacs, generate, run, run_json, write

HAS_CLP = "with Clp" in run("--version").stdout
PROVERS = ("partition", "compact", "master", "exact", "alpha", "clique", "tiling", "lovasz", "splitting")


def written(folder, graph):
    graph = nx.convert_node_labels_to_integers(graph, 1)
    return write(folder, f"p edge {len(graph)} {graph.size()}\n" + "".join(f"e {u} {v}\n" for u, v in graph.edges))


class Proof:
    def __init__(self, folder, graph, provers, *flags, rules=()):
        self.folder, self.path, self.rules = folder, written(folder, graph), rules
        n, edges = dimacs(self.path)
        self.graph = nx.empty_graph(n)
        self.graph.add_edges_from((u - 1, v - 1) for u, v in edges)
        off = [word for other in PROVERS if other not in provers for word in ("--set", f"bounds.{other}.enabled=false")]
        self.result = run_json("solve", self.path, "-p", "prove", "--deterministic", "-j", 2, "--work-limit", 2000000,
                               "-o", folder / "s.sol", "--certificate", folder / "c.json", *off, *rules, *flags)
        self.certificate = json.loads((folder / "c.json").read_text())
        self.verdict = self.verify(self.certificate)
        assert self.verdict["lower_bound"] == self.result["lower_bound"] == self.result["proof"]["certified"]

    def verify(self, certificate, code=0):
        path = write(self.folder, json.dumps(certificate), "given.json")
        return run_json("verify", self.path, self.folder / "s.sol", "--certificate", path, *self.rules, code=code)

    def refuses(self, change, reason):
        forged = copy.deepcopy(self.certificate)
        change(forged)
        assert reason in self.verify(forged, code=1)["reason"]


def lower(holder, key="bound"):
    holder[key] -= 1


def claim_more(certificate):
    certificate["lower_bound"] += 1
    certificate["parts"][0]["lower_bound"] += 1


def test_a_motif_rests_on_a_search_and_on_the_largest_classes(tmp_path):
    proof = Proof(tmp_path, nx.gnp_random_graph(36, 0.6, seed=2), ("alpha", "clique"))
    assert second_checker.motif_bound(proof.graph, proof.certificate) == proof.result["lower_bound"]
    proof.refuses(lambda c: lower(c["alpha"]), "parts come to more")
    proof.refuses(lambda c: (lower(c["alpha"]), lower(c["alpha"]["parts"][0])), "has a stable set")
    proof.refuses(lambda c: c["alpha"].update(dominated=list(next(iter(proof.graph.edges)))), "give way")
    proof.refuses(lambda c: c["largest_classes"]["sets"].pop(), "not every stable set")
    proof.refuses(lambda c: c["largest_classes"]["sets"].append(c["largest_classes"]["sets"][0]), "twice")
    proof.refuses(lambda c: lower(c["largest_classes"]), "disjoint")
    proof.refuses(lambda c: c["chromatic"]["clique"].append(c["chromatic"]["clique"][0]), "not adjacent")


def test_a_motif_rests_on_the_lovasz_number(tmp_path):
    proof = Proof(tmp_path, nx.petersen_graph(), ("lovasz",))
    assert proof.result["proof"]["source"] == "lovasz"
    assert second_checker.motif_bound(proof.graph, proof.certificate) == proof.result["lower_bound"]
    proof.refuses(lambda c: lower(c["alpha"]), "eigenvalue")
    proof.refuses(lambda c: c["alpha"].update(edges=[4096] * proof.graph.size()), "eigenvalue")
    proof.refuses(lambda c: c["alpha"].update(edges=[2**23] * proof.graph.size()), "eigenvalue")
    proof.refuses(lambda c: c["alpha"]["edges"].pop(), "each edge")


def test_components_add_up(tmp_path):
    spider = nx.Graph([(0, 1), (0, 2), (0, 3), (0, 4), (4, 5), (4, 6), (4, 7)])
    pieces = [nx.petersen_graph(), nx.cycle_graph(5), spider, spider, nx.complete_graph(4), nx.cycle_graph(25)]
    proof = Proof(tmp_path, nx.disjoint_union_all(pieces), ("exact",))
    assert proof.verdict["optimal"] and proof.result["sum"] == 19 + 9 + 2 * 11 + 10 + 39
    parts = proof.certificate["parts"]
    assert [part["method"] for part in parts] == ["classes", "classes", "elimination", "elimination"]
    assert second_checker.parts_bound(proof.graph, proof.certificate) == proof.result["sum"]
    for i, part in enumerate(parts):
        proof.refuses(lambda c: (c["parts"].insert(0, c["parts"].pop(i)), claim_more(c)), "part 0")
        proof.refuses(lambda c: c["parts"].append(part), "twice")
    proof.refuses(lambda c: c["parts"][-1].update(colors=1), "proves only")
    proof.refuses(lambda c: c["cliques"].append(parts[0]["vertices"][:1]), "two cliques or parts")


BRANCHING = {"sets": nx.gnp_random_graph(66, 0.85, seed=1), "sieve": nx.gnp_random_graph(66, 0.5, seed=5),
             "cliques": nx.random_geometric_graph(90, 0.19, seed=4)}


@pytest.mark.skipif(not HAS_CLP, reason="branching needs Clp")
@pytest.mark.parametrize("kind", BRANCHING)
def test_a_proof_by_branching(tmp_path, kind):
    graph = BRANCHING[kind]
    proof = Proof(tmp_path, graph.subgraph(max(nx.connected_components(graph), key=len)), ("exact",),
                  "--work-limit", 100000000, "--set", "bounds.linger=1")
    part = proof.certificate["parts"][0]
    assert proof.verdict["optimal"] and ("cliques" if kind == "cliques" else "slack") in part
    assert len(part["nodes"]) > 1 and second_checker.parts_bound(proof.graph, proof.certificate) == proof.result["sum"]
    proof.refuses(claim_more, "part 0")
    proof.refuses(lambda c: c["parts"][0]["nodes"].pop(), "not complete")
    proof.refuses(lambda c: c["parts"][0].update(nodes=[[-1]]), "do not close")
    proof.refuses(lambda c: c["parts"][0].update(nodes=[[-1, len(part["vertices"]), 1]]),
                  "out of range" if kind == "cliques" else "do not close")
    if kind != "cliques":
        columns, _ = second_checker.program(nx.convert_node_labels_to_integers(proof.graph), {})
        assert any(0 <= node[0] < sum(cost > 0 for cost, _, _ in columns) for node in part["nodes"])
    if kind == "sieve":
        proof.refuses(lambda c: c["parts"][0].update(slack=0), "slack")
        proof.refuses(lambda c: c["parts"][0].update(limits=[1]), "more than its limit")


@pytest.mark.skipif(not HAS_CLP, reason="branching needs Clp")
def test_branching_that_is_stopped_leaves_a_certified_bound_above_the_relaxation(tmp_path):
    graph = nx.gnp_random_graph(90, 0.5, seed=1)
    relaxed = Proof(tmp_path, graph, ("master",)).result["lower_bound"]
    proof = Proof(tmp_path, graph, ("exact",), "--work-limit", 8000000)
    assert relaxed < proof.result["lower_bound"] < proof.result["sum"]
    proof.refuses(claim_more, "part 0")


def test_the_fewest_colors_are_certified_by_a_clique_or_by_alpha(tmp_path):
    by_clique = Proof(tmp_path, nx.random_geometric_graph(60, 0.3, seed=1), PROVERS, "--objective", "colors")
    assert by_clique.verdict["fewest_colors"] and len(by_clique.certificate["chromatic"]["clique"]) > 5
    by_alpha = Proof(tmp_path, nx.complement(nx.cycle_graph(9)), PROVERS, "--objective", "colors")
    assert (by_alpha.verdict["colors_lower_bound"], by_alpha.verdict["fewest_colors"]) == (5, True)


def test_a_search_under_rules_is_certified(tmp_path):
    weights = write(tmp_path, "".join(f"{v} {v % 4 + 1}\n" for v in range(1, 12)), "weights.txt")
    rules = ("--weights", weights, "--capacity", 4)
    proof = Proof(tmp_path, nx.mycielski_graph(4), (), rules=rules)
    assert proof.verdict["optimal"] and proof.certificate["kind"] == "classes"
    proof.refuses(lambda c: c.update(lower_bound=c["lower_bound"] + 1), "better coloring")
    proof.refuses(lambda c: c.update(kind="motif"), "no weights")
    colors = Proof(tmp_path, nx.mycielski_graph(4), (), "--objective", "colors", rules=rules)
    assert (colors.verdict["colors_lower_bound"], colors.verdict["fewest_colors"]) == (4, True)
    colors.refuses(lambda c: c["chromatic"].update(searched=5), "better coloring")


@pytest.mark.parametrize("graph, colors", [
    (nx.grid_graph([30, 30]), 2), (nx.strong_product(nx.path_graph(20), nx.path_graph(20)), 4),
    (nx.line_graph(nx.complete_graph(16)), 15), (nx.line_graph(nx.hypercube_graph(6)), 6)])
def test_equal_cliques_close_their_families(tmp_path, graph, colors):
    shuffled = nx.Graph()
    shuffled.add_nodes_from(sorted(graph, key=lambda v: hash((v, 7)) % 1009))
    shuffled.add_edges_from(graph.edges)
    proof = Proof(tmp_path, shuffled, ("tiling",))
    assert proof.verdict["optimal"] and proof.result["sum"] == len(graph) * (colors + 1) // 2


def test_a_given_alpha_is_not_certified(tmp_path):
    off = [word for prover in PROVERS for word in ("--set", f"bounds.{prover}.enabled=false")]
    proof = run_json("bounds", generate(tmp_path, "gnp", 60, 0.5), "--alpha", 9, *off)["proof"]
    assert "given" in proof["uncertified"]
