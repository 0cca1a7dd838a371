"""The default portfolio against the published records."""
import statistics
from dataclasses import replace

import records
from figure import Figure, Setting
from speed_figures import generated
from shuffle import relabelled
from sumcolor.campaign import jobs, tables
from sumcolor.campaign.literature import EASY, HARD, HELD_OUT, PUBLISHED, TUNING, gap


def hard_runs(setting: Setting, seconds: float, *options: object) -> list[jobs.Result]:
    return setting.run([setting.shuffled_job(name, seconds, *options) for name in HARD])


def easy(setting: Setting) -> list[Figure]:
    results = setting.run([setting.job(name, 60, "--target", PUBLISHED[name].best) for name in EASY])
    reached = [result for result in results if result["sum"] <= PUBLISHED[result["name"]].best]
    return [Figure("Easy graphs at the best published sum in 60 s", len(reached), 60, True),
            Figure("Of those, within 1 s", sum(result["seconds_to_best"] <= 1 for result in reached), 55, True)]


def hard_10(setting: Setting) -> list[Figure]:
    return [Figure("Hard graphs, 10 s, mean gap in percent", tables.mean_gap(hard_runs(setting, 10)), -0.12)]


def queens(setting: Setting) -> list[Figure]:
    met = 0
    for side in (11, 12, 13):
        runs = setting.run([setting.shuffled_job(f"queen{side}_{side}", 60, seed=setting.seed + i)
                            for i in range(3)])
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
    """For one seed; run it again with another, and average."""
    planned = [setting.shuffled_job(name, 60) for name in HARD]
    results = setting.run(planned)
    for job in planned:
        records.keep_if_record(job, setting.results)
    print(contributions(results))
    print(tables.markdown(["Graph", "Sum", "Best published", "Gap, %", "Lower bound"],
                          [[r["name"] + " †" * (r["name"] in TUNING), r["sum"], PUBLISHED[r["name"]].best,
                            f"{gap(r['name'], r['sum']):.2f}", r["lower_bound"]] for r in results]))
    gaps = {result["name"]: gap(result["name"], result["sum"]) for result in results}
    return [Figure("Hard graphs, 60 s, mean gap in percent", statistics.mean(gaps.values()), -0.28),
            Figure("The same, tuning half", statistics.mean(gaps[name] for name in TUNING), 0),
            Figure("The same, held-out half", statistics.mean(gaps[name] for name in HELD_OUT), 0),
            Figure("Worst gap", max(gaps.values()), 0.3),
            Figure("At or under the best published sum", sum(value <= 0 for value in gaps.values()), 27, True),
            Figure("Under it, queens aside", sum(gaps[name] < 0 for name in HARD if "queen" not in name), 20, True),
            Figure("Mean of (sum - bound) / sum, in percent", tables.mean_proof_gap(results), 12.5)]


def published_sums(setting: Setting) -> list[Figure]:
    """A graph that `hard-60` leaves over its published sum gets one run of ten minutes, which may stop there."""
    reached = 0
    for name in HARD:
        job = setting.shuffled_job(name, 60)
        if setting.run([job])[0]["sum"] > PUBLISHED[name].best:
            job = setting.shuffled_job(name, 600, "--target", PUBLISHED[name].best)
            result = setting.run([job])[0]
            print(f"{name}: {result['sum']} at {result['seconds_to_best']:.0f} s, against {PUBLISHED[name].best}")
        records.keep_if_record(job, setting.results)
        reached += setting.run([job])[0]["sum"] <= PUBLISHED[name].best
    return [Figure("Hard graphs at or under the published sum", reached, 28, True)]


def ten_minutes(setting: Setting) -> list[Figure]:
    """C2000.9 is read from a folder `more-graphs` beside the standard ones."""
    dense = replace(setting, graphs=setting.graphs.parent / "more-graphs")
    graph = relabelled(generated(setting, str(setting.results), "gnp", 4000, 0.5, "--seed", 1), setting.seed,
                       setting.results)
    planned = [dense.shuffled_job("C2000.9", 600), jobs.Job(graph, setting.seed, 600 * setting.time_scale, ("-j", "2"))]
    return [Figure(f"{job.name}, 10 minutes, against the release", *setting.run_paired(job)) for job in planned]


def presets(setting: Setting) -> list[Figure]:
    """On every third hard graph, each for the time that `quick` takes at most."""
    runs = {preset: setting.run([setting.shuffled_job(name, 5, "-p", preset) for name in HARD[::3]])
            for preset in ("default", "race", "quick", "prove")}
    print(tables.markdown(["Preset", "Mean gap, %", "Mean of (sum − bound) / sum, %", "Mean seconds"],
                          [[preset, f"{tables.mean_gap(results):.2f}", f"{tables.mean_proof_gap(results):.1f}",
                            f"{statistics.mean(r['seconds'] for r in results):.1f}"]
                           for preset, results in runs.items()]))
    return [Figure("Mean gap of race, against the default's", tables.mean_gap(runs["race"]),
                   tables.mean_gap(runs["default"])),
            Figure("Mean proof gap of prove, against the default's", tables.mean_proof_gap(runs["prove"]),
                   tables.mean_proof_gap(runs["default"]))]
