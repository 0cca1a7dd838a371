"""Random problems of jobs, and their least values by brute force."""
import functools
import itertools
import random

from program import write

RULES = ("weights", "releases", "deadlines", "before", "capacity", "max-colors")


class Jobs:
    """Deadlines and limits lie around a hidden schedule, and `tightness` is how far they may fall short of it."""

    def __init__(self, folder, mix, seed, count, density=0.5, durations=(1, 2, 3, 5), tightness=0):
        chance = random.Random(f"{mix} {seed}")
        self.jobs, longest = range(count), max(durations)
        self.edges = [pair for pair in itertools.combinations(self.jobs, 2) if chance.random() < density]
        self.duration = [chance.choice(durations) for _ in self.jobs]
        self.weight = [chance.randint(0, 9) if "weights" in mix else 1 for _ in self.jobs]
        self.release = [chance.choice([0, chance.randint(0, 2 * longest)]) * ("releases" in mix) for _ in self.jobs]
        self.size = [chance.randint(0, 3) for _ in self.jobs]
        self.capacity = max(4, count // 4) if "capacity" in mix else None
        order = chance.sample(self.jobs, count)
        self.before = [(order[i], order[j]) for i, j in (sorted(chance.sample(self.jobs, 2)) for _ in range(count // 2))
                       if "before" in mix]
        hidden = [start + duration for start, duration in zip(self.in_order(order), self.duration)]
        self.deadline = [max(finish + chance.randint(-tightness, longest), release)
                         if "deadlines" in mix and chance.random() < 0.7 else None
                         for finish, release in zip(hidden, self.release)]
        self.limit = max(max(hidden) - chance.randint(0, tightness), 1) if "max-colors" in mix else None
        self.graph = write(folder, f"p edge {count} {len(self.edges)}\n"
                           + "".join(f"e {u + 1} {v + 1}\n" for u, v in self.edges))
        columns = {"duration": self.duration, "weight": self.weight, "release": self.release,
                   "deadline": self.deadline, **({"size": self.size} if self.capacity else {})}
        rows = [["job", *columns], *([v + 1, *("" if c[v] is None else c[v] for c in columns.values())]
                                     for v in self.jobs)]
        self.words = ["--attributes", write(folder, "".join(",".join(map(str, row)) + "\n" for row in rows), "a.csv")]
        self.words += ["--capacity", self.capacity] * bool(self.capacity) + ["--max-colors",
                                                                             self.limit] * bool(self.limit)
        if self.before:
            self.words += ["--relations",
                           write(folder, "".join(f"{u + 1},before,{v + 1}\n" for u, v in self.before), "r.csv")]

    @functools.cached_property
    def neighbours(self):
        return [[u + w - v for u, w in self.edges if v in (u, w)] for v in self.jobs]

    def fits(self, v, start, starts):
        end = start + self.duration[v]
        running = [u for u in starts if u != v and starts[u] < end and start < starts[u] + self.duration[u]]
        return start >= self.release[v] and not set(running) & set(self.neighbours[v]) and all(
            u in starts and starts[u] + self.duration[u] <= start for u, later in self.before if later == v) and (
            not self.capacity or all(
                self.size[v] + sum(self.size[u] for u in running if starts[u] <= time < starts[u] + self.duration[u])
                <= self.capacity for time in {start, *(max(starts[u], start) for u in running)}))

    def first_start(self, v, starts):
        times = sorted({self.release[v], *(starts[u] + self.duration[u] for u in starts)})
        return next((time for time in times if self.fits(v, time, starts)), None)

    def in_order(self, order):
        starts = {}
        for v in order:
            starts[v] = self.first_start(v, starts)
        return [starts[v] for v in self.jobs]

    def is_in_time(self, v, start):
        return all(due is None or start + self.duration[v] <= due for due in (self.deadline[v], self.limit))

    def keeps_the_rules(self, starts):
        return all(self.fits(v, starts[v], dict(enumerate(starts))) and self.is_in_time(v, starts[v])
                   for v in self.jobs)

    def value(self, starts, objective):
        finishes = [starts[v] + self.duration[v] for v in self.jobs]
        return max(finishes) if objective == "colors" else sum(map(int.__mul__, self.weight, finishes))

    def schedules(self, among=None):
        """All in which no job could start earlier, which every order of the jobs gives between them."""
        found = {()}
        for _ in among or self.jobs:
            found = {tuple(sorted((*known, (v, start)))) for known in found for v in among or self.jobs
                     if v not in dict(known) and (start := self.first_start(v, dict(known))) is not None
                     and self.is_in_time(v, start)}
        return [dict(starts) for starts in found]
