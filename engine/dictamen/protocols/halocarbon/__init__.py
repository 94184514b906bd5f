"""Climate Action Reserve, Mexico Halocarbon Protocol v1.0."""

from dictamen.protocols.halocarbon.model import HalocarbonDossier
from dictamen.protocols.halocarbon.quantify import quantify
from dictamen.protocols.run import Protocol

PROTOCOL = Protocol(HalocarbonDossier, quantify)
