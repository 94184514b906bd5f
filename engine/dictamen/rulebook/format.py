"""The format of a rule pack's YAML files. `docs/rule-packs.md` explains it."""

import re
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from dictamen.dossier.base import Format, Stage
from dictamen.dossier.fields import Date, Flag, Model
from dictamen.dossier.spelling import fold
from dictamen.language import Text
from dictamen.problems import FieldError
from dictamen.quantification.reference import Cited, Constant, Phrase, Reading, Symbol
from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.scope import ConditionError

Status = Literal["pass", "fail", "missing", "not_applicable", "error"]
Severity = Literal["requirement", "advisory"]
Basis = Literal["computed", "declared"]

# `{expression}`, `{expression:2}` for two decimals, or `{expression:%1}` for a percentage.
PLACEHOLDER = re.compile(r"\{([^{}:]+)(?::(%?)([0-9]?))?\}")


def _parsable(source: str) -> str:
    try:
        Condition.parse(source)
    except ConditionError as error:
        raise FieldError("rules.bad_condition", detail=str(error)) from None
    return source


def _fillable(message: Text) -> Text:
    for placeholder in PLACEHOLDER.finditer(f"{message.en} {message.es}"):
        _parsable(placeholder[1])
    return message


def _folded(word: object) -> object:
    return fold(word) if isinstance(word, str) else word


ANY_CASE = BeforeValidator(_folded)
Expression = Annotated[str, AfterValidator(_parsable)]
RuleId = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*/[a-z0-9][a-z0-9.-]*$", max_length=100)]


class Changes(Model):
    """Edits to the protocol's example dossier, by dotted path. `computed.` paths replace facts."""

    set: dict[str, Any] = Field(default_factory=dict)
    unset: list[str] = Field(default_factory=list)


class Example(Changes):
    """A case that the rule must get right."""

    expect: Annotated[Literal["pass", "fail", "missing", "not_applicable"], ANY_CASE]
    stage: Stage | None = None
    as_of: Date | None = None


class Rule(Model):
    """One requirement or advisory: a `require` condition, or a `statement` to be affirmed."""

    model_config = ConfigDict(ignored_types=(cached_property,))

    id: RuleId
    title: Phrase
    source: Cited
    test: str = ""
    severity: Annotated[Severity, ANY_CASE] = "requirement"
    basis: Annotated[Basis, ANY_CASE] | None = None
    stage: Stage | None = None
    for_each: Expression | None = None
    item: str = Field("item", alias="as", pattern="^[a-z][a-z0-9_]*$")
    leave_out: Expression | None = None
    applies: Expression | None = None
    require: Expression | None = None
    statement: str | None = Field(None, pattern="^[a-z0-9][a-z0-9_/.-]*$")
    may_not_apply: Flag = False
    message: Annotated[Phrase, AfterValidator(_fillable)] | None = None
    fault: Phrase | None = None
    causes: Expression | None = None
    fix: Phrase | None = None
    reading: str | None = None
    replaces: RuleId | None = None
    setup: Changes = Field(default_factory=Changes)
    examples: list[Example] = Field(default_factory=list)
    never: list[Annotated[Literal["fail", "missing"], ANY_CASE]] = Field(default_factory=list)

    @model_validator(mode="after")
    def _one_requirement(self) -> Self:
        if (self.require is None) == (self.statement is None):
            raise FieldError("rules.require_or_statement")
        if self.require and not self.fix:
            raise FieldError("input.required", at="/fix")
        return self

    @property
    def requirement(self) -> str:
        return self.require or f"affirmed('{self.statement}')"

    @cached_property
    def statements(self) -> list[str]:
        sources = (source for source in (self.applies, self.requirement) if source)
        calls = (Condition.parse(source) for source in sources if "affirmed" in source)
        return [name for condition in calls for name in condition.statements()]

    def runs_at(self, stage: Stage) -> bool:
        return self.stage in (None, stage)


class Cues(Model):
    """Words, stems or phrases, one of which a page that backs the statement would hold."""

    en: list[str] = Field(default_factory=list)
    es: list[str] = Field(default_factory=list)


class Question(Model):
    """How a statement is asked. The data settle it where `yes_if` or `no_if` is true."""

    question: Phrase
    cues: Cues = Field(default_factory=Cues)
    yes_if: Expression | None = None
    no_if: Expression | None = None


class Unused(Model):
    """Fields that have no effect at a stage, or `when` a condition holds, and why.

    `fields` are dotted paths, in which `*` is every item. With `within` they start at each of its
    matches, which `when` reads as `item`.
    """

    fields: list[str] = Field(min_length=1)
    reason: Text
    stage: Stage | None = None
    within: str | None = None
    when: Expression | None = None


class Test(Model):
    """A group of rules with a conclusion of its own: it holds if all its requirements do."""

    id: str
    title: Text


class Decision(Test):
    """A conclusion drawn from tests and earlier decisions: `all` of them, or `any` one."""

    all: list[str] = Field(default_factory=list)
    any: list[str] = Field(default_factory=list)

    @model_validator(mode="after")
    def _all_or_any(self) -> Self:
        if bool(self.all) == bool(self.any):
            raise FieldError("rules.all_or_any")
        return self


class Clause(Model):
    """A clause of a source, and the rules or figures that cover it, or why a `verifier` must."""

    source: Cited
    summary: Text
    stage: Stage | None = None
    rules: list[str] = Field(default_factory=list)
    figures: list[str] = Field(default_factory=list)
    verifier: Text | None = None

    @model_validator(mode="after")
    def _covered(self) -> Self:
        if not (self.rules or self.figures or self.verifier):
            raise FieldError("rules.uncovered_clause")
        return self


class Criterion(Model):
    """A line of a source's checklist; by default it has the title of its first rule."""

    number: int
    rules: list[str] = Field(min_length=1)
    title: Text | None = None
    heading: Text | None = None


class Checklist(Model):
    id: str
    title: Text
    source: Cited
    criteria: list[Criterion]


class KeptClause(Model):
    """Clauses that still hold, by their English sections, and where they stand `now`.

    A section of another document than the earlier pack's first is written `document: section`.
    """

    was: list[str]
    now: Cited | None = None
    applies: Expression | None = None


class CarryOver(Model):
    """The pack of an earlier version, and what this one keeps of it."""

    earlier: str = Field(alias="from")
    clauses: list[KeptClause]
    applies: Expression | None = None
    leave_out: list[str] = Field(default_factory=list)


class PackFile(Model):
    """One YAML file of a rule pack. A pack is the sum of its files."""

    format: Format
    title: Phrase | None = None
    module: str | None = Field(default=None, pattern="^[a-z][a-z0-9_.]*$")
    default_stage: Stage | None = None
    include: list[str] = Field(default_factory=list)
    carry_over: list[CarryOver] = Field(default_factory=list)
    notices: list[Text] = Field(default_factory=list)
    documents: dict[str, Phrase] = Field(default_factory=dict)
    tests: list[Test] = Field(default_factory=list)
    decisions: list[Decision] = Field(default_factory=list)
    rules: list[Rule] = Field(default_factory=list)
    questions: dict[str, Question] = Field(default_factory=dict)
    constants: dict[str, Constant] = Field(default_factory=dict)
    symbols: dict[str, Symbol] = Field(default_factory=dict)
    readings: dict[str, Reading] = Field(default_factory=dict)
    texts: dict[str, Text] = Field(default_factory=dict)
    checklists: list[Checklist] = Field(default_factory=list)
    coverage: list[Clause] = Field(default_factory=list)
    unused: list[Unused] = Field(default_factory=list)
