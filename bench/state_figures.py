"""State folders: what resuming and sharing lose, and what they cost."""
import json
import random
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from figure import Figure, Setting
from shuffle import relabelled
from sumcolor.campaign import jobs

GRAPHS = ("DSJC500.5", "DSJC1000.1", "DSJC1000.5", "le450_25c", "wap07a")


def start(setting: Setting, *words: object) -> "subprocess.Popen[str]":
    return subprocess.Popen([setting.solver, "solve", *map(str, words), "-q"], stdout=subprocess.PIPE,
                            stderr=subprocess.PIPE, text=True)


def over_one_run(setting: Setting, seconds: float, turns: int, processes: int) -> float:
    """The mean percent by which so many turns of so many processes end behind one run with the same processor time."""
    rises = []
    for name in GRAPHS:
        whole, = setting.run([setting.shuffled_job(name, seconds)])
        graph = relabelled(setting.graph(name), setting.seed, setting.results)
        with tempfile.TemporaryDirectory() as folder:
            for _ in range(turns):
                running = [start(setting, graph, "--state", folder, "-j", 2 // processes, "--seed", setting.seed,
                                 "-t", seconds * setting.time_scale / turns, "--json") for _ in range(processes)]
                best = min(json.loads(process.communicate()[0])["sum"] for process in running)
        rises.append(100 * (best / whole["sum"] - 1))
        print(name, whole["sum"], best, f"{rises[-1]:+.2f}%", flush=True)
    return statistics.fmean(rises)


def resumed(setting: Setting) -> list[Figure]:
    return [Figure("ten runs of 6 s over one of 60 s, percent", over_one_run(setting, 60, 10, 1), 0.15)]


def shared(setting: Setting) -> list[Figure]:
    return [Figure("two processes over one of two threads, 30 s, percent", over_one_run(setting, 30, 1, 2), 0.15)]


def offer_latency(setting: Setting) -> list[Figure]:
    graph, waits = setting.graph("DSJC1000.5"), []
    with tempfile.TemporaryDirectory() as folder:
        good = Path(folder, "good.sol")
        jobs.call(setting.solver, "solve", graph, "-t", 3, "-o", good)
        for attempt in range(10):
            with start(setting, graph, "--state", f"{folder}/{attempt}", "--stream", "-j", 2, "-t", 20) as process:
                time.sleep(0.3 + attempt / 37)
                shutil.copy(good, f"{folder}/{attempt}/inbox")
                offered = time.monotonic()
                assert process.stdout and any('"inbox"' in line for line in process.stdout)
                waits.append(time.monotonic() - offered)
                process.kill()
    return [Figure("seconds until a coloring in the inbox is the incumbent, worst of ten", max(waits), 0.2)]


def kills(setting: Setting) -> list[Figure]:
    """A fault is a warning, a start that is behind what was streamed or certified before, or a file that is wrong."""
    graph, chance, faults = setting.graph("DSJC250.5"), random.Random(setting.seed), 0
    with tempfile.TemporaryDirectory() as scratch:
        for round_number in range(100):
            if round_number % 10 == 0:
                folder, best, bound = Path(scratch, str(round_number)), 10**9, 0
            pair = [start(setting, graph, "--state", folder, "--stream", "-j", 1) for _ in range(2)]
            for process in pair:
                time.sleep(0.02 + chance.random() / 4)
                process.kill()
            for out, warnings in (process.communicate() for process in pair):
                best = min([best, *(json.loads(line)["sum"] for line in out.splitlines())])
                faults += bool(warnings)
                print(warnings, end="")
            stored = {jobs.call(setting.solver, "verify", graph, path)["sum"]: path
                      for path in (folder / "colorings").iterdir()}
            certified = max(jobs.call(setting.solver, "verify", graph, stored[min(stored)], "--certificate",
                                      path)["lower_bound"] for path in (folder / "certificates").iterdir())
            if min(stored) > best or certified < bound:
                print(f"round {round_number}: sum {min(stored)} after {best}, bound {certified} after {bound}")
                faults += 1
            best, bound = min(stored), certified
    return [Figure("faults after 200 kills", faults, 0)]


def state_cost(setting: Setting) -> list[Figure]:
    """By the engines' and provers' own seconds, which are steadier than their work."""
    def searching(name: str, seed: int, *words: object) -> float:
        out, _ = start(setting, setting.graph(name), "-t", 5, "-j", 2, "--seed", seed, "--json", *words).communicate()
        result = json.loads(out.splitlines()[-1])
        return float(sum(row["seconds"] for row in result["engines"] + result["provers"]))

    losses = []
    for seed, name in enumerate(GRAPHS, setting.seed):
        with tempfile.TemporaryDirectory() as folder:
            losses.append(100 * (1 - searching(name, seed, "--state", folder, "--stream") / searching(name, seed)))
    return [Figure("percent of the searching time that --state and --stream take, mean", statistics.mean(losses), 2)]
