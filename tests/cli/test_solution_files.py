"""Solutions as other programs and people write them."""
import pytest
from program import PATH_4, run, run_json, write

NAMED = "from,to\nArt,Law\nLaw,Math\nMath,Yoga\n"
FORMS = [
    "exam,slot\n{0},1\n{1},2\n{2},1\n{3},3\n", "Period;Course\n1;{0}\n2;{1}\n1;{2}\n3;{3}\n",
    "who,when\n{0},1\n{1},2\n{2},1\n{3},3\n", "1 {0}\n2 {1}\n1 {2}\n3 {3}\n", ",0\n{0},1\n{1},2\n{2},1\n{3},3\n",
    ",0,1\n0,{0},1\n1,{1},2\n2,{2},1\n3,{3},3\n",
    '"node" "group"\n"1" "{3}" 3\n"2" "{1}" 2\n"3" "{2}" 1\n"4" "{0}" 1\n',
    "Timetable\n\nexam,students,slot\n{0},9,1\n{1},8,2E+00\n{2},7,1.0\n{3},6,3\n", "{0}: 1\n{1}: 2\n{2}: 1\n{3}: 3\n",
    "s col 3\nl {0} 1\nl {1} 2\nl {2} 1\nl {3} 3\n", "1\n2\n1\n3\n", "[1, 2, 1, 3]",
    '{{"{0}": 1, "{1}": 2, "{2}": 1, "{3}": 3}}', "{{'{0}': 1, '{1}': 2, '{2}': 1, '{3}': 3}}",
    '{{"sum": 7, "coloring": {{"{3}": 3, "{0}": 1, "{1}": 2, "{2}": 1}}}}', '[["{0}", "{2}"], ["{1}"], ["{3}"]]',
    '{{"1": ["{0}", "{2}"], "2": ["{1}"], "3": ["{3}"]}}', '[["{0}", 1], ["{1}", 2], ["{2}", 1], ["{3}", 3]]']


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_coloring(tmp_path, form):
    for graph, names in ((PATH_4, "1234"), (NAMED, ["Art", "Law", "Math", "Yoga"])):
        assert run_json("verify", write(tmp_path, graph), write(tmp_path, form.format(*names), "s"))["sum"] == 7


def test_colors_from_zero_are_shifted_and_that_is_said(tmp_path):
    graph, solution = write(tmp_path, PATH_4), write(tmp_path, "1 0\n2 1\n3 0\n4 1\n", "s")
    done = run("verify", graph, solution)
    assert "sum 6" in done.stdout and "shifted up by 1" in done.stderr
    assert run_json("solve", graph, "--initial", solution, "-t", 0)["sum"] == 6


def test_our_own_result_is_a_solution_if_it_has_the_coloring(tmp_path):
    graph = write(tmp_path, NAMED)
    assert run_json("verify", graph, write(tmp_path, run("solve", graph, "--json").stdout, "r"))["sum"] == 6
    bare = write(tmp_path, run("solve", graph, "--json", "-o", tmp_path / "s").stdout, "r")
    assert "has no coloring" in run("verify", graph, bare, code=2).stderr


@pytest.mark.parametrize("text, code, message", [
    ("Gym,1\nArt,1\nLaw,2\nMath,1\nYoga,2\n", 1, ":1: the graph has no vertex Gym"),
    ("exam,slot\nArt,1\nLaw,2\nMath,1\n", 1, "Yoga has no color"),
    ('{"Art": 1, "Law": 1, "Math": 2, "Yoga": 1}', 1, "Law"),
    ("exam,a,b\nArt,1,2\nLaw,2,1\nMath,1,2\nYoga,2,1\n", 2, "head the right one 'color'")])
def test_a_foreign_form_hides_no_fault(tmp_path, text, code, message):
    assert message in run("verify", write(tmp_path, NAMED), write(tmp_path, text, "s"), code=code).stderr


@pytest.mark.parametrize("name", ["s.sol", "s.csv"])
def test_names_that_look_like_markup_or_hold_a_line_break_read_back(tmp_path, name):
    graph = write(tmp_path, r'{"nodes": [{"id": "```"}, {"id": "a\rb"}], '
                            r'"links": [{"source": "```", "target": "a\rb"}]}')
    run("solve", graph, "-o", tmp_path / name)
    assert run_json("verify", graph, tmp_path / name)["sum"] == 3
