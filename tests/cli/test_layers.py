"""Includes point one way."""
import re

from program import ROOT

LAYERS = ["cli", "params", "portfolio", "checker", "io", "engines", "bounds", "search", "kernels", "core"]


def includes():
    for path in (ROOT / "src").rglob("*.[ch]"):
        for target in re.findall(r'#include "(.+)"', path.read_text()):
            yield path.relative_to(ROOT / "src").parts, tuple(target.split("/"))


def test_no_layer_includes_a_higher_one():
    assert [(source, target) for source, target in includes()
            if LAYERS.index(target[0]) < LAYERS.index(source[0])] == []


def test_the_program_uses_only_the_public_interface():
    assert {target[0] for source, target in includes() if source[0] == "cli"} == {"cli"}


def test_no_engine_includes_another():
    assert [(source, target) for source, target in includes()
            if target[0] == "engines" and len(target) == 3 and source[:2] != target[:2]] == []


def test_the_checker_shares_no_code_with_the_provers():
    assert {target[0] for source, target in includes() if source[0] == "checker"} == {"checker", "io", "core"}
