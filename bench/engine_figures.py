"""Each published engine, alone, against its paper."""
from figure import Figure, Setting
from sumcolor.campaign.literature import CHROMATIC_NUMBERS, DBG_GA_SUMS, EASY, PUBLISHED


def exscol(setting: Setting) -> list[Figure]:
    means = {name: row.exscol_mean or 0 for name, row in PUBLISHED.items() if name.startswith("DSJC")}
    results = setting.run([setting.job(name, 6 * (PUBLISHED[name].exscol_minutes or 0), "--engines", "exscol",
                                       "--target", int(mean)) for name, mean in means.items()])
    gaps = [100 * (result["sum"] / means[result["name"]] - 1) for result in results]
    return [Figure("EXSCOL, worst percent over its published mean", max(gaps), 0.5)]


def hesa(setting: Setting) -> list[Figure]:
    results = setting.run([setting.job(name, 60, "--engines", "hesa", "--target", PUBLISHED[name].best)
                           for name in EASY])
    reached = sum(result["sum"] <= PUBLISHED[result["name"]].best for result in results)
    return [Figure("HESA, easy graphs at the best published sum", reached, 50, True)]


def dbg_ga(setting: Setting) -> list[Figure]:
    results = setting.run([setting.job(name, 10, "--engines", "dbg-ga", "--target",
                                       max(total - 1, PUBLISHED[name].best))
                           for name, total in DBG_GA_SUMS.items()])
    excess = [result["sum"] - DBG_GA_SUMS[result["name"]] for result in results]
    return [Figure("DBG-GA, graphs at or under its paper's sum", sum(x <= 0 for x in excess), len(excess), True)]


def pmm_ea(setting: Setting) -> list[Figure]:
    results = setting.run([setting.job(name, 10, "--engines", "pmm-ea", "--objective", "colors", "--target", chi)
                           for name, chi in CHROMATIC_NUMBERS.items()])
    reached = sum(result["colors"] == CHROMATIC_NUMBERS[result["name"]] for result in results)
    return [Figure("PMM-EA, graphs at their chromatic number", reached, len(results), True),
            Figure("PMM-EA, longest seconds", max(result["seconds"] for result in results), 10)]
