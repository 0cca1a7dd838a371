"""Large sparse graphs."""
import gzip
import json
import lzma
import math
import random
import signal
import statistics
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path

from figure import Figure, Setting
from speed_figures import generated, measured
from sumcolor.campaign import jobs, tables

REAL_GRAPHS = ["email-Enron.txt.gz", "soc-brightkite.mtx", "astro-ph.graph", "wing.graph", "he169.gr.xz",
               "car-s-91.col.gz", "pur-s-93.col.gz"]
STRATEGIES = ["largest_first", "random_sequential", "smallest_last", "independent_set", "connected_sequential_bfs",
              "connected_sequential_dfs", "saturation_largest_first"]


def first_coloring(setting: Setting, graph: Path) -> tuple[float, float]:
    """Seconds to the first coloring, and the peak megabytes of a run that stops there."""
    out = graph.with_suffix(".sol")
    result = jobs.call(setting.solver, "solve", graph, "-j", 2, "--work-limit", 1, "-o", out)
    _, megabytes = measured(setting.solver, "solve", graph, "-q", "--work-limit", 1, "-o", out)
    return result["history"][0]["seconds"], megabytes


def scale(setting: Setting) -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        large, small = generated(setting, folder, "gnp", 10**6, 2e-5), generated(setting, folder, "gnp", 10**5, 2e-4)
        # Single runs differ by a factor of two, so it takes the medians of seven pairs.
        pairs = [(*first_coloring(setting, large), *first_coloring(setting, small)) for _ in range(7)]
        seconds, megabytes, small_seconds, small_megabytes = (float(statistics.median(runs)) for runs in zip(*pairs))
        out = Path(folder) / "out.sol"
        wall, peak = measured(setting.solver, "solve", large, "-q", "-j", 2, "-t", 15, "-o", out)
        tree = jobs.call(setting.solver, "solve", generated(setting, folder, "tree", 300_000), "-j", 2, "-o", out)
    return [Figure("Seconds to the first coloring of 1M vertices and 10M edges", seconds, 3),
            Figure("Peak megabytes in 15 s of search on it", peak, 400),
            Figure("Seconds past the time limit on it", wall - 15, 1),
            Figure("Time to the first coloring for ten times the edges, as a ratio", seconds / small_seconds, 13),
            Figure("Memory for the same", megabytes / small_megabytes, 13),
            Figure("Seconds to prove a tree of 300,000 vertices", tree["seconds"] if tree["optimal"] else 1e9, 60)]


def sparse_copies(setting: Setting) -> list[Figure]:
    """What one more thread adds to the peak memory, with its tables of fixed size."""
    vertices, few, many = 3_000_000, 2, 8
    with tempfile.TemporaryDirectory() as folder:
        graph, out = generated(setting, folder, "gnp", vertices, 10 / vertices), Path(folder) / "out.sol"
        words = ("solve", graph, "-q", "--engines", "anneal-lists", "--set", "bounds.share=0", "-t", 20, "-o", out)
        least, most = (measured(setting.solver, *words, "-j", threads)[1] for threads in (few, many))
    return [Figure("Bytes a vertex for each worker on lists", (most - least) * 2**20 / (many - few) / vertices, 27)]


def edges_of(path: Path) -> tuple[list[int], list[tuple[int, int]]]:
    """Reads the seven real graphs without the solver's help."""
    data = path.read_bytes()
    data = gzip.decompress(data) if path.suffix == ".gz" else lzma.decompress(data) if path.suffix == ".xz" else data
    rows = [line.split() for line in data.decode().splitlines() if not line.startswith(("c", "#", "%"))]
    if path.suffix == ".graph":
        return list(range(1, int(rows[0][0]) + 1)), [(v, int(u)) for v, row in enumerate(rows[1:], 1) for u in row]
    vertices = range(1, int(rows[0][2]) + 1) if rows[0][:1] == ["p"] else range(0)
    return list(vertices), [(int(row[-2]), int(row[-1])) for row in rows if row and row[0] != "p"]


def give_up(*_: object) -> None:
    raise TimeoutError


def greedy_sum(path: Path, strategy: str, seconds: float) -> int | None:
    """None if the strategy needs more processor time than that, so a busy machine does not count against it."""
    import networkx  # only this figure needs it
    vertices, edges = edges_of(path)
    graph = networkx.Graph()
    graph.add_nodes_from(vertices)
    graph.add_edges_from((u, v) for u, v in edges if u != v)
    random.seed(1)
    signal.signal(signal.SIGPROF, give_up)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        sizes = Counter(networkx.greedy_color(graph, strategy).values())
    except TimeoutError:
        return None
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
    return sum(color * size for color, size in enumerate(sorted(sizes.values(), reverse=True), 1))


def greedy_sums(setting: Setting, paths: list[Path]) -> dict[Path, list[tuple[int, str]]]:
    """The strategies that finish in ten minutes. One that does not is left out on graphs over twice as large."""
    seconds = 600 * setting.time_scale
    sizes = {path: jobs.call(setting.solver, "info", path)["graph"]["vertices"] for path in paths}
    sums: dict[Path, list[tuple[int, str]]] = {path: [] for path in paths}
    setting.results.mkdir(parents=True, exist_ok=True)
    for strategy in STRATEGIES:
        too_large = math.inf
        for path in sorted(paths, key=sizes.__getitem__):
            if sizes[path] > too_large:
                break
            record = setting.results / f"networkx-{path.name}-{strategy}-{seconds:g}.json"
            if not record.exists():
                record.write_text(json.dumps(greedy_sum(path, strategy, seconds)))
            if total := json.loads(record.read_text()):
                sums[path].append((total, strategy))
            else:
                too_large = min(too_large, 2 * sizes[path])
    return sums


def real_graphs(setting: Setting) -> list[Figure]:
    """The files are in the folder `formats`, beside the standard graphs."""
    rows, lower, late = [], 0, 0.0
    for path, sums in greedy_sums(setting, [setting.graphs.parent / "formats" / name for name in REAL_GRAPHS]).items():
        quick = jobs.call(setting.solver, "solve", path, "-j", 2, "-t", 1)
        start = time.perf_counter()
        ours = jobs.call(setting.solver, "solve", path, "-j", 2, "-t", 10, "-o", setting.results / "real.sol")
        late = max(late, time.perf_counter() - start - 10)
        subprocess.run([setting.solver, "verify", path, setting.results / "real.sol"], check=True, capture_output=True)
        rows.append([path.name, quick["sum"], ours["sum"], ours["lower_bound"], *min(sums)])
        lower += ours["sum"] < min(sums)[0]
    print(tables.markdown(["Graph", "Sum in 1 s", "Sum in 10 s", "Bound", "networkx", "Strategy"], rows))
    return [Figure("Real graphs under the best networkx greedy sum", lower, len(REAL_GRAPHS), True),
            Figure("Most seconds past the time limit on them", late, 1)]
