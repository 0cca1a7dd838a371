"""The answer is to the problem that was given, or the run is refused."""
import itertools
import json
import os
import random
import subprocess
import time

import pytest
from program import PATH_4, SANITIZED, generate, run, run_json, start, write

EDGES = [edge for edge in itertools.combinations(range(1, 31), 2) if (edge[0] * 7 + edge[1]) % 3]
COUNT = len(EDGES)
COUNTED = {"g.col": (f"p edge 30 {COUNT}\n", "e {} {}\n"), "g.gr": (f"p tw 30 {COUNT}\n", "{} {}\n"),
           "g.mtx": (f"%%MatrixMarket matrix coordinate pattern general\n30 30 {COUNT}\n", "{} {}\n"),
           "counted": (f"30 {COUNT}\n", "{} {}\n"), "snap.txt": (f"# Nodes: 30 Edges: {COUNT}\n", "{}\t{}\n"),
           "out.konect": (f"% sym unweighted\n% {COUNT} 30 30\n", "{} {}\n"),
           "twice.col": (f"p edge 30 {COUNT}\n", "e {0} {1}\ne {1} {0}\n")}


@pytest.mark.parametrize("name", COUNTED)
@pytest.mark.parametrize("kept", [COUNT // 2, COUNT * 3 // 4, COUNT - 1][2 * SANITIZED:])
def test_a_file_that_is_cut_off_is_refused_unless_its_count_is_confirmed(tmp_path, name, kept):
    header, line = COUNTED[name]
    lines = [line.format(*edge) for edge in EDGES]
    assert run_json("info", write(tmp_path, header + "".join(lines), name))["graph"]["edges"] == COUNT
    if name == "twice.col" and 2 * kept == COUNT:
        kept += 1  # otherwise its count is that of its lines
    cut = write(tmp_path, header + "".join(lines[:kept]), name)
    listed = kept * line.count("\n")
    assert f"add --edges {listed}" in run("solve", cut, code=2).stderr
    assert run_json("info", cut, "--edges", listed)["graph"]["edges"] == kept
    assert "not the 7 that" in run("info", cut, "--edges", 7, code=2).stderr
    run("info", write(tmp_path, header + "".join(lines[:kept]) + line.format(*EDGES[kept])[:2], name), code=2)


def test_a_header_may_count_each_edge_twice(tmp_path):
    text = f"p edge 30 {2 * COUNT}\n" + "".join(f"e {u} {v}\n" for u, v in EDGES)
    assert run("info", write(tmp_path, text)).stderr == ""


@pytest.mark.parametrize("seed", range(2 if SANITIZED else 6))
def test_relabelling_changes_neither_the_problem_nor_what_files_mean(tmp_path, seed):
    chance = random.Random(seed)
    edges = sorted(chance.sample(list(itertools.combinations(range(1, 8), 2)), 9))
    text = ("p edge 7 9\n" + "".join(f"e {u} {v}\n" for u, v in edges) + "f 2 2 3\nf 5 1 4\n"
            + "".join(f"n {v} {chance.randint(1, 50)}\n" for v in range(1, 8)))
    students = "student,exam\n" + "".join(f"s{i},x{v}\n" for i, edge in enumerate(edges * 2) for v in edge[:1 + i % 2])
    write(tmp_path, "".join(f"{chance.randint(1, 50)}\n" for _ in edges), "by-position.txt")
    write(tmp_path, "".join(f"{v},{u},{u * v}\n" for u, v in edges), "by-ends.csv")
    write(tmp_path, "1,before,2\n3,apart,4\n", "relations.csv")
    graph = write(tmp_path, text)
    for problem in ([graph, "--weights", "input", "--allowed", "input", "--relations", "relations.csv"],
                    [graph, "--color", "edges", "--weights", "by-position.txt"],
                    [graph, "--color", "edges", "--weights", "by-ends.csv"],
                    [graph, "--color", "distance-2", "--weights", "input"],
                    [write(tmp_path, students, "e.csv"), "--max-colors", 5, "--early", 1]):
        plain = run_json("solve", *problem, cwd=tmp_path)
        moved = run_json("solve", *problem, "--relabel", seed + 1, cwd=tmp_path)
        run("solve", *problem, "--relabel", seed + 1, "-o", "s.csv", cwd=tmp_path)
        verdict = run_json("verify", problem[0], "s.csv", *problem[1:], cwd=tmp_path)
        values = {each["spread"]["cost"] if "spread" in each else each["sum"] for each in (plain, moved, verdict)}
        assert plain["optimal"] and moved["optimal"] and len(values) == 1
        assert moved["vertex_names"] != plain["vertex_names"]


@pytest.mark.parametrize("sizes, moved", [((900, 1, 10**12), ["2"]), ((10**12 - 1, 10**12, 10**12), ["1"]),
                                          ((1, 0, 5), ["2"])])
def test_a_repair_counts_every_person(tmp_path, sizes, moved):
    def table(name, values):
        return write(tmp_path, "".join(f"{v},{value}\n" for v, value in enumerate(values, 1)), name)
    weights = (1, 900, 1) if moved == ["2"] else (900, 1, 1)
    result = run_json("solve", write(tmp_path, "p edge 3 1\ne 1 2\n"), "--initial", table("i.csv", (1, 1, 3)),
                      "--repair", "--moves", "people", "--sizes", table("s.csv", sizes), "--weights",
                      table("w.csv", weights), "--capacity", 10**12)
    assert [str(move["vertex"]) for move in result["moved"]] == moved and result["fewest_moves"]


@pytest.mark.parametrize("family, words, cause", [
    (("tree", 32769), ("--max-colors", 4096, "--objective", "spread"), "2^27"),
    (("queen", 9, 9), ("--max-colors", 12, "--objective", "spread", "-p", "published"), "does not serve the spread"),
    (("queen", 9, 9), ("--engines", "duet"), "colors objective only")])
def test_a_run_that_no_engine_can_serve_is_refused(tmp_path, family, words, cause):
    assert cause in run("solve", generate(tmp_path, *family), *words, "-o", tmp_path / "s", code=2).stderr
    assert not (tmp_path / "s").exists()


def test_the_published_portfolio_gives_its_five_engines_equal_time(tmp_path):
    result = run_json("solve", generate(tmp_path, "gnp", 200, 0.5), "-p", "published", "--deterministic", "-j", 2,
                      "--work-limit", 2000000)
    assert [row["name"] for row in result["engines"]] == ["exscol", "hesa", "dbg-ga", "pmm-ea", "strength"]
    assert max(row["work"] for row in result["engines"]) < 1.2 * min(row["work"] for row in result["engines"])
    assert all(row["best"] for row in result["engines"][:4])


def test_no_engine_takes_credit_for_a_warm_start(tmp_path):
    graph = generate(tmp_path, "gnp", 200, 0.5)
    good = run_json("solve", graph, "--work-limit", 3000000, "-o", tmp_path / "s")["sum"]
    result = run_json("solve", graph, "--initial", tmp_path / "s", "--engines", "strength", "--work-limit", 500000)
    assert result["sum"] <= good and result["engines"][0]["best"] is None


@pytest.mark.parametrize("flag", ["--also", "--weights", "--slots", "--initial"])
def test_every_table_keeps_to_the_memory_limit(tmp_path, flag):
    bomb = write(tmp_path, subprocess.run(["zstd"], input=b"1,1\n" * 2**23, capture_output=True).stdout, "t.csv.zst")
    done = run("solve", write(tmp_path, PATH_4), flag, bomb, "--set", "memory_limit=16", code=2)
    assert "t.csv.zst: its contents are larger than the limit of 16 MiB" in done.stderr


@pytest.mark.parametrize("words, cause", [(("--set", "memory_limit=500"), "fit in 500 MiB"), (("-t", 0), "stopped")])
def test_a_huge_further_group_keeps_to_the_limits(tmp_path, words, cause):
    also = write(tmp_path, "teacher,exam\n" + "".join(f"T,{v}\n" for v in range(1, 7001)), "also.csv")
    assert cause in run("solve", write(tmp_path, "p edge 7000 0\n"), "--also", also, *words, code=2).stderr


@pytest.mark.skipif(len(os.sched_getaffinity(0)) < 2 or SANITIZED, reason="it needs two processors, and libgomp")
@pytest.mark.parametrize("words", [(), ("--deterministic",)])
def test_bound_threads_use_every_processor(tmp_path, words):
    processors = os.sched_getaffinity(0)
    process = start("solve", generate(tmp_path, "gnp", 300, 0.5), "-j", min(4 * len(processors), 256), "--stream",
                    *words, env=os.environ | {"OMP_PROC_BIND": "close"})
    while json.loads(process.stdout.readline())["engine"] == "greedy":
        pass
    time.sleep(0.1)
    masks = [os.sched_getaffinity(int(task)) for task in os.listdir(f"/proc/{process.pid}/task")]
    process.terminate()
    process.communicate()
    assert set().union(*masks) == processors and len(masks) <= len(processors) + 1


def test_the_spread_of_large_groups_is_the_total_over_their_pairs(tmp_path):
    chance = random.Random(1)
    groups = [chance.sample(range(40), size) for size in (40, 25, 17, 3)]
    days = [chance.randrange(20) for _ in range(60)]
    slot = [chance.randrange(60) for _ in range(40)]
    rows = "".join(f"s{student},x{exam}\n" for student, group in enumerate(groups) for exam in group)
    calendar = "name,day\n" + "".join(f"t{i},d{day}\n" for i, day in enumerate(days))
    verdict = run_json("verify", write(tmp_path, "student,exam\n" + rows, "e.csv"),
                       write(tmp_path, "".join(f"x{exam} {slot[exam] + 1}\n" for exam in range(40)), "s.sol"),
                       "--slots", write(tmp_path, calendar, "t.csv"),
                       "--spread", "5,2", "--same-day", 30, "--clash", 1000)
    pairs = [(slot[a], slot[b]) for group in groups for a, b in itertools.combinations(group, 2)]
    assert verdict["spread"]["cost"] == sum(
        1000 if a == b else {1: 5, 2: 2}.get(abs(a - b), 0) + 30 * (days[a] == days[b]) for a, b in pairs)
