"""A checker for motifs and parts that follows docs/certificates.md alone, by plain means. It raises if one is wrong."""
import itertools
import math
from fractions import Fraction
from functools import cache

import networkx as nx

SCALE = 2**20


def fingerprint(edges):
    value = 0xcbf29ce484222325
    for u, v in sorted(edges):
        value = (value ^ (u << 32 | v)) * 0x100000001b3 % 2**64
    return f"{value:016x}"


def stable_sets(graph):
    """In the order of a dictionary."""
    return sorted(tuple(sorted(found)) for found in nx.enumerate_all_cliques(nx.complement(graph)))


def is_clique(graph, members):
    return all(graph.has_edge(u, v) for u, v in itertools.combinations(members, 2))


def check_eigenvalue(graph, evidence):
    entry = dict(zip(sorted(map(tuple, map(sorted, graph.edges))), evidence["edges"], strict=True))
    rows = [[(evidence["bound"] + 1) * (u == v) - Fraction(entry.get((min(u, v), max(u, v)), 4096), 4096)
             for v in range(len(graph))] for u in range(len(graph))]
    for i, pivot in enumerate(rows):
        assert pivot[i] > 0
        for row in rows[i + 1:]:
            row[:] = [a - row[i] / pivot[i] * b for a, b in zip(row, pivot)]


def motif_bound(graph, certificate):
    n, sets = len(graph), stable_sets(graph)
    clique, alpha = certificate["chromatic"]["clique"], certificate["alpha"]["bound"]
    assert is_clique(graph, clique) and max(map(len, sets)) <= alpha
    if "edges" in certificate["alpha"]:
        check_eigenvalue(graph, certificate["alpha"])
    full = certificate.get("largest_classes", {"bound": n})["bound"]
    largest = [set(found) for found in sets if len(found) == alpha]
    assert not any(len(set().union(*some)) == alpha * (full + 1) for some in itertools.combinations(largest, full + 1))
    return sum(max(n - alpha * t + max(0, t - full), len(clique) - t, 0) for t in range(n))


def least_sum(graph):
    @cache
    def least(left):
        classes = nx.find_cliques(nx.complement(graph.subgraph(left)))
        return len(left) + min((least(left - set(found)) for found in classes), default=0)

    return sum(least(frozenset(component)) for component in nx.connected_components(graph))


def program(graph, part):
    """The columns as a cost, coefficients by row, and a vertex if they are its colors; and the rows' right sides."""
    n = len(graph)
    if "cliques" in part:
        columns = {(v, c): (c + 1, {v: 1}, v) for v in range(n)
                   for c in range(min(graph.degree(v), part["colors"]) + 1)}
        sides = [1] * n
        for clique, c in itertools.product(part["cliques"], range(part["colors"])):
            members = [v for v in clique if (v, c) in columns]
            assert is_clique(graph, clique)
            for v in members * (len(members) > 1):
                columns[v, c][1][len(sides)] = 1
            sides += [1] * (len(members) > 1)
        return list(columns.values()), sides
    sets = stable_sets(graph)
    largest = max(map(len, sets))
    if "prices" in part:
        prices, limits = part["prices"], part["limits"]
        spare = {s: limits[min(len(s), len(limits)) - 1] - sum(prices[v] for v in s) for s in sets}
        total = sum(prices) - sum(max(0, *(limit - c * t * SCALE for t, limit in enumerate(limits, 1)))
                                  for c in range(1, n + 1))
        assert min(spare.values()) >= 0 and part["slack"] >= (part["lower_bound"] - 1) * SCALE - total
        sets = [s for s in sets if spare[s] <= part["slack"]]
    cells = [(cost, {n + t - 1: -1}, None) for t in range(1, largest + 1) for cost in range(1, min(n, n // t + 1) + 1)]
    return cells + [(0, dict.fromkeys([*s, *range(n, n + len(s))], 1), None) for s in sets], [1] * n + [0] * largest


def check_branching(graph, part):
    (columns, sides), nodes = program(graph, part), iter(part["nodes"])

    def visit(zeros, ones, closed):
        column, *pairs = next(nodes)
        price = dict(zip(itertools.accumulate(pairs[::2]), pairs[1::2]))
        assert all(value <= 0 for row, value in price.items() if row >= len(graph) and "cliques" in part)
        reduced = [cost * SCALE - sum(price.get(row, 0) * a for row, a in rows.items()) for cost, rows, _ in columns]
        free = set(range(len(columns))) - zeros - ones
        slack = ((part["lower_bound"] - 1) * SCALE - sum(value * sides[row] for row, value in price.items())
                 - sum(reduced[j] for j in ones) - sum(min(reduced[j], 0) for j in free))
        closed = closed or bool(zeros & ones) or bool(pairs and slack < 0)
        if column < 0:
            assert closed
            return
        if pairs:
            zeros = zeros | {j for j in free if reduced[j] > slack}
            ones = ones | {j for j in free if -reduced[j] > slack}
        group = {j for j, (_, _, v) in enumerate(columns) if v is not None and v == columns[column][2]}
        if group:
            visit(zeros | {j for j in group if j <= column}, ones, closed)
            visit(zeros | {j for j in group if j > column}, ones, closed)
        else:
            cells = {j for j, (_, rows, _) in enumerate(columns) if rows == columns[column][1]}
            visit(zeros | {j for j in cells if j >= column}, ones, closed)
            visit(zeros, ones | {j for j in cells if j <= column}, closed)

    visit(set(), set(), False)


def parts_bound(graph, certificate):
    groups = [part["vertices"] for part in certificate["parts"]] + certificate["cliques"]
    assert len(set().union(*groups)) == sum(map(len, groups))
    assert all(is_clique(graph, clique) for clique in certificate["cliques"])
    total = len(graph) + sum(len(clique) * (len(clique) - 1) // 2 for clique in certificate["cliques"])
    for part in certificate["parts"]:
        piece = nx.relabel_nodes(graph.subgraph(part["vertices"]), {v: i for i, v in enumerate(part["vertices"])})
        if part["method"] == "branching":
            check_branching(piece, part)
        else:
            assert part["lower_bound"] <= least_sum(piece)
        total += part["lower_bound"] - len(piece)
    return total


def checked_cut(entry, is_clique):
    """An entry of a cover, with its `vertices` and its `rank` whatever its kind."""
    if "cycle" in entry:
        walk = entry["cycle"]
        assert all(map(is_clique, zip(walk, walk[1:] + walk[:1])))
        return {**entry, "vertices": walk, "rank": len(walk) // 2}
    if "set" in entry:
        for subset in itertools.combinations(entry["set"], entry["rank"] + 1):
            assert any(map(is_clique, itertools.combinations(subset, 2)))
        return {**entry, "vertices": entry["set"]}
    assert is_clique(entry["vertices"])
    return {**entry, "rank": 1}


def splits_bound(certificate, is_clique, weight, duration, release, before=(), size=None, capacity=None):
    head, scale, flows = list(release), certificate["scale"], certificate.get("flows", [])
    for first, second in list(before) * len(head):
        head[second] = max(head[second], head[first] + duration[first])
    kept, total = [scale * w for w in weight], 0
    for first, second, amount in zip(flows[::3], flows[1::3], flows[2::3]):
        assert (first, second) in before and amount >= 0
        kept[first], kept[second] = kept[first] + amount, kept[second] - amount
        total += amount * duration[second]
    for machine in certificate["machines"]:
        jobs = machine.get("clique") or machine["capacity"]
        assert len(set(jobs)) == len(jobs) and min(machine["shares"]) >= 0 and ("capacity" in machine
                                                                                or is_clique(jobs))
        work = {v: duration[v] * (size[v] if "capacity" in machine else 1) for v in jobs}
        opening, done = min(head[v] for v in jobs), 0
        for v, share in sorted(zip(jobs, machine["shares"]), key=lambda job: -Fraction(job[1], work[job[0]])):
            total += (share * (2 * opening + duration[v]) // 2 + share * (2 * done + work[v]) // (2 * capacity)
                      if "capacity" in machine else share * (opening + done + work[v]))
            kept[v], done = kept[v] - share, done + work[v]
    assert min(kept) >= 0
    total += sum(left * (start + length) for left, start, length in zip(kept, head, duration))
    unit = math.gcd(*duration, *release)
    return -(-total // (scale * unit)) * unit
