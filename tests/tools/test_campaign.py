import csv
import json
import shutil
import subprocess
from pathlib import Path

import pytest
from campaigns import campaign, make_graphs, stored_seeds
from program import PROGRAM
from sumcolor.campaign import cluster, jobs, tables
from sumcolor.campaign.errors import BenchmarkError


def test_a_campaign_tabulates_against_the_literature_and_resumes(tmp_path):
    make_graphs(tmp_path)
    table = campaign(tmp_path, "--seeds", "1", "2").stdout
    assert "| queen5_5 | 2 | 75 | 75.0 |" in table and "| my $(graph) | 2 | 18 | 18.0 |" in table
    stored = {path: path.stat().st_mtime_ns for path in (tmp_path / "results").glob("*.json")}
    lost, _ = stored.popitem()
    lost.write_text("{")
    campaign(tmp_path, "--seeds", "1", "2")
    assert all(path.stat().st_mtime_ns == stamp for path, stamp in stored.items()) and '"sum"' in lost.read_text()
    assert "| queen5_5 | 1 | 75 |" in campaign(tmp_path, "--relabel", "--only", "queen5_5").stdout


@pytest.mark.parametrize("result", [{"sum": 75, "colors": 5, "lower_bound": 70},
                                    {"sum": 80, "colors": 5, "lower_bound": 76}])
def test_a_wrong_sum_or_a_bound_over_a_known_sum_fails_the_benchmark(result):
    with pytest.raises(BenchmarkError):
        jobs.check(jobs.Job(Path("queen5_5.col"), 1, 1), result, {"sum": 80, "colors": 5})


def parallel(folder, lines):
    subprocess.run(["parallel", "--jobs", "4", "--halt", "now,fail=1"], input="\n".join(lines), text=True, check=True,
                   cwd="/", env={"PATH": "/usr/bin:/bin", "HOME": str(folder), "PYTHONDONTWRITEBYTECODE": "1"})


def test_gnu_parallel_may_lose_and_repeat_jobs(tmp_path):
    make_graphs(tmp_path)
    (tmp_path / "my.json").write_text('{"stall": 5}')
    words = ("--seeds", "1", "2", "-j", "1", "-p", "my.json")
    lost, *lines = campaign(tmp_path, *words, "--emit", "parallel").stdout.splitlines()
    parallel(tmp_path, [line for line in lines for _ in range(2)])
    partial = campaign(tmp_path, *words, "--merge")
    assert "missing: my $(graph) seed 1" in partial.stderr and "| my $(graph) | 1 | 18 |" in partial.stdout
    assert campaign(tmp_path, *words, "--emit", "parallel").stdout.splitlines() == [lost]
    parallel(tmp_path, [lost])
    assert campaign(tmp_path, *words, "--emit", "parallel").stdout == ""

    campaign(tmp_path, *words, "--merge", "--csv", "table.csv", "--plot", "times.svg")
    with (tmp_path / "table.csv").open() as file:
        assert [(row["graph"], row["runs"], row["best"], row["success %"]) for row in csv.DictReader(file)] == [
            ("my $(graph)", "2", "18", "100"), ("queen5_5", "2", "75", "100")]
    assert "queen5_5: sum ≤ 75 in 2 of 2" in (tmp_path / "times.svg").read_text()
    assert not list((tmp_path / "results").glob("*.tmp"))


def test_folders_from_other_machines_merge_and_a_repeated_run_counts_once(tmp_path):
    make_graphs(tmp_path)
    campaign(tmp_path, "--seeds", "1", "2", "--results", "first")
    campaign(tmp_path, "--seeds", "2", "3", "--results", "second")
    for path in (tmp_path / "second").glob("*seed2*.json"):
        path.write_text(json.dumps(json.loads(path.read_text()) | {"sum": 1}))
    assert "| queen5_5 | 3 | 75 |" in campaign(tmp_path, "--seeds", "1", "2", "3", "--merge", "first", "second").stdout
    shutil.rmtree(tmp_path / "first")
    assert "| queen5_5 | 3 | 75 |" in campaign(tmp_path, "--seeds", "1", "2", "3", "--merge").stdout


def test_a_result_that_does_not_name_its_solution_is_still_read(tmp_path):
    job = jobs.Job(make_graphs(tmp_path) / "queen5_5.col", 1, 0.2)
    result = jobs.run(job, tmp_path, Path(PROGRAM))
    (tmp_path / result.pop("solution")).rename(tmp_path / f"{job.stem}.sol")
    (tmp_path / f"{job.stem}.json").write_text(json.dumps(result))
    assert jobs.stored(job, tmp_path) == result


@pytest.mark.parametrize("longest", [10**6, 100])
def test_more_jobs_than_an_array_holds_share_its_tasks(tmp_path, monkeypatch, longest):
    monkeypatch.setattr(cluster, "LONGEST_SCRIPT", longest)
    monkeypatch.setattr(cluster, "MOST_TASKS", 2)
    graph = make_graphs(tmp_path) / "my $(graph).col"
    planned = [jobs.Job(graph, seed, 0.2) for seed in (1, 2, 3)]
    script = cluster.for_slurm(planned, tmp_path / "results", Path(PROGRAM), 1)
    assert "#SBATCH --array=0-1\n" in script and "#SBATCH --mem=704M\n" in script and len(script) < 400 + longest
    for task, seeds in ((0, [1, 3]), (1, [1, 2, 3])):
        subprocess.run(["env", f"SLURM_ARRAY_TASK_ID={task}", "sh", "-c", script], check=True)
        assert stored_seeds(tmp_path) == seeds


def test_the_statistics_of_known_runs():
    runs = [{"name": "g", "sum": history[-1][1], "seconds_to_best": history[-1][0], "lower_bound": bound,
             "history": [{"seconds": seconds, "sum": total} for seconds, total in history]}
            for bound, history in ((90, [(1, 120), (2, 101), (5, 100)]), (92, [(1, 104)]))]
    assert tables.summarize(runs) == [["g", 2, 100, "102.0", "2.8", "", "", 50, "3.00", 92, 100]]
    assert tables.seconds_to_target(runs, tables.target_of(runs, 4)) == [1, 2]
