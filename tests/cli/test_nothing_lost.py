import os
import resource
import signal
import subprocess
import time

import pytest
from program import PATH_4, SANITIZED, checked_sum, generate, run, start, write


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_signal_leaves_a_whole_improved_coloring(tmp_path, number):
    graph, out = generate(tmp_path, "gnp", 300, 0.5), tmp_path / "out.sol"
    greedy = checked_sum(graph, run("solve", graph, "-t", 0).stdout)
    process = start("solve", graph, "-t", 600, "-o", out, "--json", "-q")
    wait_for(lambda: out.exists() and checked_sum(graph, out.read_text()) < greedy)
    process.send_signal(number)
    printed, _ = process.communicate(timeout=60)
    total = checked_sum(graph, out.read_text())
    assert total < greedy
    if number != signal.SIGKILL:
        assert process.returncode == 0 and '"interrupted"' in printed and f'"sum": {total},' in printed
        assert sorted(path.name for path in tmp_path.iterdir()) == ["graph.col", "out.sol"]


def test_a_silent_pipe_cannot_outlast_the_time_limit():
    process = start("solve", "-", "-t", 0.1, stdin=subprocess.PIPE)
    assert process.wait(timeout=60) == 2
    assert "time limit passed before it was read" in process.communicate()[1]


@pytest.mark.parametrize("target", ["missing/out.sol", "."])
def test_an_unwritable_output_is_reported_before_anything_is_read(tmp_path, target):
    assert "cannot write" in run("solve", tmp_path / "absent.col", "-o", tmp_path / target, code=3).stderr


@pytest.mark.parametrize("graph, flags", [("p edge 2 1\ne 1 5\n", ()), (PATH_4, ("--set", "sed=1")),
                                          (PATH_4, ("--initial", os.devnull))])
def test_bad_input_leaves_an_existing_output_alone(tmp_path, graph, flags):
    out = write(tmp_path, "precious", "out.sol")
    run("solve", write(tmp_path, graph), "-o", out, *flags, code=2)
    assert out.read_text() == "precious" and len(list(tmp_path.iterdir())) == 2


def test_the_graph_is_never_overwritten(tmp_path):
    graph = write(tmp_path, PATH_4)
    assert "the graph itself" in run("solve", graph, "-o", graph, code=2).stderr


def test_a_failed_write_keeps_the_old_file(tmp_path):
    graph, out = generate(tmp_path, "gnp", 300, 0.1), write(tmp_path, "precious", "out.sol")
    run("solve", graph, "-o", out, code=3, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (99, 99)))
    assert out.read_text() == "precious" and len(list(tmp_path.iterdir())) == 2


def test_links_and_devices_are_written_through(tmp_path):
    graph, real, link = write(tmp_path, PATH_4), write(tmp_path, "", "real.sol"), tmp_path / "link.sol"
    link.symlink_to(real)
    run("solve", graph, "-o", link)
    assert link.is_symlink() and checked_sum(graph, real.read_text()) == 6
    assert run("solve", graph, "-o", "/dev/stdout").stdout.count("4 vertices") == 1
    assert "No space left" in run("solve", graph, "-o", "/dev/full", code=3).stderr


@pytest.mark.skipif(SANITIZED, reason="the sanitizers reserve more address space than the cap")
def test_running_out_of_memory_is_exit_3(tmp_path):
    done = run("info", write(tmp_path, "p edge 90000000 0\n"), code=3,
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20)))
    assert "out of memory" in done.stderr
