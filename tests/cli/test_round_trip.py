"""Whatever solve writes, verify and --initial read."""
import csv
import io
import json
import os
import random
import zipfile

import openpyxl
import pytest
from program import PATH_4, SANITIZED, generate, run, run_json, write

NAMES = [" a", "a", "a ", "A", "007", "7", "7.0", "0", "1", "2", "-1", "1e3", "1,5", "2031-06-01", "9:00", "1/2", "=A1",
         "+x", "@x", "'007", "'", "''", '"', 'say "hi"', "a,b", "a;b", "a|b", "a\tb", "a\nb", "x\ry", "a b", "#1",
         "# x", "%", "c", "c 1", "s", "p", "NA", "None", "null", "TRUE", "x", "-", "Total", "exam", "slot", "day",
         "vertex", "color", "student", "source", "é", "日本", "\u00a0n", "_x0041_", "_x000D_", "<r>b</r>", "&amp;",
         "\x01", "\uffff", "[1]", "{}", "(1, 2)", "a -- b", "a: b", "```", "\\", "sep=;", "😀", " ", "x" * 300]
ENDINGS = {"-o": ["sol", "csv", "tsv", "json", "xlsx"], "--by-exam": ["csv", "tsv", "xlsx"],
           "--by-slot": ["csv", "xlsx"], "--by-student": ["csv", "xlsx"]}
BRIEF = ("--work-limit", 3000, "-j", 1, "--deterministic", "-q")


def quoted(rows):
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(rows)
    return text.getvalue()


def make_problem(folder, chance, kind):
    """Returns the words that name it."""
    names = chance.sample(NAMES, chance.choice([2, 3, 6, 20]))
    if kind in ("vertices", "edges"):
        pairs = [chance.sample(names, 2) for _ in names]
        graph = {"nodes": [{"id": name} for name in names], "links": [{"source": u, "target": v} for u, v in pairs]}
        return [write(folder, json.dumps(graph), "graph.json"), "--color", kind]
    rows = [(student, exam) for student in chance.sample(NAMES, 8) for exam in chance.sample(names, 2)]
    words = [write(folder, quoted([("student", "exam"), *rows]), "enrolments.csv"), "--format", "memberships",
             "--header", "yes"]
    if kind == "calendar":
        slots = [name for name in NAMES if name not in ("slot", "day", "Total", "7.0", " ")]
        days = chance.sample(slots, 4)
        rows = [(name, days[place // 3], 99) for place, name in enumerate(chance.sample(slots, 12))]
        words += ["--slots", write(folder, quoted([("name", "day", "seats"), *rows]), "slots.csv"), "--spread", "4,1"]
    return words


def coloring_from(problem, path):
    """A repair returns a whole coloring as it is."""
    result = run_json("solve", *problem, "--initial", path, "--repair", *BRIEF)
    assert result["moves"] == 0 and not result["placed"]
    return result["coloring"]


@pytest.mark.parametrize("kind", ["vertices", "edges", "enrolments", "calendar"])
@pytest.mark.parametrize("seed", range(int(os.environ.get("SUMCOLOR_ROUND_TRIPS", 1 if SANITIZED else 4))))
def test_every_output_gives_the_same_coloring_back(tmp_path, seed, kind):
    problem = make_problem(tmp_path, random.Random(f"{seed} {kind}"), kind)
    result = run_json("solve", *problem, *BRIEF)
    outputs = [write(tmp_path, run("solve", *problem, *BRIEF, *words, text=False).stdout, name)
               for name, words in (("printed", []), ("result", ["--json"]), ("streamed", ["--stream"]))]
    for flag, endings in ENDINGS.items():
        for ending in endings if flag != "--by-student" or kind in ("enrolments", "calendar") else ():
            outputs.append(tmp_path / f"{flag.lstrip('-')}.{ending}")
            run("solve", *problem, *BRIEF, flag, outputs[-1])
    for path in outputs:
        assert run_json("verify", problem[0], path, *problem[1:])["sum"] == result["sum"], path
        assert coloring_from(problem, path) == result["coloring"], path


def test_an_exam_without_students_is_on_the_students_sheet(tmp_path):
    graph = write(tmp_path, "[Exams:3]\n60, 1, 2\n60\n60, 2\n[Periods:0]\n", "g.exam")
    run("solve", graph, "--objective", "sum", "--by-student", tmp_path / "s.csv")
    assert run_json("verify", graph, tmp_path / "s.csv")["sum"] == 4


def test_the_clashes_are_no_coloring(tmp_path):
    problem = (generate(tmp_path, "myciel", 3), "--max-colors", 2, "--clash", 100)
    run("solve", *problem, *BRIEF, "--by-clash", tmp_path / "c.csv")
    assert "lists clashes" in run("verify", *problem, tmp_path / "c.csv", code=2).stderr


def test_a_workbook_has_the_view_that_its_sheets_refer_to(tmp_path):
    run("solve", write(tmp_path, PATH_4), "-o", tmp_path / "s.xlsx")
    assert b"<workbookView" in zipfile.ZipFile(tmp_path / "s.xlsx").read("xl/workbook.xml")


def test_a_sheet_goes_on_in_those_with_its_title_and_a_number(tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, vertices in (("By vertex", [1, 2]), ("By vertex 2", [3]), ("By vertex  3", [4]), ("By color", [1])):
        sheet = book.create_sheet(title)
        for row in [("vertex", "color"), *((vertex, 1 + vertex % 2) for vertex in vertices)]:
            sheet.append(row)
    book.save(tmp_path / "s.xlsx")
    assert run_json("verify", write(tmp_path, PATH_4), tmp_path / "s.xlsx")["sum"] == 6


@pytest.mark.parametrize("flag, name", [
    ("-o", "x.ods"), ("-o", "x.XLS"), ("-o", "x.sol.gz"), ("-o", "x.html"), ("--by-exam", "x.json"),
    ("--by-slot", "x.ods"), ("--report", "x.pdf"), ("--certificate", "x.xlsx")])
def test_a_format_that_is_not_written_is_refused(tmp_path, flag, name):
    old = write(tmp_path, "old", name)
    assert f"not as {old.suffix}" in run("solve", write(tmp_path, PATH_4), flag, old, code=2).stderr
    assert old.read_text() == "old"
