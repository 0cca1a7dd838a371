"""The default portfolio against the published records."""
import statistics

import jobs
import records
import tables
from errors import BenchmarkError
from figure import Figure, Setting
from literature import EASY, HARD, HELD_OUT, PUBLISHED, TUNING, gap


def hard_runs(setting: Setting, seconds: float, *options: object) -> list[jobs.Result]:
    return setting.run([setting.job(name, seconds, *options) for name in HARD])


def easy(setting: Setting) -> list[Figure]:
    results = setting.run([setting.job(name, 60, "--target", PUBLISHED[name].best) for name in EASY])
    reached = [result for result in results if result["sum"] <= PUBLISHED[result["name"]].best]
    return [Figure("Easy graphs at the best published sum in 60 s", len(reached), 60, True),
            Figure("Of those, within 1 s", sum(result["seconds_to_best"] <= 1 for result in reached), 0, True)]


def hard_10(setting: Setting) -> list[Figure]:
    return [Figure("Hard graphs, 10 s, mean gap in percent", tables.mean_gap(hard_runs(setting, 10)), 0.7)]


def against_release(setting: Setting) -> list[Figure]:
    """For a machine of any speed: both get 10 s for each hard graph, in turn. The limit allows for noise."""
    if not setting.release:
        raise BenchmarkError("this figure compares with version 0.1.0: give its program with --release")
    now, before = [], []
    for job in (setting.job(name, 10) for name in HARD):
        now += setting.run([job])
        before.append(jobs.call(setting.release, "solve", job.graph, *job.words()) | {"name": job.name})
        print(job.name, now[-1]["sum"], before[-1]["sum"])
    print(f"mean gap {tables.mean_gap(now):.3f}%, and {tables.mean_gap(before):.3f}% for the release")
    return [Figure("Hard graphs, 10 s: mean gap less the release's, in points",
                   tables.mean_gap(now) - tables.mean_gap(before), 0.05)]


def queens(setting: Setting) -> list[Figure]:
    met = 0
    for side in (11, 12, 13):
        runs = setting.run([setting.job(f"queen{side}_{side}", 60, seed=setting.seed + i) for i in range(3)])
        print(f"queen{side}_{side}:", *(f"{run['sum']} at {run['seconds_to_best']:.1f} s" for run in runs))
        met += sum(run["sum"] == side * side * (side + 1) // 2 for run in runs)
    return [Figure("Runs on queen11_11 to queen13_13 that meet the lower bound", met, 9, True)]


def contributions(results: list[jobs.Result]) -> str:
    rows = []
    for index, name in enumerate(engine["name"] for engine in results[0]["engines"]):
        reports = [result["engines"][index] for result in results]
        share = statistics.mean(100 * report["seconds"] / (result["threads"] * result["seconds"])
                                for report, result in zip(reports, results))
        rows.append([name, f"{share:.1f}", sum(report["improvements"] for report in reports),
                     sum(result["history"][-1]["engine"] == name for result in results)])
    return tables.markdown(["Engine", "Time, %", "Improvements", "Final answers"], rows)


def hard_60(setting: Setting) -> list[Figure]:
    planned = [setting.job(name, 60) for name in HARD]
    results = setting.run(planned)
    for job in planned:
        records.keep_if_record(job, setting.results)
    print(contributions(results))
    gaps = {result["name"]: gap(result["name"], result["sum"]) for result in results}
    beaten = sum(result["sum"] <= (PUBLISHED[result["name"]].two_hour_mean or 0) for result in results)
    under = [name for name in records.load() if not name.startswith("queen")]
    return [Figure("Hard graphs, 60 s, mean gap in percent", statistics.mean(gaps.values()), -0.15),
            Figure("The same, tuning half", statistics.mean(gaps[name] for name in TUNING), 0.25),
            Figure("The same, held-out half", statistics.mean(gaps[name] for name in HELD_OUT), 0.25),
            Figure("Worst gap", max(gaps.values()), 1.0),
            Figure("At or under both two-hour means", beaten, 22, True),
            Figure("Graphs under the best published sum, queens aside", len(under), 8, True)]


def single_engines(setting: Setting) -> list[Figure]:
    """On every third hard graph. The other four engines are far behind these at 10 s."""
    def mean_gap(*options: object) -> float:
        return tables.mean_gap(setting.run([setting.job(name, 10, *options) for name in HARD[::3]]))

    alone = {engine: mean_gap("--engines", engine) for engine in ("exscol", "anneal", "ramp", "expand")}
    print(tables.markdown(["Engine alone", "Mean gap, %"], [[name, f"{value:.2f}"] for name, value in alone.items()]))
    return [Figure("Mean gap at 10 s, portfolio against its best engine", mean_gap(), min(alone.values()))]


def many_cores(setting: Setting) -> list[Figure]:
    """Estimates c cores as the best of c / 2 independent two-thread runs, from measured times to a target."""
    rows = []
    for name in ("DSJC250.5", "le450_15b", "DSJR500.1"):
        target = int(PUBLISHED[name].two_hour_mean or 0) if name.startswith("DSJC") else PUBLISHED[name].best
        runs = setting.run([setting.job(name, 4, "--target", target, seed=setting.seed + i) for i in range(16)])
        times = sorted(run["seconds_to_best"] if run["sum"] <= target else float("inf") for run in runs)
        # The median of the least of r draws is this quantile of one draw.
        rows.append([name, target, *(f"{times[int(len(times) * (1 - 0.5 ** (2 / cores)))]:.2f}"
                                     for cores in (2, 8, 16, 64))])
    print(tables.markdown(["Graph", "Target", "2 threads, s", "8 cores", "16 cores", "64 cores"], rows))
    return []
