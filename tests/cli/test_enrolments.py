"""Who takes what."""
import json
import resource

import networkx
import pandas
import pytest
from program import SANITIZED, run, run_json, write
from readings import assert_reads_as, is_read_as, assert_right_or_offered, conflicts, enrolments, refusal

TAKEN = enrolments(1)
GRAPH = conflicts(TAKEN)
PAIRS = pandas.DataFrame([(s, c) for s, courses in TAKEN.items() for c in courses], columns=["student", "course"])
CROSSTAB = pandas.crosstab(PAIRS.student, PAIRS.course)
WIDE = pandas.DataFrame.from_dict(TAKEN, "index").rename(columns=lambda i: f"Course {i + 1}").rename_axis("Student")
BY_COURSE = PAIRS.groupby("course").student.agg(list).rename("students")

WRITERS = {
    "long": lambda: PAIRS.to_csv(index=False),
    "long with index": lambda: PAIRS.to_csv(),
    "long, reversed": lambda: PAIRS[["course", "student"]].to_csv(index=False, sep="\t"),
    "long with blanks": lambda: PAIRS.to_csv(index=False, sep=" "),
    "long with repeats": lambda: pandas.concat([PAIRS, PAIRS]).to_csv(index=False),
    "registrar": lambda: pandas.DataFrame({
        "Term": "Fall", "Student ID": PAIRS.student, "Student Name": "Lee, A.", "CourseCode": PAIRS.course,
        "Course Title": PAIRS.course + " I", "Exam date": "2025-06-01", "Credits": 0}).to_csv(index=False),
    "merged cells": lambda: PAIRS.assign(student=PAIRS.student.mask(PAIRS.student.duplicated())).to_csv(index=False),
    "wide": lambda: WIDE.to_csv(),
    "wide from R": lambda: WIDE.to_csv(na_rep="NA"),
    "list in a cell": lambda: "Name,Exams\n" + "".join(f"{s},{';'.join(c)}\n" for s, c in TAKEN.items()),
    "python list in a cell": lambda: pandas.DataFrame(TAKEN.items(), columns=["pupil", "subjects"]).to_csv(),
    "a list without its owner": lambda: "Name,Exams\n" + "".join(
        f'{s.replace("S007", "")},"{", ".join(c)}"\n' for s, c in TAKEN.items()),
    "spilling list": lambda: "student,courses\n" + "".join(f"{s},{','.join(c)}\n" for s, c in TAKEN.items()),
    "students in a cell": lambda: BY_COURSE.str.join(", ").to_csv(),
    "incidence": lambda: CROSSTAB.to_csv(),
    "incidence of crosses": lambda: CROSSTAB.replace({0: "", 1: "x"}).to_csv(),
    "incidence with totals": lambda: pandas.crosstab(PAIRS.student, PAIRS.course, margins=True).to_csv(),
    "incidence, transposed": lambda: CROSSTAB.T.to_csv(),
    "melted incidence": lambda: CROSSTAB.stack().rename("count").to_csv(),
    "records": lambda: PAIRS.to_json(orient="records"),
}


@pytest.mark.parametrize("name", WRITERS)
def test_each_shape_gives_the_conflict_graph(tmp_path, name):
    path = write(tmp_path, WRITERS[name](), "data")
    assert_reads_as(path, GRAPH)
    assert run_json("info", path)["groups"] == len(TAKEN)


@pytest.mark.parametrize("text, flags", [
    (PAIRS.to_csv(index=False, header=False), "--format memberships"),
    (PAIRS.set_axis(["who", "what"], axis=1).iloc[:, ::-1].to_csv(), "--format memberships --columns who,what"),
    (WIDE.to_csv(header=False), "--format memberships"),
    (WIDE.to_csv(header=False, index=False), "--format groups"),
    (CROSSTAB.to_csv(index=False), "--format incidence"),
    (json.dumps(TAKEN), "--format memberships"),
    (json.dumps(list(TAKEN.values())), "--format groups")])
def test_without_headings_the_flag_is_named_and_settles_it(tmp_path, text, flags):
    path = write(tmp_path, text, "data")
    assert_reads_as(path, GRAPH, *flags.split())
    if "--columns" not in flags:
        assert_right_or_offered(path, GRAPH)


def test_toronto_and_itc_files_say_what_they_hold(tmp_path):
    taken = enrolments(2, [f"{i:04}" for i in range(1, 31)], 1500)
    path = write(tmp_path, "".join(" ".join(exams) + " \n" for exams in taken.values()), "x.stu")
    told = "30 exams, in conflict when they share one of 1,501 students"
    assert assert_reads_as(path, conflicts(taken))["description"] == told
    assert told in run("info", path).stdout and told in run("solve", path, "-t", 0).stderr.splitlines()[0]
    assert_reads_as(path.rename(tmp_path / "renamed.txt"), conflicts(taken))
    assert "use the .stu" in refusal(tmp_path, "0001 3\n0002 5\n", "x.crs")
    text = "[Exams:3]\n120, 5, 8\n90, 8\n60\n[Periods:2]\n01:06:2020, 09:00:00, 120, 0\n"
    text += "01:06:2020, 14:00:00, 120, 0\n"
    assert "lacks the rooms" in refusal(tmp_path, text, "data")
    text += "[Rooms:1]\n9, 0\n[InstitutionalWeightings]\nTWOINAROW, 7\nTWOINADAY, 5\nPERIODSPREAD, 5\n"
    text += "NONMIXEDDURATIONS, 10\nFRONTLOAD, 1, 1, 5\n"
    assert is_read_as(write(tmp_path, text, "data"), networkx.Graph({0: [1], 2: []}))
    assert "cut off" in refusal(tmp_path, "[Exams:3]\n120, 5, 8\n", "data")


@pytest.mark.parametrize("header", ["user,item", "author,paper"])
def test_two_kinds_of_thing_may_be_enrolments_or_edges(tmp_path, header):
    path = write(tmp_path, header + "\n" + PAIRS.to_csv(index=False, header=False), "g.csv")
    for graph in (GRAPH, networkx.Graph(PAIRS.values.tolist())):
        assert_right_or_offered(path, graph)
    assert_reads_as(write(tmp_path, PAIRS.to_csv(index=False, header=["source", "target"]), "g.csv"), graph)


def test_two_things_that_could_be_scheduled_need_a_choice(tmp_path):
    text = "student,course,exam\nAnn,Art,E1\nAnn,Art,E2\nBob,Law,E2\nBob,Art,E1\n"
    assert all(f"--columns 1,{column}" in refusal(tmp_path, text, "g.csv") for column in (2, 3))
    assert_reads_as(tmp_path / "g.csv", networkx.path_graph(["E1", "E2"]), "--columns", "exam,student")


def test_groups_are_cliques_for_the_first_bound(tmp_path):
    """The rows and columns of a board, in an order in which greedy cliques are small."""
    cells = [[f"c{(row * 31 + column) * 7919 % 961}" for column in range(31)] for row in range(31)]
    blocks = [line[i:i + 3] + other[i:i + 3] for line, other in zip(cells, cells[1:]) for i in range(0, 30, 3)]
    path = write(tmp_path, "".join(" ".join(group) + "\n" for group in blocks + cells), "data")
    result = run_json("solve", path, "--format", "groups", "-t", 0)
    assert (result["lower_bound"], result["colors_lower_bound"]) == (31 * 31 * 16, 31)


@pytest.mark.skipif(SANITIZED, reason="the sanitizers reserve more address space than the cap")
def test_a_group_whose_edges_cannot_fit_is_refused_before_they_are_made(tmp_path):
    path = write(tmp_path, "student,exam\n" + "".join(f"all,e{i}\n" for i in range(50000)), "g.csv")
    done = run("info", path, code=2, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30)))
    assert "the largest has 50000 members, and makes 1249975000" in done.stderr


@pytest.mark.parametrize("margins", [False, True])
def test_a_count_over_one_does_not_cost_an_exam_its_column(tmp_path, margins):
    """As R writes table(student, exam), with and without addmargins."""
    rows = {"s1": [1, 1, 0, 0], "s2": [0, 2, 1, 0], "s3": [0, 0, 1, 1], "s4": [0, 1, 1, 0], "s5": [1, 0, 0, 0]}
    names = ["Exam C", "Exam D", "Exam E", "Exam F"]
    if margins:
        rows = {name: [*row, sum(row)] for name, row in (rows | {"Sum": list(map(sum, zip(*rows.values())))}).items()}
    text = ",".join(f'"{name}"' for name in ["", *names, *["Sum"] * margins]) + "\n"
    text += "".join(f'"{name}",' + ",".join(map(str, row)) + "\n" for name, row in rows.items())
    found = run_json("info", write(tmp_path, text, "table.csv"))["graph"]
    assert (found["vertices"], found["edges"]) == (4, 3)
