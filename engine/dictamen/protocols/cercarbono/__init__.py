"""Cercarbono M/MR-ER_DE01: capture, destruction and use of landfill gas in Colombia."""

from dictamen.protocols.cercarbono.model import CercarbonoDossier
from dictamen.protocols.cercarbono.quantify import quantify
from dictamen.quantification.run import Protocol

PROTOCOL = Protocol(CercarbonoDossier, quantify)
