"""A landfill's waste and the methane it yields, shared by the landfill protocols and forecasts.

Everything here reads the dossier's `landfill` section, and the constants of `rules/landfill-waste`.
"""

from dictamen.waste.facts import record_decay_facts
from dictamen.waste.generation import cdm_emissions, methane_by_type, methane_by_year
from dictamen.waste.model import Landfill, Management, WasteType, landfill_section
from dictamen.waste.parameters import CDM, IPCC
from dictamen.waste.plausibility import compare_with_yield

__all__ = [
    "CDM",
    "IPCC",
    "Landfill",
    "Management",
    "WasteType",
    "cdm_emissions",
    "compare_with_yield",
    "landfill_section",
    "methane_by_type",
    "methane_by_year",
    "record_decay_facts",
]
