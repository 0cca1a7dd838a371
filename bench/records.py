"""Keeps each coloring that beats the best published sum, with the command that found it."""
import json
import shutil
from pathlib import Path

import jobs
from literature import PUBLISHED

FOLDER = Path(__file__).parent / "records"
INDEX = FOLDER / "index.json"


def load() -> dict[str, jobs.Result]:
    return dict(json.loads(INDEX.read_text())) if INDEX.exists() else {}


def keep_if_record(job: jobs.Job, results: Path) -> None:
    result, index = jobs.stored(job, results), load()
    published = PUBLISHED[job.name].best
    if not result or result["sum"] >= index.get(job.name, {"sum": published})["sum"]:
        return
    FOLDER.mkdir(exist_ok=True)
    shutil.copyfile(jobs.solution_file(job, result, results), FOLDER / f"{job.name}.sol")
    index[job.name] = {"sum": result["sum"], "colors": result["colors"], "published": published,
                       "command": " ".join(["sumcolor solve", job.graph.name, *job.words()])}
    INDEX.write_text(json.dumps(index, indent=2, sort_keys=True) + "\n")
