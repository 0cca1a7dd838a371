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
    ('{"timelimit": 3}', "nearest is 'time_limit'"),
    ('{"seed": "1"}', 'seed must be a whole number'), ('{"seed": 1.5}', "not 1.5"),
    ('{"threads": 0}', "from 1 to 256"), ('{"objective": "speed"}', "sum or colors"),
    ('{"engines": {"hesa": true}}', "must be an object"), ('{"engines": {"hesa": {"enabled": 1}}}', "true or false"),
    ('{"version": 2}', "version must be 1"), ("[]", "JSON object")])
def test_the_program_and_the_schema_refuse_the_same_files(tmp_path, text, message):
    printed = run("params", "-p", write(tmp_path, text, "p.json"), code=2).stderr
    assert "p.json" in printed and message in printed
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(json.loads(text), effective("--schema"))


@pytest.mark.parametrize("text, message", [('{"seed": 1,\n}', "p.json:2:"), ('{"seed": 1, "seed": 2}', "duplicate")])
def test_broken_json_is_placed(tmp_path, text, message):
    assert message in run("params", "-p", write(tmp_path, text, "p.json"), code=2).stderr


def test_help_lists_the_parameters():
    assert "engines.hesa.population = 20" in run("solve", "--help").stdout


def test_a_preset_is_found_by_name_unless_a_file_has_that_name(tmp_path):
    assert run("params", "--presets").stdout.split() == [preset.stem for preset in PRESETS]
    race = run("params", "-p", ROOT / "params/race.json").stdout
    assert all(run("params", "-p", name, cwd=tmp_path).stdout == race for name in ("race", "race.json"))
    write(tmp_path, '{"seed": 77}', "race")
    assert '"seed": 77' in run("params", "-p", "race", cwd=tmp_path).stdout
    assert "the presets are default, paper" in run("params", "-p", "rase", code=2).stderr
