"""Frames, dicts and lists of rows as cells, so that the library's readers judge them as they would a file."""
import itertools
import sys
from collections.abc import Iterable, Mapping
from typing import Any


def is_from(value: object, module: str, name: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_frame(value: object) -> bool:
    return is_from(value, "pandas", "DataFrame")


def is_gap(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return value is None or (isinstance(value, float) and value != value) or bool(
        pandas and (value is pandas.NA or value is pandas.NaT))


def is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def cell(value: Any) -> str:
    """A column of whole numbers with a gap holds floats. A tuple is a node, and any other collection a list."""
    if is_gap(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if is_from(value, "pandas", "Timestamp") and value == value.normalize():
        return str(value.date())
    return "; ".join(map(cell, value)) if is_list(value) and not isinstance(value, tuple) else str(value)


def as_cells(rows: Iterable[Iterable[Any]]) -> str:
    """As the library holds a sheet: each cell has a mark that says whether it begins a row, and ends in a NUL."""
    return "".join(f"{mark}{cell(value).replace(chr(0), ' ')}\0"
                   for row in rows for mark, value in zip(itertools.chain("\n", itertools.repeat(",")), row))


def has_own_index(frame: Any) -> bool:
    """An unnamed index of whole numbers only counts the rows, unless the frame has nothing else to name them by."""
    return any(frame.index.names) or frame.index.dtype.kind not in "iu" or (
        frame.shape[1] == 1 and not is_from(frame.index, "pandas", "RangeIndex"))


def frame_columns(frame: Any) -> list[tuple[Any, list[Any]]]:
    """With its index in front, if that says anything."""
    levels = range(frame.index.nlevels) if has_own_index(frame) else ()
    return [*((frame.index.names[level], frame.index.get_level_values(level).tolist()) for level in levels),
            *((heading, column.tolist()) for heading, column in frame.items())]


def frame_as_cells(frame: Any) -> str:
    headings, columns = zip(*frame_columns(frame)) if frame.shape[1] else ((), ())
    headed = frame.columns.name is not None or list(frame.columns) != list(range(frame.shape[1]))
    return as_cells([*[headings] * headed, *zip(*columns)])


def table_as_cells(name: str, table: Any) -> str:
    """For the slots, the relations and further groups."""
    if is_frame(table):
        return frame_as_cells(table)
    if hasattr(table, "items") and name == "also":
        return as_cells([("person", "vertex"), *((group, node) for group, nodes in table.items()
                                                 for node in (nodes if is_list(nodes) else [nodes]))])
    if hasattr(table, "items") or not is_list(table):
        raise TypeError(f"{name} takes a file, a frame or a list of rows, not a {type(table).__name__}")
    rows = list(table)
    if rows and isinstance(rows[0], Mapping):
        return as_cells([rows[0], *([row.get(key) for key in rows[0]] for row in rows)])
    rows = [row if is_list(row) else [row] for row in rows]
    return as_cells([["name"], *rows] if name == "slots" and all(len(row) == 1 for row in rows) else rows)
