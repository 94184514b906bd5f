"""Input that cannot be used: where it is, why, and what to do about it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice

from dictamen import limits
from dictamen.dossier.pointers import dotted
from dictamen.language import Locale

_MORE = "input.more_problems"


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in the input.

    `code` is a key of `reports/text/` holding a `cause` and a `remedy`, both filled from
    `details`. A problem with a `pointer` and no `file` is placed in the document being read.
    """

    code: str
    details: Mapping[str, object] = field(default_factory=dict)
    file: str | None = None
    line: int | None = None
    pointer: str | None = None

    def cause(self, locale: Locale) -> str:
        return locale.say(f"{self.code}.cause", **self.details)

    def remedy(self, locale: Locale) -> str:
        return locale.say(f"{self.code}.remedy", **self.details)

    def describe(self, locale: Locale) -> str:
        """`file:line: field: cause remedy`, as editors and terminals link it."""
        place = ":".join(str(part) for part in (self.file, self.line) if part)
        sentences = f"{self.cause(locale)} {self.remedy(locale)}"
        return ": ".join(part for part in (place, dotted(self.pointer or ""), sentences) if part)


def first_problems(problems: Iterable[Problem]) -> list[Problem]:
    """As many as are worth reading, and then one that says there are more."""
    most = limits.REPORTED_PROBLEMS
    first = list(islice(problems, most + 1))
    rest = [replace(p, code=_MORE, details={"limit": most}, pointer=None) for p in first[most:]]
    return first[:most] + rest


class InputError(Exception):
    """Raised with every problem found so far; the command line turns it into exit code 2.

    Past the limit, one last problem stands for the rest, and a generator is read no further.
    """

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = [problems] if isinstance(problems, Problem) else first_problems(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.describe(Locale()) for problem in self.problems)


class FieldError(ValueError):
    """Raised by a field or model validator; validation gives it its file, line and field.

    `at` is a pointer below the value being validated, such as `/end`.
    """

    def __init__(self, code: str, /, at: str = "", **details: object) -> None:
        super().__init__(code)
        self.code = code
        self.at = at
        self.details = details
