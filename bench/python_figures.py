"""What the Python package adds to a solve. These use the checkout's build, whatever --solver says."""
import resource
import statistics
import time

import networkx
import numpy
import scipy.sparse

import families
import sumcolor
from figure import Figure, Setting
from sumcolor import _graphs, _options
from sumcolor._job import Job
from sumcolor._native import Handle, call
from sumcolor._problem import Problem
from sumcolor.campaign import jobs


def seconds_to_load(graph: object) -> float:
    start = time.perf_counter()
    _graphs.load(Job(), graph, _options.make_params(None, {}))
    return time.perf_counter() - start


def seconds_added(graph: object) -> float:
    """To the library's own call, for the same graph and parameters."""
    problem, made = Problem(Job(), graph, None, {"work_limit": 1, "threads": 1}), Handle("result")
    start = time.perf_counter()
    call("solve", problem.handle, problem.params, None, None, made.place)
    middle = time.perf_counter()
    sumcolor.solve(graph, work_limit=1, threads=1)
    return time.perf_counter() - middle - (middle - start)


def python(setting: Setting) -> list[Figure]:
    added = statistics.median(seconds_added(networkx.gnp_random_graph(100, 0.1, seed=1)) for _ in range(200))
    for count in range(round(10_000 * setting.time_scale)):
        sumcolor.solve(networkx.cycle_graph(5 + count % 50), work_limit=1, threads=1)
        if count <= 100:
            before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    growth = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / 1024

    path = families.generate("random-1000000-20", setting.seed, setting.results / "families")
    ends = numpy.frombuffer(sumcolor.read(path).ends, numpy.int32).reshape(-1, 2)
    upper = scipy.sparse.csr_matrix((numpy.ones(len(ends), bool), (ends[:, 0], ends[:, 1])), (1_000_000, 1_000_000))
    start = time.perf_counter()
    jobs.call(setting.solver, "info", path)
    reading = time.perf_counter() - start
    return [Figure("Milliseconds added to a solve of 100 nodes", 1000 * added, 5),
            Figure("Megabytes of growth over 10,000 solves", growth, 5),
            Figure("Time to hand over a symmetric matrix of 10M edges, over reading DIMACS",
                   seconds_to_load(upper + upper.T) / reading, 1),
            Figure("The same for its upper triangle", seconds_to_load(upper) / reading, 1)]
