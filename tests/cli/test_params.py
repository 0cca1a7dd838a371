import json

import jsonschema
import pytest
from program import ROOT, generate, run, run_json, write

PRESETS = sorted(path for path in (ROOT / "params").glob("*.json") if path.name != "schema.json")


def effective(*words):
    return json.loads(run("params", *words).stdout)


def test_the_generated_files_are_current():
    """If this fails, run tools/regenerate."""
    assert run("params").stdout == (ROOT / "params/default.json").read_text()
    assert run("params", "--schema").stdout == (ROOT / "params/schema.json").read_text()
    assert run("params", "--markdown").stdout in (ROOT / "docs/parameters.md").read_text()


@pytest.mark.parametrize("preset", PRESETS, ids=lambda path: path.name)
def test_each_preset_fits_the_schema_and_solves(tmp_path, preset):
    jsonschema.validate(json.loads(preset.read_text()), effective("--schema"))
    result = run_json("solve", generate(tmp_path, "myciel", 4), "-p", preset, "--target", 45)
    assert result["sum"] == 45


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_flags_override_the_file_and_the_file_overrides_defaults(tmp_path, encoding):
    text = '{"version": 1, "seed": 5, "time_limit": 9,\r\n"engines": {"hesa": {"population": 7, "weight": 2}}}'
    path = write(tmp_path, text.encode(encoding), "p.json")
    params = effective("--seed=8999999999999999999", "--set", "engines.hesa.population=30", "-p", path)
    assert (params["seed"], params["time_limit"]) == (8999999999999999999, 9)
    assert params["engines"]["hesa"] == {**effective()["engines"]["hesa"], "population": 30, "weight": 2}


@pytest.mark.parametrize("text, message", [
    ('{"engines": {"hesa": {"populaton": 3}}}', "nearest is 'engines.hesa.population'"),
    ('{"engines": {"hessa": {}}}', "nearest is 'engines.hesa'"),
    ('{"timeout": 3}', "nearest is 'time_limit'"), ('{"verbosity": 3}', "lists them all"),
    ('{"timelimit": 3}', "nearest is 'time_limit'"),
    ('{"seed": "1"}', 'seed must be a whole number'), ('{"seed": 1.5}', "not 1.5"),
    ('{"threads": 0}', "from 1 to 256"), ('{"objective": "speed"}', "sum, colors, spread or auto"),
    ('{"engines": {"hesa": true}}', "must be an object"), ('{"engines": {"hesa": {"enabled": 1}}}', "true or false"),
    ('{"engines.hesa.population": 0}', "engines.hesa.population must be"), ('{"engines.hessa.weight": 1}', "nearest"),
    ('{"engines": {"hesa.enabled": 1}}', "true or false"), ('{"enginesxhesa": {}}', "nearest"),
    ('{"version": 2}', "version must be 1"), ("[]", "JSON object")])
def test_the_program_and_the_schema_refuse_the_same_files(tmp_path, text, message):
    printed = run("params", "-p", write(tmp_path, text, "p.json"), code=2).stderr
    assert "p.json" in printed and message in printed
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(json.loads(text), effective("--schema"))


@pytest.mark.parametrize("text, message", [('{"seed": 1,\n}', "p.json:2:"), ('{"seed": 1, "seed": 2}', "duplicate")])
def test_broken_json_is_placed(tmp_path, text, message):
    assert message in run("params", "-p", write(tmp_path, text, "p.json"), code=2).stderr


def test_help_is_short_and_leads_to_the_parameters():
    text = run("solve", "--help").stdout
    assert len(text.splitlines()) < 80 and all(preset in text for preset in run("params", "--presets").stdout.split())
    assert "engines.hesa.population = 20" in run("params", "--help").stdout


def test_a_group_is_explained_with_its_effective_values():
    lines = run("params", "engines.ramp", "--set", "engines.ramp.weight=7").stdout.splitlines()
    values = dict(line.split("  (")[0].split(" = ") for line in lines[::2])
    assert values.keys() == {f"engines.ramp.{key}" for key in json.loads(run("params").stdout)["engines"]["ramp"]}
    assert float(values["engines.ramp.weight"]) == 7
    assert "'engines.ram'" in run("params", "engines.ram", code=2).stderr


def test_the_difference_from_the_defaults_is_a_file_that_gives_the_same_parameters(tmp_path):
    words = ("-p", "prove", "--seed", 5)
    difference = run("params", *words, "--diff").stdout
    assert json.loads(difference) == {"version": 1, "seed": 5, "bounds": {"share": 0.8, "linger": 10000000}}
    assert run("params", "-p", write(tmp_path, difference, "p.json")).stdout == run("params", *words).stdout


def test_a_preset_is_found_by_name_unless_a_file_has_that_name(tmp_path):
    assert run("params", "--presets").stdout.split() == [preset.stem for preset in PRESETS]
    race = run("params", "-p", ROOT / "params/race.json").stdout
    assert all(run("params", "-p", name, cwd=tmp_path).stdout == race for name in ("race", "race.json"))
    write(tmp_path, '{"seed": 77}', "race")
    assert '"seed": 77' in run("params", "-p", "race", cwd=tmp_path).stdout
    assert "the presets are default, paper" in run("params", "-p", "rase", code=2).stderr


def leaves(group, path=()):
    for name, value in group.items():
        yield from leaves(value, (*path, name)) if isinstance(value, dict) else [((*path, name), value)]


@pytest.mark.parametrize("nested_after", [(), (1,), (2,), (1, 2)])
def test_the_program_and_the_schema_take_a_key_split_at_any_dot(tmp_path, nested_after):
    wanted = effective("--set", "engines.hesa.population=9", "--set", "bounds.share=0.25")
    written = {}
    for path, value in leaves(wanted):
        cuts = [0, *(cut for cut in nested_after if cut < len(path)), len(path)]
        *groups, last = (".".join(path[begin:end]) for begin, end in zip(cuts, cuts[1:]))
        place = written
        for group in groups:
            place = place.setdefault(group, {})
        place[last] = value
    jsonschema.validate(written, effective("--schema"))
    assert effective("-p", write(tmp_path, json.dumps(written), "p.json")) == wanted


@pytest.mark.parametrize("value", [0.1 + 0.2, 1 / 3, 0.7000000000000001, 2**-10, 0.1])
def test_a_real_parameter_survives_being_written_and_read(tmp_path, value):
    path = write(tmp_path, run("params", "--set", f"bounds.share={value!r}").stdout, "p.json")
    assert json.loads(path.read_text())["bounds"]["share"] == value
    assert run_json("solve", generate(tmp_path, "myciel", 3), "-p", path)["params"]["bounds"]["share"] == value


@pytest.mark.parametrize("engine, change", [
    ("exscol", "ats_restarts=false"), ("hesa", "perturb_on_return=false"), ("dbg-ga", "children=2"),
    ("exscol", "edge_weight=0"), ("exscol", "rebuilds=0"), ("exscol", "backward_share=0"), ("hesa", "annealing=0")])
def test_each_departure_from_a_paper_can_be_switched_off(tmp_path, engine, change):
    graph = generate(tmp_path, "gnp", 300, 0.3)
    key, value = change.split("=")
    assert effective("-p", "paper")["engines"][engine][key] == json.loads(value)

    def trace(*words):
        result = run_json("solve", graph, "--engines", engine, "--deterministic", "-j", 1, "--work-limit", 2000000,
                          "--set", "bounds.share=0", *words)
        return result["history"][-1]["sum"], [{**row, "seconds": 0} for row in result["engines"]]

    assert trace() != trace("--set", f"engines.{engine}.{change}")


def test_no_deadline_runs_until_the_sum_is_proven_and_can_be_stored(tmp_path):
    graph = generate(tmp_path, "myciel", 3)
    result = run_json("solve", graph, "-t", "inf")
    assert (result["stop_reason"], result["params"]["time_limit"]) == ("optimal", "inf")
    jsonschema.validate(result["params"], json.loads(run("params", "--schema").stdout))
    stored = write(tmp_path, json.dumps(result["params"]), "stored.json")
    assert run_json("solve", graph, "-p", stored, "--deterministic")["sum"] == result["sum"]


@pytest.mark.parametrize("retired, successor", [("sparse", "anneal-lists"), ("conflict-rules", "conflict")])
def test_a_stored_file_that_chose_a_merged_engine_runs_the_one_that_it_joined(tmp_path, retired, successor):
    only = {name: {"enabled": False} for name in json.loads(run("params").stdout)["engines"]}
    stored = write(tmp_path, json.dumps({"engines": only | {retired: {"enabled": True, "weight": 2}}}), "only.json")
    result = run_json("solve", generate(tmp_path, "gnp", 60, 0.1), "--work-limit", 100000, "-p", stored)
    assert [engine["name"] for engine in result["engines"] if engine["work"]] == [successor]


def test_a_parameter_file_may_carry_comments(tmp_path):
    text = '''// tuned
{"seed": 7, /* a "lucky"
one */ "state": "a//b#c", # a folder
 "bounds": {"$comment": "none", "share": 0}}'''
    read = json.loads(run("params", "-p", write(tmp_path, text, "p.json")).stdout)
    assert (read["seed"], read["state"], read["bounds"]["share"]) == (7, "a//b#c", 0)
    assert "p.json:3:" in run("params", "-p", write(tmp_path, "/* a\nb */\n{]", "p.json"), code=2).stderr
