import json
import os
import pty
import subprocess

import pytest
from program import PATH_4, PROGRAM, checked_sum, dimacs, generate, run, run_json, write

BRIEF = ("--work-limit", 300000)


@pytest.fixture
def graph(tmp_path):
    return generate(tmp_path, "gnp", 120, 0.5)


def test_the_json_result_has_the_documented_fields(graph, tmp_path):
    out = tmp_path / "out.sol"
    result = run_json("solve", graph, *BRIEF, "-j", 2, "--seed", 7, "-o", out)
    assert checked_sum(graph, out.read_text()) == result["sum"] == result["history"][-1]["sum"]
    assert (result["version"], result["threads"], result["seed"]) == (1, 2, 7)
    assert (result["stop_reason"], result["optimal"], result["graph"]["format"]) == ("work_limit", False, "dimacs")
    assert result["lower_bound"] <= result["sum"] and result["seconds_to_best"] <= result["seconds"]
    strength = result["strength"]
    assert strength["pruned"] == max(0, strength["hmt"] - strength["ubs"])
    assert result["history"][0]["engine"] == "greedy"
    assert sum(engine["improvements"] for engine in result["engines"] + result["provers"]) == len(result["history"]) - 1
    assert {"colors": result["colors"], "sum": result["sum"]} in result["sum_by_colors"]
    for engine in result["engines"]:
        assert {"name", "seconds", "work", "best", "improvements", "imports"} <= set(engine)
    assert {"exscol", "hesa", "dbg-ga", "pmm-ea", "strength"} <= {engine["name"] for engine in result["engines"]}


def test_the_reported_parameters_repeat_a_deterministic_run_on_any_kernels(graph, tmp_path):
    first = run_json("solve", graph, *BRIEF, "--deterministic", "-j", 3)
    params = write(tmp_path, json.dumps(first["params"]), "again.json")
    again = run_json("solve", graph, "-p", params, "--set", "kernels=portable")
    limited = run_json("solve", graph, "-p", params, env={**os.environ, "OMP_THREAD_LIMIT": "1"})
    assert first["coloring"] == again["coloring"] == limited["coloring"]


def test_without_an_output_file_the_solution_goes_to_standard_output(graph):
    done = run("solve", "-", *BRIEF, input=graph.read_text())
    assert f"sum {checked_sum(graph, done.stdout)} " in done.stderr
    assert "greedy" in done.stderr and "UBs" in done.stderr and "imports" in done.stderr
    assert run("solve", graph, *BRIEF, "-q").stderr == ""


def test_a_terminal_gets_a_live_line(graph):
    ours, theirs = pty.openpty()
    subprocess.run([PROGRAM, "solve", graph, "-t", "0.3"], stdout=subprocess.DEVNULL, stderr=theirs, check=True,
                   env={**os.environ, "TERM": "xterm"})
    os.close(theirs)
    assert b"s left  sum " in os.read(ours, 65536)


@pytest.mark.parametrize("flags, reason", [(("--target", 5000), "target"), (("--stall", 0.01), "stall"),
                                           (("-t", 0), "time_limit"), (("-t", 0.2), "time_limit")])
def test_each_limit_stops_the_run(graph, flags, reason):
    assert run_json("solve", graph, *flags)["stop_reason"] == reason


def test_a_gap_stops_the_run_once_it_is_met_and_not_before(graph):
    first = run_json("solve", graph, "-t", 0)
    wanted = 100 * (1 - first["lower_bound"] / first["sum"]) - 3
    result = run_json("solve", graph, "--gap", wanted)
    assert result["stop_reason"] == "gap" and 100 * (1 - result["lower_bound"] / result["sum"]) <= wanted
    assert run_json("solve", graph, "--gap", 0.01, "-t", 0.1)["stop_reason"] == "time_limit"


def test_the_gain_of_the_last_doubling_follows_from_the_history(graph, tmp_path):
    done = run("solve", graph, "-t", 0.2, "--json", "--report", tmp_path / "report.html")
    result = json.loads(done.stdout)
    found, proven = ([step for step in result[name] if step["seconds"] <= result["seconds"] / 2][-1]
                     for name in ("history", "bound_history"))
    assert result["last_doubling"] == pytest.approx({
        "objective": 100 * (found["sum"] - result["sum"]) / result["sum"],
        "bound": 100 * (result["lower_bound"] - proven["lower_bound"]) / result["sum"]})
    told = f"The last doubling of the time took {result['last_doubling']['objective']:.2f}% off the sum"
    assert told in done.stderr and told in (tmp_path / "report.html").read_text()


def test_a_sum_that_meets_its_bound_ends_the_run(tmp_path):
    result = run_json("solve", generate(tmp_path, "queen", 7, 7))
    assert (result["sum"], result["lower_bound"], result["stop_reason"]) == (196, 196, "optimal")


def test_the_colors_objective_gives_up_sum_for_a_color(tmp_path):
    tree = write(tmp_path, "p edge 8 7\n" + "".join(f"e {u} {v}\n" for u, v in "12 13 14 15 56 57 58".split()))
    result = run_json("solve", tree, "--objective", "colors")
    assert (result["colors"], result["sum"], result["optimal"]) == (2, 12, True)


def test_threads_default_to_the_environment_and_then_to_affinity(graph):
    clean = {key: value for key, value in os.environ.items() if key != "OMP_NUM_THREADS"}
    assert run_json("solve", graph, *BRIEF, env={**clean, "OMP_NUM_THREADS": "5"})["threads"] == 5
    one = {min(os.sched_getaffinity(0))}
    assert run_json("solve", graph, *BRIEF, env=clean, preexec_fn=lambda: os.sched_setaffinity(0, one))["threads"] == 1


@pytest.mark.parametrize("name", ["warm.sol", "warm.csv"])
def test_a_solution_verifies_and_warms_the_next_run_in_place(graph, tmp_path, name):
    out = tmp_path / name
    total = run_json("solve", graph, *BRIEF, "-o", out)["sum"]
    assert out.read_text().startswith("vertex,color\n1,") == name.endswith(".csv")
    assert run_json("verify", graph, out)["sum"] == total
    again = run_json("solve", graph, "-t", 0, "--initial", out, "-o", out)
    assert (again["sum"], again["history"][-1]["engine"]) == (total, "initial")


@pytest.mark.parametrize("solution, code, words", [
    ("1 1\n2 1\n3 2\n4 1\n", 1, "vertices 1 and 2 both have color 1"),
    ("1 1\n2 2\n3 1\n", 1, "vertex 4 has no color"),
    ("1 1\n1 2\n", 1, ":2: vertex 1 is colored a second time"),
    ("9 1\n", 1, ":1: the graph has no vertex 9"),
    ("1 -1\n", 1, ":1: color -1"),
    ("1 red\n", 2, ":1: expected a color, but found 'red'")])
def test_a_wrong_solution_is_named(tmp_path, solution, code, words):
    graph, path = write(tmp_path, PATH_4), write(tmp_path, solution, "wrong.sol")
    assert words in run("verify", graph, path, code=code).stderr
    assert words in run("solve", graph, "--initial", path, code=2).stderr
    if code == 1:
        assert run_json("verify", graph, path, code=1)["valid"] is False


def test_verify_sums_the_colors_as_given(tmp_path):
    verdict = run_json("verify", write(tmp_path, PATH_4), write(tmp_path, "1 7\n2 2000000000\n3 7\n4 1\n", "s"))
    assert (verdict["valid"], verdict["sum"], verdict["colors"]) == (True, 2000000015, 3)


def test_bounds_match_the_papers_row_and_refuse_the_impossible(tmp_path):
    graph = generate(tmp_path, "myciel", 4)
    result = run_json("bounds", graph, "--sum", 45, "--colors", 5)
    assert result["lower_bound"] == 45
    assert result["alpha"] == {"lower": 11, "upper": 11}
    assert [result["strength"][key] for key in ("hmt", "uba", "ubs")] == [8, 7, 6]
    assert "stable set of 11" in run("bounds", graph, "--alpha", 10, code=2).stderr
    assert "impossible" in run("bounds", graph, "--sum", 24, "--colors", 5, code=2).stderr
    assert "both or neither" in run("bounds", graph, "--sum", 45, code=2).stderr


@pytest.mark.parametrize("words, vertices, edges", [
    (("queen", 8, 12), 96, 1368), (("myciel", 5), 47, 236), (("rook", 30), 900, 26100), (("tree", 50), 50, 49),
    (("gnp", 9, 1), 9, 36), (("gnp", 9, 0), 9, 0), (("geometric", 9, 1.5), 9, 36)])
def test_generated_graphs_have_their_known_sizes(tmp_path, words, vertices, edges):
    count, pairs = dimacs(generate(tmp_path, *words))
    assert (count, len(pairs)) == (vertices, edges)


def test_random_families_follow_their_seed_and_density(tmp_path):
    assert run("generate", "gnp", 30, 0.5).stdout != run("generate", "gnp", 30, 0.5, "--seed", 2).stdout
    assert len(dimacs(generate(tmp_path, "gnp", 400, 0.25))[1]) == pytest.approx(19950, rel=0.03)
    assert len(dimacs(generate(tmp_path, "geometric", 2000, 0.05))[1]) == pytest.approx(15040, rel=0.05)


@pytest.mark.parametrize("words, message", [
    ((), "no command"), (("colour",), "unknown command"), (("solve",), "GRAPH"),
    (("solve", "g", "-t"), "needs a value"),
    (("solve", "g", "--fast"), "'--fast'"), (("solve", "g", "h"), "unexpected argument 'h'"),
    (("solve", "g", "-j", 257), "from 1 to 256"), (("solve", "g", "-t", "soon"), "--time-limit"),
    (("solve", "g", "--engines", "hesse"), "nearest is 'hesa'"), (("info", "missing.col"), "missing.col"),
    (("generate", "gnp", 5, 2), "probability"), (("generate", "myciel", 40), "too large")])
def test_bad_arguments_are_named(words, message):
    assert message in run(*words, code=2).stderr


def test_a_chosen_engine_is_the_only_source_of_colorings(tmp_path):
    result = run_json("solve", generate(tmp_path, "geometric", 60, 0.3), "--engines", "pmm-ea", *BRIEF)
    assert {step["engine"] for step in result["history"]} == {"greedy", "pmm-ea"}
