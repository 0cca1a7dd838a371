"""Mixes of dates, rooms and people, against brute force."""
import itertools
import json
import os
import random
import subprocess

import pytest
from exams import TERMS, Session, rows
from program import PROGRAM, SANITIZED, run_json, write

EXTRA = int(os.environ.get("SUMCOLOR_MIXES", 40))
MIXES = [set(mix) for count in (1, 2) for mix in itertools.combinations(TERMS, count)]
MIXES += [set(random.Random(seed).sample(TERMS, 3 + seed % 6)) for seed in range(EXTRA)]
CASES = list(enumerate(MIXES))[::5 if SANITIZED else 1]
REPEATABLE = ("--deterministic", "-j", 1, "-q", "--json", "--work-limit")


def objective_for(seed, mix):
    objective = "spread" if "clash" in mix else ("spread", "sum", "spread", "colors")[seed % 4]
    return "sum" if objective == "colors" and "room costs" in mix else objective


def solve(session, objective, *words):
    done = subprocess.run([PROGRAM, "solve", *map(str, (*session.words, "--objective", objective, *words))],
                          capture_output=True, text=True)
    assert done.returncode in (0, 4) and "internal fault" not in done.stderr, done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize("seed, mix", CASES)
def test_the_best_timetable_is_found_and_proven(tmp_path, seed, mix):
    session, objective = Session(tmp_path, mix, seed), objective_for(seed, mix)
    best, result = session.best_rank(objective, {}), solve(session, objective, *REPEATABLE, 300000)
    # The exact search cannot divide seats over slots that overlap.
    provable = not mix >= {"splits", "overlaps"}
    if best is None:
        assert not result["feasible"] and (result["stop_reason"] == "infeasible" or not provable)
        return
    assert session.rank_of_result(result, {}) == best and (result["optimal"] or not provable)
    assert run_json("verify", session.words[0], write(tmp_path, json.dumps(result), "result.json"), *session.words[1:],
                    "--objective", objective)["spread"] == result["spread"]
    assert session.rank_of_result(solve(session, objective, "--set", "bounds.share=0", *REPEATABLE, 100000), {}) == best


@pytest.mark.parametrize("seed, mix", CASES[::2])
def test_a_repair_changes_least(tmp_path, seed, mix):
    session, objective = Session(tmp_path, mix, seed), "sum" if seed % 4 and "clash" not in mix else "spread"
    former = {exam: (session.chance.randrange(4),
                     [room[0] for room in session.chance.sample(session.rooms, session.fewest_rooms(exam)
                                                                if session.rooms else 0)])
              for exam in session.exams[1:]}
    table = [("exam", "slot number", "room"),
             *((exam, slot + 1, "; ".join(rooms)) for exam, (slot, rooms) in former.items())]
    initial = write(tmp_path, rows(row[:2 + bool(session.rooms)] for row in table), "former.csv")
    best, result = session.best_rank(objective, former), solve(session, objective, "--initial", initial, "--repair",
                                                               *REPEATABLE, 300000)
    assert (session.rank_of_result(result, former) if result["feasible"] else None) == best
