"""Small exam sessions with dates, rooms and people, and their best timetables by brute force."""
import datetime
import functools
import itertools
import random

from program import write

TERMS = ("overlaps", "minutes", "rooms", "splits", "room costs", "one in a room", "rooms away", "people away",
         "per day",
         "room count", "together", "before", "clash")
ROOM_TERMS = {"rooms", "splits", "room costs", "one in a room", "rooms away"}
REST_COSTS = ((3, 16), (12, 8), (20, 4), (32, 2), (56, 1))
THURSDAY = datetime.datetime(2031, 6, 5)


def rows(lines):
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


def divisions(total, parts):
    for cuts in itertools.combinations(range(1, total), parts - 1):
        yield [b - a for a, b in zip((0, *cuts), (*cuts, total))]


class Session:
    def __init__(self, folder, mix, seed, exams=5):
        chance = self.chance = random.Random(f"{sorted(mix)} {seed}")
        self.mix, self.exams = mix, [f"Exam{letter}" for letter in "ABCDEFGHIJ"[:exams]]
        hours = [(9, 12), (10, 12), (33, 35), (38, 41)] if "overlaps" in mix else [(9, 12), (14, 16), (33, 35),
                                                                                   (105, 108)]
        self.slots = [tuple(THURSDAY + datetime.timedelta(hours=hour) for hour in pair) for pair in hours]
        self.taken = [[exam] for exam in self.exams] + [chance.sample(self.exams, chance.choice([1, 1, 2, 2, 3]))
                                                        for _ in range(6 if "clash" in mix else 3)]
        self.heads = {exam: sum(exam in own for own in self.taken) for exam in self.exams}
        self.minutes = {exam: chance.choice([90, 120, 120, 180]) for exam in self.exams}
        largest = max(self.heads.values())
        seats = [max(largest - 1, 1), 2, 1] if "splits" in mix else [largest + chance.randint(0, 1),
                                                                     chance.randint(1, 3)]
        self.rooms = [(f"Room{i}", size, chance.randint(0, 9) * ("room costs" in mix))
                      for i, size in enumerate(seats) if mix & ROOM_TERMS]
        self.closed = {(chance.choice(self.rooms)[0], chance.randrange(4)) for _ in range(3 * ("rooms away" in mix))}
        self.staff = chance.sample(self.exams, 2)
        self.relations = [(self.staff[0], "together", self.staff[1])] * ("together" in mix)
        first, second = chance.sample(self.exams, 2)
        self.relations += [(first, "before", second)] * ("before" in mix)
        self.away = [(chance.choice(["Dr Ash", f"S{chance.randrange(len(self.taken))}"]), chance.randrange(4))
                     for _ in range(2 * ("people away" in mix))]
        self.most = [chance.randint(1, 2) if "room count" in mix else exams for _ in self.slots]
        self.words = self.write(folder)

    def write(self, folder):
        calendar = [(f"P{i + 1}", f"{start:%d %b %Y}", f"{start:%H:%M}", f"{end:%H:%M}", self.most[i])
                    for i, (start, end) in enumerate(self.slots)]
        self.chance.shuffle(calendar)
        tables = [("slots", [row[:4 + ("room count" in self.mix)]
                             for row in [("slot", "date", "start", "end", "rooms"), *calendar]]),
                  ("also", [("lecturer", "exam"), *(("Dr Ash", exam) for exam in self.staff)]),
                  ("rooms", self.rooms and [("room", "seats", "cost"), *self.rooms]), ("relations", self.relations),
                  ("attributes", "minutes" in self.mix and [("exam", "duration"), *self.minutes.items()]),
                  *(("forbidden", absences and [("name", "slot"), *((who, f"P{slot + 1}") for who, slot in absences)])
                    for absences in (sorted(self.closed), self.away))]
        graph = write(folder, rows([("student", "exam"), *((f"S{i}", exam) for i, own in enumerate(self.taken)
                                                           for exam in own)]), "enrolments.csv")
        return [graph, *(word for i, (flag, table) in enumerate(tables) if table
                         for word in (f"--{flag}", write(folder, rows(table), f"{flag}{i}.csv"))),
                *["--exams-per-room", 1] * ("one in a room" in self.mix),
                *["--max-per-day", 1] * ("per day" in self.mix),
                *["--clash"] * ("clash" in self.mix)]

    def overlap(self, a, b):
        return self.slots[a][0] < self.slots[b][1] and self.slots[b][0] < self.slots[a][1]

    def may_take(self, exam, slot):
        start, end = self.slots[slot]
        people = {f"S{i}"
                  for i, own in enumerate(self.taken) if exam in own} | ({"Dr Ash"} if exam in self.staff else set())
        return (not any((who, slot) in self.away for who in people)
                and ("minutes" not in self.mix or datetime.timedelta(minutes=self.minutes[exam]) <= end - start))

    def clashes(self, slot_of):
        return sum(self.overlap(slot_of[a], slot_of[b]) for own in self.taken
                   for a, b in itertools.combinations(own, 2))

    def slots_hold(self, slot_of):
        days = [[self.slots[slot_of[exam]][0].date() for exam in own] for own in self.taken]
        return (all(self.may_take(*pair) for pair in slot_of.items())
                and ("clash" in self.mix or not self.clashes(slot_of))
                and ("together" in self.mix or not self.overlap(*map(slot_of.get, self.staff)))
                and all(slot_of[a] == slot_of[b] if word == "together"
                        else self.slots[slot_of[a]][1] <= self.slots[slot_of[b]][0]
                        for a, word, b in self.relations)
                and all(list(slot_of.values()).count(slot) <= most for slot, most in enumerate(self.most))
                and ("per day" not in self.mix or all(len(set(own)) == len(own) for own in days)))

    def value(self, slot_of, objective):
        if objective != "spread":
            return sum(slot + 1 for slot in slot_of.values()) if objective == "sum" else max(slot_of.values()) + 1
        pairs = [sorted((slot_of[a], slot_of[b])) for own in self.taken for a, b in itertools.combinations(own, 2)]
        rests = [self.slots[b][0] - self.slots[a][1] for a, b in pairs if not self.overlap(a, b)]
        return sum(next((cost for hours, cost in REST_COSTS if rest <= datetime.timedelta(hours=hours)), 0)
                   for rest in rests)

    @functools.cache
    def fewest_rooms(self, exam):
        return min((count for slot in range(4) if self.may_take(exam, slot) for count in (1, 2, 3)
                    for chosen in itertools.combinations(self.rooms, count)
                    if sum(seats for name, seats, _ in chosen if (name, slot) not in self.closed) >= self.heads[exam]),
                   default=1)

    def rooms_hold(self, slot_of, seating):
        """`seating` has seats by room for each exam."""
        for slot in set(slot_of.values()):
            running = [seating[exam] for exam, own in slot_of.items()
                       if self.slots[own][0] <= self.slots[slot][0] < self.slots[own][1]]
            for name, seats, _ in self.rooms:
                inside = [parts[name] for parts in running if name in parts]
                if sum(inside) > seats or len(inside) > (1 if "one in a room" in self.mix else len(inside)):
                    return False
        return all(len(parts) == self.fewest_rooms(exam) and sum(parts.values()) == self.heads[exam]
                   and not any((name, slot_of[exam]) in self.closed for name in parts)
                   for exam, parts in seating.items())

    def rank_of_rooms(self, slot_of, seating, former):
        changes = sum(exam in former and former[exam][0] == slot_of[exam] and set(former[exam][1]) != set(parts)
                      for exam, parts in seating.items())
        return changes, sum(cost for parts in seating.values() for name, _, cost in self.rooms if name in parts)

    def best_rooms(self, slot_of, former):
        """For exams of one day. Returns None if they cannot be seated."""
        ways = [[dict(zip(names, seats))
                 for names in itertools.combinations([room[0] for room in self.rooms], self.fewest_rooms(exam))
                 for seats in divisions(self.heads[exam], len(names))
                 if self.rooms_hold({exam: slot}, {exam: dict(zip(names, seats))})]
                for exam, slot in slot_of.items()]
        seatings = (dict(zip(slot_of, chosen)) for chosen in itertools.product(*ways))
        return min((self.rank_of_rooms(slot_of, seating, former)
                    for seating in seatings if self.rooms_hold(slot_of, seating)), default=None)

    def rank(self, slot_of, of_rooms, objective, former):
        moved = sum(self.heads[exam] if objective == "spread" else 1
                    for exam in former if former[exam][0] != slot_of[exam])
        return self.clashes(slot_of), moved * (10 if self.rooms
                                               else 1) + of_rooms[0], self.value(slot_of, objective) + of_rooms[1]

    def best_rank(self, objective, former):
        """Clashes, moves and cost; or None if there is no timetable."""
        seat = functools.cache(lambda day: self.best_rooms(dict(day), former))
        ranks = []
        for slots in itertools.product(range(4), repeat=len(self.exams)):
            if self.slots_hold(slot_of := dict(zip(self.exams, slots))):
                days = [seat(tuple(pair for pair in slot_of.items() if pair[1] // 2 == half)) if self.rooms else (0, 0)
                        for half in (0, 1)]
                if None not in days:
                    ranks.append(self.rank(slot_of, [sum(both) for both in zip(*days)], objective, former))
        return min(ranks, default=None)

    def timetable(self, result):
        slots = dict(zip(result["vertex_names"], (color - 1 for color in result["coloring"])))
        return slots, {name: {part["room"]: part["seats"] for part in parts}
                       for name, parts in zip(result["vertex_names"], result.get("rooms", []))}

    def rank_of_result(self, result, former):
        slot_of, seating = self.timetable(result)
        assert self.slots_hold(slot_of) and (not self.rooms or self.rooms_hold(slot_of, seating))
        rank = self.rank(slot_of, self.rank_of_rooms(slot_of, seating, former), result["objective"], former)
        assert rank[2] == {"spread": result["spread"]["cost"], "sum": result["sum"],
                           "colors": result["last_color"]}[result["objective"]]
        return rank
