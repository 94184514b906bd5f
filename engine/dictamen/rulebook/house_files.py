"""Finding and reading the files of house rules."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, model_validator

from dictamen import limits
from dictamen.dossier import spelling
from dictamen.dossier.base import Format
from dictamen.dossier.document import YAML_SUFFIXES, Document, read_document, unreadable
from dictamen.dossier.fields import Model
from dictamen.dossier.outside import validate_outside
from dictamen.problems import FieldError, InputError, Problem
from dictamen.quantification.reference import Constant, Phrase
from dictamen.rulebook.format import Question, Rule
from dictamen.rulebook.pack import protocol_pack

DEFAULT_DOCUMENT = "house"


def _as_meant(constant: Constant) -> Constant:
    """A constant has no type to go by, so "45 %" or 25/06/2008 is known by its form alone."""
    value = constant.value
    if isinstance(value, str):
        if spelling.ONE_POINT_GROUP.fullmatch(value):
            details = {"value": value, "whole": value.replace(".", "")}
            raise FieldError("input.ambiguous_point", "/value", **details)
        for parse in (spelling.parse_fraction, spelling.parse_date):
            try:
                value = parse(constant.value)
                break
            except FieldError as error:
                if "ambiguous" in error.code:
                    raise FieldError(error.code, "/value", **error.details) from None
    if not all(abs(number) <= limits.LARGEST_NUMBER for number in _numbers(value)):
        raise FieldError("input.number_too_large", "/value", limit=f"{limits.LARGEST_NUMBER:g}")
    return constant.model_copy(update={"value": value})


def _numbers(value: Any) -> Iterator[float]:
    if isinstance(value, int | float):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _numbers(item)


class HouseFile(Model):
    """One file of house rules, for the `protocols` it names or else for all."""

    format: Format
    protocols: list[str] = Field(default_factory=list)
    documents: dict[str, Phrase] = Field(default_factory=dict)
    constants: dict[str, Annotated[Constant, AfterValidator(_as_meant)]] = Field(
        default_factory=dict
    )
    rules: list[Rule] = Field(default_factory=list)
    questions: dict[str, Question] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _brief(self) -> Self:
        """Each of a rule's findings repeats its wording."""
        most = limits.HOUSE_TEXT_CHARACTERS
        for index, rule in enumerate(self.rules):
            for key in ("title", "message", "fault", "fix"):
                if (words := getattr(rule, key)) and max(len(words.en), len(words.es)) > most:
                    raise FieldError("input.text_too_long", f"/rules/{index}/{key}", limit=most)
        return self


def read_house_files(folders: list[Path]) -> list[tuple[HouseFile, Document]]:
    """Raises `InputError` with the faults of all the files."""
    files, problems, size, rules = [], [], 0, 0
    for path in rule_files(folders):
        with contextlib.suppress(OSError):
            size += path.stat().st_size
        try:
            _refuse_excess(path, size, rules)
            document = read_document(path)
            listed = document.data.get("rules")
            _refuse_excess(path, size, rules := rules + len(listed if type(listed) is list else ()))
            files.append((_content(document), document))
        except InputError as error:
            problems += error.problems
            if error.problems[0].code == "rules.too_much":
                break
    if problems:
        raise InputError(problems)
    return files


def _refuse_excess(path: Path, size: int, rules: int) -> None:
    if size > limits.HOUSE_BYTES or rules > limits.HOUSE_RULES:
        details = {"rules": limits.HOUSE_RULES, "size": limits.HOUSE_BYTES // limits.MEBIBYTE}
        raise InputError(Problem("rules.too_much", details, file=path.as_posix()))


def rule_files(folders: list[Path]) -> list[Path]:
    """Each file once. A folder without any raises `InputError`, lest its rules seem to be met."""
    found: dict[str, Path] = {}
    for folder in folders:
        paths = [folder] if os.path.isfile(folder) else sorted(filter(_holds_rules, _below(folder)))  # noqa: PTH113
        if not paths:
            raise InputError(Problem("rules.no_house_rules", file=folder.as_posix()))
        for path in paths:
            found.setdefault(os.path.realpath(path), path)
    return list(found.values())


def _below(folder: Path) -> Iterator[Path]:
    """The user vouches for this folder, so its links are followed. Hidden files are not rules."""

    def refuse(error: OSError) -> None:
        raise InputError(unreadable(error, str(error.filename)))

    seen, count = set(), 0
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        if (real := os.path.realpath(parent)) in seen:
            folders.clear()
            continue
        seen.add(real)
        if (count := count + len(folders) + len(names)) > limits.SEARCHED_FILES:
            details = {"path": folder.as_posix(), "limit": limits.SEARCHED_FILES}
            raise InputError(Problem("input.too_many_files", details))
        folders[:] = sorted(name for name in folders if name[0] != ".")
        yield from (Path(parent, name) for name in names if name[0] != ".")


def _holds_rules(path: Path) -> bool:
    """Any YAML, and JSON unless it is plainly something else, such as a schema."""
    if path.suffix.lower() != ".json":
        return path.suffix.lower() in YAML_SUFFIXES
    try:
        return bool(read_document(path).data.keys() & {"rules", "constants", "documents"})
    except InputError:
        return True


def _content(document: Document) -> HouseFile:
    titles = document.data.get("documents")
    default = next(iter(titles), None) if isinstance(titles, dict) else None
    content = validate_outside(HouseFile, document, {"document": default or DEFAULT_DOCUMENT})
    try:
        named = enumerate(content.protocols)
        protocols = [protocol_pack(name, f"/protocols/{index}").id for index, name in named]
    except InputError as error:
        raise InputError(document.locate(error.problems)) from None
    return content.model_copy(update={"protocols": protocols})
