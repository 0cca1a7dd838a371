"""What each release wrote and offered, kept in tests/released, still works."""
import json
import re
import shutil
import subprocess
import sys

import jsonschema
import pytest
from interface import interface
from program import PROGRAM, ROOT, run, run_json
from sumcolor.campaign import jobs
from sumcolor.tuning import race
from sumcolor.tuning import space

RELEASES = sorted(path for path in (ROOT / "tests/released").iterdir() if path.is_dir())
# CHANGELOG.md has the upgrade step for each.
GONE = re.compile(r"engines\.(sparse|conflict-rules|timetable)\b|engines\.expand\.|exact-timetable|lock_seconds"
                  r"|serial|engines\[\]\.sweeps|sumcolor_certificate_check$")


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / request.param.name)


def output(folder, *words):
    done = subprocess.run(words, cwd=folder, capture_output=True, text=True, timeout=200)
    assert done.returncode == 0, done.stderr
    return done


def stamps(folder):
    return {path: path.stat().st_mtime_ns for path in folder.iterdir()}


def test_no_name_of_the_last_release_is_gone_unannounced(tmp_path):
    now = interface(tmp_path)
    for kind, names in json.loads((RELEASES[-1] / "interface.json").read_text()).items():
        assert names and [name for name in set(names) - set(now[kind]) if not GONE.search(name)] == [], kind


def test_parameter_files_keep_every_value(release):
    schema, paths = json.loads(run("params", "--schema").stdout), list((release / "params").iterdir())
    assert paths
    for path in paths:
        wanted = {key: value for key, value in space.flatten(json.loads(path.read_text())).items()
                  if key != "$schema" and not GONE.search(key)}
        jsonschema.validate(space.nest(wanted), schema)
        # EXSCOL has taken over these from Expand, unless that is off.
        stored = space.flatten(json.loads(path.read_text()))
        wanted |= {key.replace(".expand.", ".exscol."): value for key, value in stored.items()
                   if ".expand." in key and stored.get("engines.expand.enabled", True)}
        assert wanted.items() <= space.flatten(json.loads(run("params", "-p", path).stdout)).items()


def test_the_settings_of_the_papers_mean_what_they_did(release):
    stored, present = (json.loads(run("params", "-p", name).stdout)["engines"]
                       for name in (release / "params/paper.json", "paper"))
    assert [stored[name] for name in ("expand-lists", "uniform")] == [present["expand-lists"], present["uniform"]]
    assert all(stored["exscol"][key] == 0 for key in ("edge_weight", "rebuilds", "backward_share"))


def test_the_name_expand_still_serves_in_flags():
    engines = json.loads(run("params", "--set", "engines.expand.rebuilds=3").stdout)["engines"]
    assert engines["exscol"]["rebuilds"] == 3
    result = run_json("solve", "-", "--engines", "expand", input="p edge 2 1\ne 1 2\n")
    assert {name for name, engine in result["params"]["engines"].items() if engine["enabled"]} == {
        "exscol", "expand-lists", "uniform"}


def test_solutions_and_certificates_verify_as_they_did(release):
    for check in json.loads((release / "verdicts.json").read_text()):
        now = run_json("verify", *check["words"], cwd=release)
        assert space.flatten(check["verdict"]).items() <= space.flatten(now).items()
        graph, solution, *flags = check["words"]
        flags = flags[2:] if flags[:1] == ["--certificate"] else flags
        warm = run_json("solve", graph, *flags, "--initial", solution, "--work-limit", 1, cwd=release)
        assert jobs.value_of(warm) <= check["verdict"].get("spread", {}).get("cost", check["verdict"]["sum"])


@pytest.mark.parametrize("state", json.loads((RELEASES[2] / "states.json").read_text()), ids=lambda s: s["words"][-1])
def test_a_state_folder_resumes_with_all_that_it_had(tmp_path, state):
    folder = shutil.copytree(RELEASES[2], tmp_path / "3")
    done = run("solve", *state["words"], "--work-limit", 1, "--json", "-q", cwd=folder)
    result = json.loads(done.stdout)
    assert done.stderr == "" and result["seed"] > 1 and jobs.value_of(result) <= (state["cost"] or state["sum"])
    assert state["cost"] or result["proof"]["certified"] >= state["certified"]


def test_a_relabelled_campaign_is_reported(tmp_path):
    folder = shutil.copytree(RELEASES[2], tmp_path / "3")
    done = output(folder, sys.executable, ROOT / "bench/run.py", "graphs", "--solver", PROGRAM, "--results", "results",
                  "-t", "1", "-j", "1", "--relabel", "--merge")
    assert done.stdout == (folder / "relabelled.out").read_text()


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
