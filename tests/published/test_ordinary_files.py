"""Files in the shapes that people bring, and real enrolments.

named_edges.csv has a digest of each file's named vertices and edges. Where release 0.3.0 read the file rightly or
offered its reading, the digest is from that release. A file that is not there must be refused.
"""
import csv
import hashlib
import json
import os
import re
from pathlib import Path

import pytest
from program import run, run_json, write
from readings import offers, read_named

DATA = Path(os.environ["SUMCOLOR_DATA"])
KNOWN = {row["file"]: row for row in csv.DictReader((Path(__file__).parent / "named_edges.csv").open())}
ROWS = [row | {"file": f"{folder}/{row['file']}"} for folder in ("inputs", "inputs/field", "inputs/more", "timetables",
                                                                 "formats")
        for row in csv.DictReader((DATA / folder / "expected.csv").open())]


def is_true_graph(row, flags):
    vertices, edges = read_named(DATA / row["file"], *flags)
    digest = hashlib.sha256(json.dumps([vertices, edges]).encode()).hexdigest()[:12]
    true_size = int(row["vertices"]), int(row["edges"])
    return (len(vertices), len(edges)) == true_size and digest == KNOWN[row["file"]]["digest"]


@pytest.mark.parametrize("row", [row for row in ROWS if "total_weight" not in str(row)], ids=lambda row: row["file"])
def test_each_file_is_read_rightly_or_its_reading_offered(row):
    readings = offers(DATA / row["file"])
    if row["file"] not in KNOWN:
        assert readings != [[]] and row["outcome"] in ("refuse", "read-or-refuse") and row["file"].count("/") == 1
    elif KNOWN[row["file"]]["flags"] == "no":
        assert readings == [[]] and is_true_graph(row, [])
    else:
        assert row["outcome"] != "read" and any(is_true_graph(row, flags) for flags in readings)


@pytest.mark.parametrize("row", [row for row in ROWS if "total_weight" in str(row)], ids=lambda row: row["file"])
def test_weights_from_the_field(row):
    path = DATA / row["file"]
    words = (path, "input") if path.suffix == ".graphml" else (path.parent / "with/exams.csv", path)
    if "never calculated" in str(row):
        assert "never calculated" in run("info", words[0], "--weights", words[1], code=2).stderr
        return
    told = run_json("info", words[0], "--weights", words[1])
    assert told["total_weight"] == int(re.search(r"total_weight is (\d+)", str(row))[1])


@pytest.mark.parametrize("words, told", [
    ("info path-lists.json --path sets --format groups", '"vertices": 6, "edges": 5,'),
    ("info also-room-ids.csv --also also-room-ids.csv", '"edges": 4,'),
    ("solve clash-count.csv --max-colors 4 --objective spread", '"cost": 384,'),
    ("info enrol.csv --slots slots.csv --sizes exam-list.csv", '"total_size": 10}'),
    ("solve enrol.csv --slots slots.csv --forbidden headings-only.csv --objective sum", '"sum": 7,'),
    ("info enrol.csv --slots two-headings.csv", "3 slots from Mon am")])
def test_side_tables_are_honoured(words, told):
    done = run(*words.split(), "--json", cwd=DATA / "inputs/side")
    assert told in done.stdout + done.stderr


@pytest.mark.parametrize("words, cause", [("--slots slots.csv --sizes minutes-as-size.csv", "'duration'"),
                                          ("--slots rooms-as-slots.csv", "these are rooms")])
def test_side_tables_of_something_else_are_refused(words, cause):
    assert cause in run("info", "enrol.csv", *words.split(), cwd=DATA / "inputs/side", code=2).stderr


@pytest.mark.parametrize("words, taken", [
    ("--slots slots-numbered.csv --forbidden day-session.csv", {"Botany": {2, 3, 4}, "Latin": {1, 2, 4}}),
    ("--slots slots.csv --forbidden person-away.csv", {"Botany": {3, 4}, "Latin": {3, 4}})])
def test_absences_bar_just_their_slots(tmp_path, words, taken):
    for exam, slots in taken.items():
        for slot in range(1, 5):
            run("solve", "enrol.csv", *words.split(), "--allowed",
                write(tmp_path, f"exam,slot\n{exam},{slot}\n", "a.csv"),
                "-t", 5, cwd=DATA / "inputs/side", code=0 if slot in slots else 4)


def test_a_number_of_rooms_and_a_weekend():
    side = DATA / "inputs/side"
    colors = run_json(*"solve enrol.csv --slots room-count.csv --objective sum".split(), cwd=side)["coloring"]
    assert sorted(colors) == [1, 1, 2, 2, 3]
    words = "solve two.csv --slots weekend.csv --objective spread --allowed".split()
    over_the_weekend = run_json(*words, "two-fixed.csv", cwd=side)
    overnight = run_json(*words, "-", cwd=side, input="exam,allowed\nBotany,1\nLatin,2\n")
    assert over_the_weekend["spread"]["cost"] < overnight["spread"]["cost"]


@pytest.mark.parametrize("name", ["dict.json", "from-zero.csv", "own-headings.csv"])
def test_solutions_of_other_programs_verify(name):
    folder = DATA / "inputs/solutions"
    assert run_json("verify", folder / "graph.csv", folder / name)["sum"] == 4
