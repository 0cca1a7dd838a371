"""Weights and rules from the command line, checked without the program's help."""
import csv
import itertools
import json
import random
import re

import pytest
from program import PATH_4, dimacs, generate, run, run_json, write

EXAMS = "student,exam\n" + "".join(f"{student},{exam}\n" for student, exams in {
    "ann": "Math Art Law", "bob": "Math Art", "cy": "Math Greek", "di": "Math", "ed": "Greek Music"}.items()
    for exam in exams.split())
BRIEF = ("-j", 1, "--deterministic", "--work-limit", 300000)


@pytest.fixture
def exams(tmp_path):
    return write(tmp_path, EXAMS, "enrolments.csv")


def slots(result):
    return dict(zip(result["vertex_names"], result["coloring"]))


def table(folder, rows, name="rules.csv"):
    return write(folder, rows, name)


def test_head_counts_as_weights_and_sizes(exams):
    free = run_json("solve", exams, "--weights", "input")
    assert (free["sum"], free["optimal"]) == (4 + 2 * 2 + 3 + 2 * 2 + 1, True)
    tight = run_json("solve", exams, "--weights", "input", "--sizes", "input", "--capacity", 4)
    assert (tight["sum"], slots(tight)["Law"], slots(tight)["Music"], tight["optimal"]) == (4 + 8 + 6, 3, 3, True)


def test_each_reason_to_skip_methods_is_said_once(exams, tmp_path):
    words = ("solve", exams, "--weights", "input", "--report", tmp_path / "r.html")
    result = run_json(*words)
    skipped = {row["name"]: row["skipped"] for row in result["engines"] + result["provers"] if "skipped" in row}
    assert len(set(skipped.values())) < len(skipped)
    said = re.findall(r"Skipped (.*?): (.*)\.", (tmp_path / "r.html").read_text())
    assert len(said) == len(set(skipped.values()))
    assert {name: reason for names, reason in said for name in names.split(", ")} == skipped


def test_the_closing_table_lists_only_the_methods_that_mattered(tmp_path):
    done = run("solve", generate(tmp_path, "gnp", 200, 0.5), "--work-limit", 2000000, "--json")
    result = json.loads(done.stdout)
    rows = result["engines"] + result["provers"]
    listed = {row["name"] for row in rows if re.search(rf"^{row['name']} +\d", done.stderr, re.MULTILINE)}
    assert {row["name"] for row in rows if row["improvements"]} <= listed and len(listed) < len(rows) - 5


@pytest.mark.parametrize("rows", ["1,1 3\n2,2\n", "1,1-3\n2,2\n", "2 2\n1 1 3\n", "1;1,3\n2;2\n", "1 1,3\n2 2\n",
                                  "2,2\n1,1,3\n", "1\t1 3\n2\t2\n", "1: 1 3\n2: 2\n"])
def test_lists_need_no_heading(tmp_path, rows):
    result = run_json("solve", write(tmp_path, PATH_4), "--allowed", table(tmp_path, rows))
    assert result["coloring"] == [1, 2, 1, 2]


def test_the_last_line_bounds_the_objective(tmp_path):
    done = run("solve", write(tmp_path, PATH_4), "--objective", "colors", "-o", tmp_path / "s.sol")
    assert done.stdout == "sum 6, 2 colors, lower bound 2, optimal in colors\n"


@pytest.mark.parametrize("rows", [
    "exam,weight\nLaw,10\nArt,5\n", "Law 10\nArt 5\n", "Exam;Weight\r\nLaw;10.0\r\nArt;5\r\n",
    ",exam,weight\n0,Law,10\n1,Art,5\n", "weight\texam\n10\tLaw\n5\tArt\n", '{"Law": 10, "Art": 5}',
    "exam,weight\nLaw,10\nArt,5\n".encode("utf-16")])
def test_a_table_of_weights_as_people_write_it(exams, rows):
    assert run_json("solve", exams, "--weights", table(exams.parent, rows))["sum"] == 10 + 2 * 5 + 3 + 1 + 2


@pytest.mark.parametrize("rows", ["exam,slots\nMath,4 6-7\nLaw,1\n", 'Math,"4,6,7"\nLaw,1\n', "Math 4 6 7\nLaw 1\n"])
def test_lists_fix_vertices_and_may_leave_a_color_unused(exams, rows):
    result = run_json("solve", exams, "--allowed", table(exams.parent, rows))
    assert (slots(result)["Math"], slots(result)["Law"], result["sum"], result["last_color"]) == (4, 1, 10, 4)


@pytest.mark.parametrize("flag, rows, cause", [
    ("--weights", "Math,3\nLatin,2\n", "Latin"), ("--weights", "Math,3\nMath,2\n", "second time"),
    ("--weights", "Math,3\nArt,-2\n", "negative"), ("--weights", "Math,3\nArt,2.5\n", "scale"),
    ("--weights", "Math,3\nArt,9999999999999999999999\n", "overflow"), ("--sizes", "Math,3\nArt,many\n", "a size"),
    ("--allowed", "Math,3\nArt,\n", "empty list"), ("--allowed", "Math,3\nArt,0\n", "outside 1"),
    ("--allowed", "Math,3\nArt,5-2\n", "5-8")])
def test_a_bad_table_is_refused_with_its_row(exams, flag, rows, cause):
    output = write(exams.parent, "kept", "out.csv")
    message = run("solve", exams, flag, table(exams.parent, rows), "-o", output, code=2).stderr
    assert "rules.csv:2" in message and cause in message and output.read_text() == "kept"


def test_a_table_without_rows_gets_a_warning(exams):
    assert "no rows" in run("solve", exams, "--allowed", table(exams.parent, "exam,slots\n")).stderr


def test_what_a_graph_file_carries_is_used_only_when_asked_for(tmp_path):
    graph = write(tmp_path, PATH_4 + "n 2 10\nf 1 3\n")
    sums = [run_json("solve", graph, *flags)["sum"] for flags in ((), ("--weights", "input"), ("--allowed", "input"))]
    assert sums == [6, 15, 7]
    assert "carries no" in run("solve", write(tmp_path, PATH_4), "--weights", "input", code=2).stderr


@pytest.mark.parametrize("flags, rows, names", [
    (("--max-colors", 2), "", ("3 all conflict", "Math", "Art", "Law")),
    (("--allowed",), "Math,2\nGreek,2\n", ("Math", "Greek", "fixed to slot 2")),
    (("--allowed",), "Math,1 2\nArt,1 2\nLaw,1-2\n", ("may take only 2", "Law")),
    (("--sizes", "input", "--capacity", 3), "", ("Math", "size 4")),
    (("--max-colors", 4, "--capacity", 1), "", ("add up to 5", "only 4"))])
def test_an_impossible_problem_says_why_and_writes_nothing(exams, flags, rows, names):
    words = ("solve", exams, *flags, *([table(exams.parent, rows)] if rows else []), "-o", exams.parent / "out.csv")
    result = run_json(*words, code=4)
    assert (result["feasible"], result["stop_reason"], result["sum"]) == (False, "infeasible", None)
    assert all(name in result["reason"] for name in names) and result["reason"] in run(*words, code=4).stderr
    assert not (exams.parent / "out.csv").exists()


def test_finding_nothing_is_no_claim_that_nothing_exists(tmp_path):
    result = run_json("solve", generate(tmp_path, "gnp", 300, 0.5), "--max-colors", 25, *BRIEF, code=4)
    assert (result["feasible"], result["stop_reason"]) == (False, "work_limit") and "reason" not in result


def test_a_latin_square_with_holes_is_completed(tmp_path):
    order, chance = 9, random.Random(1)
    cells = list(itertools.product(range(order), repeat=2))
    edges = [f"e {u + 1} {v + 1}\n" for (u, a), (v, b) in itertools.combinations(enumerate(cells), 2)
             if a[0] == b[0] or a[1] == b[1]]
    given = {v: (row + column) % order + 1 for v, (row, column) in enumerate(cells) if chance.random() < 0.55}
    graph = write(tmp_path, f"p edge {len(cells)} {len(edges)}\n" + "".join(edges) +
                  "".join(f"f {v + 1} {color}\n" for v, color in given.items()))
    colors = run_json("solve", graph, "--allowed", "input", "--max-colors", order)["coloring"]
    assert max(colors) == order and all(colors[v] == color for v, color in given.items())
    assert all(colors[u - 1] != colors[v - 1] for u, v in dimacs(graph)[1])


def test_all_rules_hold_with_more_colors_than_a_window(tmp_path):
    graph, chance = generate(tmp_path, "gnp", 1500, 0.02), random.Random(2)
    amount = {v: chance.randrange(1, 20) for v in range(1, 1501)}
    amounts = table(tmp_path, "".join(f"{v} {size}\n" for v, size in amount.items()))
    lists = table(tmp_path, "".join(f"{v} {v % 50 + 1} 90-99\n" for v in range(1, 200)), "lists.txt")
    result = run_json("solve", graph, "--weights", amounts, "--sizes", amounts, "--capacity", 150, "--allowed", lists,
                      "--max-colors", 110, "-j", 2, "--deterministic", "--work-limit", 2000000)
    color = dict(enumerate(result["coloring"], 1))
    assert result["sum"] == sum(amount[v] * color[v] for v in color) < 1.05 * result["lower_bound"]
    assert all(color[u] != color[v] for u, v in dimacs(graph)[1]) and max(color.values()) <= 110
    assert all(color[v] == v % 50 + 1 or 90 <= color[v] <= 99 for v in range(1, 200))
    assert all(sum(amount[v] for v in color if color[v] == c) <= 150 for c in range(1, 111))


def test_verify_names_each_broken_rule(exams):
    solution = table(exams.parent, "Math,1\nArt,1\nLaw,5\nGreek,2\nMusic,3\n", "solution.csv")
    verdict = run_json("verify", exams, solution, "--max-colors", 4, "--sizes", "input", "--capacity", 5, "--allowed",
                       table(exams.parent, "Music,1\n"), code=1)
    assert verdict["fault_count"] == 4
    for words in (("Law", "last slot is 4"), ("Music", "allowed"), ("slot 1", "load of 6"), ("Math", "Art")):
        assert any(all(word in fault for word in words) for fault in verdict["faults"])


def test_a_repair_moves_one_exam_and_places_a_new_one(exams):
    published = table(exams.parent, "exam,slot\nMath,3\nArt,1\nLaw,2\nGreek,1\nMusic,3\n", "published.csv")
    assert run_json("solve", exams, "--initial", published, "--repair")["moves"] == 0
    exams.write_text(EXAMS + "di,Music\nfay,Latin\nfay,Art\n")
    run("solve", exams, "--initial", published, code=2)
    result = run_json("solve", exams, "--initial", published, "--repair", "--max-colors", 3)
    assert (result["moved"], result["fewest_moves"]) == ([{"vertex": "Music", "from": 3, "to": 2}], True)
    assert result["placed"] == [{"vertex": "Latin", "to": 2}]
    assert "Music: from 3 to 2" in run("solve", exams, "--initial", published, "--repair", "-o", published).stdout
    run("verify", exams, published)
    assert "--initial" in run("solve", exams, "--repair", code=2).stderr


@pytest.mark.parametrize("name", ["matches.csv", "matches.sol"])
def test_edges_are_named_by_their_ends(tmp_path, name):
    teams = ["Ajax", "Real Madrid", "Inter", "Porto"]
    graph = table(tmp_path, "home,away\n" + "".join(f"{a},{b}\n" for a, b in itertools.combinations(teams, 2)), "g.csv")
    assert run_json("solve", graph, "--color", "edges", "-o", tmp_path / name)["sum"] == 12
    assert run_json("verify", graph, tmp_path / name, "--color", "edges")["valid"]
    lines = [line for line in (tmp_path / name).read_text().splitlines() if not line.startswith("c ")]
    rows = list(csv.reader(lines, delimiter="," if name.endswith("csv") else " "))[-6:]
    assert len({(team, row[2]) for row in rows for team in row[:2]}) == 12
    derby = table(tmp_path, "Porto,Ajax,3\n")
    assert slots(run_json("solve", graph, "--color", "edges", "--allowed", derby))["Ajax -- Porto"] == 3


def test_distance_2(tmp_path):
    colors = run_json("solve", write(tmp_path, PATH_4), "--color", "distance-2")["coloring"]
    assert colors[0] == colors[3] == 1 and sorted(colors) == [1, 1, 2, 3]


def test_the_parameters_of_a_result_repeat_its_rules(exams):
    first = run_json("solve", exams, "--weights", "input", "--capacity", 1, "--max-colors", 5)
    again = run_json("solve", exams, "-p", table(exams.parent, json.dumps(first["params"]), "p.json"))
    assert first["sum"] == again["sum"] == 4 + 2 * 2 + 3 * 2 + 4 + 5


def test_the_report_shows_each_slot_against_the_capacity(exams):
    page = exams.parent / "report.html"
    run("solve", exams, "--weights", "input", "--sizes", "input", "--capacity", 4, "--report", page)
    assert "mean finishing slot is 1.80" in page.read_text()
    assert [page.read_text().count(f"<td>{load} / 4<") for load in (4, 2)] == [2, 1]
