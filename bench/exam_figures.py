"""Timetables with dates and rooms."""
import datetime
import gzip
import json
import os
import random
import statistics
import subprocess
from collections.abc import Sequence
from pathlib import Path

from problems import exam_sets
from setting import Setting
from sumcolor.campaign import tables

# The real session had 1,550 seats. These rooms, the dates and the durations are made up.
ROOM_SEATS = (270, 230, 200, 150, 125, 100, 90, 80, 70, 60, 50, 40, 35, 30, 20)
SITTINGS = (("09:00", "12:00"), ("13:30", "15:30"), ("16:30", "18:30"))
MINUTES = (60, 90, 90, 120, 120, 120, 120, 180)
FIRST_MONDAY, DAYS = datetime.date(2031, 1, 20), 11
# One student in so many has an exam of the next faculty, so that the large session is one problem.
CROSSING = 20


def competition(setting: Setting) -> str:
    """The search was tuned on the odd sets."""
    rows, gaps, reached = [], {}, [0, 0]
    for number, (name, row) in enumerate(exam_sets(setting.suite.data, "itc2007/best.csv").items(), 1):
        graph = setting.suite.data / "timetables" / f"{name}.exam.gz"
        long, short = (setting.suite.solve(setting.solver, graph, ["-j", 2, "-t", seconds * setting.time_scale,
                                                                   "--seed", 1])["spread"]["cost"]
                       for seconds in (60, 10))
        gaps[number] = 100 * (long / int(row["best_known"]) - 1)
        reached = [reached[0] + (long <= int(row["best_mean"])), reached[1] + (short < int(row["winner"]))]
        rows.append([number, long, row["best_known"], f"{gaps[number]:+.1f}", row["best_mean"], short, row["winner"]])
    odd, even = (statistics.mean(gap for number, gap in gaps.items() if number % 2 == rest) for rest in (1, 0))
    return tables.markdown(["Set", "60 s", "Best known", "Gap, %", "Best mean", "10 s", "Winner"], rows) + (
        f"\nMean gap {statistics.mean(gaps.values()):+.2f}%: {odd:+.2f}% on the odd sets, {even:+.2f}% on the even. "
        f"{reached[0]} are at or under the best mean, and {reached[1]} under the winner.")


def sheet(path: Path, rows: Sequence[Sequence[object]]) -> Path:
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return path


def nottingham(setting: Setting, faculties: int, with_rooms: bool) -> list[object]:
    """The graph and its flags, with so many copies of the exams, students and rooms."""
    text = gzip.decompress((setting.suite.data / "timetables/nottingham-enrolments.txt.gz").read_bytes()).decode()
    pairs, chance, folder = [line.split()
                             for line in text.splitlines() if line.split()], random.Random(1), setting.suite.results
    minutes = {exam: chance.choice(MINUTES) for exam in sorted({exam for _, exam in pairs})}
    crossing = set(list(dict(pairs).items())[::CROSSING])
    days = [FIRST_MONDAY + datetime.timedelta(days=day + day // 5 * 2) for day in range(DAYS)]
    slots = [("date", "start", "end", "seats"),
             *((day, *hours, faculties * sum(ROOM_SEATS)) for day in days for hours in SITTINGS)]
    enrolments = [(f"{student}-{copy}", f"{exam}-{(copy + ((student, exam) in crossing)) % faculties}")
                  for copy in range(faculties) for student, exam in pairs]
    durations = [(f"{exam}-{copy}", length) for copy in range(faculties) for exam, length in minutes.items()]
    halls = [(f"R{copy}-{i}", seats) for copy in range(faculties) for i, seats in enumerate(ROOM_SEATS)]
    return [sheet(folder / "enrolments.csv", [("student", "exam"), *enrolments]),
            "--slots", sheet(folder / "slots.csv", [row[:4 - with_rooms] for row in slots]),
            "--attributes", sheet(folder / "exams.csv", [("exam", "duration"), *durations]),
            *["--rooms", sheet(folder / "rooms.csv", [("room", "seats"), *halls])] * with_rooms]


def rooms(setting: Setting) -> str:
    """What the rooms cost, beside their total seats as the only limit."""
    firsts, changes = [], []
    for seed in setting.suite.seeds:
        seated, loose = (setting.suite.solve(setting.solver, Path(str(graph)),
                                             [*rules, "-j", 2, "-t", 10 * setting.time_scale, "--seed", seed])
                         for graph, *rules in (nottingham(setting, 1, with_rooms) for with_rooms in (True, False)))
        firsts.append(seated["history"][0]["seconds"])
        changes.append(100 * (seated["spread"]["cost"] / loose["spread"]["cost"] - 1))
    return (f"The first timetable comes within {max(firsts):.2f} s. With rooms the cost is "
            f"{statistics.mean(changes):+.1f}% over that with their total seats: "
            f"{', '.join(f'{x:+.1f}' for x in changes)}.")


def first_and_peak(setting: Setting, faculties: int) -> tuple[float, float]:
    """Medians of the seconds to the first timetable, and of the peak in MB."""
    words = nottingham(setting, faculties, True)
    # A direct child's peak would include this script's own.
    runs = [subprocess.run(list(map(str, ["time", "--format=%M", setting.solver, "solve", *words, "-j2", "-q", "--json",
                                          "-o", os.devnull, "-t", 5 * setting.time_scale, "--seed", seed])),
                           capture_output=True, text=True, check=True) for seed in setting.suite.seeds]
    return (statistics.median(json.loads(run.stdout)["history"][0]["seconds"] for run in runs),
            statistics.median(int(run.stderr.split()[-1]) / 1024 for run in runs))


def rooms_scale(setting: Setting) -> str:
    small, large = (first_and_peak(setting, faculties) for faculties in (1, 10))
    return (f"Ten times the exams, students and rooms: the first timetable after {large[0]:.2f} s, "
            f"{large[0] / small[0]:.1f} times as late, and {large[1]:.0f} MB, {large[1] / small[1]:.1f} times as much.")
