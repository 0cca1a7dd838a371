"""Calls the shared library itself, as a host program would. It must be in LD_LIBRARY_PATH."""
import json
from collections.abc import Hashable
from ctypes import CDLL, POINTER, byref, c_int32, c_int64, c_void_p, create_string_buffer

import networkx

library = CDLL("libsumcolor.so.1")
library.sumcolor_params_new.restype = c_void_p
library.sumcolor_result_coloring.restype = POINTER(c_int32)


def sum_coloring(network: networkx.Graph, **settings: object) -> dict[Hashable, int]:
    """A color from 1 for each node. The settings are those of a parameter file."""
    index = {node: i for i, node in enumerate(network)}
    ends = [index[node] for edge in network.edges() for node in edge]
    graph, params, result = c_void_p(), c_void_p(library.sumcolor_params_new()), c_void_p()
    error = create_string_buffer(b"out of memory", 1024)  # a sumcolor_error
    try:
        if (not params or library.sumcolor_params_parse(params, json.dumps(settings).encode(), error)
                or library.sumcolor_graph_from_edges(len(index), c_int64(len(ends) // 2),
                                                     (c_int32 * len(ends))(*ends), byref(graph), error)
                or library.sumcolor_solve(graph, params, None, None, byref(result), error)):
            raise RuntimeError(error.value.decode())
        return dict(zip(index, library.sumcolor_result_coloring(result)[:len(index)]))
    finally:
        library.sumcolor_result_free(result)
        library.sumcolor_params_free(params)
        library.sumcolor_graph_free(graph)
