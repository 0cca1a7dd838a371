"""Frames go in as the files do, and come back."""
import datetime

import networkx
import numpy
import pandas
import pytest
import scipy.sparse
import sumcolor

ROWS = pandas.DataFrame([("Ann", "Logic"), ("Ann", "Optics"), ("Bo", "Optics"), ("Bo", "Art"), ("Cy", "NA"),
                         ("Cy", "Art"), ("Di", "Logic")], columns=["student", "exam"])
SLOTS = pandas.DataFrame({"name": ["A", "B", "C", "D"], "day": ["Mon", "Mon", "Tue", "Tue"], "seats": 9})
QUICK = {"deterministic": True, "threads": 1, "work_limit": 20000}


def test_a_timetable_from_frames_to_frames():
    rules = {"slots": SLOTS, "objective": "spread", "same_day": 3,
             "forbidden": pandas.DataFrame({"exam": ["Logic"], "slots": ["Mon"]}),
             "relations": pandas.DataFrame([("Art", "before", "NA")]),
             "also": pandas.DataFrame({"instructor": ["T", "T"], "exam": ["Logic", "NA"]})}
    result = sumcolor.solve(ROWS, **rules, **QUICK)
    slot = result.coloring
    assert slot["Logic"] > 2 and slot["Art"] < slot["NA"] != slot["Logic"] and result.optimal
    frame = result.to_frame()
    assert dict(zip(frame.exam, frame.slot)) == {exam: "ABCD"[color - 1] for exam, color in slot.items()}
    assert len(result.to_frame("student")) == len(ROWS)
    assert sumcolor.verify(ROWS, frame, **rules).spread == result.spread


def test_a_repair_starts_from_a_frame():
    published = pandas.DataFrame({"vertex": ["Logic", "Optics", "Art", "NA"], "color": [4, 3, 3, 7]})
    result = sumcolor.solve(ROWS, initial=published, repair=True, **QUICK)
    assert result.moves == 1 and (result.coloring["Logic"], result.coloring["NA"]) == (4, 7)


def test_rules_as_frames_and_ranges():
    weights = pandas.DataFrame({"exam": ["Art"], "weight": [100]})
    result = sumcolor.solve(ROWS, weights=weights, allowed={"Logic": "20-25"}, **QUICK)
    assert (result.coloring["Art"], result.coloring["Logic"]) == (1, 20)
    with pytest.raises(ValueError, match="weights") as refusal:
        sumcolor.solve(ROWS, weights=pandas.DataFrame({"exam": ["Art", "Latin"], "weight": [1, 2]}), **QUICK)
    assert "--" not in str(refusal.value) and "/" not in str(refusal.value)


def test_a_square_crosstab_is_not_a_matrix():
    graph = sumcolor.read(pandas.crosstab(ROWS.student, ROWS.exam))
    assert set(map(frozenset, graph.edges)) == {frozenset(pair) for pair in (
        ("Logic", "Optics"), ("Optics", "Art"), ("Art", "NA"))}


def test_nodes_keep_the_types_of_their_own_columns():
    noted = pandas.DataFrame({"source": [1, 2], "target": [2, 3], "note": ["1", "x"]})
    assert list(sumcolor.read(noted).nodes) == [1, 2, 3]
    assert list(sumcolor.read(pandas.DataFrame({"source": ["1"], "target": ["2"], "weight": [1]})).nodes) == ["1", "2"]


def test_names_in_an_old_code_page_are_text(tmp_path):
    (tmp_path / "e.csv").write_text("source,target\nGéologie,Français\n", encoding="cp1252")
    assert list(sumcolor.read(tmp_path / "e.csv").nodes) == ["Géologie", "Français"]


@pytest.mark.parametrize("form", [numpy.array, scipy.sparse.csr_matrix])
def test_the_columns_of_a_jacobian(form):
    result = sumcolor.solve(form([[1, 1, 0, 0], [0, 1, 0, 1], [0, 0, 1, 0]]), color="columns", **QUICK)
    assert result.coloring == {0: 1, 1: 2, 2: 1, 3: 1}


@pytest.mark.parametrize("costs", [
    {("c", 2): 10}, {"c": {2: 10}}, [("c", 2, 10)], pandas.DataFrame({"cost": [10], "node": ["c"], "color": [2]})],
    ids=["pairs", "dicts", "rows", "frame"])
def test_costs_in_every_form(costs):
    path = networkx.path_graph("abc")
    assert sumcolor.solve(path, color_costs={1: 5, 2: 1, 3: 3}).coloring == {"a": 2, "b": 3, "c": 2}
    result = sumcolor.solve(path, color_costs=[5, 1, 3], costs=costs)
    assert (result.sum, result.optimal, result.coloring) == (7, True, {"a": 3, "b": 2, "c": 3})
    with pytest.raises(ValueError, match="not a node"):
        sumcolor.solve(path, costs={("d", 2): 10})


def test_a_zero_in_a_frame_of_text_is_no_edge():
    frame = pandas.DataFrame([list("010"), list("101"), list("010")], index=list("abc"), columns=list("abc"))
    assert sumcolor.solve(frame, **QUICK).sum == 4


def test_each_pair_of_a_list_is_a_transfer():
    assert sumcolor.solve([("A", "B")] * 3, color="edges", **QUICK).sum == 6
    assert sumcolor.solve([("A", "B"), ("B", "A"), ("B", "C"), ("C", "B")], color="edges", **QUICK).sum == 3


def test_jobs_in_every_form():
    graph = networkx.Graph([("a", "b"), ("b", "c")])
    durations = {"a": 5, "b": 2, "c": 4}
    networkx.set_node_attributes(graph, durations, "minutes")
    table = pandas.DataFrame({"job": list("abc"), "title": ["A", "B", "C"], "duration": [5, 2, 4],
                              "release": [0, 3, None]})
    for rules in ({"durations": durations, "releases": {"b": 3}}, {"durations": "minutes", "releases": [0, 3, 0]},
                  {"attributes": table},
                  {"attributes": {"a": {"duration": 5}, "b": {"duration": 2, "release": 3}, "c": {"duration": 4}}}):
        result = sumcolor.solve(graph, **rules, **QUICK)
        frame = result.to_frame()
        assert (result.sum, list(frame.start), list(frame.finish)) == (16, [0, 5, 0], [5, 7, 4]) and result.optimal
        assert sumcolor.verify(graph, frame, **rules).sum == 16
    assert sumcolor.solve(graph, durations=durations, releases={"b": 3}, deadlines={"a": None, "b": 5},
                          **QUICK).sum == 24
    with pytest.raises(ValueError, match="'c' has no duration"):
        sumcolor.solve(graph, durations={"a": 5, "b": 2})


def test_transfers_from_a_frame_and_from_a_multigraph():
    rows = pandas.DataFrame([("A", "B", 5, 1), ("A", "B", 2, 1), ("B", "C", 1, 10)],
                            columns=["from", "to", "duration", "weight"])
    graph = networkx.from_pandas_edgelist(rows, "from", "to", True, networkx.MultiGraph)
    for given, rules in ((rows, {"attributes": "input"}), (graph, {"durations": "duration", "weights": "weight"})):
        result = sumcolor.solve(given, color="edges", **rules, **QUICK)
        assert result.sum == 10 + 3 + 8 and sorted(result.to_frame().finish) == [1, 3, 8]


def test_dates_rooms_and_absences_from_frames_to_frames():
    days = pandas.to_datetime(["2031-06-05", "2031-06-06", "2031-06-09"])
    rules = {"slots": pandas.DataFrame({"date": days, "start": datetime.time(9), "minutes": [120, 120, 180]}),
             "rooms": pandas.DataFrame({"room": ["Red", "Blue", "Green"], "seats": 1}), "max_per_day": 1,
             "durations": {"Logic": 180, "Optics": 60, "Art": 60, "NA": 60},
             "forbidden": [{"student": "Cy", "from": datetime.date(2031, 6, 7), "to": datetime.date(2031, 7, 1)}]}
    result = sumcolor.solve(ROWS, **rules, **QUICK)
    assert result.coloring == {"Logic": 3, "Optics": 1, "Art": 2, "NA": 1} and result.optimal
    assert [part["seats"] for part in result.rooms["Logic"]] == [1, 1]
    frame, sittings = result.to_frame(), result.to_frame("student")
    assert (frame.date[0], frame.start[0], frame.end[0]) == (days[2], datetime.time(9), datetime.time(12))
    assert len(sittings) == len(ROWS) and not sittings.duplicated(["date", "room"]).any()
    assert all(sumcolor.verify(ROWS, given, **rules).spread == result.spread for given in (result, frame))
    assert "Red" in str(sumcolor.verify(ROWS, result, **rules | {"forbidden": {"Red": "Thursday"}}).faults)
