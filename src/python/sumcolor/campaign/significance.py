"""A paired test."""
import itertools
import random

FLIPS = 20_000


def chance_of(changes: list[float]) -> float:
    """The one-sided sign-flip test: how often random signs give a total as low. Exact for a few pairs."""
    sizes, total = [abs(change) for change in changes if change], sum(changes) + 1e-9
    if 2**len(sizes) <= FLIPS:
        totals = map(sum, itertools.product(*((size, -size) for size in sizes)))
        return sum(flipped <= total for flipped in totals) / (1 << len(sizes))
    chance = random.Random(1)
    lows = sum(sum(size if chance.getrandbits(1) else -size for size in sizes) <= total for _ in range(FLIPS))
    return (lows + 1) / (FLIPS + 1)
