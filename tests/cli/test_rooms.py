"""Rooms, and the sheets that are pinned up and edited."""
import csv
import datetime
import random
import shutil
from collections import Counter

import openpyxl
import pytest
from program import ROOT, run, run_json, write

QUICK = ("--deterministic", "-j", 1, "--work-limit", 300000)
RULES = ("-p", "exams.json")


@pytest.fixture
def office(tmp_path, monkeypatch):
    """The manual's example, solved into a workbook."""
    shutil.copytree(ROOT / "docs/examples", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return run_json("solve", "enrolments.csv", *RULES, *QUICK, "-o", "timetable.xlsx")


def sheet(name, path="timetable.xlsx"):
    headings, *rows = openpyxl.load_workbook(path)[name].values
    return [dict(zip(headings, row)) for row in rows]


def verify_edited(name, row, code, **cells):
    book = openpyxl.load_workbook("timetable.xlsx")
    headings = [cell.value for cell in book[name][1]]
    for heading, value in cells.items():
        book[name].cell(row + 2, headings.index(heading.replace("_", " ")) + 1).value = value
    book.save("edited.xlsx")
    return run("verify", "enrolments.csv", "edited.xlsx", *RULES, code=code).stderr


def test_each_student_is_told_a_seat_that_exists(office):
    sittings = sheet("By student")
    assert {(row["student"], row["exam"])
            for row in sittings} == set(map(tuple, list(csv.reader(open("enrolments.csv")))[1:]))
    assert Counter((row["exam"], row["room"]) for row in sittings) == {(row["exam"], row["room"]): row["seats"]
                                                                       for row in sheet("By room")}
    seats = {row["room"]: int(row["seats"]) for row in csv.DictReader(open("rooms.csv"))}
    assert all(heads <= seats[room]
               for (_, room), heads in Counter((row["slot"], row["room"]) for row in sittings).items())
    assert all((";" in row["room"]) == (row["students"] > max(seats.values())) for row in sheet("By exam"))


def test_sheets_have_real_dates_and_print_one_page_wide(office):
    minutes = {row["exam"]: int(row["minutes"]) for row in csv.DictReader(open("exams.csv"))}
    for name in ("By exam", "By slot", "By student", "By room", "By staff"):
        for row in sheet(name):
            start, end = (datetime.datetime.combine(row["date"], row[edge]) for edge in ("start", "end"))
            assert row["title"] and row["weekday"] == f"{start:%A}"
            assert end - start == datetime.timedelta(minutes=minutes[row["exam"]])
    for page in openpyxl.load_workbook("timetable.xlsx"):
        assert page.sheet_properties.pageSetUpPr.fitToPage and page.page_setup.fitToHeight == 0
        assert page.print_title_rows


@pytest.mark.parametrize("flag, name",
                         [("-o", "t.xlsx"), ("-o", "t.csv"), ("-o", "t.json"), ("-o", "t.sol"), ("--by-exam", "e.csv"),
                          ("--by-slot", "s.tsv"), ("--by-room", "r.csv")])
def test_rooms_come_back_from_each_output(office, flag, name):
    run("solve", "enrolments.csv", *RULES, "--initial", "timetable.xlsx", "-t", 0, flag, name)
    first, again = (run_json("solve", "enrolments.csv", *RULES, "--initial", path, "--repair", *QUICK)
                    for path in ("timetable.xlsx", name))
    assert (again["coloring"], again["rooms"]) == (first["coloring"], first["rooms"])
    assert run_json("verify", "enrolments.csv", name, *RULES)["spread"] == office["spread"]


def test_an_edit_of_the_first_sheet_is_checked(office):
    exams = sheet("By exam")
    large = next(i for i, row in enumerate(exams) if 25 < row["students"] <= 40)
    verify_edited("By exam", large, 0)
    assert "Seminar Room" in verify_edited("By exam", large, 1, room="Seminar Room")
    assert "Attic" in verify_edited("By exam", large, 2, room="Attic")
    assert "edited.xlsx" in verify_edited("By exam", large, 2, date=datetime.datetime(2031, 6, 30))


@pytest.mark.parametrize("name", ["By slot", "By student", "By room", "By staff", "Room grid"])
def test_an_edit_of_a_further_sheet_is_refused(office, name):
    assert name in verify_edited(name, 0, 2, start=datetime.time(7))


def test_verify_lists_all_who_have_a_clash(office):
    slot = {row["exam"]: row["slot number"] for row in sheet("By exam")}
    rooms = {row["exam"]: row["room"] for row in sheet("By exam")}
    slot["Probability"] = slot["Calculus"]
    with open("moved.csv", "w") as file:
        csv.writer(file).writerows([("exam", "slot number", "room"),
                                    *((exam, slot[exam], rooms[exam]) for exam in slot)])
    sittings = Counter((row["student"], slot[row["exam"]]) for row in sheet("By student"))
    done = run("verify", "enrolments.csv", "moved.csv", *RULES, code=1)
    clashing = [student for (student, _), count in sittings.items() if count > 1]
    assert len(clashing) > 5 and all(student in done.stdout + done.stderr for student in clashing)


def test_each_alternative_is_valid_and_costs_what_it_says(office):
    exams, offers = sheet("By exam"), [row for row in sheet("Alternatives") if row["other slot"] != "none"]
    assert len(offers) > 10 and max(Counter(row["exam"] for row in offers).values()) == 3
    for offer in offers[::3]:
        with open("moved.csv", "w") as file:
            csv.writer(file).writerows([("exam", "slot", "room"), *(
                (row["exam"], *((offer["other slot"], offer["room"]) if row["exam"] == offer["exam"]
                                else (row["slot"], row["room"]))) for row in exams)])
        assert run_json("verify", "enrolments.csv", "moved.csv",
                        *RULES)["spread"]["cost"] == office["spread"]["cost"] + offer["extra cost"]


def test_a_repair_lists_its_moves(office, tmp_path):
    before = {row["exam"]: row for row in sheet("By exam")}
    closed = write(tmp_path, "room,from,to\nSeminar Room,2031-01-01,2031-12-31\n", "closed.csv")
    run("solve", "enrolments.csv", *RULES, "--forbidden", closed, "--initial", "timetable.xlsx", "--repair", *QUICK,
        "-o", "mended.xlsx")
    changed = {(row["exam"], before[row["exam"]]["slot"], row["slot"], row["room"])
               for row in sheet("By exam", "mended.xlsx")
               if (row["slot"], row["room"]) != (before[row["exam"]]["slot"], before[row["exam"]]["room"])}
    assert changed and {(row["exam"], row["from"], row["to"], row["to room"])
                        for row in sheet("Moves", "mended.xlsx")} == changed


def test_a_conference_has_a_grid_with_talks_that_nobody_chose(tmp_path):
    titles = {"T1": "Graphs", "T2": "Bounds", "T3": "Heuristics", "T4": "Unloved"}
    run("solve", write(tmp_path, "attendee,talk\nAnn,T1\nAnn,T2\nBo,T2\nBo,T3\n", "wishes.csv"),
        "--attributes",
        write(tmp_path, "talk,title\n" + "".join(f"{talk},{title}\n" for talk, title in titles.items()), "talks.csv"),
        "--slots", write(tmp_path, "start,end\n09:00,10:00\n10:00,11:00\n", "slots.csv"), "--exams-per-room", 1,
        "--rooms", write(tmp_path, "room,seats\nRed,5\nBlue,5\n", "rooms.csv"), *QUICK, "-o", tmp_path / "plan.xlsx")
    grid = {frozenset((row["Red"], row["Blue"])) for row in sheet("Room grid", tmp_path / "plan.xlsx")}
    assert grid == {frozenset(("T1: Graphs", "T3: Heuristics")), frozenset(("T2: Bounds", "T4: Unloved"))}


@pytest.mark.parametrize("seed", range(3))
def test_a_planted_timetable_in_many_tight_rooms_is_found(tmp_path, seed):
    chance = random.Random(seed)
    seats = [chance.randint(20, 90) for _ in range(40)]
    planted = [[size for room in seats for part in [chance.randint(5, room - 10)]
                for size in (part, room * 9 // 10 - part)] for _ in range(6)]
    rows = [f"S{student},E{slot}x{exam}\n" for slot, sizes in enumerate(planted)
            for students in [iter(chance.sample(range(20000), sum(sizes)))]
            for exam, size in enumerate(sizes) for _, student in zip(range(size), students)]
    result = run_json("solve", write(tmp_path, "student,exam\n" + "".join(rows), "e.csv"), "--max-colors", 14,
                      "--objective", "spread",
                      "--rooms", write(tmp_path, "room,seats\n" + "".join(f"R{i},{size}\n" for i,
                                                                          size in enumerate(seats)), "rooms.csv"),
                      "--deterministic", "-j", 1, "--work-limit", 3000000)
    loads = Counter()
    for slot, parts in zip(result["coloring"], result["rooms"]):
        loads[slot, int(parts[0]["room"][1:])] += parts[0]["seats"]
    assert loads.total() == len(rows) and all(load <= seats[room] for (_, room), load in loads.items())


@pytest.mark.parametrize("seats", ["", "n/a", "about 40"])
def test_a_room_without_a_number_of_seats_is_refused(tmp_path, seats):
    rooms = write(tmp_path, f"room,seats\nMain Hall,{seats}\nGym,25\n", "rooms.csv")
    message = run("info", ROOT / "docs/examples/enrolments.csv", "--max-colors", 9, "--rooms", rooms, code=2).stderr
    assert "rooms.csv:2: expected a number of seats" in message
