"""Citing a clause briefly, where the protocol's long title would fill every row of a table."""

from collections import Counter
from dataclasses import dataclass

from dictamen.render import phrases
from dictamen.result.model import Citation, Result


@dataclass(frozen=True, slots=True)
class Citer:
    """Names only the section of the `main` document, which the report announces."""

    main: str | None

    @classmethod
    def of(cls, result: Result) -> "Citer":
        rules = {finding.rule: finding.source.document for finding in result.findings}
        cited = Counter(rules.values())
        cited.update(item.source.document for item in result.not_checked)
        return cls(cited.most_common(1)[0][0] if cited else None)

    def __call__(self, source: Citation) -> str:
        whole = phrases.clause(source)
        return whole.removeprefix(f"{self.main}, ") if source.document == self.main else whole
