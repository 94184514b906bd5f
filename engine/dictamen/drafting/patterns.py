"""What to look for in a project's documents, from the `drafting/` folders of its packs."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from dictamen.dossier.base import Format, Stage
from dictamen.dossier.document import read_document
from dictamen.dossier.fields import Flag, Model, Number
from dictamen.dossier.validation import validate
from dictamen.drafting import syntax
from dictamen.rulebook.pack import Pack, drafting_files


def _either(written: object) -> object:
    return "|".join(f"(?:{item})" for item in written) if isinstance(written, list) else written


def _listed(written: object) -> object:
    return written if isinstance(written, list) else [written]


Wording = Annotated[str, BeforeValidator(_either)]
Names = Annotated[list[str], BeforeValidator(_listed)]


class Target(Model):
    """Where a value goes, and what it must be like.

    In `field`, `{key}` is a row's year or waste type, and `name=x` the list item with that value;
    `name=x?` makes no item of its own.
    """

    field: str | dict[Stage, str] | None = None
    stage: Stage | None = None
    range: tuple[Number, Number] | None = None
    fraction: Flag = False
    unless: Wording | None = None
    outside: Names = Field(default_factory=list)

    def pointer(self, stage: Stage) -> str | None:
        if self.stage not in (None, stage):
            return None
        return self.field.get(stage) if isinstance(self.field, dict) else self.field

    def admits(self, number: float) -> bool:
        return self.range is None or self.range[0] <= number <= self.range[1]


class Phrase(Target):
    """A label or sentence with a value in it, or one that stands for a fixed `value`."""

    says: Names
    within: Names = Field(default_factory=list)
    value: str | None = None
    weak: Flag = False


class Parameter(Target):
    """A "Data / Parameter" table, known by its symbol or by its description."""

    symbol: Wording | None = None
    description: Wording | None = None
    unit: Wording | None = None


class Column(Target):
    """A column of a table by year or by waste type. One without a `field` is passed over."""

    says: Wording | None = None
    unit: Wording | None = None
    total: str | None = None
    for_period: Flag = False
    tonnes: Flag = False
    shares: Flag = False
    shared: Flag = False
    prefer: Names = Field(default_factory=list)


class Hint(Model):
    """Where the templates deal with a field or a statement, and in what words."""

    sections: Names = Field(default_factory=list)
    words: Names = Field(default_factory=list)


class PatternFile(Model):
    format: Format
    terms: dict[str, Wording] = Field(default_factory=dict)
    sections: dict[str, Wording] = Field(default_factory=dict)
    choices: dict[str, dict[str, Wording]] = Field(default_factory=dict)
    phrases: list[Phrase] = Field(default_factory=list)
    parameters: list[Parameter] = Field(default_factory=list)
    year_columns: dict[str, Column] = Field(default_factory=dict)
    waste_columns: dict[str, Column] = Field(default_factory=dict)
    hints: dict[str, Hint] = Field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Patterns:
    """All of a protocol's files as one."""

    all: PatternFile

    def regex(self, pattern: str) -> re.Pattern[str]:
        return syntax.compiled(_expanded(self, pattern))

    def has(self, pattern: str | None, words: str) -> bool:
        return bool(pattern and self.regex(pattern).search(words))

    def chosen(self, choices: str, words: str) -> list[str]:
        """The values of a set of `choices` whose words are there."""
        options = self.all.choices.get(choices, {})
        return [value for value, pattern in options.items() if self.has(pattern, words)]


@cache
def _expanded(patterns: Patterns, pattern: str) -> str:
    return syntax.expand(pattern, patterns.all.terms)


@cache
def patterns_for(pack: Pack) -> Patterns:
    files = [validate(PatternFile, read_document(path)) for path in drafting_files(pack.id)]
    merged: dict[str, Any] = {}
    for file in files:
        for key, part in file:
            if isinstance(part, dict):
                merged[key] = merged.get(key, {}) | part
            elif isinstance(part, list):
                merged[key] = merged.get(key, []) + part
    return Patterns(PatternFile.model_construct(**merged))
