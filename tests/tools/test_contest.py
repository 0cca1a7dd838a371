"""Several configurations in one campaign, and results that must not go stale."""
import csv
import subprocess

import pytest
from campaigns import campaign, make_graphs
from program import run, write
from sumcolor.campaign import contest, significance, tables


def result(seed, history, warm_up=()):
    def steps(pairs, engine):
        return [{"seconds": time, "sum": value, "engine": engine} for time, value in pairs]
    return {"name": "g", "seed": seed, "objective": "sum", "optimal": False, "params": {"time_limit": 10},
            "graph": {}, "engines": [{"name": "hesa"}], "warm_up": steps(warm_up, "hesa"),
            "history": steps([(0, 200)], "greedy") + steps(history, "hesa")}


def test_the_measures_are_those_computed_by_hand():
    alone, whole = contest.Configuration("hesa", (), alone=True), contest.Configuration("all", ())
    held = contest.Contest([(alone, result(1, [], [(5, 400)])), (alone, result(2, [])),
                            (whole, result(1, [(2, 100)])), (whole, result(2, [(4, 125)]))])
    assert held.rows(0) == [["g", "hesa", 2, 1, "400", "400.0", "0.0", 0, "5.00", "93.750"],
                            ["g", "all", 2, 0, "100", "112.5", "17.7", 1, "3.00", "21.000"]]
    assert held.paired_rows() == [["hesa", "all", 0, 0, 2, "160.000", "0.5"]]
    assert tables.latex(["graph"], [["a_1&%"]]).count(r"a\_1\&\%") == 1


def test_a_change_is_the_same_both_ways_and_many_tests_are_corrected():
    a, b, c = (contest.Configuration(name, ()) for name in "abc")
    held = contest.Contest([(rival, result(seed, [(1, value)])) for seed in range(6) for rival, value in
                            ((a, (100, 150)[seed % 2]), (b, (150, 100)[seed % 2]), (c, 50))])
    assert [row[5:] for row in held.paired_rows()] == [["0.000", "1"], ["83.333", "0.094"], ["83.333", "0.094"]]
    assert [row[:4] for row in held.rank_rows()] == [["c", "1.00", 1, 1], ["a", "2.50", 1, 0], ["b", "2.50", 1, 0]]
    assert significance.corrected([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])


def test_one_command_compares_engines_files_and_the_portfolio(tmp_path):
    write(make_graphs(tmp_path), run("generate", "gnp", 60, 0.5).stdout, "random.col")
    write(tmp_path, '{"presolve": false}', "mine.json")
    words = ("--only", "random", "--seeds", "1", "2", "--csv", "t.csv", "--latex", "t.tex", "--plot", "t.svg")
    done = campaign(tmp_path, *words, "--compare", "hesa", "mine.json", "portfolio", "--", "--work-limit", "200000")
    rows = list(csv.DictReader((tmp_path / "t.csv").open()))
    assert [(row["configuration"], row["runs"]) for row in rows] == [("hesa", "2"), ("mine", "2"), ("portfolio", "2")]
    assert "| hesa | portfolio |" in done.stdout and (tmp_path / "t.tex").read_text().count("tabular") == 6
    assert "portfolio" in (tmp_path / "t.svg").read_text()
    with pytest.raises(subprocess.CalledProcessError):
        campaign(tmp_path, "--compare", "hessa")


@pytest.mark.parametrize("words", [("-p", "p.json"), ("--", "--set", "rules.weights=w.csv"), ("--", "--weights=w.csv")])
def test_a_table_that_changes_is_noticed_and_found_from_anywhere(tmp_path, words):
    make_graphs(tmp_path)
    write(tmp_path, '{"rules": {"weights": "w.csv"}} // mine', "p.json")
    for weight in (1, 101):
        write(tmp_path, f"1,{weight}\n", "w.csv")
        chosen = ("--only", "queen5_5", "-j", "1")
        emitted = campaign(tmp_path, *chosen, "--emit", "parallel", *words).stdout
        subprocess.run(emitted, shell=True, cwd="/", check=True)
        assert f"| queen5_5 | 1 | {74 + weight} |" in campaign(tmp_path, *chosen, "--merge", *words).stdout
