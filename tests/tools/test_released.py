"""What each release wrote and offered, kept in tests/released, still works."""
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
from interface import interface
from program import PROGRAM, ROOT, run, run_json
from sumcolor.tuning import race
from sumcolor.tuning import space

RELEASES = sorted(path for path in (ROOT / "tests/released").iterdir() if path.is_dir())
BUILD = Path(PROGRAM).parent


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / request.param.name)


def output(folder, *words):
    done = subprocess.run(words, cwd=folder, capture_output=True, text=True, timeout=200,
                          env=os.environ | {"LD_LIBRARY_PATH": str(BUILD)})
    assert done.returncode == 0, done.stderr
    return done


def stamps(folder):
    return {path: path.stat().st_mtime_ns for path in folder.iterdir()}


def test_no_name_is_gone(release, tmp_path):
    now = interface(tmp_path)
    for kind, names in json.loads((release / "interface.json").read_text()).items():
        assert names and set(names) - set(now[kind]) == set(), kind


def test_a_program_compiled_against_its_header_gives_the_same_answers(release):
    output(release, "cc", "client.c", f"-L{BUILD}", "-lsumcolor", "-o", "client")
    assert output(release, "./client", "myciel4.col").stdout == (release / "client.out").read_text()


def test_parameter_files_keep_every_value(release):
    schema, paths = json.loads(run("params", "--schema").stdout), list((release / "params").iterdir())
    assert paths
    for path in paths:
        stored = json.loads(path.read_text())
        jsonschema.validate(stored, schema)
        wanted = {key: value for key, value in space.flatten(stored).items() if key != "$schema"}
        assert wanted.items() <= space.flatten(json.loads(run("params", "-p", path).stdout)).items()


def test_solutions_and_certificates_verify_as_they_did(release):
    for check in json.loads((release / "verdicts.json").read_text()):
        now = run_json("verify", *check["words"], cwd=release)
        assert space.flatten(check["verdict"]).items() <= space.flatten(now).items()
        graph, solution = check["words"][:2]
        warm = run_json("solve", graph, "--initial", solution, "--work-limit", 1, cwd=release)
        assert warm["sum"] <= check["verdict"]["sum"]


def test_a_campaign_is_reported_without_running_again(release):
    before = stamps(release / "results")
    done = output(release, sys.executable, ROOT / "bench/run.py", "graphs", "--solver", PROGRAM, "--results", "results",
                  "-t", "1", "-j", "1", "--seeds", "1", "2", "--merge")
    assert done.stdout == (release / "campaign.out").read_text() and stamps(release / "results") == before


def test_a_tuning_goes_on_under_a_larger_budget(release):
    before = stamps(release / "tuned.json.tuning/runs")
    done = output(release, sys.executable, ROOT / "tools/tune", "graphs", "--solver", PROGRAM, "-t", "1", "-j", "1",
                  "--budget", "26", "--vary", "engines.hesa.population")
    assert "Race 1" in done.stderr
    assert release.name != "1" or race.finalists_of_version_1(release / "tuned.json.tuning/runs")
    assert before.items() <= stamps(release / "tuned.json.tuning/runs").items()
