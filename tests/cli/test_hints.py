"""What `bounds` does with values that it is asked to trust."""
import pytest
from program import run, run_json, write

# Its least sum is 11, with three colors. Two colors cost 12.
JOINED_STARS = "p edge 8 7\n" + "".join(f"e {u} {v}\n" for u, v in ("12", "13", "14", "15", "56", "57", "58"))


@pytest.mark.parametrize("hint, message", [
    ("--sum 11 --colors 2", "needs at least 12"), ("--sum 10 --colors 3", "needs at least 11"),
    ("--sum 16 --colors 2", "takes at most 15"), ("--sum 8 --colors 1", "takes 2 to 8"),
    ("--sum 40 --colors 9", "takes 2 to 8"), ("--alpha 5", "a stable set of 6")])
def test_a_refuted_hint_is_bad_input(tmp_path, hint, message):
    assert message in run("bounds", write(tmp_path, JOINED_STARS), *hint.split(), code=2).stderr


@pytest.mark.parametrize("hint", ["--sum 12 --colors 2", "--sum 11 --colors 3", "--sum 36 --colors 8", "--alpha 8"])
def test_a_true_hint_never_weakens_a_proof(tmp_path, hint):
    path = write(tmp_path, JOINED_STARS)
    alone, hinted = run_json("bounds", path), run_json("bounds", path, *hint.split())
    assert alone["strength"]["exact"]
    assert [hinted[field] for field in ("strength", "lower_bound")] == [alone["strength"], alone["lower_bound"]]
