"""Dates and times as people write them, the rest between exams, and who is away when."""
import csv
import datetime
import json

import openpyxl
import pytest
from program import run, run_json, write

PAIR = "student,exam\nAnn,Logic\nAnn,Optics\n"
WEEK = "date,start,end\n" + "".join(f"2031-06-{day:02},09:00,12:00\n2031-06-{day:02},14:00,17:00\n"
                                    for day in (12, 13, 16, 19))
QUICK = ("--deterministic", "-j", 1, "--work-limit", 50000)


def verify(folder, slots, first, second, *words, code=0):
    return run("verify", write(folder, PAIR, "pair.csv"),
               write(folder, json.dumps({"Logic": first, "Optics": second}), "s.json"),
               "--slots", write(folder, slots, "slots.csv"), "--json", *words, code=code)


def cost(*words):
    return json.loads(verify(*words).stdout)["spread"]["cost"]


def times_of(folder, slots):
    """Two exams of one student fill a calendar of two slots."""
    run("solve", write(folder, PAIR, "pair.csv"), "--slots", slots, *QUICK, "--by-slot", folder / "out.csv")
    return [(row["weekday"], row["date"], row["start"], row["end"])
            for row in csv.DictReader((folder / "out.csv").open())]


FRIDAY_AND_MONDAY = [("Friday", "2031-06-13", "14:00", "17:00"), ("Monday", "2031-07-07", "09:00", "10:30")]


@pytest.mark.parametrize("table", [
    "date,start,end\n2031-07-07,09:00,10:30\n2031-06-13,14:00,17:00\n",
    "Date;Start time;End time\n13.06.2031;14.00;17.00\n7.7.2031;9.00;10.30\n",
    "date,from,to\n6/13/2031,2:00 PM,5:00 PM\n7/7/2031,9:00 AM,10:30 AM\n",
    "date,time\n13/06/31,2-5 pm\n07/07/31,9:00\u201310:30\n",
    "start,end\n2031-06-13T14:00:00,2031-06-13T17:00:00\n2031-07-07T09:00:00,2031-07-07T10:30:00\n",
    'day,start,minutes\n"Friday, 13th June 2031",14:00,180\n"Monday, July 7, 2031",9:00,90\n',
    "date,start,hours\n13-Jun-2031,1400,3\n07-Jul-2031,0900,1.5\n",
    "date,start,length\n20310613,14h00,3:00\n20310707,9h00,1h30\n",
    "Fri 13 Jun 2031 14:00-17:00\nMon 7 Jul 2031 09:00-10:30\n",
    "2031-06-13,14:00,17:00\n2031-07-07,09:00,10:30\n"])
def test_a_calendar_reads_alike_however_it_is_written(tmp_path, table):
    assert times_of(tmp_path, write(tmp_path, table, "slots.csv")) == FRIDAY_AND_MONDAY


@pytest.mark.parametrize("shown", ["dd/mm/yyyy", "mm-dd-yy", "ddd d mmm"])
def test_date_cells_of_a_workbook_are_dates_however_they_are_shown(tmp_path, shown):
    book = openpyxl.Workbook()
    book.active.append(["date", "start", "end"])
    book.active.append([datetime.date(2031, 6, 13), datetime.time(14), datetime.time(17)])
    book.active.append([datetime.date(2031, 7, 7), datetime.time(9), datetime.time(10, 30)])
    book.active["A2"].number_format = book.active["A3"].number_format = shown
    book.save(tmp_path / "slots.xlsx")
    assert times_of(tmp_path, tmp_path / "slots.xlsx") == FRIDAY_AND_MONDAY


def test_weekdays_settle_whether_the_day_comes_first(tmp_path):
    for weekdays, dates in ((("Mon", "Tue"), ["2031-06-02", "2031-06-03"]),
                            (("Thu", "Thu"), ["2031-02-06", "2031-03-06"])):
        table = "day,date,start,end\n{},02/06/2031,09:00,12:00\n{},03/06/2031,09:00,12:00\n".format(*weekdays)
        assert [row[1] for row in times_of(tmp_path, write(tmp_path, table, "slots.csv"))] == dates


@pytest.mark.parametrize("rows, cause", [
    ("02/06/2031,09:00,12:00\n03/06/2031,09:00,12:00", "2: '02/06/2031' could be 2031-06-02 or 2031-02-06"),
    ("2031-06-02,09:00,12:00\n2031-06-03,09:00,12:00\n2031-06-31,09:00,12:00", "4: expected a date"),
    ("48001,09:00,12:00\n48002,09:00,12:00", "2: '48001' looks like a spreadsheet's number for a date"),
    ("2031-06-02,9:00,12:00\n2031-06-02,2:00,5:00", "3: its time could be in the night"),
    ("2031-06-02,09:00,12:00\n2031-06-03,11:00,10:00", "3: the slot does not end after it starts"),
    ("Tue 2 June 2031,09:00,12:00\nTue 3 June 2031,09:00,12:00", "2: 'Tue 2 June 2031' is not a Tuesday")])
def test_a_doubtful_calendar_is_refused_with_its_row(tmp_path, rows, cause):
    assert f"slots.csv:{cause}" in verify(tmp_path, f"date,start,end\n{rows}\n", 1, 2, code=2).stderr


def test_slots_that_overlap_clash(tmp_path):
    slots = "date,start,end\n2031-06-02,09:00,12:00\n2031-06-02,10:00,12:00\n2031-06-02,12:00,13:00\n"
    assert "Ann" in verify(tmp_path, slots, 1, 2, code=1).stderr
    assert cost(tmp_path, slots, 1, 3) == 16


def test_two_mondays_are_two_days(tmp_path):
    slots = "slot,day\nA,Mon\nB,Tue\nC,Mon\nD,Mon\n"
    assert [cost(tmp_path, slots, *pair, "--spread", 0, "--same-day", 7) for pair in ((1, 3), (3, 4))] == [0, 7]


def test_the_cost_follows_the_rest_unless_it_is_given_in_slots(tmp_path):
    pairs = (1, 2), (2, 3), (1, 3), (4, 5)
    assert [cost(tmp_path, WEEK, *pair) for pair in pairs] == [16, 4, 2, 0]
    assert [cost(tmp_path, WEEK, *pair, "--spread", "16,8,4,2,1") for pair in pairs] == [16, 16, 8, 16]


def test_enrolments_with_slots_are_spread_unless_told_otherwise(tmp_path):
    words = ("solve", write(tmp_path, PAIR, "pair.csv"), "--slots", write(tmp_path, WEEK, "slots.csv"), *QUICK)
    assert (result := run_json(*words))["objective"] == "spread" and result["spread"]["cost"] == 0
    assert run_json(*words, "--objective", "sum")["sum"] == 3


@pytest.mark.parametrize("flag, table", [("--durations", "Logic,1.5E+02\nOptics,60\n"),
                                         ("--attributes", "exam,hours\nLogic,2.5\nOptics,1\n"),
                                         ("--attributes", "exam,duration\nLogic,2:30\nOptics,1:00\n")])
def test_an_exam_needs_a_slot_that_is_long_enough(tmp_path, flag, table):
    slots, lengths = "date,start,end\n2031-06-02,09:00,11:00\n2031-06-03,09:00,11:30\n", write(tmp_path, table,
                                                                                               "lengths.csv")
    verify(tmp_path, slots, 2, 1, flag, lengths)
    assert "Logic" in verify(tmp_path, slots, 1, 2, flag, lengths, code=1).stderr


def test_the_enrolments_may_give_the_lengths(tmp_path):
    graph = write(tmp_path, "student,exam,minutes\nAnn,Logic,150\nAnn,Optics,60\nBo,Logic,150\n", "e.csv")
    slots = write(tmp_path, "date,start,end\n2031-06-02,09:00,11:00\n2031-06-03,09:00,11:30\n", "slots.csv")
    assert run_json("solve", graph, "--slots", slots, *QUICK)["coloring"] == [2, 1]


@pytest.mark.parametrize("tables, barred", [
    (["who,from,to\nDr Ash,2031-05-01,2031-06-13\n"], {1, 2, 3, 4}),
    (["lecturer,from,to\nDr Ash,2031-06-13 13:00,2031-06-16 10:00\n"], {4, 5}),
    (["who,from,to\n"], set()),
    (["student,unavailable\nBo,Thursday\n"], {1, 2, 7, 8}),
    (["person,date\nBo,19 June 2031\nBo,1 January 2032\n"], {7, 8}),
    (["exam,from,to\nLogic,2031-06-17,2031-12-31\n", "room,day\nHall,Friday\n"], {3, 4, 7, 8})])
def test_absences_bar_the_slots_that_they_touch(tmp_path, tables, barred):
    words = ["--slots", write(tmp_path, WEEK, "slots.csv"), "--rooms",
             write(tmp_path, "room,seats\nHall,9\n", "rooms.csv"),
             "--also", write(tmp_path, "lecturer,exam\nDr Ash,Logic\n", "staff.csv")]
    words += [word for i, table in enumerate(tables)
              for word in ("--forbidden", write(tmp_path, table, f"away{i}.csv"))]
    graph = write(tmp_path, "student,exam\nBo,Logic\nCy,Logic\n", "e.csv")
    for slot in range(1, 9):
        run("verify", graph, write(tmp_path, f"exam,slot number,room\nLogic,{slot},Hall\n", "s.csv"), *words,
            code=int(slot in barred))


def test_an_absence_of_a_stranger_is_refused(tmp_path):
    away = write(tmp_path, "who,date\nAnn,2031-06-12\nAnne,2031-06-13\n", "away.csv")
    assert "away.csv:3: the graph has no exam, person or room Anne" in verify(tmp_path, WEEK, 5, 7, "--forbidden", away,
                                                                              code=2).stderr


@pytest.mark.parametrize("flag, value, names", [
    ("--forbidden", "who,from,to\nAnn,2031-06-01,2031-06-30\n", ["Ann", "Logic"]),
    ("--rooms", "room,seats\nCloset,1\n", ["Logic", "3"]),
    ("--durations", "Logic,200\nOptics,60\n", ["Logic", "200"]),
    ("--max-per-day", 1, ["Ann", "Logic", "Optics"])])
def test_what_cannot_fit_is_named(tmp_path, flag, value, names):
    slots = write(tmp_path, "".join(WEEK.splitlines(keepends=True)[:3]), "slots.csv")
    result = run_json("solve", write(tmp_path, PAIR + "Bo,Logic\nCy,Logic\n", "e.csv"), "--slots", slots, flag,
                      write(tmp_path, value, "rule.csv") if isinstance(value, str) else value, *QUICK, code=4)
    assert result["stop_reason"] == "infeasible" and all(name in result["reason"] for name in names)
