"""Climate Action Reserve, Mexico Halocarbon Protocol v1.0."""

from dictamen.dossier.folder import Folder
from dictamen.exhibits import Place
from dictamen.protocols.halocarbon.model import HalocarbonDossier
from dictamen.protocols.halocarbon.quantify import quantify
from dictamen.quantification.run import Protocol


def _complete(
    dossier: HalocarbonDossier, folder: Folder
) -> tuple[HalocarbonDossier, dict[str, Place]]:
    if dossier.container_table is None:
        return dossier, {}
    from dictamen.protocols.halocarbon.table import with_table_rows

    return with_table_rows(dossier, dossier.container_table, folder)


PROTOCOL = Protocol(HalocarbonDossier, quantify, _complete)
