import csv
import json
import shutil
import subprocess
from pathlib import Path

import pytest
from campaigns import campaign, make_graphs, stored_seeds
from program import PATH_4, PROGRAM, write
from sumcolor.campaign import cluster, jobs, tables
from sumcolor.campaign.errors import BenchmarkError

QUEEN = {"graph": {"vertices": 25, "edges": 160}, "params": {}}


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
        jobs.check(jobs.Job(Path("queen5_5.col"), 1, 1), result | QUEEN,
                   {"sum": 80, "colors": 5})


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
    runs = [{"name": "g", "sum": history[-1][1], "seconds_to_best": history[-1][0], "lower_bound": bound, **QUEEN,
             "history": [{"seconds": seconds, "sum": total} for seconds, total in history]}
            for bound, history in ((90, [(1, 120), (2, 101), (5, 100)]), (92, [(1, 104)]))]
    assert tables.summarize(runs) == [["g", 2, "100", "102.0", "2.8", "", "", 50, "3.00", "92", "100"]]
    assert tables.seconds_to_target(runs, tables.target_of(runs, 4)) == [1, 2]


def first_row(folder, *words):
    done = campaign(folder, "--only", "queen5_5", "--csv", "t.csv", *words)
    return next(csv.DictReader((folder / "t.csv").open())), done


@pytest.mark.parametrize("flags, best, bound", [
    (("--objective", "colors"), "5", "5"), (("--capacity", "1"), "325", "325"),
    (("--max-colors", "5", "--spread", "0", "--early", "2"), "150", None)])
def test_the_table_shows_the_objective_and_no_published_sum_of_another_problem(tmp_path, flags, best, bound):
    make_graphs(tmp_path)
    row, done = first_row(tmp_path, "--stop-at-best", "--plot", "t.svg", "--", *flags, "--work-limit", "300000")
    assert (row["best"], row["target"], row["published"], row["success %"]) == (best, best, "", "100")
    assert bound in (None, row["lower bound"]) and "published sums" not in done.stdout
    assert "--target" not in json.loads(next((tmp_path / "results").glob("*.json")).read_text())["flags"]


def test_another_graph_under_a_standard_name_has_no_published_sum(tmp_path):
    write(make_graphs(tmp_path), PATH_4, "queen5_5.col")
    assert first_row(tmp_path)[0]["published"] == ""


def test_relabelling_keeps_the_tables_and_any_format(tmp_path):
    write(make_graphs(tmp_path), "p tw 4 4\n1 2\n2 3\n1 3\n3 4\n", "queen5_5.col")
    write(tmp_path, "4,100\n3,10\n", "w.csv")
    row, _ = first_row(tmp_path, "--relabel", "--seeds", *"0123", "--", "--weights", "w.csv")
    assert (row["best"], row["mean"], row["lower bound"]) == ("124", "124.0", "124")


def test_warnings_show_and_files_that_are_no_graphs_are_named(tmp_path):
    graphs = make_graphs(tmp_path)
    for name, text in (("expected.csv", "source,target\na,b\nb,b\n"), ("cut.col", PATH_4[:-6]), ("w.csv", "1,1\n"),
                       ("pairs.json", "[[1, 2]]")):
        write(graphs, text, name)
    for words in ((), ("--merge",)):
        done = campaign(tmp_path, *words)
        assert "| expected.csv | 1 | 3 |" in done.stdout and "| pairs.json | 1 | 3 |" in done.stdout
        assert "self loops" in done.stderr and "left out graphs/cut.col" in done.stderr and "cut off" in done.stderr
    (graphs / "expected.csv").unlink()
    assert "w.csv" not in campaign(tmp_path, "--", "--weights", "graphs/w.csv").stdout


def test_another_solver_runs_again_and_a_table_never_mixes_two(tmp_path):
    make_graphs(tmp_path)
    other = write(tmp_path, f'#!/bin/sh\nexec "{PROGRAM}" "$@"\n', "other")
    other.chmod(0o755)
    assert first_row(tmp_path, "--seeds", "1", "2")[0]["runs"] == "2"
    row, done = first_row(tmp_path, "--seeds", "1", "2", "--solver", other, "--merge")
    assert row["runs"] == "2" and "another build" in done.stderr
    first_row(tmp_path, "--solver", other)
    assert stored_seeds(tmp_path) == [1, 1, 2]
    assert first_row(tmp_path, "--seeds", "1", "2", "--solver", other, "--merge")[0]["runs"] == "1"


def test_a_name_stays_text_in_commands_and_tables(tmp_path):
    write(make_graphs(tmp_path), PATH_4, "[a\ntouch${IFS}ran\n'.col")
    write(tmp_path / "graphs", PATH_4, "*b\udcff.col")
    emitted = campaign(tmp_path, "-j", "1", "--emit", "parallel").stdout.splitlines()
    assert len(emitted) == 4
    for line in emitted:
        subprocess.run(["sh", "-c", line], cwd=tmp_path, check=True)
    table = campaign(tmp_path, "-j", "1", "--merge", "--latex", "t.tex", "--csv", "t.csv").stdout
    assert "| [a?touch${IFS}ran?' | 1 | 6 |" in table and not (tmp_path / "ran").exists()
    assert not any(line[0] in "[*" for line in (tmp_path / "t.tex").read_text().splitlines())


def test_slurm_gets_no_time_limit_for_runs_without_one(tmp_path):
    make_graphs(tmp_path)
    script = campaign(tmp_path, "-j", "1", "-t", "inf", "--emit", "slurm").stdout
    assert "--array=0-1" in script and "--time" not in script
