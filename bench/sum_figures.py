"""The plain problem: sums, proofs, size and cores."""
import json
import math
import os
import statistics
import subprocess

import numpy as np

import records
from setting import Setting
from sumcolor.campaign import jobs, tables
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.literature import HARD, HELD_OUT, PUBLISHED, gap

# Their sums are still falling after a minute, so more cores have something to gain.
SLOW_GRAPHS = ["random-1000-500", "random-5000-100", "random-200000-10"]


def sums(setting: Setting) -> str:
    planned = [setting.standard_job(name, 60) for name in HARD]
    results = setting.run(planned)
    for job in planned:
        records.keep_if_record(job, setting.suite.results)
    gaps = {result["name"]: gap(result["name"], result["sum"]) for result in results}
    return tables.markdown(["Graph", "Sum", "Best published", "Gap, %", "Lower bound"], [
        [r["name"], r["sum"], PUBLISHED[r["name"]].best, f"{gaps[r['name']]:.2f}", r["lower_bound"]] for r in results
    ]) + (f"\nMean gap {statistics.mean(gaps.values()):+.2f}%, and "
          f"{statistics.mean(gaps[name] for name in HELD_OUT):+.2f}% on the half not tuned on. "
          f"At or under the published sum: {sum(value <= 0 for value in gaps.values())} of {len(gaps)}.")


def proofs(setting: Setting) -> str:
    planned = [setting.standard_job(name, 60, "-p", "prove", certify=True) for name in PUBLISHED]
    results, folder = setting.run(planned), setting.suite.results
    for job, result in zip(planned, results):
        verdict = jobs.call(setting.solver, "verify", job.graph, jobs.solution_file(job, result, folder),
                            "--certificate", folder / f"{job.stem}.cert")
        if verdict["lower_bound"] != result["proof"]["certified"]:
            raise BenchmarkError(f"{job.name}: the certificate does not prove {result['proof']['certified']}")
    certified = sum(r["proof"]["certified"] == r["sum"] for r in results)
    level = sum(r["lower_bound"] >= PUBLISHED[r["name"]].lower_bound for r in results)
    return tables.markdown(["Open graph", "Sum", "Lower bound", "Published bound"], [
        [r["name"], r["sum"], r["lower_bound"], PUBLISHED[r["name"]].lower_bound] for r in results if not r["optimal"]
    ]) + (f"\nOptimal with a certificate: {certified} of {len(results)}. Mean of (sum - bound) / sum: "
          f"{tables.mean_proof_gap(results):.2f}%. Bounds at or over the published one: {level}.")


def scale(setting: Setting) -> str:
    graph = setting.suite.graph("random-1000000-20", 1)
    first = [setting.suite.solve(setting.solver, graph, ["-j", 2, "--work-limit", 1]) for _ in range(7)]
    # A direct child's peak would include this script's own.
    done = subprocess.run(["time", "--format=%M", setting.solver, "solve", graph, "-j2", "-q", "--json", "-o",
                           os.devnull, "-t", str(15 * setting.time_scale)], capture_output=True, text=True, check=True)
    seconds = statistics.median(result["history"][0]["seconds"] for result in first)
    return (f"A million vertices and ten million edges: the first coloring after {seconds:.2f} s, reading included. "
            f"A search of {json.loads(done.stdout)['seconds']:.0f} s peaks at {int(done.stderr.split()[-1]) >> 10} MB.")


def speed_up(setting: Setting) -> str:
    """How many times longer one thread needs to reach the sum that several reach."""
    suite, seconds, cores = setting.suite, 2 * setting.time_scale, len(os.sched_getaffinity(0))
    counts = sorted({2 ** power for power in range(cores.bit_length())} | {cores})

    def log_sum(threads: int, limit: float) -> float:
        return statistics.mean(math.log(suite.run(setting.contestant.using("-j", threads), name, seed, limit)["sum"])
                               for name in SLOW_GRAPHS for seed in suite.seeds)

    doublings = np.arange(cores.bit_length() + 1)
    alone = np.minimum.accumulate([log_sum(1, seconds * 2 ** int(power)) for power in doublings])
    rows = []
    for threads in counts:
        reached = log_sum(threads, seconds)
        factor = 2 ** np.interp(-reached, -alone, doublings)
        rows.append([threads, f"{100 * np.expm1(reached - alone[0]):+.2f}",
                     f"over {factor:.1f}" if reached < alone[-1] else f"{factor:.1f}"])
    return tables.markdown(["Threads", f"Sum after {seconds:g} s, %", "Speed-up"], rows)
