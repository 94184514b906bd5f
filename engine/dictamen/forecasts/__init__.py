"""Landfill gas forecasts: a file names a model, and the model gives a row for each year."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dictamen.dossier.document import Document, document_from, read_document
from dictamen.dossier.folder import Folder
from dictamen.dossier.validation import unknown_name, validate
from dictamen.forecasts.assembly import assemble_forecast
from dictamen.forecasts.file import ForecastFile, ModelId
from dictamen.forecasts.first_order import CdmFile, IpccFile, project_cdm, project_ipcc
from dictamen.forecasts.lmop.file import LmopFile
from dictamen.forecasts.lmop.results import project_lmop
from dictamen.forecasts.projection import Projection
from dictamen.forecasts.result import Forecast, ForecastYear
from dictamen.language import LANGUAGES, Language
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Run
from dictamen.rulebook.pack import load_pack

__all__ = [
    "MODELS",
    "Forecast",
    "ForecastYear",
    "ModelId",
    "file_schema",
    "forecast",
    "forecast_document",
]


@dataclass(frozen=True, slots=True)
class ForecastModel:
    file: type[ForecastFile]
    project: Callable[[Projection], None]


MODELS = {
    ModelId.LMOP_COLOMBIA: ForecastModel(LmopFile, project_lmop),
    ModelId.CDM_FOD: ForecastModel(CdmFile, project_cdm),
    ModelId.IPCC_FOD: ForecastModel(IpccFile, project_ipcc),
}


def forecast(
    source: str | os.PathLike[str] | Mapping[str, Any], *, lang: Language = "en"
) -> Forecast:
    """Forecast from a JSON or YAML file, or from its content as a mapping.

    Raises `InputError` for a file that cannot be used, or lacks something that the model needs.
    """
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {', '.join(LANGUAGES)}, not {lang!r}")
    document = document_from(source) if isinstance(source, Mapping) else read_document(Path(source))
    return forecast_document(document, lang)


def forecast_document(document: Document, language: Language) -> Forecast:
    pack = load_pack("forecast")
    try:
        model = _model_of(document)
        file = validate(model.file, document)

        def project(alternatives: frozenset[str]) -> Projection:
            projection = Projection(Run(file, pack.reference, Folder(Path()), alternatives))
            model.project(projection)
            return projection

        return assemble_forecast(project, pack, document, language)
    except InputError as error:
        problems = document.locate(error.problems)
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0)) from None


def file_schema(model: ModelId) -> dict[str, Any]:
    """The JSON Schema of a model's file."""
    schema = MODELS[model].file.model_json_schema()
    schema["title"] = f"Dictamen forecast by {model}"
    schema["properties"]["model"]["const"] = str(model)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def _model_of(document: Document) -> ForecastModel:
    written, known = document.data.get("model"), [str(model) for model in ModelId]
    if not written:
        code = "forecast.is_a_dossier" if "protocol" in document.data else "forecast.no_model"
        raise InputError(Problem(code, {"known": ", ".join(known)}, pointer="/model"))
    try:
        return MODELS[ModelId(str(written))]
    except ValueError:
        raise InputError(unknown_name("unknown_choice", str(written), known, "/model")) from None
