"""One tuning from start to verdict: the split, the budget, and the files."""
import argparse
import fcntl
import hashlib
import json
import math
import random
from dataclasses import dataclass
from pathlib import Path

from sumcolor.campaign import jobs, problems
from sumcolor.campaign.errors import BenchmarkError
from sumcolor.campaign.graph_files import graph_name
from sumcolor.tuning import ablation, comparison, race, space
from sumcolor.tuning.runner import Runner, say

COMPARISON_SHARE, ABLATION_SHARE = 0.2, 0.15


@dataclass(frozen=True)
class Plan:
    training: list[Path]
    held_out: list[Path]
    racing_runs: int
    comparison_seeds: int
    ablation_runs: int


def make_plan(graphs: list[Path], seconds: float, budget: float, seed: int) -> Plan:
    """Holds out a third of the graphs, and counts every run at its full time limit."""
    if len(graphs) < 2:
        raise BenchmarkError("tuning needs at least two graphs, so that one can be held out")
    held_out = sorted(random.Random(seed).sample(graphs, max(1, round(len(graphs) / 3))))
    training = [graph for graph in graphs if graph not in held_out]
    least_seeds = math.ceil(comparison.LEAST_PAIRS / len(held_out))
    least_runs = len(training) + race.LEAST_RUNS + 2 * least_seeds * len(held_out)
    runs = int(budget / seconds + 1e-6)
    if runs < least_runs:
        raise BenchmarkError(f"--budget: these graphs need at least {least_runs * seconds:g} s at this time "
                             f"limit, and a useful search about {(least_runs + 8 * race.RUNS_PER_RACE) * seconds:g} s")
    spare_seeds = (runs - least_runs) // (2 * len(held_out))
    seeds = max(least_seeds, min(int(COMPARISON_SHARE * runs / (2 * len(held_out))), least_seeds + spare_seeds))
    racing = runs - 2 * seeds * len(held_out)
    ablating = min(int(ABLATION_SHARE * runs), racing - len(training) - race.LEAST_RUNS)
    return Plan(training, held_out, racing - ablating, seeds, ablating)


def write_json(path: Path, content: space.Values) -> None:
    draft = path.with_name(path.name + ".tmp")
    draft.write_text(json.dumps(content, indent=2) + "\n")
    draft.replace(path)


def claim_folder(folder: Path, output: Path, setting: space.Values, defaults: space.Values) -> None:
    """Runs made under another setting cannot be compared with new ones."""
    record = folder / "setting.json"
    if record.exists():
        earlier = json.loads(record.read_text())
        if "parameters" in earlier:  # version 1 stored the defaults too, and those change between releases
            earlier["chosen parameters"] = {key: earlier["parameters"].get(key, value)
                                            for key, value in setting["chosen parameters"].items()}
        earlier["chosen parameters"] = {key: value for key, value in earlier["chosen parameters"].items()
                                        if key in defaults}  # the others are retired
        if changed := [name for name in setting if earlier.get(name) != setting[name]]:
            raise BenchmarkError(f"{folder} holds a tuning with other {' and '.join(changed)}; "
                                 "delete it, or choose another --output")
    elif output.exists():
        raise BenchmarkError(f"{output} exists and is not from this tuning; choose another --output")
    else:
        folder.mkdir(parents=True, exist_ok=True)
        write_json(record, setting)


def inherited(folder: Path, output: Path, start: space.Values, build: str) -> list[space.Values]:
    """The winner under an earlier solver, whose races cannot be replayed. It is noted before it is overwritten."""
    record = folder / f"inherited-{build}.json"
    if not record.exists():
        found = space.flatten(json.loads(output.read_text())) if output.exists() else {}
        write_json(record, {key: value for key, value in found.items()
                            if key.startswith(space.GROUPS) and value != start.get(key, value)})
    return [values] if (values := json.loads(record.read_text())) else []


def names(graphs: list[Path]) -> str:
    return ", ".join(map(graph_name, graphs))


def tune(arguments: argparse.Namespace) -> None:
    folder = arguments.output.with_name(arguments.output.name + ".tuning")
    base = ("-p", arguments.params) if arguments.params else ()
    threads = ("-j", str(arguments.threads)) if arguments.threads is not None else ()
    runner = Runner(arguments.solver, folder / "runs", arguments.time_limit, (*base, *threads, *arguments.flags))
    problems.check_flags(runner.solver, runner.flags)
    graphs = {name: graph.path for name, graph in
              problems.read_graphs(arguments.graphs, None, runner.solver, runner.flags, (arguments.output,)).items()}
    plan = make_plan(list(graphs.values()), arguments.time_limit, arguments.budget, arguments.seed)
    schema, start = runner.params("--schema"), space.flatten(jobs.parameters(runner.solver, runner.flags))
    defaults = space.flatten(runner.params())
    chosen = arguments.vary and space.chosen_space(schema, start, arguments.vary)
    claim_folder(folder, arguments.output, {
        "graphs": {name: hashlib.sha256(path.read_bytes()).hexdigest() for name, path in graphs.items()},
        "time limit": arguments.time_limit, "keys to vary": arguments.vary, "seed": arguments.seed,
        "chosen parameters": {key: value for key, value in start.items() if value != defaults[key]}}, defaults)

    with (folder / "setting.json").open() as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise BenchmarkError(f"another tuning is using {folder}") from None
        say(f"Tuning on {names(plan.training)}\nHolding out {names(plan.held_out)}")
        searcher = race.Search(runner, plan.training, plan.racing_runs, arguments.seed)
        baseline = searcher.survey()
        if solved := all(run["optimal"] for run in baseline):
            say("The starting parameters solved every training graph to optimality, so nothing can beat them there.")
        openers = inherited(folder, arguments.output, start, jobs.build_of(runner.solver, ()))
        if not chosen and not solved:
            openers += space.opening_moves(baseline, start)
        values = searcher.best_values(openers, lambda runs: chosen or space.chosen_space(
            schema, start, space.patterns_that_matter(runs, start)))

        tuned = space.flatten(runner.params(*base)) | values
        # A form that is not mentioned would follow its engine's switch.
        switching = any(key.endswith(".enabled") for key in values)
        write_json(arguments.output, space.nest({
            key: value for key, value in tuned.items() if key == "version" or value != defaults[key]
            or (switching and key.startswith("engines.") and key.endswith(".enabled"))}))
        say(f"Wrote {arguments.output}" + "; it does not repeat the flags after --" * bool(arguments.flags))
        if values.get("bounds.share") == 0:
            say("It gives the provers no time, so lower bounds will be weak.")
        print(ablation.rank_changes(runner, values, plan.training, plan.ablation_runs), end="")
        print(comparison.compare(runner, values, plan.held_out, plan.comparison_seeds,
                                 arguments.params or "the defaults"))
