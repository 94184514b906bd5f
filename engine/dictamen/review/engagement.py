"""Which dossier a record of the review file is about."""

import datetime as dt
from typing import Any

from dictamen.dossier.base import Dossier, Stage
from dictamen.dossier.fields import Date, Model, Words, about
from dictamen.dossier.spelling import identity


class Engagement(Model):
    """A project, at a stage and for a period."""

    project: Words = about("Project id", "Identificador del proyecto", default=...)
    stage: Stage | None = about("Only at this stage", "Solo en esta etapa")
    period_start: Date | None = about(
        "Only for the period that starts on this day", "Solo para el periodo que inicia este día"
    )
    period_end: Date | None = about("Last day of that period", "Último día de ese periodo")

    def concerns(self, dossier: Dossier) -> bool:
        """Loosely, so that respelling the id or moving the period sheds no rejection or request.

        The fingerprint holds both exactly, so an acceptance or a waiver is then stale.
        """
        return (
            self.is_of(dossier.project.id)
            and self.stage in (None, dossier.stage)
            and self.overlaps(dossier.period.start, dossier.period.end)
        )

    def precedes(self, dossier: Dossier) -> bool:
        """Whether it is the validation, or an earlier period, of the project being verified."""
        if not self.is_of(dossier.project.id) or dossier.stage is not Stage.VERIFICATION:
            return False
        last, start = self.period_end or self.period_start, dossier.period.start
        return self.stage is Stage.VALIDATION or bool(last and start and last < start)

    def is_of(self, project: str) -> bool:
        return identity(self.project) == identity(project)

    def overlaps(self, start: dt.date | None, end: dt.date | None) -> bool:
        if self.period_start is None or start is None:
            return True
        return self.period_start <= (end or start) and start <= (
            self.period_end or self.period_start
        )


def engagement_of(dossier: Dossier) -> dict[str, Any]:
    """The fields that tie a new record to this dossier."""
    return {
        "project": dossier.project.id,
        "stage": dossier.stage,
        "period_start": dossier.period.start,
        "period_end": dossier.period.end,
    }
