"""The Python package, on the checkout's build."""
import _thread
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
import sumcolor
from program import ROOT, run, run_json, write

PETERSEN = nx.petersen_graph()
HARD = nx.gnp_random_graph(300, 0.5, seed=1)
MATRIX = nx.to_numpy_array(PETERSEN)
ENROLMENTS = ROOT / "docs/examples/enrolments.csv"


def assert_proper(graph, result, total):
    assert set(result.coloring) == set(graph) and result.sum == sum(result.coloring.values()) == total
    assert all(result.coloring[u] != result.coloring[v] for u, v in graph.edges() if u != v)


@pytest.mark.parametrize("form", [
    PETERSEN, PETERSEN.to_directed(), nx.MultiGraph([*PETERSEN.edges] * 2), igraph.Graph(list(PETERSEN.edges)), MATRIX,
    np.triu(MATRIX) > 0, scipy.sparse.csr_matrix(MATRIX), scipy.sparse.csc_array(np.tril(MATRIX)),
    scipy.sparse.coo_matrix(MATRIX), list(PETERSEN.edges), np.array(PETERSEN.edges), nx.to_dict_of_lists(PETERSEN),
    nx.to_pandas_edgelist(PETERSEN), nx.to_pandas_adjacency(PETERSEN), pd.DataFrame(list(PETERSEN.edges))])
def test_every_form_of_a_graph(form):
    result = sumcolor.solve(form)
    assert_proper(PETERSEN, result, 19)
    assert result.optimal and result.graph.edges == result.graph["edges"] == 15 and sumcolor.verify(form, result)


def test_rows_that_only_look_symmetric_lose_no_edge():
    for seed in range(200):
        values = np.random.default_rng(seed).random((5, 5)) < 0.5
        values = (values | values.T if seed % 2 else values) & ~np.eye(5, dtype=bool)
        values[0, 4] ^= seed % 4 == 1
        found = sumcolor.read(scipy.sparse.csr_matrix(values)).edges
        assert found == sorted(nx.from_numpy_array(values | values.T).edges)
    stored_zero = scipy.sparse.csr_matrix(([0, 0], [1, 0], [0, 1, 2]))
    assert sumcolor.solve(stored_zero).sum == 2


def test_any_nodes_stay_and_a_loop_is_warned_of():
    graph = nx.Graph([(1, "1"), ("1", (2, 3)), (frozenset(), frozenset())])
    graph.add_node(4.5)
    with pytest.warns(UserWarning, match="1 self loop") as caught:
        assert_proper(graph, sumcolor.solve(graph), 6)
    assert caught[0].filename == __file__ and sumcolor.solve(nx.Graph()).coloring == {}


def test_a_file_and_a_frame_of_enrolments_agree_with_the_program():
    expected = run_json("solve", ENROLMENTS, "--weights", "input")
    for form in (ENROLMENTS, str(ENROLMENTS), pd.read_csv(ENROLMENTS), sumcolor.read(ENROLMENTS)):
        result = sumcolor.solve(form, weights="input")
        assert (result.sum, sorted(result.coloring)) == (expected["sum"], sorted(expected["vertex_names"]))
    assert set(expected) - {"vertex_names"} == set(result.to_dict())


def test_rules_are_dicts_or_attributes():
    path = nx.path_graph("abc")
    nx.set_node_attributes(path, {"b": 5}, "load")
    named = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": list("abc"), "load": [1, 5, 1]})
    for graph, weights in ((path, "load"), (named, "load"), (path, {"b": 5.0}), (path, np.array([1, 5, 1]))):
        assert sumcolor.solve(graph, weights=weights).coloring == {"a": 2, "b": 1, "c": 2}
    assert sumcolor.solve(path, allowed={"a": 3, "c": range(2, 5)}).coloring == {"a": 3, "b": 1, "c": 2}
    assert sumcolor.solve(path, sizes={"a": 2}, capacity=2).sum == 6
    none = sumcolor.solve(path, max_colors=1)
    assert (none.feasible, none.stop_reason, none.coloring, none.sum) == (False, "infeasible", {}, None)
    mended = sumcolor.solve(path, initial={"a": 2, "b": 2}, repair=True)
    assert mended.moves == 1 and sumcolor.verify(path, mended)


def test_edges_are_colored_with_parallel_ones_apart():
    games = nx.MultiGraph([*nx.complete_graph(4).edges] * 2)
    result = sumcolor.solve(games, color="edges")
    assert (set(result.coloring), result.colors) == (set(games.edges(keys=True)), 6)
    pairs = sumcolor.solve([("a", "b"), ("b", "c")], color="edges", weights={("c", "b"): 3})
    assert pairs.coloring == {("a", "b"): 2, ("b", "c"): 1}
    assert sumcolor.solve(nx.star_graph(3), color="distance-2").colors == 4


def test_keywords_are_the_programs_flags(tmp_path):
    graph = write(tmp_path, run("generate", "gnp", 60, 0.5).stdout)
    expected = run_json("solve", graph, "-p", "race", "--deterministic", "--work-limit", 50000, "-j", 2, "--seed", 7,
                        "--engines", "hesa,anneal", "--set", "engines.hesa.population=5")
    result = sumcolor.solve(graph, params="race", deterministic=True, work_limit=50000, threads=np.int64(2), seed=7,
                            engines=["hesa", "anneal"], set={"engines.hesa.population": 5})
    assert result.coloring == dict(enumerate(expected["coloring"], 1)) and result.params == expected["params"]
    assert sumcolor.solve(graph, params=result.params).coloring == result.coloring


def test_files_certificates_and_verdicts(tmp_path):
    graph, files = nx.les_miserables_graph(), {name: tmp_path / name for name in ("output", "certificate", "report")}
    result = sumcolor.solve(graph, **files)
    assert sumcolor.verify(graph, files["output"], files["certificate"]).optimal
    assert "Valjean" in files["report"].read_text()
    assert result.sum >= sumcolor.bounds(graph, time_limit=1).lower_bound > len(graph)
    clash = sumcolor.verify(graph, result.coloring | {"Javert": result.coloring["Valjean"]})
    assert not clash and "Javert" in clash.faults[0] and "has no color" in sumcolor.verify(graph, {}).reason
    assert "another graph" in sumcolor.verify(PETERSEN, sumcolor.solve(PETERSEN), files["certificate"]).reason


def test_a_warm_start_may_count_from_zero():
    start = nx.greedy_color(HARD, "DSATUR")
    assert sumcolor.solve(HARD, initial=start, work_limit=1).sum <= sum(start.values()) + len(HARD)


@pytest.mark.parametrize("graph, options, error, words", [
    (PETERSEN, {"thraeds": 1}, ValueError, "threads"), (PETERSEN, {"time_limit": -1}, ValueError, "time_limit"),
    (PETERSEN, {"weights": {0: 1.5}}, ValueError, "whole"), (PETERSEN, {"weights": {77: 1}}, ValueError, "77"),
    (PETERSEN, {"weights": "absent"}, ValueError, "attribute"), (PETERSEN, {"allowed": {0: []}}, ValueError, "allowed"),
    (PETERSEN, {"initial": dict.fromkeys(PETERSEN, 1)}, ValueError, "color"), (7, {}, TypeError, "not a graph"),
    (PETERSEN, {"params": "absent"}, FileNotFoundError, "race"), (PETERSEN, {"output": "/no/such"}, OSError, "write"),
    ("absent.col", {}, FileNotFoundError, "absent"), (np.ones((2, 3)), {}, ValueError, "square"),
    (["ab"], {}, ValueError, "pair"), (ENROLMENTS, {"output": ENROLMENTS}, ValueError, "input too")])
def test_mistakes_raise_ordinary_exceptions(graph, options, error, words):
    with pytest.raises(error, match=words):
        sumcolor.solve(graph, **options)


def test_progress_comes_on_the_callers_thread_and_can_stop_the_solve():
    seen = []

    def watch(now):
        seen.append((threading.current_thread(), now.sum))
        if len(seen) > 3:
            raise StopIteration

    result = sumcolor.solve(HARD, progress=watch)
    assert result.stop_reason == "interrupted" and seen[-1] == (threading.current_thread(), result.sum)
    with pytest.raises(ZeroDivisionError):
        sumcolor.solve(HARD, progress=lambda now: 1 / 0)


def test_ctrl_c_from_another_python_thread_keeps_the_best():
    def interrupt_soon():
        started = threading.Event()
        threading.Thread(target=lambda: started.wait() and os.kill(os.getpid(), signal.SIGINT)).start()
        return lambda now: started.set()

    result = sumcolor.solve(HARD, progress=interrupt_soon())
    assert result.stop_reason == "interrupted" and sumcolor.verify(HARD, result)
    with pytest.raises(KeyboardInterrupt) as caught:
        sumcolor.solve(HARD, progress=interrupt_soon(), on_interrupt="raise")
    assert sumcolor.verify(HARD, caught.value.result)


def test_ctrl_c_that_lands_on_another_thread_returns_the_best_so_far():
    # Such a signal does not wake the caller's thread, which sees it only when a wait runs out.
    timer = threading.Timer(0.5, _thread.interrupt_main)
    try:
        result = sumcolor.solve(HARD, 20, progress=lambda _: timer.ident or timer.start())
    except KeyboardInterrupt:
        pytest.fail("Ctrl-C escaped, and the result was lost")
    assert result.stop_reason == "interrupted" and sumcolor.verify(HARD, result)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_results_come_back_from_other_processes(method):
    here = sumcolor.solve(PETERSEN, threads=2)
    with multiprocessing.get_context(method).Pool(1) as pool:
        there = pool.apply(sumcolor.solve, [PETERSEN], {"threads": 2})
    assert_proper(PETERSEN, there, 19)
    assert "&lt;svg" in there._repr_html_() and pickle.loads(pickle.dumps(here)).to_dict() == here.to_dict()


def test_no_other_library_is_needed():
    script = "import sumcolor; assert sumcolor.solve([(1, 2)]).sum == 3"
    subprocess.run([sys.executable, "-S", "-c", script], check=True)


def test_an_inbox_feeds_a_running_solve_and_gets_the_credit():
    good, inbox = sumcolor.solve(HARD, work_limit=2000000), sumcolor.Inbox("mine")

    def offer(_):
        with pytest.raises(ValueError):
            inbox.offer(dict.fromkeys(HARD, 1))
        inbox.offer(good.coloring)

    result = sumcolor.solve(HARD, inbox=inbox, progress=offer, engines=["pmm-ea"], target=good.sum)
    assert result.sum == good.sum and result.history[-1].engine == result.engines[-1].name == "mine"


def test_progress_is_shown_to_someone_who_waits(capsys, monkeypatch):
    sumcolor.solve(HARD, time_limit=0.7, preset="quick")
    assert capsys.readouterr() == ("", "")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    sumcolor.solve(HARD, time_limit=1.5)
    assert "Ctrl-C to stop" in capsys.readouterr().err
