"""State folders, colorings from outside, and what a harness needs."""
import bz2
import json
import os
import random
import shutil
import signal
import subprocess
import sys
import time

import pytest
from program import PATH_4, PROGRAM, ROOT, SANITIZED, checked_sum, generate, run, run_json, start, write

BRIEF, NONE = ("--work-limit", 400000, "-j", 2), ("--work-limit", 1, "-j", 1)
IDLE = ("--engines", "textbook,pmm-ea", "--set", "bounds.share=0", "-j", 1, "-t", 100)


@pytest.fixture
def graph(tmp_path):
    return generate(tmp_path, "gnp", 150, 0.5)


@pytest.fixture
def state(tmp_path):
    return tmp_path / "deep" / "state"


def stored_sums(graph, state):
    return [checked_sum(graph, path.read_text()) for path in (state / "colorings").glob("*.sol")]


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_a_short_second_run_loses_nothing(tmp_path, graph, state):
    files = ("-o", tmp_path / "s.sol", "--certificate", tmp_path / "c.json")
    first = run_json("solve", graph, "--state", state, "--work-limit", 2000000, "-p", "prove", *files)
    second = run_json("solve", graph, "--state", state, *NONE, *files)
    assert second["sum"] == first["sum"] and second["seed"] != first["seed"] == 1
    assert second["proof"]["certified"] == first["proof"]["certified"] > run_json("solve", graph, *NONE)["lower_bound"]
    assert run_json("verify", graph, *files[1:])["lower_bound"] == first["proof"]["certified"]
    assert second["history"][-1]["engine"] == "state" and list((state / "sets").iterdir())


@pytest.mark.parametrize("words", [("--objective", "colors"), ("--weights", "w.csv"), ("--capacity", 6),
                                   ("--max-colors", 40, "--objective", "spread")], ids=str)
def test_it_resumes_under_rules_and_refuses_other_ones(tmp_path, graph, state, words):
    write(tmp_path, "".join(f"{v},{100 + v % 2}\n" for v in range(1, 151)), "w.csv")
    first = run_json("solve", graph, "--state", state, *words, *BRIEF, cwd=tmp_path)
    done = run("solve", graph, "--state", state, *words, *NONE, "--json", "-q", cwd=tmp_path)
    second = json.loads(done.stdout)
    assert done.stderr == "" and second["coloring"] == first["coloring"]
    assert "colors" in words or second["proof"]["certified"] >= first["proof"]["certified"] or "spread" in words
    before = sorted(state.rglob("*"))
    assert "this state folder is for" in run("solve", graph, "--state", state, *NONE, code=2).stderr
    assert "another graph" in run("solve", write(tmp_path, PATH_4, "p.col"), "--state", state, code=2).stderr
    assert sorted(state.rglob("*")) == before


@pytest.mark.parametrize("damage", [lambda data: data[:len(data) // 2 - 1] + b"x", lambda data: b"\0\xff" * 40])
@pytest.mark.parametrize("pattern", ["state.json", "colorings/*", "certificates/*", "sets/*", "schedule/*"])
def test_a_damaged_file_is_passed_over(graph, state, pattern, damage):
    run("solve", graph, "--state", state, *BRIEF)
    for path in state.glob(pattern):
        path.write_bytes(damage(path.read_bytes()))
    if pattern.startswith("cert"):
        path.rename(path.with_name("99999-1-1.json"))
    assert "passed over" in run("solve", graph, "--state", state, *BRIEF).stderr


def test_names_and_claims_are_not_believed(graph, state):
    first = run_json("solve", graph, "--state", state, *BRIEF)
    write(state / "colorings", "".join(f"{v} 1\n" for v in range(1, 151)), "150-9-9.sol")
    claim = json.loads(next((state / "certificates").iterdir()).read_text()) | {"lower_bound": first["sum"]}
    write(state / "certificates", json.dumps(claim), f"{first['sum']}-9-9.json")
    done = run("solve", graph, "--state", state, *NONE, "--json")
    result = json.loads(done.stdout)
    assert done.stderr.count("passed over") == 2 and result["sum"] == first["sum"] and not result["optimal"]


def test_kills_lose_nothing_that_was_streamed(graph, state):
    chance, best = random.Random(1), 10 ** 9
    for _ in range(6):
        pair = [start("solve", graph, "--state", state, "--stream", "-q", "-j", 1) for _ in range(2)]
        lines = [process.stdout.readline() for process in pair]
        time.sleep(chance.random() / 20)
        for process in pair:
            process.kill()
        for process in pair:
            assert process.communicate()[1] == ""
        best = min(best, *(json.loads(line)["sum"] for line in lines))
        assert min(stored_sums(graph, state)) <= best
        best = min(stored_sums(graph, state))
    assert len(list((state / "runs").iterdir())) == 12


def test_a_running_solve_takes_from_the_inbox_and_from_another_process(tmp_path, graph, state):
    good = run_json("solve", graph, *BRIEF, "-o", tmp_path / "good.sol")["sum"]
    pair = [start("solve", graph, "--state", state, *IDLE, "--target", good, "--json") for _ in range(2)]
    wait_for(lambda: len(list(state.glob("runs/*"))) == 2 and (state / "inbox").is_dir())
    write(state / "inbox", "1 1\n2", "bad.sol")
    shutil.copy(tmp_path / "good.sol", state / "inbox")
    outputs = [process.communicate(timeout=60) for process in pair]
    results = [json.loads(out) for out, _ in outputs]
    assert [result["sum"] for result in results] == [good] * 2 and results[0]["seed"] != results[1]["seed"]
    assert any(row["name"] == "inbox" and row["improvements"] == 1 for result in results for row in result["engines"])
    assert [path.name for path in (state / "inbox").iterdir()] == ["bad.sol"] and "bad.sol" in outputs[0][1]


def test_the_example_heuristic_gets_its_credit(graph, state):
    subprocess.run([sys.executable, ROOT / "docs/examples/heuristic.py", graph, state], check=True)
    row, = (row for row in run_json("solve", graph, "--state", state, *NONE)["engines"] if row["name"] == "inbox")
    assert row["offers"] == 100 and row["improvements"] > 0 and row["best"] == min(stored_sums(graph, state))


def test_the_stream_is_the_history_and_nothing_else(tmp_path, graph):
    *steps, result = map(json.loads, run("solve", graph, "--stream", *BRIEF).stdout.splitlines())
    assert [step["sum"] for step in steps] == [step["sum"] for step in result["history"]] and result["coloring"]
    assert all(step["lower_bound"] <= result["lower_bound"] for step in steps)
    lines = run("solve", graph, "--stream", *BRIEF, "-o", tmp_path / "s.sol").stdout.splitlines()
    assert json.loads(lines[-1])["sum"] == checked_sum(graph, (tmp_path / "s.sol").read_text())


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGXCPU])
@pytest.mark.parametrize("ignored", [False, True])
def test_hangups_and_processor_limits_end_a_run_unless_ignored(graph, number, ignored):
    process = start("solve", graph, "--stream", "-t", 1.5 if ignored else 100,
                    preexec_fn=lambda: signal.signal(number, signal.SIG_IGN if ignored else signal.SIG_DFL))
    process.stdout.readline()
    process.send_signal(number)
    last = json.loads(process.stdout.readlines()[-1])
    assert (process.wait(), last["stop_reason"]) == (0, "time_limit" if ignored else "interrupted")


def test_an_engine_that_has_produced_nothing_says_so(tmp_path):
    done = run("solve", generate(tmp_path, "gnp", 125, 0.1), "-p", "paper", "--engines", "exscol", "--json",
               "--work-limit", 3000000, "-j", 1, "--deterministic")
    result = json.loads(done.stdout)
    assert "exscol has produced nothing" in done.stderr
    assert sum(prover["work"] for prover in result["provers"]) < 0.15 * result["work"]


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("name", ["certificates/a.pdf", "state.json", "notes.txt"])
def test_a_folder_with_other_things_is_refused(graph, state, name):
    (state / name).parent.mkdir(parents=True)
    before = {write(state, '{"version": 1}', name): b'{"version": 1}'}
    assert "is no state folder" in run("solve", graph, "--state", state, *NONE, code=2).stderr
    assert files_in(state) == before and len(list(state.iterdir())) == 1


def test_only_its_own_files_are_ever_removed(tmp_path, graph, state):
    run("solve", graph, "--state", state, *NONE, "-o", tmp_path / "s.sol", "--certificate", tmp_path / "c.json")
    for folder in ("colorings", "certificates", "sets", "schedule", "runs"):
        for name in ("a.pdf", "b.pdf", "c.xlsx", "1-2-3.json", "2-2-3.json", "3-2-3.json", ".draft-of-my-thesis"):
            write(state / folder, "mine", name)
            os.utime(state / folder / name, (1, 1))
    for copy in range(8):
        shutil.copy(tmp_path / "s.sol", state / "colorings" / f"mine{copy}.sol")
        shutil.copy(tmp_path / "c.json", state / "certificates" / f"mine{copy}.json")
    mine = {path: data for path, data in files_in(state).items() if data == b"mine" or "mine" in path.name}
    for _ in range(2):
        run("solve", graph, "--state", state, *BRIEF)
    assert mine.items() <= files_in(state).items()


def test_a_tie_adds_no_certificate_and_earlier_ties_go(tmp_path, state):
    rook = generate(tmp_path, "rook", 6)
    run("solve", rook, "--state", state)
    first, = (state / "certificates").iterdir()
    for _ in range(3):
        run("solve", rook, "--state", state)
    assert list((state / "certificates").iterdir()) == [first]
    for number in range(5, 15):
        shutil.copy(first, first.with_name(f"126-{number}-1.json"))
    run("solve", rook, "--state", state)
    assert len(list((state / "certificates").iterdir())) == 2


def test_drafts_evict_nothing_that_is_synced(tmp_path, graph, state):
    """While another process's drafts are the best, a power cut must still find a synced coloring."""
    run("solve", graph, *BRIEF, "-o", tmp_path / "good.sol")
    good = checked_sum(graph, (tmp_path / "good.sol").read_text())
    process = start("solve", graph, "--state", state, *IDLE, "--target", good, "--stream")
    process.stdout.readline()
    process.send_signal(signal.SIGSTOP)
    for serial in range(9):
        shutil.copy(tmp_path / "good.sol", state / "colorings" / f"{good}-99-{serial}.ramp.draft.sol")
    process.send_signal(signal.SIGCONT)
    process.communicate(timeout=60)
    left = list((state / "colorings").iterdir())
    assert [(path.name.split("-")[:2], "draft" in path.name) for path in left] == [([str(good), "1"], False)]


@pytest.mark.skipif(SANITIZED, reason="the sanitizers do not run under strace")
def test_a_file_that_is_replaced_in_the_inbox_is_read_too(tmp_path, graph, state):
    """Syncing is slowed down, and the file is replaced while the first one's coloring is being saved."""
    sums = [run_json("solve", graph, "--work-limit", work, "--deterministic", "-j", 1, "-o", tmp_path / name)["sum"]
            for work, name in ((30000, "first"), (2000000, "second"))]
    run("solve", graph, "--state", state, *NONE)
    shutil.copy(tmp_path / "first", state / "inbox" / "mine.sol")
    with subprocess.Popen(["strace", "-f", "-o", "/dev/null", "-e", "inject=fsync:delay_exit=300000", PROGRAM, "solve",
                           graph, "--state", state, *map(str, IDLE), "-t", "20", "--target", str(sums[1]), "--json"],
                          stdout=subprocess.PIPE) as process:
        wait_for(lambda: list((state / "colorings").glob(f"{sums[0]}-*")))
        (tmp_path / "second").replace(state / "inbox" / "mine.sol")
        assert json.load(process.stdout)["sum"] == sums[1] < sums[0]


def test_a_small_file_in_the_inbox_cannot_unpack_without_end(graph, state):
    (state / "inbox").mkdir(parents=True)
    write(state / "inbox", bz2.compress(b"1 1\n" * 2**20) * 1000, "bomb.sol")
    os.utime(state / "inbox" / "bomb.sol", (1, 1))
    assert "larger than the limit of 8 MiB" in run("solve", graph, "--state", state, *NONE).stderr


SPREAD = ("--max-colors", 40, "--objective", "spread")


def stop_in_a_cooling(graph, state, words, number):
    """Returns the lines of a stored run that is under half done."""
    def lines():
        try:
            return [path.read_text().split("\n") for path in (state / "coolings").glob("*.txt")]
        except FileNotFoundError:
            return []

    with start("solve", graph, "--state", state, "-t", 1000, "-j", 2, "-q", *words) as process:
        try:
            wait_for(lambda: any(int(found[1]) < 600000 and int(found[2]) > 1000 for found in lines()))
        finally:
            process.send_signal(number)
            process.communicate()
    return max(lines(), key=lambda found: int(found[1]))


def only(engine):
    others = (f"engines.{form}.enabled=false" for form in ("anneal-lists", "ramp-lists") if form != engine)
    return ("--engines", engine, *(word for setting in (*others, "bounds.share=0") for word in ("--set", setting)))


@pytest.mark.parametrize("engine", ["anneal", "ramp", "exscol", "anneal-lists", "ramp-lists", "expand-lists",
                                    "anneal-rules"])
def test_a_cooling_goes_on_after_a_kill(tmp_path, state, engine):
    graph = generate(tmp_path, "gnp", 600, 0.1)
    words = SPREAD if engine == "anneal-rules" else only(engine)
    stored = stop_in_a_cooling(graph, state, words, signal.SIGINT if engine == "ramp" else signal.SIGKILL)
    assert stored[0].endswith(" " + engine) and len(stored) == 3 + 600 + 1
    done = run("solve", graph, "--state", state, "-t", 1, "-j", 2, *words, "-o", tmp_path / "s.sol")
    assert f"{engine} goes on with its run from" in done.stderr and "internal fault" not in done.stderr
    run("verify", graph, tmp_path / "s.sol")


@pytest.mark.parametrize("engine", ["anneal", "ramp", "exscol", "anneal-lists", "ramp-lists", "expand-lists"])
def test_a_stored_cooling_is_taken_up_but_not_believed(tmp_path, state, engine):
    graph = generate(tmp_path, "gnp", 600, 0.1)
    good = run_json("solve", graph, "--engines", "ramp", "--work-limit", 3000000, "--certificate", tmp_path / "c.json")
    head = f"{json.loads((tmp_path / 'c.json').read_text())['graph']['fingerprint']} {engine}\n990000\n100\n"
    colors = good["coloring"]

    def resume(folder, text):
        run("solve", graph, "--state", folder, *NONE)
        write(folder / "coolings", text, "1-1-1.txt")
        return run("solve", graph, "--state", folder, "--work-limit", 300000, "-j", 1, *only(engine), "--json")

    resumed = json.loads(resume(state / "good", head + "".join(f"{color}\n" for color in colors)).stdout)
    assert resumed["sum"] <= good["sum"] * 1.005
    wrong = resume(state / "wrong", head + "1\n9999\n0\n" * 200)
    assert "internal fault" not in wrong.stderr and json.loads(wrong.stdout)["sum"] > good["sum"] * 0.9
    assert "this is not a run of an engine" in resume(state / "cut", head + "1\n2\n").stderr
