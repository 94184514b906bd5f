"""The "Data / Parameter" tables that every template has, one for each parameter."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from dictamen.dossier.base import Stage
from dictamen.drafting.finds import Find
from dictamen.drafting.manuscript import Manuscript, Range
from dictamen.drafting.patterns import Parameter, Target

_LONGEST_TABLE = 12_000
_LONGEST_VALUE = 160


@dataclass(frozen=True, slots=True)
class Block:
    """One parameter's table. Each of its `rows` has where its label starts, and what it holds."""

    manuscript: Manuscript
    span: Range
    rows: dict[str, tuple[int, Range]]

    def row(self, name: str) -> str:
        start, end = self.rows[name][1] if name in self.rows else (0, 0)
        return " ".join(self.manuscript.plain[start:end].split())

    @property
    def symbol(self) -> str:
        """Its letters alone, a capital F apart from a small one, which is another parameter."""
        start, end = self.rows["symbol"][1]
        first = next((a for a in range(start, end) if self.manuscript.plain[a].isalpha()), start)
        line = self.manuscript.plain[first : min(end, self.manuscript.line_at(first)[1])]
        letters = re.sub(r"\W", "", line)
        return (
            "small-f" if letters in ("f", "fy") and self.manuscript.shown[first] == "f" else letters
        )

    def is_of(self, parameter: Parameter) -> bool:
        patterns = self.manuscript.patterns
        named = parameter.symbol and patterns.regex(parameter.symbol).fullmatch(self.symbol)
        about = f"{self.row('description')}\n{self.row('symbol')}"
        known = named or patterns.has(parameter.description, about)
        return bool(known) and not patterns.has(parameter.unless, about)


def blocks(manuscript: Manuscript) -> list[Block]:
    labels = manuscript.patterns.all.choices["parameter_rows"]
    regex, plain = manuscript.patterns.regex, manuscript.plain
    starts = [match.start() for match in regex(f"^(?:{labels['symbol']})").finditer(plain)]
    found = []
    for start, following in pairwise([*starts, len(plain)]):
        end = min(following, start + _LONGEST_TABLE, manuscript.next_heading(start))
        marks: dict[int, tuple[str, int]] = {}
        for name, label in labels.items():
            for match in regex(rf"^(?:{label})(?![a-z])(?:\s?:)?").finditer(plain, start, end):
                if manuscript.shown[match.end() - len(match[0].lstrip())].isupper():
                    marks.setdefault(match.start(), (name, match.end()))
        rows: dict[str, tuple[int, Range]] = {}
        for at, until in pairwise([*sorted(marks), end]):
            rows.setdefault(marks[at][0], (at, (marks[at][1], until)))
        if "symbol" in rows and len(rows) > 2:
            found.append(Block(manuscript, (start, end), rows))
    return found


def parameter_finds(tables: list[Block], stage: Stage) -> Iterator[Find]:
    for block in tables:
        for parameter in block.manuscript.patterns.all.parameters:
            pointer = parameter.pointer(stage)
            if pointer and block.is_of(parameter):
                yield from _value(block, parameter, pointer)


def as_share(number: Decimal, target: Target, *, signed: bool, headed: bool) -> Decimal | None:
    """A number as its field takes it: `signed` with a per cent sign, or `headed` by one."""
    if target.fraction and (signed or (headed and number > 1)):
        number = number.scaleb(-2)
    elif signed or (target.fraction and headed and number):
        return None  # 0.5 under "%" may be a half or a two-hundredth.
    return number if target.admits(float(number)) else None


def _value(block: Block, parameter: Parameter, pointer: str) -> Iterator[Find]:
    """The value applied, if it is one number and nothing qualifies it."""
    manuscript, patterns = block.manuscript, block.manuscript.patterns
    if "value" not in block.rows:
        return
    label, (start, end) = block.rows["value"]
    line_end = manuscript.line_at(start)[1]
    if end == block.span[1] and re.search(r"\t\S", manuscript.plain[start:line_end]):
        end = min(end, line_end)  # What follows the table's last row is not part of it.
    words = patterns.regex("<cross_reference>").sub(
        lambda match: " " * len(match[0]), manuscript.plain[start:end]
    )
    numbers = list(patterns.regex(r"<number>(?![\d/])(?: (?P<percent>%))?").finditer(words))
    if len(numbers) != 1 or len(" ".join(words.split())) > _LONGEST_VALUE:
        return
    units = f"{block.row('value')} {block.row('unit')}"
    if patterns.has("<qualified>", words) or (
        parameter.unit and not patterns.has(parameter.unit, units)
    ):
        return
    match = numbers[0]
    number = manuscript.notation(start).number(match["number"])
    if number is not None:
        headed = patterns.has("<per_cent>", block.row("unit"))
        number = as_share(number, parameter, signed=bool(match["percent"]), headed=headed)
    if number is not None:
        at = start + match.start()
        # The quote names the parameter, unless that is a page or many lines away.
        first = block.span[0] if not manuscript.turns_page(block.span[0], at) else label
        yield Find(pointer, number, manuscript, (first, start + match.end()), at)
