"""The parts of a rule pack that equations use: constants, symbols, readings and wording."""

import datetime as dt
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, ValidationInfo

from dictamen.calc.terms import Source
from dictamen.dossier.fields import Model
from dictamen.language import Text

_ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


def with_dates(value: Any) -> Any:
    """YAML has no date type here, so text in ISO form becomes a date."""
    if isinstance(value, dict):
        return {key: with_dates(item) for key, item in value.items()}
    if isinstance(value, list):
        return [with_dates(item) for item in value]
    if isinstance(value, str) and _ISO_DATE.fullmatch(value):
        return dt.date.fromisoformat(value)
    return value


def _in_both_languages(value: object) -> object:
    return {"en": value, "es": value} if isinstance(value, str) else value


def _cited(source: object, info: ValidationInfo) -> object:
    if not isinstance(source, dict):
        return source
    default = {"document": (info.context or {}).get("document", "")}
    return default | source | {"section": _in_both_languages(source.get("section"))}


# A name that needs no translation may be written once.
Phrase = Annotated[Text, BeforeValidator(_in_both_languages, json_schema_input_type=Text | str)]


class _WrittenSource(Model):
    """A clause. `document` defaults to the pack's first; quote a section such as "3.10"."""

    section: Text | str
    document: str = ""


Cited = Annotated[Source, BeforeValidator(_cited, json_schema_input_type=_WrittenSource)]


class Constant(Model):
    """A number, date, list or table that a source gives."""

    value: Annotated[Any, AfterValidator(with_dates)]
    title: Phrase
    source: Cited
    unit: str = ""
    symbol: str | None = None


class Symbol(Model):
    """The label of a figure, a column or a computed fact. `symbol` defaults to its key."""

    title: Text
    unit: str = ""
    source: Cited | None = None
    symbol: str | None = None


class Reading(Model):
    """What we do where the source is misprinted, ambiguous or silent."""

    point: Text
    reading: Text
    source: Cited
    alternative: Text | None = None


@dataclass(frozen=True, slots=True)
class Reference:
    constants: Mapping[str, Constant]
    symbols: Mapping[str, Symbol]
    readings: Mapping[str, Reading]
    texts: Mapping[str, Text]
