"""Speed and memory. These are measured afresh each time, and compared only within one run."""
import csv
import gzip
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from figure import Figure, Setting
from sumcolor.campaign import jobs
from sumcolor.campaign.errors import BenchmarkError

TABUCOL_CASES = {"DSJC500.5": 47, "DSJC500.9": 125, "DSJC1000.5": 85, "DSJC1000.1": 20}
TABUCOL_ITERATIONS = 500_000
COLORING_CASES = {"DSJC500.5": 49, "DSJC250.5": 28}


def head_seconds(setting: Setting, name: str, *words: object) -> float:
    """Wall time of one run of HEAD, which reads plain text only."""
    if not setting.head:
        raise BenchmarkError("this figure compares with HEAD: give its program with --head")
    with tempfile.TemporaryDirectory() as folder:
        plain, data = Path(folder) / "graph.col", setting.graph(name).read_bytes()
        plain.write_bytes(gzip.decompress(data) if data[:2] == b"\x1f\x8b" else data)
        start = time.perf_counter()
        subprocess.run([setting.head.resolve(), plain, *map(str, words)], cwd=folder, check=True,
                       stdout=subprocess.DEVNULL)
        return time.perf_counter() - start


def tabucol(setting: Setting) -> list[Figure]:
    ratios: dict[str, list[float]] = {}
    for name, colors in TABUCOL_CASES.items():
        reading, whole = (head_seconds(setting, name, colors, "-t", "-i", count) for count in (1, TABUCOL_ITERATIONS))
        theirs = TABUCOL_ITERATIONS / (whole - reading)
        table = subprocess.check_output([setting.solver.parent / "kernel_rates", setting.graph(name), str(colors),
                                         str(TABUCOL_ITERATIONS)], text=True)
        print(f"{name}, {colors} colors: HEAD makes {theirs:.0f} iterations a second\n{table}")
        for row in csv.DictReader(table.splitlines()):
            if row["loop"] == "tabucol":
                ratios.setdefault(row["kernels"], []).append(float(row["iterations_per_second"]) / theirs)
    return [Figure(f"TabuCol speed over HEAD's, {kernels}", statistics.geometric_mean(values),
                   {"portable": 1, "avx512": 5.5}.get(kernels, 3), True)
            for kernels, values in ratios.items()]


def colors(setting: Setting) -> list[Figure]:
    figures = []
    for name, count in COLORING_CASES.items():
        ours, theirs = [], []
        for seed in range(setting.seed, setting.seed + 10):
            ours.append(jobs.call(setting.solver, "solve", setting.graph(name), "-j", 2, "--seed", seed,
                                  "--objective", "colors", "--target", count)["seconds"])
            # A run that HEAD gives up on counts with the time that it took, which favours HEAD.
            theirs.append(head_seconds(setting, name, count, "-q", "-d", seed, "-s", 15))
        print(f"{name}: median {statistics.median(ours):.2f} s, HEAD {statistics.median(theirs):.2f} s")
        figures.append(Figure(f"Median time to {count} colors on {name}, over HEAD's",
                              statistics.median(ours) / statistics.median(theirs), 1))
    return figures


def alpha(setting: Setting) -> list[Figure]:
    others = [word for prover in ("clique", "partition", "compact", "master", "exact", "tiling", "lovasz")
              for word in ("--set", f"bounds.{prover}.enabled=false")]

    def seconds(name: str, threads: int) -> float:
        result = jobs.call(setting.solver, "bounds", setting.graph(name), "-j", threads, "-t", 3600, *others,
                           "--set", "bounds.alpha.count_largest=false")
        return float(result["seconds"] if result["alpha"]["lower"] == result["alpha"]["upper"] else "inf")

    large = "DSJC1000.5" if setting.time_scale >= 1 else "DSJC500.5"
    return [Figure("Seconds for the exact alpha of DSJC500.5", seconds("DSJC500.5", 1), 16),
            Figure(f"Speed for that of {large}, 2 threads over 1", seconds(large, 1) / seconds(large, 2), 1.8, True)]


def threads(setting: Setting) -> list[Figure]:
    def solve(name: str, *words: object) -> jobs.Result:
        return jobs.call(setting.solver, "solve", setting.graph(name), "--seed", setting.seed, *words)

    def rate(result: jobs.Result) -> float:
        return float(result["work"] / result["seconds"])

    scaling, lockstep, locked = [], [], []
    for name in ("DSJC500.5", "le450_15b", "DSJC250.5"):
        one, two = (solve(name, "-j", count, "-t", 4) for count in (1, 2))
        scaling.append(rate(two) / rate(one))
        lockstep.append(rate(solve(name, "-j", 2, "--deterministic", "--work-limit", two["work"])) / rate(two))
        locked.append(100 * two["lock_seconds"] / (2 * two["seconds"]))
    return [Figure("Work on 2 threads over 1", statistics.mean(scaling), 1.85, True),
            Figure("Percent of thread time holding the incumbent's lock", max(locked), 0.1),
            Figure("Percent of throughput lost to --deterministic", 100 * (1 - statistics.mean(lockstep)), 15)]


def locks(setting: Setting) -> list[Figure]:
    """With 64 threads, however few processors there are. Every lock is held in processor time."""
    shares: dict[str, float] = {}
    for name, flags in (("DSJC1000.5", ()), ("wap07a", ()), ("DSJC500.5", ()), ("DSJC1000.5", ("--deterministic",))):
        before = os.times()
        seconds = 30 * setting.time_scale
        result = jobs.call(setting.solver, "solve", setting.graph(name), "-j", 64, "-t", seconds, *flags)
        used = sum(os.times()[2:4]) - sum(before[2:4])
        print(name, *flags, *(f"{part['name']} {100 * part['seconds'] / used:.4f}% in {part['count']};"
                              for part in result["serial"]))
        shares |= {f"{name} {part['name']}": 100 * part["seconds"] / used for part in result["serial"]
                   if not flags and part["name"] not in ("starting", "finishing")}
    return [Figure("Percent of the processor time of 64 threads that any one lock is held", max(shares.values()), 0.3)]


def measured(*command: object) -> tuple[float, float]:
    """Wall seconds and peak megabytes of a command. A direct child's peak would include this script's own."""
    start = time.perf_counter()
    done = subprocess.run(["time", "--format=%M", *map(str, command)], stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        raise BenchmarkError(f"{command} failed: {done.stderr}")
    return time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024


def generated(setting: Setting, folder: str, *words: object) -> Path:
    path = Path(folder) / ("-".join(map(str, words)) + ".col")
    with path.open("w") as file:
        subprocess.run([setting.solver, "generate", *map(str, words)], stdout=file, check=True)
    return path


def memory_and_stops(setting: Setting) -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        large = generated(setting, folder, "gnp", 4000, 0.5)
        solve = (setting.solver, "solve", "-q", "-o", Path(folder) / "out.sol")
        _, megabytes = measured(*solve, large, "-j", 2, "-t", 10)
        cases = [(large, 2, 0.8), (large, 2, 2), (large, 8, 2), (setting.graph("DSJC1000.9"), 2, 3),
                 (setting.graph("DSJC1000.5"), 256, 2), (setting.graph("wap07a"), 64, 2)]
        late = max(measured(*solve, graph, "-j", count, "-t", limit)[0] - limit for graph, count, limit in cases)
        crowded = measured(*solve, large, "-j", 64, "-t", 2)[0] - 2
    print(f"G(4000, 0.5) on 64 threads ends {crowded:.2f} s past its limit")
    return [Figure("Peak megabytes on G(4000, 0.5)", megabytes, 400),
            Figure("Most seconds past the time limit, 2 to 256 threads", late, 0.2)]
