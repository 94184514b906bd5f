"""A blank forecast file to fill in, or a copy of a model's example."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from dictamen.dossier.base import FORMAT
from dictamen.forecasts import MODELS, ModelId, file_schema
from dictamen.forecasts.file import FILE_NAME
from dictamen.resources import EXAMPLES
from dictamen.starters.dossiers import as_json, write_new

SCHEMA = "forecast.schema.json"

# Refinements that would crowd a blank file; the schema beside it still offers them.
_SELDOM_NEEDED = {
    "schema_url",
    "synthetic",
    "country",
    "docf",
    "mcf",
    "methane_fraction",
    "half_life_years",
    "parameter_evidence",
    "oxidising_cover",
    "high_water_table",
}
_USUAL_WASTE = ("food", "garden", "paper", "textiles", "wood", "inert")


def model_named(written: str) -> ModelId | None:
    try:
        return ModelId(written)
    except ValueError:
        return None


def start_forecast(model: ModelId, folder: Path, *, example: bool = False) -> Path:
    """Write the file, with its schema beside it for editors, and return its path."""
    if example:
        data = json.loads((EXAMPLES / "forecasts" / f"{model}.json").read_bytes())
    else:
        data = blank_forecast(model)
    content = as_json({"$schema": SCHEMA, **data})
    write_new(folder, {FILE_NAME: content, SCHEMA: as_json(file_schema(model))})
    return folder / FILE_NAME


def blank_forecast(model: ModelId) -> dict[str, Any]:
    """A `null` for each question of the model."""
    data = _blank(MODELS[model].file.model_validate({"format": FORMAT, "model": model}))
    if model is not ModelId.LMOP_COLOMBIA:
        data["landfill"]["composition"] = [{"type": t, "fraction": None} for t in _USUAL_WASTE]
    return data


def _blank(section: BaseModel) -> dict[str, Any]:
    return {
        name: _blank(value) if isinstance(value, BaseModel) else value
        for name, value in section
        if name not in _SELDOM_NEEDED
    }
