import datetime as dt
import string

import pytest
import yaml

from dictamen.language import Locale
from support import ROOT


@pytest.mark.parametrize(
    ("locale", "number", "day"),
    [
        (Locale("en", "CO"), "438,111.6", "15 Jan 2010"),
        (Locale("es", "MX"), "438,111.6", "15 ene 2010"),
        (Locale("es", "CO"), "438.111,6", "15 ene 2010"),
    ],
)
def test_numbers_and_dates_follow_the_projects_country(locale, number, day):
    assert locale.number(438111.62, 1) == number
    assert locale.date(dt.date(2010, 1, 15)).replace(".", "") == day


def test_six_significant_digits_without_a_negative_zero():
    shown = [Locale().number(value) for value in (0.0007168, 1234567.8, 0.5, 21.0)]
    assert shown == ["0.0007168", "1,234,568", "0.5", "21"]
    assert Locale().number(-0.01, 1) == "0.0"


def phrases(entry):
    if "en" in entry or "es" in entry:
        yield entry
    else:
        for inner in entry.values():
            yield from phrases(inner)


@pytest.mark.parametrize("path", sorted((ROOT / "reports/text").iterdir()), ids=lambda p: p.stem)
def test_every_phrase_has_both_languages_with_the_same_placeholders(path):
    for phrase in phrases(yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)):
        assert set(phrase) == {"en", "es"}, phrase
        en, es = ({part[1] for part in string.Formatter().parse(phrase[key])} for key in phrase)
        assert en - {None} == es - {None}, phrase
