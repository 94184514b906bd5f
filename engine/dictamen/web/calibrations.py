"""A calibration sheet, which has a row for each check of any instrument."""

from dataclasses import replace

from dictamen.language import Locale, text
from dictamen.web.pasting import Paste, Pasted, read_paste
from dictamen.web.shapes import Shape

SHEET = "/instruments/-/checks"
_OF_THE_INSTRUMENT = ("id", "measures", "model", "serial_number")
_OTHERWISE_NAMED = ("flow", "methane", "flare_temperature", "electricity", "waste", "field_check")


def read_sheet(paste: Paste, instrument: Shape, locale: Locale) -> Pasted:
    """Rows with the fields of an instrument and of its check, for the form to deal out."""
    check = instrument.fields["checks"].item or Shape("object")
    fields = {name: instrument.fields[name] for name in _OF_THE_INSTRUMENT} | check.fields
    row = Shape("object", fields={name: _with_headings(name, own) for name, own in fields.items()})
    pasted = read_paste(paste, Shape("list", item=row), locale)
    for number, entry in enumerate(pasted.value or (), start=1):
        if "date" not in entry or not entry.keys() & {"id", "serial_number"}:
            pasted.problems, pasted.value = [locale.say("periods.sheet.lacks", row=number)], None
            break
    return pasted


def _with_headings(name: str, field: Shape) -> Shape:
    choices = [
        (*choice, *(_usual(f"choices.{choice[0]}") if choice[0] in _OTHERWISE_NAMED else ()))
        for choice in field.choices
    ]
    return replace(field, names=(*field.names, *_usual(f"headings.{name}")), choices=choices)


def _usual(key: str) -> list[str]:
    usual = text(f"periods.sheet.{key}")
    return [*usual.en.split(", "), *usual.es.split(", ")]
