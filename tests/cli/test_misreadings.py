"""Files that are easily taken for another graph."""
import datetime
import json

import networkx
import numpy
import openpyxl
import pytest
from program import run, write
from readings import (COURSES, assert_reads_as, assert_right_or_offered, conflicts, enrolments, is_read_as, named_graph,
                      offers)

GRAPH = named_graph(3)
NUMBERED = named_graph(4, list(range(1, 15)))
TAKEN = enrolments(5)


def lines(rows, between=","):
    return "".join(between.join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize("headings", ["Name,Student ID,Course", "student name,id,exam", "First name,Matric no,Module"])
def test_namesakes_are_told_apart_by_their_ids(tmp_path, headings):
    rows = [(f"Name{int(student[1:]) % 4}", student, course) for student, own in TAKEN.items() for course in own]
    assert_reads_as(write(tmp_path, headings + "\n" + lines(rows), "a.csv"), conflicts(TAKEN))


def test_titles_of_two_words_are_no_edges(tmp_path):
    assert_right_or_offered(write(tmp_path, "Summer term\nDraft two\n\n" + lines(GRAPH.edges, " "), "a.txt"), GRAPH)


def test_a_line_of_counts_is_no_student(tmp_path):
    taken = enrolments(6, [f"{exam:04}" for exam in range(1, 13)], 40)
    text = f"12 {len(taken)}\n" + lines(taken.values(), " ")
    assert_right_or_offered(write(tmp_path, text, "a.stu"), conflicts(taken))


def test_edges_with_letters_above_numbers_are_no_titles(tmp_path):
    graph = networkx.Graph([("101A", "102B"), ("103A", "104B"), *NUMBERED.edges])
    assert_right_or_offered(write(tmp_path, lines(graph.edges), "a.csv"), graph)


def test_none_in_a_list_is_a_course_and_no_exams_is_not(tmp_path):
    taken = TAKEN | {"S100": ["None", "Latin"], "S101": ["Botany", "None"], "S102": []}
    rows = ((student, ";".join(own) or "No exams") for student, own in taken.items())
    assert_reads_as(write(tmp_path, "student,courses\n" + lines(rows), "a.csv"), conflicts(taken))


@pytest.mark.parametrize("text", [
    "".join(f"edge({u},{v}).\n" for u, v in NUMBERED.edges),
    "".join(f"vertex({v}).\n" for v in NUMBERED) + "".join(f"edge({u}, {v}).\n" for u, v in NUMBERED.edges)])
def test_facts_are_no_names(tmp_path, text):
    assert_right_or_offered(write(tmp_path, text, "a.lp"), NUMBERED)


def test_semicolons_inside_a_cell_do_not_separate_cells(tmp_path):
    rows = ((student, 2, ";".join(own + own[:1] * 3)) for student, own in TAKEN.items())
    assert_reads_as(write(tmp_path, "student,year,courses\n" + lines(rows), "a.csv"), conflicts(TAKEN))


@pytest.mark.parametrize("text", [repr(numpy.array(NUMBERED.edges)), repr(NUMBERED.edges),
                                  "[" + ", ".join(f"(np.int64({u}), np.int64({v}))" for u, v in NUMBERED.edges) + "]"])
def test_what_python_prints(tmp_path, text):
    assert_reads_as(write(tmp_path, text, "a.txt"), NUMBERED)


def test_very_long_rows_are_no_edges(tmp_path):
    path = write(tmp_path, lines([f"n{row}_{i}" for i in range(30000)] for row in range(6)), "a.csv")
    run("info", path, code=2)


def workbook(folder, rows):
    book = openpyxl.Workbook(iso_dates=True)
    book.active.append(["student", "exam"])
    for row, (student, value, shape) in enumerate(rows, 2):
        book.active.append([student, value])
        book.active.cell(row, 2).number_format = shape
    book.save(folder / "a.xlsx")
    return folder / "a.xlsx"


@pytest.mark.parametrize("cells, names", [
    ([(101, '"CS"000'), (101, '"MA"000')], ("CS101", "MA101")),
    ([(1.5, "[h]:mm"), (0.25, "[h]:mm")], ("36:00", "6:00")),
    ([(48000, "ddd"), (48001, "dddd")], ("Sun", "Monday")),
    ([(datetime.date(2031, 6, day), "yyyy-mm-dd") for day in (1, 2)], ("2031-06-01", "2031-06-02"))])
def test_cells_of_a_workbook_are_read_as_shown(tmp_path, cells, names):
    assert_reads_as(workbook(tmp_path, [("Ann", *cell) for cell in cells]), networkx.Graph([names]))


def test_a_refusal_shows_the_columns_and_the_members(tmp_path):
    rows = ((student, f"P{i}", course, "R1") for student, own in TAKEN.items() for i, course in enumerate(own))
    told = run("info", write(tmp_path, "student,exam,course,room\n" + lines(rows), "a.csv"), code=2).stderr
    assert "1 student: S001, S002, ... (26 different)" in told and "4 room: R1 (1 different)" in told
    document = {"rooms": ["R1", "R2"], "sets": list(TAKEN.values()), "slots": [1, 2, 3]}
    assert "rooms: 2 items" in run("info", write(tmp_path, json.dumps(document), "a.json"), code=2).stderr


def test_near_namesakes_need_a_choice(tmp_path):
    path = write(tmp_path, "source,target\n" + lines(GRAPH.edges) + f"latin,{COURSES[0]}\n", "a.csv")
    assert "--spellings merge" in run("info", path, code=2).stderr and offers(path) == []
    assert_reads_as(path, networkx.Graph([*GRAPH.edges, ("Latin", COURSES[0])]), "--spellings", "merge")
    assert_reads_as(path, networkx.Graph([*GRAPH.edges, ("latin", COURSES[0])]), "--spellings", "keep")


@pytest.mark.parametrize("modulus", [5, 997])
def test_a_number_for_each_vertex_is_no_graph(tmp_path, modulus):
    path = write(tmp_path, lines((v, v * v % modulus) for v in range(40)))
    assert "a label or an amount" in run("info", path, code=2).stderr


def test_a_problem_line_needs_no_word(tmp_path):
    text = f"p 15 {NUMBERED.size()}\n" + lines((("e", *edge) for edge in NUMBERED.edges), " ")
    assert is_read_as(write(tmp_path, text, "a.txt"), networkx.compose(NUMBERED, networkx.empty_graph([15])))


def test_a_pointer_is_not_its_file(tmp_path):
    pointer = write(tmp_path, "version https://git-lfs.github.com/spec/v1\noid sha256:0f\nsize 12\n", "a.xlsx")
    assert "git lfs pull" in run("info", pointer, code=2).stderr


@pytest.mark.parametrize("pattern, between", [("{} {}\n", " "), ("{}: {}.\n", ", ")])
def test_a_count_above_lists_of_names_is_no_vertex(tmp_path, pattern, between):
    text = f"{len(GRAPH)}\n" + "".join(pattern.format(v, between.join(GRAPH[v])) for v in GRAPH)
    assert_right_or_offered(write(tmp_path, text, "a.txt"), GRAPH)


def test_the_records_under_tasks_are_the_vertices(tmp_path):
    tasks = [{"name": course, "staff": f"Tutor {i % 9}", "groups": [f"Year {i % 4}"]}
             for i, course in enumerate(COURSES)]
    years = conflicts({year: COURSES[year::4] for year in range(4)})
    assert_right_or_offered(write(tmp_path, json.dumps({"title": "Finals", "tasks": tasks}), "a.json"), years)


@pytest.mark.parametrize("gap, names", [("NA", COURSES), ("NA", [f"CS{100 + i}" for i in range(12)]), ("", COURSES)])
def test_gaps_that_pad_a_long_table_are_no_course(tmp_path, gap, names):
    taken = enrolments(7, names)
    rows = ((student, course) for student, own in taken.items() for course in (own + [gap] * 3)[:4])
    assert_reads_as(write(tmp_path, "student,course\n" + lines(rows), "a.csv"), conflicts(taken))


def test_the_names_of_the_rows_are_no_remarks(tmp_path):
    text = "B,C,D,exam\n1,0,1,A\n0,1,0,B\n0,0,1,C\n"
    assert "looks like a matrix" in run("info", write(tmp_path, text, "a.csv"), code=2).stderr


def test_a_gap_in_the_first_of_several_courses_is_no_merged_cell(tmp_path):
    rows = ((*(own + [""] * 3)[3::-1], student) for student, own in TAKEN.items())
    text = "Course 4,Course 3,Course 2,Course 1,Student\n" + lines(rows)
    assert_reads_as(write(tmp_path, text, "a.csv"), conflicts(TAKEN))


def test_a_list_of_students_has_no_conflicts(tmp_path):
    rows = ((student, COURSES[i % 7], COURSES[i % 5], 2) for i, student in enumerate(TAKEN))
    path = write(tmp_path, "student_id,first_name,last_name,year\n" + lines(rows), "a.csv")
    run("info", path, code=2)


def test_a_counted_section_of_points_is_no_edges(tmp_path):
    points = [(100 + 37 * v % 90, 200 + 53 * v % 90) for v in NUMBERED]
    assert_right_or_offered(write(tmp_path, lines([[len(points)], *points, *NUMBERED.edges], " "), "a.txt"), NUMBERED)
