"""Whatever this build has or lacks, it says so and behaves accordingly."""
import gzip
import subprocess

import pytest
from program import PATH_4, PROGRAM, generate, run, run_json, write

VERSION = run("--version").stdout


@pytest.mark.parametrize("library, package, content", [
    ("zlib", "zlib1g-dev", gzip.compress(PATH_4.encode())), ("libarchive", "libarchive-dev", b"PK\x05\x06"),
    ("ICU", "libicu-dev", PATH_4.encode("utf-16")), ("expat", "libexpat1-dev", "<graphml>"),
    ("utf8proc", "libutf8proc-dev", "e\u0301 a\n")])
def test_a_missing_library_is_named_by_its_package(tmp_path, library, package, content):
    done = subprocess.run([PROGRAM, "info", write(tmp_path, content)], capture_output=True, text=True)
    assert done.returncode in (0, 2) and (f"install {package}" in done.stderr) == (f"without {library}" in VERSION)


def test_small_graphs_are_proven_with_or_without_clp(tmp_path):
    result = run_json("solve", generate(tmp_path, "myciel", 4), "-j", 1)
    master = next(prover for prover in result["provers"] if prover["name"] == "master")
    assert result["optimal"] and master.get("skipped") == (None if "with Clp" in VERSION else "this build lacks Clp")
