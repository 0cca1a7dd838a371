"""Includes point one way."""
import re

from program import ROOT

LAYERS = ["python", "cli", "api", "params", "solve", "schedule", "engines", "provers", "worker", "search", "kernels", "checker",
          "io", "model", "core"]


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
    assert {target[0] for target in included_by("cli")} == {"cli"}


def test_no_engine_includes_another_or_a_prover():
    assert [(source, target) for source, target in includes() if source[0] == "engines"
            and target[0] in ("engines", "provers") and source[:2] != target[:2]] == []


def test_engines_and_provers_see_only_their_own_interfaces():
    assert {target[1] for target in included_by("engines") if target[0] == "worker"} == {
        "engine.h", "run_plan.h"}
    assert {target[1] for target in included_by("provers") if target[0] == "worker"} == {"prover.h"}


def test_only_the_model_tells_the_objectives_apart():
    assert [path for path in (ROOT / "src").rglob("*.[ch]")
            if re.search("[=!]= SC_OBJECTIVE", path.read_text()) and path.name != "objective.h"] == []


def test_the_schedule_knows_no_method_thread_or_clock():
    assert {target for target in included_by("schedule") if target[0] != "schedule"} == {("core", "numbers.h")}
    assert {header for path in (ROOT / "src/schedule").iterdir() for header in re.findall("#include <(.+)>", path.read_text())
            } <= {"math.h", "stdbool.h", "stddef.h", "stdint.h"}


def test_the_checker_shares_no_code_with_the_provers():
    assert {target[0] for target in included_by("checker")} <= {"checker", "io", "model", "core"}
    assert {target[1] for target in included_by("checker") if target[0] == "model"} == {"graph.h"}
