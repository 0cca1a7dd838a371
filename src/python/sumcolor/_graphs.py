"""Hands over a graph in any of its Python forms. No other library is imported unless the graph came from it."""
import itertools
import json
import os
import re
import sys
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from sumcolor._job import Job
from sumcolor._native import Handle, call, text, zeros
from sumcolor._options import number
from sumcolor._tables import cell, frame_as_cells, frame_columns, is_frame, is_from

COLUMNS = 3  # its place among the choices of rules.color
INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")


@dataclass(frozen=True)
class Graph:
    """What `read` returns. Every other function takes it."""
    nodes: Sequence[Hashable] = field(repr=False)
    format: str
    description: str
    head_counts: Sequence[int] | None = field(repr=False)  # of the nodes, if it came from enrolments
    ends: "array[int]" = field(repr=False)  # two places in `nodes` for each edge
    people: Mapping[str, Any] | None = field(default=None, repr=False)  # its groups and words, if it has groups

    @property
    def edges(self) -> list[tuple[Hashable, Hashable]]:
        return [(self.nodes[u], self.nodes[v]) for u, v in zip(self.ends[::2], self.ends[1::2])]


@dataclass
class Loaded:
    handle: Handle
    nodes: Sequence[Any]
    title: str = "graph"


def is_path(value: object) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def note_loops(job: Job, loops: int) -> None:
    if loops:
        job.note(f"dropped {loops} self loop{'s' * (loops > 1)}")


def from_ends(nodes: Sequence[Any], ends: "array[int]") -> Loaded:
    handle = Handle("graph")
    call("graph_from_edges", len(nodes), len(ends) // 2, ends, handle.place)
    if nodes and not isinstance(nodes, range):
        names = "".join(str(node).replace("\0", " ") + "\0" for node in nodes)
        call("bridge_name_vertices", handle, names.encode(errors="replace"))
    return Loaded(handle, nodes)


def from_pairs(job: Job, pairs: Iterable[Any], nodes: Iterable[Any] = ()) -> Loaded:
    """A third member of a pair, such as a weight, is ignored."""
    place = {node: i for i, node in enumerate(nodes)}
    ends, loops = array("i"), 0
    for pair in pairs:
        if isinstance(pair, (str, bytes)) or not hasattr(pair, "__len__") or not 2 <= len(pair) <= 3:
            raise ValueError(f"edge {len(ends) // 2} is {pair!r}, which is not a pair of nodes")
        u, v, *_ = pair
        ends.append(place.setdefault(u, len(place)))
        ends.append(place.setdefault(v, len(place)))
        loops += ends[-1] == ends[-2]
    note_loops(job, loops)
    return from_ends(list(place), ends)


def from_line_graph(job: Job, edges: list[tuple[Any, ...]]) -> Loaded:
    """Unlike the library's own, this keeps parallel edges apart."""
    kept = [edge for edge in edges if edge[0] != edge[1]]
    note_loops(job, len(edges) - len(kept))
    meeting: dict[Any, list[int]] = {}
    for i, edge in enumerate(kept):
        for end in edge[:2]:
            meeting.setdefault(end, []).append(i)
    return from_ends(kept, array("i", (i for group in meeting.values() for pair in itertools.combinations(group, 2)
                                       for i in pair)))


def from_coordinates(job: Job, shape: Sequence[int], rows: Any, columns: Any) -> Loaded:
    import numpy
    if len(shape) != 2 or shape[0] != shape[1]:
        raise ValueError(f"an adjacency matrix must be square, but this one has the shape {tuple(shape)}; "
                         "color='columns' colors the columns of any matrix")
    ends = numpy.empty((len(rows), 2), numpy.int32)
    ends[:, 0], ends[:, 1] = rows, columns
    note_loops(job, int((ends[:, 0] == ends[:, 1]).sum()))
    handle = Handle("graph")
    call("graph_from_edges", shape[0], len(ends), ends.ctypes.data, handle.place)
    return Loaded(handle, range(shape[0]))


def from_columns(shape: Sequence[int], rows: Any, columns: Any) -> Loaded:
    """The columns of a matrix, in conflict when they share a row."""
    import numpy
    pairs, handle = numpy.empty((len(rows), 2), numpy.int32), Handle("graph")
    if len(shape) != 2 or max(shape) >= 2**31:
        raise ValueError(f"color='columns' takes a matrix of under 2**31 rows and columns, not {tuple(shape)}")
    pairs[:, 0], pairs[:, 1] = rows, columns
    call("graph_from_columns", shape[1], len(pairs), pairs.ctypes.data, handle.place)
    return Loaded(handle, range(shape[1]))


def entries(job: Job, matrix: Any, params: Handle) -> tuple[Any, Any]:
    stored = matrix.tocoo()
    counted = (stored.data != 0) | bool(number(params, "input.zeros"))
    if not counted.all():
        job.note(f"stored zeros were taken for no entries: {len(counted) - counted.sum()}; zeros='keep' counts them")
    return stored.row[counted], stored.col[counted]


def from_sparse(job: Job, matrix: Any, params: Handle) -> Loaded:
    if number(params, "rules.color") == COLUMNS:
        return from_columns(matrix.shape, *entries(job, matrix, params))
    size = matrix.shape[0]
    if matrix.format in ("csr", "csc") and matrix.shape == (size, size) and size < 2**31 and matrix.data.all():
        start, columns = matrix.indptr.astype("=i8"), matrix.indices.astype("=i4", "C", copy=False)
        handle = Handle("graph")
        if start[0] == 0 and start[-1] == len(columns) and (start[1:] >= start[:-1]).all():
            call("bridge_from_rows", size, start.ctypes.data, columns.ctypes.data, handle.place)
        if handle:
            return Loaded(handle, range(size))
    return from_coordinates(job, matrix.shape, *entries(job, matrix, params))


def from_array(job: Job, values: Any) -> Loaded:
    """Two columns are pairs, unless the array is a symmetric 2 by 2."""
    if values.ndim == 2 and values.shape[1] == 2 and (len(values) != 2 or values[0, 1] != values[1, 0]):
        return from_pairs(job, values.tolist())
    if values.ndim == 2 and (values.dtype.kind not in "biuf" or (values != values).any()):
        raise ValueError("an adjacency matrix must hold numbers, and no NaN")
    return from_coordinates(job, values.shape, *(values.nonzero() if values.ndim == 2 else ((), ())))


def from_file(job: Job, path: Any, params: Handle) -> Loaded:
    handle = Handle("graph")
    try:
        job.run("bridge_read", os.fsencode(path), params, job.control, handle.place)
    except ValueError as error:
        vars(error).update(readings=[keywords_of(reading) for reading in
                                     json.loads(text("bridge_readings", job.control)).get("readings", [])])
        raise
    if job.interrupted:
        raise KeyboardInterrupt
    names = json.loads(text("bridge_names", handle))
    return Loaded(handle, list(map(int, names)) if all(map(INTEGER.fullmatch, names)) else names, os.fsdecode(path))


def keywords_of(reading: dict[str, Any]) -> dict[str, Any]:
    """The reading, with `keywords` to choose it by."""
    words, keywords = iter(reading["flags"]), dict[str, Any]()
    for flag in words:
        name = flag[2:].replace("-", "_")
        value = "" if name == "fill" else next(words)
        keywords[name] = name == "fill" or (int(value) if name in ("skip", "skip_last", "vertices") else value)
    return reading | {"keywords": keywords}


def is_adjacency(frame: Any) -> bool:
    """Rows and columns have the same labels. Without labels, three rows could as well be weighted edges."""
    if len(frame) <= 2 or len(frame) != frame.shape[1] or set(frame.index) != set(frame.columns):
        return False
    values = frame[frame.index].fillna(0).to_numpy()
    unlabelled = list(frame.columns) == list(range(len(frame))) and frame.columns.name is None
    if len(frame) == 3 and unlabelled:
        return bool((values == values.T).all() or set(values.flat) <= {0, 1})
    return not unlabelled or values.dtype.kind in "biuf"


def marks_of(values: Any) -> Any:
    """Of an adjacency matrix, whose cells may be text."""
    if values.dtype.kind in "biuf":
        return values
    return sys.modules["numpy"].array([[is_marked(value) for value in row] for row in values])


def is_marked(value: Any) -> bool:
    word = str(value).strip().lower()
    if word in ("", "-", "false", "no", "nan", "x", "true", "yes"):
        return word in ("x", "true", "yes")
    try:
        return float(word.replace(",", ".")) != 0
    except ValueError:
        raise ValueError(f"the frame looks like an adjacency matrix, but {value!r} is no number or mark") from None


def from_frame(job: Job, frame: Any, params: Handle) -> Loaded:
    """The library's reader of tables decides what the columns mean, as it would for a file."""
    if is_adjacency(frame) and not number(params, "input.format") + number(params, "rules.color") // COLUMNS:
        rows, columns = marks_of(frame[frame.index].fillna(0).to_numpy()).nonzero()
        return from_pairs(job, zip(frame.index[rows], frame.index[columns]), frame.index)
    loaded = from_file(job, job.lend("the frame", frame_as_cells(frame)), params)
    names = set(map(str, loaded.nodes))
    # A node gets its type from the columns that hold nothing but nodes, and then from those that hold the most.
    sources = [{cell(value).strip(): value for value in column if isinstance(value, Hashable) and cell(value)}
               for column in (*(column for _, column in frame_columns(frame)), frame.columns.tolist())]
    originals: dict[str, Any] = {}
    for source in sorted(sources, key=lambda source: (source.keys() <= names, len(source.keys() & names)),
                         reverse=True):
        originals = source | originals
    nodes = [originals.get(str(node), node) for node in loaded.nodes]
    return Loaded(loaded.handle, [int(v) if isinstance(v, float) and v.is_integer() else v for v in nodes])


def from_graph(graph: Graph) -> Loaded:
    loaded = from_ends(graph.nodes, graph.ends)
    if people := graph.people:
        pairs = array("i", (item for i, group in enumerate(people["groups"]) for v in group[1] for item in (i, v)))
        names = [people["vertex"][1], people["group"][1], *(name for name, _ in people["groups"])]
        call("bridge_set_groups", loaded.handle, len(pairs) // 2, pairs, len(names) - 2, "\0".join(names).encode())
    return loaded


def keyed_pairs(rows: Any) -> list[tuple[Any, ...]] | None:
    """None if no pair is repeated, or each just once in the other direction."""
    if not all(isinstance(row, (list, tuple)) and 2 <= len(row) <= 3 for row in rows):
        return None
    pairs = [(row[0], row[1]) for row in rows if row[0] != row[1]]
    edges = set(map(frozenset, pairs))
    if len(edges) == len(pairs) or len(set(pairs)) == len(pairs) == 2 * len(edges):
        return None
    keys = {edge: itertools.count() for edge in edges}
    return [(*pair, next(keys[frozenset(pair)])) for pair in pairs]


def named_edges(graph: Any) -> list[tuple[Any, ...]] | None:
    """Of a graph of networkx or igraph, or a list that repeats a pair. Parallel edges have a key as a third member."""
    is_array_of_pairs = is_from(graph, "numpy", "ndarray") and graph.shape[1:] == (2,) != graph.shape[:1]
    if isinstance(graph, (list, tuple)) or is_array_of_pairs:
        return keyed_pairs(graph.tolist() if hasattr(graph, "tolist") else graph)
    if is_from(graph, "networkx", "Graph"):
        return list(graph.edges(keys=True) if graph.is_multigraph() else graph.edges())
    if not is_from(graph, "igraph", "Graph"):
        return None
    nodes, keyed = igraph_nodes(graph), graph.has_multiple()
    return [(nodes[u], nodes[v], key)[:2 + keyed] for key, (u, v) in enumerate(graph.get_edgelist())]


def igraph_nodes(graph: Any) -> Sequence[Any]:
    names: list[Any] = graph.vs["name"] if "name" in graph.vs.attributes() else []
    return names if names and len(set(names)) == len(names) else range(graph.vcount())


def load(job: Job, graph: Any, params: Handle) -> Loaded:
    if is_path(graph):
        os.stat(graph)  # for the usual exceptions
        return from_file(job, graph, params)
    if is_frame(graph):
        return from_frame(job, graph, params)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(graph):
        return from_sparse(job, graph, params)
    if number(params, "rules.color") == COLUMNS:
        if not is_from(graph, "numpy", "ndarray") or graph.ndim != 2:
            raise ValueError(f"color='columns' takes a matrix, not a {type(graph).__name__}")
        return from_columns(graph.shape, *graph.nonzero())
    if isinstance(graph, Graph):
        return from_graph(graph)
    if is_from(graph, "networkx", "Graph"):
        return from_pairs(job, graph.edges(), graph)
    if is_from(graph, "igraph", "Graph"):
        note_loops(job, sum(graph.is_loop()))
        return from_ends(igraph_nodes(graph), array("i", itertools.chain.from_iterable(graph.get_edgelist())))
    if is_from(graph, "numpy", "ndarray"):
        return from_array(job, sys.modules["numpy"].asarray(graph))
    if isinstance(graph, Mapping):
        return from_pairs(job, ((u, v) for u, others in graph.items() for v in others), graph)
    if not isinstance(graph, Iterable):
        raise TypeError(f"a {type(graph).__name__} is not a graph, a matrix, a frame, a list of pairs or a path")
    return from_pairs(job, graph)


def choose_subject(job: Job, loaded: Loaded, params: Handle) -> None:
    """Under color="edges" the nodes become pairs, with a key as a third member if any is repeated."""
    if number(params, "rules.color") in (0, COLUMNS):
        return
    call("bridge_choose_subject", loaded.handle.place, params, job.control)
    ends, count = zeros(2), call("graph_vertices", loaded.handle)
    if call("graph_ends", loaded.handle, 0, ends) or not count:
        loaded.nodes = [(loaded.nodes[ends[0]], loaded.nodes[ends[1]]) for v in range(count)
                        if call("graph_ends", loaded.handle, v, ends)]
        loaded.nodes = loaded.nodes if len(set(loaded.nodes)) == count else keyed_pairs(loaded.nodes) or []


def as_graph(loaded: Loaded) -> Graph:
    handle = loaded.handle
    ends = zeros(2 * call("graph_edges", handle))
    call("bridge_list_edges", handle, ends)
    ends.pop()
    grouped = call("graph_groups", handle)
    counts = [call("graph_head_count", handle, v) for v in range(len(loaded.nodes))] if grouped else None
    return Graph(loaded.nodes, call("graph_format", handle).decode(),
                 call("graph_description", handle).decode(errors="replace"), counts, ends,
                 json.loads(text("bridge_people", handle)) if grouped else None)
