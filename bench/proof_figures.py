"""Lower bounds, proofs of optimality and certificates."""
import time

from figure import Figure, Setting
from portfolio_figures import hard_runs
from sumcolor.campaign import jobs, tables
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.literature import PUBLISHED

# The optimum of the better of the two linear programs, rounded up, from floating-point trials run to the end.
LP_VALUES = {
    "anna": 276, "david": 237, "jean": 217, "games120": 443, "miles500": 701, "miles1000": 1666, "miles1500": 3354,
    "homer": 1146, "3-Insertions_3": 92, "queen6_6": 138, "queen8_8": 291, "myciel5": 88, "DSJC125.5": 978,
    "DSJC125.9": 2500, "DSJC250.5": 3105, "DSJC250.9": 8236, "DSJC500.9": 29783, "DSJR500.1c": 16234,
    "DSJR500.1": 2112, "le450_25a": 3110, "le450_25b": 3328}


def check_certificate(setting: Setting, job: jobs.Job, result: jobs.Result) -> float:
    """Confirms a run's certificate, and returns the seconds that took."""
    solution, certificate = jobs.solution_file(job, result, setting.results), setting.results / f"{job.stem}.cert"
    start = time.perf_counter()
    verdict = jobs.call(setting.solver, "verify", job.graph, solution, "--certificate", certificate)
    if verdict["lower_bound"] != result["proof"]["certified"]:
        raise BenchmarkError(f"{job.name}: the certificate does not prove {result['proof']['certified']}")
    return time.perf_counter() - start


def proofs(setting: Setting) -> list[Figure]:
    planned = [setting.shuffled_job(name, 60, "-p", "prove", certify=True) for name in PUBLISHED]
    results = setting.run(planned)
    checks = [check_certificate(setting, job, result) for job, result in zip(planned, results)]
    print(tables.markdown(["Graph", "Sum", "Bound", "Certified", "Published bound", "By"],
                          [[r["name"], r["sum"], r["lower_bound"], r["proof"]["certified"],
                            PUBLISHED[r["name"]].lower_bound, r["proof"]["source"]] for r in results]))
    # Starting the program and reading the graph are common to both, and swamp the smallest cases.
    slower = sum(check > 2 * r["threads"] * r["proof"]["seconds_to_certified"] + 0.1
                 for check, r in zip(checks, results))
    return [Figure("Graphs proven optimal", sum(r["optimal"] for r in results), 55, True),
            Figure("Of those, without a certificate",
                   sum(r["optimal"] and r["proof"]["certified"] < r["sum"] for r in results), 3),
            Figure("Bounds at or above the published one",
                   sum(r["lower_bound"] >= PUBLISHED[r["name"]].lower_bound for r in results), 91, True),
            Figure("Certified bounds under their LP value",
                   sum(r["proof"]["certified"] < LP_VALUES.get(r["name"], 0) for r in results), 2),
            Figure("Mean of (sum - bound) / sum, in percent",
                   tables.mean_proof_gap(results), 2.9),
            Figure("Certificates twice as slow to check as to find", slower, 0),
            Figure("Longest check, in seconds", max(checks), 60)]


def proof_cost(setting: Setting) -> list[Figure]:
    without = tables.mean_gap(hard_runs(setting, 10, "--set", "bounds.share=0"))
    return [Figure("Points of mean gap that the default provers cost, hard graphs, 10 s",
                   tables.mean_gap(hard_runs(setting, 10)) - without, 0.02)]
