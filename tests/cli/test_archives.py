"""zip, tar, zstd and workbooks."""
import gzip
import io
import subprocess
import tarfile
import zipfile

import networkx
import openpyxl
import pandas
import pytest
from program import PATH_4, run, run_json, write
from readings import assert_reads_as, conflicts, enrolments, named_graph, refusal

PATH = networkx.path_graph([1, 2, 3, 4])


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(files, mode="w:gz"):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=mode) as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content.encode()))
    return buffer.getvalue()


def zstd(data):
    return subprocess.run(["zstd", "-c"], input=data, capture_output=True, check=True).stdout


@pytest.mark.parametrize("pack", [zipped, tarred, lambda files: zstd(tarred(files, "w"))])
def test_the_one_file_of_data_is_found_and_its_extension_counts(tmp_path, pack):
    files = {"README.txt": "Hello there", "__MACOSX/._x": "?", "dätä/x.crs": "1 2\n",
             "dätä/x.stu": "1 2\n2 3\n3 4\n4\n"}
    assert assert_reads_as(write(tmp_path, pack(files), "data"), PATH)["format"] == "groups"
    assert "holds 2 files (1 'a.col', 2 'b.col')" in refusal(tmp_path, pack({"a.col": "?", "b.col": PATH_4}), "data")
    assert_reads_as(tmp_path / "data", PATH, "--index", 2)


def test_zstd_frames_are_joined(tmp_path):
    assert_reads_as(write(tmp_path, zstd(PATH_4[:9].encode()) + zstd(PATH_4[9:].encode()), "data"), PATH)


def damaged_zip():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("g.col", PATH_4)
    return buffer.getvalue().replace(b"e 3 4", b"e 1 4")


def nested(data):
    for _ in range(5):
        data = gzip.compress(data)
    return data


@pytest.mark.parametrize("make, message", [
    (lambda: zstd(PATH_4.encode())[:-3], "cut off"), (damaged_zip, "damaged"),
    (lambda: zipped({"g.col": PATH_4})[:-30], "cut off"), (lambda: tarred({"g": PATH_4 * 99}, "w")[:900], "cut off"),
    (lambda: zipped({"folder/": ""}), "holds no files"), (lambda: nested(PATH_4.encode()), "layers deep"),
    (lambda: zipped({"content.xml": "", "mimetype": ""}), "OpenDocument"),
    (lambda: zipped({"g": "1 2\n" * (5 << 20)}), "limit of 16 MiB")])
def test_damage_and_excess_are_refused(tmp_path, make, message):
    assert message in refusal(tmp_path, make(), "data", "--set", "memory_limit=16")


def test_workbooks_hold_the_same_tables_as_csv(tmp_path):
    graph, taken = named_graph(1, ['a, "b"', "two\nlines", "Zoë", *"defg"]), enrolments(3)
    with pandas.ExcelWriter(tmp_path / "book.xlsx") as book:
        networkx.to_pandas_adjacency(graph, dtype=bool).to_excel(book, "Matrix")
        pandas.DataFrame().to_excel(book, "Empty")
        pandas.DataFrame([(s, c) for s in taken for c in taken[s]], columns=["Student", "Exam"]).to_excel(
            book, "Who", index=False, startrow=3, startcol=28)
        networkx.to_pandas_adjacency(graph).to_excel(book, "Moved", startrow=2, startcol=1)
    assert "3 sheets (1 'Matrix', 2 'Who', 3 'Moved')" in run("info", tmp_path / "book.xlsx", code=2).stderr
    for index, expected in enumerate((graph, conflicts(taken), graph), 1):
        assert_reads_as(tmp_path / "book.xlsx", expected, "--index", index)


def test_a_solution_may_be_a_workbook_but_a_formula_needs_its_value(tmp_path):
    book = openpyxl.Workbook()
    for row in [("vertex", "color"), (1, 1), (2, 2), (3, 1), (4, 2)]:
        book.active.append(row)
    book.save(tmp_path / "s.xlsx")
    assert run_json("verify", write(tmp_path, PATH_4), tmp_path / "s.xlsx")["sum"] == 6
    book.active["B3"] = "=B2+1"
    book.save(tmp_path / "s.xlsx")
    assert ":3: a cell that" in run("verify", tmp_path / "graph.col", tmp_path / "s.xlsx", code=2).stderr
