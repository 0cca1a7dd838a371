"""Keywords as parameters."""
import ctypes
import json
import math
import os
from collections.abc import Mapping
from typing import Any

from sumcolor._native import Handle, call
from sumcolor._places import PRESETS

GROUP_OF = {name: group for group, names in (
    ("input", ("format", "header", "columns", "index", "skip", "skip_last", "separator", "split", "records", "fill",
               "ignore", "path", "vertices", "edges", "zeros", "spellings")),
    ("rules", ("color", "weights", "max_colors", "allowed", "capacity", "sizes", "repair", "moves", "slots",
               "forbidden", "relations", "also", "spread", "same_day", "early", "clash", "color_costs",
               "costs", "durations", "attributes", "rooms", "exams_per_room", "max_per_day"))) for name in names}


def plain(value: Any) -> Any:
    """For what JSON does not know: paths, and NumPy's numbers."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "item"):
        return value.item()
    raise TypeError(f"a parameter cannot be {value!r}")


def override(params: Handle, values: Mapping[str, Any]) -> None:
    values = {key: "inf" if isinstance(value, float) and value == math.inf else value for key, value in values.items()}
    call("params_parse", params, json.dumps(values, default=plain, allow_nan=False).encode())


def number(params: Handle, key: str) -> float:
    value = ctypes.c_double()
    call("params_get", params, key.encode(), ctypes.byref(value))
    return value.value


def by_color(costs: Any) -> list[Any]:
    """From a dict or a Series, which may count from 0 as a list does."""
    first = min(costs.keys(), default=1)
    if first not in (0, 1) or set(costs.keys()) != set(range(first, first + len(costs))):
        raise ValueError("color_costs must be a list, or have the keys 1, 2, 3 and so on")
    return [costs[color] for color in range(first, first + len(costs))]


def make_params(base: Any, keywords: Mapping[str, Any]) -> Handle:
    """`base` is a dict, a file or a preset. A keyword of None leaves its parameter alone."""
    params = Handle("params", create=True)
    if isinstance(base, Mapping):
        override(params, base)
    elif base is not None:
        preset = PRESETS / f"{str(base).removesuffix('.json')}.json"
        if not os.path.isfile(base) and (os.sep in str(base) or not preset.is_file()):
            names = ", ".join(sorted(path.stem for path in PRESETS.glob("*.json") if path.stem != "schema"))
            raise FileNotFoundError(f"{base}: no such file or preset; the presets are {names}")
        call("params_read", params, os.fsencode(base if os.path.isfile(base) else preset))
    for name, value in keywords.items():
        if value is None or name == "quiet":
            continue
        if name == "engines" and not isinstance(value, Mapping):
            call("params_select_engines", params, (value if isinstance(value, str) else ",".join(value)).encode())
        elif name == "clash":
            override(params, {"rules.fewest_clashes": value is True,
                              "rules.clash": None if isinstance(value, bool) else value})
        elif name == "set":
            override(params, value)
        else:
            if name in ("columns", "spread", "ignore", "color_costs") and not isinstance(value, str):
                if hasattr(value, "keys") and name == "color_costs":
                    value = by_color(value)
                value = ",".join(map(str, value))
            elif name == "header" and isinstance(value, bool):
                value = "yes" if value else "no"
            override(params, {f"{GROUP_OF[name]}.{name}" if name in GROUP_OF else name: value})
    return params
