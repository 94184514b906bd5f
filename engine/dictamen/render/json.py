"""Results as JSON, in the format of `schemas/result.schema.json`."""

import json
from collections.abc import Iterable

from dictamen.result.model import RESULT_FORMAT, Result


def render_json(results: Iterable[Result]) -> str:
    data = {"format": RESULT_FORMAT, "results": [result.to_dict() for result in results]}
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"
