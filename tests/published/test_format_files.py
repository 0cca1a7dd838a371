import csv
import os
from pathlib import Path

import pytest
from program import run, run_json

FOLDER = Path(os.environ["SUMCOLOR_DATA"]) / "formats"


@pytest.mark.parametrize("row", list(csv.DictReader((FOLDER / "expected.csv").open())), ids=lambda row: row["file"])
def test_each_real_file_reads_at_its_true_size_by_name_and_from_a_pipe(row, tmp_path):
    path, out = FOLDER / row["file"], tmp_path / "out.csv"
    with path.open("rb") as file:
        piped = run_json("info", "-", stdin=file)["graph"]
    for graph in (piped, run_json("solve", path, "--work-limit", 1, "-o", out)["graph"]):
        assert (graph["vertices"], graph["edges"]) == (int(row["vertices"]), int(row["edges"]))
    run("verify", path, out)
