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
from sumcolor.campaign import jobs


def seconds_to_load(graph: object) -> float:
    start = time.perf_counter()
    _graphs.load(Job(), graph, _options.make_params(None, {}))
    return time.perf_counter() - start


def python(setting: Setting) -> list[Figure]:
    small, added = networkx.gnp_random_graph(100, 0.1, seed=1), []
    for count in range(10_000):
        start = time.perf_counter()
        sumcolor.solve(small, work_limit=1, threads=1)
        added.append(time.perf_counter() - start)
        if count == 100:
            before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    growth = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / 1024

    path = families.generate("random-1000000-20", setting.seed, setting.results / "families")
    ends = numpy.frombuffer(sumcolor.read(path).ends, numpy.int32).reshape(-1, 2)
    upper = scipy.sparse.csr_matrix((numpy.ones(len(ends), bool), (ends[:, 0], ends[:, 1])), (1_000_000, 1_000_000))
    start = time.perf_counter()
    jobs.call(setting.solver, "info", path)
    reading = time.perf_counter() - start
    return [Figure("Milliseconds for a whole call on 100 nodes, with no search", 1000 * statistics.median(added), 5),
            Figure("Megabytes of growth over 10,000 solves", growth, 5),
            Figure("Time to hand over a symmetric matrix of 10M edges, over reading DIMACS",
                   seconds_to_load(upper + upper.T) / reading, 1),
            Figure("The same for its upper triangle", seconds_to_load(upper) / reading, 1)]
