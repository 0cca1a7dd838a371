"""How jobs are given, what is refused, and what comes out."""
import csv
import json
import re

import openpyxl
import pytest
from jobs import Jobs
from program import PATH_4, generate, run, run_json, write

ABC = "a,b\nb,c\n"
HEAD = "job,duration,release,deadline\n"


def solve(folder, table, *words, graph=ABC, flag="--attributes", code=0):
    return run("solve", write(folder, graph, "g.csv"), flag, write(folder, table, "jobs.csv"), *words, "-j", 1, "-t",
               20,
               "--json", code=code)


def finishes(done, durations):
    result = json.loads(done.stdout)
    return [color - 1 + duration for color, duration in zip(result["coloring"], durations)]


@pytest.mark.parametrize("flag, table", [
    ("--durations", "a 5\nb 2\nc 4\n"), ("--durations", "Task;Weight;Processing time\nc;7;4\na;7;5\nb;7;2\n"),
    ("--attributes", "Duration (min),Name,ID,Due\n5,First,a,\n2,,b,NA\n4,Third,c,1000\n"),
    ("--attributes", '[{"job": "a", "duration": 5}, {"job": "b", "duration": 2}, {"job": "c", "duration": 4.0}]')])
def test_tables_are_taken_by_their_headings(tmp_path, flag, table):
    assert finishes(solve(tmp_path, table, flag=flag), [5, 2, 4]) == [7, 2, 6]


@pytest.mark.parametrize("rows, complaint", [
    ("a,5,,\nb,0,,\nc,1,,\n", "jobs.csv:3: the duration is 0"),
    ("a,5,,\nb,1.5,,\nc,1,,\n", "jobs.csv:3: the duration 1.5"),
    ("a,5,,\nb,1,,\nc,1,9,8\n", "jobs.csv:4: the release 9 is after the deadline 8"),
    ("a,5,,\nb,,,\nc,1,,\n", "jobs.csv:3"), ("a,5,,\nc,1,,\n", "no row for b"), ("a,5,-1,\n", "negative"),
    ("a,5,,\nb,3000000000,,\n", "jobs.csv:3: the duration 3000000000 is over the limit"),
    ("a,5,,\nb,1,,\na,6,,\n", "a has another duration than in line 2"),
    ("a,5,,\nd,1,,\n", "jobs.csv:3: the graph has no"),
    ("a,1500000000,,\nb,1500000000,,\nc,1,,\n", "use a longer unit of time")])
def test_a_bad_row_is_named(tmp_path, rows, complaint):
    assert complaint in solve(tmp_path, HEAD + rows, code=2).stderr


def test_what_cannot_be_honoured_is_refused(tmp_path):
    table, lists = "job,duration,weight\na,5,1\nb,2,1\nc,4,1\n", write(tmp_path, "a,1\n", "lists.csv")
    for words in (["--allowed", lists], ["--forbidden", lists], ["--color-costs", "1,2,3"],
                  ["--objective", "spread", "--max-colors", 20],
                  ["--repair", "--initial", write(tmp_path, "a 1\nb 6\nc 1\n", "i.sol")],
                  ["--relations", write(tmp_path, "a,together,c\n", "r.csv")]):
        assert "durations cannot be combined with" in solve(tmp_path, table, *words, code=2).stderr
    assert "leave one out" in solve(tmp_path, table, "--weights", lists, code=2).stderr
    assert "--relations" in solve(tmp_path, "job,duration,depends on\na,5,\nb,2,a\nc,4,b\n", code=2).stderr


@pytest.mark.parametrize("rows, words, reason", [
    ("a,5,2,6\nb,1,,\nc,1,,\n", [], "a must finish by 6, but it is released at 2 and takes 5"),
    ("a,5,,7\nb,3,,7\nc,1,,\n", [], "these 2 all conflict and take 8 together, but must run between 0 and 7: a, b"),
    ("a,5,,7\nb,3,,\nc,4,,7\n", ["--capacity", 1], "these 2 must run between 0 and 7, which is too short"),
    ("a,5,,\nb,3,,\nc,4,,8\n", ["a,before,c"], "c must finish by 8, but this chain takes until 9: a, c"),
    ("a,5,,\nb,3,,\nc,4,,\n", ["a,before,c\nc,before,a"], "each of these 2 must come before the next"),
    ("a,2,0,3\nb,2,0,4\nc,2,2,5\n", [], "no order lets these 3 all keep their deadlines")])
def test_deadlines_that_cannot_hold_are_explained(tmp_path, rows, words, reason):
    words = ["--relations", write(tmp_path, words[0], "r.csv")] if len(words) == 1 else words
    assert reason in json.loads(solve(tmp_path, HEAD + rows, *words, code=4).stdout)["reason"]


def test_durations_of_one_are_the_plain_problem(tmp_path):
    graph, words = generate(tmp_path, "gnp", 90, 0.3), ["-j", 2, "--deterministic", "--work-limit", 200000]
    plain = run_json("solve", graph, *words)
    jobs = run_json("solve", graph, "--durations", write(tmp_path, "1\n" * 90, "d.txt"), *words)
    assert (jobs["coloring"], jobs["lower_bound"]) == (plain["coloring"], plain["lower_bound"])


def test_the_unit_of_time_changes_nothing(tmp_path):
    case = Jobs(tmp_path, (), 1, count=80, density=0.2, durations=range(1, 12))
    results = [run_json("solve", case.graph, "--durations",
                        write(tmp_path, "".join(f"{d * unit}\n" for d in case.duration), "d.txt"),
                        "-j", 1, "--deterministic", "--work-limit", 300000, "--set", "bounds.share=0")
               for unit in (1, 1 << 20)]
    assert results[1]["sum"] == pytest.approx(results[0]["sum"] << 20, rel=0.02)
    assert results[1]["lower_bound"] == results[0]["lower_bound"] << 20


@pytest.mark.parametrize("graph, words", [
    (PATH_4 + "n 1 3\nn 3 2\n", []),
    ('graph [ node [ id 1 weight 9 duration 3 ] node [ id 2 duration 1 ] node [ id 3 duration 2 ] node [ id 4 ]\n'
     'edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 4 ] ]', []),
    ("job,machine,duration\nA,x,3\nB,x,1\nB,y,1\nC,y,2\nC,z,2\nD,z,1\n",
     ["--format", "memberships", "--columns", "machine,job"])])
def test_durations_come_from_the_graph_file(tmp_path, graph, words):
    result = run_json("solve", write(tmp_path, graph, "graph"), "--durations", "input", *words)
    assert (result["sum"], result["colors"], result["optimal"]) == (9, 4, True)


@pytest.mark.parametrize("words", [["--attributes", "input"], ["--durations", "input", "--weights", "input"],
                                   ["--attributes", "t.csv"], ["--attributes", "input", "--relabel", 3]])
@pytest.mark.parametrize("rows, least", [("A,B,5,1\nA,B,2,1\nB,A,1,10\nC,D,4,2\n", 10 + 3 + 8 + 8),
                                         ("A,B,5,1\nB,A,2,1\n", 2 + 7)])
def test_each_row_is_a_transfer(tmp_path, words, rows, least):
    write(tmp_path, "from,to,duration,weight\n" + rows, "t.csv")
    done = run("solve", "t.csv", "--color", "edges", *words, "-o", "s.csv", "--json", cwd=tmp_path)
    assert json.loads(done.stdout)["sum"] == least and "warning" not in done.stderr
    assert sorted((row["source"], row["target"], str(int(row["finish"]) - int(row["start"])))
                  for row in csv.DictReader((tmp_path / "s.csv").open())) == sorted(tuple(row.split(",")[:3])
                                                                                    for row in rows.split())
    assert run_json("verify", "t.csv", "s.csv", "--color", "edges", *words, cwd=tmp_path)["sum"] == least


def test_every_output_has_the_times_and_reads_back(tmp_path):
    table = "job,title,duration,weight\na,=Link <b>,5,1\nb,Fetch,2,1\nc,,4,1\n"
    rules = [tmp_path / "g.csv", "--attributes", tmp_path / "jobs.csv"]
    for name in ("s.csv", "s.tsv", "s.xlsx", "s.json", "s.sol"):
        solve(tmp_path, table, "-o", tmp_path / name, "--by-slot", tmp_path / "by.csv", "--report", tmp_path / "r.html")
        for written in (name, "by.csv"):
            assert run_json("verify", rules[0], tmp_path / written, *rules[1:])["sum"] == 15
        assert run_json("solve", *rules, "--initial", tmp_path / name)["sum"] == 15
    assert list(csv.reader((tmp_path / "s.csv").open()))[:2] == [["vertex", "color", "start", "finish"],
                                                                 ["a", "3", "2", "7"]]
    assert list(openpyxl.load_workbook(tmp_path / "s.xlsx").active.values)[:2] == [
        ("vertex", "title", "color", "start", "finish"), ("a", "=Link <b>", 3, 2, 7)]
    assert re.search(r"<title>a, =Link &#60;b&#62;: 2 to 7</title>", (tmp_path / "r.html").read_text())


@pytest.mark.parametrize("solution, code, words", [
    ("job,start\na,3\nb,1\nc,8\n", 0, "sum 23"), ("job,start,end\na,2,7\nb,0,2\nc,2,6\n", 0, "sum 15"),
    ("vertex,color,start,finish\na,3,4,7\nb,1,0,2\nc,3,2,6\n", 2, "s.csv:2: the start is 4"),
    ("job,start,end\na,2,7\nb,0,3\nc,2,6\n", 2, "s.csv:3: the finish is 3"),
    ("a 2\nb 1\nc 3\n", 1, "a and b conflict, but they run from 1 to 6 and from 0 to 2"),
    ("a 3\nb 1\nc 10\n", 1, "c finishes at 13, after its deadline at 12"),
    ("a 5\nb 10\nc 1\n", 1, "c starts at 0, before its release at 2")])
def test_verify_takes_starts_and_tells_faults_in_times(tmp_path, solution, code, words):
    done = run("verify", write(tmp_path, ABC, "g.csv"), write(tmp_path, solution, "s.csv"), "--attributes",
               write(tmp_path, HEAD + "a,5,,\nb,2,,\nc,4,2,12\n", "jobs.csv"), code=code)
    assert words in done.stdout + done.stderr


def test_a_state_folder_keeps_a_schedule_and_its_bound_for_the_same_jobs_only(tmp_path):
    case = Jobs(tmp_path, ("weights", "before"), 1, count=80, density=0.2, durations=range(1, 500))
    words = ["solve", case.graph, *case.words, "--state", tmp_path / "state", "-j", 1]
    first, second = run_json(*words, "--work-limit", 1000000), run_json(*words, "--work-limit", 1000)
    assert second["sum"] <= first["sum"] and second["lower_bound"] >= first["lower_bound"]
    case.words[1].write_text(case.words[1].read_text().replace("\n1,", "\n1,1", 1))
    assert "other weights or rules" in run(*words, code=2).stderr
