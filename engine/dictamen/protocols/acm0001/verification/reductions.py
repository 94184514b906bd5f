"""From methane destroyed to emission reductions, year by year."""

from dictamen.protocols.acm0001.verification.model import VerificationDossier
from dictamen.protocols.run import Run


def quantify(run: Run[VerificationDossier]) -> None:
    run.no_reductions("/devices")
