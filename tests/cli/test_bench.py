import subprocess
import sys
from pathlib import Path

import jobs
import pytest
from program import PROGRAM, ROOT, run, write


def campaign(folder, *words):
    return subprocess.run([sys.executable, "-B", ROOT / "bench/run.py", folder / "graphs", "--solver", PROGRAM,
                           "--results", folder / "results", "-t", "0.2", *words],
                          capture_output=True, text=True, check=True).stdout


def test_a_campaign_tabulates_against_the_literature_and_resumes(tmp_path):
    (tmp_path / "graphs").mkdir()
    write(tmp_path / "graphs", run("generate", "queen", 5, 5).stdout, "queen5_5.col")
    write(tmp_path / "graphs", run("generate", "rook", 3).stdout, "mine.col")
    table = campaign(tmp_path, "--seeds", "1", "2")
    assert "| queen5_5 | 2 | 75 | 75.0 |" in table and "| mine | 2 | 18 | 18.0 |" in table
    stored = {path: path.stat().st_mtime_ns for path in (tmp_path / "results").glob("*.json")}
    lost, _ = stored.popitem()
    lost.write_text("{")
    campaign(tmp_path, "--seeds", "1", "2")
    assert all(path.stat().st_mtime_ns == stamp for path, stamp in stored.items()) and '"sum"' in lost.read_text()
    assert "| queen5_5 | 1 | 75 |" in campaign(tmp_path, "--relabel", "--only", "queen5_5")


@pytest.mark.parametrize("result", [{"sum": 75, "colors": 5, "lower_bound": 70},
                                    {"sum": 80, "colors": 5, "lower_bound": 76}])
def test_a_wrong_sum_or_a_bound_over_a_known_sum_fails_the_benchmark(result):
    with pytest.raises(jobs.BenchmarkError):
        jobs.check(jobs.Job(Path("queen5_5.col"), 1, 1), result, {"sum": 80, "colors": 5})
