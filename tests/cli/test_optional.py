"""Whatever this build has or lacks, it says so and behaves accordingly."""
import gzip

from program import PATH_4, generate, run, run_json, write

VERSION = run("--version").stdout


def test_gzip_is_read_or_refused_by_name(tmp_path):
    done = run("info", write(tmp_path, gzip.compress(PATH_4.encode())), code=0 if "with zlib" in VERSION else 2)
    assert "edges: 3" in done.stdout or "lacks zlib" in done.stderr


def test_small_graphs_are_proven_with_or_without_clp(tmp_path):
    result = run_json("solve", generate(tmp_path, "myciel", 4), "-j", 1)
    master = next(prover for prover in result["provers"] if prover["name"] == "master")
    assert result["optimal"] and master.get("skipped") == (None if "with Clp" in VERSION else "this build lacks Clp")
