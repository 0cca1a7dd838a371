"""The suite that changes are judged on, and stored runs of any build on it.

Each kind of graph is in both halves. Tune on the first only, and report the second.
"""
import fcntl
import gzip
import hashlib
import json
import math
import signal
import statistics
import subprocess
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

import families
import problems
from sumcolor.campaign import jobs
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.graph_files import find_graphs

KINDS = {
    "random, density 0.1": (["random-500-50"], ["random-900-80"]),
    "random, density 0.5": (["random-1000-500", "random-200-100"], ["random-600-300"]),
    "random, density 0.9": (["random-400-360"], ["random-800-700"]),
    "random, sparse": (["random-40000-16"], ["random-200000-10", "random-5000-100"]),
    "geometric": (["geometric-500-150"], ["geometric-1200-100"]),
    "hubs": (["power-20000-20"], ["power-3000-30"]),
    "meshes": (["planar-200000"], ["planar-30000"]),
    "communities": (["clustered-10000-30"], ["clustered-900-50"]),
    "planted": (["planted-3000-10-100"], ["planted-16000-5-40"]),
    "exam conflicts": (["car-f-92", "ear-f-83"], ["pur-s-93", "tre-s-92"]),
    "standard": (["le450_25c", "wap07a"], ["le450_15b", "wap06a"]),
}
HALVES = {"tuning": [name for names, _ in KINDS.values() for name in names],
          "held-out": [name for _, names in KINDS.values() for name in names]}
MATRIX_ENGINES, LIST_ENGINES = ["anneal", "ramp", "exscol"], ["anneal-lists", "ramp-lists", "expand-lists"]
FORMS = {"anneal": ["anneal-lists"], "ramp": ["ramp-lists"]}
NO_DEADLINE = 3600


def published_graph(name: str, data: Path) -> families.Graph:
    """An exam set from the folder `timetables`, or else a standard graph."""
    enrolments = data / "timetables" / f"{name}.stu.gz"
    if enrolments.exists():
        students = [np.array([line.split()], np.int64) - 1
                    for line in gzip.decompress(enrolments.read_bytes()).decode().splitlines() if line.split()]
        return families.Graph(1 + max(int(exams.max()) for exams in students),
                              np.concatenate([families.within(exams) for exams in students]))
    path = (find_graphs(data / "more-graphs") | find_graphs(data / "graphs")).get(name)
    if not path:
        raise BenchmarkError(f"{name} is neither a family nor a graph in {data}")
    lines = [line.split() for line in gzip.decompress(path.read_bytes()).decode(errors="replace").splitlines()]
    return families.Graph(next(int(line[2]) for line in lines if line[:1] == ["p"]),
                          np.array([line[1:3] for line in lines if line[:1] == ["e"]], np.int64) - 1)


@cache
def digest(program: Path) -> str:
    try:
        return hashlib.sha256(program.read_bytes()).hexdigest()
    except OSError as error:
        raise BenchmarkError(f"cannot read {program}: {error.strerror}") from error


@dataclass(frozen=True)
class Contestant:
    program: Path
    options: tuple[str, ...] = ()
    interrupted: bool = False  # it is not told the deadline, and gets SIGINT then

    def using(self, *options: object) -> "Contestant":
        return replace(self, options=(*self.options, *map(str, options)))

    def alone(self, engine: str) -> "Contestant":
        """Without provers, and without the other forms that choosing an engine brings along."""
        others = (word for form in FORMS.get(engine, []) for word in ("--set", f"engines.{form}.enabled=false"))
        return self.using("--engines", engine, "--set", "bounds.share=0", *others)


@dataclass(frozen=True)
class Suite:
    data: Path  # has the folders `graphs`, `more-graphs` and `timetables`
    results: Path
    seeds: range
    rules: str = "plain"  # or "random-weights", or one of the rules of the exam sets

    def under(self, rules: str) -> "Suite":
        return replace(self, rules=rules)

    def problem(self, name: str, seed: int) -> problems.Problem:
        if self.rules in problems.EXAM_RULES:
            return problems.exams(self.data, name, self.rules)
        graph = self.graph(name, seed)
        return problems.random_weights(graph) if self.rules == "random-weights" else (graph, [])

    def graph(self, name: str, seed: int) -> Path:
        """Each seed has its own shuffle and, in a family, its own graph."""
        folder = self.results / "families"
        if name.split("-")[0] in families.FAMILIES:
            return families.generate(name, seed, folder)
        return families.stored(f"{name}.s{seed}", seed, folder, lambda _: published_graph(name, self.data))

    def run(self, who: Contestant, name: str, seed: int, seconds: float) -> jobs.Result:
        """A run is stored under the program's contents, so a rebuilt one never gets an old result."""
        graph, rules = self.problem(name, seed)
        words = ["-j", "2", "-t", f"{NO_DEADLINE if who.interrupted else seconds:g}", "--seed", str(seed),
                 *map(str, rules), *who.options]
        key = hashlib.sha256(json.dumps([digest(who.program), words, float(seconds)]).encode()).hexdigest()[:16]
        path = self.results / "suite" / f"{name}-{key}.json"
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            solved = self.solve(who.program, graph, words, seconds if who.interrupted else None)
            path.with_suffix(".tmp").write_text(json.dumps(solved))
            path.with_suffix(".tmp").replace(path)
        result: jobs.Result = json.loads(path.read_text())
        return result

    def solve(self, program: Path, graph: Path, words: Iterable[object], stop_after: float | None = None,
              solution: Path | None = None) -> jobs.Result:
        """Benchmarks that share a folder of results take turns."""
        with (self.results / "lock").open("w") as lock, tempfile.TemporaryDirectory() as folder:
            solution = solution or Path(folder) / "solution"
            command = [str(word) for word in (program, "solve", graph, *words, "-o", solution, "--json", "--quiet")]
            fcntl.flock(lock, fcntl.LOCK_EX)
            with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
                try:
                    output, errors = process.communicate(timeout=stop_after)
                except subprocess.TimeoutExpired:
                    process.send_signal(signal.SIGINT)
                    output, errors = process.communicate()
            fcntl.flock(lock, fcntl.LOCK_UN)
            if process.returncode or "internal fault" in errors:
                raise BenchmarkError(f"{' '.join(command)}: {errors.strip()}")
            result: jobs.Result = json.loads(output)
            verdict = jobs.call(program, "verify", graph, solution, *jobs.reading_flags(result))
        if verdict["sum"] != result["sum"]:
            raise BenchmarkError(f"{graph}: reported sum {result['sum']}, but the file has {verdict['sum']}")
        return result

    def changes(self, new: Contestant, old: Contestant, name: str, seconds: float, field: str) -> list[float]:
        """In percent, for each seed. The two take turns to go first, so that a drifting machine favours neither."""
        changes = []
        for seed in self.seeds:
            results = {who: self.run(who, name, seed, seconds) for who in (new, old)[::1 if seed % 2 else -1]}
            value = {who: jobs.value_of(result) if field == "objective" else result[field]
                     for who, result in results.items()}
            changes.append(100 * (value[new] / value[old] - 1))
        return changes


def mean_and_error(changes: Iterable[list[float]]) -> tuple[float, float]:
    """Over graphs, each with its seeds. The standard error counts each graph once, as a sample of its kind."""
    means = [statistics.mean(seeds) for seeds in changes]
    return statistics.mean(means), statistics.stdev(means) / math.sqrt(len(means)) if len(means) > 1 else math.nan
