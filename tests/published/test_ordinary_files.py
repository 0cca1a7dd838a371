"""Files in the shapes that people bring, and real enrolments."""
import csv
import json
import os
import re
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM, run, run_json

DATA = Path(os.environ["SUMCOLOR_DATA"])


def expected(folder):
    return pytest.mark.parametrize("row", list(csv.DictReader((DATA / folder / "expected.csv").open())),
                                   ids=lambda row: row["file"])


def has_true_size(done, row):
    graph = json.loads(done.stdout)["graph"]
    return (graph["vertices"], graph["edges"]) == (int(row["vertices"]), int(row["edges"]))


@expected("inputs")
def test_each_ordinary_file_has_its_outcome(row):
    path = DATA / "inputs" / row["file"]
    done = subprocess.run([PROGRAM, "info", path, "--json"], capture_output=True, text=True)
    if row["outcome"] == "warn":
        assert done.returncode == 0 and "warning" in done.stderr and " --" in done.stderr
    elif done.returncode == 0:
        assert row["outcome"] != "refuse" and has_true_size(done, row)
    else:
        assert done.returncode == 2 and row["outcome"] != "read"


@expected("inputs/field")
def test_each_file_from_the_field_is_read_or_its_reading_offered(row):
    path = DATA / "inputs/field" / row["file"]
    total = re.search(r"total_weight is (\d+)", list(row.values())[-1])
    words = ((path,) if not total else (path, "--weights", "input") if path.suffix == ".graphml"
             else (path.parent / "with/exams.csv", "--weights", path))
    done = subprocess.run([PROGRAM, "info", *words, "--json"], capture_output=True, text=True)
    if done.returncode == 0:
        assert has_true_size(done, row) and (not total or json.loads(done.stdout)["total_weight"] == int(total[1]))
    else:
        assert done.returncode == 2 and row["outcome"] != "read"
        assert total or any(has_true_size(run("info", path, "--json", *reading["flags"]), row)
                            for reading in json.loads(done.stdout)["readings"])


@expected("timetables")
def test_real_enrolments_are_read_without_flags_unless_they_could_be_edges(row):
    path = DATA / "timetables" / row["file"]
    done = run("info", path, "--json")
    if row["file"].startswith("nottingham"):
        assert "--format memberships" in done.stderr
        done = run("info", path, "--json", "--format", "memberships")
    assert has_true_size(done, row) and done.stderr == ""


@pytest.mark.parametrize("name", ["dict.json", "from-zero.csv", "own-headings.csv"])
def test_solutions_of_other_programs_verify(name):
    folder = DATA / "inputs/solutions"
    assert run_json("verify", folder / "graph.csv", folder / name)["sum"] == 4
