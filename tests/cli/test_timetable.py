"""The calendar, the side tables, the messages and the hand-outs of a timetable."""
import csv
import json

import openpyxl
import pytest
from program import run, run_json, write

ENROLMENTS = "student,exam\nAnn,Logic\nAnn,Optics\nBo,Optics\nBo,007\nCy,007\nCy,=Art\nDi,Logic\nDi,<b>\n"
SLOTS = "name,day,seats\nMon am,Mon,9\nMon pm,Mon,9\nTue am,Tue,9\nTue pm,Tue,9\nWed am,Wed,9\n"
QUICK = ("--deterministic", "-j", 1, "--work-limit", 20000)


@pytest.fixture
def term(tmp_path):
    return write(tmp_path, ENROLMENTS, "e.csv"), "--slots", write(tmp_path, SLOTS, "slots.csv")


@pytest.mark.parametrize("listed, colors", [("Tue am", {3}), ("Tue", {3, 4}), ("Mon-Tue", {1, 2, 3, 4}),
                                            ("Mon pm-Tue am", {2, 3}), ('"Mon am, Wed"', {1, 5}), ("2 4-5", {2, 4, 5})])
def test_lists_name_slots_days_and_ranges(tmp_path, term, listed, colors):
    table = write(tmp_path, f"exam,slots\nLogic,{listed}\n", "list.csv")
    for color in range(1, 6):
        other = color % 5 + 1
        solution = write(tmp_path, json.dumps({"Logic": color, "Optics": other, "007": color, "=Art": other,
                                               "<b>": other}), "s.json")
        run("verify", *term, solution, "--allowed", table, code=int(color not in colors))
        run("verify", *term, solution, "--forbidden", table, code=int(color in colors))


@pytest.mark.parametrize("flag, table, row, cause", [
    ("--slots", "name,day,seats\nA,Mon,5\nA,Mon,5\n", 3, "A"), ("--slots", "name,day,seats\nA,Mon,many\n", 2, "many"),
    ("--slots", "name,day,seats\nA,Mon,5\nB,Mon,-1\n", 3, "-1"),
    ("--forbidden", "Logic,Tue\nOptics,Sunset\n", 2, "Sun"),
    ("--allowed", "Logic,Tue\nOptics,Wed-Mon\n", 2, "Wed"),
    ("--relations", "Logic,before,Optics\nLogic,near,007\n", 2, "near"),
    ("--relations", "Logic,before,Optics\nLogic,apart,Latin\n", 2, "Latin"),
    ("--relations", "exam,relation,other\nLatin,before,Optics\n", 2, "Latin"),
    ("--relations", "Logic,before,Optics\nLogic,before,Logic\n", 2, "Logic")])
def test_a_bad_table_is_refused_with_its_row(tmp_path, term, flag, table, row, cause):
    message = run("info", *(term[:1] if flag == "--slots" else term), flag, write(tmp_path, table, "bad.csv"),
                  code=2).stderr
    assert f"bad.csv:{row}:" in message and cause in message.split("bad.csv")[1]


def test_a_total_is_no_slot_and_a_day_may_be_spelt_loosely(tmp_path, term):
    loose = write(tmp_path, SLOTS.replace("pm,Mon", "pm,mon.") + "Total,,45\n", "loose.csv")
    words = ("--same-day", 50, *QUICK)
    assert run_json("solve", *term[:2], loose, *words)["spread"] == run_json("solve", *term, *words)["spread"]


def test_rules_that_conflict_are_named(tmp_path):
    exams = ["Anatomy", "Botany", "Civics", "Drama", "Ecology"]
    graph = write(tmp_path, "student,exam\n" + "".join(f"S{i},{exams[i % 5]}\n" for i in range(1500))
                  + "T1,Zoology\nT1,Anatomy\n", "e.csv")
    slots = write(tmp_path, "name,seats\n" + "".join(f"P{i},700\n" for i in range(1, 7)), "s.csv")
    allowed = write(tmp_path, "".join(f"{exam},P1-P2\n" for exam in exams), "a.csv")
    done = run("solve", graph, "--slots", slots, "--allowed", allowed, "--json", *QUICK, code=4)
    reason = json.loads(done.stdout)["reason"]
    assert all(name in reason for name in [*exams, "P1", "P2"]) and "Zoology" not in reason


def test_a_circle_of_relations_is_named(tmp_path, term):
    circle = write(tmp_path, "Logic,before,007\n007,together,<b>\n<b>,before,Logic\n", "r.csv")
    message = run("solve", *term, "--relations", circle, *QUICK, code=4).stderr
    assert all(name in message for name in ("Logic", "007", "<b>")) and "Optics" not in message.split("exists")[1]


def test_too_few_slots_suggest_clashes_and_those_name_who_is_affected(term):
    assert "--clash" in run("solve", term[0], "--max-colors", 1, code=4).stderr
    result = run_json("solve", term[0], "--max-colors", 1, "--clash", 100, *QUICK)
    assert result["spread"]["cost"] == 400 and {row["group"] for row in result["affected"]} == {"Ann", "Bo", "Cy", "Di"}


def test_verify_names_a_student_with_the_clash(tmp_path, term):
    solution = write(tmp_path, json.dumps({"Logic": 1, "Optics": 2, "007": 2, "=Art": 1, "<b>": 2}), "s.json")
    done = run("verify", *term, solution, code=1)
    assert "Bo" in done.stdout + done.stderr


def test_warnings_about_what_was_probably_meant(tmp_path, term):
    assert "--sizes input" in run("info", term[0], "--capacity", 3).stderr
    timed = write(tmp_path, "student,exam,duration\nAnn,Logic,90\nAnn,Optics,60\nBo,Logic,90\n", "d.csv")
    assert "duration" in run("info", timed).stderr


def test_the_workbook_and_its_sheets_agree_and_read_back(tmp_path, term):
    book, page = tmp_path / "t.xlsx", tmp_path / "t.html"
    views = {name: tmp_path / f"{name}.csv" for name in ("exam", "slot", "student")}
    result = run_json("solve", *term, "--objective", "spread", *QUICK, "-o", book, "--report", page,
                      *(word for name, path in views.items() for word in (f"--by-{name}", path)))
    assert run_json("verify", *term, book, "--objective", "spread")["spread"] == result["spread"]
    sheets = [list(sheet.values) for sheet in openpyxl.load_workbook(book)]
    assert {row[0] for row in sheets[0][1:]} == {"Logic", "Optics", "007", "=Art", "<b>"}
    assert all(cell.data_type != "f" for sheet in openpyxl.load_workbook(book) for row in sheet for cell in row)
    for sheet, path in zip(sheets[:3], views.values(), strict=True):
        with path.open(encoding="utf-8-sig") as file:
            assert [[cell.lstrip("'") for cell in row] for row in csv.reader(file)] == [
                ["" if cell is None else str(cell) for cell in row] for row in sheet]
    assert "&#60;b&#62;" in page.read_text() and "Mon am" in page.read_text()


def test_a_json_output_is_json(tmp_path, term):
    run("solve", *term, *QUICK, "-o", tmp_path / "t.json")
    assert "Logic" in json.dumps(json.loads((tmp_path / "t.json").read_text()))
    run("verify", *term, tmp_path / "t.json")
