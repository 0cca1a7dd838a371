"""Every mix of the timetable's terms, against brute force."""
import itertools
import random

import pytest
from program import SANITIZED, run, run_json, write

TERMS = ("seats", "forbidden", "relations", "also", "same-day", "early", "clash")
MIXES = [mix for count in range(len(TERMS) + 1) for mix in itertools.combinations(TERMS, count)]
HOLDS = {"before": lambda a, b: a < b, "together": lambda a, b: a == b, "apart": lambda a, b: a != b}
COSTS, SAME_DAY, EARLY, CLASH = (0, 7, 3, 1), 5, 0.25, 11


def rows(lines):
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


class Case:
    """A random term of exams around a hidden timetable, so that it has a solution."""

    def __init__(self, folder, mix, exams, slots, students, seed=0):
        chance = random.Random(f"{mix} {seed}")
        self.mix, self.exams = mix, [f"Exam{chr(65 + i // 26)}{chr(65 + i % 26)}" for i in range(exams)]
        hidden = {exam: chance.randint(1, slots) for exam in self.exams}

        def compatible(count):
            return list({hidden[exam]: exam for exam in chance.sample(self.exams, count)}.values())

        self.taken = [[exam] for exam in self.exams] + [compatible(3) for _ in range(students)]
        self.heads = {exam: sum(exam in own for own in self.taken) for exam in self.exams}
        self.seats = [self.load(hidden, slot) + chance.randint(0, 2) for slot in range(1, slots + 1)]
        self.forbidden = [(exam, slot) for exam in self.exams for slot in [chance.randint(1, slots)]
                          if slot != hidden[exam] and "forbidden" in mix]
        pairs = [chance.sample(self.exams, 2) for _ in range(exams // 2 if "relations" in mix else 0)]
        self.relations = [(a, chance.choice([word for word in HOLDS if HOLDS[word](hidden[a], hidden[b])]), b)
                          for a, b in pairs]
        self.staff = [compatible(3) for _ in range(2 if "also" in mix else 0)]
        self.graph = write(folder, rows([("student", "exam")] + [
            (f"S{i}", exam) for i, own in enumerate(self.taken) for exam in own]), "enrolments.csv")
        calendar = [("name", "day", "seats")] + [(f"P{i + 1}", f"Day{i // 2}", seats)
                                                 for i, seats in enumerate(self.seats)]
        tables = {"slots": [row[:3 if "seats" in mix else 2] for row in calendar],
                  "forbidden": [(exam, f"P{slot}") for exam, slot in self.forbidden], "relations": self.relations,
                  "also": self.staff and [("instructor", "exam")] + [
                      (f"T{i}", exam) for i, own in enumerate(self.staff) for exam in own]}
        self.rules = [word for flag, table in tables.items() if table
                      for word in (f"--{flag}", write(folder, rows(table), f"{flag}.csv"))]
        self.words = [*self.rules, "--spread", ",".join(map(str, COSTS[1:])), *(
            word for term, cost in (("same-day", SAME_DAY), ("early", EARLY), ("clash", CLASH)) if term in mix
            for word in (f"--{term}", cost))]

    def load(self, slot_of, slot):
        return sum(heads for exam, heads in self.heads.items() if slot_of[exam] == slot)

    def keeps_the_rules(self, slot_of):
        return (all(len({slot_of[exam] for exam in own}) == len(own)
                    for own in self.staff + self.taken * ("clash" not in self.mix))
                and all(slot_of[exam] != slot for exam, slot in self.forbidden)
                and all(HOLDS[word](slot_of[a], slot_of[b]) for a, word, b in self.relations)
                and ("seats" not in self.mix
                     or all(self.load(slot_of, slot) <= seats for slot, seats in enumerate(self.seats, 1))))

    def pair_cost(self, a, b):
        if a == b:
            return CLASH
        return (COSTS[abs(a - b)] if abs(a - b) < len(COSTS) else 0) + SAME_DAY * (
            "same-day" in self.mix and (a - 1) // 2 == (b - 1) // 2)

    def cost(self, slot_of):
        return (sum(self.pair_cost(slot_of[a], slot_of[b])
                    for own in self.taken for a, b in itertools.combinations(own, 2))
                + EARLY * ("early" in self.mix) * sum(heads * slot_of[exam] for exam, heads in self.heads.items()))

    def timetables(self):
        every = itertools.product(range(1, len(self.seats) + 1), repeat=len(self.exams))
        return list(filter(self.keeps_the_rules, (dict(zip(self.exams, slots)) for slots in every)))

    def solve(self, *words, work=100000):
        result = run_json("solve", self.graph, *words, "-j", 1, "--deterministic", "--work-limit", work)
        slot_of = dict(zip(result["vertex_names"], result["coloring"]))
        assert self.keeps_the_rules(slot_of)
        return result, slot_of


@pytest.mark.parametrize("mix", MIXES[::5 if SANITIZED else 1], ids="+".join)
def test_the_engine_and_the_prover_each_reach_the_least_cost(tmp_path, mix):
    case = Case(tmp_path, mix, exams=5, slots=4, students=6)
    least = min(map(case.cost, case.timetables()))
    proved, _ = case.solve(*case.words)
    assert proved["optimal"] and proved["spread"]["cost"] == proved["lower_bound"] == least
    result, slot_of = case.solve(*case.words, "--set", "bounds.share=0", work=20000)
    assert result["spread"]["cost"] == case.cost(slot_of) == least
    solution = write(tmp_path, rows(slot_of.items()), "timetable.csv")
    assert run_json("verify", case.graph, solution, *case.words)["spread"] == result["spread"]


@pytest.mark.parametrize("mix", [mix for mix in MIXES if set(mix) <= set(TERMS[:4])], ids="+".join)
def test_the_rules_hold_under_the_other_objectives(tmp_path, mix):
    case = Case(tmp_path, mix, exams=5, slots=4, students=4)
    for objective, measure in (("sum", sum), ("colors", max)):
        _, slot_of = case.solve(*case.rules, "--objective", objective)
        assert measure(slot_of.values()) == min(measure(each.values()) for each in case.timetables())


@pytest.mark.parametrize("mix", [TERMS, TERMS[:-1], ("seats",), ("relations", "same-day")], ids="+".join)
def test_larger_cases_are_scored_and_counted_rightly(tmp_path, mix):
    case = Case(tmp_path, mix, exams=60, slots=20, students=150)
    result, slot_of = case.solve(*case.words)
    pairs = [list(itertools.combinations([slot_of[exam] - 1 for exam in own], 2)) for own in case.taken]
    assert result["spread"]["cost"] == case.cost(slot_of) and not result["optimal"]
    assert result["spread"]["adjacent"] == sum(any(abs(a - b) == 1 for a, b in own) for own in pairs)
    assert result["spread"]["same_day"] == sum(any(a // 2 == b // 2 for a, b in own) for own in pairs)
    assert result["spread"]["clashes"] == sum(any(a == b for a, b in own) for own in pairs)


@pytest.mark.parametrize("seed", range(6))
def test_a_repair_moves_the_fewest_people_and_then_spreads(tmp_path, seed):
    case = Case(tmp_path, ("seats", "relations"), exams=5, slots=4, students=6, seed=seed)
    chance = random.Random(seed)
    former = {exam: chance.randint(1, 4) for exam in case.exams}

    def rank(slot_of):
        return sum(heads for exam, heads in case.heads.items() if slot_of[exam] != former[exam]), case.cost(slot_of)

    result, slot_of = case.solve(*case.words, "--repair", "--initial", write(tmp_path, rows(former.items()), "f.csv"))
    assert rank(slot_of) == min(map(rank, case.timetables())) and result["moved_heads"] == rank(slot_of)[0]


@pytest.mark.parametrize("slots", [9, 20, 41])
def test_every_instruction_set_makes_the_same_search(tmp_path, slots):
    case = Case(tmp_path, TERMS[:-1], exams=70, slots=slots, students=200)
    assert case.solve(*case.words)[1] == case.solve(*case.words, "--set", "kernels=portable")[1]


def test_spread_has_no_certificate_and_needs_slots(tmp_path):
    case = Case(tmp_path, (), exams=5, slots=4, students=6)
    assert "not the spread" in run("solve", case.graph, *case.words, "--certificate", tmp_path / "c", code=2).stderr
    assert "--slots" in run("solve", case.graph, "--objective", "spread", code=2).stderr


def test_chained_pieces_need_no_limit_on_the_colors(tmp_path):
    """Jobs on one machine, cut into unit pieces. Smith's rule gives the optimum: the shortest first."""
    durations = [7, 2, 9, 4, 1, 6, 3, 8, 5, 2]
    pieces = [[f"j{job}p{i}" for i in range(length)] for job, length in enumerate(durations)]
    graph = write(tmp_path, rows(itertools.combinations(sum(pieces, []), 2)), "pieces.csv")
    weights = rows((piece, int(piece == own[-1])) for own in pieces for piece in own)
    chains = rows((a, "before", b) for own in pieces for a, b in zip(own, own[1:]))
    result = run_json("solve", graph, "--weights", write(tmp_path, weights, "weights.csv"), "--relations",
                      write(tmp_path, chains, "chains.csv"), "-j", 1, "--deterministic", "--work-limit", 100000)
    assert result["sum"] == sum(itertools.accumulate(sorted(durations)))
