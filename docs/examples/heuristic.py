"""A heuristic of your own joins a solve: python3 heuristic.py GRAPH.col FOLDER, beside sumcolor solve --state FOLDER"""
import random
import sys
from pathlib import Path

rows = [line.split() for line in Path(sys.argv[1]).read_text().splitlines()]
neighbours: dict[int, set[int]] = {v + 1: set() for row in rows if row[:1] == ["p"] for v in range(int(row[2]))}
for u, v in (map(int, row[1:3]) for row in rows if row[:1] == ["e"]):
    neighbours[u].add(v)
    neighbours[v].add(u)
inbox = Path(sys.argv[2], "inbox")
inbox.mkdir(parents=True, exist_ok=True)
color = dict.fromkeys(neighbours, 0)
for attempt in range(100):  # iterated greedy: the classes of the last coloring, in a new order
    rank = {c: random.random() * c for c in set(color.values())}
    order, color = sorted(color, key=lambda v: rank[color[v]]), {}
    for v in order:
        color[v] = min(set(range(1, len(neighbours[v]) + 2)) - {color.get(u, 0) for u in neighbours[v]})
    (inbox / "mine.tmp").write_text("".join(f"{v} {c}\n" for v, c in color.items()))
    (inbox / "mine.tmp").rename(inbox / f"mine-{attempt}.sol")
