"""The C library, through ctypes, which releases the GIL for every call."""
import ctypes
from array import array
from ctypes import CFUNCTYPE, POINTER, c_bool, c_char_p, c_double, c_int, c_int32, c_int64, c_size_t, c_void_p
from functools import cache
from typing import Any

from sumcolor._messages import in_keywords
from sumcolor._places import NATIVE

LOG = CFUNCTYPE(None, c_void_p, c_int, c_char_p)
PROGRESS = CFUNCTYPE(None, c_void_p, c_void_p)
FAULT = CFUNCTYPE(c_bool, c_void_p, c_char_p)
LEND = CFUNCTYPE(c_void_p, c_char_p)
WARNING = 1


class Wrong(ValueError):
    """A coloring or certificate is well formed, but does not hold."""


ERRORS = {1: Wrong, 2: ValueError, 3: MemoryError, 4: OSError, 5: TimeoutError}


class BoundsHead(ctypes.Structure):
    _fields_ = [("sum_lower", c_int64), ("colors_lower", c_int32)]


class SummaryHead(ctypes.Structure):
    _fields_ = [("bounds", POINTER(BoundsHead)), ("objective", c_char_p), ("kernels", c_char_p), ("sum", c_int64),
                ("colors", c_int32), ("threads", c_int32), ("optimal", c_bool), ("stop_reason", c_int),
                ("seconds", c_double)]


TYPES = {"p": c_void_p, "i": c_int32, "l": c_int64, "z": c_size_t, "d": c_double, "b": c_bool, "s": c_char_p,
         "-": None, "S": POINTER(SummaryHead)}
# The result, and then the arguments. A result of "!" is a status, and an error follows the arguments.
SIGNATURES = {
    "control_new": "p", "control_free": "-p", "control_on_log": "-ppp", "control_on_progress": "-ppp",
    "control_limit_reading": "-pd", "control_cancel": "-p", "control_offer": "!ppps", "bridge_cost": "dp",
    "params_new": "p", "params_free": "-p", "params_parse": "!ps", "params_read": "!ps", "params_get": "!psp",
    "params_select_engines": "!ps",
    "graph_from_columns": "!ilpp",
    "graph_from_edges": "!ilpp", "graph_free": "-p", "graph_vertices": "ip", "graph_edges": "lp", "graph_format": "sp",
    "graph_description": "sp", "graph_groups": "ip", "graph_head_count": "ipi", "graph_ends": "bpip",
    "graph_set_durations": "!pp", "graph_set_windows": "!ppp",
    "graph_set_weights": "!pp", "graph_set_capacity": "!plp", "graph_set_allowed": "!plp",
    "coloring_check": "!pppp", "coloring_faults": "ipppp", "coloring_read": "!pspp", "coloring_read_partial": "!pspp",
    "saver_new": "ppspp", "saver_free": "-p", "saver_update": "-pp", "saver_finish": "!pp", "output_check_name": "!si",
    "output_check": "!sp", "output_write": "!spz", "same_file": "bss",
    "solve": "!ppppp", "prove": "!ppliipp", "result_free": "-p", "result_summary": "Sp", "result_coloring": "pp",
    "certificate_write": "!pps", "certificate_check_colors": "!pspp",
    "bridge_read": "!sppp", "bridge_choose_subject": "!ppp", "bridge_apply_rules": "!ppp", "bridge_from_rows": "!ippp",
    "bridge_name_vertices": "!ps", "bridge_list_edges": "-pp", "bridge_names": "pp", "bridge_json": "ppppb",
    "bridge_set_groups": "!plpis", "bridge_lend": "-pp", "bridge_people": "pp", "bridge_spread": "ppp",
    "bridge_readings": "pp", "graph_vertex_name": "zpipz", "graph_set_forbidden": "!plp",
    "graph_coloring_length": "lp", "bridge_rooms": "ppp",
    "coloring_write_view": "!ppis", "bridge_report": "pppps", "bridge_free": "-p"}


@cache
def functions() -> dict[str, Any]:
    try:
        library = ctypes.CDLL(str(NATIVE / "sumcolor-bridge.so"))
    except OSError as error:
        raise ImportError(f"sumcolor cannot load its compiled part: {error}") from error
    found = {name: getattr(library, "sumcolor_" + name) for name in SIGNATURES}
    for name, (result, *arguments) in ((name, list(codes)) for name, codes in SIGNATURES.items()):
        found[name].restype = TYPES.get(result, c_int)
        found[name].argtypes = [TYPES[code] for code in arguments] + [c_char_p] * (result == "!")
    return found


def call(name: str, *arguments: object) -> Any:
    """Raises if the function returns a status other than success. An array stands for its address."""
    given = [argument.buffer_info()[0] if isinstance(argument, array) else argument for argument in arguments]
    if SIGNATURES[name][0] != "!":
        return functions()[name](*given)
    error = ctypes.create_string_buffer(1024)
    if status := functions()[name](*given, error):
        raise ERRORS[status](in_keywords(error.value))
    return None


def text(name: str, *arguments: object) -> str:
    address = call(name, *arguments)
    if not address:
        raise MemoryError
    try:
        return ctypes.string_at(address).decode(errors="replace")
    finally:
        call("bridge_free", address)


def zeros(count: int) -> "array[int]":
    """With one to spare, so that it has an address."""
    return array("i", bytes(4 * count + 4))


class Handle:
    """Owns a graph, a result, a control, a saver or parameters."""

    def __init__(self, kind: str, *arguments: object, create: bool = False) -> None:
        self._as_parameter_ = c_void_p()
        self._free = functions()[kind + "_free"]
        if create:
            self._as_parameter_.value = call(kind + "_new", *arguments)
            if not self:
                raise MemoryError

    def __bool__(self) -> bool:
        return bool(self._as_parameter_)

    @property
    def place(self) -> object:
        """For a function that makes or replaces it."""
        return ctypes.byref(self._as_parameter_)

    def __del__(self) -> None:
        if self:
            self._free(self._as_parameter_)
