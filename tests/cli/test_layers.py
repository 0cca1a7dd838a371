"""Includes point one way."""
import graphlib
import re
import subprocess
from pathlib import Path

from program import PROGRAM, ROOT

LAYERS = ["python", "cli", "output", "api", "params", "state", "solve", "schedule", "presolve", "engines", "provers",
          "worker", "search", "graph", "kernels", "checker", "io", "model", "core"]


def includes():
    for path in (ROOT / "src").rglob("*.[ch]"):
        for target in re.findall(r'#include "(.+)"', path.read_text()):
            yield path.relative_to(ROOT / "src").parts, tuple(target.split("/"))


def included_by(layer):
    return {target for source, target in includes() if source[0] == layer}


def test_no_layer_includes_a_higher_one():
    assert [(source, target) for source, target in includes()
            if LAYERS.index(target[0]) < LAYERS.index(source[0])] == []


def test_the_program_uses_only_the_public_interface():
    assert {target[0] for target in included_by("cli") | included_by("output")} == {"cli", "output"}
    assert "cli" not in {target[0] for target in included_by("python")}


def test_no_engine_includes_another_or_a_prover():
    def method(path):
        return path[:3] if path[1] == "published" else path[:2]

    assert [(source, target) for source, target in includes() if source[0] == "engines"
            and target[0] in ("engines", "provers") and method(source) != method(target) and target[1] != "shared"
            and not (source[1] == target[1] == "published" and len(target) == 3)] == []


def test_engines_and_provers_see_only_their_own_interfaces():
    assert {target[1] for target in included_by("engines") if target[0] == "worker"} == {
        "engine.h", "run_plan.h", "waypoint.h"}
    assert {target[1] for target in included_by("provers") if target[0] == "worker"} == {"prover.h"}


def test_the_shared_searches_never_see_the_objective():
    askers = {path.relative_to(ROOT / "src").parts[0] for path in (ROOT / "src").rglob("*.[ch]")
              if re.search("SC_OBJECTIVE|sc_minimizes_sum", path.read_text())}
    assert "model" in askers and not askers & {"search", "graph", "kernels", "checker", "io", "schedule"}


def test_no_search_reads_a_label_or_a_table_as_it_was_given():
    readers = {path.relative_to(ROOT / "src").parts[0] for path in (ROOT / "src").rglob("*.[ch]")
               if re.search(r"(->|\.)(labels|stated)\.", path.read_text())}
    assert "io" in readers and not readers & {"engines", "worker", "search", "graph", "kernels", "checker", "schedule"}


def test_a_solve_reads_no_files():
    for layer in LAYERS[LAYERS.index("solve"):LAYERS.index("checker")]:
        assert {target for target in included_by(layer) if target[0] in ("io", "checker")} <= {("io", "settings.h")}


def test_no_files_need_each_other_in_a_circle():
    objects = list((Path(PROGRAM).parent / "src").rglob("*.c.o"))
    defined, needed = {}, {path: set() for path in objects}
    for line in subprocess.check_output(["nm", "-Ag", *objects], text=True).splitlines():
        place, kind, symbol = line.split()
        path = Path(place.rsplit(":", 1)[0])
        if kind == "U":
            needed[path].add(symbol)
        else:
            defined[symbol] = path
    uses = {path: {defined[symbol] for symbol in symbols & defined.keys()} for path, symbols in needed.items()}
    assert sum(map(len, uses.values())) > len(objects) > 100
    graphlib.TopologicalSorter(uses).prepare()


def test_the_schedule_knows_no_method_thread_or_clock():
    assert {target for target in included_by("schedule") if target[0] != "schedule"} == {("core", "numbers.h")}
    headers = {header for path in (ROOT / "src/schedule").iterdir()
               for header in re.findall("#include <(.+)>", path.read_text())}
    assert headers <= {"math.h", "stdbool.h", "stddef.h", "stdint.h"}


def test_the_checker_shares_no_code_with_the_provers():
    assert {target[0] for target in included_by("checker")} <= {"checker", "io", "model", "core"}
    assert {target[1] for target in included_by("checker") if target[0] == "model"} <= {"graph.h", "terms"}
