"""Checks that a file is read as exactly a given graph."""
import itertools
import json
import random
import subprocess
import warnings

import networkx
from program import PROGRAM, SANITIZED, run, run_json, write

COURSES = ["Algebra", "Botany", "Civics", "Drama", "Ecology", "French", "Geology", "Harmony", "Italian", "Journalism",
           "Kinetics", "Latin"]


def named_graph(seed, names=COURSES, isolated=False):
    """Connected, but for a last vertex if one is to be isolated."""
    rng = random.Random(seed)
    graph = networkx.Graph()
    graph.add_nodes_from(names)
    joined = names[:-1] if isolated else names
    graph.add_edges_from(pair for pair in itertools.combinations(joined, 2) if rng.random() < 0.35)
    graph.add_edges_from(zip(joined, joined[1:]))
    return graph


def enrolments(seed, courses=COURSES, students=25):
    rng = random.Random(seed)
    taken = {f"S{i:03}": sorted(rng.sample(courses, rng.randint(1, 4))) for i in range(1, students + 1)}
    return taken | {"S000": sorted(courses[:2])}


def conflicts(taken):
    graph = networkx.Graph()
    for courses in taken.values():
        graph.add_nodes_from(courses)
        graph.add_edges_from(itertools.combinations(courses, 2))
    return graph


def named(graph):
    """Its vertices and edges by their names, in order."""
    return sorted(map(str, graph.nodes)), sorted(sorted(map(str, edge)) for edge in graph.edges)


def read_named(path, *flags):
    """The program does not print edges, so this asks the library, which Python cannot load under a sanitizer."""
    import sumcolor
    words, steps = iter(map(str, flags)), {}
    for flag in words:
        value = True if flag == "--fill" else next(words)
        numeric = flag in ("--skip", "--skip-last", "--vertices", "--index")
        steps[flag[2:].replace("-", "_")] = int(value) if numeric else value
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return named(sumcolor.read(path, **steps))


def is_read_as(path, graph, *flags):
    found = size(run_json("info", path, *flags)["graph"])
    return found == (len(graph), graph.size()) and (SANITIZED or read_named(path, *flags) == named(graph))


def assert_reads_as(path, graph, *flags, warning=""):
    """The same names and edges, and a proper coloring of the true graph verifies in those names.

    Warnings about weights aside, there is none but the one given."""
    done = run("solve", path, "-t", 0, "--json", "-q", *flags)
    result = json.loads(done.stdout)
    assert sorted(result["vertex_names"]) == sorted(map(str, graph))
    assert is_read_as(path, graph, *flags)
    color = dict(zip(result["vertex_names"], result["coloring"]))
    assert all(color[str(u)] != color[str(v)] for u, v in graph.edges)
    colors = {str(v): c + 1 for v, c in networkx.greedy_color(graph, "smallest_last").items()}
    run("verify", path, write(path.parent, json.dumps(colors), "true.json"), *flags)
    told = [line for line in done.stderr.splitlines() if "ignored the weights" not in line]
    assert any(warning in line for line in told) if warning else told == []
    return result["graph"]


def refusal(folder, content, name, *flags):
    return run("info", write(folder, content, name), *flags, code=2).stderr


def size(found):
    return found["vertices"], found["edges"]


def offers(path):
    """The flags of each reading that may be chosen. A file that is read has one, with no flags."""
    done = subprocess.run([PROGRAM, "info", path, "--json"], capture_output=True, text=True)
    readings = json.loads(done.stdout or "{}").get("readings", [])
    assert done.returncode in (0, 2) and len(readings) <= 5
    for reading in readings:
        found = size(run_json("info", path, *reading["flags"])["graph"])
        assert found == size(reading) or "at its start" in reading["description"]
    return [[]] if done.returncode == 0 else [reading["flags"] for reading in readings]


def assert_right_or_offered(path, graph):
    assert any(is_read_as(path, graph, *flags) for flags in offers(path)), offers(path)
