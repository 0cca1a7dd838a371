"""Hands over a graph in any of its Python forms. No other library is imported unless the graph came from it."""
import itertools
import json
import os
import re
import sys
import tempfile
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from sumcolor._job import Job
from sumcolor._native import Handle, call, text, zeros
from sumcolor._options import number

INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")


@dataclass(frozen=True)
class Graph:
    """What `read` returns. Every other function takes it."""
    nodes: Sequence[Hashable] = field(repr=False)
    format: str
    description: str
    head_counts: Sequence[int] | None = field(repr=False)  # of the nodes, if it came from enrolments
    ends: "array[int]" = field(repr=False)  # two places in `nodes` for each edge

    @property
    def edges(self) -> list[tuple[Hashable, Hashable]]:
        return [(self.nodes[u], self.nodes[v]) for u, v in zip(self.ends[::2], self.ends[1::2])]


@dataclass
class Loaded:
    handle: Handle
    nodes: Sequence[Any]
    title: str = "graph"


def is_from(graph: object, module: str, name: str) -> bool:
    return isinstance(graph, getattr(sys.modules.get(module), name, ()))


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
        raise ValueError(f"an adjacency matrix must be square, but this one has the shape {tuple(shape)}")
    ends = numpy.empty((len(rows), 2), numpy.int32)
    ends[:, 0], ends[:, 1] = rows, columns
    note_loops(job, int((ends[:, 0] == ends[:, 1]).sum()))
    handle = Handle("graph")
    call("graph_from_edges", shape[0], len(ends), ends.ctypes.data, handle.place)
    return Loaded(handle, range(shape[0]))


def from_sparse(job: Job, matrix: Any) -> Loaded:
    size = matrix.shape[0]
    if matrix.format in ("csr", "csc") and matrix.shape == (size, size) and size < 2**31 and matrix.data.all():
        start, columns = matrix.indptr.astype("=i8"), matrix.indices.astype("=i4", "C", copy=False)
        handle = Handle("graph")
        if start[0] == 0 and start[-1] == len(columns) and (start[1:] >= start[:-1]).all():
            call("bridge_from_rows", size, start.ctypes.data, columns.ctypes.data, handle.place)
        if handle:
            return Loaded(handle, range(size))
    return from_coordinates(job, matrix.shape, *matrix.nonzero())


def from_array(job: Job, values: Any) -> Loaded:
    """Two columns are pairs, unless the array is a symmetric 2 by 2."""
    if values.ndim == 2 and values.shape[1] == 2 and (len(values) != 2 or values[0, 1] != values[1, 0]):
        return from_pairs(job, values.tolist())
    if values.ndim == 2 and (values.dtype.kind not in "biuf" or (values != values).any()):
        raise ValueError("an adjacency matrix must hold numbers, and no NaN")
    return from_coordinates(job, values.shape, *(values.nonzero() if values.ndim == 2 else ((), ())))


def from_file(job: Job, path: Any, params: Handle) -> Loaded:
    os.stat(path)  # for the usual exceptions
    handle = Handle("graph")
    job.run("bridge_read", os.fsencode(path), params, job.control, handle.place)
    if job.interrupted:
        raise KeyboardInterrupt
    names = json.loads(text("bridge_names", handle))
    return Loaded(handle, list(map(int, names)) if all(map(INTEGER.fullmatch, names)) else names, os.fsdecode(path))


def from_frame(job: Job, frame: Any, params: Handle) -> Loaded:
    """The library's reader of tables decides what the columns mean, as it would for a file."""
    if len(frame) > 2 and len(frame) == frame.shape[1] and set(frame.index) == set(frame.columns):
        rows, columns = frame[frame.index].fillna(0).to_numpy().nonzero()
        return from_pairs(job, zip(frame.index[rows], frame.index[columns]), frame.index)
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "frame.csv")
        frame.convert_dtypes().to_csv(path, index=False, header=any(isinstance(name, str) for name in frame.columns))
        try:
            loaded = from_file(job, path, params)
        except ValueError as error:
            raise ValueError(str(error).replace(path, "the frame")) from None
    originals = {str(value).strip(): value for _, column in frame.convert_dtypes().items()
                 for value in column.dropna().drop_duplicates().tolist()}
    return Loaded(loaded.handle, [originals.get(str(node), node) for node in loaded.nodes])


def named_edges(graph: Any) -> list[tuple[Any, ...]] | None:
    """Of a graph of networkx or igraph. Parallel edges have a key as a third member."""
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
        return from_file(job, graph, params)
    if isinstance(graph, Graph):
        return from_ends(graph.nodes, graph.ends)
    if is_from(graph, "networkx", "Graph"):
        return from_pairs(job, graph.edges(), graph)
    if is_from(graph, "igraph", "Graph"):
        note_loops(job, sum(graph.is_loop()))
        return from_ends(igraph_nodes(graph), array("i", itertools.chain.from_iterable(graph.get_edgelist())))
    if is_from(graph, "pandas", "DataFrame"):
        return from_frame(job, graph, params)
    if is_from(graph, "numpy", "ndarray"):
        return from_array(job, sys.modules["numpy"].asarray(graph))
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(graph):
        return from_sparse(job, graph)
    if isinstance(graph, Mapping):
        return from_pairs(job, ((u, v) for u, others in graph.items() for v in others), graph)
    if not isinstance(graph, Iterable):
        raise TypeError(f"a {type(graph).__name__} is not a graph, a matrix, a frame, a list of pairs or a path")
    return from_pairs(job, graph)


def choose_subject(job: Job, loaded: Loaded, params: Handle) -> None:
    """Under color="edges" the nodes become pairs."""
    if not number(params, "rules.color"):
        return
    call("bridge_choose_subject", loaded.handle.place, params, job.control)
    ends, count = zeros(2), call("graph_vertices", loaded.handle)
    if call("graph_ends", loaded.handle, 0, ends) or not count:
        loaded.nodes = [(loaded.nodes[ends[0]], loaded.nodes[ends[1]]) for v in range(count)
                        if call("graph_ends", loaded.handle, v, ends)]


def as_graph(loaded: Loaded) -> Graph:
    handle = loaded.handle
    ends = zeros(2 * call("graph_edges", handle))
    call("bridge_list_edges", handle, ends)
    ends.pop()
    grouped = call("graph_groups", handle)
    counts = [call("graph_head_count", handle, v) for v in range(len(loaded.nodes))] if grouped else None
    return Graph(loaded.nodes, call("graph_format", handle).decode(),
                 call("graph_description", handle).decode(errors="replace"), counts, ends)
