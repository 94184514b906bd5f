"""CDM ACM0001 version 19, under the CDM or the VCS. It is built from version 11's parts."""

from dictamen.dossier.base import Stage
from dictamen.energy.vintages import highest_grid_factor
from dictamen.protocols.acm0001.v19 import ex_ante, ex_post
from dictamen.protocols.acm0001.v19.model import V19, Acm0001V19Dossier, Programme
from dictamen.quantification.run import Protocol


def quantify(run: V19) -> None:
    dossier = run.dossier
    run.facts["highest_grid_factor"] = highest_grid_factor(run)
    if dossier.programme is Programme.VCS:
        run.reading("vcs-scale")
        run.kept["scale"] = "vcs_materiality", dossier.vcs.estimated_yearly_tco2e or 0
    (ex_ante if dossier.stage is Stage.VALIDATION else ex_post).quantify(run)


PROTOCOL = Protocol(Acm0001V19Dossier, quantify)
