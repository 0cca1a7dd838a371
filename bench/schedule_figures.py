"""The schedule against the last release, on the held-out half of the suite; and what each method is worth."""
import statistics

from figure import Figure, Setting
from suite import HALVES, LIST_ENGINES, MATRIX_ENGINES, Contestant, Suite, mean_and_error
from sumcolor.campaign import literature, tables
from sumcolor.campaign.literature import PUBLISHED, gap

HELD_OUT = HALVES["held-out"]
# What each group of methods is tried on: flags, the field that they serve, and graphs.
TRIALS = [((), "sum", [*HALVES["tuning"], "queen13_13", "flat300_28_0", "king-100", "robin-40", "random-4000-400"]),
          (("--objective", "colors"), "colors", ["random-500-250", "geometric-1000-400", "triangular-150"]),
          (("-p", "prove"), "lower_bound", ["random-200-100", "random-500-250", "random-500-50", "geometric-500-330",
                                            "king-100", "myciel5", "latin_square_10", "DSJR500.1c", "robin-100",
                                            "planar-30000"]),
          (("-p", "prove", "--objective", "colors"), "colors_lower_bound", ["geometric-1000-400"])]


def mean_sum(suite: Suite, who: Contestant, name: str, seconds: float) -> float:
    return float(statistics.mean(suite.run(who, name, seed, seconds)["sum"] for seed in suite.seeds))


def over_best_engine(setting: Setting, name: str, seconds: float) -> float:
    """In percent. The first seed picks the two engines of the release that run on every seed."""
    suite, new, release = setting.suite, Contestant(setting.solver), setting.released
    engines = [engine["name"] for engine in suite.run(new, name, suite.seeds[0], seconds)["engines"]
               if engine["name"] in MATRIX_ENGINES + LIST_ENGINES and "skipped" not in engine]
    engines.sort(key=lambda engine: int(suite.run(release.alone(engine), name, suite.seeds[0], seconds)["sum"]))
    best, engine = min((mean_sum(suite, release.alone(engine), name, seconds), engine) for engine in engines[:2])
    behind = 100 * (mean_sum(suite, new, name, seconds) / best - 1)
    print(f"{name}, {seconds:g} s: {behind:+.2f}% over {engine}")
    return behind


def best_engine(setting: Setting) -> list[Figure]:
    second, moment = ([over_best_engine(setting, name, seconds) for name in HELD_OUT] for seconds in (1, 0.3))
    return [Figure("1 s, percent over the release's best engine alone: mean", statistics.mean(second), 0.3),
            Figure("The same, worst graph", max(second), 1.5),
            Figure("0.3 s, mean", statistics.mean(moment), 0.5),
            *(Figure(f"6 s, {name}", over_best_engine(setting, name, 6), 0.4) for name in ("car-s-91", "uta-s-92"))]


def paired(setting: Setting, new: Contestant, seconds: float, field: str) -> float:
    changes = [setting.suite.changes(new, setting.released, name, seconds, field) for name in HELD_OUT]
    mean, error = mean_and_error(changes)
    print(f"{field}, {seconds:g} s: {mean:+.2f} ± {error:.2f};", *(f"{statistics.mean(c):+.2f}" for c in changes))
    return mean


def interrupted(setting: Setting) -> list[Figure]:
    return [Figure(f"Stopped at {seconds} s, percent over the release that was told so",
                   paired(setting, Contestant(setting.solver, interrupted=True), seconds, "sum"), 0)
            for seconds in (1, 3, 10)]


def bounds_paired(setting: Setting) -> list[Figure]:
    paired(setting, Contestant(setting.solver), 10, "sum")
    return [Figure("Lower bounds at 10 s, percent over the release's",
                   paired(setting, Contestant(setting.solver), 10, "lower_bound"), -1, True)]


def hard_paired(setting: Setting) -> list[Figure]:
    """Shares its runs with `hard-60` on two seeds."""
    pairs = {name: [setting.run_paired(setting.shuffled_job(name, 60, seed=setting.seed + i)) for i in range(2)]
             for name in literature.HELD_OUT}
    print(tables.markdown(["Graph", "Sums", "The release's", "Best published"],
                          [[name, *(", ".join(map(str, sums)) for sums in zip(*seeds)), PUBLISHED[name].best]
                           for name, seeds in pairs.items()]))
    mean, error = mean_and_error([gap(name, new) - gap(name, old) for new, old in seeds]
                                 for name, seeds in pairs.items())
    return [Figure(f"Held-out hard graphs, 60 s, mean gap in points over the release's (± {error:.2f})", mean, -0.05)]


def left_out(setting: Setting) -> list[Figure]:
    """Leaves each method out wherever it improved the result or had 2% of the time."""
    suite, seconds, losses = setting.suite, 2 * setting.time_scale, dict[str, list[tuple[float, str]]]()
    for flags, field, names in TRIALS:
        whole = Contestant(setting.solver).using(*flags)
        group, key, worse = ("provers", "bounds", -1) if "bound" in field else ("engines", "engines", 1)
        for name in names:
            result = suite.run(whole, name, setting.seed, seconds)
            for method in result[group]:
                found = losses.setdefault(method["name"], [])
                if method["name"] == result["history"][-1]["engine"] or method["seconds"] > 0.04 * result["seconds"]:
                    others = whole.using("--set", f"{key}.{method['name']}.enabled=false")
                    without = suite.run(others, name, setting.seed, seconds)
                    found.append((worse * 100 * (without[field] / result[field] - 1), f"{name}, {field}"))
    rows = [[method, len(found), f"{min(found)[0]:.2f}", f"{max(found)[0]:.2f}", max(found)[1]] if found
            else [method, 0, "", "", ""] for method, found in losses.items()]
    print(tables.markdown(["Left out", "Cases", "Least loss, %", "Greatest loss, %", "Where"], rows))
    least_loss = min(loss for found in losses.values() for loss, _ in found)
    return [Figure("Most percent gained by leaving a method out", -least_loss, 1.5)]
