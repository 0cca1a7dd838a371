"""Tables that come with a flag are read by their headings."""
import pytest
from program import run, run_json, write

ENROLMENTS = "student,exam\ns1,Botany\ns1,Latin\ns2,Latin\ns2,Optics\n"
SLOTS = "slot,day\nMon am,Mon\nMon pm,Mon\nTue am,Tue\nTue pm,Tue\n"


def words(folder, flag, table):
    slots = () if flag == "--slots" else ("--slots", write(folder, SLOTS, "slots.csv"))
    capacity = ("--capacity", 10**9) if flag == "--sizes" else ()
    return write(folder, ENROLMENTS, "exams.csv"), *slots, *capacity, flag, write(folder, table, "side.csv")


@pytest.mark.parametrize("table", [
    "exam,minutes,students\nBotany,180,1200\nLatin,90,950\n", "room,weight,exam\n3,1200,Botany\n4,950,Latin\n",
    'exam,weight\nBotany,"1,200"\nLatin,950\n', "exam;weight\nBotany;1.200\nLatin;950\n",
    "exam,weight\nBotany,1 200\nLatin,950\n", "exam,weight\nBotany,1\u202f200\nLatin,950\nTotal,2\u202f150\n",
    "exam,,weight\nBotany,,1'200\nLatin,,950\n", "exam,weight\nBotany,1200.000\nLatin,950.000\n",
    "Details,Values\nexam,priority\nBotany,1200\nLatin,950\n", "Kurs,Zahl\nBotany,1200\nLatin,950\n",
    "exam,teacher,students\nBotany,Ash,1200\nLatin,Elm,950\n", "Botany,1200\nLatin,950\n",
    '[{"exam": "Botany", "year": 2, "weight": 1200}, {"exam": "Latin", "year": 1, "weight": 950}]'])
def test_weights_are_found_among_other_columns(tmp_path, table):
    assert run_json("info", *words(tmp_path, "--weights", table))["total_weight"] == 1200 + 950 + 1


@pytest.mark.parametrize("flag, table, cause", [
    ("--sizes", "exam,duration\nBotany,180\n", "no column of sizes"),
    ("--sizes", "exam,room\nBotany,101\n", "no column of sizes"),
    ("--weights", "exam,credits\nBotany,5\n", "head it 'weight'"),
    ("--weights", "exam,slot\nBotany,2\n", "head it 'weight'"),
    ("--weights", "exam,count,students\nBotany,5,6\n", "both 'count' and 'students'"),
    ("--weights", "exam,weight\nBotany,1.200\nLatin,950\n", "could be 1200"),
    ("--weights", "exam,weight\nBotany,1.000\nLatin,950\n", "could be 1000"),
    ("--weights", "exam,weight\nBotany,1,200\n", "the row to end"),
    ("--allowed", "exam,unavailable\nBotany,Mon\n", "give this table with --forbidden"),
    ("--allowed", "exam,not allowed\nBotany,1\n", "give this table with --forbidden"),
    ("--forbidden", "exam,available slots\nBotany,1\n", "give this table with --allowed"),
    ("--forbidden", "exam,room\nBotany,2\n", "no column of forbidden colors"),
    ("--forbidden", "exam,day,period\nBotany,Tue,7\n", "'7' is no slot"),
    ("--costs", "exam,slot,minutes\nBotany,1,90\n", "no column of costs"),
    ("--also", "exam,exam title,faculty,room\nBotany,Plants,F1,R1\n", "no column of people or groups"),
    ("--also", "teacher,exam\nAsh,\n", "no row has both"),
    ("--relations", "exam 2,relation,exam 1\nBotany,before,Latin\n", "swap the columns"),
    ("--slots", "room,seats\nHall,90\nGym,60\n", "these are rooms"),
    ("--slots", "exam,students\nBotany,90\n", "no column of slots"),
    ("--slots", "slot,day\nA,red\nB,blue\nC,red\n", "the same day or a later one")])
def test_a_column_of_another_role_is_never_taken(tmp_path, flag, table, cause):
    assert cause in run("info", *words(tmp_path, flag, table), code=2).stderr


@pytest.mark.parametrize("twin", ["DR \u00c5SH", "Dr \u00c5sh.", "Dr A\u030ash"])
def test_a_person_is_one_in_any_spelling(tmp_path, twin):
    told = run_json("info", *words(tmp_path, "--also", f"teacher,exam\nDr \u00c5sh,Botany\n{twin},Optics\n"))
    assert told["graph"]["edges"] == 3


def test_one_table_may_hold_both_kinds_of_list(tmp_path):
    both = words(tmp_path, "--allowed", "exam,forbidden,allowed\nBotany,Tue am,Tue\n")
    told = run_json("solve", *both, "--forbidden", both[-1])
    assert dict(zip(told["vertex_names"], told["coloring"]))["Botany"] == 4


TRANSFERS = "from,to,weight\nA,B,1\nA,B,10\nB,A,100\nB,C,1\n"


@pytest.mark.parametrize("weights, total", [(None, 1 + 2 + 3 + 4), (TRANSFERS, 100 + 2 * 10 + 3 + 4),
                                            ("from,to,weight\nA,B,5\n", 5 * (1 + 2 + 3) + 4)])
def test_each_row_is_a_transfer(tmp_path, weights, total):
    problem = (write(tmp_path, TRANSFERS, "transfers.csv"), "--color", "edges",
               *(("--weights", write(tmp_path, weights, "weights.csv")) if weights else ()))
    files = (tmp_path / "plan.csv", tmp_path / "plan.sol", tmp_path / "plan.xlsx", tmp_path / "plan.json")
    for file in files:
        assert run_json("solve", *problem, "-o", file, "--by-slot", tmp_path / "slots.csv")["sum"] == total
    for file in (*files, tmp_path / "slots.csv"):
        assert run_json("verify", problem[0], file, *problem[1:])["sum"] == total


@pytest.mark.parametrize("name, text", [("both-ways.csv", "from,to\nA,B\nB,A\nB,C\nC,B\n"),
                                        ("twice.col", "p edge 3 3\ne 1 2\ne 1 2\ne 2 3\n")])
def test_a_graph_has_each_edge_once(tmp_path, name, text):
    assert run_json("solve", write(tmp_path, text, name), "--color", "edges")["sum"] == 3


def test_two_things_cannot_be_colored_at_once(tmp_path):
    graph = write(tmp_path, TRANSFERS, "transfers.csv")
    assert "twice" in run("info", graph, "--color", "edges", "--color", "distance-2", code=2).stderr
