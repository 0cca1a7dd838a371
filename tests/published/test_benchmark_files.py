import csv
import json
import os
from pathlib import Path

import pytest
from program import ROOT, checked_sum, dimacs, generate, run_json
from sumcolor.campaign.literature import PUBLISHED

GRAPHS = Path(os.environ["SUMCOLOR_DATA"]) / "graphs"
ROWS = list(csv.DictReader((GRAPHS / "published.csv").open()))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["name"])
def test_each_graph_reads_at_its_size_and_gets_a_sound_bound(row):
    result = run_json("solve", GRAPHS / f"{row['name']}.col.gz", "--work-limit", 500000)
    assert (result["graph"]["vertices"], result["graph"]["edges"]) == (int(row["vertices"]), int(row["edges"]))
    assert result["lower_bound"] <= int(row["best"]) == PUBLISHED[row["name"]].best
    assert int(row["lower_bound"]) == PUBLISHED[row["name"]].lower_bound <= result["sum"]


@pytest.mark.parametrize("name, words", [("queen8_12", ("queen", 8, 12)), ("myciel5", ("myciel", 5))])
def test_generated_graphs_are_the_benchmark_ones(tmp_path, name, words):
    assert dimacs(generate(tmp_path, *words)) == dimacs(GRAPHS / f"{name}.col.gz")


def test_every_record_is_a_proper_coloring_under_the_published_sum():
    records = json.loads((ROOT / "bench/records/index.json").read_text())
    assert sorted(records) == sorted(path.stem for path in (ROOT / "bench/records").glob("*.sol"))
    for name, record in records.items():
        total = checked_sum(GRAPHS / f"{name}.col.gz", (ROOT / "bench/records" / f"{name}.sol").read_text())
        assert total == record["sum"] < PUBLISHED[name].best
