"""Whatever is put in a field or taken out, the answer is a result or a refusal, never a crash."""

import datetime as dt
import json
import re
from collections import defaultdict

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import dictamen
from dictamen import limits
from dictamen.dossier.document import parse_document
from dictamen.render.terminal import render_text
from edit_support import EXAMPLES, checked, fields, replaced, shape, short_name
from support import FIXTURES, HALOCARBON, REMOVE, ROOT, load

NUMBERS = [0, 1, -1, limits.SMALLEST_NUMBER, limits.LARGEST_NUMBER, -limits.LARGEST_NUMBER]
YEARS = [limits.FIRST_YEAR, limits.LAST_YEAR]
DATES = ["1900-01-01", "2200-12-31", "2024-02-29", "9999-12-31"]
STRANGE = [REMOVE, None, "", "{x}", "no", True, 0.5, 1e308, float("nan"), [], {}, [[]], [{}]]


def replacements(value):
    """Those of the value's own kind are likelier to get past validation."""
    alike = [REMOVE, type(value)()]
    if type(value) in (int, float):
        alike = [*NUMBERS, *YEARS] if value > YEARS[0] else NUMBERS
    elif re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
        alike = DATES
    return st.sampled_from(alike) | st.sampled_from([*alike, *STRANGE])


@st.composite
def spoilt(draw, data):
    """One or two edits. Each kind of field is as likely as any other, however many there are."""
    for _ in range(draw(st.integers(1, 2))):
        kinds = defaultdict(list)
        for field in fields(data):
            kinds[shape(field[0])].append(field)
        keys, value = draw(st.sampled_from(draw(st.sampled_from(list(kinds.values())))))
        data = replaced(data, keys, draw(replacements(value)))
    return data


def assert_sound(result):
    assert [finding.message for finding in result.findings if finding.status == "error"] == []
    assert (result.opinion == "invalid") == bool(result.problems)
    json.dumps(result.to_dict(), allow_nan=False)
    render_text(result, verbose=True)


@pytest.mark.parametrize("folder", EXAMPLES, ids=short_name)
@settings(max_examples=20)
@given(data=st.data())
def test_dossiers(folder, data):
    assert_sound(checked(data.draw(spoilt(load(folder))), folder, brief=False, language="es"))


@pytest.mark.parametrize("model", ["cdm-fod", "ipcc-fod", "lmop-colombia"])
@settings(max_examples=20)
@given(data=st.data())
def test_forecasts(model, data):
    clean = json.loads((FIXTURES / f"examples/forecasts/{model}.json").read_bytes())
    try:
        forecast = dictamen.forecast(data.draw(spoilt(clean)))
    except dictamen.InputError as error:
        assert str(error)
    else:
        json.dumps(forecast.to_dict(), allow_nan=False)


MANUAL = (ROOT / "docs/reviewing.md").read_text(encoding="utf-8")
ENTRY = {"project": "halocarbon-example", "reason": "Why", "name": "Who", "date": "2024-02-01"}
BOUND = {"stage": "verification", "period_start": "2022-09-12", "expires": "2024-12-31"}
OWN_FILES = {
    "rules": yaml.safe_load(re.search(r"size.yaml`:\n\n```yaml\n(.*?)```", MANUAL, re.DOTALL)[1]),
    "review": {
        "format": 1,
        "materiality": 0.02,
        "readings": {"chiller-rate": "alternative"},
        "entries": [
            {"action": "reject", "statement": "monitoring_plan", **ENTRY, **BOUND},
            {"action": "waive", "rule": "car-halocarbon/moisture", "subject": "C-1", **ENTRY},
        ],
    },
}


@pytest.mark.parametrize("option", OWN_FILES)
@settings(max_examples=30)
@given(data=st.data())
def test_reviews_and_house_rules(tmp_path, option, data):
    (tmp_path / "own.json").write_text(json.dumps(data.draw(spoilt(OWN_FILES[option]))))
    result = dictamen.check(
        HALOCARBON, as_of=dt.date(2024, 3, 1), **{option: tmp_path / "own.json"}
    )
    # A house rule that compares unlike things is reported as an error of that rule.
    result.findings = [finding for finding in result.findings if finding.test != "house-rules"]
    assert_sound(result)


PIECES = [*"{}[],:-?|>#'\"\\\n\t\0 a1é", "&a ", "*a", "<<: ", "!!x ", "---\n", "\\ud800", "1e999"]


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from(PIECES)).map(lambda pieces: "".join(pieces).encode()) | st.binary(),
    st.sampled_from(["a.json", "a.yaml"]),
)
def test_any_bytes(content, name):
    try:
        assert isinstance(parse_document(content, name).data, dict)
    except dictamen.InputError as error:
        assert str(error).startswith(name)
