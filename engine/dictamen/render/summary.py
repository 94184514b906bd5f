"""The portfolio summary's content, which the text, Markdown and HTML forms share."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import get_args
from urllib.parse import quote

from dictamen.files import path_from
from dictamen.language import Locale
from dictamen.result.model import Opinion, Result

_COLUMNS = ("opinion", "dossier", "protocol", "claimed", "recomputed", "to_fix")
WORD_COLUMNS = 3


@dataclass(frozen=True, slots=True)
class Row:
    dossier: str
    name: str | None
    protocol: str | None
    opinion: Opinion
    stage: str | None
    claimed_tco2e: float | None
    recomputed_tco2e: float | None
    provisional: bool
    to_fix: int
    report: str | None

    def link_from(self, folder: Path) -> str | None:
        """The address of the dossier's report, for a page kept in `folder`."""
        if not self.report:
            return None
        way = path_from(self.report, folder)
        return Path(way).as_uri() if Path(way).is_absolute() else quote(way)


def summary_row(result: Result) -> Row:
    reductions = result.reductions
    return Row(
        dossier=result.dossier,
        name=result.project.name if result.project else None,
        protocol=result.protocol,
        opinion=result.opinion,
        stage=result.stage,
        claimed_tco2e=result.claim.total_tco2e,
        recomputed_tco2e=reductions.total_tco2e if reductions else None,
        provisional=bool(reductions and reductions.provisional),
        to_fix=len(result.to_fix) + len(result.problems),
        report=result.report,
    )


@dataclass(frozen=True, slots=True)
class Summary:
    rows: list[Row]
    locale: Locale

    @classmethod
    def of(cls, results: Sequence[Result]) -> "Summary":
        locale = Locale(results[0].language) if results else Locale()
        return cls([summary_row(result) for result in results], locale)

    def headings(self) -> list[str]:
        return [self.locale.say(f"portfolio.column.{name}") for name in _COLUMNS]

    def cells(self, row: Row) -> list[str]:
        return [
            self.locale.say(f"words.opinion.{row.opinion}"),
            row.dossier,
            row.protocol or "–",
            self._tonnes(row.claimed_tco2e),
            self._tonnes(row.recomputed_tco2e) + "*" * row.provisional,
            str(row.to_fix),
        ]

    def totals(self) -> list[str]:
        """Of passing verifications alone: forecasts and failed claims are not credits."""
        earned = [r for r in self.rows if (r.opinion, r.stage) == ("pass", "verification")]
        claimed = self._tonnes(sum(row.claimed_tco2e or 0 for row in earned))
        recomputed = self._tonnes(sum(row.recomputed_tco2e or 0 for row in earned))
        return ["", self.locale.say("portfolio.total"), "", claimed, recomputed, ""]

    def sentence(self) -> str:
        counts = Counter(row.opinion for row in self.rows)
        by_opinion = {opinion: counts[opinion] for opinion in get_args(Opinion)}
        sentence = self.locale.say("portfolio.counts", dossiers=len(self.rows), **by_opinion)
        if any(row.provisional for row in self.rows):
            sentence += f" {self.locale.say('portfolio.provisional')}"
        return sentence

    def _tonnes(self, value: float | None) -> str:
        return "–" if value is None else self.locale.number(value, 0)
