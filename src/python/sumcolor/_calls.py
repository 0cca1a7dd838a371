"""The public functions. docs/python.md describes their keywords."""
import ctypes
import itertools
import json
import os
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from functools import partial
from typing import Any, Literal

from sumcolor import _graphs, _native
from sumcolor._inbox import Inbox
from sumcolor._job import Job
from sumcolor._messages import in_keywords
from sumcolor._native import Handle, Wrong, call, text
from sumcolor._options import GROUP_OF, make_params, number, override
from sumcolor._problem import Problem
from sumcolor._results import Bounds, Fields, Progress, Result, Verdict
from sumcolor._status import StatusLine, someone_is_watching
from sumcolor._watcher import Watcher

File = str | os.PathLike[str]
Params = File | Mapping[str, Any] | None
MAX_FAULTS = 1000
COLUMNS = ("color", "columns")
SOLUTION, CERTIFICATE, REPORT = 0, 2, 3  # sumcolor_output_kind


def check_outputs(outputs: dict[int, File | None], inputs: list[Any]) -> None:
    """Fails before the search if one could not be written."""
    paths = {kind: os.fsencode(path) for kind, path in outputs.items() if path is not None}
    sources = [os.fsencode(path) for path in inputs if _graphs.is_path(path)]
    for path, other in itertools.chain(itertools.combinations(paths.values(), 2),
                                       itertools.product(paths.values(), sources)):
        if call("same_file", path, other):
            raise ValueError(f"{os.fsdecode(path)} is an input too, or two of the outputs")
    for kind, path in paths.items():
        call("output_check_name", path, kind)
        call("output_check", path, ctypes.byref(ctypes.c_bool()))


def prepare(graph: Any, params: Params, options: dict[str, Any], certificate: File | None,
            for_bounds: bool = False) -> Problem:
    problem = Problem(Job(), graph, params, options, timed=True, for_bounds=for_bounds or certificate is not None)
    if certificate is not None:
        override(problem.params, {"bounds.certify": True})
    return problem


def solve(graph: Any, time_limit: float | None = None, *, params: Params = None, initial: Any = None,
          progress: Callable[[Progress], object] | None = None, output: File | None = None,
          certificate: File | None = None, report: File | None = None,
          on_interrupt: Literal["return", "raise"] = "return", inbox: Inbox | None = None,
          quiet: bool | None = None, preset: str | None = None, **options: Any) -> Result:
    """Colors a graph of networkx or igraph, a matrix, pairs, a frame, or a file.

    `options` are the program's flags and parameters, such as threads=4, objective="colors", max_colors=12 or
    weights={node: 3}. Ctrl-C returns the best so far; with on_interrupt="raise" it is the exception's `result`.
    """
    if on_interrupt not in ("return", "raise"):
        raise ValueError(f"on_interrupt must be 'return' or 'raise', not {on_interrupt!r}")
    if preset is not None and params is not None:
        raise ValueError("give a preset or params, not both")
    params = params if preset is None else preset
    check_outputs({SOLUTION: output, CERTIFICATE: certificate, REPORT: report}, [graph, params, *options.values()])
    problem = prepare(graph, params, options | {"time_limit": time_limit}, certificate)
    job, handle, made = problem.job, problem.handle, Handle("result")
    repairing = bool(number(problem.params, "rules.repair"))
    start = None if initial is None else problem.colors(initial, repairing)
    job.warn()
    path = None if output is None else os.fsencode(output)
    saver = Handle("saver", handle, path, problem.params, job.control, create=True)
    status = StatusLine(number(problem.params, "time_limit"))
    progress = progress or (status.show if (someone_is_watching() if quiet is None else not quiet) else None)
    job.watch(Watcher(job, progress, saver) if progress or path else None)
    # Growing a large dict takes longer than filling it in, so that is done during the search, not after Ctrl-C.
    coloring: dict[Any, int] = {}
    job.errands.put(partial(coloring.update, zip(problem.nodes, itertools.repeat(0))))
    with ExitStack() as ending:
        ending.callback(status.clear)
        if inbox:
            inbox._attach(problem)
            ending.callback(inbox._attach, None)
        job.run("solve", handle, problem.params, start, job.control, made.place)
    job.watch(None)
    former = start if repairing else None
    result = Result(json.loads(text("bridge_json", handle, made, former, False), object_hook=Fields),
                    partial(text, "bridge_report", handle, made, former, os.fsencode(problem.loaded.title)),
                    partial(text, "bridge_people", handle))
    colors = call("result_coloring", made)
    if colors:
        coloring.update(zip(problem.nodes, memoryview(ctypes.string_at(colors, 4 * len(problem.nodes))).cast("i")))
    result.coloring = coloring if colors else {}
    if colors and call("graph_coloring_length", handle) > len(problem.nodes):
        vars(result)["rooms"] = dict(zip(problem.nodes,
                                         json.loads(text("bridge_rooms", handle, colors), object_hook=Fields)))
    call("saver_finish", saver, made)
    if certificate is not None and result.feasible:
        call("certificate_write", handle, made, os.fsencode(certificate))
    if report is not None:
        page = result.report().encode()
        call("output_write", os.fsencode(report), page, len(page))
    job.warn()
    if job.interrupted and on_interrupt == "raise":
        interrupt = KeyboardInterrupt()
        vars(interrupt).update(result=result)
        raise interrupt
    return result


def bounds(graph: Any, time_limit: float | None = None, *, params: Params = None, sum: int = 0, colors: int = 0,
           alpha: int = 0, certificate: File | None = None, **options: Any) -> Bounds:
    """Runs the provers alone. `sum` and `colors` describe a coloring that you have, and `alpha` is trusted."""
    if bool(sum) != bool(colors) or not (0 <= sum < 2**63 and 0 <= colors < 2**31 and 0 <= alpha < 2**31):
        raise ValueError("sum, colors and alpha are whole numbers from 1, and the first two go together")
    check_outputs({CERTIFICATE: certificate}, [graph, params, *options.values()])
    problem, made = prepare(graph, params, options | {"time_limit": time_limit}, certificate, True), Handle("result")
    problem.job.run("prove", problem.handle, problem.params, sum, colors, alpha, problem.job.control, made.place)
    found = Bounds(json.loads(text("bridge_json", problem.handle, made, None, True), object_hook=Fields))
    if certificate is not None and found.feasible:
        call("certificate_write", problem.handle, made, os.fsencode(certificate))
    problem.job.warn()
    return found


def verify(graph: Any, coloring: Any, certificate: File | None = None, *, params: Params = None,
           **options: Any) -> Verdict:
    """Checks a result, a dict or a solution file against the graph and its rules, and a certificate if given."""
    problem = Problem(Job(), graph, params, options, for_bounds=certificate is not None)
    total, count, bound, needed = ctypes.c_int64(-1), ctypes.c_int32(), ctypes.c_int64(-1), ctypes.c_int32()
    faults: list[str] = []
    reason, spread = None, Fields()

    def tell(_: object, fault: bytes) -> bool:
        faults.append(in_keywords(fault))
        return len(faults) < MAX_FAULTS

    try:
        colors = problem.colors(coloring)
        spread = json.loads(text("bridge_spread", problem.handle, colors), object_hook=Fields)
        call("coloring_faults", problem.handle, colors, _native.FAULT(tell), None)
        call("coloring_check", problem.handle, colors, ctypes.byref(total), ctypes.byref(count))
        if certificate is not None:
            os.stat(certificate)
            call("certificate_check_colors", problem.handle, os.fsencode(certificate), ctypes.byref(bound),
                 ctypes.byref(needed))
    except Wrong as error:
        reason = str(error)
    problem.job.warn()
    measures = (total.value, count.value) if total.value >= 0 else (None, None)
    return Verdict(reason is None, *measures, reason, faults, bound.value if bound.value >= 0 else None,
                   needed.value or None, reason is None and bound.value == total.value, spread.get("spread"),
                   spread.get("affected", []))


def read(file: Any = None, /, **steps: Any) -> _graphs.Graph:
    """Reads a graph file of any supported format. Its nodes are ints if all its names are, and strings otherwise.

    `steps` are those of reading, such as format="memberships". If it can be read in several ways, the ValueError
    has them as `readings`, each with its `keywords`.
    """
    path = steps.pop("path") if file is None and "path" in steps else file
    if unknown := [name for name, value in steps.items() if GROUP_OF.get(name) != "input" and (name, value) != COLUMNS]:
        raise TypeError(f"read() got an unexpected keyword argument {unknown[0]!r}")
    job = Job()
    params = make_params(None, steps | {"objective": "sum"})
    graph = _graphs.as_graph(_graphs.load(job, path, params))
    job.warn()
    return graph
