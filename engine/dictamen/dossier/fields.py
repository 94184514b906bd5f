"""The building blocks of every model: tolerant value types, and fields that explain themselves."""

import datetime as dt
import math
import unicodedata
from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import cache
from typing import Annotated, Any, Self, get_args

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from dictamen import limits
from dictamen.dossier import pointers, spelling
from dictamen.dossier.spelling import excerpt
from dictamen.glossary import spellings
from dictamen.language import Text
from dictamen.problems import FieldError


class Model(BaseModel):
    """Refuses unknown keys, and reads `null` and blank text as a field left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_blanks(cls, data: object) -> object:
        if not isinstance(data, dict):
            return data
        return {
            key: value
            for key, value in data.items()
            if not (value is None or (isinstance(value, str) and not value.strip()))
            or key not in cls.__pydantic_fields__
        }


def about(
    en: str,
    es: str,
    *,
    unit: str | None = None,
    help: tuple[str, str] | None = None,
    default: Any = None,
    factory: Callable[[], Any] | None = None,
) -> Any:
    """A field's label and help in both languages, for schemas, forms, reports and workbooks.

    The field is optional unless `default=...`. A section that is always there takes `factory`.
    """
    help_en, help_es = help or (f"{en}.", f"{es}.")
    extra: dict[str, Any] = {"x-title-es": es, "x-description-es": help_es}
    if unit:
        extra["x-unit"] = unit
        help_en = f"{help_en} Unit: {unit}."
    absent: dict[str, Any] = {"default_factory": factory} if factory else {"default": default}
    return Field(title=en, description=help_en, json_schema_extra=extra, **absent)


@cache
def field_label(model: type[BaseModel], name: str) -> tuple[Text, str]:
    """The label and unit that `about` gave a field."""
    info = model.model_fields[name]
    extra = info.json_schema_extra if isinstance(info.json_schema_extra, dict) else {}
    english = info.title or name
    return Text(english, str(extra.get("x-title-es", english))), str(extra.get("x-unit", ""))


def label_at(model: type[BaseModel], pointer: str) -> tuple[Text, str]:
    """That of the innermost field on the way to `pointer`; indexes, years and ids have none."""
    owner: type[BaseModel] | None = model
    label = Text("", ""), ""
    for key in pointers.split(pointer):
        if owner and key in owner.__pydantic_fields__:
            label, owner = field_label(owner, key), _model_below(owner, key)
    return label


@cache
def _model_below(model: type[BaseModel], name: str) -> type[BaseModel] | None:
    kinds = [model.model_fields[name].annotation]
    for kind in kinds:
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            return kind
        kinds += get_args(kind)
    return None


class Choice(StrEnum):
    """One of a fixed set: `OPEN = "open_flare", "Open flare", "Quemador abierto"`.

    The value or either label is accepted, in any letter case, with or without accents.
    """

    label: Text

    def __new__(cls, value: str, en: str = "", es: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = Text(en or value, es or en or value)
        return member

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        if isinstance(value, list | dict):
            return None
        word = spelling.fold(str(value))
        exact = [member for member in cls if spelling.fold(member) == word]
        named = exact or [
            member
            for member in cls
            if word in map(spelling.fold, (member.label.en, *spellings(member.label.es)))
        ]
        return named[0] if len(named) == 1 else None

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core_schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        schema = handler.resolve_ref_schema(handler(core_schema))
        schema["x-labels"] = {str(m): {"en": m.label.en, "es": m.label.es} for m in cls}
        return schema


def _finite(value: Any, parse: Callable[[str], float]) -> float:
    plain = type(value) is float or type(value) is int
    if plain and limits.SMALLEST_NUMBER <= abs(value) <= limits.LARGEST_NUMBER:
        return float(value)
    number = parse(value) if isinstance(value, str) else value
    if isinstance(number, bool) or not isinstance(number, int | float):
        raise FieldError("input.not_a_number", value=excerpt(value))
    if isinstance(number, float) and math.isnan(number):
        raise FieldError("input.not_a_number", value="NaN")
    if abs(number) > limits.LARGEST_NUMBER:
        raise FieldError("input.number_too_large", limit=f"{limits.LARGEST_NUMBER:g}")
    # Dividing by anything smaller could overflow.
    return float(number) if abs(number) >= limits.SMALLEST_NUMBER else 0.0


def _number(value: object) -> float:
    return _finite(value, spelling.parse_number)


def _quantity(value: object, info: ValidationInfo) -> float:
    """In Colombia "1.234" is over a thousand, so the rest of its file must show that it is not."""
    if isinstance(value, str) and spelling.ONE_POINT_GROUP.fullmatch(value):
        document = (info.context or {}).get("file")
        if document and not document.quotes_decimal_points():
            written = value.strip()
            raise FieldError("input.ambiguous_point", value=written, whole=written.replace(".", ""))
    return _number(value)


def _whole_quantity(value: object, info: ValidationInfo) -> int:
    _quantity(value, info)
    return _integer(value)


def _percent(value: object) -> float:
    return _number(value.strip().removesuffix("%") if isinstance(value, str) else value)


def _rate(value: object) -> float:
    return _finite(value, spelling.parse_fraction)


def _fraction(value: object) -> float:
    fraction = _rate(value)
    if not 0 <= fraction <= 1:
        raise FieldError("input.not_a_fraction", value=excerpt(value))
    return fraction


def _integer(value: object) -> int:
    number = _number(value)
    if not number.is_integer():
        raise FieldError("input.not_whole", value=excerpt(value))
    return int(number)


def _year(value: object) -> int:
    year = _integer(value)
    if not limits.FIRST_YEAR <= year <= limits.LAST_YEAR:
        first, last = limits.FIRST_YEAR, limits.LAST_YEAR
        raise FieldError("input.year_out_of_range", value=str(year), first=first, last=last)
    return year


def _date(value: object) -> dt.date:
    if isinstance(value, list | dict):
        raise FieldError("input.not_a_date", value=excerpt(value))
    day = spelling.parse_date(excerpt(value))
    _year(day.year)
    return day


def _flag(value: object) -> bool:
    written = unicodedata.normalize("NFC", excerpt(value)).strip()
    word = spelling.fold(written) if written.isalnum() else ""
    if word not in spelling.YES | spelling.NO:
        raise FieldError("input.not_yes_or_no", value=excerpt(value))
    return word in spelling.YES


def parse_words(value: object) -> str:
    # Section 3.10 without its quotes has already become 3.1, so only whole numbers will do.
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise FieldError("input.not_words", value=excerpt(value))
    if not (words := str(value).strip()):
        raise FieldError("input.required")
    return unicodedata.normalize("NFC", words)


def _path(value: object) -> str:
    if len(path := parse_words(value)) > limits.PATH_CHARACTERS:
        raise FieldError("input.text_too_long", limit=limits.PATH_CHARACTERS)
    return spelling.parse_path(path)


@cache
def _countries() -> dict[str, str]:
    from babel import Locale

    names = {}
    for language in ("en", "es"):
        for code, name in Locale(language).territories.items():
            if code.isalpha():
                names[spelling.fold(name)] = names[code.lower()] = code
    names |= dict.fromkeys(("estados_unidos_mexicanos", "united_mexican_states"), "MX")
    return names | {"usa": "US", "turkey": "TR", "viet_nam": "VN"}


def country_names(code: str) -> list[str]:
    """A country's names in English and Spanish, folded."""
    return [name for name, own in _countries().items() if own == code and name != code.lower()]


def _country(value: object) -> str:
    word = spelling.fold(excerpt(value))
    code = {"mx": "MX", "mex": "MX", "co": "CO", "col": "CO"}.get(word) or _countries().get(word)
    if code is None:
        raise FieldError("input.not_a_country", value=excerpt(value))
    return code


def _distinct_years(value: object) -> object:
    """Two spellings of one year would otherwise overwrite each other."""
    if isinstance(value, dict):
        refuse_repeats(map(_year_or_none, value))
    return value


def _year_or_none(key: object) -> int | None:
    try:
        return _year(key)
    except FieldError:
        return None


def refuse_repeats(names: Iterable[object], key: str | None = None) -> None:
    """Raise on the first repeated name; with `key`, at that field of its item in the list."""
    seen = set()
    for index, name in enumerate(names):
        same = spelling.identity(name) if type(name) is str else name
        if name is not None and same in seen:
            at = f"/{index}/{key}" if key else ""
            raise FieldError("input.repeated_value", at=at, value=str(name))
        seen.add(same)


def unique(key: str) -> AfterValidator:
    """For `Annotated[list[Item], unique("id")]`: no two items share that field."""

    def check(items: list[Any]) -> list[Any]:
        refuse_repeats((getattr(item, key) for item in items), key)
        return items

    return AfterValidator(check)


def _schema(kind: str, **keywords: object) -> WithJsonSchema:
    return WithJsonSchema({"type": kind, **keywords})


Number = Annotated[float, BeforeValidator(_quantity)]
Amount = Annotated[float, Field(ge=0), BeforeValidator(_quantity)]
Positive = Annotated[float, Field(gt=0), BeforeValidator(_quantity)]
Fraction = Annotated[float, Field(ge=0, le=1), BeforeValidator(_fraction)]
# A signed fraction, such as a return or a growth rate; 12 for 12 % is refused.
Rate = Annotated[float, Field(ge=-1, le=1), BeforeValidator(_rate)]
# Only for fields whose name ends in `_percent`.
Percent = Annotated[float, BeforeValidator(_percent)]
Integer = Annotated[int, BeforeValidator(_whole_quantity)]
Count = Annotated[int, Field(ge=0), BeforeValidator(_whole_quantity)]
Year = Annotated[
    int,
    BeforeValidator(_year),
    _schema("integer", minimum=limits.FIRST_YEAR, maximum=limits.LAST_YEAR),
]
Date = Annotated[dt.date, BeforeValidator(_date)]
Flag = Annotated[bool, BeforeValidator(_flag)]
Words = Annotated[str, BeforeValidator(parse_words)]
Country = Annotated[str, BeforeValidator(_country), _schema("string", pattern="^[A-Z]{2}$")]
FilePath = Annotated[str, BeforeValidator(_path), _schema("string", format="relative-path")]
AmountByYear = Annotated[dict[Year, Amount], BeforeValidator(_distinct_years)]
NumberByYear = Annotated[dict[Year, Number], BeforeValidator(_distinct_years)]
FractionByYear = Annotated[dict[Year, Fraction], BeforeValidator(_distinct_years)]
