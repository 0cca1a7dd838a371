"""Runs the program, and checks its answers without its help."""
import gzip
import json
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("SUMCOLOR", str(ROOT / "build" / "sumcolor"))
SANITIZED = bool(os.environ.get("SUMCOLOR_SANITIZE"))
PATH_4 = "p edge 4 3\ne 1 2\ne 2 3\ne 3 4\n"


def run(*words, code=0, text=True, **options):
    done = subprocess.run([PROGRAM, *map(str, words)], capture_output=True, errors="replace" if text else None,
                          timeout=120, **options)
    assert done.returncode == code, done.stderr
    assert "internal fault" not in str(done.stderr)
    return done


def run_json(*words, **options):
    return json.loads(run(*words, "--json", **options).stdout)


def start(*words, **options):
    return subprocess.Popen([PROGRAM, *map(str, words)], stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                            text=True, **options)


def write(folder, content, name="graph.col"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def generate(folder, *words):
    return write(folder, run("generate", *words).stdout)


def dimacs(path):
    data = path.read_bytes()
    lines = [line.split() for line in (gzip.decompress(data) if path.suffix == ".gz" else data).decode().splitlines()]
    vertices = next(int(line[2]) for line in lines if line[:1] == ["p"])
    return vertices, {tuple(sorted(map(int, line[1:3]))) for line in lines if line[:1] == ["e"] and line[1] != line[2]}


def checked_sum(graph, solution_text):
    """The sum of a solution, after checking that it is whole, proper and sorted."""
    vertices, edges = dimacs(graph)
    color = dict(map(int, line.split()) for line in solution_text.splitlines() if not line.startswith("c "))
    assert sorted(color) == list(range(1, vertices + 1))
    assert all(color[u] != color[v] for u, v in edges)
    sizes = [list(color.values()).count(c) for c in range(1, max(color.values(), default=0) + 1)]
    assert sizes == sorted(sizes, reverse=True)
    return sum(color.values())
