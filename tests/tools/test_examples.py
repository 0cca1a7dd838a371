"""What the documentation shows is what happens."""
import csv
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from program import PROGRAM, ROOT, generate, run, run_json

BUILD = Path(PROGRAM).parent
EXAMPLES = ROOT / "docs/examples"
COMMANDS = re.findall(r"^  ([a-z]+) ", run("--help").stdout, re.MULTILINE)


def output(*words, **options):
    return subprocess.run(words, capture_output=True, text=True, check=True, **options).stdout


def test_the_c_example_is_the_one_shown_and_solves(tmp_path):
    assert (EXAMPLES / "solve.c").read_text() in (ROOT / "docs/library.md").read_text()
    assert output(BUILD / "example").startswith("sum 10, at least 10:")
    assert output(BUILD / "example", generate(tmp_path, "myciel", 3)).startswith("sum 21,")


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_python_examples_run(page):
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    assert blocks and output(sys.executable, "-c", "\n".join(blocks), cwd=ROOT)


def test_the_published_portfolio_runs_as_the_readme_shows(tmp_path):
    block, = (block for block in re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
              if "-p published" in block)
    (tmp_path / "build").mkdir()
    (tmp_path / "build/sumcolor").symlink_to(PROGRAM)
    generate(tmp_path, "queen", 5, 5).rename(tmp_path / "build/queen9_9.col")
    assert output("sh", "-ec", block, cwd=tmp_path).startswith("sum 75,")


def assert_goes_as_written(page, folder):
    steps = re.findall(r"^\$ (.*)\n((?:[^$`].*\n)*)", (ROOT / page).read_text(), re.MULTILINE)
    assert len(steps) >= 3
    for command, shown in steps:
        assert output("sh", "-c", command, cwd=folder, env={"PATH": f"{BUILD}:/usr/bin:/bin"}) == shown


def test_the_costs_go_as_written(tmp_path):
    assert_goes_as_written("docs/rules.md", tmp_path)


def test_the_transfers_go_as_written(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "docs/examples")
    assert_goes_as_written("docs/jobs.md", tmp_path)


def test_the_exam_timetable_goes_as_written(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "docs/examples")
    assert_goes_as_written("docs/timetable.md", tmp_path)
    slot = dict(csv.reader((tmp_path / "timetable.csv").read_text().splitlines()))
    sittings = [(row["student_id"], slot[row["exam"]]) for row in csv.DictReader((EXAMPLES / "enrolments.csv").open())]
    assert len(set(sittings)) == len(sittings)


def test_the_usual_help_fits_on_one_screen():
    lines = run("solve", "--help").stdout.splitlines()
    assert len(lines) <= 24 and any("--help-all" in line for line in lines)


def test_the_manual_has_every_field_of_a_result(tmp_path):
    """If this fails, run tools/regenerate."""
    table = run("params", "--fields").stdout
    assert (ROOT / "docs/results.md").read_text().endswith(table)
    assert all(f"| `{name}` |" in table for name in run_json("solve", generate(tmp_path, "myciel", 3)))


@pytest.mark.parametrize("command", COMMANDS)
def test_the_manual_page_has_every_flag(command):
    """If this fails, run tools/regenerate."""
    page = (ROOT / "docs/sumcolor.1").read_text().replace("\\-", "-").split(f".SS sumcolor {command}")[1].split(".S")[0]
    flags = re.findall(r"^  (?:-., |    )(--\S+).*?  +(.*)", run(command, "--help-all").stdout, re.MULTILINE)
    assert flags and all(flag in page and text in page for flag, text in flags)


@pytest.mark.parametrize("words, expected", [
    (["s"], ["solve"]), (["solve", "--repo"], ["--report"]), (["verify", "--rep"], []),
    (["solve", "-p", "ra"], ["race"]),
    (["solve", "--engines", "hesa,ex"], ["hesa,exscol", "hesa,expand-lists"]),
    (["info", "--color", "e"], ["edges"]),
    (["solve", "--format", "=", "met"], ["metis"]),
    (["solve", "--objective", ""], ["sum", "colors", "spread", "auto"]),
    (["solve", "--set", "engines.duet.c"], ["engines.duet.cycle="]),
    (["solve", "--set", "scheduler.adaptive", "=", "f"], ["false"]), (["generate", "g"], ["gnp", "geometric"]),
    (["info", "enr"], ["enrolments.csv"])])
def test_bash_completion(words, expected):
    script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
              '_sumcolor "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
    assert output("bash", "-c", script, "bash", ROOT / "tools/packaging/completion.bash", PROGRAM, *words,
                  cwd=EXAMPLES).split() == expected
