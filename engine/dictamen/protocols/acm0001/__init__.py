"""CDM ACM0001 version 11: flaring or use of landfill gas."""

from dictamen.protocols.acm0001.model import SharedDossier
from dictamen.protocols.run import Protocol, Run


def quantify(run: Run[SharedDossier]) -> None:
    run.no_reductions("/period")


PROTOCOL = Protocol(SharedDossier, quantify)
