"""ITC 2007, against a scorer that shares no logic with the solver."""
import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from program import ROOT, run, run_json

DATA = Path(os.environ["SUMCOLOR_DATA"]) / "timetables"
SCORED = list(csv.DictReader((DATA / "itc2007/solutions/costs.csv").open()))
PROBLEMS = sorted([*DATA.glob("exam_comp_set*.exam.gz"), *DATA.glob("itc2007/yeditepe/*.exam.gz")])


def score(problem, solution):
    return json.loads(subprocess.run([sys.executable, DATA / "itc2007/validate.py", problem, solution],
                                     capture_output=True).stdout)


@pytest.mark.parametrize("row", SCORED, ids=lambda row: row["file"])
def test_public_timetables_cost_what_was_published(row):
    checked = run_json("verify", DATA / f"{row['instance']}.gz", DATA / "itc2007/solutions" / row["file"])
    assert checked["spread"]["cost"] == int(row["cost"])


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda path: path.name)
def test_each_problem_is_solved_at_the_cost_that_is_reported(tmp_path, problem):
    work = 20000000 if "set4" in problem.name else 3000000  # its one room is nearly full
    result = run_json("solve", problem, "--deterministic", "-j", 1, "--work-limit", work, "-o", tmp_path / "out.sln")
    scored = score(problem, tmp_path / "out.sln")
    assert scored["feasible"] and scored["cost"] == result["spread"]["cost"]


@pytest.mark.parametrize("number", [6, 9, 12])
def test_verify_agrees_on_timetables_with_one_exam_moved(tmp_path, number):
    problem, moved = DATA / f"exam_comp_set{number}.exam.gz", tmp_path / "moved.sln"
    lines = (DATA / f"itc2007/solutions/set{number}-cma-run1.sln").read_text().splitlines()
    for exam in range(0, 70, 7):
        moved.write_text("\n".join([*lines[:exam], lines[exam + 1], *lines[exam + 1:]]))
        scored = score(problem, moved)
        done = run("verify", problem, moved, "--json", code=0 if scored["feasible"] else 1)
        assert not scored["feasible"] or json.loads(done.stdout)["spread"]["cost"] == scored["cost"]


def test_every_record_is_feasible_and_under_the_best_known_cost():
    folder = ROOT / "bench/records/itc2007"
    records = json.loads((folder / "index.json").read_text())
    known = {row["name"]: int(row["best_known"]) for row in csv.DictReader((DATA / "itc2007/best.csv").open())}
    assert sorted(records) == sorted(path.stem for path in folder.glob("*.sln"))
    for name, record in records.items():
        scored = score(DATA / f"exam_comp_{name}.exam.gz", folder / f"{name}.sln")
        assert scored["feasible"] and scored["cost"] == record["cost"] < known[f"exam_comp_{name}"]
