"""Validating review files and house rules against their published JSON Schema and their model."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from dictamen.dossier import pointers
from dictamen.dossier.document import Document
from dictamen.dossier.validation import M, unknown_name, validate
from dictamen.problems import InputError, Problem, first_problems


def validate_outside(
    model: type[M], document: Document, context: Mapping[str, object] | None = None
) -> M:
    """The schema judges the file's shape; the model then reads values in any ordinary spelling."""
    from jsonschema import Draft202012Validator

    errors = Draft202012Validator(model.model_json_schema()).iter_errors(document.data)
    problems = document.locate(first_problems(_shape_problems(errors)))
    try:
        content = validate(model, document, context)
    except InputError as error:
        problems += error.problems
    if problems:
        first_at = {problem.pointer: problem for problem in reversed(problems)}
        raise InputError(sorted(first_at.values(), key=lambda problem: problem.line or 0))
    return content


def _shape_problems(errors: Iterable[Any]) -> Iterator[Problem]:
    for error in errors:
        pointer = pointers.join(list(error.absolute_path))
        if error.validator == "required":
            absent = (name for name in error.validator_value if name not in error.instance)
            yield from (Problem("input.required", pointer=f"{pointer}/{name}") for name in absent)
        elif error.validator == "additionalProperties":
            known = list(error.schema.get("properties", ()))
            for name in (name for name in error.instance if name not in known):
                yield unknown_name("unknown_key", name, known, pointers.child(pointer, name))
        else:
            yield from _shape_problems(error.context or ())
