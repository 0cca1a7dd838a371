"""Paired comparisons."""
import itertools
import math
import random

FLIPS = 20_000


def percent_over(value: float, other: float) -> float:
    """In percent of the mean of the two, so that swapping them changes only the sign. It lies within 200 of 0."""
    if value == other:
        return 0
    return math.copysign(200, value - other) if math.isinf(value + other) else 200 * (value - other) / (value + other)


def corrected(chances: list[float]) -> list[float]:
    """Holm's step-down correction (1979): the chance that any of the tests finds so much by luck."""
    order = sorted(range(len(chances)), key=chances.__getitem__)
    raised, highest = list(chances), 0.0
    for rank, place in enumerate(order):
        raised[place] = highest = max(highest, min(1, (len(order) - rank) * chances[place]))
    return raised


def ranks(values: list[float]) -> list[float]:
    """From 1 for the least. Equal values share the mean of their places."""
    return [sum(other < value for other in values) + (values.count(value) + 1) / 2 for value in values]


def chance_of(changes: list[float]) -> float:
    """The one-sided sign-flip test: how often random signs give a total as low. Exact for a few pairs."""
    sizes, total = [abs(change) for change in changes if change], sum(changes) + 1e-9
    if 2**len(sizes) <= FLIPS:
        totals = map(sum, itertools.product(*((size, -size) for size in sizes)))
        return sum(flipped <= total for flipped in totals) / (1 << len(sizes))
    chance = random.Random(1)
    lows = sum(sum(size if chance.getrandbits(1) else -size for size in sizes) <= total for _ in range(FLIPS))
    return (lows + 1) / (FLIPS + 1)
