"""Shuffled copies of the standard graphs, so that any two builds solve them in the same order."""
import gzip
import os
import random
from pathlib import Path

from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.graph_files import graph_name


def new_numbers(vertices: int, seed: int) -> list[int]:
    return random.Random(seed).sample(range(1, vertices + 1), vertices)


def relabelled(graph: Path, seed: int, folder: Path) -> Path:
    data = graph.read_bytes()
    text = (gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data).decode(errors="replace")
    lines = [line.split() for line in text.splitlines()]
    vertices = next((int(line[2]) for line in lines if line[:1] == ["p"]), None)
    if vertices is None:
        raise BenchmarkError(f"{graph}: only DIMACS text can be relabelled")
    label = new_numbers(vertices, seed)
    edges = sorted((label[int(line[1]) - 1], label[int(line[2]) - 1]) for line in lines if line[:1] == ["e"])
    copy = folder / f"relabelled-{seed}" / f"{graph_name(graph)}.col"
    copy.parent.mkdir(parents=True, exist_ok=True)
    # Emitted jobs may be reading the copy.
    draft = copy.with_suffix(f".{os.getpid()}.tmp")
    draft.write_text(f"p edge {vertices} {len(edges)}\n" + "".join(f"e {u} {v}\n" for u, v in edges))
    return draft.replace(copy)
