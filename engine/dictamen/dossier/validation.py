"""From a document to a model, with every fault reported at once and in plain words."""

import typing
from collections.abc import Iterator, Mapping
from enum import Enum
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from dictamen.dossier import pointers
from dictamen.dossier.document import Document
from dictamen.dossier.spelling import closest, excerpt
from dictamen.problems import FieldError, InputError, Problem, first_problems

M = TypeVar("M", bound=BaseModel)

_CODES = {
    "missing": "required",
    "list_type": "not_a_list",
    "tuple_type": "not_a_list",
    "dict_type": "not_an_object",
    "model_type": "not_an_object",
    "dataclass_type": "not_an_object",
    "string_type": "not_words",
    "greater_than": "not_above",
    "greater_than_equal": "below_minimum",
    "less_than": "not_below",
    "less_than_equal": "above_maximum",
    "too_short": "too_few",
    "too_long": "too_many",
}
_LIMITS = ("gt", "ge", "lt", "le", "min_length", "max_length")


def validate(model: type[M], document: Document, context: Mapping[str, object] | None = None) -> M:
    """The document as `model`; raises `InputError` with all its problems in line order."""
    try:
        return model.model_validate(document.data, context={**(context or {}), "file": document})
    except ValidationError as error:
        located = document.locate(problems_in(error, model))
        raise InputError(sorted(located, key=lambda problem: problem.line or 0)) from None


def problems_in(error: ValidationError, model: type[BaseModel]) -> list[Problem]:
    """pydantic's errors as problems that carry a pointer and no file."""
    return first_problems(_problem(details, model) for details in error.errors(include_url=False))


def unknown_name(code: str, name: str, known: list[str], pointer: str) -> Problem:
    """`input.<code>`, or `input.<code>_near` where one of the known names is close."""
    near = closest(name, known)
    details = {"value": name[:60], "near": near, "known": ", ".join(known)}
    return Problem(f"input.{code}_near" if near else f"input.{code}", details, pointer=pointer)


def _problem(error: ErrorDetails, model: type[BaseModel]) -> Problem:
    keys = [key for key in error["loc"] if key != "[key]"]
    pointer = pointers.join(tuple(keys))
    context = error.get("ctx", {})
    value = excerpt(error["input"])
    if isinstance(cause := context.get("error"), FieldError):
        return Problem(cause.code, cause.details, pointer=pointer + cause.at)
    if error["type"] == "extra_forbidden":
        return unknown_name("unknown_key", str(keys[-1]), _names_at(model, keys[:-1]), pointer)
    if error["type"] in ("enum", "literal_error"):
        return unknown_name("unknown_choice", value, _names_at(model, keys), pointer)
    limit = next((context[name] for name in _LIMITS if name in context), None)
    details = {"value": value, "limit": limit, "detail": error["msg"]}
    return Problem(f"input.{_CODES.get(error['type'], 'invalid')}", details, pointer=pointer)


def _names_at(model: type[BaseModel], keys: list[int | str]) -> list[str]:
    """The field names or choices that the model allows at a location."""
    kinds: list[Any] = [model]
    for key in keys:
        fields = [kind.model_fields.get(key) for kind in kinds if _is(kind, BaseModel)]
        inner = [kind for field in fields if field for kind in _leaves(field.annotation)]
        # An index or a mapping's key leaves the item's type as it is.
        kinds = inner or kinds
    names: list[str] = []
    for kind in kinds:
        if _is(kind, BaseModel):
            names += [field.alias or name for name, field in kind.model_fields.items()]
        elif _is(kind, Enum):
            names += [str(member.value) for member in kind]
        elif isinstance(kind, str | int):
            names.append(str(kind))
    return names


def _is(kind: object, base: type) -> bool:
    return isinstance(kind, type) and issubclass(kind, base)


def _leaves(annotation: object) -> Iterator[object]:
    arguments = typing.get_args(annotation)
    if not arguments:
        yield annotation
    elif typing.get_origin(annotation) is typing.Annotated:
        yield from _leaves(arguments[0])
    else:
        for argument in arguments:
            yield from _leaves(argument)
