"""A graph with its rules and parameters, ready for the C library."""
import ctypes
import json
import os
from array import array
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from sumcolor import _graphs
from sumcolor._graphs import Graph, is_path
from sumcolor._job import Job
from sumcolor._native import Wrong, call, text, zeros
from sumcolor._options import make_params, number, override
from sumcolor._tables import as_cells, frame_as_cells, is_frame, is_from, is_gap, is_list, table_as_cells

NAME_SIZE = 4097
PER_NODE = ("weights", "sizes", "durations", "releases", "deadlines", "attributes", "allowed", "forbidden")
TABLES = ("slots", "relations", "also", "costs", "rooms")
AUTO = 3  # its place among the objectives


def whole(value: Any, what: str, node: Any, bits: int) -> int:
    if not (hasattr(value, "__int__") and abs(value) < 2**bits and value == int(value)):
        raise ValueError(f"node {node!r} has the {what} {value!r}, which is not a whole number in range")
    return int(value)


def attribute(graph: Any, name: str, of_edges: bool) -> Mapping[Any, Any] | None:
    """The values that the graph itself holds under that name, if any."""
    if isinstance(graph, Graph) and name == "input" and graph.head_counts and not of_edges:
        return dict(zip(graph.nodes, graph.head_counts))
    if is_from(graph, "networkx", "Graph"):
        items = zip(_graphs.named_edges(graph) or (), (data for *_, data in graph.edges(data=True)))
        values = {key: data.get(name) for key, data in (items if of_edges else graph.nodes(data=True))}
    elif is_from(graph, "igraph", "Graph") and name in (graph.es if of_edges else graph.vs).attributes():
        keys = _graphs.named_edges(graph) if of_edges else _graphs.igraph_nodes(graph)
        values = dict(zip(keys or (), (graph.es if of_edges else graph.vs)[name]))
    else:
        return None
    return {key: value for key, value in values.items() if value is not None} or None


class Problem:
    def __init__(self, job: Job, graph: Any, base: Any, keywords: dict[str, Any], timed: bool = False,
                 for_bounds: bool = False) -> None:
        """Bounds and certificates are for the sum, so `for_bounds` names that."""
        self.job, self.of_edges = job, keywords.get("color") == "edges"
        rules = {name: value for name in PER_NODE + TABLES
                 if (value := self.take_rule(graph, name, keywords)) is not None}
        edges = _graphs.named_edges(graph) if self.of_edges else None
        self.params = make_params(base, keywords | ({} if edges is None else {"color": "vertices"}))
        if for_bounds and number(self.params, "objective") == AUTO:
            override(self.params, {"objective": "sum"})
        if timed:
            call("control_limit_reading", job.control, number(self.params, "time_limit"))
        self.loaded = _graphs.load(job, graph, self.params) if edges is None else _graphs.from_line_graph(job, edges)
        _graphs.choose_subject(job, self.loaded, self.params)
        self.handle, self.nodes = self.loaded.handle, self.loaded.nodes
        self.apply(rules)
        if call("graph_vertices", self.handle) > len(self.nodes):  # the attributes list some that nobody has chosen
            added = json.loads(text("bridge_names", self.handle))[len(self.nodes):]
            numbered = all(isinstance(node, int) for node in self.nodes) and all(map(_graphs.INTEGER.fullmatch, added))
            self.nodes = [*self.nodes, *(map(int, added) if numbered else added)]
            vars(self).pop("places", None)

    def apply(self, rules: dict[str, Any]) -> None:
        """Whatever is a table, or speaks of slots, goes through the library's readers."""
        lent = {}
        windows = [self.amounts(rules.pop(f"{what}s"), what, usual) if f"{what}s" in rules else None
                   for what, usual in (("release", 0), ("deadline", -1))]
        if any(windows):
            call("graph_set_windows", self.handle, *windows)
        has_slots = "slots" in rules or bool(number(self.params, "rules.slots"))
        if (absences := self.absence_tables(rules.get("forbidden"))) is not None:
            override(self.params, {"rules.forbidden": absences})
            del rules["forbidden"]
        for name, given in rules.items():
            if name == "durations" and has_slots and not is_frame(given):
                minutes = self.amounts(given, "duration", None)
                lent[name] = self.named_rows(("minutes",), ((v, [minutes[v]]) for v in range(len(self.nodes))))
            elif name == "costs" and not is_frame(given):
                lent[name] = self.named_rows(("color", "cost"), self.cost_rows(given))
            elif name == "attributes" and not is_frame(given):
                lent[name] = self.attribute_rows(given)
            elif name in TABLES or is_frame(given):
                lent[name] = table_as_cells(name, given)
            elif name == "weights":
                call("graph_set_weights", self.handle, self.amounts(given, "weight"))
            elif name == "durations":
                call("graph_set_durations", self.handle, self.amounts(given, "duration", None))
            elif name == "sizes":
                if not (capacity := int(number(self.params, "rules.capacity"))) and not (
                        has_slots or "rooms" in rules or number(self.params, "rules.rooms")):
                    self.job.note("the sizes change nothing without a capacity")
                call("graph_set_capacity", self.handle, capacity, self.amounts(given, "size"))
            else:
                lists = {place: list(value) if is_list(value) else [value]
                         for place, value in self.by_place(given, "list").items() if not is_gap(value)}
                if any(isinstance(color, str) for colors in lists.values() for color in colors):
                    lent[name] = self.named_rows((name,), lists.items())
                else:
                    pairs = self.pairs(lists, name)
                    call(f"graph_set_{name}", self.handle, len(pairs) // 2, pairs)
        override(self.params, {f"rules.{name}": self.job.lend(name, table) for name, table in lent.items()})
        call("bridge_apply_rules", self.handle, self.params, self.job.control)
        override(self.params, {f"rules.{name}": None for name in [*lent, *["forbidden"] * bool(absences)]})

    def absence_tables(self, given: Any) -> list[Any] | None:
        """For several files and frames, rows with headings, or a dict that names people or rooms too."""
        if isinstance(given, Mapping) and any(isinstance(who, str) and who not in self.places for who in given):
            given = [{"name": who, "unavailable": times} for who, times in given.items()]
        if not isinstance(given, (list, tuple)) or not given:
            return None
        if all(isinstance(row, Mapping) for row in given):
            return [self.job.lend("forbidden", table_as_cells("forbidden", given))]
        if not all(is_frame(table) or (is_path(table) and os.path.exists(table)) for table in given):
            return None
        return [self.job.lend(f"forbidden[{i}]", frame_as_cells(table)) if is_frame(table) else os.fsdecode(table)
                for i, table in enumerate(given)]

    def named_rows(self, headings: tuple[str, ...], rows: Iterable[tuple[int, list[Any]]]) -> str:
        """As cells, in the library's names for the nodes."""
        name = ctypes.create_string_buffer(NAME_SIZE)
        return as_cells([("vertex", *headings), *(
            (name.value.decode(errors="surrogateescape"), *row) for place, row in rows
            if call("graph_vertex_name", self.handle, place, name, NAME_SIZE))])

    def attribute_rows(self, attributes: Any) -> str:
        """From a dict for each node."""
        rows = self.by_place(attributes, "row of attributes")
        if not all(isinstance(row, Mapping) for row in rows.values()):
            raise TypeError("attributes takes a file, a frame, or a dict such as {'duration': 5} for each node")
        headings = tuple(dict.fromkeys(heading for row in rows.values() for heading in row))
        return self.named_rows(headings, ((place, [row.get(name) for name in headings]) for place, row in rows.items()))

    def cost_rows(self, costs: Any) -> Iterator[tuple[int, list[Any]]]:
        """From rows of a node, a color and a cost; or from a dict by such pairs, or of dicts by color."""
        for entry in costs.items() if hasattr(costs, "items") else costs:
            if len(entry) == 2 and hasattr(entry[1], "items"):
                rows = [(entry[0], *pair) for pair in entry[1].items()]
            else:
                rows = [(*entry[0], entry[1]) if len(entry) == 2 and isinstance(entry[0], tuple) else tuple(entry)]
            for row in rows:
                if len(row) != 3 or row[0] not in self.places:
                    raise ValueError(f"costs: {row!r} is not a node of the graph with a color and a cost")
                yield self.places[row[0]], list(row[1:])

    def take_rule(self, graph: Any, name: str, keywords: dict[str, Any]) -> Any:
        """Removes a rule that is given in Python. A file, or "input", stays for the library."""
        value = keywords.get(name)
        if isinstance(value, str) and (values := attribute(graph, value, self.of_edges)):
            keywords[name] = values
        elif isinstance(value, str) and value != "input" and not os.path.exists(value):
            raise ValueError(f"{name}: {value!r} is neither an attribute in this graph nor a file")
        if name in ("releases", "deadlines") and (is_path(keywords.get(name)) or is_frame(value)):
            raise ValueError(f"{name} takes values by node; give a file or a frame as attributes")
        return None if is_path(keywords.get(name)) else keywords.pop(name, None)

    @cached_property
    def places(self) -> dict[Any, int]:
        turned = {(edge[1], edge[0], *edge[2:]): i for i, edge in enumerate(self.nodes)} if self.of_edges else {}
        return turned | {node: i for i, node in enumerate(self.nodes)}

    def by_place(self, values: Any, what: str, lenient: bool = False) -> dict[int, Any]:
        """From a dict or Series by node, or a sequence in the order of the nodes."""
        if not hasattr(values, "items"):
            if len(listed := list(values)) != len(self.nodes):
                raise Wrong(f"there are {len(listed)} {what}s for {len(self.nodes)} nodes")
            return dict(enumerate(listed))
        if strangers := [node for node, _ in values.items() if node not in self.places]:
            complaint = f"{strangers[0]!r} has a {what}, but is not a node of the graph"
            if not lenient or 2 * len(strangers) > len(values):
                raise Wrong(complaint + ", nor are most of the others" * lenient)
            self.job.note(complaint)
        return {self.places[node]: value for node, value in values.items() if node in self.places}

    def amounts(self, values: Any, what: str, usual: int | None = 1) -> "array[int]":
        """A node that has no value gets the `usual` one, if there is such a thing."""
        given = {place: whole(value, what, self.nodes[place], 63)
                 for place, value in self.by_place(values, what).items() if what != "deadline" or not is_gap(value)}
        if usual is None and len(given) < len(self.nodes):
            raise ValueError(f"node {next(v for i, v in enumerate(self.nodes) if i not in given)!r} has no {what}")
        if what == "deadline" and min(given.values(), default=0) < 0:
            raise ValueError("a deadline cannot be negative; leave it out, or give None")
        return array("q", [given.get(place, usual or 0) for place in range(len(self.nodes))] + [0])

    def pairs(self, lists: Mapping[int, list[Any]], rule: str) -> "array[int]":
        pairs = array("i")
        for place, colors in lists.items():
            least = min((whole(color, "color", self.nodes[place], 31) for color in colors), default=rule != "allowed")
            if least < 1:
                raise ValueError(f"node {self.nodes[place]!r} needs at least one {rule} color, and all from 1")
            pairs.extend(item for color in colors for item in (place, int(color)))
        return pairs

    def read_colors(self, source: Any, partial: bool) -> "array[int]":
        colors = zeros(call("graph_coloring_length", self.handle))
        call("coloring_read_partial" if partial else "coloring_read", self.handle, os.fsencode(source),
             self.job.control, colors)
        return colors

    def colors(self, coloring: Any, partial: bool = False) -> "array[int]":
        """From a result, a file, a frame or values by node. Colors from 0, as networkx gives them, are shifted up."""
        if is_path(coloring):
            os.stat(coloring)
            return self.read_colors(coloring, partial)
        if is_frame(coloring):
            return self.read_colors(self.job.lend("the coloring", frame_as_cells(coloring)), partial)
        rooms = getattr(coloring, "rooms", None) if hasattr(coloring, "coloring") else None
        if (coloring := getattr(coloring, "coloring", coloring)) is None:
            raise ValueError("there is no coloring")
        values = {place: value for place, value in self.by_place(coloring, "color", partial).items()
                  if not is_gap(value)}
        if rooms:
            table = self.named_rows(("color", "room", "seats"), (
                (place, [value, part.get("room"), part.get("seats")]) for place, value in values.items()
                for part in rooms.get(self.nodes[place]) or [{}]))
            return self.read_colors(self.job.lend("the coloring", table), partial)
        if any(isinstance(value, str) for value in values.values()):
            table = self.named_rows(("color",), ((place, [value]) for place, value in values.items()))
            return self.read_colors(self.job.lend("the coloring", table), partial)
        colors = zeros(call("graph_coloring_length", self.handle))
        given = {place: whole(value, "color", self.nodes[place], 31) for place, value in values.items()}
        if not partial and len(given) < len(self.nodes):
            raise Wrong(f"node {next(node for i, node in enumerate(self.nodes) if i not in given)!r} has no color")
        shift = min(given.values(), default=1) == 0
        if shift and max(given.values()) == 2**31 - 1:
            raise Wrong(f"its colors start at 0, so none may be {2**31 - 1}")
        for place, color in given.items():
            colors[place] = color + shift
        return colors
