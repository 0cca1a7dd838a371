"""Every mix of the rules of jobs is solved, compared with brute force, and verified with its certificate."""
import itertools
import json
import subprocess

import pytest
from jobs import RULES, Jobs
from program import PROGRAM, SANITIZED, run, run_json
from second_checker import splits_bound

MIXES = [mix for count in range(len(RULES) + 1) for mix in itertools.combinations(RULES, count)]
QUICKLY = ("-j", 2, "--deterministic", "--work-limit")


def starts_of(result):
    return [color - 1 for color in result["coloring"]]


def verify(folder, case, result, *words):
    (folder / "s.json").write_text(json.dumps(result))
    return run_json("verify", case.graph, folder / "s.json", *case.words, *words)


@pytest.mark.parametrize("mix", MIXES[::5 if SANITIZED else 1], ids="+".join)
def test_small_problems_are_solved_exactly_and_verify(tmp_path, mix):
    for seed, durations in enumerate([(1, 2, 3, 5), (6, 6, 7) if len(mix) % 2 else (1,)]):
        case = Jobs(tmp_path, mix, seed, count=6, durations=durations, tightness=2)
        schedules = case.schedules()
        for objective in ("sum", "colors"):
            result = run_json("solve", case.graph, *case.words, "--objective", objective, *QUICKLY, 300000,
                              "--certificate", tmp_path / "c.json", code=0 if schedules else 4)
            if not schedules:
                assert result["stop_reason"] == "infeasible" and "search" not in result["reason"]
                break
            found = starts_of(result)
            assert case.keeps_the_rules(found) and result["sum"] == case.value(found, "sum")
            assert result["last_color"] == case.value(found, "colors")
            assert case.value(found, objective) == min(case.value(starts, objective) for starts in schedules)
            assert result["optimal"]
            verdict = verify(tmp_path, case, result, "--certificate", tmp_path / "c.json")
            assert max(case.duration) == 1 or verdict["optimal" if objective == "sum" else "fewest_colors"]


@pytest.mark.parametrize("mix", MIXES[1::7], ids="+".join)
def test_the_exact_search_alone_finds_the_least_sum_and_no_more_can_be_claimed(tmp_path, mix):
    case = Jobs(tmp_path, mix, 2, count=7, density=0.35, durations=(2, 3, 7, 8))
    least = min(case.value(starts, "sum") for starts in case.schedules())
    result = run_json("solve", case.graph, *case.words, *QUICKLY, 300000)
    proof = tmp_path / "c.json"
    assert run_json("bounds", case.graph, *case.words, "--certificate", proof)["lower_bound"] == least
    certificate = json.loads(proof.read_text())
    proof.write_text(json.dumps(certificate | {"kind": "orders", "flows": [], "lower_bound": least + 1}))
    (tmp_path / "s.json").write_text(json.dumps(result))
    run("verify", case.graph, tmp_path / "s.json", *case.words, "--certificate", proof, code=1)


@pytest.mark.parametrize("mix", [(), *((rule,) for rule in RULES), RULES[:4], RULES], ids="+".join)
@pytest.mark.parametrize("objective", ["sum", "colors"])
def test_the_annealer_improves_larger_problems_within_the_rules(tmp_path, mix, objective):
    case = Jobs(tmp_path, mix, 3, count=100 if mix == RULES else 150, density=0.1, durations=range(10, 400))
    result = run_json("solve", case.graph, *case.words, "--objective", objective, *QUICKLY,
                      600000 * (1 + 4 * (mix == RULES)),
                      "--certificate", tmp_path / "c.json")
    found = starts_of(result)
    assert case.keeps_the_rules(found) and result["sum"] == case.value(found, "sum")
    assert result["optimal"] or result["history"][-1]["engine"] == "anneal-jobs"
    verdict = verify(tmp_path, case, result, "--certificate", tmp_path / "c.json")
    assert verdict["lower_bound"] == result["lower_bound"]
    assert result["lower_bound"] == splits_bound(
        json.loads((tmp_path / "c.json").read_text()),
        lambda jobs: set(itertools.combinations(sorted(jobs), 2)) <= set(case.edges),
        case.weight, case.duration, case.release, case.before, case.size, case.capacity)
    assert objective == "sum" or verdict["colors_lower_bound"] == result["colors_lower_bound"]


@pytest.mark.parametrize("mix", [(), ("weights",), ("capacity", "before")], ids="+".join)
def test_nearly_equal_durations_keep_the_engines_for_colorings(tmp_path, mix):
    case = Jobs(tmp_path, mix, 4, count=200, density=0.5, durations=(100, 101))
    result = run_json("solve", case.graph, *case.words, *QUICKLY, 600000, "--certificate", tmp_path / "c.json")
    assert case.keeps_the_rules(starts_of(result))
    alone = run_json("solve", case.graph, *case.words, *QUICKLY, 600000, "--engines", "anneal-jobs")
    assert result["sum"] < alone["sum"] or "before" in mix
    assert sum(row["work"] for row in result["engines"] if row["name"] != "anneal-jobs") > result["work"] / 4
    assert verify(tmp_path, case, result, "--certificate", tmp_path / "c.json")["lower_bound"] == result["lower_bound"]


@pytest.mark.parametrize("seed", range(4 if SANITIZED else 16))
def test_the_jobs_that_are_named_cannot_keep_their_deadlines(tmp_path, seed):
    case = Jobs(tmp_path, ("deadlines", "releases", *["capacity"] * (seed % 2)), seed, count=90, density=0.04,
                tightness=4)
    case.deadline = [None if due is None else max(due, release + duration)
                     for due, release, duration in zip(case.deadline, case.release, case.duration)]
    case.words[1].write_text("job,duration,release,deadline,size\n" + "".join(
        f"{v + 1},{case.duration[v]},{case.release[v]},{case.deadline[v] or ''},{case.size[v]}\n" for v in case.jobs))
    done = subprocess.run([PROGRAM, *map(str, ("solve", case.graph, *case.words, *QUICKLY, 500000, "--json"))],
                          capture_output=True, text=True)
    result = json.loads(done.stdout)
    if result["feasible"]:
        assert case.keeps_the_rules(starts_of(result))
    else:
        named = [int(name) - 1 for name in result["reason"].split(": ")[-1].split(",")]
        assert done.returncode == 4 and not case.schedules(named)


def test_a_split_that_gives_away_too_much_or_is_on_no_clique_is_rejected(tmp_path):
    case, proof = Jobs(tmp_path, ("weights", "before", "capacity"), 5, count=70, density=0.4), tmp_path / "c.json"
    result = run_json("solve", case.graph, *case.words, *QUICKLY, 600000, "--certificate", proof)
    right = json.loads(proof.read_text())
    assert verify(tmp_path, case, result, "--certificate", proof)["valid"] and right["flows"]
    stranger = next(v for v in case.jobs if v not in case.neighbours[0] and v > 0)
    for change, complaint in [({"machines": right["machines"] * 2}, "gives away more"),
                              ({"machines": [{"clique": [0, stranger], "shares": [0, 0]}]}, "not adjacent"),
                              ({"machines": [{"capacity": [1, 1], "shares": [0, 0]}]}, "twice"),
                              ({"flows": [right["flows"][1], right["flows"][0], 1]}, "successor"),
                              ({"lower_bound": right["lower_bound"] + 1}, "not the stated"),
                              ({"kind": "motif"}, "kind")]:
        proof.write_text(json.dumps(right | change))
        assert complaint in run("verify", case.graph, tmp_path / "s.json", *case.words, "--certificate", proof,
                                code=1).stderr
