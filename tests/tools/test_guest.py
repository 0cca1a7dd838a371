"""The library inside another program, and the program under limits. Sanitizers cannot run under either."""
import json
import os
import resource
import subprocess
import sys
from pathlib import Path

import pytest
from program import PROGRAM, ROOT, checked_sum, generate, run, write

HOST = """
import ctypes, json, locale, os, sys, networkx
from through_ctypes import library, sum_coloring
def solve(**settings):
    return sum_coloring(networkx.gnp_random_graph(90, 0.5, 1), time_limit=0.1, threads=3, **settings)
"""


def host(script, *words, **environment):
    paths = {"LD_LIBRARY_PATH": str(Path(PROGRAM).parent), "PYTHONPATH": str(ROOT / "tests/support")}
    done = subprocess.run([sys.executable, "-c", HOST + script, *map(str, words)], capture_output=True, text=True,
                          timeout=60, env=os.environ | paths | environment)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("before", ["solve()", "solve(deterministic=True)", """
body = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(lambda _: None)
ctypes.CDLL("libgomp.so.1").GOMP_parallel(body, None, 3, 0)"""], ids=["free", "lockstep", "the host's own team"])
def test_a_forked_child_can_solve(before):
    assert host(before + """
import multiprocessing
with multiprocessing.get_context("fork").Pool(1) as pool:
    print(len(pool.apply_async(solve).get(30)), len(solve()))""") == "90 90\n"


@pytest.mark.parametrize("name", ["de_DE", "tr_TR", "ps_AF"])
def test_the_hosts_locale_changes_nothing(tmp_path, name):
    subprocess.run(["localedef", "-i", name, "-f", "UTF-8", tmp_path / f"{name}.UTF-8"], check=True)
    files = [write(tmp_path, '{"nodes": [{"id": 1.5}, {"id": 2.5}], "links": [{"source": 1.5, "target": 2.5}]}', "g"),
             write(tmp_path, "{1.5: [2.5, 3.25], 2.5: [1.5]}", "literal"),
             write(tmp_path, "STRICT DIGRAPH { I -> i [weight=0.5] }", "dot"),
             write(tmp_path, "ID,ORIGIN,DESTINATION,WEIGHT\n1,A,B,0.5\n2,B,C,1.5\n", "table.csv")]
    script = """
locale.setlocale(locale.LC_ALL, sys.argv[1])
point = locale.localeconv()["decimal_point"]
params, graph = ctypes.c_void_p(library.sumcolor_params_new()), ctypes.c_void_p()
text = ctypes.create_string_buffer(1024)
for function in ("params_json", "params_schema", "params_reference"):
    getattr(library, "sumcolor_" + function).restype = ctypes.c_char_p
print(library.sumcolor_params_parse(params, b'{"time_limit": 1.25}', text),
      library.sumcolor_params_set(params, b"stall", b".5", text),
      library.sumcolor_params_set(params, b"bounds.share", b"0.125", text),
      library.sumcolor_params_set(params, b"bounds.share", b"0,5", text),
      library.sumcolor_params_set(params, b"bounds.share", b"7.5", text), text.value)
print(library.sumcolor_params_json(params), library.sumcolor_params_schema(), library.sumcolor_params_reference(0))
for path in sys.argv[2:]:
    assert library.sumcolor_graph_read(path.encode(), None, ctypes.byref(graph), text) == 0, text.value
    for v in range(library.sumcolor_graph_vertices(graph)):
        library.sumcolor_graph_vertex_name(graph, v, text, ctypes.c_size_t(1024))
        print(text.value)
assert locale.localeconv()["decimal_point"] == point and (point == ".") == (sys.argv[1] == "C")
"""
    assert host(script, f"{name}.UTF-8", *files, LOCPATH=str(tmp_path)) == host(script, "C", *files)


def limited(kind, mebibytes):
    return lambda: resource.setrlimit(kind, (mebibytes << 20, mebibytes << 20))


@pytest.mark.parametrize("options", [
    {"env": os.environ | {"OMP_STACKSIZE": "1000000G"}}, {"preexec_fn": limited(resource.RLIMIT_AS, 500)},
    {"preexec_fn": limited(resource.RLIMIT_DATA, 200)}], ids=["stack", "address space", "data"])
@pytest.mark.parametrize("flags", [(), ("--deterministic",)])
def test_threads_that_cannot_start_are_done_without(tmp_path, options, flags):
    graph, solution = generate(tmp_path, "gnp", 100, 0.5), tmp_path / "s.sol"
    done = run("solve", graph, "-j", 200, "--work-limit", 500000, "-o", solution, "--json", *flags, **options)
    result = json.loads(done.stdout)
    assert f"running on {result['threads']} of 200 threads" in done.stderr
    assert checked_sum(graph, solution.read_text()) == result["sum"]


def least_to_start():
    """The address space, in MiB, in which the program and its libraries load."""
    return next(size for size in range(8, 1024) if not subprocess.run(
        [PROGRAM, "--version"], capture_output=True, preexec_fn=limited(resource.RLIMIT_AS, size)).returncode)


def test_clp_is_never_left_to_run_out_of_memory(tmp_path):
    graph, least = generate(tmp_path, "queen", 8, 8), least_to_start()
    codes = [subprocess.run([PROGRAM, "solve", graph, "-t", "0.25", "-p", "prove"], capture_output=True,
                            preexec_fn=limited(resource.RLIMIT_AS, least + extra)).returncode
             for extra in (1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 400)]
    assert set(codes) <= {0, 3} and codes[-1] == 0


@pytest.mark.parametrize("command", ["params -p big.json", "info big.json --format json"])
def test_json_that_does_not_fit_is_not_called_invalid(tmp_path, command):
    write(tmp_path, '{"a": [' + "[]," * 3000000 + "[]]}", "big.json")
    done = run(*command.split(), code=3, cwd=tmp_path, preexec_fn=limited(resource.RLIMIT_AS, least_to_start() + 150))
    assert "out of memory" in done.stderr
