import json
import math
import random
import signal
import subprocess
import sys

import jsonschema
import pytest
from program import PROGRAM, ROOT, run, write
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.tuning import campaign, comparison, race, space

SCHEMA = json.loads((ROOT / "params/schema.json").read_text())
DEFAULTS = space.flatten(json.loads((ROOT / "params/default.json").read_text()))


def make_graphs(folder, *family):
    (folder / "graphs").mkdir()
    for seed in (1, 2):
        write(folder / "graphs", run("generate", *family, "--seed", seed).stdout, f"g{seed}.col")


def start(folder, *words):
    return subprocess.Popen([sys.executable, ROOT / "tools/tune", "graphs", "--solver", PROGRAM, "-j", "1", "-t", "10",
                             *words], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def tune(folder, *words, code=0):
    process = start(folder, *words)
    out, err = process.communicate(timeout=200)
    assert process.returncode == code, err
    return out, err


def test_an_interrupted_tuning_resumes_and_finds_the_engine_that_was_switched_off(tmp_path):
    make_graphs(tmp_path, "gnp", 120, 0.5)
    others = {name: {"enabled": False} for name in SCHEMA["properties"]["engines"]["properties"] if name != "pmm-ea"}
    write(tmp_path, json.dumps({"deterministic": True, "work_limit": 50000, "bounds": {"share": 0},
                                "engines": others}), "weak.json")
    words = ("--budget", "1800", "-p", "weak.json", "--vary", "engines.anneal.enabled", "engines.pmm-ea.*")
    process = start(tmp_path, *words)
    assert any(line.startswith("Race 1") for line in process.stderr)
    process.send_signal(signal.SIGTERM)
    assert "resume" in process.communicate()[1]
    runs = tmp_path / "tuned.json.tuning/runs"
    stamps = {path: path.stat().st_mtime_ns for path in runs.glob("*.json")}

    out, err = tune(tmp_path, *words)
    assert "Race 2" in err and "are better than weak.json" in out
    assert all(path.stat().st_mtime_ns == stamp for path, stamp in stamps.items())
    tuned = json.loads((tmp_path / "tuned.json").read_text())
    jsonschema.validate(tuned, SCHEMA)
    assert tuned["engines"]["anneal"]["enabled"] and tuned["engines"]["hesa"] == {"enabled": False}
    assert "what it brought" in out
    seeds = {"g1": set(), "g2": set()}
    for result in (json.loads(path.read_text()) for path in runs.glob("*.json")):
        seeds[result["name"]].add(result["seed"])
    assert not seeds["g1"] & seeds["g2"] and len(list(runs.glob("*.json"))) <= 180
    assert "with other seed" in tune(tmp_path, *words, "--seed", "2", code=1)[1]
    assert "with other chosen parameters" in tune(tmp_path, *words, "-j", "2", code=1)[1]


def test_it_says_when_it_is_no_better(tmp_path):
    make_graphs(tmp_path, "tree", 30)
    out, _ = tune(tmp_path, "--budget", "4m", "-o", "what?#%.json")
    assert "NO BETTER than the defaults: 0 wins, 6 ties" in out
    run("params", "-p", tmp_path / "what?#%.json")


def test_flags_for_the_solver_reach_every_run(tmp_path):
    make_graphs(tmp_path, "tree", 30)
    tune(tmp_path, "--budget", "4m", "--", "--objective", "colors", "--format", "dimacs")
    runs = [json.loads(path.read_text()) for path in (tmp_path / "tuned.json.tuning/runs").glob("*.json")]
    assert runs and {result["objective"] for result in runs} == {"colors"}
    assert "with other chosen parameters" in tune(tmp_path, "--budget", "4m", code=1)[1]


def test_a_file_from_elsewhere_is_not_overwritten(tmp_path):
    make_graphs(tmp_path, "tree", 30)
    write(tmp_path, "mine", "tuned.json")
    assert "not from this tuning" in tune(tmp_path, "--budget", "4m", code=1)[1]
    assert (tmp_path / "tuned.json").read_text() == "mine"


@pytest.mark.parametrize("changes, words", [([-1.0] * 6, "(p = 0.016)"), ([-3.0, 1, -1, 1, -1, 1], "may be luck"),
                                            ([1.0] * 6, "NO BETTER")])
def test_only_a_clear_win_counts(changes, words):
    assert words in comparison.verdict(changes, "the defaults")


def test_both_ends_of_every_range_are_valid():
    keys = [key for key in DEFAULTS if key.startswith(space.GROUPS)]
    for key, values in space.chosen_space(SCHEMA, DEFAULTS, keys).items():
        for value in values.choices or (values.low, values.high, values.step(values.start, 0.3, random.Random(key))):
            jsonschema.validate(space.nest({key: value}), SCHEMA)
    assert not space.chosen_space(SCHEMA, DEFAULTS, ["engines.anneal.*"]).keys() - {"engines.anneal.weight"}


@pytest.mark.parametrize("count", [2, 3, 10, 40])
def test_a_plan_keeps_within_its_budget_or_is_refused(count):
    for budget in range(10, 3000, 7):
        try:
            plan = campaign.make_plan(list(range(count)), 1, budget, 1)
        except BenchmarkError:
            assert budget < 12 * count + 12
            continue
        assert sorted(plan.training + plan.held_out) == list(range(count)) and plan.racing_runs > len(plan.training)
        assert plan.racing_runs + 2 * plan.comparison_seeds * len(plan.held_out) <= budget


class NoisyRunner:
    """Runs differ far more by seed than by the one key that matters, whose best value is 4."""
    seconds = 1

    def __init__(self, folder):
        self.folder, self.runs = folder, 0

    def run(self, values, graph, seed):
        self.runs += 1
        noise = random.Random(seed).gauss(0, 300) + random.Random(repr((values, seed))).gauss(0, 10)
        return {"objective": "sum", "sum": 10000 + noise + 100 * abs(math.log(values.get("k0", 1) / 4))}


@pytest.mark.parametrize("seed", range(5))
def test_racing_on_paired_seeds_finds_a_signal_under_the_noise(tmp_path, seed):
    runner, keys = NoisyRunner(tmp_path), {f"k{i}": space.Domain(1, (), 1 / 8, 8) for i in range(8)}
    assert 3 < race.Search(runner, ["a", "b"], 800, seed).best_values([], lambda _: keys)["k0"] < 5.3
    assert runner.runs <= 800
