"""The names that programs rely on: flags, parameter keys, JSON fields and symbols.

Run as a script, it prints those of the program that SUMCOLOR names, for a new folder in tests/released.
"""
import json
import re
import subprocess
import tempfile
from pathlib import Path

from program import PROGRAM, generate, run, run_json, write


def fields(value, path=""):
    """Each field by its path, with the kind of value that it holds."""
    if isinstance(value, dict):
        return {field for name, member in value.items() for field in fields(member, f"{path}.{name}".lstrip("."))}
    if isinstance(value, list):
        return {field for member in value for field in fields(member, path + "[]")}
    kind = {bool: "boolean", int: "number", float: "number", str: "string"}.get(type(value))
    return {path, f"{path}: {kind}"} if kind and "[]" not in path else {path}


def json_fields(folder):
    graph, named = generate(folder, "myciel", 4), write(folder, "from,to\na,b\nb,c\n", "named.csv")
    files = (folder / "s.sol", "--certificate", folder / "c.json")
    solved = run_json("solve", graph, "--deterministic", "-j", 2, "-o", *files)
    solved_named = run_json("solve", named)
    for result in (solved, solved_named):
        del result["params"]
    return {"solve": fields(solved) | fields(solved_named), "verify": fields(run_json("verify", graph, *files)),
            "bounds": fields(run_json("bounds", graph)), "info": fields(run_json("info", graph))}


def interface(folder):
    commands = re.findall(r"^  ([a-z]+) ", run("--help").stdout, re.MULTILINE)
    symbols = subprocess.run(["nm", "-D", "--defined-only", "-j", Path(PROGRAM).parent / "libsumcolor.so.1"],
                             capture_output=True, text=True, check=True).stdout
    names = {"symbols": symbols.split(), "parameters": fields(json.loads(run("params").stdout)),
             "presets": run("params", "--presets").stdout.split()}
    for command in commands:
        flags = re.findall(r"^  (?:(-\w), |    )(--[\w-]+)", run(command, "--help-all").stdout, re.MULTILINE)
        names[f"flags of {command}"] = {flag for pair in flags for flag in pair if flag}
    names |= {f"fields of {command}": found for command, found in json_fields(folder).items()}
    return {kind: sorted(found) for kind, found in names.items()}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(json.dumps(interface(Path(scratch)), indent=0))
