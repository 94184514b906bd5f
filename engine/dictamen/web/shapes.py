"""A dossier's JSON Schema as a form: what kind each field is, and what it is called."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal

from dictamen.dossier import pointers
from dictamen.dossier.spelling import fold
from dictamen.glossary import in_terms_of, spellings
from dictamen.language import Language, Locale, Text
from dictamen.result.plain import PlainWords
from dictamen.rulebook.pack import Pack
from dictamen.schemas import Schema, dossier_schema

Kind = Literal[
    "text",
    "number",
    "integer",
    "date",
    "moment",
    "days",
    "flag",
    "choice",
    "file",
    "object",
    "list",
    "map",
]
# Objects that the page has a control of its own for.
Role = Literal["", "citation", "column", "document", "log", "table"]

_KINDS: dict[str, Kind] = {
    "number": "number",
    "integer": "integer",
    "boolean": "flag",
    "array": "list",
    "date": "date",
    "local-date-time": "moment",
    "day-month-or-year": "days",
    "relative-path": "file",
}
_COUNTRY_PATTERN = "^[A-Z]{2}$"
_NOT_COUNTRIES = ("EU", "EZ", "QO", "UN", "XA", "XB", "ZZ")


@dataclass(slots=True)
class Shape:
    """`names` are a field's labels in both languages; `choices` start with value and label."""

    kind: Kind
    label: str = ""
    help: str = ""
    unit: str = ""
    names: tuple[str, ...] = ()
    role: Role = ""
    required: bool = False
    fraction: bool = False
    by_year: bool = False
    most: int | None = None
    choices: list[tuple[str, ...]] = field(default_factory=list)
    fields: dict[str, "Shape"] = field(default_factory=dict)
    item: "Shape | None" = None

    @property
    def is_single(self) -> bool:
        return self.kind not in ("object", "list", "map")

    def child(self, key: str) -> "Shape | None":
        return self.fields.get(key, self.item)

    def at(self, pointer: str) -> "Shape | None":
        shape: Shape | None = self
        for key in pointers.split(pointer):
            shape = shape.child(key) if shape else None
        return shape

    def descendants(self) -> Iterator[tuple[str, "Shape"]]:
        for name, inner in self.fields.items():
            yield name, inner
            yield from inner.descendants()
        yield from self.item.descendants() if self.item else ()

    def choice(self, written: str) -> str | None:
        """The value that this is the one spelling of."""
        if any(choice[0] == written for choice in self.choices):
            return written
        word = fold(written)
        named = [choice[0] for choice in self.choices if word and word in map(fold, choice)]
        return named[0] if len(named) == 1 else None


@cache
def dossier_shape(pack: Pack, language: Language, country: str | None = None) -> Shape:
    schema = dossier_schema(pack)
    locale = Locale(language, country)
    root, plain = _Reader(schema["$defs"], locale).shape("", schema), PlainWords(pack, {}, locale)
    for _, shape in root.descendants():
        shape.help = plain.sentence(shape.help)
    return root


@dataclass(frozen=True)
class _Reader:
    definitions: dict[str, Schema]
    locale: Locale

    def shape(self, name: str, schema: Schema) -> Shape:
        resolved = self._resolved(schema)
        # pydantic leaves out a field's title where its definition has the same.
        english = resolved.get("title", name)
        spanish = str(schema.get("x-title-es", english))
        shape = self._content(resolved)
        shape.label = self.locale.say(Text(english, spanish))
        shape.names = (name, english, *sorted(spellings(spanish)))
        shape.by_year = shape.kind == "map" and "by_year" in name
        unit = schema.get("x-unit", "")
        shape.unit = self.locale.unit(unit)
        described = "description" if self.locale.language == "en" else "x-description-es"
        explanation = schema.get(described, "").removesuffix(f" Unit: {unit}.")
        if self.locale.language == "es":
            explanation = in_terms_of(self.locale.country, explanation)
        # A country is picked by its name, so the help on its code is of no use here.
        is_idle = explanation == f"{shape.label}." or resolved.get("pattern") == _COUNTRY_PATTERN
        shape.help = "" if is_idle else explanation
        if shape.item and shape.item.is_single:
            shape.item.label, shape.item.unit = shape.label, shape.unit
            shape.item.names = shape.names
        return shape

    def _resolved(self, schema: Schema) -> Schema:
        for option in schema.get("anyOf", ()):
            if option.get("type") != "null":
                schema = option | schema
                break
        if "$ref" in schema:
            schema = self.definitions[schema["$ref"].rpartition("/")[2]] | schema
        return schema

    def _content(self, schema: Schema) -> Shape:
        if "enum" in schema:
            return Shape("choice", choices=[self._choice(schema, v) for v in schema["enum"]])
        if schema.get("pattern") == _COUNTRY_PATTERN:
            return Shape("choice", choices=_countries(self.locale.language))
        if isinstance(values := schema.get("additionalProperties"), dict):
            return Shape("map", item=self._content(self._resolved(values)))
        if "properties" in schema:
            fields = {name: self.shape(name, part) for name, part in schema["properties"].items()}
            for name in schema.get("required", ()):
                fields[name].required = True
            return Shape("object", fields=fields, role=_role(schema))
        kind = _KINDS.get(schema.get("format") or schema.get("type", ""), "text")
        if kind == "list":
            item = schema.get("items") or schema["prefixItems"][0]
            most = schema.get("maxItems")
            return Shape(kind, item=self._content(self._resolved(item)), most=most)
        return Shape(kind, fraction=kind == "number" and schema.get("maximum") == 1)

    def _choice(self, schema: Schema, value: Any) -> tuple[str, ...]:
        labels = schema.get("x-labels", {}).get(value, {})
        label = Text(labels.get("en", str(value)), labels.get("es", str(value)))
        return str(value), self.locale.say(label), label.en, *sorted(spellings(label.es))


def _role(schema: Schema) -> Role:
    names = set(schema["properties"])
    if names == {"id", "page", "quote", "cell"}:
        return "citation"
    if names >= {"path", "sha256"}:
        return "document"
    if names >= {"path", "sheet"}:
        return "table"
    if names >= {"files", "columns"}:
        return "log"
    return "column" if schema.get("type") == ["object", "string"] else ""


@cache
def _countries(language: Language) -> list[tuple[str, ...]]:
    import babel

    names = {tag: babel.Locale(tag).territories for tag in ("en", "es")}
    codes = (
        code for code in map(str, names["es"]) if code.isalpha() and code not in _NOT_COUNTRIES
    )
    found = [(code, names[language][code], names["en"][code], names["es"][code]) for code in codes]
    return sorted(found, key=lambda country: fold(country[1]))
