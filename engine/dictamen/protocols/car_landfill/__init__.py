"""Climate Action Reserve, Mexico Landfill Protocol v1.0."""

from dictamen.protocols.car_landfill.model import CarLandfillDossier
from dictamen.protocols.car_landfill.quantify import quantify
from dictamen.quantification.run import Protocol

PROTOCOL = Protocol(CarLandfillDossier, quantify)
