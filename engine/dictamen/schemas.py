"""The JSON Schemas in `schemas/`, generated from the models: `python -m dictamen.schemas`."""

import json
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import TypeAdapter

from dictamen.forecasts import ModelId, file_schema
from dictamen.resources import SCHEMAS
from dictamen.result.issuer import IssuerFile
from dictamen.result.model import Result
from dictamen.review.format import ReviewFile
from dictamen.rulebook.format import PackFile
from dictamen.rulebook.house import HouseFile
from dictamen.rulebook.pack import Pack, load_pack, protocol_ids

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}

Schema = dict[str, Any]


@dataclass
class Results:
    """What `dictamen check --format json` prints."""

    format: Literal[1]
    results: list[Result]


def dossier_schema(pack: Pack) -> Schema:
    schema: Schema = pack.protocol.model.model_json_schema()
    schema["title"] = f"Dictamen dossier for {pack.id}"
    fields = schema["properties"]
    fields["protocol"]["const"] = pack.id
    fields["statements"]["properties"] = {
        name: {
            "$ref": "#/$defs/Statement",
            "title": pack.question(name).en,
            "description": f"{rule.title.en} ({rule.id}).",
            "x-title-es": pack.question(name).es,
        }
        for name, rule in pack.statements.items()
    }
    fields["statements"]["propertyNames"] = {
        "anyOf": [{"enum": list(pack.statements)}, {"pattern": "/"}]
    }
    return _DIALECT | schema


def all_schemas() -> dict[str, Schema]:
    """Every schema, by the name of its file."""
    schemas = {f"dossier-{name}": dossier_schema(load_pack(name)) for name in protocol_ids()}
    schemas |= {f"forecast-{model}": _DIALECT | file_schema(model) for model in ModelId}
    schemas["rule-pack"] = _DIALECT | PackFile.model_json_schema()
    schemas["house-rules"] = _DIALECT | HouseFile.model_json_schema()
    schemas["review"] = _DIALECT | ReviewFile.model_json_schema()
    schemas["issuer"] = _DIALECT | IssuerFile.model_json_schema()
    schemas["result"] = _DIALECT | TypeAdapter(Results).json_schema(mode="serialization")
    return {f"{name}.schema.json": schema for name, schema in schemas.items()}


if __name__ == "__main__":
    for file_name, generated in all_schemas().items():
        written = json.dumps(generated, indent=2, ensure_ascii=False) + "\n"
        (SCHEMAS / file_name).write_text(written, encoding="utf-8")
