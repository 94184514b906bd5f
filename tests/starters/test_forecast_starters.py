"""The files that `init` writes for a forecast."""

import json

import jsonschema
import pytest

from dictamen.forecasts import ModelId, forecast
from dictamen.problems import InputError
from dictamen.starters.forecasts import SCHEMA, start_forecast


@pytest.mark.parametrize("model", ModelId)
def test_the_example_runs_and_fits_its_schema(model, tmp_path):
    path = start_forecast(model, tmp_path, example=True)
    jsonschema.validate(json.loads(path.read_bytes()), json.loads((tmp_path / SCHEMA).read_bytes()))
    result = forecast(path)
    assert (result.model, result.synthetic) == (model, True)
    assert result.total_tco2e > 0


@pytest.mark.parametrize("model", ModelId)
def test_a_blank_file_lists_what_to_fill_in(model, tmp_path):
    with pytest.raises(InputError) as raised:
        forecast(start_forecast(model, tmp_path))
    problems = raised.value.problems
    assert {problem.code for problem in problems} == {"forecast.needed"}
    assert {"/landfill/waste_by_year_t", "/landfill/management"} <= {p.pointer for p in problems}


def test_an_existing_forecast_is_kept(tmp_path):
    path = start_forecast(ModelId.CDM_FOD, tmp_path, example=True)
    before = path.read_bytes()
    with pytest.raises(InputError):
        start_forecast(ModelId.CDM_FOD, tmp_path)
    assert path.read_bytes() == before
