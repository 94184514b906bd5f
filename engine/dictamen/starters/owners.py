"""Which part of a plant a heading or a file's name speaks of."""

import re
from dataclasses import dataclass
from typing import Literal

from dictamen.dossier.spelling import MONTHS
from dictamen.starters.roles import words_of

Kind = Literal["header", "line", "engine", "flare", "boiler", "other"]

_ENGINES = "engines|motores|gensets|generators|generadores|motogeneradores|generation|generacion"
_KINDS: dict[Kind, str] = {
    "line": "line|linea|ramal",
    "engine": "engine|eng|motor|motogenerador|gen|genset|generator|generador|mg|chp|grupo|"
    "(micro)?turbin[ea]",
    "flare": "flare|antorcha|quemador|tea|mechero",
    "boiler": "boiler|caldera|furnace|horno",
    "header": "header|cabezal|colector|manifold|main|principal|general|blower|soplador",
}
_DEVICES: tuple[Kind, ...] = ("engine", "flare", "boiler")
_NUMBER = r"(?:_?(?:no?_)?0?(?P<number>[0-9]{1,2}|(?<=_)[abde]))?"
_DATE_WORD = re.compile(r"(19|20)[0-9]{2}([0-9]{2}){0,2}|[qt][1-4]")


@dataclass(frozen=True, slots=True)
class Owner:
    """`serves` is the kind of device that a line's name says it feeds."""

    kind: Kind
    number: str
    name: str
    serves: Kind | None = None

    @property
    def identity(self) -> tuple[str, ...]:
        """The same for `Motor 1` and `engine_01`."""
        if self.kind == "other":
            return self.kind, self.name
        return self.kind, "" if self.kind == "header" else self.number, self.serves or ""

    @property
    def is_device(self) -> bool:
        return self.kind not in ("header", "line")


HEADER = Owner("header", "", "header")


def _found(words: str, pattern: str) -> re.Match[str] | None:
    return re.search(f"(?:^|_)(?P<word>{pattern}){_NUMBER}(?:_|$)", words)


def owner_in(written: str) -> Owner | None:
    words = words_of(re.sub(r"\S*/\S*", "", written))
    engines = _found(words, _ENGINES)
    for kind, pattern in _KINDS.items():
        if not (found := _found(words, pattern)):
            continue
        number = found["number"] or ""
        serves: Kind | None = None
        if kind == "line":
            served = (k for k in _DEVICES if _found(words, _KINDS[k]))
            serves = "engine" if engines or _found(words, "power") else next(served, None)
        name = "-".join(filter(None, [found["word"], number]))
        return Owner(kind, number, f"{name}-{serves}s" if serves else name, serves)
    if engines:
        return Owner("line", "", engines["word"], "engine")
    # M1 or G2 at the start. Anywhere else, m3 is a unit.
    short = re.match("([mg])_?([0-9]{1,2})(_|$)", words)
    return Owner("engine", short[2].lstrip("0"), short[1].upper() + short[2]) if short else None


def without_dates(stem: str) -> str:
    """A file's name less its year, month and what follows them, as `flare` of `flare-2021-03`."""
    for word in re.finditer(r"[^\W\d_]+[1-4]?(?![0-9])|[0-9]+", stem):
        folded = words_of(word[0])
        if folded in MONTHS or _DATE_WORD.fullmatch(folded):
            rest = re.sub(r"^([\W\d_]|(?<![a-z])de(?![a-z]))*", "", stem[word.end() :])
            return without_dates(stem[: word.start()] + rest).strip(" _-.")
    return stem
