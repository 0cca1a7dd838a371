import os
import re
import resource
import signal
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

import pytest
from program import PATH_4, PROGRAM, SANITIZED, checked_sum, generate, run, start, write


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


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link"])
def test_a_solution_on_redirected_standard_output_verifies(tmp_path, name):
    graph, out = write(tmp_path, PATH_4), tmp_path / "out.sol"
    (tmp_path / "link").symlink_to("/dev/stdout")
    with out.open("w") as file:
        process = [PROGRAM, "solve", graph, "-q", "-o", name]
        done = subprocess.run(process, stdout=file, stderr=subprocess.PIPE, cwd=tmp_path, check=True)
        assert subprocess.run([*process, "--json"], stdout=file, stderr=subprocess.PIPE, cwd=tmp_path).returncode == 2
    assert checked_sum(graph, out.read_text()) == 6 and done.stderr.startswith(b"sum 6")


@pytest.mark.parametrize("flags", [
    "-o s --certificate ./s", "-o s --report sub/../s", "--certificate dangling --report s", "-o hard",
    "-p a.json -p b.json -o ./a.json", "--initial old --certificate ./old", "--report sub/../graph.col"])
def test_files_are_compared_whatever_their_spelling(tmp_path, flags):
    graph = write(tmp_path, PATH_4)
    (tmp_path / "sub").mkdir()
    (tmp_path / "dangling").symlink_to("s")
    os.link(graph, tmp_path / "hard")
    for name, text in (("a.json", "{}"), ("b.json", "{}"), ("old", "1 1\n2 2\n3 1\n4 2\n")):
        write(tmp_path, text, name)
    assert " is the " in run("solve", "graph.col", *flags.split(), code=2, cwd=tmp_path).stderr
    assert not (tmp_path / "s").exists() and graph.read_text() == PATH_4


def test_a_graph_on_standard_input_is_not_overwritten_but_a_warm_start_may_be(tmp_path):
    graph, old = write(tmp_path, PATH_4), write(tmp_path, "1 1\n2 2\n3 3\n4 4\n", "s")
    assert "the graph itself" in run("solve", "-", "-o", graph, stdin=graph.open(), code=2).stderr
    run("solve", graph, "--initial", old, "-o", old)
    assert checked_sum(graph, old.read_text()) == 6


def test_a_dangling_link_is_followed(tmp_path):
    graph, link = write(tmp_path, PATH_4), tmp_path / "link.sol"
    (tmp_path / "sub").mkdir()
    link.symlink_to("sub/next")
    (tmp_path / "sub/next").symlink_to("../real.sol")
    run("solve", graph, "-o", link)
    assert link.is_symlink() and checked_sum(graph, (tmp_path / "real.sol").read_text()) == 6


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can stage other owners")
@pytest.mark.parametrize("user, folder_mode", [(0, 0o755), (1001, 0o777), (1001, 0o1777), (1002, 0o755)])
def test_a_writable_file_keeps_its_owner_in_any_folder(user, folder_mode):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        graph, out, program = write(folder, PATH_4), write(folder, "old\n" * 99, "s"), shutil.copy(PROGRAM, folder)
        os.chown(out, 1002, 1003)
        out.chmod(0o666)
        folder.chmod(folder_mode)
        subprocess.run([program, "solve", graph, "-o", out], user=user, check=True, capture_output=True)
        assert checked_sum(graph, out.read_text()) == 6 and len(list(folder.iterdir())) == 3
        assert (out.stat().st_uid, out.stat().st_gid, out.stat().st_mode & 0o777) == (1002, 1003, 0o666)


@pytest.mark.parametrize("opened", [False, True])
def test_a_pipe_that_nobody_reads_cannot_hold_off_a_signal(tmp_path, opened):
    graph, pipe = generate(tmp_path, "tree", 40000), tmp_path / "pipe"
    os.mkfifo(pipe)
    idle_reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK) if opened else None
    process = start("solve", graph, "-o", pipe)
    process.stderr.readline()
    process.terminate()
    assert process.wait(timeout=60) == 3 and "nothing was reading" in process.communicate()[1]
    if opened:
        os.close(idle_reader)


@pytest.mark.skipif(SANITIZED, reason="the sanitizers do not run under a tracer")
def test_a_file_is_synced_before_it_takes_the_place_of_the_old(tmp_path):
    traced = subprocess.run(["strace", "-f", "-e", "trace=/fsync|rename", PROGRAM, "solve", write(tmp_path, PATH_4),
                             "-q", "-o", tmp_path / "s"], capture_output=True, text=True, check=True).stderr
    calls = re.findall(r"(fsync|rename)\w*\(", traced)
    assert calls and calls == ["fsync", "rename", "fsync"] * (len(calls) // 3)
