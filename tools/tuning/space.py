"""The search space, from the solver's JSON Schema."""
from collections import Counter
from fnmatch import fnmatchcase
from typing import Any

from optuna.distributions import BaseDistribution, CategoricalDistribution, FloatDistribution, IntDistribution

from errors import BenchmarkError
from jobs import Result

Values = dict[str, Any]  # by dotted key
Space = dict[str, BaseDistribution]

GROUPS = ("engines.", "scheduler.", "bounds.")  # the other keys say what to solve, not how
REACH = 8  # a schema's range is what is valid, which is far wider than what is sensible
BUSY_SHARE = 0.15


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


def distribution(entry: Values, start: Any) -> BaseDistribution:
    """Within a factor of REACH of the starting value. If that is unset or 0, the default, or else the whole range."""
    if "minimum" not in entry:
        return CategoricalDistribution(entry.get("enum", [False, True]))
    low, high = entry["minimum"], entry["maximum"]
    if centre := start or entry["default"]:
        low, high = max(low, centre / REACH), min(high, centre * REACH)
    if "integer" in entry["type"]:
        low = max(round(low), 1 if centre else 0)
        return IntDistribution(low, round(high), log=low > 0)
    return FloatDistribution(low, high, log=low > 0)


def patterns_that_matter(runs: list[Result]) -> list[str]:
    """How the time is shared, and the settings of the engines that get much of it."""
    seconds: Counter[str] = Counter()
    for engine in (engine for run in runs for engine in run["engines"] if "skipped" not in engine):
        seconds[engine["name"]] += engine["seconds"]
    return ["scheduler.*", *(f"engines.{name}.{'*' if spent >= BUSY_SHARE * seconds.total() else 'weight'}"
                             for name, spent in seconds.items())]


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
        space |= {key: distribution(entries[key], start[key]) for key in keys}
    return space
