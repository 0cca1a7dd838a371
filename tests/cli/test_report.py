"""The report as a file. tests/tools/test_report_in_browser.py looks at it in Chromium."""
import re
from xml.etree import ElementTree

import pytest
from program import PATH_4, generate, run, run_json, write


def charts(page):
    return [ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", page, re.DOTALL)]


@pytest.mark.parametrize("content, count", [("p edge 0 0\n", 0), ("p edge 1 0\n", 4), ("p edge 200 0\n", 4),
                                            ("p edge 201 1\ne 1 2\n", 3), (PATH_4, 4)])
@pytest.mark.parametrize("flags", [(), ("-t", 0), ("--objective", "colors")])
def test_degenerate_runs_have_well_formed_charts(tmp_path, content, count, flags):
    run("solve", write(tmp_path, content), "--report", tmp_path / "r.html", *flags)
    page = (tmp_path / "r.html").read_text()
    assert len(charts(page)) == count and not re.search(r"\b(nan|inf)\b", page.split("<pre>")[0])


def test_hundreds_of_classes_share_their_bars(tmp_path):
    run("solve", generate(tmp_path, "gnp", 450, 1), "-t", 0, "--report", tmp_path / "r.html")
    assert "color 1 to 450: size 1" in (tmp_path / "r.html").read_text()


def test_the_bound_history_rises_to_the_bound(tmp_path):
    result = run_json("solve", generate(tmp_path, "myciel", 4))
    steps = result["bound_history"]
    assert all([step[key] for step in steps] == sorted(step[key] for step in steps)
               for key in ("seconds", "lower_bound", "colors_lower_bound"))
    assert steps[0]["source"] == "greedy" and steps[0]["lower_bound"] < steps[-1]["lower_bound"] == 45


@pytest.mark.parametrize("flag", [None, "-o", "--initial", "--certificate", "-p"])
def test_a_report_replaces_none_of_the_other_files(tmp_path, flag):
    graph = write(tmp_path, PATH_4)
    other = write(tmp_path, "{}", "other") if flag else graph
    before = other.read_bytes()
    done = run("solve", graph, *([flag, other] if flag else []), "--report", other, code=2)
    assert f"--report: {other} is the" in done.stderr and other.read_bytes() == before


def test_a_report_that_cannot_be_written_is_known_before_the_search_or_loses_no_coloring(tmp_path):
    graph = write(tmp_path, PATH_4)
    assert run("solve", graph, "--report", tmp_path / "missing/r.html", code=3).stdout == ""
    assert "sum 6" in run("solve", graph, "--report", "/dev/full", code=3).stdout
