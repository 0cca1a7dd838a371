"""What the functions return. All of it pickles."""
import bisect
import datetime
import html
import itertools
import json
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal


class Fields(dict[str, Any]):
    """An object of the JSON result. Its members are both items and attributes."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


@dataclass(frozen=True)
class Progress:
    """`sum` and `colors` are None until a coloring keeps the rules."""
    seconds: float
    sum: int | None
    colors: int | None
    lower_bound: int
    colors_lower_bound: int
    cost: float | None = None  # of the spread, if that is the objective


@dataclass(frozen=True)
class Verdict:
    """True if the coloring, and the certificate if one was given, hold."""
    valid: bool
    sum: int | None = None
    colors: int | None = None
    reason: str | None = None
    faults: list[str] = field(default_factory=list)
    lower_bound: int | None = None
    colors_lower_bound: int | None = None
    optimal: bool = False
    spread: Fields | None = None
    affected: list[Fields] = field(default_factory=list)

    def __bool__(self) -> bool:
        return self.valid


class Bounds:
    """The fields of `sumcolor bounds --json`."""
    feasible: bool = True
    reason: str | None = None

    def __init__(self, fields: Fields) -> None:
        vars(self).update(fields)

    def __getattr__(self, name: str) -> Any:
        """Tells a type checker of the fields, which the library's table defines."""
        raise AttributeError(f"this {type(self).__name__} has no field {name!r}")

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}

    def __repr__(self) -> str:
        shown = ("sum", "colors", "lower_bound", "optimal", "stop_reason")
        return f"{type(self).__name__}({', '.join(f'{k}={vars(self)[k]!r}' for k in shown if k in vars(self))})"


def time_of_day(minutes: int) -> datetime.time:
    return datetime.time(minutes // 60 % 24, minutes % 60)


def rooms_by_head(parts: list[Fields], heads: int) -> Iterator[str]:
    """The students fill the parts in their order, as on the workbook's sheet."""
    ends = list(itertools.accumulate(part.seats for part in parts))
    return (parts[min(bisect.bisect(ends, head * ends[-1] // heads), len(parts) - 1)].room for head in range(heads))


class Result(Bounds):
    """The fields of `sumcolor solve --json`. Unless it is `feasible`, `coloring` is empty and its measures None."""
    coloring: dict[Any, int]

    def __init__(self, fields: Fields, report: Callable[[], str], people: Callable[[], str]) -> None:
        super().__init__(fields)
        self._people: Callable[[], str] | str = people
        self._report: Callable[[], str] | str = report

    def report(self) -> str:
        """The page of `--report`. It is made when first wanted, and until then the result keeps the C graph."""
        if not isinstance(self._report, str):
            self._report = self._report()
        return self._report

    def _people_as_json(self) -> str:
        return self._people if isinstance(self._people, str) else self._people()

    def to_frame(self, by: Literal["exam", "slot", "student"] = "exam") -> Any:
        """A pandas frame with a row for each node, in their order or by slot, or for each student and exam."""
        import pandas  # type: ignore[import]
        people = json.loads(self._people_as_json())
        nodes, slots, groups = list(self.coloring), people["slots"], people["groups"]
        if by not in ("exam", "slot", "student") or (by == "student" and not groups):
            raise ValueError(f"by must be 'exam', 'slot' or, if the input has any, 'student'; not {by!r}")
        frame = pandas.DataFrame({people["vertex"][0]: nodes, "color": list(self.coloring.values())})
        if people["titles"] and nodes:
            frame.insert(1, "title", people["titles"])
        if people["durations"] and nodes:
            frame["start"] = frame["color"] - 1
            frame["finish"] = frame["start"] + people["durations"]
        for place, heading in enumerate(("slot", "day")):
            if slots and slots[0][place] is not None:
                frame[heading] = [slots[color - 1][place] for color in self.coloring.values()]
        chosen = [slots[color - 1] for color in self.coloring.values()] if slots else []
        if chosen and chosen[0][2]:
            frame["date"] = pandas.to_datetime([slot[2] for slot in chosen])
        if chosen and chosen[0][3] >= 0:
            frame["start"] = [time_of_day(slot[3]) for slot in chosen]
            frame["end"] = [time_of_day(slot[3] + (own or slot[4])) if own or slot[4] else None
                            for slot, own in zip(chosen, people["minutes"])]
        if rooms := vars(self).get("rooms"):
            frame["room"] = ["; ".join(f"{part['room']} ({part['seats']})" if len(parts) > 1 else part["room"]
                                       for part in parts) for parts in rooms.values()]
        sittings = [(name, v) for name, members in groups if nodes
                    for v in sorted(members, key=lambda v: self.coloring[nodes[v]])]
        heads = Counter(v for _, v in sittings)
        if by == "student":
            frame = frame.iloc[[v for _, v in sittings]].reset_index(drop=True)
            frame.insert(0, people["group"][0], [name for name, _ in sittings])
            if rooms:
                seats = [rooms_by_head(rooms[node], heads[v]) for v, node in enumerate(nodes)]
                frame["room"] = [next(seats[v]) for _, v in sittings]
        elif groups:
            frame[people["group"][1]] = [heads[v] for v in range(len(nodes))]
        return frame.sort_values("color", kind="stable", ignore_index=True) if by == "slot" else frame

    def _repr_html_(self) -> str:
        """In a frame, so that its style stays out of the notebook."""
        return f'<iframe srcdoc="{html.escape(self.report())}" style="width: 100%; height: 640px; border: 0"></iframe>'

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_report": self.report(), "_people": self._people_as_json()}
