"""Keeps each coloring that beats the best published sum, with the command that found it."""
import json
from pathlib import Path

from shuffle import new_numbers
from sumcolor.campaign import jobs
from sumcolor.campaign.literature import PUBLISHED

FOLDER = Path(__file__).parent / "records"
INDEX = FOLDER / "index.json"


def load() -> dict[str, jobs.Result]:
    return dict(json.loads(INDEX.read_text())) if INDEX.exists() else {}


def keep_if_record(job: jobs.Job, results: Path) -> None:
    """For a job on a graph that was relabelled with the job's seed. The record has the original's numbers."""
    result, index = jobs.stored(job, results), load()
    published = PUBLISHED[job.name].best
    if not result or result["sum"] >= index.get(job.name, {"sum": published})["sum"]:
        return
    FOLDER.mkdir(exist_ok=True)
    lines = jobs.solution_file(job, result, results).read_text().splitlines()
    color = dict(line.split() for line in lines if not line.startswith("c "))
    pairs = (f"{vertex} {color[str(number)]}\n" for vertex, number in enumerate(new_numbers(len(color), job.seed), 1))
    (FOLDER / f"{job.name}.sol").write_text(f"c sum {result['sum']}, {result['colors']} colors\n" + "".join(pairs))
    index[job.name] = {"sum": result["sum"], "colors": result["colors"], "published": published,
                       "relabelled": job.seed,
                       "command": " ".join(["sumcolor solve", job.graph.name, *job.words()])}
    INDEX.write_text(json.dumps(index, indent=2, sort_keys=True) + "\n")
