"""The search space, from the solver's JSON Schema."""
import random
from collections import Counter
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.jobs import Result

Values = dict[str, Any]  # by dotted key

GROUPS = ("engines.", "scheduler.", "bounds.")  # the other keys say what to solve, not how
REACH = 8  # a schema's range is what is valid, which is far wider than what is sensible
BUSY_SHARE, SOLOISTS = 0.15, 4


@dataclass(frozen=True)
class Domain:
    """A key's choices, or else its range."""
    start: Any
    choices: tuple[Any, ...] = ()
    low: float = 0
    high: float = 0
    whole: bool = False

    def step(self, value: Any, spread: float, chance: random.Random) -> Any:
        """Another value. A number moves by about `spread` times its range, on a log scale if it can."""
        if self.choices:
            return chance.choice([choice for choice in self.choices if choice != value])
        if not value:
            moved = chance.uniform(self.low, self.high)
        elif self.low > 0:
            moved = value * (self.high / self.low) ** chance.gauss(0, spread)
        else:
            moved = chance.gauss(value, spread * self.high)
        moved = min(max(float(f"{moved:.3g}"), self.low), self.high)
        return round(moved) if self.whole else moved


Space = dict[str, Domain]


def flatten(group: Values, schema: bool = False, prefix: str = "") -> Values:
    """The leaves of a parameter file, or of its schema."""
    leaves: Values = {}
    for name, value in (group["properties"] if schema else group).items():
        if isinstance(value, dict) and (not schema or "properties" in value):
            leaves |= flatten(value, schema, f"{prefix}{name}.")
        else:
            leaves[prefix + name] = value
    return leaves


def nest(values: Values) -> Values:
    root: Values = {}
    for key, value in values.items():
        *groups, name = key.split(".")
        group = root
        for part in groups:
            group = group.setdefault(part, {})
        group[name] = value
    return root


def domain(entry: Values, start: Any) -> Domain:
    """Within a factor of REACH of the starting value. If that is unset or 0, the default, or else the whole range."""
    if "minimum" not in entry:
        return Domain(start, tuple(entry.get("enum", [False, True])))
    low, high = entry["minimum"], entry["maximum"]
    if centre := start or entry["default"]:
        low, high = max(low, centre / REACH), min(high, centre * REACH)
    if "integer" in entry["type"]:
        return Domain(start, (), max(round(low), 1 if centre else 0), round(high), True)
    return Domain(start, (), low, high)


def seconds_by_engine(runs: list[Result]) -> Counter[str]:
    seconds: Counter[str] = Counter()
    for engine in (engine for run in runs for engine in run["engines"] if "skipped" not in engine):
        seconds[engine["name"]] += engine["seconds"]
    return seconds


def opening_moves(runs: list[Result], start: Values) -> list[Values]:
    """A portfolio spends time on finding its best engine and on bounds. On one kind of graph it need not."""
    seconds = seconds_by_engine(runs)
    switches = [key for key in start if key.startswith("engines.") and key.endswith(".enabled")]
    off = [key.split(".")[1] for key in switches if not start[key]]
    no_bounds: Values = {"bounds.share": 0} if start["bounds.share"] else {}
    moves: list[Values] = [no_bounds, {f"engines.{name}.enabled": True for name in off}]
    for name, _ in seconds.most_common(SOLOISTS):
        moves.append(no_bounds | {key: False for key in switches if start[key] and key.split(".")[1] in seconds
                                  and key != f"engines.{name}.enabled"} | {f"engines.{name}.enabled": True})
    return moves


def patterns_that_matter(runs: list[Result], start: Values) -> list[str]:
    """The own settings of the engines that get most of the time."""
    seconds = seconds_by_engine(runs)
    busy = tuple(f"engines.{name}." for name, spent in seconds.items() if spent >= BUSY_SHARE * seconds.total())
    return [key for key, value in start.items() if key.startswith(busy) and value is not None
            and not key.endswith((".enabled", ".weight"))] or ["scheduler.floor"]


def chosen_space(schema: Values, start: Values, patterns: list[str]) -> Space:
    """A wildcard leaves out the switches of whole engines, and what the solver measures for itself while unset."""
    entries = {key: entry for key, entry in flatten(schema, True).items() if key.startswith(GROUPS)}
    space: Space = {}
    for pattern in patterns:
        keys = [key for key in entries if key == pattern
                or (fnmatchcase(key, pattern) and start[key] is not None
                    and (not key.endswith(".enabled") or pattern.endswith(".enabled")))]
        if not keys:
            raise BenchmarkError(f"--vary {pattern}: no such key under {', '.join(group + '*' for group in GROUPS)}")
        space |= {key: domain(entries[key], start[key]) for key in keys}
    return space
