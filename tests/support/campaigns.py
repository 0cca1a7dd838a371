"""Runs bench/run.py on two small graphs."""
import json
import subprocess
import sys

from program import PROGRAM, ROOT, run, write


def make_graphs(folder):
    graphs = folder / "graphs"
    graphs.mkdir()
    write(graphs, run("generate", "queen", 5, 5).stdout, "queen5_5.col")
    write(graphs, run("generate", "rook", 3).stdout, "my $(graph).col")
    return graphs


def campaign(folder, *words):
    return subprocess.run([sys.executable, ROOT / "bench/run.py", "graphs", "--solver", PROGRAM, "--results", "results",
                           "-t", "5", *words], cwd=folder, capture_output=True, errors="surrogateescape",
                          check=True)


def stored_seeds(folder):
    return sorted(json.loads(path.read_text())["seed"] for path in (folder / "results").glob("*.json"))
