"""CDM ACM0001 version 11: flaring or use of landfill gas."""

from typing import Any

from dictamen.dossier.base import Stage
from dictamen.energy.vintages import highest_grid_factor
from dictamen.protocols.acm0001 import validation, verification
from dictamen.quantification.run import Protocol, Run


class Acm0001Dossier(verification.VerificationDossier, validation.ValidationDossier):
    """A CDM landfill gas project, at validation or at verification."""


def quantify(run: Run[Any]) -> None:
    run.facts["highest_grid_factor"] = highest_grid_factor(run)
    stage = validation if run.dossier.stage is Stage.VALIDATION else verification
    stage.quantify(run)


PROTOCOL = Protocol(Acm0001Dossier, quantify)
